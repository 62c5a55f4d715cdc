/** Calc does not tell an add-in which cell calls it. But it does tell which formulas of a sheet use one of its ranges. */

import type { Grid, Scalar } from "../../../addin-functions/core";
import { QUOTED, STRING } from "../formulas/syntax";
import { UnoError } from "../uno/bridge";
import type { CellData } from "../uno/calc";
import { itemsOf } from "../uno/office";
import type { SheetRange, Workbook } from "./sheet-api";

const QUOTATIONS = new RegExp(`${STRING}|${QUOTED}`, "g");
const PIECES = new RegExp(`${STRING}|${QUOTED}|[\\w.]+\\(|[\\w.]+|[^]`, "g");

/** Whether a formula calls one of the functions, under any prefix. */
export function callsAnyOf(functionNames: readonly string[], formula: string): boolean {
  const mentioned = functionNames.filter((name) => formula.includes(`${name}(`));
  return mentioned.some((name) => new RegExp(`\\b${name}\\(`).test(formula.replace(QUOTATIONS, "")));
}

/** The arguments, as text, of each call of our function in the formulas of the range's sheet that use the range. */
export function callsUsing(range: SheetRange, functionName: string): string[][] {
  const formulas = itemsOf(range.queryDependents(false)).flatMap((cells) => cells.getFormulaArray().flat());
  const opening = `BSVX.${functionName}(`;
  return formulas.filter((formula) => formula.includes(opening)).flatMap((formula) => callsIn(formula, opening));
}

function callsIn(formula: string, opening: string): string[][] {
  const calls: string[][] = [];
  const open: { opening: string; starts: number[] }[] = [];
  for (const { 0: piece, index } of formula.matchAll(PIECES)) {
    if (/[({]$/.test(piece)) open.push({ opening: piece, starts: [index + piece.length] });
    if (piece === ";" || piece === ")") open.at(-1)?.starts.push(index + 1);
    const closed = piece === ")" || piece === "}" ? open.pop() : undefined;
    if (closed?.opening !== opening) continue;
    calls.push(closed.starts.slice(1).map((next, position) => formula.slice(closed.starts[position], next - 1).trim()));
  }
  return calls;
}

interface Call {
  readonly functionName: string;
  readonly position: number;
  readonly values: readonly Grid[];
}

/** For each call that has `first` at the position, and then ranges with these values: those ranges. */
export function rangesAfter(
  first: SheetRange,
  workbook: Workbook,
  { functionName, position, values }: Call,
): SheetRange[][] {
  const firstName = first.AbsoluteName;
  const resolve = resolverFor(first, workbook);
  return callsUsing(first, functionName)
    .filter(
      (args) => args.length === position + 1 + values.length && resolve(args[position])?.AbsoluteName === firstName,
    )
    .map((args) => args.slice(position + 1).map(resolve))
    .filter((ranges): ranges is SheetRange[] => ranges.every((range, index) => range && holds(range, values[index])));
}

function resolverFor(neighbour: SheetRange, workbook: Workbook): (text: string) => SheetRange | undefined {
  const sheet = neighbour.getSpreadsheet();
  const attempt = (find: () => SheetRange | undefined): SheetRange | undefined => {
    try {
      return find();
    } catch (error) {
      if (error instanceof UnoError) return undefined;
      throw error;
    }
  };
  return (text) =>
    attempt(() => sheet.getCellRangeByName(text)) ?? attempt(() => workbook.Sheets.getCellRangesByName(text)[0]);
}

function holds(range: SheetRange, values: Grid): boolean {
  const { StartRow, EndRow, StartColumn, EndColumn } = range.getRangeAddress();
  if (EndRow - StartRow + 1 !== values.length || EndColumn - StartColumn + 1 !== values[0].length) return false;
  // An empty cell was handed over as null, or as 0 if it was alone.
  const agree = (cell: CellData, value: Scalar): boolean => cell === value || (cell === "" && !value);
  return range.getDataArray().every((cells, row) => cells.every((cell, column) => agree(cell, values[row][column])));
}
