/** Patterns such as `0.00`, `+0,#`, `#,0.0` and `0.0E+00`. After the decimal mark, `#` is as many digits as needed. */

const GROUP_MARK = "[.,' \u2019\u00a0\u202f]";
const PATTERN = new RegExp(`^(\\+?)(\u2212?)(?:#(${GROUP_MARK}))?(0?)(?:([.,])(0{0,60}|#))?(?:([eE])(\\+?)(0+))?$`);
/** 1,234 can be read in two ways. */
const READINGS = [`()(\\d*)`, `\\d+(${GROUP_MARK})(\\d{3})(?:\\3\\d{3})*`].map(
  (whole) => new RegExp(`^(?:(\\+)|(\u2212)|-)?${whole}(?:([.,])(\\d*))?(?:([eE])([-+]?)(\\d+))?$`),
);

/** The patterns that the text may follow. */
export function numberPatterns(text: string): string[] {
  return READINGS.flatMap((reading) => {
    const match = reading.exec(text);
    if (!match) return [];
    const [, plus = "", minus = "", group, whole, point = "", fraction = "", letter, sign, exponent] = match;
    const start = plus + minus + (group && `#${group}`) + (whole && "0") + point;
    const fixed = start + "0".repeat(fraction.length);
    if (!letter) return [`${start}#`, fixed];
    return [sign && "+", ""].map((shownPlus) => fixed + letter + shownPlus + "0".repeat(exponent.length));
  });
}

export function spellNumber(value: number, pattern: string): string | undefined {
  const match = PATTERN.exec(pattern);
  if (!match) return undefined;
  const [, plus, minus, group, zero, point = "", decimals = "", letter, exponentPlus, exponentDigits] = match;
  const size = Math.abs(value);
  const count = decimals.length;
  const digits = decimals === "#" ? String(size) : letter ? size.toExponential(count) : size.toFixed(count);
  const [mantissa, exponent] = digits.split("e");
  if (+digits !== size || Boolean(exponent) !== Boolean(letter)) return undefined;

  const [whole, fraction = ""] = mantissa.split(".");
  let text = value < 0 || Object.is(value, -0) ? minus || "-" : plus;
  if (zero || whole !== "0" || !fraction) text += group ? whole.replace(/\B(?=(?:\d{3})+$)/g, group) : whole;
  if (fraction || decimals !== "#") text += point + fraction;
  if (!letter) return text;
  return text + letter + (+exponent < 0 ? "-" : exponentPlus) + exponent.slice(1).padStart(exponentDigits.length, "0");
}

/** The number format, in US English, that shows a number with the pattern's digits. */
export function numberFormatOf(pattern: string): string {
  const [, , , group, , , decimals, letter, , exponent] = PATTERN.exec(pattern) ?? [];
  if (decimals === "#") return "General";
  return (group ? "#,##0" : "0") + (decimals ? `.${decimals}` : "") + (letter ? `E+${exponent}` : "");
}
