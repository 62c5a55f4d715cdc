import { type Scalar, transpose } from "../../../addin-functions/core";
import type { DataField, PivotLine, PivotTable } from "../../../addin-functions/core/pivot-table";
import { foldCase } from "../../../addin-functions/patterns";
import type { RangeAddress } from "../uno/calc";
import { itemsOf } from "../uno/office";
import { struct } from "../uno/values";
import { type DataPilotTable, OUTPUT_PART, type ResultData, summaryOf } from "./pivot-api";
import { ShownAxis } from "./pivot-axis";
import { errorIn } from "./range-contents";
import type { Worksheet } from "./sheet-api";

export function pivotTableAt(sheet: Worksheet, place: RangeAddress): PivotTable | undefined {
  const table = itemsOf(sheet.getDataPilotTables()).findLast((table) => overlap(table.getOutputRange(), place));
  return table && new ShownPivotTable(table, sheet);
}

function overlap(a: RangeAddress, b: RangeAddress): boolean {
  return (
    a.StartRow <= b.EndRow && b.StartRow <= a.EndRow && a.StartColumn <= b.EndColumn && b.StartColumn <= a.EndColumn
  );
}

class ShownPivotTable implements PivotTable {
  readonly rows: ShownAxis;
  readonly columns: ShownAxis;
  readonly fields: readonly string[];
  /** Each filter field, with the item that it shows. */
  private readonly filters: ReadonlyMap<string, string>;
  /** The source column of each data field, in folded case. */
  private readonly sources: readonly string[];
  private readonly results: RangeAddress;
  /** All the rows above the results: the filters, a gap, and the headings. */
  private readonly head: string[][];

  constructor(
    private readonly table: DataPilotTable,
    private readonly sheet: Worksheet,
  ) {
    const { StartColumn: left, StartRow: top } = table.getOutputRange();
    const headingsAt = table.getOutputRangeByType(OUTPUT_PART.table).StartRow - top;
    const { StartColumn, StartRow, EndColumn, EndRow } = (this.results = table.getOutputRangeByType(
      OUTPUT_PART.results,
    ));
    // A filter's item is in the second column, even beside a table of one.
    this.head = this.textsOf(left, top, Math.max(EndColumn, left + 1), StartRow - 1);

    const rowLabels = this.textsOf(left, StartRow, StartColumn - 1, EndRow);
    // The first row of headings has the fields' names, and the labels of the columns come below it.
    const columnLabels = transpose(this.head.slice(headingsAt))
      .slice(StartColumn - left, EndColumn - left + 1)
      .map((labels) => labels.slice(1));
    const dataFields = table.getDataFields().getElementNames();
    // A column that is summed up twice has a star after its second name.
    this.sources = dataFields.map((source) => foldCase(source.replace(/\*+$/, "")));
    this.rows = new ShownAxis(table.getRowFields(), rowLabels, dataFields.length, (index) => this.probe(index, 0));
    this.columns = new ShownAxis(table.getColumnFields(), columnLabels, dataFields.length, (index) =>
      this.probe(0, index),
    );

    const filterFields = table.getPageFields().getElementNames();
    const filtersAt = headingsAt - 1 - filterFields.length;
    this.filters = new Map(filterFields.map((field, index) => [field, this.head[filtersAt + index][1]]));
    this.fields = [...this.rows.fields, ...this.columns.fields, ...filterFields];
  }

  dataField(name?: string): DataField | undefined {
    const index = name === undefined ? (this.sources.length === 1 ? 0 : -1) : this.indexOfDataField(foldCase(name));
    return index < 0
      ? undefined
      : { index, summary: summaryOf(this.table.getDataFields().getByIndex(index).Function2) ?? "sum" };
  }

  itemsOf(field: string): readonly string[] {
    const shown = this.filters.get(field);
    return shown === undefined ? (this.rows.fields.includes(field) ? this.rows : this.columns).itemsOf(field) : [shown];
  }

  resultAt(row: PivotLine, column: PivotLine): Scalar {
    const cell = this.sheet.getCellByPosition(
      this.results.StartColumn + column.index,
      this.results.StartRow + row.index,
    );
    return cell.getError() ? errorIn(cell) : cell.Value;
  }

  /** By its source column, by a name that the user gave it, or by a label such as `Sum - Sales`. */
  private indexOfDataField(name: string): number {
    const { sources } = this;
    if (sources.includes(name)) return sources.indexOf(name);
    const renamed = itemsOf(this.table.getDataFields()).findIndex((field) => foldCase(field.Name) === name);
    if (renamed >= 0) return renamed;
    const isName = (label: string): boolean => foldCase(label) === name;
    const inHead = sources.length === 1 && this.head.flat().some(isName) ? 0 : undefined;
    const index = inHead ?? this.rows.dataFieldLabelled(isName) ?? this.columns.dataFieldLabelled(isName);
    return index !== undefined && name.endsWith(` - ${sources[index]}`) ? index : -1;
  }

  private probe(row: number, column: number): ResultData | undefined {
    const { Sheet, StartColumn, StartRow } = this.results;
    const cell = struct("table.CellAddress", { Sheet, Column: StartColumn + column, Row: StartRow + row });
    const data = this.table.getPositionData(cell).PositionData;
    return data?.FieldFilters ? (data as ResultData) : undefined;
  }

  private textsOf(left: number, top: number, right: number, bottom: number): string[][] {
    if (right < left) return Array.from({ length: bottom - top + 1 }, () => []);
    const rows = this.sheet.getCellRangeByPosition(left, top, right, bottom).getDataArray();
    return rows.map((row) => row.map(String));
  }
}
