/** Time and peak memory of whole processes, as the mixed table grows. */

import { rmSync } from "node:fs";
import { printLine } from "../harness";
import { ROWS } from "../tables";
import { built, type Cost, csvFile, inScratch, runNode } from "../workshop";

const LIBRARY = "const bsvx = require(process.argv[1]), rows = bsvx.decode(fs.readFileSync(process.argv[2]));";
/** More rows than this are for streams: held all at once they would fill the heap. */
const MOST_HELD = 10 * ROWS;

function print(work: string, count: number, { milliseconds, megabytes }: Cost): void {
  const figures = `${milliseconds.toFixed(0).padStart(8)} ms  peak ${megabytes.toFixed(0).padStart(4)} MB`;
  printLine(`${work}, ${count.toLocaleString("en")} rows`, figures);
}

export function run(): void {
  for (const count of [ROWS, 10 * ROWS, 100 * ROWS]) {
    const csv = csvFile("mixed", count);
    const [bsvx, back] = ["scale.bsvx", "scale.csv"].map(inScratch);
    print("CSV to BSVX", count, runNode(built("cli.cjs"), "convert", "--quiet", csv, bsvx));
    print("BSVX to CSV", count, runNode(built("cli.cjs"), "convert", "--quiet", bsvx, back));
    if (count <= MOST_HELD) {
      print("decode", count, runNode("--eval", LIBRARY, built("index.cjs"), bsvx));
      print("decode and encode", count, runNode("--eval", `${LIBRARY} bsvx.encode(rows);`, built("index.cjs"), bsvx));
    }
    for (const path of [csv, bsvx, back]) rmSync(path);
  }
}
