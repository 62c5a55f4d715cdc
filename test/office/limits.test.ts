/** The limits of docs/add-in-limits.md are Calc's. If a later Calc lifts one, that page can say less. */

import { useOffice } from "../support/office";

const calc = useOffice();

test.each([
  ["=BSVX.ISNUMBER(TRUE())", 1],
  ["=BSVX.COUNT(A1)", 1],
  ["=BSVX.COUNT(A1:A2)", 0],
  ["=BSVX.ISBLANK(A1)", 1],
  ["=BSVX.COUNTA(A1:A2)", 0],
  ['=BSVX.SUM("seven";1)', 1],
  ["=BSVX.IF(1;2;1/0)", { error: "#DIV/0!" }],
  ["=BSVX.SUM(A3:A4)", { error: "Err:504" }],
  ["=BSVX.AGGREGATE(9;6;A3:A4)", 5],
  ["=BSVX.AVERAGE(1;5;)", 3],
  ['=BSVX.SUBSTITUTE("a-b";"-";)', { error: "Err:502" }],
  ["=BSVX.ISBLANK(1)", { error: "Err:504" }],
])("%s", (formula, result) => {
  const book = calc.newBook();
  book.set("A1", [[null], ['=""'], ["=1/0"], [5]]);
  expect(book.evaluate(formula)).toEqual(result);
});
