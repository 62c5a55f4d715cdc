/**
 * Patterns for the ways in which text files spell values: `0.00`, `DD/MM/YYYY`, `true`, with `_` for each space around.
 * A cell's style names the pattern, so the cell itself can hold a real number.
 */

import { CalendarDate, DateTime, Time, type Value } from "../../../codec";
import { momentPatterns, spellMoment } from "./moment-spelling";
import { numberPatterns, spellNumber } from "./number-spelling";

const LOGICAL_PATTERNS: ReadonlyMap<string, readonly string[]> = new Map([
  ["TRUE", ["FALSE", "TRUE"]],
  ["True", ["False", "True"]],
  ["true", ["false", "true"]],
]);
const LONGEST_SPELLING = 64;

export type Moment = CalendarDate | DateTime | Time;

export function isMoment(value: Value): value is Moment {
  return value instanceof CalendarDate || value instanceof DateTime || value instanceof Time;
}

export function withoutPadding(pattern: string): string {
  return pattern.replaceAll("_", "");
}

/** What a pattern spells. */
export function subjectOf(pattern: string): "number" | "logical" | Moment["kind"] {
  if (LOGICAL_PATTERNS.has(withoutPadding(pattern))) return "logical";
  if (pattern.includes("m")) return pattern.includes("D") ? "datetime" : "time";
  return pattern.includes("D") ? "date" : "number";
}

/** The value in this spelling. Undefined if that would not show all of it. */
export function spell(value: Value, pattern: string): string | undefined {
  if (pattern.includes("_")) {
    const text = spell(value, withoutPadding(pattern));
    return text && pattern.replace(/[^_]+/, text).replaceAll("_", " ");
  }
  if (typeof value === "number") return spellNumber(value, pattern);
  if (typeof value === "boolean") return LOGICAL_PATTERNS.get(pattern)?.[+value];
  return isMoment(value) && value.kind === subjectOf(pattern) ? spellMoment(value.days, pattern) : undefined;
}

/** A pattern that spells the value so, if there is one. */
export function patternOf(value: Value, text: string): string | undefined {
  if (text.length > LONGEST_SPELLING) return undefined;
  const [, before, core, after] = /^( *)(.*?)( *)$/s.exec(text) ?? [];
  return candidatesFor(value, core)
    .map((pattern) => "_".repeat(before.length) + pattern + "_".repeat(after.length))
    .find((pattern) => spell(value, pattern) === text);
}

function candidatesFor(value: Value, text: string): string[] {
  if (typeof value === "number") return numberPatterns(text);
  return isMoment(value) ? momentPatterns(text, value.kind) : [...LOGICAL_PATTERNS.keys()];
}
