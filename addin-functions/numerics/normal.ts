/** The standard normal distribution. */

import { multiply, times, wide, type Wide } from "./double-double";
import { erf, scaledErfc } from "./erf";
import { scaledExp } from "./logarithms";

export const ROOT_TWO_PI = 2.5066282746310007;
export const PEAK_DENSITY = 0.3989422804014327;

/** The logarithm of the bell curve, -z²/2. */
export function bellExponent(z: Wide): Wide {
  return times(multiply(z, z), -0.5);
}

export function normalDensity(z: number): number {
  return scaledExp(bellExponent(wide(z)), PEAK_DENSITY);
}

/** The probability between 0 and z, with the sign of z. */
export function normalCentral(z: number): number {
  return erf(z * Math.SQRT1_2) / 2;
}

/** The probability below z. */
export function normalCdf(z: number): number {
  return wideNormalCdf(wide(z));
}

/** For a z that is the result of a calculation: in a far tail, rounding it would cost three digits. */
export function wideNormalCdf(z: Wide): number {
  const distance = Math.abs(z.high);
  if (distance < 0.7) return 0.5 + normalCentral(z.high);
  const tail = scaledExp(bellExponent(z), scaledErfc(distance * Math.SQRT1_2) / 2);
  return z.high < 0 ? tail : 1 - tail;
}

/** The z below which the probability is p, for 0 < p < 1. */
export function normalInverse(p: number): number {
  if (p < 0.25) return -tailInverse(p);
  return p > 0.75 ? tailInverse(1 - p) : centralInverse(p - 0.5);
}

// Both inverses start right to three digits, and each of Halley's steps triples that.
const HALLEY_STEPS = 2;

function centralInverse(central: number): number {
  const linear = central * ROOT_TWO_PI;
  let z = linear * (1 + linear ** 2 / 6 + (7 * linear ** 4) / 120);
  for (let step = 0; step < HALLEY_STEPS; step++) {
    const newton = (normalCentral(z) - central) * ROOT_TWO_PI * Math.exp((z * z) / 2);
    z -= newton / (1 + (z * newton) / 2);
  }
  return z;
}

/** The z above which the probability is `tail`, to within 0.00045 (Abramowitz and Stegun, 26.2.23). */
export function roughTailInverse(tail: number): number {
  const t = Math.sqrt(-2 * Math.log(tail));
  return t - (2.515517 + t * (0.802853 + t * 0.010328)) / (1 + t * (1.432788 + t * (0.189269 + t * 0.001308)));
}

function tailInverse(tail: number): number {
  const logTail = Math.log(tail);
  let z = roughTailInverse(tail);
  for (let step = 0; step < HALLEY_STEPS; step++) {
    const scaledTail = scaledErfc(z * Math.SQRT1_2) / 2;
    const hazard = PEAK_DENSITY / scaledTail;
    const newton = (Math.log(scaledTail) - logTail - (z * z) / 2) / hazard;
    z += newton / (1 + (newton * (hazard - z)) / 2);
  }
  return z;
}
