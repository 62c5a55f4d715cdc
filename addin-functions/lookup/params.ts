/** What the declarations of this family share. */

import { type Context, grid, type Scalar, toNumber, value } from "../core";
import { snapToInteger } from "../numerics/rounding";

export const KEY = value("searchFor", "The value to find.");
export const ARRAY = grid("array", "A range or array.");

/** For examples. */
export const SAMPLE = [
  [1, 2, 3],
  [4, 5, 6],
];

export function toWhole(cell: Scalar, context: Context): number {
  return Math.trunc(snapToInteger(toNumber(cell, context)));
}
