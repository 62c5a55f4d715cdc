import { compareWithCalc } from "../../support/compare";

const WORDS = ["pear", "Pear", "pears", "plum", "a pear", "p.ar", "p*m", "fig?", "Äpfel", "äpfel", "zebra"];
const PLAIN = ["pear", "PLUM", "ear", "ÄPFEL", "p", "melon"];
const PATTERNS = ["p*", "*r", "p?ar", "p~*m", "fig~?", "p.*", "p.ar", "^p[el]", "\\<pear\\>", "(pl|ze).+", "fig\\?"];

const cell = (random) =>
  random.pick(random.int(0, 6), random.int(0, 6), random.pick(...WORDS), random.pick(...WORDS), null);
const amount = (random) =>
  random.pick(random.int(-9, 99), random.number(1, 9, 2), random.int(1, 9), random.pick("x", null));

/** Calc lets a regular expression that is faulty match nothing, where ours is an error. */
const searchText = (random, { RegularExpressions }) =>
  random.pick(...PLAIN, ...PATTERNS.filter((pattern) => !RegularExpressions || pattern[0] !== "*"));

function comparisons(settings) {
  const criterion = (random) =>
    random.pick(
      random.int(0, 6),
      random.pick("", "=", "<>", "<", "<=", ">", ">=") + random.int(0, 6),
      random.pick("", "=", "<>") + searchText(random, settings),
      random.pick("", "=", "<>") + searchText(random, settings),
      random.pick("<", "<=", ">", ">=") + random.pick(...PLAIN),
      random.pick("=", "<>"),
    );
  // The last row is filled, because Calc does not count the empty cells that end a column under every criterion.
  const cells = (random) => random.grid(12, 2, (row) => (row < 11 ? cell(random) : "plum"));
  const amounts = (random) => random.grid(12, 2, () => amount(random));
  const conditions = (random) => [cells(random), criterion(random), ...random.pick([], [amounts(random), ">2"])];
  const ifs = { count: 60, args: (random) => [amounts(random), ...conditions(random)] };
  const oneIf = { count: 60, args: (random) => [cells(random), criterion(random), random.maybe(amounts(random))] };

  const key = (random) => random.pick(random.int(0, 6), searchText(random, settings), random.pick(...WORDS));
  const numbered = (random) => random.grid(20, 2, (row, column) => (column ? row : cell(random)));
  const byRow = (table) => table[0].map((_, column) => table.map((row) => row[column]));
  // Calc's database functions, unlike its others, let a regular expression match an empty cell.
  const condition = (random) =>
    random.pick(random.int(0, 6), searchText(random, settings).replace(/^p\*$/, "pe*"), ">2", "<>pear", "<pl");
  const query = (random) => [
    [["Kind", "Size", "Amount"], ...random.grid(25, 3, (_, column) => (column < 2 ? cell(random) : amount(random)))],
    random.pick(3, "amount"),
    [
      ["size", "Kind"],
      [random.pick(null, "<>3"), condition(random)],
      [random.pick(null, condition(random)), null],
    ],
  ];
  // Without a field, Calc misses the records that have an empty cell in a tested column.
  const count = (random) => {
    const [database, , criteria] = query(random);
    const field = random.pick(3, "Kind", undefined, 0);
    return [field ? database : database.map((record) => record.map((cell) => cell ?? 0)), field, criteria];
  };
  // Calc gives 0 for the spread of a sample of no records.
  const spread = { args: query, unless: (_, result) => result === 0 };

  return {
    COUNTIF: { count: 100, args: (random) => [cells(random), criterion(random)] },
    COUNTIFS: { count: 60, args: conditions },
    SUMIF: oneIf,
    SUMIFS: ifs,
    AVERAGEIF: oneIf,
    AVERAGEIFS: ifs,
    MAXIFS: ifs,
    MINIFS: ifs,
    MATCH: { count: 60, args: (random) => [key(random), random.column(12, () => cell(random)), 0] },
    VLOOKUP: { count: 60, args: (random) => [key(random), numbered(random), 2, 0] },
    HLOOKUP: { count: 60, args: (random) => [key(random), byRow(numbered(random)), 2, 0] },
    DAVERAGE: query,
    DCOUNT: count,
    DCOUNTA: count,
    DGET: (random) => [
      [["Kind", "Row"], ...WORDS.map((word, row) => [word, row])],
      "Row",
      [["Kind"], [random.pick("plum", "zebra", "a pear", key(random))]],
    ],
    DMAX: query,
    DMIN: query,
    DPRODUCT: query,
    DSTDEV: spread,
    DSTDEVP: query,
    DSUM: query,
    DVAR: spread,
    DVARP: query,
  };
}

describe.each([
  { Wildcards: true, MatchWholeCell: true, IgnoreCase: false },
  { Wildcards: true, MatchWholeCell: false, IgnoreCase: true },
  { Wildcards: false, RegularExpressions: true, MatchWholeCell: true, IgnoreCase: true },
  { Wildcards: false, RegularExpressions: true, MatchWholeCell: false, IgnoreCase: false },
  { Wildcards: false, RegularExpressions: false, MatchWholeCell: true, IgnoreCase: true },
  { Wildcards: false, RegularExpressions: false, MatchWholeCell: false, IgnoreCase: false },
])("under %j", (document) => {
  compareWithCalc(comparisons(document), { document });
});
