/**
 * Compares BSVX functions with Calc's own, in cells, on seeded inputs. One test a function:
 *
 *     compareWithCalc({
 *       ROUND: (random) => [random.number(-99, 99), random.maybe(random.int(-2, 4))],
 *       "MODE.MULT": { args: (random) => [random.column(9, () => random.int(1, 4))], size: [5, 2] },
 *     });
 *
 * A 2-D array becomes a cell range. Undefined leaves an argument out. Any error matches any other but #N/A and #NAME?.
 */

import { calculate } from "./calls";
import { type OfficeOptions, useOffice } from "./office";
import { Random } from "./random";
import { agrees, isError } from "./results";

type Inputs = (random: Random) => unknown[];

interface Comparison {
  args: Inputs;
  count?: number;
  /** Relative and absolute tolerance. */
  tol?: number;
  abs?: number;
  /** For an array result: a range that holds it with room to spare. Calc pads both results alike. */
  size?: [rows: number, columns: number];
  /** Passes over the inputs on which Calc is known to be wrong. A comment should say why it is. */
  unless?: (args: unknown[], calcResult: unknown) => boolean;
  /** Applied to both results before they are compared. */
  normalize?: (result: unknown) => unknown;
}

interface Options extends OfficeOptions {
  /** Properties of the document, such as `{ RegularExpressions: true }`. */
  document?: Record<string, unknown>;
}

function withErrorsAlike(result) {
  if (Array.isArray(result)) return result.map(withErrorsAlike);
  return isError(result) && !["#N/A", "#NAME?"].includes(result.error) ? { error: "any" } : result;
}

const withoutTrailingGaps = (args) => args.slice(0, args.findLastIndex((arg) => arg !== undefined) + 1);

export function compareWithCalc(comparisons: Record<string, Inputs | Comparison>, options: Options = {}) {
  const calc = useOffice(options);
  test.each(Object.keys(comparisons))("%s agrees with Calc's own", (name) => {
    const given = comparisons[name];
    const comparison: Comparison = typeof given === "function" ? { args: given } : given;
    const { count = 30, tol = 1e-9, abs = 1e-12, size, unless, normalize = (result) => result } = comparison;
    const random = new Random(name);
    const inputs = Array.from({ length: count }, () => withoutTrailingGaps(comparison.args(random)));

    const book = calc.newBook();
    Object.assign(book.document, { Wildcards: true, MatchWholeCell: true, ...options.document });
    const calls = [name, `BSVX.${name}`].flatMap((name) => inputs.map((args) => ({ name, args, size })));
    const results = calculate(book, calls);
    const pairs = inputs
      .map((args, index) => ({ args, calc: results[index], ours: results[count + index] }))
      .filter(({ args, calc }) => !unless?.(args, calc));

    const comparable = (result) => withErrorsAlike(normalize(result));
    const differing = pairs.filter(({ calc, ours }) => !agrees(comparable(ours), comparable(calc), { tol, abs }));
    expect(differing.slice(0, 5).map((pair) => JSON.stringify(pair))).toEqual([]);
    // Two errors agree too easily to show anything.
    expect(pairs.filter(({ calc }) => !isError(size ? calc[0][0] : calc)).length).toBeGreaterThanOrEqual(count / 3);
  });
  return calc;
}

/** The same comparison for several functions, whose names are separated by spaces. */
export function each(names: string, comparison: Inputs | Comparison) {
  return Object.fromEntries(names.split(" ").map((name) => [name, comparison]));
}
