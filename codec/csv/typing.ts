import { ErrorValue, type Value } from "../values";
import { parseMoment } from "./dates";
import { dependsOnMark, parseNumber } from "./numbers";
import type { DateOrder, DecimalMark } from "./options";

/** What the other fields of a column say about how to read one. */
export interface Column {
  /** Among "codes" nothing is a number. Among "words", `12E3` and `True` are words too. */
  readonly content: "values" | "words" | "codes";
  readonly decimal: DecimalMark;
  /** The numbers such as 1,234 that stay text, because nothing tells which mark is the decimal one. */
  readonly doubtfulMarks: readonly DecimalMark[];
  readonly dateOrder?: DateOrder;
}

/** No longer field is given a type. */
export const MAX_TYPED_BYTES = 64;
export const BARE_EXPONENT = /^\d+e\d+$/i;
const ERROR_CODES = new Set(["#N/A", "#DIV/0!", "#VALUE!", "#REF!", "#NAME?", "#NUM!", "#NULL!"]);

/** The value that a field surely stands for, or undefined if it is to stay text. */
export function typeField(field: string, column: Column): Value | undefined {
  if (field.length > MAX_TYPED_BYTES) return undefined;
  const text = withoutPadding(field);
  if (text === "TRUE" || text === "FALSE") return text === "TRUE";
  if (column.content === "values" && /^([Tt]rue|[Ff]alse)$/.test(text)) return text.length === "true".length;
  if (ERROR_CODES.has(text)) return new ErrorValue(text);
  return (
    (mayBeNumber(text, column) ? parseNumber(text, column.decimal) : undefined) ?? parseMoment(text, column.dateOrder)
  );
}

export function withoutPadding(field: string): string {
  return field.replace(/^ +| +$/g, "");
}

export function isDoubtfulNumber(text: string, { doubtfulMarks }: Column): boolean {
  return dependsOnMark(text) && doubtfulMarks.some((mark) => text.includes(mark));
}

function mayBeNumber(text: string, column: Column): boolean {
  if (column.content === "codes" || isDoubtfulNumber(text, column)) return false;
  return column.content === "values" || !BARE_EXPONENT.test(text);
}
