/** The values that SUBTOTAL and AGGREGATE see, in a few calls whatever the size of the range. */

import { type ErrorCode, FormulaError, type Scalar } from "../../../addin-functions/core";
import type { Exclusions } from "../../../addin-functions/core/reference";
import { CELL_FLAGS, type RangeAddress } from "../uno/calc";
import { errorNameOf } from "../uno/error-codes";
import { callsAnyOf } from "./calling-formulas";
import { boundsOf, rangeAt, type SheetCell, type SheetRange, type Worksheet } from "./sheet-api";

/** Newer offices cut the list of a search's finds off at this length. */
const MOST_FINDS = 1000;
/** Reading this many empty cells costs less than asking where the sheet ends. */
const MOST_CELLS_UNTRIMMED = 2000;

export function errorIn(cell: SheetCell): FormulaError {
  return new FormulaError(errorNameOf(cell.getError()) as ErrorCode, "A cell holds this error.");
}

export function contentsOf(sheet: Worksheet, address: RangeAddress, { rows, callsOf }: Exclusions): Scalar[] {
  const size = (address.EndRow - address.StartRow + 1) * (address.EndColumn - address.StartColumn + 1);
  const block = size > MOST_CELLS_UNTRIMMED ? usedPart(sheet, address) : address;
  if (!block) return [];
  const cells = rangeAt(sheet, block);
  const counts = rows === "none" ? undefined : rowsThatCount(sheet, block, rows);
  const formulaAt = formulasIn(sheet, cells);
  const contents: Scalar[] = [];
  let firstError: FormulaError | undefined;
  cells.getDataArray().forEach((values, row) => {
    if (counts && !counts[row]) return;
    values.forEach((value, column) => {
      const formula = formulaAt(block.StartRow + row, block.StartColumn + column);
      if (formula ? callsAnyOf(callsOf, formula) : value === "") return;
      contents.push(value ?? (firstError ??= errorIn(cells.getCellByPosition(column, row))));
    });
  });
  return contents;
}

/** A whole column is a million cells, nearly all of them beyond the sheet's last entry. */
function usedPart(sheet: Worksheet, address: RangeAddress): RangeAddress | undefined {
  const cursor = sheet.createCursor();
  cursor.gotoEndOfUsedArea(false);
  const used = cursor.getRangeAddress();
  const EndRow = Math.min(address.EndRow, used.EndRow);
  const EndColumn = Math.min(address.EndColumn, used.EndColumn);
  return EndRow < address.StartRow || EndColumn < address.StartColumn ? undefined : { ...address, EndRow, EndColumn };
}

/** Gives the formula at a position of the sheet, if there is one. */
function formulasIn(sheet: Worksheet, cells: SheetRange): (row: number, column: number) => string | undefined {
  const addresses = cells.queryContentCells(CELL_FLAGS.formula).getRangeAddresses();
  if (addresses.length === 0) return () => undefined;
  const bounds = boundsOf(addresses);
  const entries = rangeAt(sheet, bounds).getFormulaArray();
  return (row, column) => {
    const entry: string | undefined = entries[row - bounds.StartRow]?.[column - bounds.StartColumn];
    return entry && /^\{?=/.test(entry) ? entry : undefined;
  };
}

/** 1 for each row of the block that is not left out. */
function rowsThatCount(sheet: Worksheet, block: RangeAddress, leftOut: "filtered" | "hidden"): Uint8Array {
  const counts = new Uint8Array(block.EndRow - block.StartRow + 1);
  const include = (addresses: readonly RangeAddress[]): void => {
    for (const { StartRow, EndRow } of addresses)
      counts.fill(1, StartRow - block.StartRow, EndRow - block.StartRow + 1);
  };
  include(visibleCells(sheet, block));
  // No call tells filtered rows from other hidden ones in bulk. But a search skips the former, and not the latter.
  for (let row = counts.indexOf(0); leftOut === "filtered" && row >= 0;) {
    const finds = filledCells(rangeAt(sheet, { ...block, StartRow: block.StartRow + row }));
    include(finds);
    row = finds.length < MOST_FINDS ? -1 : counts.indexOf(0, boundsOf(finds).EndRow - block.StartRow);
  }
  return counts;
}

/** Hidden columns are not left out, so if all of the block's are hidden, the sheet's other columns tell. */
function visibleCells(sheet: Worksheet, block: RangeAddress): RangeAddress[] {
  const visibleIn = (address: RangeAddress): RangeAddress[] =>
    rangeAt(sheet, address).queryVisibleCells().getRangeAddresses();
  const visible = visibleIn(block);
  return visible.length > 0
    ? visible
    : visibleIn({ ...block, StartColumn: 0, EndColumn: sheet.getRangeAddress().EndColumn });
}

function filledCells(range: SheetRange): RangeAddress[] {
  const search = range.createSearchDescriptor();
  Object.assign(search, { SearchString: "[\\s\\S]", SearchRegularExpression: true, SearchByRow: true });
  return range.findAll(search)?.getRangeAddresses() ?? [];
}
