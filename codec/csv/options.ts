import type { Limits } from "../limits";

export type DecimalMark = "." | ",";
export type DateOrder = "dmy" | "mdy";

/** Something that was guessed or left undecided, and any option that settles it. */
export interface Notice {
  readonly option?: "separator" | "encoding" | "header" | "decimal" | "dateOrder";
  readonly message: string;
}

/** What is left out is guessed from the start of the file. */
export interface CsvReadOptions extends Pick<Limits, "maxFieldBytes"> {
  /** One ASCII character. */
  readonly separator?: string;
  /** A name such as `utf-16le`, `windows-1252` or `shift_jis`. A byte-order mark overrides it. */
  readonly encoding?: string;
  /** Whether the table, below any title rows, starts with a header. */
  readonly header?: boolean;
  readonly decimal?: DecimalMark;
  /** How to read 01/02/2024. */
  readonly dateOrder?: DateOrder;
  /** False keeps every field as text. Default true. */
  readonly types?: boolean;
  /** False reads `1.10` as the bare number 1.1, not as a Spelled. Default true. */
  readonly spellings?: boolean;
  /** False reads a quote as an ordinary character, as some tab-separated files need. Default true. */
  readonly quotes?: boolean;
  readonly onNotice?: (notice: Notice) => void;
}

/** The byte of a separator. */
export function separatorByte(separator: string): number {
  if (typeof separator !== "string" || !/^[^"\r\n\x80-\uffff]$/.test(separator)) {
    throw new RangeError("The separator must be one ASCII character, and not a quote or a line end");
  }
  return separator.charCodeAt(0);
}

export function checkChoice<Choice>(name: string, value: Choice | undefined, choices: readonly Choice[]): void {
  if (value === undefined || choices.includes(value)) return;
  throw new RangeError(`${name} must be ${choices.map((choice) => JSON.stringify(choice)).join(" or ")}`);
}
