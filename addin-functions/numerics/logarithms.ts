/** Logarithms and exponentials for where `Math` would lose digits. */

import { add, divide, multiply, ONE, plus, times, wide, type Wide } from "./double-double";

const LN_2: Wide = { high: Math.LN2, low: 2.3190468138462996e-17 };
const THIRD = divide(ONE, wide(3));
const FIFTH = divide(ONE, wide(5));

/** 1/first + square/(first + 2) + square²/(first + 4) + …: the series of atanh from some term on. */
export function atanhSeries(square: number, first: number): number {
  let rest = 0;
  for (let power = square, odd = first + 2; power > 1e-17; power *= square, odd += 2) rest += power / odd;
  return 1 / first + rest;
}

/** atanh(s) - s, to 21 digits if |s| is below 0.18. */
export function atanhExcess(s: Wide): Wide {
  const square = multiply(s, s);
  const fromFifth = plus(FIFTH, square.high * atanhSeries(square.high, 7));
  return multiply(multiply(s, square), add(THIRD, multiply(square, fromFifth)));
}

export function wideLog(x: Wide): Wide {
  if (!(x.high > 0 && x.high < Infinity)) return wide(Math.log(x.high));
  const exponent = Math.round(Math.log2(x.high));
  // In two steps, since 2 ** 1074 is not a double.
  const first = 2 ** -(exponent >> 1);
  const second = exponent & 1 ? first / 2 : first;
  const nearOne = { high: x.high * first * second, low: x.low * first * second };
  const s = divide(plus(nearOne, -1), plus(nearOne, 1));
  return add(times(LN_2, exponent), times(add(s, atanhExcess(s)), 2));
}

/** `factor` times e to the power of `exponent`, even where the power alone is too small or too large for a double. */
export function scaledExp(exponent: Wide, factor: number): number {
  const { high, low } = exponent;
  if (Math.abs(high) < 700) return Math.exp(high) * (factor + factor * low);
  const root = Math.exp(high / 2);
  return root === 0 || root === Infinity ? root * Math.sign(factor) : root * (factor + factor * low) * root;
}

/** ln(1 + x) - x. */
export function log1pExcess(x: number): number {
  if (Math.abs(x) > 0.5) return Math.log1p(x) - x;
  const s = x / (2 + x);
  return s * (2 * s * s * atanhSeries(s * s, 3) - x);
}
