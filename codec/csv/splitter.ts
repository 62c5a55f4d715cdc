import { BsvxError } from "../errors";
import { Ascii, countLineEnds } from "./ascii";

export enum Quoting {
  None,
  Quoted,
  /** Quoted, with doubled quotes inside. */
  Escaped,
}

/** What `findClosingQuote` gives where the bytes run out first. */
const UNFINISHED = -1;

/**
 * Finds the fields of one row after another in UTF-8, and makes no strings. The parsers on npm either do not tell `""`
 * from an empty field or are several times slower than the conversion may be.
 */
export class Splitter {
  bytes: Buffer = Buffer.alloc(0);
  /** Where the next row starts, and on which line. */
  position = 0;
  line = 1;
  /** The fields of the latest row, without their outer quotes. An empty line has none. */
  count = 0;
  readonly starts: number[] = [];
  readonly ends: number[] = [];
  readonly quoting: Quoting[] = [];
  private isLast = false;
  private readonly quote: number;
  /** Whether the quoted field at hand has doubled quotes, and how many line ends the row's quoted fields have. */
  private isEscaped = false;
  private innerLines = 0;

  constructor(
    private readonly separator: number,
    hasQuotes: boolean,
  ) {
    this.quote = hasQuotes ? Ascii.Quote : -1;
  }

  load(bytes: Uint8Array, isLast: boolean): void {
    this.bytes = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
    this.isLast = isLast;
    this.position = 0;
  }

  /** Moves to the next row. False if the bytes hold no further whole one. */
  next(): boolean {
    const { bytes, separator, starts, ends, quoting } = this;
    const { length } = bytes;
    let index = this.position;
    if (index >= length) return false;
    let count = 0;
    let byte: number;
    this.innerLines = 0;
    do {
      const first = index < length ? bytes[index] : 0;
      const after = first === this.quote || first === Ascii.Space ? this.takeQuoted(index, count) : index;
      if (after === UNFINISHED) return false;
      if (after === index) {
        starts[count] = index;
        for (; index < length; index++) {
          byte = bytes[index];
          if (byte === separator || (byte <= Ascii.Return && (byte === Ascii.LineFeed || byte === Ascii.Return))) break;
        }
        ends[count] = index;
        quoting[count] = Quoting.None;
      } else {
        index = after;
      }
      count++;
      byte = index < length ? bytes[index] : -1;
      index++;
    } while (byte === separator);

    // A CR at the very end may be half of a CRLF.
    if (!this.isLast && (byte < 0 || (byte === Ascii.Return && index === length))) return false;
    this.count = index - 1 === this.position ? 0 : count;
    if (byte === Ascii.Return && index < length && bytes[index] === Ascii.LineFeed) index++;
    this.position = Math.min(index, length);
    this.line += 1 + this.innerLines;
    return true;
  }

  text(field: number): string {
    const text = this.bytes.toString("utf8", this.starts[field], this.ends[field]);
    return this.quoting[field] === Quoting.Escaped ? text.replaceAll('""', '"') : text;
  }

  texts(): string[] {
    const texts: string[] = [];
    for (let field = 0; field < this.count; field++) texts.push(this.text(field));
    return texts;
  }

  /** Notes a quoted field, which may have spaces around it, and gives its end. Gives `start` if it is not one. */
  private takeQuoted(start: number, field: number): number {
    const { bytes } = this;
    const opening = this.skipSpaces(start);
    if (opening === bytes.length || bytes[opening] !== this.quote) return start;
    const isPadded = opening > start;
    const closing = this.findClosingQuote(opening + 1, isPadded);
    if (closing === UNFINISHED) {
      if (!this.isLast) return UNFINISHED;
      if (isPadded) return start;
      throw this.brokenQuote("A quote is opened and never closed", opening, field);
    }
    const end = this.skipSpaces(closing + 1);
    const next = end < bytes.length ? bytes[end] : Ascii.LineFeed;
    if (
      bytes[closing] !== Ascii.Quote ||
      (next !== this.separator && next !== Ascii.LineFeed && next !== Ascii.Return)
    ) {
      if (isPadded) return start;
      const lines = countLineEnds(bytes, opening, closing);
      const where = lines === 0 ? "" : ` on line ${this.line + this.innerLines + lines}`;
      const reason = `A quoted field goes on after its closing quote${where}: a quote is missing, or one inside the field is not doubled`;
      throw this.brokenQuote(reason, opening, field);
    }
    this.innerLines += countLineEnds(bytes, opening, closing);
    this.starts[field] = opening + 1;
    this.ends[field] = closing;
    this.quoting[field] = this.isEscaped ? Quoting.Escaped : Quoting.Quoted;
    return end;
  }

  /** With `withinLine`, a line end also stops the search. */
  private findClosingQuote(start: number, withinLine: boolean): number {
    const { bytes } = this;
    this.isEscaped = false;
    for (let index = start; index < bytes.length; index++) {
      const byte = bytes[index];
      if (byte === Ascii.Quote) {
        if (index + 1 === bytes.length || bytes[index + 1] !== Ascii.Quote) return index;
        this.isEscaped = true;
        index++;
      } else if (withinLine && (byte === Ascii.LineFeed || byte === Ascii.Return)) {
        return index;
      }
    }
    return UNFINISHED;
  }

  private skipSpaces(start: number): number {
    let index = start;
    while (index < this.bytes.length && this.bytes[index] === Ascii.Space && this.separator !== Ascii.Space) index++;
    return index;
  }

  private brokenQuote(reason: string, opening: number, field: number): BsvxError {
    const line = this.line + countLineEnds(this.bytes, this.position, opening);
    return new BsvxError("bad-quote", reason, { line, field: field + 1 });
  }
}
