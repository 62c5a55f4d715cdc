import type { PivotTable } from "./pivot-table";
import type { Grid, Scalar } from "./values";

/** Positions count from 0. */
export interface Area {
  readonly sheet: number;
  readonly row: number;
  readonly column: number;
  readonly rows: number;
  readonly columns: number;
}

export interface Exclusions {
  /** Hidden rows include those that a filter hides. */
  readonly rows: "none" | "filtered" | "hidden";
  /** Cells whose formula calls one of these functions, Calc's own or ours, are left out. */
  readonly callsOf: readonly string[];
}

export interface NumberFormat {
  /** `D1` to `D9` are Lotus 1-2-3's names for the standard formats of dates and times. */
  readonly kind: "plain" | "grouped" | "currency" | "scientific" | "percent" | `D${number}` | "other";
  readonly decimals: number;
  readonly code: string;
}

/** One cell, and what surrounds it. In Calc each answer is fetched when it is asked for. */
export interface CellFacts {
  /** Null only if the cell has nothing in it. */
  value(): Scalar;
  alignment(): "left" | "right" | "centre" | "filled";
  isProtected(): boolean;
  /** How many zeros of the default font fit into its column. */
  width(): number;
  format(): NumberFormat;
  sheetName(): string;
  /** Empty until the document is saved. */
  fileUrl(): string;
  /** Whether, as far as can be found out, the formula that calls the function is on this cell's sheet. */
  isOnSheetOfCall(functionName: string): boolean;
}

/** A cell range as a place in a document, for the functions that need more than its values. */
export abstract class Reference {
  abstract readonly area: Area;

  /** A range may reach through several sheets. Only `contents` looks beyond the first. */
  abstract sheetCount(): number;

  /** Which cells are of a kind. A formula is not empty, whatever it gives. */
  abstract cellsThatAre(kind: "filled" | "formulas" | "logical"): Grid<boolean>;

  /** Each formula as the user would type it. */
  abstract formulas(): Grid<string | undefined>;

  /** What the filled cells hold, row by row. Of several errors, only the first need have its own code. */
  abstract contents(exclusions: Exclusions): Scalar[];

  abstract firstCell(): CellFacts;

  /** The newest pivot table that the range touches. */
  abstract pivotTable(): PivotTable | undefined;

  /**
   * An add-in gets only the values of repeated arguments. This finds the ranges that they came from, in a call that has
   * this range at `position` and them after it. Calls that look alike give a list each, and one not found gives none.
   */
  abstract rangesAfter(functionName: string, position: number, values: readonly Grid[]): Reference[][];
}
