/** The parts of Calc's API that several tasks use. */

import type { Indexed, Named, UnoDate } from "./office";
import type { Enum } from "./values";

/** As `getDataArray` has it: an empty cell is `""`, and an error is null. */
export type CellData = number | string | null;

export interface RangeAddress {
  readonly Sheet: number;
  readonly StartColumn: number;
  readonly StartRow: number;
  readonly EndColumn: number;
  readonly EndRow: number;
}

/** `com.sun.star.sheet.CellFlags`. */
export const CELL_FLAGS = { value: 1, dateTime: 2, string: 4, formula: 16 } as const;

export interface Formatted {
  CellStyle: string;
  NumberFormat: number;
}

export interface CellRanges extends Formatted, Indexed<CellRange> {
  getRangeAddresses(): RangeAddress[];
  addRangeAddresses(addresses: readonly RangeAddress[], merge: boolean): void;
}

export interface CellRange extends Formatted {
  getRangeAddress(): RangeAddress;
  getSpreadsheet(): Sheet;
  getCellByPosition(column: number, row: number): Cell;
  getCellRangeByPosition(left: number, top: number, right: number, bottom: number): CellRange;
  getDataArray(): CellData[][];
  setDataArray(rows: unknown): void;
  getFormulaArray(): string[][];
  getArrayFormula(): string;
  setArrayFormula(formula: string): void;
  queryContentCells(flags: number): CellRanges;
  getUniqueCellFormatRanges(): Indexed<CellRanges>;
}

export interface Cell extends CellRange {
  String: string;
  Value: number;
  Formula: string;
  getError(): number;
  getType(): Enum<"EMPTY" | "VALUE" | "TEXT" | "FORMULA">;
}

export interface Cursor extends CellRange {
  gotoEndOfUsedArea(expand: boolean): void;
  collapseToCurrentArray(): void;
}

export interface Sheet extends CellRange {
  Name: string;
  createCursor(): Cursor;
  createCursorByRange(range: CellRange): Cursor;
}

export interface Sheets extends Indexed<Sheet>, Named<Sheet> {
  insertNewByName(name: string, position: number): void;
  removeByName(name: string): void;
}

/** All that an add-in may get of its document: the FunctionAccess service passes no more. */
export interface DocumentSettings {
  readonly NullDate: UnoDate;
  readonly Wildcards: boolean;
  readonly RegularExpressions: boolean;
  readonly IgnoreCase: boolean;
  readonly MatchWholeCell: boolean;
}

export interface Spreadsheet extends DocumentSettings {
  readonly Sheets: Sheets;
  createInstance(service: string): unknown;
}
