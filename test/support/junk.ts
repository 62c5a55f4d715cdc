/** Calls that nobody means: an example with some of its arguments replaced by extreme or senseless ones. */

import type { Declaration } from "../../addin-functions/core/declaration";
import { Signature } from "../../addin-functions/core/signature";
import { Random } from "./random";

const SIZES = [5e-324, 1e-15, 0.5, 1 - 2 ** -53, 1, 2 ** 31, 2 ** 53, 1e100, 1.7e308];
const NUMBERS = [0, ...SIZES, ...SIZES.map((size) => -size)];
const TEXTS = ["", " ", "abc", "(((", "[", "\\", "<a>", "1e999", "1e308+1e308i", "9".repeat(400), "a*".repeat(500)];
const RANGES = [
  [[null]],
  [[0, 0, 0]],
  [[1e308], [-1e308], [1e308]],
  [[1e-300], [1], [1e300]],
  [
    ["a", null],
    [true, 1e308],
  ],
];

export const JUNK = [...NUMBERS, ...TEXTS, ...RANGES, true, undefined, { error: "#REF!" }];

/** The arguments of the first example, with a place for each optional one. */
function fullExample({ params, examples: [{ args }] }: Declaration) {
  return new Signature(params).paramsFor(args.length).map((_, index) => args[index]);
}

/** Each piece of junk in each place. */
export function withOneJunk(declaration: Declaration, junk: readonly unknown[]) {
  const args: unknown[] = fullExample(declaration);
  return args.flatMap((_, index) => junk.map((piece) => args.with(index, piece)));
}

/** Junk in about half of the places at once. Most of it is numbers, which get furthest. */
export function withMuchJunk(declaration: Declaration, count: number) {
  const random = new Random(declaration.name);
  const args = fullExample(declaration);
  const piece = () => random.pick(...random.pick(NUMBERS, NUMBERS, JUNK));
  return Array.from({ length: count }, () => args.map((arg) => (random.bool() ? arg : piece())));
}
