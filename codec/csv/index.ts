export { CsvConverter } from "./converter";
export type { CsvReadOptions, DateOrder, DecimalMark, Notice } from "./options";
export { CsvReader, csvToBsvx, parseCsv, readCsv } from "./reader";
