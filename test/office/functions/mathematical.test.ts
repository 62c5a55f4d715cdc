import { compareWithCalc, each } from "../../support/compare";

const CURRENCIES = "ATS BEF CYP DEM EEK ESP FIM FRF GRD HRK IEP ITL LTL LUF LVL MTL NLG PTE SIT SKK".split(" ");

const amount = (random) => random.number(-500, 500, random.int(0, 4));
const step = (random) => random.pick(0.05, 0.1, 0.3, 1, 2.5, 7, 0, -0.1, -2, -7);
const mode = (random) => random.maybe(random.int(0, 1));
const mixedRange = (random, draw) => random.grid(3, 2, () => random.pick(draw(), draw(), draw(), "text", null));
const bits = (random) => random.int(0, 2 ** random.pick(8, 32, 48) - 1);
const multiple = (random) => 6 * random.int(1, 40);

compareWithCalc({
  ...each("ABS SIGN INT EVEN ODD DEGREES RADIANS ATAN ACOT ASINH SIN COS TAN COT SEC CSC", (random) => [
    amount(random),
  ]),
  ...each("SINH COSH TANH COTH SECH CSCH EXP ACOTH", (random) => [random.number(-9, 9)]),
  ...each("ASIN ACOS ATANH", (random) => [random.number(-1.2, 1.2)]),
  ...each("SQRT SQRTPI LN LOG10 ACOSH FACT FACTDOUBLE", (random) => [random.number(-5, 60, 2)]),
  PI: () => [],
  ATAN2: (random) => [random.int(-3, 3), random.int(-3, 3)],
  LOG: (random) => [random.number(-9, 99), random.maybe(random.number(0, 9))],
  POWER: (random) => [random.int(-9, 9), random.pick(random.int(-4, 4), 1 / 3, -1 / 5, 0.5, 1.7)],
  SERIESSUM: (random) => [
    random.number(0.1, 2),
    random.int(-2, 3),
    random.number(-1, 2),
    random.grid(2, 3, () => amount(random)),
  ],
  ...each("SUM SUMSQ PRODUCT", (random) => [mixedRange(random, () => amount(random)), amount(random)]),
  RAWSUBTRACT: (random) => [amount(random), amount(random), random.maybe(amount(random))],
  ...each("MOD QUOTIENT", (random) => [amount(random), step(random)]),
  ...each("ROUND ROUNDUP ROUNDDOWN TRUNC", {
    args: (random) => [amount(random), random.maybe(random.int(-2, 3))],
    count: 100,
  }),
  ROUNDSIG: (random) => [amount(random), random.int(0, 5)],
  ...each("CEILING FLOOR CEILING.MATH FLOOR.MATH", {
    args: (random) => [amount(random), random.maybe(step(random)), mode(random)],
    count: 100,
  }),
  ...each("CEILING.PRECISE FLOOR.PRECISE ISO.CEILING", (random) => [amount(random), random.maybe(step(random))]),
  ...each("CEILING.XCL FLOOR.XCL", { args: (random) => [amount(random), step(random)], count: 100 }),
  // Calc takes numbers of unlike sign, which Excel refuses.
  MROUND: { args: (random) => [amount(random), step(random)], unless: ([x, step]) => x * step < 0, count: 100 },
  ...each("GCD LCM", (random) => [mixedRange(random, () => multiple(random)), multiple(random) + 0.5]),
  ...each("GCD_EXCEL2003 LCM_EXCEL2003", (random) => [random.column(3, () => multiple(random)), multiple(random)]),
  COMBIN: (random) => [random.number(0, 60), random.number(-1, 30)],
  // Calc refuses to choose more items than there are, though they may repeat.
  COMBINA: (random) => [random.number(20, 60), random.number(-1, 20)],
  MULTINOMIAL: (random) => [random.column(3, () => random.int(0, 12)), random.int(-1, 9)],
  ...each("BITAND BITOR BITXOR", { args: (random) => [bits(random), bits(random)], tol: 0 }),
  ...each("BITLSHIFT BITRSHIFT", { args: (random) => [bits(random), random.int(-20, 20)], tol: 1e-14 }),
  COLOR: (random) => [random.int(-9, 270), random.int(0, 255), random.number(0, 255), random.maybe(random.int(0, 255))],
  EUROCONVERT: {
    args: (random) => [
      amount(random),
      random.pick("EUR", "eur", ...CURRENCIES),
      random.pick("EUR", "USD", ...CURRENCIES),
      random.int(0, 1),
      random.maybe(random.int(2, 6)),
    ],
    count: 200,
  },
  CONVERT_OOO: {
    args: (random) => [
      amount(random),
      ...random.pick(["EUR", random.pick("usd", ...CURRENCIES)], [random.pick(...CURRENCIES), "EUR"]),
    ],
    count: 100,
  },
});
