import { BsvxError } from "../errors";
import { Quoting, Splitter } from "./splitter";

/** How much of a file's start, as UTF-8, the guesses are made from. */
export const SAMPLE_BYTES = 128 * 1024;
export const MAX_GUESSED_ROWS = 100;

/** With equal evidence the earlier wins, as the less likely to be part of a value. */
export const SEPARATOR_NAMES: Readonly<Record<string, string>> = {
  "\t": "tabs",
  ";": "semicolons",
  "|": "pipes",
  ",": "commas",
};

/** What an unquoted field would not hold if the right separator were used. Commas of prose and numbers are fine. */
const LEFTOVER = /[\t;|"]|,(?![ \d])|(?<!\d),\d/;
const OPENS_QUOTED_FIELD = /[\t;|,]"/;

/** Excel's first line that names the separator. Saved again by a spreadsheet, it has empty fields after it. */
export function readSeparatorLine(sample: Uint8Array): { separator: string; size: number } | undefined {
  const start = String.fromCharCode(...sample.subarray(0, 1024));
  const match = /^sep=([^"\r\n\w\x80-\xff])\1*(?:\r\n?|\n|$)/i.exec(start);
  return match ? { separator: match[1], size: match[0].length } : undefined;
}

export function guessSeparator(sample: Uint8Array, isWhole: boolean, hasQuotes: boolean): string {
  const scores = Object.keys(SEPARATOR_NAMES).map((separator) => {
    const splitter = new Splitter(separator.charCodeAt(0), hasQuotes);
    splitter.load(sample, isWhole);
    return { separator, score: score(splitter, separator === ",") };
  });
  const best = scores.reduce((leader, next) => (next.score > leader.score ? next : leader));
  return best.score > 0 ? best.separator : ",";
}

/** The most frequent of some numbers; of equals, the largest. */
export function commonest(numbers: readonly number[]): number {
  const counts = new Map<number, number>();
  for (const number of numbers) counts.set(number, (counts.get(number) ?? 0) + 1);
  return [...counts].sort(([a, countOfA], [b, countOfB]) => countOfB - countOfA || b - a).at(0)?.[0] ?? 0;
}

/** How a separator cuts the rows, as far as the first place where quotes show it to be wrong. */
function tryOut(splitter: Splitter): { widths: number[]; untidy: number; isBroken: boolean } {
  const trial = { widths: [] as number[], untidy: 0, isBroken: true };
  try {
    while (trial.widths.length < MAX_GUESSED_ROWS && splitter.next()) {
      const unquoted = splitter.texts().filter((_, field) => splitter.quoting[field] === Quoting.None);
      if (unquoted.some((text) => OPENS_QUOTED_FIELD.test(text))) return trial;
      if (splitter.count > 0) trial.widths.push(splitter.count);
      trial.untidy += unquoted.filter((text) => LEFTOVER.test(text)).length;
    }
  } catch (error) {
    if (error instanceof BsvxError) return trial;
    throw error;
  }
  return { ...trial, isBroken: false };
}

/** A good separator splits most rows, into equally many fields, and leaves no other separators in them. */
function score(splitter: Splitter, isDefault: boolean): number {
  const { widths, untidy, isBroken } = tryOut(splitter);
  const split = widths.filter((width) => width > 1);
  const titles = widths.findIndex((width) => width > 1);
  // Rows above the table say little, unless the table is a single row.
  const rows = split.length > 1 ? widths.length - 0.75 * titles : widths.length;
  if (split.length === 0 || (!isDefault && 2 * split.length <= rows)) return 0;
  const usual = commonest(split);
  const regular = split.filter((width) => width === usual).length;
  const tidiness = 1 - untidy / widths.reduce((sum, width) => sum + width);
  return ((split.length + regular) / rows + tidiness / 2) * (isBroken ? 0.75 : 1);
}
