import { FormulaError, type Grid, isGrid, type Result, type Scalar } from "../../../addin-functions/core";
import type { CellData } from "../uno/calc";
import { errorNumberOf } from "../uno/error-codes";
import { ErrorNumber } from "../wire/values";

const ILLEGAL_ARGUMENT = 502;

/** Calc hands over an empty cell of a range as empty text. The rows are changed in place. */
export function fromCalcArray(rows: CellData[][]): Grid {
  for (const row of rows) {
    for (let column = 0; column < row.length; column++) if (row[column] === "") row[column] = null;
  }
  return rows;
}

/** Every result is an array to Calc, where one of a single cell acts as a value. */
export function toCalcArray(result: Result): unknown[][] {
  return isGrid(result) ? result.map((row) => row.map(toCalcValue)) : [[toCalcValue(result)]];
}

function toCalcValue(cell: Scalar): unknown {
  if (typeof cell === "boolean") return +cell;
  return cell instanceof FormulaError ? new ErrorNumber(errorNumberOf(cell.code) ?? ILLEGAL_ARGUMENT) : cell;
}
