/** The further parts of Calc's API that the functions of references use. */

import type { Cell, CellRange, CellRanges, DocumentSettings, RangeAddress, Sheet } from "../uno/calc";
import type { Indexed, Named, UnoLocale } from "../uno/office";
import type { Enum } from "../uno/values";
import type { DataPilotTable } from "./pivot-api";

/** `com.sun.star.util.NumberFormat`. A format of the user's own has the bit `defined` too. */
export const FORMAT_TYPE = {
  defined: 1,
  date: 2,
  time: 4,
  currency: 8,
  number: 16,
  scientific: 32,
  percent: 128,
  logical: 1024,
} as const;

export interface SearchDescriptor {
  SearchString: string;
  SearchRegularExpression: boolean;
  SearchByRow: boolean;
}

export interface SheetRange extends CellRange {
  getSpreadsheet(): Worksheet;
  getCellByPosition(column: number, row: number): SheetCell;
  getCellRangeByPosition(left: number, top: number, right: number, bottom: number): SheetRange;
  getCellRangeByName(name: string): SheetRange;
  queryVisibleCells(): CellRanges;
  queryDependents(recursive: boolean): CellRanges;
  createSearchDescriptor(): SearchDescriptor;
  findAll(search: SearchDescriptor): CellRanges | null;
}

export interface SheetCell extends SheetRange, Omit<Cell, keyof CellRange> {
  readonly FormulaLocal: string;
  readonly HoriJustify: Enum;
  readonly CellProtection: { readonly IsLocked: boolean };
}

export interface Worksheet extends SheetRange, Omit<Sheet, keyof CellRange> {
  getDataPilotTables(): Indexed<DataPilotTable>;
}

export interface FormatProperties {
  readonly Type: number;
  readonly Decimals: number;
  readonly ThousandsSeparator: boolean;
  readonly FormatString: string;
  readonly Locale: UnoLocale;
}

export interface Workbook extends DocumentSettings {
  readonly Sheets: Indexed<Worksheet> & Named<Worksheet> & { getCellRangesByName(name: string): SheetRange[] };
  readonly NumberFormats: {
    getByKey(key: number): FormatProperties;
    getFormatIndex(index: number, locale: UnoLocale): number;
  };
  readonly StyleFamilies: Named<Named<{ readonly CharFontName: string; readonly CharHeight: number }>>;
  readonly ReferenceDevice: { getFont(font: object): { getStringWidth(text: string): number } };
  getURL(): string;
  isAutomaticCalculationEnabled(): boolean;
}

export function rangeAt(sheet: Worksheet, address: Omit<RangeAddress, "Sheet">): SheetRange {
  return sheet.getCellRangeByPosition(address.StartColumn, address.StartRow, address.EndColumn, address.EndRow);
}

/** The smallest range that holds all of these. There must be one at least. */
export function boundsOf(addresses: readonly RangeAddress[]): RangeAddress {
  return addresses.reduce((a, b) => ({
    Sheet: a.Sheet,
    StartColumn: Math.min(a.StartColumn, b.StartColumn),
    StartRow: Math.min(a.StartRow, b.StartRow),
    EndColumn: Math.max(a.EndColumn, b.EndColumn),
    EndRow: Math.max(a.EndRow, b.EndRow),
  }));
}

/** Visits the cells of `addresses`, with their positions counted from the corner of `frame`. */
export function forEachCell(
  addresses: readonly RangeAddress[],
  frame: RangeAddress,
  visit: (row: number, column: number) => void,
): void {
  for (const { StartRow, EndRow, StartColumn, EndColumn } of addresses) {
    for (let row = StartRow; row <= EndRow; row++) {
      for (let column = StartColumn; column <= EndColumn; column++)
        visit(row - frame.StartRow, column - frame.StartColumn);
    }
  }
}
