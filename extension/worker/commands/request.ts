import { Progress } from "../progress";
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

export function demandEditable(document: Spreadsheet): void {
  if (document.isReadonly()) throw new Refusal("The document is read-only. Choose Edit > Edit Mode first.");
}

/** A progress bar in the document's window. Painting it lets events through, so the window takes no input meanwhile. */
export function showProgress(guard: Guard, title: string, { CurrentController: controller }: Spreadsheet): Progress {
  const window = controller?.Frame.ContainerWindow;
  if (window) {
    guard.always(window, "setEnable", true);
    window.setEnable(false);
  }
  return new Progress(guard, title, controller?.Frame.createStatusIndicator());
}
