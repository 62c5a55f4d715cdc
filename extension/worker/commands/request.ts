import { Refusal } from "../refusal";
import type { Spreadsheet } from "../uno/calc";

/** What a command works on. A macro may give all of it; a button gives only the command. */
export interface Request {
  readonly Command: string;
  readonly Document: Spreadsheet;
  readonly URL?: string;
  readonly FilterOptions?: string;
}

export function demandEditable(document: Spreadsheet): void {
  if (document.isReadonly()) throw new Refusal("The document is read-only. Choose Edit > Edit Mode first.");
}
