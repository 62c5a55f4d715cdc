/** The inverse of a distribution on the positive numbers. */

import { findRoot } from "./find-root";
import { roughTailInverse } from "./normal";
import type { SlopedTails, Tails } from "./tails";

/** About how many standard deviations above its mean a normal distribution has these tails. */
export function roughScore({ lower, upper }: Tails): number {
  return lower < upper ? -roughTailInverse(lower) : roughTailInverse(upper);
}

/** About how many times its mean a gamma variable is, at a normal score. */
export function roughGammaRatio(shape: number, score: number): number {
  const relative = score / Math.sqrt(Math.max(shape, 1));
  return relative > 0 ? 1 + relative + (relative * relative) / 3 : Math.exp(relative);
}

function withinDoubles(x: number): number {
  return Math.min(Math.max(x, Number.MIN_VALUE), Number.MAX_VALUE);
}

/**
 * The point that has the `target` tails: 0 or Infinity where it is beyond the doubles. The search compares logarithms
 * of the smaller tail at logarithms of the point, where a far tail is close to a straight line.
 */
export function quantile(tailsAt: (x: number) => SlopedTails, target: Tails, guess: number): number {
  if (target.lower === 0) return 0;
  if (target.upper === 0) return Infinity;
  const probe = (x: number): { x: number; miss: number; slope: number } => {
    const { lower, upper, slope } = tailsAt(x);
    const [tail, miss] =
      target.lower < target.upper ? [lower, Math.log(lower / target.lower)] : [upper, -Math.log(upper / target.upper)];
    const isRounding = Math.abs(miss) * tail < Number.EPSILON * (tail + slope);
    return { x, miss: isRounding ? 0 : miss, slope: slope / tail };
  };

  // Strides a little longer than Newton's, until one crosses the point.
  let near = probe(withinDoubles(guess));
  let far = near;
  for (let shortest = 1e-15; Math.sign(far.miss) === Math.sign(near.miss); shortest *= 8) {
    if (far.miss === 0) return far.x;
    near = far;
    const newton = Math.abs(near.miss / near.slope);
    const stride = Math.min(Math.max(Number.isFinite(newton) ? 1.02 * newton : 0, shortest), 700);
    const x = withinDoubles(near.x * Math.exp(near.miss > 0 ? -stride : stride));
    if (x === near.x && stride >= 1) return near.miss > 0 ? 0 : Infinity;
    far = probe(x);
  }
  if (Math.abs(far.miss) < Math.abs(near.miss)) [near, far] = [far, near];

  // The logarithm counts from 1, or the solver would look for more of its digits than the point has.
  const pointAt = (position: number): number => withinDoubles(near.x * Math.exp(position - 1));
  const farPosition = 1 + Math.log(far.x / near.x);
  return pointAt(findRoot((position) => probe(pointAt(position)).miss, 1, farPosition, near.miss, far.miss));
}
