import { ADD_IN_CATALOG } from "../../../addin-functions/catalog";
import { typedExample } from "../../../scripts/reference/examples";
import { useOffice } from "../../support/office";
import { agrees } from "../../support/results";

const calc = useOffice();

/** Calc has its own spelling for the API, and only that can be entered as an array formula. */
function enter(book, formula, result) {
  if (!Array.isArray(result)) return book.evaluate(formula);
  book.range("Z1").FormulaLocal = formula;
  return book.evaluateArray(book.range("Z1").Formula, result.length, result[0].length);
}

test("every example gives its result when it is typed as the reference prints it", () => {
  const book = calc.newBook();
  const misses = [];
  for (const { declaration } of ADD_IN_CATALOG) {
    for (const example of declaration.examples) {
      const { formula, ranges } = typedExample(declaration, example);
      for (const { address, cells } of ranges) book.set(address, cells);
      const got = enter(book, formula, example.result);
      if (!agrees(got, example.result)) misses.push(`${formula} is ${JSON.stringify(got)}`);
    }
  }
  expect(misses).toEqual([]);
});
