import { ByteBuffer } from "../byte-buffer";
import { Encoder } from "../encoder";
import { BsvxError, Fault } from "../errors";
import { Latch } from "../latch";
import { countLineEnds } from "./ascii";
import { guessSeparator, readSeparatorLine, SAMPLE_BYTES, SEPARATOR_NAMES } from "./guess-separator";
import { checkChoice, type CsvReadOptions, separatorByte } from "./options";
import { RowConverter } from "./row-converter";
import { Splitter } from "./splitter";
import { survey } from "./survey";
import { TextInput } from "./text-input";

/** A larger chunk is taken in parts, which bounds the buffers. */
const STEP_BYTES = 64 * 1024;
const MAX_SURVEYED_ROWS = 1000;

/**
 * Turns CSV, in chunks cut anywhere, into BSVX. `onChunk` gets whole rows and may keep the bytes. Nothing comes until
 * the start of the file, from which the guesses are made, is at hand.
 */
export class CsvConverter {
  private readonly input: TextInput;
  private readonly encoder: Encoder;
  private readonly latch = new Latch();
  /** UTF-8 that is not yet split into rows. */
  private readonly pending = new ByteBuffer();
  /** The size at which to split again. It doubles within a long row, so that the time stays linear. */
  private wanted = SAMPLE_BYTES + 1;
  private rows: RowConverter | undefined;

  constructor(
    private readonly onChunk: (chunk: Uint8Array) => void,
    private readonly options: CsvReadOptions = {},
  ) {
    if (options.separator !== undefined) separatorByte(options.separator);
    checkChoice("decimal", options.decimal, [".", ","]);
    checkChoice("dateOrder", options.dateOrder, ["dmy", "mdy"]);
    this.encoder = new Encoder({ maxFieldBytes: options.maxFieldBytes });
    this.input = new TextInput((utf8) => this.take(utf8), options);
  }

  push(chunk: Uint8Array): void {
    this.latch.push(chunk, () => {
      for (let start = 0; start < chunk.length; start += STEP_BYTES) {
        this.decode(chunk.subarray(start, start + STEP_BYTES), false);
      }
    });
  }

  end(): void {
    this.latch.end(() => {
      this.decode(new Uint8Array(0), true);
      this.convert(true);
    });
  }

  private decode(chunk: Uint8Array, isLast: boolean): void {
    try {
      this.input.push(chunk, isLast);
    } catch (thrown) {
      if (!(thrown instanceof Fault)) throw thrown;
      const line = (this.rows?.splitter.line ?? 1) + countLineEnds(this.pending.bytes);
      if (this.pending.length > 0) this.convert(false);
      throw thrown.at({ line });
    }
  }

  private take(utf8: Uint8Array): void {
    this.pending.append(utf8);
    if (this.pending.length >= this.wanted) this.convert(false);
  }

  private convert(isLast: boolean): void {
    const rows = (this.rows ??= this.start(isLast));
    const { splitter } = rows;
    const { buffer } = this.encoder;
    let { line } = splitter;
    let wholeRows = 0;
    splitter.load(this.pending.bytes, isLast);
    try {
      for (; splitter.next(); line = splitter.line) {
        rows.write();
        wholeRows = buffer.length;
      }
    } catch (thrown) {
      throw thrown instanceof Fault ? thrown.at({ line }) : thrown;
    } finally {
      buffer.length = wholeRows;
      if (wholeRows > 0) this.onChunk(buffer.take());
    }
    this.pending.replace(splitter.bytes.subarray(splitter.position));
    this.wanted = 2 * this.pending.length;
    if (this.pending.length > Math.max(buffer.maxFieldBytes, SAMPLE_BYTES)) {
      const reason = `A row is larger than the limit of ${buffer.maxFieldBytes} bytes; a quote may be left open`;
      throw new BsvxError("too-large", reason, { line });
    }
  }

  /** Makes the guesses. */
  private start(isLast: boolean): RowConverter {
    const { options, pending } = this;
    const hasQuotes = options.quotes ?? true;
    const isWhole = isLast && pending.length <= SAMPLE_BYTES;
    const declared = readSeparatorLine(pending.bytes);
    const sample = pending.bytes.subarray(declared?.size, SAMPLE_BYTES);
    let separator = options.separator ?? declared?.separator;
    if (separator === undefined) {
      separator = guessSeparator(sample, isWhole, hasQuotes);
      const message = `Took ${SEPARATOR_NAMES[separator]} for the separators`;
      if (separator !== ",") options.onNotice?.({ option: "separator", message });
    }
    const splitter = new Splitter(separatorByte(separator), hasQuotes);
    splitter.load(sample, isWhole);
    const findings = survey(firstRows(splitter), separator, options);
    splitter.line = declared ? 2 : 1;
    if (declared) pending.replace(pending.bytes.subarray(declared.size));
    return new RowConverter(splitter, findings, this.encoder, options);
  }
}

/** A broken quote only ends the sample: it is reported when the conversion reaches it. */
function firstRows(splitter: Splitter): string[][] {
  const rows: string[][] = [];
  try {
    while (rows.length < MAX_SURVEYED_ROWS && splitter.next()) rows.push(splitter.texts());
  } catch (error) {
    if (!(error instanceof BsvxError)) throw error;
  }
  return rows;
}
