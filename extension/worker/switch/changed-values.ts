import { type CellData, cellName, formulaAreasOf, rangeAt, type Spreadsheet } from "../uno/calc";
import { itemsOf } from "../uno/office";
import { releasing } from "../uno/release";
import { VOLATILE } from "./suitability";

/** Two ways of calculating may differ in the last digits, which is no change to speak of. */
const TOLERANCE = 1e-12;

/** Notes the results of all formulas, and returns the function that lists the cells whose result has changed since. */
export function watchResults(document: Spreadsheet): () => string[] {
  const areas = itemsOf(document.Sheets).flatMap((sheet) => {
    const { Name: name } = sheet;
    return Array.from(releasing(formulaAreasOf(sheet), sheet), (address) => {
      const range = rangeAt(sheet, address);
      return { sheet, name, address, before: range.getDataArray(), formulas: range.getFormulaArray() };
    });
  });
  const changedIn = ({ sheet, name, address, before, formulas }: (typeof areas)[number]): string[] =>
    rangeAt(sheet, address)
      .getDataArray()
      .flatMap((results, y) =>
        results.flatMap((result, x) =>
          isSame(before[y][x], result) || changesByItself(formulas[y][x])
            ? []
            : [`${name}.${cellName(address.StartColumn + x, address.StartRow + y)}`],
        ),
      );
  return () => Array.from(releasing(areas, document), changedIn).flat();
}

function isSame(before: CellData, after: CellData): boolean {
  if (typeof before !== "number" || typeof after !== "number") return before === after;
  return Math.abs(before - after) <= TOLERANCE * Math.abs(before);
}

function changesByItself(formula: string): boolean {
  return (formula.match(/\w+(?=\()/g) ?? []).some((name) => VOLATILE.has(name.replace(/^GET/, "")));
}
