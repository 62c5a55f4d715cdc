/** A hard recalculation of BSVX functions, beside the same sheet with Calc's own. */

import type { CellRange } from "../../extension/worker/uno/calc";
import { type Enum, enumValue } from "../../extension/worker/uno/values";
import type { RemoteOffice, StoredSpreadsheet } from "../../scripts/office/remote-office";
import { compare } from "../harness";
import { firstSheet, withOffice } from "../office";
import { below, type Random, seeded } from "../tables";

type Series = CellRange & { fillAuto(direction: Enum, sourceCount: number): void };

interface Case {
  readonly name: string;
  readonly rows: number;
  /** Whether ours is one array formula over all rows. */
  readonly asArray?: boolean;
  readonly reach: number;
  readonly aim: number;
  /** No two rows get the same. */
  args(random: Random, row: number): number[];
}

/** Settlement, maturity and coupon rate; then `quote`, redemption, frequency and basis. */
function bond(random: Random, quote: number): number[] {
  const settlement = 43_000 + below(random, 3000);
  const maturity = settlement + 400 + below(random, 10_000);
  return [settlement, maturity, 0.01 + 0.07 * random(), quote, 100, 2 ** below(random, 3), below(random, 5)];
}

const CASES: readonly Case[] = [
  { name: "DELTA", rows: 10_000, reach: 4, aim: 2, args: (random, row) => [row, row + below(random, 2)] },
  { name: "EDATE", rows: 10_000, reach: 8, aim: 4, args: (random, row) => [36_000 + row, below(random, 240) - 120] },
  { name: "YIELD", rows: 10_000, reach: 1, aim: 0.5, args: (random) => bond(random, 85 + 20 * random()) },
  {
    name: "PRICE",
    rows: 100_000,
    asArray: true,
    reach: 0.5,
    aim: 0.25,
    args: (random) => bond(random, 0.1 * random()),
  },
];

const COLUMNS = [..."ABCDEFG"];

/** The arguments, a column each, and the formulas in the next one. */
function sheetOf(office: RemoteOffice, name: string, args: number[][], asArray = false): StoredSpreadsheet {
  const document = office.newDocument();
  const [height, width] = [args.length, args[0].length];
  firstSheet(document)
    .getCellRangeByPosition(0, 0, width - 1, height - 1)
    .setDataArray(args);
  const results = firstSheet(document).getCellRangeByPosition(width, 0, width, height - 1);
  const call = (address: (column: string) => string): string =>
    `=${name}(${COLUMNS.slice(0, width).map(address).join(";")})`;
  if (asArray) results.setArrayFormula(call((column) => `${column}1:${column}${height}`));
  else {
    results.getCellByPosition(0, 0).Formula = call((column) => `${column}1`);
    (results as Series).fillAuto(enumValue("sheet.FillDirection", "TO_BOTTOM"), 1);
  }
  document.calculateAll();
  if (results.getDataArray().some(([result]) => typeof result !== "number")) throw new Error(`${name} gave errors.`);
  return document;
}

export function run(): Promise<void> {
  return withOffice(async (office) => {
    for (const { name, rows, asArray, reach, aim, args } of CASES) {
      const random = seeded(rows);
      const table = Array.from({ length: rows }, (_, row) => args(random, row));
      const [ours, theirs] = [sheetOf(office, `BSVX.${name}`, table, asArray), sheetOf(office, name, table)];
      await compare({
        name: `${name}, ${rows.toLocaleString("en")} ${asArray ? "rows in one formula" : "cells"}`,
        peerName: "Calc's own",
        ours: () => ours.calculateAll(),
        peer: () => theirs.calculateAll(),
        reach,
        aim,
      });
      for (const document of [ours, theirs]) document.close(true);
    }
  });
}
