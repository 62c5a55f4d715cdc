import { iconv } from "./legacy-libraries";
import { checkEncoding, hasMark, namesUtf8 } from "./transcoders";

const CHUNK_UNITS = 32 * 1024;

/** Gathers text, and hands it on in chunks of bytes. */
export class TextOutput {
  private text: string;
  private readonly isUnicode: boolean;
  private readonly encode: (text: string) => Uint8Array;

  /** @param bom By default only UTF-16 and UTF-32 get a byte-order mark, since they are hard to read without. */
  constructor(
    private readonly onChunk: (chunk: Uint8Array) => void,
    readonly encoding = "utf-8",
    bom?: boolean,
  ) {
    checkEncoding(encoding);
    this.isUnicode = hasMark(encoding);
    if (bom && !this.isUnicode) throw new RangeError(`The encoding ${encoding} has no byte-order mark`);
    this.text = (bom ?? /^utf-?(16|32)/i.test(encoding)) ? "\ufeff" : "";
    this.encode = namesUtf8(encoding)
      ? (text) => Buffer.from(text)
      : (text) => iconv().encode(text, encoding, { addBOM: false });
  }

  /** The first character of some text that the encoding lacks. */
  findUnwritable(text: string): string | undefined {
    if (!/[^\0-\x7f]/.test(text)) return undefined;
    if (this.isUnicode) return /\p{Surrogate}/u.exec(text)?.[0];
    const survives = (part: string): boolean => iconv().decode(this.encode(part), this.encoding) === part;
    return survives(text) ? undefined : [...text].find((character) => !survives(character));
  }

  write(text: string): void {
    this.text += text;
    if (this.text.length >= CHUNK_UNITS) this.flush();
  }

  flush(): void {
    const { text } = this;
    this.text = "";
    if (text !== "") this.onChunk(this.encode(text));
  }
}
