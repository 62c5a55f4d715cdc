/** The beta distribution, which the t, F and binomial distributions are cases of. Its point is a `Split` of 1. */

import { ONE, wide } from "./double-double";
import { logGamma1p, logGammaRise } from "./gamma";
import { quantile, roughGammaRatio, roughScore } from "./quantile";
import { binomialTerm, logShare, odds, type Share, type Split, termTimes } from "./saddle-point";
import {
  bend,
  continuedFraction,
  integrateTail,
  LARGE_SHAPE,
  NEGLIGIBLE,
  type SlopedTails,
  SMALL_SHAPE,
  swapped,
  type Tails,
} from "./tails";

/** ab / (a + b), without overflow. */
function reduced(a: number, b: number): number {
  return Math.min(a, b) * (Math.max(a, b) / (a + b));
}

/** The density of a variable with which the logarithm of the odds x / y grows at `rate`. */
export function betaDensity(a: number, b: number, point: Split, rate: number): number {
  return termTimes(binomialTerm(a, b, point), reduced(a, b) * rate);
}

/** The regularised incomplete beta function and its complement. The slope is by the logarithm of the odds. */
export function betaTails(a: number, b: number, point: Split): SlopedTails {
  const { x, y } = point;
  if (x.part.high <= 0) return { lower: 0, upper: 1, slope: 0 };
  if (y.part.high <= 0) return { lower: 1, upper: 0, slope: 0 };
  const term = binomialTerm(a, b, point);
  const slope = termTimes(term, reduced(a, b));
  return term.gap > x.value.high - y.value.high
    ? fromBelow(a, b, point, term.gap, slope)
    : swapped(fromBelow(b, a, { x: y, y: x }, -term.gap, slope));
}

/** The odds x / y at which the tails are `target`. */
export function betaInverseOdds(target: Tails, a: number, b: number): number {
  return quantile((ratio) => betaTails(a, b, odds(wide(ratio), ONE)), target, (a / b) * roughBetaRatio(target, a, b));
}

/** About how many times a / b the odds are, as the quotient of two gamma variables. */
export function roughBetaRatio(target: Tails, a: number, b: number): number {
  const score = roughScore(target);
  return roughGammaRatio(a, score * Math.sqrt(b / (a + b))) / roughGammaRatio(b, -score * Math.sqrt(a / (a + b)));
}

/** For x up to (a + 1) / (a + b + 2), a little past the mean. `gap` is ay - bx. */
function fromBelow(a: number, b: number, point: Split, gap: number, slope: number): SlopedTails {
  if (a < SMALL_SHAPE) {
    const logLower = logLowerOfSmallShape(a, b, point.x);
    // If b is smaller still, the lower tail is the small one, and the continued fraction has it more exactly.
    if (logLower > -1) return { lower: Math.exp(logLower), upper: -Math.expm1(logLower), slope };
  }
  const method = Math.min(a, b) < LARGE_SHAPE ? lowerFraction : lowerIntegral;
  const lower = slope === 0 ? 0 : slope * method(a, b, point.x.value.high, point.y.value.high, gap);
  return { lower, upper: 1 - lower, slope };
}

// The next two give the lower tail over its slope.

/** The even part of DLMF 8.17.22, with `gap` in place of the differences that cancel (DiDonato and Morris, 1992). */
function lowerFraction(a: number, b: number, x: number, y: number, gap: number): number {
  const growth = (m: number): number => (m * ((b - m) * x)) / (a + (2 * m - 1));
  const numerator = (m: number): number => growth(m) * ((a + (m - 1)) / (a + (2 * m - 1))) * ((a + b + (m - 1)) * x);
  const denominator = (m: number): number => m + growth(m) + ((a + m) / (a + 2 * m + 1)) * (gap + 1 + m * (1 + y));
  return 1 / continuedFraction((a / (a + 1)) * (gap + 1), numerator, denominator);
}

/** The density at x - xyu, relative to that at x, summed over u from 0 up. */
function lowerIntegral(a: number, b: number, x: number, y: number, gap: number): number {
  const width = 1 / (Math.abs(gap) + Math.sqrt(a * y * y + b * x * x));
  return integrateTail((u) => bend(a, -y * u) * bend(b, x * u) * Math.exp(-gap * u), width);
}

/** The power series of DLMF 8.17.7. Every part of the result is proportional to a. */
function logLowerOfSmallShape(a: number, b: number, point: Share): number {
  const x = point.value.high;
  let sum = 0;
  for (let n = 1, term = (1 - b) * x; Math.abs(term) > NEGLIGIBLE; n++, term *= ((n - b) * x) / n) {
    sum += term / (a + n);
  }
  return a * logShare(point).high + logGammaRise(b, a) - logGamma1p(a) + Math.log1p(a * sum);
}
