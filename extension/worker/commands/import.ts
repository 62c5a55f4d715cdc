import { CsvConverter } from "../../../codec/csv";
import { fileNameOf, withoutEnding } from "../file-names";
import { DAMAGE_ADVICE, rowsOf } from "../load/row-source";
import type { Progress } from "../progress";
import { explaining, Refusal } from "../refusal";
import { UnoError } from "../uno/bridge";
import { capacityOf } from "../uno/calc";
import { Guard } from "../uno/guard";
import { createService, type Office } from "../uno/office";
import { type InputStream, readChunks } from "../uno/streams";
import { pickFile } from "./file-picker";
import { insertFile } from "./insertion";
import { demandEditable, type Request, showProgress } from "./request";

const TYPES = [
  ["BSVX and CSV files", "*.bsvx;*.csv;*.tsv;*.txt"],
  ["All files", "*.*"],
] as const;
const CSV_NAME = /\.(csv|tsv|tab|txt)$/i;
const CSV_ADVICE = "Mend that place in a text editor, and import the file again.";

/** Reads a BSVX or CSV file into the open document, as one step of Undo. */
export function importFile(office: Office, { Document: document, URL }: Request): string | undefined {
  const url = URL ?? pickFile(office, { title: "Import BSVX", types: TYPES, near: document.getURL() })?.url;
  if (!url) return undefined;
  const fileName = fileNameOf(url);
  const isCsv = CSV_NAME.test(fileName);
  return explaining(`${fileName} was not imported.`, isCsv ? CSV_ADVICE : DAMAGE_ADVICE, () =>
    Guard.around((guard) => {
      demandEditable(document);
      const progress = showProgress(guard, `Importing ${fileName}`, document);
      const notices: string[] = [];
      const file = readFile(office, url);
      const chunks = isCsv ? fromCsv(file, progress, notices) : file;
      const active = document.CurrentController?.ActiveSheet ?? document.Sheets.getByIndex(0);
      // A first reading, so that a bad file leaves no trace.
      rowsOf(chunks, capacityOf(active))(() => progress.show(0));
      const place = active.getRangeAddress().Sheet;
      notices.push(...insertFile(office, guard, progress, document, place, withoutEnding(fileName), chunks));
      return notices.join("\n\n");
    }),
  );
}

function readFile(office: Office, url: string): Uint8Array[] {
  try {
    const stream = createService<{ openFileRead(url: string): InputStream }>(
      office,
      "ucb.SimpleFileAccess",
    ).openFileRead(url);
    const chunks = readChunks(stream);
    stream.closeInput();
    return chunks;
  } catch (error) {
    throw error instanceof UnoError
      ? new Refusal("It could not be read. Check that it exists, and that you may read it.")
      : error;
  }
}

function fromCsv(csv: readonly Uint8Array[], progress: Progress, notices: string[]): Uint8Array[] {
  const chunks: Uint8Array[] = [];
  // The separator and the header are plain to see in the sheet. The other guesses could mislead.
  const converter = new CsvConverter((chunk) => chunks.push(chunk), {
    onNotice: ({ option, message }) => option === "separator" || option === "header" || notices.push(message),
  });
  for (const [index, chunk] of csv.entries()) {
    converter.push(chunk);
    progress.show(index / csv.length);
  }
  converter.end();
  return chunks;
}
