import { FormulaError } from "./errors";
import type { Result, Scalar } from "./values";

const NOT_FINITE = new FormulaError("#NUM!", "An argument is not a finite number.");

/** What a program passed, as a sheet would have it. What no sheet can hold is the program's mistake, so it throws. */
export function fromCaller(input: unknown): Result | undefined {
  if (input === undefined) return undefined;
  if (!Array.isArray(input)) return toScalar(input);
  const rows: unknown[] = Array.isArray(input[0]) ? input : [input];
  const width = (rows[0] as unknown[]).length;
  // No function changes its arguments, so rows that need no mending need no copy.
  if (width > 0 && areRowsOfCells(rows, width)) return rows;
  return Array.from(rows, (row) => {
    if (!Array.isArray(row) || row.length !== width) throw new TypeError("The rows of an array must be equally long.");
    if (width === 0) return [null];
    const cells = new Array<Scalar>(width);
    for (let column = 0; column < width; column++) cells[column] = toScalar(row[column] ?? null);
    return cells;
  });
}

function areRowsOfCells(rows: unknown[], width: number): rows is Scalar[][] {
  for (const row of rows) {
    if (!Array.isArray(row) || row.length !== width) return false;
    for (let column = 0; column < width; column++) {
      const cell: unknown = row[column];
      if (cell === undefined || toScalar(cell) !== cell) return false;
    }
  }
  return true;
}

function toScalar(input: unknown): Scalar {
  if (typeof input === "number") return Number.isFinite(input) ? input : NOT_FINITE;
  if (typeof input === "string" || typeof input === "boolean" || input === null || input instanceof FormulaError) {
    return input;
  }
  const hint = input instanceof Date ? " Pass a date as ISO text or as a serial number." : "";
  const kind = Object.prototype.toString.call(input).slice("[object ".length, -1);
  throw new TypeError(`A cell holds a number, text, a logical value or null, not a ${kind}.${hint}`);
}
