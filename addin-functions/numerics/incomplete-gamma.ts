/** The gamma distribution: its density, its tails (the regularised incomplete gamma functions) and their inverse. */

import { wide } from "./double-double";
import { logGamma1p } from "./gamma";
import { quantile, roughGammaRatio, roughScore } from "./quantile";
import { logShare, poissonTerm, share, type Share, termTimes } from "./saddle-point";
import {
  bend,
  continuedFraction,
  integrateTail,
  LARGE_SHAPE,
  NEGLIGIBLE,
  type SlopedTails,
  SMALL_SHAPE,
  type Tails,
} from "./tails";

export function gammaDensity(x: number, shape: number, scale: number): number {
  if (x < 0 || x / scale === Infinity) return 0;
  if (x === 0) return 0 ** (shape - 1) / scale;
  return termTimes(poissonTerm(shape, share(wide(x), wide(scale))), shape / x);
}

export function gammaTails(x: number, shape: number, scale: number): SlopedTails {
  if (x <= 0) return { lower: 0, upper: 1, slope: 0 };
  if (x / scale === Infinity) return { lower: 1, upper: 0, slope: 0 };
  const point = share(wide(x), wide(scale));
  const term = poissonTerm(shape, point);
  const { gap } = term;
  const slope = termTimes(term, shape);
  if (gap < -1) {
    const upper = slope * (shape < LARGE_SHAPE ? upperFraction(shape, gap) : integral(shape, gap, 1));
    return { lower: 1 - upper, upper, slope };
  }
  if (shape < SMALL_SHAPE) {
    const logLower = logLowerOfSmallShape(shape, point);
    return { lower: Math.exp(logLower), upper: -Math.expm1(logLower), slope };
  }
  const lower = slope * (shape < LARGE_SHAPE ? lowerSeries(shape, point.value.high) : integral(shape, gap, -1));
  return { lower, upper: 1 - lower, slope };
}

export function gammaInverse(target: Tails, shape: number, scale: number): number {
  const guess = shape * roughGammaRatio(shape, roughScore(target)) * scale;
  return quantile((x) => gammaTails(x, shape, scale), target, guess);
}

// The next three give a tail over its slope.

/** DLMF 8.7.1. */
function lowerSeries(shape: number, x: number): number {
  let sum = 1;
  for (let n = 1, term = 1; term > NEGLIGIBLE * sum; n++) {
    term *= x / (shape + n);
    sum += term;
  }
  return sum / shape;
}

/** Legendre's continued fraction. */
function upperFraction(shape: number, gap: number): number {
  const numerator = (n: number): number => n * (shape - n);
  return 1 / continuedFraction(1 - gap, numerator, (n) => 2 * n + 1 - gap);
}

/** The density at x (1 + u), relative to that at x, summed over all u of one sign. */
function integral(shape: number, gap: number, sign: 1 | -1): number {
  const width = 1 / (Math.abs(gap) + Math.sqrt(shape));
  return integrateTail((u) => bend(shape, sign * u) * Math.exp(gap * sign * u), width);
}

/** The alternating series of DLMF 8.7.1. Every part of the result is proportional to the shape. */
function logLowerOfSmallShape(shape: number, point: Share): number {
  const x = point.value.high;
  let sum = 0;
  for (let n = 1, term = -x; Math.abs(term) > NEGLIGIBLE; n++, term *= -x / n) sum += term / (shape + n);
  return shape * logShare(point).high - logGamma1p(shape) + Math.log1p(shape * sum);
}
