import {
  type ArrayParam,
  fail,
  type Limits,
  list,
  number,
  refine,
  type ScalarParam,
  text as anyText,
  toText,
} from "../core";
import { limitCheck } from "../core/limits";
import { snapToInteger } from "../numerics/rounding";

/** Text for which an empty cell is empty text, in a cell too. */
export function text<Name extends string>(name: Name, description: string): ScalarParam<Name, string> {
  return { ...anyText(name, description), asText: true };
}

/** The cells of a range as text, row by row. */
export function texts<Name extends string>(name: Name, description: string): ArrayParam<Name, string[]> {
  return { ...list(name, description, toText), asText: true };
}

/** Calc's text functions round down, so that -0.5 is refused as a count rather than taken for 0. */
export function floored<Name extends string>(
  name: Name,
  description: string,
  limits: Limits = {},
): ScalarParam<Name, number> {
  const check = limitCheck(name, limits);
  return refine(number(name, description), (value) => check(Math.floor(snapToInteger(value))));
}

export function count<Name extends string>(name: Name, description: string): ScalarParam<Name, number> {
  return floored(name, description, { atLeast: 0 });
}

export function position<Name extends string>(name: Name, description: string): ScalarParam<Name, number> {
  return floored(name, description, { atLeast: 1 });
}

/** Far more than a cell can usefully hold, and little enough to make and to send in a moment. */
const LONGEST_TEXT = 10_000_000;

/** Refuses a result of this length before it is made. */
export function demandRoom(length: number): void {
  if (length > LONGEST_TEXT) fail("#VALUE!", "The result would be longer than ten million characters.");
}
