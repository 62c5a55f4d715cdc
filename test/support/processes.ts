/** What Linux knows of the processes of a test's own office. */

import { readdirSync, readlinkSync } from "node:fs";
import { setTimeout } from "node:timers/promises";
import { processesIn } from "../../scripts/office/processes";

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
