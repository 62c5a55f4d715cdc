import type { Book } from "./book";
import { agrees, isError } from "./results";

const withErrorsAlike = (result) => (isError(result) && result.error !== "#N/A" ? { error: "any" } : result);

/** Asserts that each call, such as `ROW(B4)`, gives the same with our prefix as without, and returns the results. */
export function expectSameAsCalc(book: Book, calls: readonly string[]) {
  const pairs = calls.map((call) => ({ call, calc: book.evaluate(`=${call}`), ours: book.evaluate(`=BSVX.${call}`) }));
  const differing = pairs.filter(
    ({ calc, ours }) => !agrees(withErrorsAlike(ours), withErrorsAlike(calc), { abs: 1e-12 }),
  );
  expect(differing.map((pair) => JSON.stringify(pair))).toEqual([]);
  return pairs.map(({ ours }) => ours);
}
