/** Means and spreads of plain lists. Too short a list is #DIV/0!. */

import { fail } from "../core/errors";
import { RunningSum, sum, sumOf } from "./sum";

export function needAtLeast(count: number, values: readonly unknown[]): void {
  if (values.length >= count) return;
  fail("#DIV/0!", count === 1 ? "There are no numbers." : `At least ${count} numbers are needed.`);
}

export function mean(values: readonly number[]): number {
  needAtLeast(1, values);
  const total = sum(values);
  return Number.isFinite(total) ? total / values.length : sumOf(values, (value) => value / values.length);
}

/** Each value less the mean. A second pass takes out the rounding of the mean, which a large mean makes felt. */
export function deviations(values: readonly number[]): number[] {
  const centre = mean(values);
  const offsets = values.map((value) => value - centre);
  const drift = mean(offsets);
  for (let index = 0; index < offsets.length; index++) offsets[index] -= drift;
  return offsets;
}

export function dot(left: readonly number[], right: readonly number[]): number {
  const total = new RunningSum();
  for (let index = 0; index < left.length; index++) total.add(left[index] * right[index]);
  return total.value;
}

/** The root of the sum of squares, also where the squares themselves would overflow or vanish. */
export function norm(values: readonly number[]): number {
  const squares = dot(values, values);
  if (squares > 1e-280 && squares < Infinity) return Math.sqrt(squares);
  const largest = values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
  return largest === 0 ? 0 : largest * Math.sqrt(sumOf(values, (value) => (value / largest) ** 2));
}

export function sumOfSquaredDeviations(values: readonly number[]): number {
  const offsets = deviations(values);
  return dot(offsets, offsets);
}

export function sampleVariance(values: readonly number[]): number {
  needAtLeast(2, values);
  return sumOfSquaredDeviations(values) / (values.length - 1);
}

export function populationVariance(values: readonly number[]): number {
  return sumOfSquaredDeviations(values) / values.length;
}

export function sampleStandardDeviation(values: readonly number[]): number {
  needAtLeast(2, values);
  return rootMeanSquare(deviations(values), values.length - 1);
}

export function populationStandardDeviation(values: readonly number[]): number {
  return rootMeanSquare(deviations(values), values.length);
}

/** The root of the sum of squares over `count`. One root of the quotient keeps a whole result whole. */
export function rootMeanSquare(values: readonly number[], count: number): number {
  const square = dot(values, values) / count;
  return square > 1e-280 && square < Infinity ? Math.sqrt(square) : norm(values) / Math.sqrt(count);
}
