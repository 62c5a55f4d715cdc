import { readdirSync } from "node:fs";
import { join } from "node:path";
import * as library from "../../addin-functions";
import { methodOf } from "../../addin-functions/catalog";
import { holds, readCases } from "../support/cases";
import { plain } from "../support/results";

const FOLDER = join(__dirname, "data");

describe.each(readdirSync(FOLDER).filter((name) => name.endsWith(".jsonl")))("%s", (file) => {
  const cases = readCases(join(FOLDER, file));

  test.each([...new Set(cases.map(({ f }) => f))])("%s", (name) => {
    const misses = cases
      .filter(({ f }) => f === name)
      .map((one) => ({ ...one, got: plain(library[methodOf(name)](...one.args.map((arg) => arg ?? undefined))) }))
      .filter((one) => !holds(one, one.got));
    expect(misses.map((miss) => JSON.stringify(miss))).toEqual([]);
  });
});
