/** What a plain list's order tells. No function changes its list, and each refuses a rank that the list lacks. */

import { demand, fail } from "../core/errors";
import { snapToInteger } from "./rounding";

/** What `ascending` gives. A caller with many questions about one list sorts it once and passes this. */
export type Ascending = Float64Array;
export type Sample = readonly number[] | Ascending;

/** As in a sheet, the least of no numbers is 0. */
export function min(values: readonly number[]): number {
  let least = values[0] ?? 0;
  for (const value of values) if (value < least) least = value;
  return least;
}

/** As in a sheet, the greatest of no numbers is 0. */
export function max(values: readonly number[]): number {
  let greatest = values[0] ?? 0;
  for (const value of values) if (value > greatest) greatest = value;
  return greatest;
}

export function ascending(values: Sample): Ascending {
  demand(values.length > 0, "There are no numbers.");
  return values instanceof Float64Array ? values : new Float64Array(values).sort();
}

function checkedRank(k: number, count: number): number {
  const rank = snapToInteger(k);
  demand(rank >= 1 && rank < count + 1, "The rank must be between 1 and the count of numbers.");
  return rank;
}

/** A fractional k is rounded down. */
export function kthSmallest(values: Sample, k: number): number {
  return ascending(values)[Math.floor(checkedRank(k, values.length)) - 1];
}

/** A fractional k is rounded up, as in Excel and in Calc after 7.4. */
export function kthLargest(values: Sample, k: number): number {
  return kthSmallest(values, values.length + 1 - checkedRank(k, values.length));
}

export function median(values: readonly number[]): number {
  return percentileInclusive(values, 0.5);
}

/** The least value is at 0 and the greatest at 1. */
export function percentileInclusive(values: Sample, fraction: number): number {
  demand(fraction >= 0 && fraction <= 1, "The percentile must be between 0 and 1.");
  return valueAt(ascending(values), snapToInteger(fraction * (values.length - 1)));
}

/** The least of n values is at 1/(n+1) and the greatest at n/(n+1). */
export function percentileExclusive(values: Sample, fraction: number): number {
  const rank = snapToInteger(fraction * (values.length + 1));
  demand(rank >= 1 && rank <= values.length, "There are too few numbers for this percentile.");
  return valueAt(ascending(values), rank - 1);
}

function valueAt(sorted: Ascending, position: number): number {
  const index = Math.floor(position);
  const share = position - index;
  const low = sorted[index];
  if (share === 0) return low;
  const high = sorted[index + 1];
  // The gap between numbers of unlike sign can overflow.
  return low < 0 && high > 0 ? (1 - share) * low + share * high : low + share * (high - low);
}

/** The most frequent values, in the order in which they first appear. If none repeats, #N/A. */
export function modes(values: readonly number[]): number[] {
  const counts = new Map<number, number>();
  let most = 0;
  for (const value of values) {
    const count = (counts.get(value) ?? 0) + 1;
    counts.set(value, count);
    if (count > most) most = count;
  }
  if (most < 2) fail("#N/A", "No number occurs more than once.");
  return [...counts.keys()].filter((value) => counts.get(value) === most);
}

/** The least of the most frequent values, as Calc's MODE has it. */
export function mode(values: readonly number[]): number {
  return min(modes(values));
}
