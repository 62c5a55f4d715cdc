/** Text to number, as Calc reads what is typed into a cell. `parse-date-time` reads the dates and times. */

import type { Context } from "./context";
import { anyOf, type Locale, perLocale } from "./locale";
import { parseDateTime, tidyEntry } from "./parse-date-time";

const WHOLE_NUMBER = /^-?\d{1,15}$/;
const FRACTION = /^(\d+) (\d+) ?\/ ?(\d+)$/;
/** What may surround a number `n`, the currency symbol aside. */
const LAYOUT = /^(?:[-+]?n%?|n[-+]%?|\(n\)%?|\(n%\))$/;

const syntaxOf = perLocale(({ decimalSeparator, groupSeparator, groupSize, currencySymbol }) => {
  const point = anyOf(decimalSeparator);
  const group = anyOf(groupSeparator === decimalSeparator ? "" : groupSeparator.replace(/\s/, " "));
  const whole = `\\d+(?:(?:${group}\\d{${groupSize}})*${group}\\d{3})?`;
  const currency = anyOf(currencySymbol);
  return {
    decimal: new RegExp(`^(?=${point}?\\d)(${whole})?(?:${point}(\\d*))?(?: ?e ?([-+]?\\d+))?$`, "i"),
    surrounded: new RegExp(`^([-+( ]*)(${currency})?([-+( ]*)(.+?)([-+)% ]*)(${currency})?([-+) ]*)$`, "i"),
  };
});

/** The number that text means when it is typed into a cell; for a date, its serial number in this document. */
export function parseNumber(text: string, context: Context): number | undefined {
  if (WHOLE_NUMBER.test(text)) return +text + 0;
  const { locale } = context;
  const entry = tidyEntry(text);
  if (!/\d/.test(entry)) return parseLogical(entry, locale);
  const amount = parseAmount(entry, locale);
  if (amount !== undefined) return Number.isFinite(amount) ? amount : undefined;
  const moment = parseDateTime(entry, locale);
  return moment && (moment.day === undefined ? 0 : moment.day - context.nullDate) + (moment.time ?? 0);
}

function parseLogical(entry: string, { logicalNames }: Locale): number | undefined {
  const index = logicalNames.findIndex((name) => name.toUpperCase() === entry.toUpperCase());
  return index < 0 ? undefined : index;
}

/** A number with its sign or brackets, and a percent sign or a currency symbol. */
function parseAmount(entry: string, locale: Locale): number | undefined {
  const match = syntaxOf(locale).surrounded.exec(entry);
  if (!match) return undefined;
  const [, first, symbolBefore, before, digits, after, symbolAfter, last] = match;
  const layout = `${first}${before}n${after}${last}`.replaceAll(" ", "");
  const percent = layout.includes("%");
  if (!LAYOUT.test(layout) || [percent, symbolBefore, symbolAfter].filter(Boolean).length > 1) return undefined;
  const magnitude = parseMagnitude(digits, percent ? -2 : 0, locale);
  return magnitude && /[-(]/.test(layout) ? -magnitude : magnitude;
}

/** The power of ten goes into the text, so that 1.1% is the number nearest to 0.011. */
function parseMagnitude(digits: string, powerOfTen: number, locale: Locale): number | undefined {
  const decimal = syntaxOf(locale).decimal.exec(digits);
  if (decimal) {
    const [, whole = "", decimals = "", exponent = "0"] = decimal;
    return +`${whole.replace(/\D/g, "")}.${decimals}e${+exponent + powerOfTen}`;
  }
  const fraction = FRACTION.exec(digits);
  return fraction && powerOfTen === 0 ? +fraction[1] + +fraction[2] / +fraction[3] : undefined;
}
