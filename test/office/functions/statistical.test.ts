import { compareWithCalc, each } from "../../support/compare";
import { isError } from "../../support/results";

/** Mostly numbers, with some text and empty cells among them. */
const untidy = (random, number) => () => (random.next() < 0.8 ? number() : random.pick("note", "12", null));
const range = (random, number) => random.grid(random.int(6, 9), random.int(1, 3), untidy(random, number));
const amounts = (random) => range(random, () => random.number(-50, 200, 2));
const scores = (random) => range(random, () => random.int(1, 6));

const severalArguments = (random) => [
  amounts(random),
  random.maybe(random.number(-9, 9)),
  random.maybe(amounts(random)),
];

function twoSeries(random) {
  const [rows, columns] = [random.int(9, 14), random.int(1, 2)];
  const cell = untidy(random, () => random.number(-50, 200, 2));
  return [random.grid(rows, columns, cell), random.grid(rows, columns, cell)];
}

const memberOf = (random, data) => random.pick(...data.flat().filter((cell) => typeof cell === "number"));

function valueAndData(random) {
  const data = scores(random);
  return [memberOf(random, data), data, random.maybe(random.int(0, 1))];
}

function dataAndValue(random) {
  const data = scores(random);
  const value = (memberOf(random, data) + memberOf(random, data)) / 2;
  return [data, value, random.maybe(random.int(1, 6))];
}

function probabilityTable(random) {
  const weights = random.column(6, () => random.int(0, 9) + 0.5);
  const total = weights.flat().reduce((sum, weight) => sum + weight);
  const outcomes = random.column(6, () => random.int(0, 6));
  return [outcomes, weights.map(([weight]) => [weight / total]), random.int(0, 6), random.maybe(random.int(0, 6))];
}

// Where no number repeats Calc has #VALUE!, and we have Excel's #N/A.
const noneRepeats = (_, result) => isError(Array.isArray(result) ? result[0][0] : result);

compareWithCalc({
  ...each("COUNT COUNTA AVERAGE AVERAGEA MEDIAN MAX MAXA MIN MINA AVEDEV DEVSQ SKEW SKEWP KURT", severalArguments),
  ...each("VAR VAR.S VARA VARP VAR.P VARPA STDEV STDEV.S STDEVA STDEVP STDEV.P STDEVPA", severalArguments),
  ...each("GEOMEAN HARMEAN", (random) => [range(random, () => random.number(0.1, 90)), random.int(-1, 9)]),
  COUNTBLANK: (random) => [random.grid(random.int(1, 3), random.int(1, 2), () => random.pick(null, "", "a", 0))],
  TRIMMEAN: (random) => [amounts(random), random.number(-0.1, 1.1, 1)],
  ...each("MODE MODE.SNGL", { args: (random) => [scores(random), random.maybe(scores(random))], unless: noneRepeats }),
  "MODE.MULT": {
    args: (random) => [scores(random), random.maybe(random.int(1, 6))],
    unless: noneRepeats,
    size: [7, 1],
  },
  ...each("LARGE SMALL", (random) => [amounts(random), random.int(0, 9)]),
  ...each("PERCENTILE PERCENTILE.INC PERCENTILE.EXC", (random) => [amounts(random), random.number(-0.1, 1.1, 2)]),
  ...each("QUARTILE QUARTILE.INC QUARTILE.EXC", (random) => [amounts(random), random.number(-0.5, 5.2, 1)]),
  ...each("RANK RANK.EQ RANK.AVG", valueAndData),
  ...each("PERCENTRANK PERCENTRANK.INC PERCENTRANK.EXC", dataAndValue),
  ...each("COVAR COVARIANCE.P COVARIANCE.S CORREL PEARSON RSQ SLOPE INTERCEPT STEYX", twoSeries),
  ...each("FORECAST FORECAST.LINEAR", (random) => [random.number(-300, 300), ...twoSeries(random)]),
  PROB: probabilityTable,
});
