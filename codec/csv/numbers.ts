import type { DecimalMark } from "./options";

/** Thousands may be set apart by the other mark, an apostrophe or a kind of space. */
function numberPattern(mark: DecimalMark): RegExp {
  const grouped = `[1-9]\\d{0,2}([${mark === "." ? "," : "."}' \u2019\u00a0\u202f])\\d{3}(?:\\3\\d{3})*`;
  return new RegExp(`^([-+\u2212]?)(0|[1-9]\\d*|${grouped}|)(?:[${mark}](\\d+))?(?:[eE]([-+]?\\d{1,3}))?$`);
}

const PATTERNS = { ".": numberPattern("."), ",": numberPattern(",") };
const IP_ADDRESS = /^\d+(\.\d+){3}$/;
/** With more digits than this after a plus, it may be a telephone number. */
const MAX_DIGITS_AFTER_PLUS = 6;

/** The number that some text spells, if it surely is one and a double or a 64-bit integer keeps all its digits. */
export function parseNumber(text: string, mark: DecimalMark): number | bigint | undefined {
  const match = PATTERNS[mark].exec(text);
  if (!match) return undefined;
  const [, sign, grouped, groupMark = "", fraction = "", exponent = ""] = match;
  const whole = groupMark ? grouped.replaceAll(groupMark, "") : grouped;
  const digits = whole + fraction;
  if (digits === "") return undefined;
  if (sign === "+" && !exponent && (!fraction || digits.length > MAX_DIGITS_AFTER_PLUS)) return undefined;
  if (groupMark && !fraction && (groupMark === " " || IP_ADDRESS.test(text))) return undefined;

  const minus = sign === "" || sign === "+" ? "" : "-";
  const value = Number(`${minus}${whole}.${fraction}e${exponent || 0}`);
  if (!fraction && !exponent && !Number.isSafeInteger(value)) {
    const integer = digits.length <= 19 ? BigInt(minus + digits) : undefined;
    return integer !== undefined && BigInt.asIntN(64, integer) === integer ? integer : undefined;
  }
  return Number.isFinite(value) && significant(digits) === significant(value.toExponential().replace(/e.*|\D/g, ""))
    ? value
    : undefined;
}

function significant(digits: string): string {
  let end = digits.length;
  while (digits[end - 1] === "0") end--;
  return digits.slice(0, end).replace(/^0+/, "");
}

/** Whether text is one number with a decimal point and another with a decimal comma: 1,234 or 1.234. */
export function dependsOnMark(text: string): boolean {
  return /^[-\u2212]?[1-9]\d{0,2}[.,]\d{3}$/.test(text);
}

/** The decimal mark that a field gives away, if it does. */
export function markShownBy(text: string): DecimalMark | undefined {
  if (!/[.,]\d/.test(text)) return undefined;
  if (/^-?(0|[1-9]\d*)\.(\d\d?|\d{4,})$/.test(text)) return ".";
  const withPoint = parseNumber(text, ".") !== undefined;
  const withComma = parseNumber(text, ",") !== undefined;
  if (withPoint === withComma) return undefined;
  return withPoint ? "." : ",";
}

const DRESSED =
  /^-?\p{Sc} ?-?\d[\d.,]*$|^-?\d[\d.,]*\s?[%\p{Sc}-]$|^\(\d[\d.,]*\)$|^[-\uff0d]?[\uff10-\uff19][\uff0c\uff0e\uff10-\uff19]*$/u;

/** Whether text is a number with more to it: $5, 12%, (3.50), 7- or full-width digits. */
export function isDressedNumber(text: string): boolean {
  return DRESSED.test(text);
}
