/** Calc's API for pivot tables, which it calls data pilots. */

import { PIVOT_SUMMARIES, type PivotSummary } from "../../../addin-functions/core/pivot-table";
import type { RangeAddress } from "../uno/calc";
import type { Indexed, Named } from "../uno/office";

/** `com.sun.star.sheet.DataPilotOutputRangeType`. */
export const OUTPUT_PART = { table: 1, results: 2 } as const;
/** `com.sun.star.sheet.DataResultFlags`. */
export const RESULT_FLAGS = { subtotal: 2 } as const;
/** In `com.sun.star.sheet.GeneralFunction2`, none and automatic come before the functions. */
const FIRST_FUNCTION = 2;

export function summaryOf(generalFunction: number): PivotSummary | undefined {
  return PIVOT_SUMMARIES[generalFunction - FIRST_FUNCTION];
}

export interface DataPilotField {
  readonly Name: string;
  readonly Function2: number;
  readonly Subtotals2: number[];
  getItems(): Named<unknown>;
}

export type DataPilotFields = Indexed<DataPilotField> & Named<DataPilotField>;

/** It also has the index of a data field, but Calc only guesses that from the row's number. */
export interface ResultData {
  readonly FieldFilters: readonly { readonly FieldName: string; readonly MatchValueName: string }[];
  readonly Result: { readonly Flags: number };
}

export interface DataPilotTable {
  getOutputRange(): RangeAddress;
  getOutputRangeByType(part: number): RangeAddress;
  getPositionData(cell: object): { readonly PositionData: Partial<ResultData> | null };
  getDataFields(): DataPilotFields;
  getRowFields(): DataPilotFields;
  getColumnFields(): DataPilotFields;
  getPageFields(): DataPilotFields;
}
