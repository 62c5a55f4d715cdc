/** Student's t distribution. The degrees of freedom need not be whole. */

import { divide, wide } from "./double-double";
import { betaDensity, betaTails, roughBetaRatio } from "./incomplete-beta";
import { quantile } from "./quantile";
import { odds, type Split } from "./saddle-point";
import { type SlopedTails, upperTail } from "./tails";

// More degrees of freedom, or a t nearer to zero, change no digit of a result and could overflow.
const MOST_FREEDOM = 1e30;
const LEAST_T = 1e-30;

/** The odds of t² to the degrees of freedom, without the square, which could overflow. */
function pointOf(t: number, freedom: number): Split {
  return odds(wide(t), divide(wide(freedom), wide(t)));
}

function distanceOf(t: number): number {
  return Math.max(Math.abs(t), LEAST_T);
}

/** The tails of |t|. */
function distanceTails(t: number, degrees: number): SlopedTails {
  if (Math.abs(t) === Infinity) return { lower: 1, upper: 0, slope: 0 };
  const freedom = Math.min(degrees, MOST_FREEDOM);
  const { lower, upper, slope } = betaTails(0.5, freedom / 2, pointOf(distanceOf(t), freedom));
  return { lower, upper, slope: 2 * slope };
}

export function studentDensity(t: number, degrees: number): number {
  const freedom = Math.min(degrees, MOST_FREEDOM);
  const distance = distanceOf(t);
  return betaDensity(0.5, freedom / 2, pointOf(distance, freedom), 1 / distance);
}

/** The probability of a value further from zero than t, on either side. */
export function studentTwoTails(t: number, degrees: number): number {
  return distanceTails(t, degrees).upper;
}

/** The probability below t. */
export function studentCdf(t: number, degrees: number): number {
  const tail = studentTwoTails(t, degrees) / 2;
  return t < 0 ? tail : 1 - tail;
}

/** The t from 0 up whose two tails together hold `probability`. */
export function studentTwoTailsInverse(probability: number, degrees: number): number {
  const target = upperTail(probability);
  return quantile((t) => distanceTails(t, degrees), target, Math.sqrt(roughBetaRatio(target, 0.5, degrees / 2)));
}

/** The t below which the probability is p, for 0 < p < 1. */
export function studentInverse(p: number, degrees: number): number {
  return p < 0.5 ? -studentTwoTailsInverse(2 * p, degrees) : studentTwoTailsInverse(2 * (1 - p), degrees);
}
