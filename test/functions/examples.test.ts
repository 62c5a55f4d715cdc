import * as library from "../../addin-functions";
import { CATALOG } from "../../addin-functions/catalog";
import { expectResult, isError } from "../support/results";

test.each(CATALOG)("$name gives what its examples say", ({ method, declaration }) => {
  for (const { args, result } of declaration.examples) {
    const values = args.map((arg) => (isError(arg) ? new library.FormulaError(arg.error) : arg));
    expectResult(library[method](...values), result);
  }
});
