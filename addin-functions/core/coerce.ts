/** The one path from a cell's value to what a function calculates with. An error value ends the function. */

import { truncateAsShown } from "../numerics/rounding";
import type { Context } from "./context";
import { fail, FormulaError } from "./errors";
import { numberToText } from "./number-text";
import { parseNumber } from "./parse-number";
import type { Scalar, Value } from "./values";

export function toValue(cell: Scalar): Value {
  if (cell instanceof FormulaError) throw cell;
  return cell;
}

export function toNumber(cell: Scalar, context: Context): number {
  if (typeof cell === "number") return cell;
  if (typeof cell !== "string") return toValue(cell) ? 1 : 0;
  return parseNumber(cell, context) ?? fail("#VALUE!", `"${cell}" is not a number.`);
}

/** A number with its fraction cut off. */
export function toInteger(cell: Scalar, context: Context): number {
  // Adding zero turns the -0 that is left of -0.5 into 0.
  return truncateAsShown(toNumber(cell, context)) + 0;
}

export function toLogical(cell: Scalar, context: Context): boolean {
  return toNumber(cell, context) !== 0;
}

export function toText(cell: Scalar, context: Context): string {
  if (typeof cell === "string") return cell;
  return cell === null ? "" : numberToText(toNumber(cell, context), context.locale);
}

/** A cell of a range, as statistics see it: logical values are numbers, while text and empty cells have none. */
export function numberIn(cell: Scalar): number | undefined {
  if (typeof cell === "number") return cell;
  const value = toValue(cell);
  return typeof value === "boolean" ? +value : undefined;
}
