import { compareWithCalc } from "../../support/compare";

const flag = (random) => random.int(0, 1);
const chance = (random) => random.number(0.001, 0.999);
const positive = (random) => random.number(0.2, 12);
const real = (random) => random.number(-4, 4);
// Some of these are out of range, or have a fraction to cut off.
const point = (random) => random.number(-2, 20);
const notNegative = (random) => random.number(0, 20);
const degrees = (random) => random.number(0, 40, 1);
const count = (random) => random.number(-1, 15, 1);
const trials = (random) => random.number(10, 60, 1);
const level = (random) => random.pick(0, 1, chance(random), chance(random), chance(random));
const unit = (random) => random.number(-0.1, 1.1);
const start = (random) => random.number(-1, 0.1);
const end = (random) => random.number(0.9, 2);
const tails = (random) => random.pick(1, 2, 1, 2, 2.5, 3);
const population = (random) => random.int(55, 200);

const sample = (random, size = random.int(5, 12)) =>
  random.column(size, (row) => (row === 2 ? random.pick(null, "text", 1) : real(random)));

/** Arguments from one maker each. Those in a nested list are optional, and a random number of them is given. */
const of =
  (...makers) =>
  (random) =>
    makers
      .flatMap((maker) => (Array.isArray(maker) ? maker.slice(0, random.int(0, maker.length)) : maker))
      .map((make) => make(random));

const alike = (names, comparison) => Object.fromEntries(names.split(" ").map((name) => [name, comparison]));

compareWithCalc({
  B: of(trials, level, count, [trials]),
  "BETA.DIST": of(unit, positive, positive, flag, [start, end]),
  BETADIST: of(unit, positive, positive, [start, end, flag]),
  "BETA.INV": of(chance, positive, positive, [start, end]),
  BETAINV: of(level, positive, positive, [start, end]),
  ...alike("BINOM.DIST BINOMDIST", of(count, trials, level, flag)),
  "BINOM.INV": of(trials, level, chance),
  CRITBINOM: of(trials, level, level),
  ...alike("CHIDIST CHISQ.DIST.RT T.DIST.2T T.DIST.RT", of(point, degrees)),
  ...alike("CHISQ.DIST T.DIST", of(point, degrees, flag)),
  CHISQDIST: of(point, degrees, [flag]),
  ...alike("CHIINV CHISQ.INV.RT CHISQ.INV CHISQINV T.INV", of(level, degrees)),
  ...alike("T.INV.2T TINV", of(unit, degrees)),
  TDIST: of(point, degrees, tails),
  ...alike("CONFIDENCE CONFIDENCE.NORM CONFIDENCE.T", of(unit, positive, degrees)),
  "EXPON.DIST": of(notNegative, unit, flag),
  EXPONDIST: of(point, unit, flag),
  "F.DIST": of(point, degrees, degrees, [flag]),
  ...alike("F.DIST.RT FDIST", of(point, degrees, degrees)),
  ...alike("F.INV F.INV.RT FINV", of(unit, degrees, degrees)),
  ...alike("FISHER NORM.S.INV NORMSINV", of(unit)),
  ...alike("FISHERINV GAMMA GAUSS NORMSDIST PHI", of(real)),
  ...alike("GAMMALN GAMMALN.PRECISE", of(point)),
  ...alike("GAMMA.DIST WEIBULL WEIBULL.DIST", of(point, positive, positive, flag)),
  GAMMADIST: of(point, positive, positive, [flag]),
  ...alike("GAMMA.INV GAMMAINV", of(level, positive, positive)),
  "HYPGEOM.DIST": of(count, trials, degrees, population, flag),
  HYPGEOMDIST: of(count, trials, degrees, population, [flag]),
  LOGINV: of(unit, [real, positive]),
  ...alike("LOGNORM.INV NORM.INV NORMINV", of(unit, real, positive)),
  "LOGNORM.DIST": of(notNegative, real, positive, flag),
  LOGNORMDIST: of(point, [real, positive, flag]),
  "NEGBINOM.DIST": of(count, degrees, chance, flag),
  NEGBINOMDIST: of(notNegative, trials, level),
  "NORM.DIST": of(real, real, point, flag),
  NORMDIST: of(real, real, point, [flag]),
  "NORM.S.DIST": of(real, flag),
  ...alike("PERMUT PERMUTATIONA", of(degrees, count)),
  POISSON: of(count, point, [flag]),
  "POISSON.DIST": of(count, point, flag),
  STANDARDIZE: of(real, real, point),
  ...alike("Z.TEST ZTEST", of(sample, real, [point])),
  ...alike("F.TEST FTEST", of(sample, sample)),
  ...alike("T.TEST TTEST", (random) => {
    const type = random.int(1, 3);
    return [sample(random, 8), sample(random, type === 1 ? 8 : undefined), tails(random), type];
  }),
  ...alike("CHISQ.TEST CHITEST", (random) => {
    const [rows, columns] = [random.int(1, 4), random.int(2, 4)];
    const counts = (least) =>
      random.grid(rows, columns, (row) => (row === 2 && random.bool() ? null : random.int(least, 30)));
    return [counts(5), counts(12)];
  }),
});
