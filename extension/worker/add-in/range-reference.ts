import { type Grid, makeGrid, type Scalar } from "../../../addin-functions/core";
import type { PivotTable } from "../../../addin-functions/core/pivot-table";
import { type Area, type CellFacts, type Exclusions, Reference } from "../../../addin-functions/core/reference";
import { SHEET, sheetNameIn } from "../formulas/syntax";
import { CELL_FLAGS, type RangeAddress } from "../uno/calc";
import { itemsOf } from "../uno/office";
import { rangesAfter } from "./calling-formulas";
import { cellFacts } from "./cell-facts";
import { contentsOf } from "./range-contents";
import { pivotTableAt } from "./shown-pivot-table";
import { FORMAT_TYPE, forEachCell, type SheetRange, type Workbook } from "./sheet-api";

const LAST_SHEET = new RegExp(String.raw`:(${SHEET})\.[$A-Z\d]+$`);

/** A range of a real sheet. Reading a value makes Calc calculate it, so values are read only where they are needed. */
export class RangeReference extends Reference {
  readonly area: Area;
  private readonly address: RangeAddress;

  constructor(
    private readonly range: SheetRange,
    private readonly workbook: Workbook,
  ) {
    super();
    const {
      Sheet: sheet,
      StartRow: row,
      StartColumn: column,
      EndRow,
      EndColumn,
    } = (this.address = range.getRangeAddress());
    this.area = { sheet, row, column, rows: EndRow - row + 1, columns: EndColumn - column + 1 };
  }

  /** The range's address has only its first sheet, but its name has the last one too. */
  sheetCount(): number {
    const last = LAST_SHEET.exec(this.range.AbsoluteName)?.[1];
    return last ? this.workbook.Sheets.getElementNames().indexOf(sheetNameIn(last)) - this.area.sheet + 1 : 1;
  }

  cellsThatAre(kind: "filled" | "formulas" | "logical"): Grid<boolean> {
    if (kind === "logical") return this.logicalCells();
    return this.mapCells(
      this.cellsWith(kind === "filled" ? CELL_FLAGS.anyContent : CELL_FLAGS.formula),
      () => true,
      false,
    );
  }

  formulas(): Grid<string | undefined> {
    const formulaAt = (row: number, column: number): string => this.range.getCellByPosition(column, row).FormulaLocal;
    return this.mapCells<string | undefined>(this.cellsWith(CELL_FLAGS.formula), formulaAt, undefined);
  }

  contents(exclusions: Exclusions): Scalar[] {
    const sheets = Array.from({ length: this.sheetCount() }, (_, offset) =>
      offset === 0 ? this.range.getSpreadsheet() : this.workbook.Sheets.getByIndex(this.area.sheet + offset),
    );
    return ([] as Scalar[]).concat(...sheets.map((sheet) => contentsOf(sheet, this.address, exclusions)));
  }

  firstCell(): CellFacts {
    return cellFacts(this.range.getCellByPosition(0, 0), this.workbook);
  }

  pivotTable(): PivotTable | undefined {
    return pivotTableAt(this.range.getSpreadsheet(), this.address);
  }

  rangesAfter(functionName: string, position: number, values: readonly Grid[]): Reference[][] {
    return rangesAfter(this.range, this.workbook, { functionName, position, values }).map((ranges) =>
      ranges.map((range) => new RangeReference(range, this.workbook)),
    );
  }

  private cellsWith(flags: number): RangeAddress[] {
    return this.range.queryContentCells(flags).getRangeAddresses();
  }

  private logicalCells(): Grid<boolean> {
    // A formula gives its cell the logical format when it is calculated, so the values come first.
    const values = this.range.getDataArray();
    const formatted = itemsOf(this.range.getUniqueCellFormatRanges())
      .filter((cells) => this.workbook.NumberFormats.getByKey(cells.NumberFormat).Type & FORMAT_TYPE.logical)
      .flatMap((cells) => cells.getRangeAddresses());
    return this.mapCells(formatted, (row, column) => typeof values[row][column] === "number", false);
  }

  private mapCells<Fact>(
    cells: readonly RangeAddress[],
    factAt: (row: number, column: number) => Fact,
    elsewhere: Fact,
  ): Grid<Fact> {
    const facts = makeGrid(this.area.rows, this.area.columns, () => elsewhere);
    forEachCell(cells, this.address, (row, column) => (facts[row][column] = factAt(row, column)));
    return facts;
  }
}
