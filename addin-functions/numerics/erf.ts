/** The error function and its complement. */

import { times, wide } from "./double-double";
import { scaledExp } from "./logarithms";

/** Below this erf is the smaller of the two, and above it erfc. The larger is one less the smaller. */
const CROSSOVER = 0.5;
const TWO_OVER_ROOT_PI = 1.1283791670955126;

/** The trapezoid rule with a step of 1/2 errs by exp(-4π²), which is less than rounding does. Small terms first. */
const SQUARED_NODES = Array.from({ length: 13 }, (_, index) => ((13 - index) / 2) ** 2);
const WEIGHTS = SQUARED_NODES.map((square) => Math.exp(-square));

function erfSeries(x: number): number {
  let rest = 0;
  for (let n = 1, term = -x * x; Math.abs(term) > 1e-17; n++, term *= (-x * x) / n) rest += term / (2 * n + 1);
  return TWO_OVER_ROOT_PI * (x + x * rest);
}

/** exp(x²) erfc(x) for x from about 0.4 up, as a trapezoid sum with a term for its pole (Chiarella and Reichel). */
export function scaledErfc(x: number): number {
  if (x > 1e8) return TWO_OVER_ROOT_PI / 2 / x;
  const square = x * x;
  let sum = 0;
  for (let index = 0; index < WEIGHTS.length; index++) sum += WEIGHTS[index] / (SQUARED_NODES[index] + square);
  const pole = x < 2 * Math.PI ? (2 * Math.exp(square)) / Math.expm1(4 * Math.PI * x) : 0;
  return (x * sum + 0.5 / x) / Math.PI - pole;
}

export function erf(x: number): number {
  return Math.abs(x) < CROSSOVER ? erfSeries(x) : Math.sign(x) * (1 - erfc(Math.abs(x)));
}

export function erfc(x: number): number {
  if (Math.abs(x) < CROSSOVER) return 1 - erfSeries(x);
  return x < 0 ? 2 - erfc(-x) : scaledExp(times(wide(x), -x), scaledErfc(x));
}
