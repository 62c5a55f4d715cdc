/** The F distribution, with `top` degrees of freedom in its numerator and `bottom` in its denominator. */

import { divide, wide } from "./double-double";
import { betaDensity, betaTails, roughBetaRatio } from "./incomplete-beta";
import { quantile } from "./quantile";
import { odds, type Split } from "./saddle-point";
import type { SlopedTails, Tails } from "./tails";

function pointOf(x: number, top: number, bottom: number): Split {
  return odds(wide(x), divide(wide(bottom), wide(top)));
}

export function fDensity(x: number, top: number, bottom: number): number {
  return x === 0 ? 0 ** (top / 2 - 1) : betaDensity(top / 2, bottom / 2, pointOf(x, top, bottom), 1 / x);
}

export function fTails(x: number, top: number, bottom: number): SlopedTails {
  if (x === Infinity) return { lower: 1, upper: 0, slope: 0 };
  return betaTails(top / 2, bottom / 2, pointOf(x, top, bottom));
}

export function fInverse(target: Tails, top: number, bottom: number): number {
  return quantile((x) => fTails(x, top, bottom), target, roughBetaRatio(target, top / 2, bottom / 2));
}
