/** A pivot table as it is shown, for GETPIVOTDATA. */

import type { Scalar } from "./values";

/** In the order of Calc's own numbers for them, as GETPIVOTDATA spells them. */
export const PIVOT_SUMMARIES = [
  "sum",
  "count",
  "average",
  "max",
  "min",
  "product",
  "countnums",
  "stdev",
  "stdevp",
  "var",
  "varp",
  "median",
] as const;

export type PivotSummary = (typeof PIVOT_SUMMARIES)[number];

export interface DataField {
  readonly index: number;
  readonly summary: PivotSummary;
}

/** A row of results, or a column. */
export interface PivotLine {
  readonly index: number;
  /** An item for each field of its axis, from the outermost. A subtotal has fewer, and the grand total none. */
  readonly items: readonly string[];
  /** Present on the axis that the data fields are spread along. */
  readonly dataField: number | undefined;
  /** Present on a subtotal that is not the automatic one. */
  summary(): PivotSummary | undefined;
}

export interface PivotAxis {
  readonly fields: readonly string[];
  /** From the last to the first. Lines that plainly lack one of the items may be left out. */
  lines(items: readonly string[]): Iterable<PivotLine>;
}

export interface PivotTable {
  readonly rows: PivotAxis;
  readonly columns: PivotAxis;
  /** Those of the rows, the columns and the filters. */
  readonly fields: readonly string[];
  /** By the name of its source column or by its label; with no name, the only one. */
  dataField(name?: string): DataField | undefined;
  /** Of a filter, only the item that it shows. */
  itemsOf(field: string): readonly string[];
  resultAt(row: PivotLine, column: PivotLine): Scalar;
}
