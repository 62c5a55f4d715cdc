import * as f from "../../addin-functions";
import { expectResult } from "../support/results";

const broken = new f.FormulaError("#DIV/0!");

test("an error counts only in the value that is chosen", () => {
  expect([f.IF(true, 1, broken), f.IFS(true, 1, broken, 2), f.SWITCH(1, 1, "one", broken)]).toEqual([1, 1, "one"]);
  expect([f.IF(false, 1, broken), f.IF(broken, 1, 2), f.AND(false, broken)]).toEqual([broken, broken, broken]);
  expect(f.IF([true, broken], 1, 2)).toEqual([[1, broken]]);
});

test("the error functions work cell by cell", () => {
  const cells = [1, broken, f.NA()];
  expectResult(f.IFERROR(cells, 0), [[1, 0, 0]]);
  expectResult(f.IFNA(cells, 0), [[1, { error: "#DIV/0!" }, 0]]);
  expectResult([f.ISERROR(cells), f.ISERR(cells), f.ISNA(cells)], [[[0, 1, 1]], [[0, 1, 0]], [[0, 0, 1]]]);
  expectResult(f.ERROR_TYPE(cells), [[{ error: "#N/A" }, 2, 7]]);
});

test("the library tells an empty cell from zero", () => {
  expect([f.ISNUMBER(null), f.ISNONTEXT(null), f.AND(null, true), f.TYPE(null)]).toEqual([false, true, true, 1]);
  expectResult(f.OR(null, "text"), { error: "#VALUE!" });
});
