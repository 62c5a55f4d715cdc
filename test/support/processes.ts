/** What Linux knows of the processes of a test's own office. */

import { readdirSync, readFileSync, readlinkSync } from "node:fs";
import { setTimeout } from "node:timers/promises";

/** Undefined once the process has ended. */
export function processInfo(pid) {
  try {
    const [state, , group, ...more] = readFileSync(`/proc/${pid}/stat`, "utf8").split(") ").at(-1).split(" ");
    const command = readFileSync(`/proc/${pid}/cmdline`, "utf8").split("\0");
    return state === "Z" ? undefined : { pid, state, group: +group, command, ticks: +more[8] + +more[9] };
  } catch {
    return undefined;
  }
}

export function processesIn(group, ending) {
  return readdirSync("/proc")
    .map((name) => +name && processInfo(+name))
    .filter((info) => info?.group === group && info.command.some((word) => word.endsWith(ending)))
    .map(({ pid }) => pid);
}

export const workersOf = (calc) => processesIn(calc.remote.process.pid, "worker.cjs");
export const officePidOf = (calc) => processesIn(calc.remote.process.pid, "soffice.bin")[0];

export const socketsOf = (pid) =>
  readdirSync(`/proc/${pid}/fd`)
    .map((fd) => readlinkSync(`/proc/${pid}/fd/${fd}`))
    .filter((target) => target.startsWith("socket:"));

export async function until(condition) {
  for (let tries = 0; !condition(); tries++) {
    if (tries > 3000) throw new Error(`It never came true: ${condition}`);
    await setTimeout(20);
  }
}
