import { sheetStartedBy } from "../../../codec";
import { CsvConverter } from "../../../codec/csv";
import { drawPageOf } from "../drawings/canvas";
import { fileNameOf, withoutEnding } from "../file-names";
import { type Destination, loadWorkbook } from "../load/load-workbook";
import { DAMAGE_ADVICE, rowsOf } from "../load/row-source";
import { Progress } from "../progress";
import { explaining, Refusal } from "../refusal";
import { UnoError } from "../uno/bridge";
import { capacityOf, CELL_FLAGS, type Sheet, type Spreadsheet, usedExtentOf } from "../uno/calc";
import { Guard } from "../uno/guard";
import { createService, type Office } from "../uno/office";
import { type InputStream, readChunks } from "../uno/streams";
import { pickFile } from "./file-picker";
import { beginEdit, type Request } from "./request";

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
      const controller = document.CurrentController;
      const progress = new Progress(guard, `Importing ${fileName}`, controller?.StatusIndicator);
      const notices: string[] = [];
      const file = readFile(office, url);
      const chunks = isCsv ? fromCsv(file, progress, notices) : file;
      const active = controller?.ActiveSheet ?? document.Sheets.getByIndex(0);
      const rows = rowsOf(chunks, capacityOf(active), progress);
      // A first reading, so that a bad file leaves no trace, not even in the list of Undo.
      let hasDrawings = false;
      rows((row) => (hasDrawings ||= Boolean(sheetStartedBy(row)?.drawings?.length)));

      beginEdit(document, guard, "Import BSVX");
      const destination = destinationIn(document, guard, active, hasDrawings);
      notices.push(...loadWorkbook(office, guard, rows, { ...destination, defaultName: withoutEnding(fileName) }));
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

/** The active sheet if it is empty, and otherwise new sheets after it. */
function destinationIn(
  document: Spreadsheet,
  guard: Guard,
  active: Sheet,
  hasDrawings: boolean,
): Omit<Destination, "defaultName"> {
  const { Sheets: sheets, CurrentController: controller } = document;
  const { Name: activeName } = active;
  const reusesActive =
    usedExtentOf(active).rows === 0 && drawPageOf(active).getCount() === 0 && !active.isProtected() && !hasDrawings;
  let position = active.getRangeAddress().Sheet;
  const provideSheet = (name: string, isFirst: boolean): Sheet => {
    if (isFirst && reusesActive) {
      guard.onFailure(active, "setName", activeName);
      guard.onFailure(active, "clearContents", CELL_FLAGS.everything);
      active.Name = name;
      return active;
    }
    if (document.isProtected()) throw new Refusal("No sheet can be added while the document's structure is protected.");
    sheets.insertNewByName(name, ++position);
    guard.onFailure(sheets, "removeByName", name);
    if (isFirst && controller) controller.ActiveSheet = sheets.getByName(name);
    return sheets.getByName(name);
  };
  return {
    document,
    otherNames: sheets.getElementNames().filter((name) => !reusesActive || name !== activeName),
    provideSheet,
  };
}
