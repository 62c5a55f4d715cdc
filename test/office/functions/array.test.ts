import { transpose } from "../../../addin-functions/core";
import { compareWithCalc } from "../../support/compare";

const numbers = (random, rows, columns) => random.grid(rows, columns, () => random.number(-9, 9, 2));

function square(random) {
  const size = random.int(1, 5);
  return [numbers(random, size, random.next() < 0.9 ? size : size + 1)];
}

function sameShape(random, count, ...otherCells) {
  const [rows, columns] = [random.int(2, 6), random.int(1, 3)];
  const cell = () => random.pick(...numbers(random, 1, 6)[0], ...otherCells);
  return Array.from({ length: count }, () => random.grid(rows, columns, cell));
}

/** Y, X and new X: variables in columns or in rows, or one variable in a block. */
function observations(random) {
  const [count, variables] = [random.int(6, 9), random.int(1, 3)];
  const positive = (rows, columns) => random.grid(rows, columns, () => random.number(1, 50, 2));
  const inColumns = [positive(count, 1), numbers(random, count, variables), numbers(random, 2, variables)];
  const inBlock = [positive(3, 2), random.maybe(numbers(random, 3, 2)), numbers(random, 2, 3)];
  return random.pick(inColumns, inColumns.map(transpose), inBlock);
}

const flag = (random) => random.maybe(random.int(0, 1));

const estimate = {
  args: (random) => [...observations(random).slice(0, 2), flag(random), flag(random)],
  size: [6, 5],
};

const prediction = {
  args: (random) => {
    const [y, x, newX] = observations(random);
    return [y, x, random.maybe(newX), flag(random)];
  },
  size: [10, 10],
};

compareWithCalc({
  MDETERM: square,
  MINVERSE: { args: square, size: [6, 6] },
  MMULT: {
    args: (random) => [
      numbers(random, random.int(1, 4), 3),
      numbers(random, random.pick(3, 3, 3, 2), random.int(1, 4)),
    ],
    size: [5, 5],
  },
  MUNIT: { args: (random) => [random.number(-1, 5, 1)], size: [6, 6] },
  TRANSPOSE: { args: (random) => sameShape(random, 1, "note"), size: [4, 7] },
  SUMPRODUCT: (random) => sameShape(random, random.int(1, 4), "note", null),
  SUMX2MY2: (random) => sameShape(random, 2, "note", null),
  SUMX2PY2: (random) => sameShape(random, 2, "note", null),
  // Calc's SUMXMY2, unlike its two siblings, refuses text and counts an empty cell as 0.
  SUMXMY2: (random) => sameShape(random, 2),
  FREQUENCY: {
    args: (random) => [
      random.grid(12, 2, () => random.pick(random.int(0, 40), random.int(0, 40), "note", null)),
      random.grid(2, 2, (row, column) => 4 * random.int(0, 9) + 2 * row + column),
    ],
    size: [6, 2],
  },
  LINEST: estimate,
  LOGEST: estimate,
  TREND: prediction,
  GROWTH: prediction,
  FOURIER: {
    args: (random) => {
      const [series, byColumns, polar] = [
        numbers(random, random.int(1, 17), random.int(1, 2)),
        random.bool(),
        flag(random),
      ];
      return [byColumns ? series : transpose(series), byColumns, flag(random), polar];
    },
    size: [18, 3],
    abs: 1e-11,
    // Rounding decides whether Calc gives a negative real term the phase π or -π.
    normalize: (rows) => rows.map((row) => row.map((cell) => (Math.abs(cell + Math.PI) < 1e-9 ? Math.PI : cell))),
  },
});
