import { compareWithCalc } from "../../support/compare";

const rate = (random) => random.number(0.001, 0.12);
const anyRate = (random) => random.pick(0, rate(random), rate(random), -rate(random));
const money = (random) => random.number(100, 90_000, 2);
const timing = (random) => random.maybe(random.int(0, 1));
const ending = (random) => [random.maybe(-money(random)), timing(random)];
const annuity = (random) => [anyRate(random), random.number(1, 60, 1), money(random), ...ending(random)];
const onePayment = (random) => [
  anyRate(random),
  random.int(0, 20),
  random.int(20, 60),
  money(random),
  ...ending(random),
];
const span = (random) => [
  rate(random),
  random.number(20, 40, 1),
  money(random),
  random.int(0, 10),
  random.int(8, 22),
  random.int(0, 1),
];
const compounding = (random) => [random.pick(0, -0.1, ...Array(4).fill(rate(random))), random.number(0.5, 24, 1)];
const asset = (random) => [random.number(1000, 9000, 2), random.pick(0, random.number(1, 900, 2)), random.int(8, 20)];
const factor = (random) => random.maybe(random.pick(1, 1.5, 3, 25));
const investment = (random) => random.column(8, (row) => (row === 0 ? -1000 : random.number(100, 300, 2)));
const paymentDays = (random) => random.column(8, (row) => 40_000 + (row === 0 ? 0 : random.int(300, 2500)));
const quotedPrice = (random) => [random.number(-200, 200, 3), random.pick(0, 1, 2, 8, 10, 16.5, 32, 100, 128)];

compareWithCalc({
  PV: annuity,
  FV: annuity,
  PMT: annuity,
  NPER: (random) => [anyRate(random), -random.number(5000, 20_000, 2), money(random), ...ending(random)],
  RATE: {
    args: (random) => [
      random.number(8, 40, 1),
      -random.number(100, 200, 2),
      random.number(700, 2000, 2),
      random.maybe(random.number(-300, 300, 2)),
      timing(random),
      random.maybe(0.05),
    ],
    tol: 1e-7,
    // Calc's search gives up on some loans that have a rate.
    unless: (_, calcResult) => calcResult.error === "Err:523",
  },
  IPMT: onePayment,
  PPMT: onePayment,
  ISPMT: (random) => onePayment(random).slice(0, 4),
  CUMIPMT: span,
  CUMIPMT_ADD: span,
  CUMPRINC: span,
  CUMPRINC_ADD: span,
  EFFECT: compounding,
  EFFECT_ADD: compounding,
  NOMINAL: compounding,
  NOMINAL_ADD: compounding,
  PDURATION: (random) => [anyRate(random), money(random), money(random)],
  RRI: (random) => [random.number(-2, 30, 1), money(random), money(random)],
  FVSCHEDULE: (random) => [money(random), random.column(6, () => random.pick(null, anyRate(random)))],
  NPV: (random) => [anyRate(random), money(random), random.grid(3, 2, () => random.pick(null, "note", money(random)))],
  IRR: { args: (random) => [investment(random), random.maybe(rate(random))], tol: 1e-7 },
  MIRR: (random) => [[...investment(random), [-150], [80]], anyRate(random), anyRate(random)],
  XIRR: { args: (random) => [investment(random), paymentDays(random), random.maybe(rate(random))], tol: 1e-7 },
  XNPV: (random) => [anyRate(random), investment(random), paymentDays(random)],
  SLN: asset,
  SYD: (random) => [...asset(random), random.number(1, 8, 1)],
  DB: { args: (random) => [...asset(random), random.int(0, 14), random.maybe(random.int(0, 13))], count: 100 },
  DDB: (random) => [...asset(random), random.number(1, 12, 1), factor(random)],
  VDB: {
    args: (random) => {
      const [cost, salvage] = asset(random);
      const life = random.number(4, 12, random.int(0, 1));
      const start = random.number(0, life - 1, random.int(0, 1));
      const end = random.pick(life, random.number(start, life, 1));
      return [cost, random.pick(salvage, -salvage), life, start, end, random.pick(0.5, 1, 2, 3, 25), timing(random)];
    },
    count: 200,
    abs: 1e-9,
  },
  DOLLARDE: quotedPrice,
  DOLLARFR: quotedPrice,
});
