import { ADD_IN_CATALOG } from "../../addin-functions/catalog";
import { calculate } from "../support/calls";
import { useOffice } from "../support/office";
import { agrees } from "../support/results";

const calc = useOffice();

test("every example of the reference gives its result in a cell", () => {
  const examples = ADD_IN_CATALOG.flatMap(({ name, declaration }) =>
    declaration.examples.map(({ args, result }) => ({
      name: `BSVX.${name}`,
      args,
      size: Array.isArray(result) ? ([result.length, result[0].length] as const) : undefined,
      result,
    })),
  );
  const results = calculate(calc.newBook(), examples);
  const misses = examples
    .map((example, index) => ({ ...example, got: results[index] }))
    .filter(({ got, result }) => !agrees(got, result));
  expect(misses.map((miss) => JSON.stringify(miss))).toEqual([]);
});
