/** File > Open and File > Save. When one of these fails, the office drops the new document or keeps the old file. */

import { fileNameOf, withoutEnding } from "./file-names";
import { loadWorkbook } from "./load/load-workbook";
import { DAMAGE_ADVICE, rowsOf } from "./load/row-source";
import { type Cancellable, Progress } from "./progress";
import { explaining, Refusal } from "./refusal";
import { encodeSheet, encodeWorkbook, type Source } from "./save/save-workbook";
import { eachField, VALUE_MODES } from "./save/values-only";
import { capacityOf, type Sheet, type Spreadsheet, type StatusIndicator } from "./uno/calc";
import { Guard } from "./uno/guard";
import type { Office } from "./uno/office";
import { type InputStream, type OutputStream, readChunks, writeChunks } from "./uno/streams";
import { fromProperties, type NamedValue } from "./uno/values";

interface MediaDescriptor {
  readonly URL: string;
  readonly InputStream: InputStream;
  readonly OutputStream: OutputStream;
  readonly StatusIndicator: StatusIndicator;
  readonly FilterOptions: string;
}

export function open(office: Office, document: Spreadsheet, descriptor: NamedValue[], filter: Cancellable): string {
  const { URL = "", InputStream, StatusIndicator } = fromProperties<MediaDescriptor>(descriptor);
  const fileName = fileNameOf(URL);
  return explaining(`${fileName} was not opened.`, DAMAGE_ADVICE, () =>
    Guard.around((guard) => {
      if (!InputStream) throw new Refusal("It could not be read. Check that it exists, and that you may read it.");
      const progress = new Progress(guard, `Opening ${fileName}`, StatusIndicator, filter);
      const { Sheets: sheets } = document;
      // A new document may have several sheets.
      for (const spare of sheets.getElementNames().slice(1)) sheets.removeByName(spare);
      const provideSheet = (name: string, isFirst: boolean): Sheet => {
        if (isFirst) sheets.getByIndex(0).Name = name;
        else sheets.insertNewByName(name, sheets.getCount());
        return sheets.getByName(name);
      };
      guard.override(document, "IsUndoEnabled", false);
      const rows = rowsOf(readChunks(InputStream), capacityOf(sheets.getByIndex(0)), progress);
      const destination = { document, otherNames: [], defaultName: withoutEnding(fileName), provideSheet };
      return loadWorkbook(office, guard, rows, destination).join("\n\n");
    }),
  );
}

export function save(office: Office, document: Spreadsheet, descriptor: NamedValue[], filter: Cancellable): undefined {
  const { URL = "", OutputStream, StatusIndicator, FilterOptions = "" } = fromProperties<MediaDescriptor>(descriptor);
  const fileName = fileNameOf(URL);
  explaining(`${fileName} was not saved.`, "Change that cell, or save the document as ODS.", () =>
    Guard.around((guard) => {
      if (!OutputStream) throw new Refusal("It could not be written. Check that you may write to its folder.");
      const progress = new Progress(guard, `Saving ${fileName}`, StatusIndicator, filter);
      const chunks = encodeAs(FilterOptions, { office, document, progress });
      progress.stopIfCancelled();
      writeChunks(OutputStream, chunks);
    }),
  );
}

function encodeAs(mode: string, source: Source): Uint8Array[] {
  if (mode === "") return encodeWorkbook(source);
  const convert = VALUE_MODES.get(mode);
  if (!convert)
    throw new Refusal(`The filter option "${mode}" is unknown. Use ${[...VALUE_MODES.keys()].join(" or ")}.`);
  const { CurrentController, Sheets } = source.document;
  return encodeSheet(source, CurrentController?.ActiveSheet ?? Sheets.getByIndex(0), { convert: eachField(convert) });
}
