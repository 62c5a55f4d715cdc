import { Refusal } from "../refusal";
import type { Spreadsheet } from "../uno/calc";
import type { Guard } from "../uno/guard";

/** What a command works on. A macro may give all of it; a button gives only the command. */
export interface Request {
  readonly Command: string;
  readonly Document: Spreadsheet;
  readonly URL?: string;
  readonly FilterOptions?: string;
}

/** All changes from here to the guard's end are one step of Undo, and are painted once. */
export function beginEdit(document: Spreadsheet, guard: Guard, title: string): void {
  if (document.isReadonly()) throw new Refusal("The document is read-only. Choose Edit > Edit Mode first.");
  const { UndoManager: undo } = document;
  undo.enterUndoContext(title);
  guard.always(undo, "leaveUndoContext");
  document.lockControllers();
  guard.always(document, "unlockControllers");
}
