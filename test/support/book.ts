import { extname } from "node:path";
import { pathToFileURL } from "node:url";
import { errorNameOf } from "../../extension/worker/uno/error-codes";
import { toProperties } from "../../extension/worker/uno/values";

const FILTERS = { ".bsvx": "BSVX", ".ods": "calc8", ".xlsx": "Calc MS Excel 2007 XML", ".xls": "MS Excel 97" };
/** Out of the way of a test's own cells. */
const SPARE_CELL = "ZA1";

/** The formula text of a plain value. */
export function literal(value) {
  if (value === undefined || value === null) return "";
  if (typeof value === "boolean") return value ? "TRUE()" : "FALSE()";
  if (typeof value === "string") return `"${value.replaceAll('"', '""')}"`;
  return value.error ?? String(value).toUpperCase();
}

/** A spreadsheet document in a real office. Addresses are those of its first sheet, unless `on` picks another. */
export class Book {
  readonly sheet;
  private closed = false;

  constructor(
    readonly document,
    sheetIndex = 0,
  ) {
    this.sheet = document.Sheets.getByIndex(sheetIndex);
  }

  on(sheetIndex) {
    return new Book(this.document, sheetIndex);
  }

  range(address) {
    return this.sheet.getCellRangeByName(address);
  }

  /** So many rows and columns from a cell on. */
  block(topLeft, rows, columns) {
    const { StartColumn: left, StartRow: top } = this.range(topLeft).getRangeAddress();
    return this.sheet.getCellRangeByPosition(left, top, left + columns - 1, top + rows - 1);
  }

  /** Null is an empty cell. Text that starts with `=` is a formula, with names as files hold them: BSVX.NORM_S_DIST. */
  set(topLeft, rows) {
    const block = this.block(topLeft, rows.length, rows[0].length);
    const isFormula = (value) => typeof value === "boolean" || (typeof value === "string" && value.startsWith("="));
    block.setDataArray(rows.map((row) => row.map((value) => (value === null || isFormula(value) ? "" : value))));
    rows.forEach((row, y) =>
      row.forEach((value, x) => {
        if (isFormula(value)) block.getCellByPosition(x, y).Formula = value.length ? value : `=${literal(value)}`;
      }),
    );
  }

  /** The values of a range, errors as `{ error: "#N/A" }`. */
  read(range) {
    const block = typeof range === "string" ? this.range(range) : range;
    const errorAt = (x, y) => ({ error: errorNameOf(block.getCellByPosition(x, y).getError()) });
    return block.getDataArray().map((row, y) => row.map((value, x) => value ?? errorAt(x, y)));
  }

  /** The result of a formula, typed as a user of this office would type it. */
  evaluate(formula) {
    this.range(SPARE_CELL).FormulaLocal = formula;
    const [[result]] = this.read(SPARE_CELL);
    this.range(SPARE_CELL).Formula = "";
    return result;
  }

  /** The result of an array formula of this size, with names as files hold them. */
  evaluateArray(formula, rows, columns) {
    const block = this.block(SPARE_CELL, rows, columns);
    block.setArrayFormula(formula);
    const result = this.read(block);
    block.setArrayFormula("");
    return result;
  }

  /** Saves a copy, in the format of the path's ending. */
  save(path, options = {}) {
    const properties = toProperties({ FilterName: FILTERS[extname(path)], ...options });
    this.document.storeToURL(pathToFileURL(path).href, properties);
    return path;
  }

  close() {
    if (!this.closed) this.document.close(true);
    this.closed = true;
  }
}
