import type { CsvReadOptions, CsvWriteOptions, Notice, SheetChoice } from "../codec/csv";
import { separatorByte } from "../codec/csv/options";
import { checkEncoding, hasMark } from "../codec/csv/transcoders";
import type { Flags, FlagSet } from "./command";
import { UsageError } from "./failure";
import { tell } from "./terminal";

export const DIALECT_FLAGS: FlagSet = {
  separator: { value: "CHAR", help: "comma, semicolon, tab, pipe, or the character itself." },
  encoding: { value: "NAME", help: "Such as utf-8, utf-16le, windows-1252 or shift_jis." },
};

export const CSV_INPUT_FLAGS: FlagSet = {
  header: { help: "The table's first row is a header." },
  "no-header": { help: "There is no header." },
  decimal: { value: "point|comma", help: "The decimal mark." },
  "date-order": { value: "dmy|mdy", help: "How to read 01/02/2024." },
  "no-types": { help: "Keep every field as text." },
  "no-spellings": { help: "Keep the value of 1.10, but not how it was written." },
  "no-quotes": { help: "Quotes are ordinary characters." },
};

export const CSV_OUTPUT_FLAGS: FlagSet = {
  "out-separator": { value: "CHAR", help: "The output's separator, when the input is CSV too." },
  "out-encoding": { value: "NAME", help: "The output's encoding, when the input is CSV too." },
  bom: { help: "Start with a byte-order mark, which Excel needs to see UTF-8." },
  "no-bom": { help: "Leave the mark out of UTF-16." },
  "line-end": { value: "crlf|lf|cr", help: "Default: crlf." },
  "guard-formulas": { help: "Put ' before text that a spreadsheet would run as a formula." },
};

export const SHEET_FLAGS: FlagSet = {
  sheet: { value: "NAME", help: "Take this sheet only." },
  "sheet-number": { value: "N", help: "Take the Nth sheet only." },
};

const SEPARATORS = new Map(
  Object.entries({ comma: ",", semicolon: ";", tab: "\t", "\\t": "\t", pipe: "|", space: " " }),
);

const OVERRIDES: Record<NonNullable<Notice["option"]>, string> = {
  separator: "--separator",
  encoding: "--encoding",
  header: "--header or --no-header",
  decimal: "--decimal point or --decimal comma",
  dateOrder: "--date-order dmy or --date-order mdy",
};

function checked(flag: string, value: string | undefined, check: (value: string) => unknown): string | undefined {
  try {
    if (value !== undefined) check(value);
    return value;
  } catch (error) {
    throw error instanceof RangeError ? new UsageError(`--${flag}: ${error.message}`) : error;
  }
}

function separator(flags: Flags, flag: string, format: "csv" | "tsv"): string | undefined {
  const word = flags.text(flag) ?? (format === "tsv" ? "tab" : undefined);
  return checked(flag, SEPARATORS.get(word ?? "") ?? word, separatorByte);
}

/** True for a switch, false for its `no-` twin. */
function either(flags: Flags, name: string): boolean | undefined {
  flags.refuseBoth(name, `no-${name}`);
  return flags.has(name) || (flags.has(`no-${name}`) ? false : undefined);
}

function tellNotice({ option, message }: Notice): void {
  tell(option ? `${message} (to decide, give ${OVERRIDES[option]}).` : `${message}.`);
}

export function csvReadOptions(format: "csv" | "tsv", flags: Flags): CsvReadOptions {
  return {
    separator: separator(flags, "separator", format),
    encoding: checked("encoding", flags.text("encoding"), checkEncoding),
    header: either(flags, "header"),
    decimal: flags.choice("decimal", { point: ".", comma: ",", ".": ".", ",": "," } as const),
    dateOrder: flags.choice("date-order", { dmy: "dmy", mdy: "mdy" } as const),
    types: !flags.has("no-types"),
    spellings: !flags.has("no-spellings"),
    quotes: !flags.has("no-quotes"),
    onNotice: flags.has("quiet") ? undefined : tellNotice,
  };
}

/** `--separator` and `--encoding` describe the input if that is CSV, and otherwise the output. */
export function csvWriteOptions(format: "csv" | "tsv", isInputCsv: boolean, flags: Flags): CsvWriteOptions {
  const flag = (name: string): string => {
    if (!isInputCsv) flags.refuseBoth(name, `out-${name}`);
    return isInputCsv || flags.has(`out-${name}`) ? `out-${name}` : name;
  };
  const encoding = checked(flag("encoding"), flags.text(flag("encoding")), checkEncoding);
  if (flags.has("bom") && encoding && !hasMark(encoding)) throw new UsageError(`${encoding} has no byte-order mark`);
  return {
    separator: separator(flags, flag("separator"), format),
    encoding,
    bom: either(flags, "bom"),
    lineEnd: flags.choice("line-end", { crlf: "\r\n", lf: "\n", cr: "\r" } as const),
    guardFormulas: flags.has("guard-formulas"),
    sheet: sheetChoice(flags),
  };
}

export function sheetChoice(flags: Flags): SheetChoice | undefined {
  flags.refuseBoth("sheet", "sheet-number");
  return flags.text("sheet") ?? flags.count("sheet-number");
}
