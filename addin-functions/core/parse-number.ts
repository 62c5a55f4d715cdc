import { parseIsoDateTime } from "../calendar/iso";
import type { Context } from "./context";

const PLAIN_NUMBER = /^[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?$/i;

/** The number that text means when it is typed into a cell; for a date, its serial number in this document. */
export function parseNumber(text: string, context: Context): number | undefined {
  const trimmed = text.trim();
  const day = parseIsoDateTime(trimmed);
  if (day !== undefined) return day - context.nullDate;
  const plain = trimmed.replace(context.locale.decimalSeparator, ".");
  return PLAIN_NUMBER.test(plain) && Number.isFinite(+plain) ? +plain : undefined;
}
