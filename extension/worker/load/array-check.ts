import { Formula } from "../../../codec";
import type { FormulaField, SheetFiller } from "./sheet-filler";

/** Two fields of a jagged file could otherwise claim billions of cells. */
const LARGEST_ARRAY = 2 ** 23;

/** An array formula must lie within the file's rows and columns, and cover no other formula. */
export function arrayCheck({ formulas, extent }: SheetFiller): (cell: FormulaField) => boolean {
  const keyOf = (column: number, row: number): number => row * extent.columns + column;
  const hasArrays = formulas.some(({ field }) => field instanceof Formula && field.array);
  const others = hasArrays ? formulas.filter(({ field }) => field instanceof Formula) : [];
  const taken = new Set(others.map(({ column, row }) => keyOf(column, row)));
  return ({ column, row, field }) => {
    if (!(field instanceof Formula && field.array)) return true;
    const { rows, columns } = field.array;
    if (row + rows > extent.rows || column + columns > extent.columns || rows * columns > LARGEST_ARRAY) return false;
    const covered = Array.from({ length: rows * columns }, (_, at) =>
      keyOf(column + (at % columns), row + Math.floor(at / columns)),
    );
    if (covered.slice(1).some((key) => taken.has(key))) return false;
    covered.forEach((key) => taken.add(key));
    return true;
  };
}
