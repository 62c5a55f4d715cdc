/** What Linux knows of an office's processes. */

import { readdirSync, readFileSync } from "node:fs";

export interface ProcessInfo {
  readonly pid: number;
  readonly state: string;
  readonly group: number;
  readonly command: readonly string[];
  /** Processor time, in hundredths of a second. */
  readonly ticks: number;
}

/** Undefined once the process has ended. */
export function processInfo(pid: number): ProcessInfo | undefined {
  try {
    const [state, , group, ...more] = readFileSync(`/proc/${pid}/stat`, "utf8").replace(/.*\) /s, "").split(" ");
    const command = readFileSync(`/proc/${pid}/cmdline`, "utf8").split("\0");
    // Its pipes stay open until its last thread has ended.
    const hasEnded = state === "Z" && +more[14] === 1;
    return hasEnded ? undefined : { pid, state, group: +group, command, ticks: +more[8] + +more[9] };
  } catch {
    return undefined;
  }
}

/** The processes of a group that have a word with this ending in their command. */
export function processesIn(group: number, ending: string): number[] {
  return readdirSync("/proc")
    .map(Number)
    .filter((pid) => {
      const info = pid ? processInfo(pid) : undefined;
      return info?.group === group && info.command.some((word) => word.endsWith(ending));
    });
}

export function peakMegabytes(pid: number): number {
  const [, kibibytes] = /VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, "utf8")) ?? [];
  return (Number(kibibytes) * 1024) / 1e6;
}
