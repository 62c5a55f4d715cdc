import { fail } from "../../../addin-functions/core";
import type { PivotAxis, PivotLine, PivotSummary } from "../../../addin-functions/core/pivot-table";
import { type DataPilotFields, RESULT_FLAGS, type ResultData, summaryOf } from "./pivot-api";

/** Among an axis's fields, the one that stands for the data fields has no name. */
const DATA_LAYOUT = "";

const isWritten = (label: string): boolean => label !== "";

/**
 * The rows of a pivot table, or its columns. Only the office knows for certain what a line stands for, and asking takes a
 * call for each. So the labels, which come in one call, narrow down which lines to ask about.
 */
export class ShownAxis implements PivotAxis {
  readonly fields: readonly string[];
  private readonly levels: readonly string[];
  /** Newer offices can put all levels into one column, where a label does not show which level it is of. */
  private readonly isCompact: boolean;
  private readonly dataFields: readonly number[] | undefined;

  /** `labels` has those of each line, from the outermost. `probe` asks about a line's first result. */
  constructor(
    private readonly source: DataPilotFields,
    private readonly labels: readonly (readonly string[])[],
    dataFieldCount: number,
    private readonly probe: (index: number) => ResultData | undefined,
  ) {
    this.levels = source.getElementNames().filter((name) => name !== DATA_LAYOUT || dataFieldCount > 1);
    this.fields = this.levels.filter((name) => name !== DATA_LAYOUT);
    this.isCompact = labels[0].length < this.levels.length;
    this.dataFields = this.dataFieldOfEachLine(dataFieldCount);
  }

  *lines(items: readonly string[]): Generator<PivotLine> {
    const shown = items.filter(
      (item) => !this.isCompact && isWritten(item) && this.indexOfLabel((label) => label === item) >= 0,
    );
    const names = new Set(shown.length > 0 ? this.fields.flatMap((field) => this.itemsOf(field)) : []);
    // A subtotal's label has its item's name in it, among words that depend on the language.
    const mayMean = (label: string, item: string): boolean =>
      label === item || (label.includes(item) && !names.has(label));
    const inForce = this.labelsInForce();
    // Without fields there is one line, though Calc may count an empty one beside it.
    for (let index = this.levels.length > 0 ? inForce.length - 1 : 0; index >= 0; index--) {
      const line = shown.every((item) => inForce[index].some((label) => mayMean(label, item))) && this.lineAt(index);
      if (line) yield line;
    }
  }

  /** The data field of the first line that has such a label. */
  dataFieldLabelled(test: (label: string) => boolean): number | undefined {
    const index = this.indexOfLabel(test);
    return index < 0 ? undefined : this.dataFields?.[index];
  }

  itemsOf(field: string): string[] {
    return this.source.getByName(field).getItems().getElementNames();
  }

  private indexOfLabel(test: (label: string) => boolean): number {
    return this.labels.findIndex((labels) => labels.some(test));
  }

  /** An outer label is written once, and holds for the lines after it. */
  private labelsInForce(): (readonly string[])[] {
    let previous: readonly string[] = [];
    return this.labels.map((labels) => {
      const first = labels.findIndex(isWritten);
      return (previous = first < 0 ? previous : [...previous.slice(0, first), ...labels.slice(first)]);
    });
  }

  private lineAt(index: number): PivotLine | undefined {
    const depth = this.labels[index].findLastIndex(isWritten) + 1;
    const data = depth === 0 && this.fields.length > 0 ? undefined : this.probe(index);
    if (!data) return undefined;
    const items = this.fields.flatMap(
      (field) => data.FieldFilters.find(({ FieldName }) => FieldName === field)?.MatchValueName ?? [],
    );
    // A subtotal has "" for the fields inside it, which is also the name of the item of empty cells.
    const labelledFields = this.levels.slice(0, depth).filter((name) => name !== DATA_LAYOUT).length;
    while (items.length > labelledFields && items.at(-1) === "") items.pop();
    // In the outline layout an item has a line of its own above its details, with no results unless it is their subtotal.
    const detailsFollow = this.isCompact
      ? items.length < this.fields.length
      : this.labels[index + 1]?.findIndex(isWritten) >= depth;
    if (depth > 0 && detailsFollow && !(data.Result.Flags & RESULT_FLAGS.subtotal)) return undefined;
    const line: PivotLine = { index, items, dataField: this.dataFields?.[index], summary: () => this.summaryOf(line) };
    return line;
  }

  /** The data fields take turns: among the labels of their own level, and among totals that follow each other. */
  private dataFieldOfEachLine(count: number): number[] | undefined {
    const level = this.levels.indexOf(DATA_LAYOUT);
    if (level < 0) return undefined;
    if (this.fields.length === 0) return this.labels.map((_, index) => index);
    if (this.isCompact) fail("#REF!", "A table in the compact layout must have its data fields side by side.");
    let labelsSeen = 0;
    let totalsSeen = 0;
    return this.labels.map((labels, index) => {
      const innermost = labels.findLastIndex(isWritten);
      if (innermost >= level) return (isWritten(labels[level]) ? labelsSeen++ : labelsSeen - 1) % count;
      totalsSeen = this.labels[index - 1]?.findLastIndex(isWritten) === innermost ? totalsSeen + 1 : 0;
      return totalsSeen % count;
    });
  }

  /** An item's subtotals follow each other in the order of its field's list. */
  private summaryOf({ index, items, dataField }: PivotLine): PivotSummary | undefined {
    if (items.length === 0 || items.length === this.fields.length) return undefined;
    const functions = this.source.getByName(this.fields[items.length - 1]).Subtotals2;
    let earlier = 0;
    for (let before = index - 1; functions.length > 1 && before >= 0; before--) {
      const other = this.lineAt(before);
      if (other?.items.length !== items.length || other.items.some((item, level) => item !== items[level])) break;
      if (other.dataField === dataField) earlier++;
    }
    return summaryOf(functions[earlier]);
  }
}
