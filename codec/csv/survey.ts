/** What the first rows of a file say about the rest. */

import { possibleOrders } from "./dates";
import { findTableStart, looksLikeHeader } from "./guess-header";
import { markShownBy } from "./numbers";
import type { CsvReadOptions, DateOrder, DecimalMark } from "./options";
import { BARE_EXPONENT, type Column, MAX_TYPED_BYTES } from "./typing";

export interface Survey {
  /** The index of the header among the rows, or -1. */
  readonly headerRow: number;
  readonly columns: readonly Column[];
  /** For fields past the last of `columns`. */
  readonly otherColumns: Column;
}

const NUMERAL = /^[-+]?[\d.,]+(e[-+]?\d+)?$|^(true|false)$/i;
const MISSING = /^(NA|N\/A|#N\/A|null|none|nan|-+|\?)$/i;
const LEADING_ZERO = /^0\d+$/;
/** Such as A12, 00M and 1.2.3, but not a quantity such as 12% or $5. */
const CODE = /^(?=.*\d)(?=.*[a-z])[\w-]+$|^\d+(\.\d{1,2}){2,}$/i;
const NAMES_CODES = /(^|[^a-z])((tele)?phone|tel|telefon|fax|zip|zip ?code|post(al)?[ _]?code)([ _]?(number|no\.?))?$/i;

export function survey(rows: string[][], separator: string, options: CsvReadOptions): Survey {
  const start = findTableStart(rows);
  const hasHeader = options.header ?? (rows.length > 0 && looksLikeHeader(rows[start], rows.slice(start + 1)));
  if (options.header === undefined && rows.length > 0) {
    const message = hasHeader ? `Took row ${start + 1} for the header` : "Found no header";
    options.onNotice?.({ option: "header", message });
  }

  const fieldsByColumn: string[][] = [];
  for (const row of options.types === false ? [] : rows.slice(hasHeader ? start + 1 : start)) {
    for (const [index, field] of row.entries()) {
      fieldsByColumn[index] ??= [];
      if (field.trim() !== "") fieldsByColumn[index].push(field.trim().slice(0, MAX_TYPED_BYTES));
    }
  }
  const marksByColumn = fieldsByColumn.map(
    (fields) => new Set(fields.map(markShownBy).filter((mark) => mark !== undefined)),
  );
  const fileMarks = new Set(marksByColumn.flatMap((marks) => [...marks]));
  const columns = fieldsByColumn.map((fields, index): Column => {
    const name = hasHeader ? (rows[start][index] ?? "") : "";
    // Between commas, a quoted 1,2 beside decimal points is more likely a list.
    const marks = marksByColumn[index].size > 0 && separator !== "," ? marksByColumn[index] : fileMarks;
    return {
      content: contentOf(name, fields),
      ...decimalRule(marks, separator, options),
      dateOrder: options.dateOrder ?? dateOrderOf(fields, index, options),
    };
  });
  if (options.decimal === undefined && columns.some(({ decimal }) => decimal === ",")) {
    options.onNotice?.({ option: "decimal", message: "Read commas in numbers as decimal commas" });
  }
  const otherColumns: Column = {
    content: "words",
    ...decimalRule(fileMarks, separator, options),
    dateOrder: options.dateOrder,
  };
  return { headerRow: hasHeader ? start : -1, columns, otherColumns };
}

function contentOf(name: string, fields: string[]): Column["content"] {
  if (NAMES_CODES.test(name.trim()) || fields.some((field) => LEADING_ZERO.test(field))) return "codes";
  const present = fields.filter((field) => !MISSING.test(field));
  const words = present.filter(
    (field) => !NUMERAL.test(field) || BARE_EXPONENT.test(field) || (CODE.test(field) && !/e[-+]|\.\d+e/i.test(field)),
  );
  if (2 * words.length < present.length) return "values";
  const codes = words.filter((field) => CODE.test(field) && !BARE_EXPONENT.test(field));
  return 2 * codes.length > present.length ? "codes" : "words";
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
  const message = `Read the dates in column ${index + 1} with the ${order === "dmy" ? "day" : "month"} first, as in ${telling[0]}`;
  onNotice?.({ option: "dateOrder", message });
  return order;
}
