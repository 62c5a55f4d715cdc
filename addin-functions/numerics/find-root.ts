/** The one root finder: a solver on a bracket, and a search for a rate of return that finds the bracket first. */

export type RealFunction = (x: number) => number;

interface Point {
  readonly x: number;
  readonly y: number;
}

/** After so many steps interpolation has had its chance, and every other step splits the bracket. */
const TRUSTED_STEPS = 16;

/**
 * Where `f` crosses zero between two finite ends, to the last digits of a double, however small the root.
 * Pass the values at the ends if they are known. Infinite values are fine. The result is NaN if the ends have the
 * same sign, or if `f` gives NaN. This is Brent's method, with splits that also halve the range of exponents.
 */
export function findRoot(f: RealFunction, from: number, to: number, atFrom = f(from), atTo = f(to)): number {
  if (!straddlesZero(atFrom, atTo)) return NaN;
  let best: Point = { x: to, y: atTo };
  let opposite: Point = { x: from, y: atFrom };
  let previous = opposite;
  let lastStep = Math.abs(to - from);
  let stepBeforeLast = lastStep;
  for (let steps = 0, splits = 0; ; steps++) {
    if (Math.abs(opposite.y) < Math.abs(best.y)) [previous, best, opposite] = [best, opposite, best];
    const width = opposite.x - best.x;
    const resolution = Math.max(Number.EPSILON * Math.abs(best.x), Number.MIN_VALUE);
    if (best.y === 0 || Math.abs(width) <= 2 * resolution) return best.x;

    const step = interpolatedStep(best, previous, opposite);
    const share = step / width;
    const isTrusted = (steps < TRUSTED_STEPS || steps % 2 === 0) && Math.abs(step) < stepBeforeLast / 2;
    const x =
      isTrusted && share >= 0 && share < 0.75
        ? best.x + Math.sign(width) * Math.max(Math.abs(step), resolution)
        : split(best.x, opposite.x, splits++);
    stepBeforeLast = lastStep;
    lastStep = Math.abs(x - best.x);
    if (lastStep <= 2 * resolution) stepBeforeLast = 0;

    previous = best;
    best = { x, y: f(x) };
    if (Number.isNaN(best.y)) return NaN;
    if (best.y > 0 === opposite.y > 0) opposite = previous;
  }
}

function straddlesZero(a: number, b: number): boolean {
  return Math.sign(a) * Math.sign(b) <= 0;
}

/** From `best` to the zero of the inverse parabola through three points, or of the line through two. */
function interpolatedStep(best: Point, previous: Point, opposite: Point): number {
  if (!Number.isFinite(previous.y - opposite.y)) return NaN;
  const secant = (other: Point): number => (other.x - best.x) * (best.y / (best.y - other.y));
  if (previous.y === opposite.y) return secant(opposite);
  const weight = opposite.y / (opposite.y - previous.y);
  return weight * secant(previous) + (1 - weight) * secant(opposite);
}

/** The middle. If a few of those have not helped, every other one is the middle by order of magnitude. */
function split(a: number, b: number, earlierSplits: number): number {
  const small = Math.max(Math.min(Math.abs(a), Math.abs(b)), Number.MIN_VALUE);
  const large = Math.max(Math.abs(a), Math.abs(b));
  if (earlierSplits < 3 || earlierSplits % 2 === 0) return a / 2 + b / 2;
  if (Math.sign(a) * Math.sign(b) < 0) return 0;
  return large < 4 * small ? a / 2 + b / 2 : Math.sign(a + b) * Math.sqrt(small) * Math.sqrt(large);
}

export const LOWEST_RATE = -1 + Number.EPSILON / 2;
export const HIGHEST_RATE = 1e308;
const NEWTON_STEPS = 40;

/**
 * A rate above -100% at which `f` is zero, or undefined if there is none. Of several it is the one that Newton's
 * method reaches from the guess, as in other spreadsheets; where that goes astray, the one nearest to the guess.
 *
 * `balance` serves that second search. It has the sign of `f`, and should be scaled to about -1 to 1, so that it
 * neither overflows nor hides a dip to zero on a steep slope. An `f` with only one root needs none.
 */
export function findRate(f: RealFunction, guess: number, balance = f): number | undefined {
  const start = Math.min(Math.max(guess, LOWEST_RATE), HIGHEST_RATE);
  const rate = followSlope(f, start) ?? searchOutwards(balance, start);
  if (rate === undefined || Number.isNaN(rate)) return undefined;
  // Rounding blurs a root at zero, which would then show as 1E-17.
  return Math.abs(rate) < 1e-9 && f(0) === 0 ? 0 : rate;
}

/** Takes Newton's steps until one of them crosses a root. */
function followSlope(f: RealFunction, guess: number): number | undefined {
  let rate = guess;
  let value = f(rate);
  for (let steps = 0; steps < NEWTON_STEPS; steps++) {
    const nudge = 1e-8 * (1 + rate);
    const step = nudge * (value / (value - f(rate + nudge)));
    // Newton's method may close in from one side for ever, so a short step goes a little too far.
    const next = rate + (Math.abs(step) < 1e-4 * (1 + rate) ? 1.01 * step + Math.sign(step) * 1e-7 * nudge : step);
    if (!(next > -1 && next < HIGHEST_RATE)) return undefined;
    const nextValue = f(next);
    // A zero after a long step, or after a vanishing value, may be only an underflow.
    if (Math.abs(value) < 1e-290 || (nextValue === 0 && Math.abs(step) > 1 + rate)) return undefined;
    if (straddlesZero(value, nextValue)) {
      const root = findRoot(f, rate, next, value, nextValue);
      return Number.isNaN(root) ? undefined : root;
    }
    rate = next;
    value = nextValue;
  }
  return undefined;
}

/** Walks up and down from the guess in widening strides, until the sign changes or a dip reaches zero. */
function searchOutwards(f: RealFunction, guess: number): number | undefined {
  const start = { x: guess, y: f(guess) };
  if (start.y === 0) return guess;
  const pointAt = (distance: number): Point => {
    const x = Math.min(Math.max(Math.expm1(Math.log1p(guess) + distance), LOWEST_RATE), HIGHEST_RATE);
    return { x, y: f(x) };
  };
  let distance = 1e-3;
  const walks = [1, -1].map((direction) => ({ direction, behind: pointAt(-direction * distance), here: start }));
  while (walks[0].here.x < HIGHEST_RATE || walks[1].here.x > LOWEST_RATE) {
    for (const walk of walks) {
      const { behind, here, direction } = walk;
      if (here.x === (direction > 0 ? HIGHEST_RATE : LOWEST_RATE)) continue;
      const ahead = pointAt(direction * distance);
      // An exact zero may be only an underflow. If it is a root, the next stride has it in a bracket or a dip.
      if (ahead.y === 0 && ahead.x > LOWEST_RATE && ahead.x < HIGHEST_RATE) continue;
      const root =
        ahead.y !== 0 && straddlesZero(here.y, ahead.y)
          ? findRoot(f, here.x, ahead.x, here.y, ahead.y)
          : rootInDip(f, behind, here, ahead);
      if (!Number.isNaN(root)) return root;
      walk.behind = here;
      walk.here = ahead;
    }
    distance *= distance < 4 ? 1.2 : 1.5;
  }
  return undefined;
}

const GOLDEN_SECTION = (3 - Math.sqrt(5)) / 2;
/** A dip that comes this near to zero touches it, as far as rounding lets us tell. */
const TOUCHING = 4 * Number.EPSILON;

/** Two roots close together, or a double one, show only as a dip between three points. NaN if it holds none. */
function rootInDip(f: RealFunction, near: Point, lowest: Point, far: Point): number {
  const rim = Math.min(Math.abs(near.y), Math.abs(far.y));
  if (!(Math.abs(lowest.y) < rim * (1 - 1e-9))) return NaN;
  while (Math.abs(far.x - near.x) > 1e-10 * (1 + lowest.x) + 8 * Number.EPSILON) {
    const isFarSide = Math.abs(far.x - lowest.x) > Math.abs(near.x - lowest.x);
    const x = lowest.x + GOLDEN_SECTION * ((isFarSide ? far : near).x - lowest.x);
    const probe = { x, y: f(x) };
    if (straddlesZero(near.y, probe.y)) return findRoot(f, near.x, x, near.y, probe.y);
    if (Math.abs(probe.y) < Math.abs(lowest.y)) {
      [near, lowest, far] = isFarSide ? [lowest, probe, far] : [near, probe, lowest];
    } else if (isFarSide) far = probe;
    else near = probe;
  }
  return Math.abs(lowest.y) <= TOUCHING && rim > TOUCHING ? lowest.x : NaN;
}
