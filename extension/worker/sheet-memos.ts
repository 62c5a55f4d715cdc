/** What a file said of its sheets that Calc has no place for. It is kept in a custom property of the document. */

import type { Spreadsheet } from "./uno/calc";

export interface DrawingMemo {
  /** The fingerprint of the drawing as Calc gave it back. Absent for one that is not shown. */
  readonly shown?: string;
  /** The file's dictionary as a field in hex, if Calc's differs. */
  readonly original?: string;
}

export interface SheetMemo {
  /** The name in the file, which Calc may not allow. Absent for rows before the file's first start of a sheet. */
  readonly name?: string;
  readonly drawings?: readonly DrawingMemo[];
}

/** By the sheet's name in Calc. A file with no start of a sheet leaves none. */
export type SheetMemos = Map<string, SheetMemo>;

interface CustomProperties {
  readonly PropertySetInfo: { hasPropertyByName(name: string): boolean };
  getPropertyValue(name: string): unknown;
  addProperty(name: string, attributes: number, value: string): void;
  removeProperty(name: string): void;
}

const PROPERTY = "BSVX sheets";
const REMOVABLE = 128;

function propertiesOf(document: Spreadsheet): CustomProperties {
  type Described = Spreadsheet & { DocumentProperties: { UserDefinedProperties: CustomProperties } };
  return (document as Described).DocumentProperties.UserDefinedProperties;
}

export function readSheetMemos(document: Spreadsheet): SheetMemos {
  const properties = propertiesOf(document);
  if (!properties.PropertySetInfo.hasPropertyByName(PROPERTY)) return new Map();
  const text = String(properties.getPropertyValue(PROPERTY));
  try {
    return new Map(JSON.parse(text) as [string, SheetMemo][]);
  } catch {
    // The user can edit the property. That must not stand in the way of saving.
    return new Map();
  }
}

export function writeSheetMemos(document: Spreadsheet, memos: SheetMemos): void {
  const properties = propertiesOf(document);
  if (properties.PropertySetInfo.hasPropertyByName(PROPERTY)) properties.removeProperty(PROPERTY);
  if (memos.size > 0) properties.addProperty(PROPERTY, REMOVABLE, JSON.stringify([...memos]));
}
