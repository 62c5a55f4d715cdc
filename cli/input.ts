import { type FileHandle, open } from "node:fs/promises";
import { explained } from "./failure";
import { clearProgress, progressBar } from "./terminal";

export const PIPE = "-";
const CHUNK_BYTES = 64 * 1024;

export function inputName(path: string): string {
  return path === PIPE ? "standard input" : path;
}

/** The bytes of a file or of standard input. A chunk is good until the next one is asked for. */
export async function* readChunks(path: string, showsProgress: boolean): AsyncGenerator<Uint8Array, void> {
  let file;
  try {
    file = path === PIPE ? undefined : await open(path);
    const advance = showsProgress ? progressBar((await file?.stat())?.size) : undefined;
    let done = 0;
    const chunks: AsyncIterable<Uint8Array> = file ? fileChunks(file) : process.stdin;
    for await (const chunk of chunks) {
      yield chunk;
      advance?.((done += chunk.length));
    }
  } catch (error) {
    throw explained(`Cannot read ${inputName(path)}`, error);
  } finally {
    clearProgress();
    await file?.close();
  }
}

async function* fileChunks(file: FileHandle): AsyncGenerator<Uint8Array, void> {
  const buffer = new Uint8Array(CHUNK_BYTES);
  for (;;) {
    const { bytesRead } = await file.read(buffer, 0, buffer.length, null);
    if (bytesRead === 0) return;
    yield buffer.subarray(0, bytesRead);
  }
}
