/** The binomial distribution: the number of successes in `trials`, each with the chance `p`. */

import { betaTails } from "./incomplete-beta";
import { binomialTerm, chance, termTimes } from "./saddle-point";
import { RunningSum } from "./sum";
import { swapped, type Tails } from "./tails";

export function binomialMass(successes: number, trials: number, p: number): number {
  if (p === 0 || p === 1) return successes === p * trials ? 1 : 0;
  return termTimes(binomialTerm(successes, trials - successes, chance(p)), 1);
}

/** The lower tail includes `successes`. */
export function binomialTails(successes: number, trials: number, p: number): Tails {
  if (successes < 0) return { lower: 0, upper: 1 };
  if (successes >= trials) return { lower: 1, upper: 0 };
  return swapped(betaTails(successes + 1, trials - successes, chance(p)));
}

/** The difference of two tails loses digits when few counts lie between them, so that many are added up instead. */
const NARROW_RANGE = 500;

export function binomialRange(fewest: number, most: number, trials: number, p: number): number {
  if (most - fewest < NARROW_RANGE) {
    const total = new RunningSum();
    for (let offset = 0; offset <= most - fewest; offset++) total.add(binomialMass(fewest + offset, trials, p));
    return Math.min(total.value, 1);
  }
  const before = binomialTails(fewest - 1, trials, p);
  const through = binomialTails(most, trials, p);
  return before.lower < 0.5 ? through.lower - before.lower : before.upper - through.upper;
}

/** A tail that meets the level exactly, as 1/2 does with a fair coin, must not miss it by its rounding. */
const ROUNDING = 1e-14;

/** The least number of successes whose lower tail reaches `level`. */
export function binomialInverse(level: number, trials: number, p: number): number {
  if (level === 0 || p === 0) return 0;
  if (level === 1) return trials;
  const reaches = (successes: number): boolean => {
    const { lower, upper } = binomialTails(successes, trials, p);
    // Rounding has touched the level too, if it was itself worked out as a lower tail.
    return level < 0.5 ? lower >= level * (1 - ROUNDING) : upper <= (1 - level) * (1 + ROUNDING) + Number.EPSILON / 4;
  };
  let tooFew = -1;
  let enough = trials;
  for (;;) {
    const middle = Math.floor(tooFew / 2 + enough / 2);
    if (middle === tooFew || middle === enough) return enough;
    if (reaches(middle)) enough = middle;
    else tooFew = middle;
  }
}
