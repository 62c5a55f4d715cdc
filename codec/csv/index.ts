export { CsvConverter } from "./converter";
export type { CsvReadOptions, DateOrder, DecimalMark, Notice } from "./options";
export { CsvReader, csvToBsvx, parseCsv, readCsv } from "./reader";
export type { SheetChoice } from "./sheet-picker";
export { bsvxToCsv, type CsvWriteOptions, CsvWriter, formatCsv, writeCsv } from "./writer";
