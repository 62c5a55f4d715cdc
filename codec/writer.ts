import { Encoder } from "./encoder";
import { keepWarm } from "./keep-warm";
import type { Limits } from "./limits";
import type { WritableRow } from "./values";

const CHUNK_BYTES = 64 * 1024;
const FORECAST_ROWS = 1000;
const MAX_FORECAST_BYTES = 128 * 2 ** 20;

/**
 * Writes rows in the shortest form. `onChunk` gets whole rows, about 64 KiB at a time, and may keep the bytes.
 * A row that is refused leaves no trace, and the writer can go on.
 */
export class Writer {
  private readonly encoder: Encoder;

  constructor(
    private readonly onChunk: (chunk: Uint8Array) => void,
    options: Limits = {},
  ) {
    this.encoder = new Encoder(options);
  }

  write(row: WritableRow): void {
    this.encoder.write(row);
    if (this.encoder.buffer.length >= CHUNK_BYTES) this.end();
  }

  /** Hands over what is still held. A file has no trailer, so more rows may follow. */
  end(): void {
    const chunk = this.encoder.buffer.take();
    if (chunk.length > 0) this.onChunk(chunk);
  }
}

keepWarm(new Writer(() => undefined));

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

/** The bytes of a whole file. Like a Buffer, they may be a view of part of their ArrayBuffer. */
export function encode(rows: Iterable<WritableRow>, options: Limits = {}): Uint8Array {
  const encoder = new Encoder(options);
  const { buffer } = encoder;
  if (!Array.isArray(rows)) {
    for (const row of rows) encoder.write(row);
    return buffer.finish();
  }
  for (let index = 0; index < rows.length; index++) {
    // Copying into ever larger buffers would take as long as the encoding, so the first rows forecast the rest.
    if (index === FORECAST_ROWS)
      buffer.reserve(Math.min(Math.ceil((1.1 * buffer.length * rows.length) / index), MAX_FORECAST_BYTES));
    encoder.write(rows[index]);
  }
  return buffer.finish();
}
