/**
 * The rare field that a cell's content and style cannot tell, such as a formula that must not run, is kept in an
 * attribute of the cell. The attribute moves with the cell, and counts for as long as the cell shows what it did.
 */

import type { Value } from "../../../codec";
import type { Attributes, Formatted } from "../uno/calc";
import { struct } from "../uno/values";
import { fromFieldHex, toFieldHex } from "./field-bytes";

const ATTRIBUTE = "bsvx:kept";

export interface Kept {
  readonly field: Value;
  /** The cell's formula, in OpenFormula as Calc gave it back. Null if the cell has none. */
  readonly formula: string | null;
}

export function packKept({ field, formula }: Kept): string {
  return `${toFieldHex(field)} ${toFieldHex(formula)}`;
}

export function attachKept(cells: Formatted, packed: string): void {
  const attributes = cells.UserDefinedAttributes as Attributes;
  if (attributes.hasByName(ATTRIBUTE)) attributes.removeByName(ATTRIBUTE);
  const data = struct("xml.AttributeData", { Namespace: "urn:bsvx:calc", Type: "CDATA", Value: packed });
  attributes.insertByName(ATTRIBUTE, data);
  cells.UserDefinedAttributes = attributes;
}

export function keptIn(cells: Formatted): Kept | undefined {
  const attributes = cells.UserDefinedAttributes;
  if (!attributes?.hasByName(ATTRIBUTE)) return undefined;
  const [field, formula] = attributes.getByName(ATTRIBUTE).Value.split(" ").map(fromFieldHex);
  return field === undefined ? undefined : { field, formula: typeof formula === "string" ? formula : null };
}
