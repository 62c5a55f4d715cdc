import { ByteBuffer } from "./byte-buffer";
import { Decoder, type ReadOptions } from "./decoder";
import { Fault } from "./errors";
import { HexTextReader, startsHexText } from "./hex-text";
import { keepWarm } from "./keep-warm";
import { Latch } from "./latch";
import { RowScanner } from "./row-scanner";
import { Header, type Row } from "./values";

/**
 * Reads a file from chunks cut anywhere. Each row goes to `onRow` as soon as it is whole, so the rows before any
 * damage arrive before the error. Only the bytes of an unfinished row are held; a chunk may be reused after `push`.
 */
export class Reader {
  private readonly decoder: Decoder;
  private readonly latch = new Latch();
  private readonly unfinished = new ByteBuffer();
  /** Set while there is an unfinished row. */
  private scanner: RowScanner | undefined;
  private hexText: HexTextReader | undefined;
  /** Where in the file the next row starts. */
  private offset = 0;
  private rowCount = 0;

  constructor(
    private readonly onRow: (row: Row) => void,
    private readonly options: ReadOptions = {},
  ) {
    this.decoder = new Decoder(options);
  }

  push(chunk: Uint8Array): void {
    this.latch.push(chunk, () => {
      if (this.offset === 0 && !this.scanner && startsHexText(chunk[0])) {
        this.hexText ??= new HexTextReader(this.options);
      }
      if (this.hexText) {
        this.hexText.push(chunk);
      } else if (this.scanner) {
        this.unfinished.append(chunk);
        if (this.scanner.isReady(this.unfinished.bytes)) this.readRows(this.unfinished.bytes, false);
      } else {
        this.readRows(chunk, false);
      }
    });
  }

  /** Throws if the file stops inside a row. */
  end(): void {
    this.latch.end(() => {
      if (this.hexText) this.onRow(this.hexText.end());
      else this.readRows(this.unfinished.bytes, true);
    });
  }

  private readRows(bytes: Uint8Array, isLast: boolean): void {
    const { decoder, onRow } = this;
    decoder.load(bytes);
    let rowStart = 0;
    try {
      while (rowStart < bytes.length) {
        onRow(decoder.readRow());
        rowStart = decoder.position;
        this.rowCount++;
      }
    } catch (thrown) {
      if (!(thrown instanceof Fault)) throw thrown;
      if (isLast || thrown.kind !== "truncated") {
        throw thrown.at({ offset: this.offset + thrown.position, row: this.rowCount + 1 });
      }
    }
    this.offset += rowStart;
    this.unfinished.replace(bytes.subarray(rowStart));
    this.scanner = rowStart < bytes.length ? new RowScanner(decoder) : undefined;
  }
}

keepWarm(new Reader(() => undefined), new Header([]));

/** The rows of a whole file. */
export function decode(bytes: Uint8Array, options?: ReadOptions): Row[] {
  const rows: Row[] = [];
  const reader = new Reader((row) => rows.push(row), options);
  reader.push(bytes);
  reader.end();
  return rows;
}
