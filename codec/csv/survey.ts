/** What the first rows of a file say about the rest. */

import { contentOf } from "./column-content";
import { possibleOrders } from "./dates";
import { findTableStart, looksLikeHeader } from "./guess-header";
import { isDressedNumber, markShownBy } from "./numbers";
import type { CsvReadOptions, DateOrder, DecimalMark } from "./options";
import { type Column, MAX_TYPED_BYTES } from "./typing";

export interface Survey {
  /** The index of the header among the rows, or -1. */
  readonly headerRow: number;
  readonly columns: readonly Column[];
  /** For fields past the last of `columns`. */
  readonly otherColumns: Column;
}

export function survey(rows: string[][], separator: string, options: CsvReadOptions): Survey {
  const start = findTableStart(rows);
  const hasHeader = options.header ?? (rows.length > 0 && looksLikeHeader(rows[start], rows.slice(start + 1)));
  if (options.header === undefined && rows.length > 0) {
    const message = hasHeader ? `Took row ${start + 1} for the header` : "Found no header";
    options.onNotice?.({ option: "header", message });
  }

  const fieldsByColumn = options.types === false ? [] : byColumn(rows.slice(hasHeader ? start + 1 : start));
  const marksByColumn = fieldsByColumn.map(marksShownBy);
  const fileMarks = new Set(marksByColumn.flatMap((marks) => [...marks]));
  const columns = fieldsByColumn.map((fields, index): Column => {
    // Between commas, a quoted 1,2 beside decimal points is more likely a list.
    const marks = marksByColumn[index].size > 0 && separator !== "," ? marksByColumn[index] : fileMarks;
    return {
      content: contentOf(hasHeader ? (rows[start][index] ?? "") : "", fields),
      ...decimalRule(marks, separator, options),
      dateOrder: options.dateOrder ?? dateOrderOf(fields, index, options),
    };
  });
  if (options.decimal === undefined && columns.some(({ decimal }) => decimal === ",")) {
    options.onNotice?.({ option: "decimal", message: "Read commas in numbers as decimal commas" });
  }
  mentionDressedNumbers(fieldsByColumn, options);
  const { dateOrder } = options;
  const otherColumns: Column = { content: "words", ...decimalRule(fileMarks, separator, options), dateOrder };
  return { headerRow: hasHeader ? start : -1, columns, otherColumns };
}

/** The fields that are not blank, with no padding. */
function byColumn(rows: string[][]): string[][] {
  const columns: string[][] = [];
  for (const row of rows) {
    for (let index = 0; index < row.length; index++) {
      const field = row[index].trim();
      columns[index] ??= [];
      if (field !== "") columns[index].push(field.slice(0, MAX_TYPED_BYTES));
    }
  }
  return columns;
}

function marksShownBy(fields: string[]): Set<DecimalMark> {
  const marks = new Set<DecimalMark>();
  for (const field of fields) {
    const mark = markShownBy(field);
    if (mark) marks.add(mark);
  }
  return marks;
}

function decimalRule(
  shown: ReadonlySet<DecimalMark>,
  separator: string,
  { decimal }: CsvReadOptions,
): Pick<Column, "decimal" | "doubtfulMarks"> {
  if (decimal) return { decimal, doubtfulMarks: [] };
  if (shown.size === 1) return { decimal: shown.has(",") ? "," : ".", doubtfulMarks: [] };
  // Semicolons are the custom where the point sets thousands apart.
  return { decimal: ".", doubtfulMarks: separator === ";" ? [".", ","] : [","] };
}

/** A column has an order if some of its dates fit only that one, and none fits only the other. */
function dateOrderOf(fields: string[], index: number, { onNotice }: CsvReadOptions): DateOrder | undefined {
  const telling = fields.filter((field) => possibleOrders(field).length === 1);
  const orders = new Set(telling.flatMap(possibleOrders));
  if (orders.size !== 1) return undefined;
  const [order] = orders;
  const first = order === "dmy" ? "day" : "month";
  const message = `Read the dates in column ${index + 1} with the ${first} first, as in ${telling[0]}`;
  onNotice?.({ option: "dateOrder", message });
  return order;
}

function mentionDressedNumbers(fieldsByColumn: string[][], { onNotice }: CsvReadOptions): void {
  if (!onNotice) return;
  for (const [index, fields] of fieldsByColumn.entries()) {
    const example = fields.find(isDressedNumber);
    if (example === undefined) continue;
    return onNotice({ message: `Kept ${example} (column ${index + 1}) and its like as text: it is not a bare number` });
  }
}
