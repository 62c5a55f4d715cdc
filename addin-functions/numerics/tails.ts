/** What the distributions share: a pair of tails, and two ways to work out the smaller one. */

import { log1pExcess } from "./logarithms";

/** The probabilities below and above a point. Each has full precision, which one less the other would not. */
export interface Tails {
  readonly lower: number;
  readonly upper: number;
}

export interface SlopedTails extends Tails {
  /** How fast `lower` grows with the logarithm of the point. */
  readonly slope: number;
}

export function lowerTail(probability: number): Tails {
  return { lower: probability, upper: 1 - probability };
}

export function upperTail(probability: number): Tails {
  return { lower: 1 - probability, upper: probability };
}

export function swapped({ lower, upper, slope }: SlopedTails): SlopedTails {
  return { lower: upper, upper: lower, slope };
}

/** From this shape up, series and continued fractions need more steps near the mean than `integrateTail` does. */
export const LARGE_SHAPE = 2000;

/** Below this shape, nearly all the probability is next to zero, and the upper tail needs a formula of its own. */
export const SMALL_SHAPE = 0.1;

/** A term this small beside its sum no longer counts. */
export const NEGLIGIBLE = 1e-17;

const STEP = 0.1;

/**
 * The integral from 0 to infinity of a smooth `f` that starts at 1 and dies away over a few times `width`, like an
 * exponential or a bell curve. This is the trapezoid rule after a double exponential substitution (Mori).
 */
export function integrateTail(f: (distance: number) => number, width: number): number {
  let sum = 0;
  for (let index = -37; index <= 45; index++) {
    const squeeze = Math.exp(-index * STEP);
    const distance = Math.exp(index * STEP - squeeze);
    const term = f(distance * width) * distance * (1 + squeeze);
    sum += term;
    if (!(term > NEGLIGIBLE * sum)) break;
  }
  return sum * STEP * width;
}

/** (1 + u)^(shape - 1) / exp(shape u), without the cancellation. */
export function bend(shape: number, u: number): number {
  return u > -1 ? Math.exp(shape * log1pExcess(u)) / (1 + u) : 0;
}

/** n(1) / (d(1) + n(2) / (d(2) + …)) added to `start`, by Steed's method. */
export function continuedFraction(
  start: number,
  numerator: (step: number) => number,
  denominator: (step: number) => number,
): number {
  let ratio = 1 / denominator(1);
  let change = numerator(1) * ratio;
  let value = start + change;
  for (let step = 2; Math.abs(change) > NEGLIGIBLE * Math.abs(value); step++) {
    const carried = numerator(step) * ratio;
    ratio = 1 / (denominator(step) + carried);
    change *= -carried * ratio;
    value += change;
  }
  return value;
}
