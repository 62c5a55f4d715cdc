import * as library from "../../addin-functions";
import { CATALOG } from "../../addin-functions/catalog";
import { expectResult, isError } from "../support/results";

const frozen = (arg) => (Array.isArray(arg) ? Object.freeze(arg.map(frozen)) : arg);

test.each(CATALOG)(
  "$name gives what its examples say, and leaves its arguments as they are",
  ({ method, declaration }) => {
    for (const { args, result } of declaration.examples) {
      const values = args.map((arg) => (isError(arg) ? new library.FormulaError(arg.error) : frozen(arg)));
      expectResult(library[method](...values), result);
    }
  },
);
