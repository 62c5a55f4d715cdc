import { once } from "node:events";
import * as fs from "node:fs";
import { dirname, join, resolve } from "node:path";
import { explained } from "./failure";
import { PIPE } from "./input";
import { clearProgress } from "./terminal";

export interface Output {
  write(chunk: Uint8Array | string): void;
  /** Settles when the reader at the other end has caught up. */
  drained(): Promise<unknown> | undefined;
}

const ENDING_SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

export const standardOutput: Output = {
  write: (chunk) => process.stdout.write(chunk),
  drained: () => (process.stdout.writableNeedDrain ? once(process.stdout, "drain") : undefined),
};

/** Lets `work` write to a file, which takes the place of any old one only once it is whole. */
export async function writeTo(path: string, work: (output: Output) => Promise<void>): Promise<void> {
  if (path === PIPE) return work(standardOutput);
  try {
    const old = fs.statSync(path, { throwIfNoEntry: false });
    // A device or a named pipe has no content to keep, and must not be replaced.
    if (old && !old.isFile()) await fill(fs.openSync(path, "w"), work);
    else await replace(followLinks(path), old, work);
  } catch (error) {
    throw explained(`Cannot write ${path}`, error);
  }
}

/** Unlike realpath, this also follows a link to a file that is not there yet. */
function followLinks(path: string): string {
  if (!fs.lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) return path;
  return followLinks(resolve(fs.realpathSync(dirname(path)), fs.readlinkSync(path)));
}

async function fill(file: number, work: (output: Output) => Promise<void>): Promise<void> {
  try {
    await work({ write: (chunk) => fs.writeFileSync(file, chunk), drained: () => undefined });
  } finally {
    fs.closeSync(file);
  }
}

async function replace(
  path: string,
  old: fs.Stats | undefined,
  work: (output: Output) => Promise<void>,
): Promise<void> {
  if (old) fs.accessSync(path, fs.constants.W_OK);
  const temporary = join(dirname(path), `.bsvx-${process.pid}-${Date.now()}.tmp`);
  const discard = (): void => fs.rmSync(temporary, { force: true });
  const onSignal = (signal: NodeJS.Signals): void => {
    discard();
    clearProgress();
    // With this listener gone, the signal ends the process as the shell expects.
    process.kill(process.pid, signal);
  };
  for (const signal of ENDING_SIGNALS) process.once(signal, onSignal);
  try {
    const file = fs.openSync(temporary, "wx", old?.mode);
    await fill(file, async (output) => {
      if (old) copyAccess(old, file);
      await work(output);
      fs.fsyncSync(file);
    });
    fs.renameSync(temporary, path);
  } finally {
    discard();
    for (const signal of ENDING_SIGNALS) process.off(signal, onSignal);
  }
}

function copyAccess(old: fs.Stats, file: number): void {
  try {
    fs.fchmodSync(file, old.mode);
    fs.fchownSync(file, old.uid, old.gid);
  } catch {
    // Only root may give a file away, and some file systems have no modes.
  }
}
