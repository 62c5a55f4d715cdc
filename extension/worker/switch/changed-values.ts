import { CELL_FLAGS, type CellData, cellName, rangeAt, type Spreadsheet } from "../uno/calc";
import { itemsOf } from "../uno/office";
import { VOLATILE } from "./suitability";

/** Two ways of calculating may differ in the last digits, which is no change to speak of. */
const TOLERANCE = 1e-12;

/** Notes the results of all formulas, and returns the function that lists the cells whose result has changed since. */
export function watchResults(document: Spreadsheet): () => string[] {
  const areas = itemsOf(document.Sheets).flatMap((sheet) =>
    sheet
      .queryContentCells(CELL_FLAGS.formula)
      .getRangeAddresses()
      .map((address) => {
        const range = rangeAt(sheet, address);
        return { name: sheet.Name, address, range, before: range.getDataArray(), formulas: range.getFormulaArray() };
      }),
  );
  return () =>
    areas.flatMap(({ name, address, range, before, formulas }) =>
      range
        .getDataArray()
        .flatMap((results, y) =>
          results.flatMap((result, x) =>
            isSame(before[y][x], result) || changesByItself(formulas[y][x])
              ? []
              : [`${name}.${cellName(address.StartColumn + x, address.StartRow + y)}`],
          ),
        ),
    );
}

function isSame(before: CellData, after: CellData): boolean {
  if (typeof before !== "number" || typeof after !== "number") return before === after;
  return Math.abs(before - after) <= TOLERANCE * Math.abs(before);
}

function changesByItself(formula: string): boolean {
  return (formula.match(/\w+(?=\()/g) ?? []).some((name) => VOLATILE.has(name.replace(/^GET/, "")));
}
