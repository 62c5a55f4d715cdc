import { encode } from "../../codec";
import { printRatio } from "../harness";
import { TABLE_NAMES, tableCsv, tableRows } from "../tables";

export function run(): void {
  for (const table of TABLE_NAMES) {
    const [ours, peer] = [encode(tableRows(table)), tableCsv(table)].map(({ length }) => length / 1000);
    printRatio({
      name: `file size, ${table}`,
      peerName: "CSV",
      ours,
      peer,
      unit: "kB",
      reach: table === "mixed" ? 0.8 : undefined,
    });
  }
}
