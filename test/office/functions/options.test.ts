import { compareWithCalc } from "../../support/compare";

const GREEKS = [..."vpdgteoarf", "value", "price", "delta", "gamma", "theta", "vega", "volga", "vanna", "rho", "rhof"];

const asset = (random) => [random.number(70, 130), random.number(0.1, 0.5), random.number(-0.02, 0.1)];
const years = (random) => (random.int(0, 9) === 0 ? 0 : random.number(0.05, 3));
const market = (random) => [...asset(random), random.number(0, 0.06), years(random)];
const barriers = (random) => [random.pick(0, random.number(50, 85)), random.pick(0, random.number(115, 170))];
const style = (random) => [random.pick("i", "o"), random.pick("c", "e"), random.pick(undefined, ...GREEKS)];

// Calc gets a small value as the difference of large ones, so it is right only to so many decimal places.
const abs = 1e-9;

compareWithCalc({
  OPT_BARRIER: {
    args: (random) => [
      ...market(random),
      random.number(40, 180),
      ...barriers(random),
      random.pick(0, 2.5),
      random.pick("p", "c"),
      ...style(random),
    ],
    count: 400,
    abs,
  },
  OPT_TOUCH: {
    args: (random) => [...market(random), ...barriers(random), random.pick("f", "d"), ...style(random)],
    count: 400,
    abs,
  },
  OPT_PROB_HIT: { args: (random) => [...asset(random), years(random), ...barriers(random)], count: 100 },
  OPT_PROB_INMONEY: {
    args: (random) => [
      ...asset(random),
      years(random),
      ...barriers(random),
      random.maybe(random.number(40, 180)),
      random.pick(undefined, "p", "c"),
    ],
    count: 100,
  },
});
