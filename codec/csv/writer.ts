import { isPlainObject, unsupported } from "../encoder";
import { BsvxError } from "../errors";
import { Reader } from "../reader";
import { type ByteSource, pullFromReader, pullFromWriter, type Source } from "../streams";
import { toText } from "../text";
import { Header, isBytes, type Row, type Value } from "../values";
import { joinChunks } from "../writer";
import { guessSeparator, MAX_GUESSED_ROWS, SAMPLE_BYTES } from "./guess-separator";
import { checkChoice, separatorByte } from "./options";
import { type SheetChoice, SheetPicker } from "./sheet-picker";
import { TextOutput } from "./text-output";

export interface CsvWriteOptions {
  /** One ASCII character. Default a comma. */
  readonly separator?: string;
  /** Default UTF-8. A character that the encoding lacks is an error. */
  readonly encoding?: string;
  /** Start with a byte-order mark. Default: only in UTF-16 and UTF-32. */
  readonly bom?: boolean;
  /** Default CRLF, as RFC 4180 has it. */
  readonly lineEnd?: "\r\n" | "\n" | "\r";
  /** Put an apostrophe before text that a spreadsheet would run as a formula. Default false. */
  readonly guardFormulas?: boolean;
  /** Needed if the rows hold several sheets. */
  readonly sheet?: SheetChoice;
}

/** Null is a blank. */
type Texts = (string | null)[];

const RUNS_AS_FORMULA = /^\s*[-=+@\uff0b\uff0d\uff1d\uff20]|^[\t\r]/;
const SIGNED_QUANTITY = /^ *[-+][\d.,:]+(e[-+]?\d+)? *$/i;
/** At the start of a file these would be taken for a mark, a separator line, or another format. */
const MISLEADING_START = /^(\ufeff|sep=|PK\W|%PDF)/i;
const ANY_SEPARATOR = /[,;|\t]/;

/** Writes rows as CSV, with quotes only where a reader needs them. A refused row leaves no trace. */
export class CsvWriter {
  private readonly output: TextOutput;
  private readonly sheets: SheetPicker;
  private readonly separator: string;
  private readonly needsQuotes: RegExp;
  /** The first rows wait until it is known that a reader would guess their separator. */
  private opening: { rows: Texts[]; filled: number; size: number } | undefined = { rows: [], filled: 0, size: 0 };
  private rowCount = 0;

  constructor(
    onChunk: (chunk: Uint8Array) => void,
    private readonly options: CsvWriteOptions = {},
  ) {
    checkChoice("lineEnd", options.lineEnd, ["\r\n", "\n", "\r"]);
    this.separator = options.separator ?? ",";
    this.needsQuotes = new RegExp(`^$|["\\r\\n\\x${separatorByte(this.separator).toString(16).padStart(2, "0")}]`);
    this.output = new TextOutput(onChunk, options.encoding, options.bom);
    this.sheets = new SheetPicker(options.sheet);
  }

  write(row: Row): void {
    this.rowCount++;
    const fields = row instanceof Header ? row.fields : row;
    if (!Array.isArray(fields))
      throw new BsvxError("bad-value", "A row must be an array or a Header", { row: this.rowCount });
    if (!this.sheets.admits(row)) return;
    const texts = new Array<string | null>(fields.length);
    for (let field = 0; field < fields.length; field++) texts[field] = this.spell(fields[field], field);
    const { opening } = this;
    if (!opening) return this.output.write(this.line(texts, false));
    opening.rows.push(texts);
    opening.size += texts.join().length + 1;
    if (texts.length > 1 || typeof texts[0] === "string") opening.filled++;
    if (opening.filled >= MAX_GUESSED_ROWS || opening.size > SAMPLE_BYTES) this.writeOpening();
  }

  /** Throws if the rows held several sheets and none was chosen, or not the one chosen. */
  end(): void {
    this.sheets.end();
    this.writeOpening();
    this.output.flush();
  }

  private spell(value: Value, field: number): string | null {
    if (value === null) return null;
    if (typeof value === "number") return toText(value);
    if (!isSpellable(value)) throw unsupported(value).at({ row: this.rowCount, field: field + 1 });
    const text = toText(value);
    const unwritable = this.output.findUnwritable(text);
    if (unwritable !== undefined) {
      const reason = `The encoding ${this.output.encoding} has no ${JSON.stringify(unwritable)}`;
      throw new BsvxError("bad-encoding", reason, { row: this.rowCount, field: field + 1 });
    }
    const isRisky = this.options.guardFormulas && RUNS_AS_FORMULA.test(text);
    return isRisky && (typeof value === "string" || !SIGNED_QUANTITY.test(text)) ? `'${text}` : text;
  }

  /** One column of `a;b` would read back as two, so where the guess goes wrong, every kind of separator is quoted. */
  private writeOpening(): void {
    if (!this.opening) return;
    const { rows } = this.opening;
    this.opening = undefined;
    const render = (isWary: boolean): string =>
      rows.map((texts, index) => this.line(texts, isWary, index === 0)).join("");
    const plain = render(false);
    const bytes = Buffer.from(plain);
    const guess = guessSeparator(bytes.subarray(0, SAMPLE_BYTES), bytes.length <= SAMPLE_BYTES, true);
    this.output.write(guess === this.separator ? plain : render(true));
  }

  private line(texts: Texts, isWary: boolean, isFirst = false): string {
    let line = "";
    for (let field = 0; field < texts.length; field++) {
      const text = texts[field];
      if (field > 0) line += this.separator;
      if (text === null) continue;
      const isMisleading =
        (isWary && ANY_SEPARATOR.test(text)) || (isFirst && field === 0 && MISLEADING_START.test(text));
      line += isMisleading || this.needsQuotes.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
    }
    return line + (this.options.lineEnd ?? "\r\n");
  }
}

/** Callers may be plain JavaScript, and a Date or a plain object has no spelling. */
function isSpellable(value: unknown): boolean {
  if (typeof value !== "object" || value === null) return !["undefined", "function", "symbol"].includes(typeof value);
  if (Array.isArray(value)) return value.every(isSpellable);
  return isBytes(value) || ("kind" in value && !isPlainObject(value) && !(value instanceof Header));
}

/** The bytes of a whole CSV file. */
export function formatCsv(rows: Iterable<Row>, options?: CsvWriteOptions): Uint8Array {
  const chunks: Uint8Array[] = [];
  const writer = new CsvWriter((chunk) => chunks.push(chunk), options);
  for (const row of rows) writer.write(row);
  writer.end();
  return joinChunks(chunks);
}

export function writeCsv(rows: Source<Row>, options?: CsvWriteOptions): AsyncGenerator<Uint8Array, void> {
  return pullFromWriter(rows, (emit) => new CsvWriter(emit, options));
}

/** The chunks of the CSV file for a BSVX file, with its spellings. */
export function bsvxToCsv(source: ByteSource, options?: CsvWriteOptions): AsyncGenerator<Uint8Array, void> {
  return pullFromReader<Uint8Array>(source, (emit) => {
    const writer = new CsvWriter(emit, options);
    const reader = new Reader((row) => writer.write(row), { exact: true });
    return {
      push: (chunk) => reader.push(chunk),
      end: () => {
        reader.end();
        writer.end();
      },
    };
  });
}
