/** The gamma function and its logarithm. */

import { atanhSeries } from "./logarithms";
import { ROOT_TWO_PI } from "./normal";

const LOG_ROOT_TWO_PI = 0.9189385332046728;

/** The Taylor series of ln Γ(2 + x) from its linear term on: 1 - γ, and then (-1)^k (ζ(k) - 1) / k. */
const TAYLOR = [
  0.42278433509846713, 0.3224670334241132, -0.0673523010531981, 0.020580808427784546, -0.007385551028673986,
  0.0028905103307415234, -0.001192753911703261, 0.0005096695247430425, -0.00022315475845357939, 9.945751278180853e-5,
  -4.492623673813314e-5, 2.050721277567069e-5, -9.439488275268397e-6, 4.374866789907488e-6, -2.039215753801366e-6,
  9.55141213040742e-7, -4.492469198764566e-7, 2.1207184805554665e-7, -1.0043224823968099e-7, 4.7698101693639804e-8,
  -2.2711094608943164e-8, 1.0838659214896955e-8, -5.183475041970047e-9, 2.4836745438024785e-9, -1.1921401405860912e-9,
  5.731367241678862e-10, -2.7595228851242334e-10,
];

/** Stirling's series in odd powers of 1/x: B(2k) / (2k (2k - 1)), with the Bernoulli numbers B. */
const STIRLING = [1 / 12, -1 / 360, 1 / 1260, -1 / 1680, 1 / 1188, -691 / 360360, 1 / 156, -3617 / 122400];
const STIRLING_FROM = 10;

function polynomial(coefficients: readonly number[], x: number): number {
  let value = 0;
  for (let index = coefficients.length - 1; index >= 0; index--) value = value * x + coefficients[index];
  return value;
}

/** ln Γ(2 + x) for |x| up to 1/2. */
function logGammaNearTwo(x: number): number {
  return x * polynomial(TAYLOR, x);
}

/** Γ(x). It is not finite at zero and the negative whole numbers, nor above 171.6. */
export function gamma(x: number): number {
  if (x > 172) return Infinity;
  if (x < -200) return Number.isInteger(x) ? NaN : 0;
  const whole = Math.round(x);
  const fraction = x - whole;
  let value = Math.exp(logGammaNearTwo(fraction));
  for (let k = 2; k < whole; k++) value *= k + fraction;
  for (let k = 1; k >= whole; k--) value /= k + fraction;
  return value;
}

/** ln Γ(x) for x > 0. */
export function logGamma(x: number): number {
  if (x < 0.5) return logGamma1p(x) - Math.log(x);
  if (x < 1.5) return logGamma1p(x - 1);
  if (x < 2.5) return logGammaNearTwo(x - 2);
  if (x < STIRLING_FROM) return Math.log(gamma(x));
  return (x - 0.5) * (Math.log(x) - 1) + (LOG_ROOT_TWO_PI - 0.5 + stirlingError(x));
}

/** ln Γ(1 + x) for |x| up to 1/2. */
export function logGamma1p(x: number): number {
  return logGammaNearTwo(x) - Math.log1p(x);
}

/** Small counts and degrees of freedom are the commonest arguments, and the slowest to work out. */
const FACTORS_OF_HALVES = Array.from({ length: 2 * STIRLING_FROM }, (_, halves) => workOutFactor(halves / 2));

/** x! / (x/e)^x, for x from 0 up: what is left of a factorial without its steep part. It tends to √(2πx). */
export function stirlingFactor(x: number): number {
  return x < STIRLING_FROM && Number.isInteger(2 * x) ? FACTORS_OF_HALVES[2 * x] : workOutFactor(x);
}

function workOutFactor(x: number): number {
  if (x >= 0.5) return ROOT_TWO_PI * Math.sqrt(x) * Math.exp(stirlingError(x));
  return x === 0 ? 1 : Math.exp(logGamma1p(x) + x - x * Math.log(x));
}

/** What Stirling's formula lacks: ln x! - ln(√(2πx) (x/e)^x), for x from 1/2 up. */
function stirlingError(x: number): number {
  let steps = 0;
  for (; x < STIRLING_FROM; x++) {
    // From x + 1 down to x the error grows by (x + 1/2) ln(1 + 1/x) - 1, which is this without the cancellation.
    const square = 1 / ((2 * x + 1) * (2 * x + 1));
    steps += square * atanhSeries(square, 3);
  }
  return steps + polynomial(STIRLING, 1 / (x * x)) / x;
}

/** ln Γ(x + step) - ln Γ(x), to full precision however small the step. */
export function logGammaRise(x: number, step: number): number {
  let rise = 0;
  for (; x < STIRLING_FROM; x++) rise -= Math.log1p(step / x);
  const growth = Math.log1p(step / x);
  STIRLING.forEach((coefficient, k) => {
    rise += (coefficient * Math.expm1(-(2 * k + 1) * growth)) / x ** (2 * k + 1);
  });
  return rise + ((x - 0.5) * growth - step) + step * Math.log(x + step);
}
