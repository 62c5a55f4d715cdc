import { Encoder } from "./encoder";
import { Fault } from "./errors";
import type { Limits } from "./limits";
import type { WritableRow } from "./values";

const CHUNK_BYTES = 64 * 1024;

/**
 * Writes rows in the shortest form. `onChunk` gets whole rows, about 64 KiB at a time, and may keep the bytes.
 * A row that is refused leaves no trace, and the writer can go on.
 */
export class Writer {
  private readonly encoder: Encoder;
  private offset = 0;
  private rowCount = 0;

  constructor(
    private readonly onChunk: (chunk: Uint8Array) => void,
    options: Limits = {},
  ) {
    this.encoder = new Encoder(options);
  }

  write(row: WritableRow): void {
    const { buffer } = this.encoder;
    const start = buffer.length;
    try {
      this.encoder.writeRow(row);
    } catch (thrown) {
      buffer.length = start;
      throw thrown instanceof Fault ? thrown.at({ offset: this.offset + start, row: this.rowCount + 1 }) : thrown;
    }
    this.rowCount++;
    if (buffer.length >= CHUNK_BYTES) this.end();
  }

  /** Hands over what is still held. A file has no trailer, so more rows may follow. */
  end(): void {
    const chunk = this.encoder.buffer.take();
    this.offset += chunk.length;
    if (chunk.length > 0) this.onChunk(chunk);
  }
}

export function joinChunks(chunks: Uint8Array[]): Uint8Array {
  if (chunks.length === 1) return chunks[0];
  const joined = new Uint8Array(chunks.reduce((total, chunk) => total + chunk.length, 0));
  let offset = 0;
  for (const chunk of chunks) {
    joined.set(chunk, offset);
    offset += chunk.length;
  }
  return joined;
}

/** The bytes of a whole file. */
export function encode(rows: Iterable<WritableRow>, options?: Limits): Uint8Array {
  const chunks: Uint8Array[] = [];
  const writer = new Writer((chunk) => chunks.push(chunk), options);
  for (const row of rows) writer.write(row);
  writer.end();
  return joinChunks(chunks);
}
