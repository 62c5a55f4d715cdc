import type { Locale } from "./locale";

/** A number as Calc writes it when it is joined to text. */
export function numberToText(value: number, locale: Locale): string {
  return String(+value.toPrecision(15)).toUpperCase().replace(".", locale.decimalSeparator);
}
