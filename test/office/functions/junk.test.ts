import { ADD_IN_CATALOG } from "../../../addin-functions/catalog";
import { calculate } from "../../support/calls";
import { withMuchJunk } from "../../support/junk";
import { useOffice } from "../../support/office";
import { isError } from "../../support/results";

const calc = useOffice();

test("every function answers junk in a cell, and none of it troubles the worker", () => {
  const calls = ADD_IN_CATALOG.flatMap(({ name, declaration }) =>
    withMuchJunk(declaration, 10).map((args) => ({ name: `BSVX.${name}`, args })),
  );
  const book = calc.newBook();
  const results = calculate(book, calls);
  expect(calls.filter((_, index) => results[index].error === "#NAME?")).toEqual([]);
  expect(results.filter((result) => !isError(result)).length).toBeGreaterThan(calls.length / 3);
  expect(calc.messages()).toBe("");
  expect(book.evaluate("=BSVX.SUM(1;2)")).toBe(3);
});
