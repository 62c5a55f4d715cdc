import { type Dictionary, encode, Header, type Row, Sheet as SheetStart, Writer } from "../../../codec";
import { readDrawings } from "../drawings/read";
import type { Progress } from "../progress";
import { readSheetMemos, type SheetMemo } from "../sheet-memos";
import type { Sheet, Spreadsheet } from "../uno/calc";
import { itemsOf, type Office } from "../uno/office";
import { HeaderGuess } from "./header-guess";
import { SheetReader } from "./sheet-reader";

export interface Source {
  readonly office: Office;
  readonly document: Spreadsheet;
  readonly progress: Progress;
}

interface SavedSheet {
  readonly name: string;
  readonly memo: SheetMemo | undefined;
  readonly drawings: Dictionary[] | undefined;
  readonly chunks: readonly Uint8Array[];
}

/** The whole file, in chunks. Nothing is written before all is read: the last cell may decide how the file starts. */
export function encodeWorkbook(source: Source): Uint8Array[] {
  const { office, document } = source;
  const memos = readSheetMemos(document);
  const sheetsNamed = new Set<string>();
  const sheets = itemsOf(document.Sheets).map((sheet, index, all): SavedSheet => {
    const { Name: name } = sheet;
    const memo = memos.get(name);
    const drawings = readDrawings({ office, document, sheet }, memo?.drawings, sheetsNamed);
    const chunks = encodeSheet(source, sheet, { sheetsNamed, part: (done) => (index + done) / all.length });
    return { name, memo, drawings, chunks };
  });

  const [first] = sheets;
  // A sheet that was renamed has lost its memo, but the document's other memos still show that the file had names.
  const wasUnnamed = first.memo
    ? first.memo.name === undefined && first.chunks.length > 0
    : sheets.length === 1 && memos.size === 0;
  const firstNeedsName = !wasUnnamed || first.drawings !== undefined || sheetsNamed.has(first.name);
  return sheets.flatMap(({ name, memo, drawings, chunks }, index) => {
    if (index === 0 && !firstNeedsName) return chunks;
    const start = new SheetStart(sheetsNamed.has(name) ? name : (memo?.name ?? name), drawings);
    return [encode([new Header([start])]), ...chunks];
  });
}

interface SheetOptions {
  readonly sheetsNamed?: Set<string>;
  /** From how much of this sheet is done to how much of the whole. */
  readonly part?: (done: number) => number;
  readonly convert?: (row: Row) => Row;
}

export function encodeSheet({ office, document, progress }: Source, sheet: Sheet, options: SheetOptions): Uint8Array[] {
  const { sheetsNamed = new Set(), part = (done) => done, convert = (row) => row } = options;
  const chunks: Uint8Array[] = [];
  const writer = new Writer((chunk) => chunks.push(chunk));
  const write = (row: Row): void => writer.write(convert(row));
  const reader = new SheetReader(office, document, sheet, sheetsNamed);
  const guess = new HeaderGuess();
  reader.read(reader.formats.hasOurStyles ? write : guess.filter(write), (done) => progress.show(part(done)));
  writer.end();
  return [...guess.firstRows.map((row) => encode([convert(row)])), ...chunks];
}
