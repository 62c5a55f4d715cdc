import { createService, type Office } from "../uno/office";
import { release } from "../uno/release";
import { typed } from "../uno/values";

interface FilePicker {
  initialize(args: unknown[]): void;
  setTitle(title: string): void;
  setDefaultName(name: string): void;
  setDisplayDirectory(url: string): void;
  appendFilter(title: string, patterns: string): void;
  setCurrentFilter(title: string): void;
  getCurrentFilter(): string;
  setValue(control: number, action: number, value: boolean): void;
  execute(): number;
  getSelectedFiles(): string[];
}

export interface Question {
  readonly title: string;
  /** The title and the name patterns of each file type. */
  readonly types: readonly (readonly [title: string, patterns: string])[];
  /** The URL of a file in the folder to start in, or "". */
  readonly near: string;
  /** Present when a file is to be saved. */
  readonly proposedName?: string;
}

/** `com.sun.star.ui.dialogs.TemplateDescription`, and the control of the second. */
const [OPEN, SAVE_WITH_AUTOMATIC_ENDING, AUTOMATIC_ENDING] = [0, 10, 100];

/** The chosen file's URL and type. Undefined if the user cancels. */
export function pickFile(
  office: Office,
  { title, types, near, proposedName }: Question,
): { url: string; type: string } | undefined {
  const template = typed("short", proposedName === undefined ? OPEN : SAVE_WITH_AUTOMATIC_ENDING);
  const picker = createService<FilePicker>(office, "ui.dialogs.FilePicker");
  picker.initialize([template]);
  picker.setTitle(title);
  for (const type of types) picker.appendFilter(...type);
  picker.setCurrentFilter(types[0][0]);
  if (near) picker.setDisplayDirectory(near.slice(0, near.lastIndexOf("/")));
  if (proposedName !== undefined) {
    picker.setDefaultName(proposedName);
    picker.setValue(AUTOMATIC_ENDING, 0, true);
  }
  const choice = picker.execute() ? { url: picker.getSelectedFiles()[0], type: picker.getCurrentFilter() } : undefined;
  // GTK's dialog stays on the screen, over the progress bar, for as long as the picker lives.
  release(picker);
  return choice;
}
