/** The formulas that a command works on, as tokens. */

import { readFormulas } from "../save/sheet-formulas";
import { type CellRange, type RangeAddress, type Sheet, type Spreadsheet } from "../uno/calc";
import type { FormulaToken, OpCodes } from "../uno/formula-tokens";
import { itemsOf } from "../uno/office";
import { struct, typed } from "../uno/values";
import type { Position } from "./operands";

interface TokenAccess extends CellRange {
  getTokens(): FormulaToken[];
  setTokens(tokens: readonly FormulaToken[]): void;
  getArrayTokens(): FormulaToken[];
  setArrayTokens(tokens: readonly FormulaToken[]): void;
}

export class FormulaCell {
  private cells: TokenAccess | undefined;

  constructor(
    private readonly sheet: Sheet,
    readonly position: Position,
    /** As the API wrote it before any change. */
    readonly text: string,
    readonly array: { readonly rows: number; readonly columns: number } | undefined,
  ) {}

  /** The number of the error that the formula gives, or 0. */
  get error(): number {
    return this.range.getCellByPosition(0, 0).getError();
  }

  readTokens(): FormulaToken[] {
    return this.array ? this.range.getArrayTokens() : this.range.getTokens();
  }

  /** Returns false if Calc then has a formula that differs in more than the names of its functions. */
  writeTokens(tokens: readonly FormulaToken[], { push }: OpCodes): boolean {
    const typedTokens = tokens.map(({ OpCode, Data }) => {
      const numberType = OpCode === push ? "double" : "long";
      const type = typeof Data === "number" ? numberType : Array.isArray(Data) && "[][]any";
      return struct("sheet.FormulaToken", { OpCode, Data: type ? typed(type, Data) : Data });
    });
    if (this.array) this.range.setArrayTokens(typedTokens);
    else this.range.setTokens(typedTokens);
    const written = this.range.getCellByPosition(0, 0).Formula;
    return withoutNames(this.array ? written.slice(1, -1) : written) === withoutNames(this.text);
  }

  restore(): void {
    if (this.array) this.range.setArrayFormula(this.text);
    else this.range.getCellByPosition(0, 0).Formula = this.text;
  }

  private get range(): TokenAccess {
    const { sheet, array, position } = this;
    const { column, row } = position;
    return (this.cells ??= (
      array
        ? sheet.getCellRangeByPosition(column, row, column + array.columns - 1, row + array.rows - 1)
        : sheet.getCellByPosition(column, row)
    ) as TokenAccess);
  }
}

const withoutNames = (formula: string): string => formula.replace(/[\w.]+\s*\(/g, "(");

/** Every formula with a call in it, column by column. Those of protected sheets are not ours to change. */
export function formulaCellsOf(document: Spreadsheet): FormulaCell[] {
  return itemsOf(document.Sheets).flatMap((sheet, index) =>
    [...(sheet.isProtected() ? [] : readFormulas(sheet))]
      .flatMap(([row, formulas]) =>
        [...formulas].flatMap(([column, { text, array }]) =>
          text?.includes("(") ? [new FormulaCell(sheet, { sheet: index, column, row }, text, array)] : [],
        ),
      )
      .sort(({ position: a }, { position: b }) => a.column - b.column || a.row - b.row),
  );
}

interface Selection {
  supportsService(name: string): boolean;
  getRangeAddress(): RangeAddress;
  getRangeAddresses(): RangeAddress[];
}

/** The selected ranges. None if there is just the cell cursor, or if a drawing is selected. */
export function selectedRanges(document: Spreadsheet): RangeAddress[] {
  const selection = document.CurrentController?.Selection as Selection | null | undefined;
  const is = (service: string): boolean | undefined => selection?.supportsService(`com.sun.star.sheet.${service}`);
  if (!selection || is("SheetCell")) return [];
  if (is("SheetCellRanges")) return selection.getRangeAddresses();
  return is("SheetCellRange") ? [selection.getRangeAddress()] : [];
}

export function isWithin({ sheet, column, row }: Position, range: RangeAddress): boolean {
  const { Sheet, StartColumn, StartRow, EndColumn, EndRow } = range;
  return sheet === Sheet && column >= StartColumn && column <= EndColumn && row >= StartRow && row <= EndRow;
}
