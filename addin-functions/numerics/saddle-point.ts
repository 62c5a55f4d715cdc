/**
 * Products of huge factorials and tiny powers, in the form where those have already cancelled: each count gives a mild
 * `stirlingFactor`, and an exponent that measures how far it is from its expected value (Loader, 2000).
 */

import { add, divide, multiply, negate, ONE, plus, subtract, times, wide, type Wide } from "./double-double";
import { stirlingFactor } from "./gamma";
import { atanhExcess, scaledExp, wideLog } from "./logarithms";

/** A quotient that keeps its terms, since its logarithm still counts where it is itself too small for a double. */
export interface Share {
  readonly value: Wide;
  readonly part: Wide;
  readonly whole: Wide;
}

export function share(part: Wide, whole: Wide): Share {
  return { value: divide(part, whole), part, whole };
}

/** Whether a number is far enough from underflow and overflow to have all its digits. */
function isIntact({ high }: Wide): boolean {
  return high > 1e-290 && high < 1e290;
}

export function logShare({ value, part, whole }: Share): Wide {
  return isIntact(value) ? wideLog(value) : subtract(wideLog(part), wideLog(whole));
}

/** A probability x and its complement y, each to full precision. */
export interface Split {
  readonly x: Share;
  readonly y: Share;
}

/** The split with odds of `favour` to `against`. */
export function odds(favour: Wide, against: Wide): Split {
  const whole = add(favour, against);
  return { x: share(favour, whole), y: share(against, whole) };
}

export function chance(probability: number): Split {
  return odds(wide(probability), plus(ONE, -probability));
}

/** `factor` times e to the power of minus `deviance`. */
export interface Term {
  readonly deviance: Wide;
  readonly factor: number;
  /** The count less its expected value. */
  readonly gap: number;
}

export function termTimes({ deviance, factor }: Term, multiplier: number): number {
  return scaledExp(negate(deviance), factor * multiplier);
}

/** count ln(count / expected) - gap, where `expected` is the share of the total, and `gap` is count - expected. */
export function deviance(count: number, gap: Wide, total: Wide, expectedShare: Share): Wide {
  if (count === 0) return negate(gap);
  const halfGap = times(gap, 0.5);
  const s = divide(halfGap, plus(negate(halfGap), count));
  if (Math.abs(s.high) < 0.17) return add(multiply(gap, s), times(times(atanhExcess(s), 2), count));
  const expected = multiply(total, expectedShare.value);
  const logRatio =
    isIntact(expectedShare.value) && isIntact(expected)
      ? logShare(share(wide(count), expected))
      : subtract(logShare(share(wide(count), total)), logShare(expectedShare));
  return subtract(times(logRatio, count), gap);
}

/** mean^count exp(-mean) / count!, for any count from 0 up and a finite mean. */
export function poissonTerm(count: number, mean: Share): Term {
  const gap = plus(negate(mean.value), count);
  return { deviance: deviance(count, gap, ONE, mean), factor: 1 / stirlingFactor(count), gap: gap.high };
}

/** x^a y^b (a + b)! / (a! b!), for any a and b from 0 up. */
export function binomialTerm(a: number, b: number, { x, y }: Split): Term {
  const total = plus(wide(a), b);
  const gap = subtract(times(y.value, a), times(x.value, b));
  return {
    deviance: add(deviance(a, gap, total, x), deviance(b, negate(gap), total, y)),
    factor: stirlingFactor(total.high) / stirlingFactor(a) / stirlingFactor(b),
    gap: gap.high,
  };
}
