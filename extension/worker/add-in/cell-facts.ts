/** What CELL tells of a cell of a real sheet. */

import type { Scalar } from "../../../addin-functions/core";
import type { CellFacts, NumberFormat } from "../../../addin-functions/core/reference";
import { struct } from "../uno/values";
import { callsUsing } from "./calling-formulas";
import { errorIn } from "./range-contents";
import { FORMAT_TYPE, type FormatProperties, type SheetCell, type Workbook } from "./sheet-api";

const ALIGNMENTS: Readonly<Record<string, ReturnType<CellFacts["alignment"]>>> = {
  RIGHT: "right",
  CENTER: "centre",
  REPEAT: "filled",
};

const NUMBER_KINDS = new Map<number, NumberFormat["kind"]>([
  [FORMAT_TYPE.number, "plain"],
  [FORMAT_TYPE.currency, "currency"],
  [FORMAT_TYPE.scientific, "scientific"],
  [FORMAT_TYPE.percent, "percent"],
]);

/** The standard formats that are D1 to D9, by their `com.sun.star.i18n.NumberFormatIndex`. */
const DATE_FORMATS = [[18, 20, 21, 22, 23, 24, 25, 26], [35], [34], [46, 47], [31], [42], [41], [40], [39]];

/** A font is measured at this height, where rounding does not matter. */
const MEASURING_HEIGHT = 1000;
const HUNDREDTHS_OF_A_MILLIMETRE_PER_POINT = 2540 / 72;

export function cellFacts(cell: SheetCell, workbook: Workbook): CellFacts {
  return {
    value: () => valueOf(cell),
    alignment: () => ALIGNMENTS[cell.HoriJustify.value] ?? "left",
    isProtected: () => cell.CellProtection.IsLocked,
    width: () => Math.floor(cell.Columns.getByIndex(0).Width / widthOfZero(workbook)),
    format: () => formatOf(cell.NumberFormat, workbook),
    sheetName: () => cell.getSpreadsheet().Name,
    fileUrl: () => readable(workbook.getURL()),
    isOnSheetOfCall: (functionName) => workbook.Sheets.getCount() === 1 || callsUsing(cell, functionName).length > 0,
  };
}

/** As Calc shows a URL: spaces and letters beyond ASCII are spelt out. */
function readable(url: string): string {
  return url.replace(/(?:%20|%[89A-F].)+/g, (bytes) => Buffer.from(bytes.replaceAll("%", ""), "hex").toString());
}

function valueOf(cell: SheetCell): Scalar {
  return cell.getType().value === "EMPTY" ? null : (cell.getDataArray()[0][0] ?? errorIn(cell));
}

function widthOfZero(workbook: Workbook): number {
  const { CharFontName: Name, CharHeight } = workbook.StyleFamilies.getByName("CellStyles").getByName("Default");
  const font = workbook.ReferenceDevice.getFont(struct("awt.FontDescriptor", { Name, Height: MEASURING_HEIGHT }));
  return (font.getStringWidth("0") / MEASURING_HEIGHT) * CharHeight * HUNDREDTHS_OF_A_MILLIMETRE_PER_POINT;
}

function formatOf(key: number, workbook: Workbook): NumberFormat {
  const format = workbook.NumberFormats.getByKey(key);
  return { kind: kindOf(key, format, workbook), decimals: format.Decimals, code: format.FormatString };
}

function kindOf(key: number, format: FormatProperties, { NumberFormats }: Workbook): NumberFormat["kind"] {
  const type = format.Type & ~FORMAT_TYPE.defined;
  if (type === FORMAT_TYPE.number && format.ThousandsSeparator) return "grouped";
  if (!(type & (FORMAT_TYPE.date | FORMAT_TYPE.time))) return NUMBER_KINDS.get(type) ?? "other";
  const { Locale } = format;
  const found = DATE_FORMATS.findIndex((indexes) =>
    indexes.some((index) => NumberFormats.getFormatIndex(index, Locale) === key),
  );
  return found < 0 ? "other" : `D${found + 1}`;
}
