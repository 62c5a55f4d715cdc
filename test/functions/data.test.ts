import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import * as library from "../../addin-functions";
import { methodOf } from "../../addin-functions/catalog";
import { agrees, isError, plain } from "../support/results";

const FOLDER = join(__dirname, "data");
const NUMBER = String.raw`[-+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?`;
const COMPLEX = new RegExp(`^(${NUMBER}(?=[-+]|$))?(?:(${NUMBER}|[-+]?)[ij])?$`);

function complexParts(text) {
  const [match, real = 0, imaginary = "0"] = COMPLEX.exec(text) ?? [];
  return match ? [+real, /\d/.test(imaginary) ? +imaginary : +`${imaginary}1`] : text;
}

function holds({ f, want, tol = 1e-9, abs = 1e-12 }, got) {
  if (isError(want) && want.error !== "#N/A") return isError(got);
  const isComplex = typeof want === "string" && /^(IM|COMPLEX)/.test(f);
  return isComplex ? agrees(complexParts(got), complexParts(want), { tol, abs }) : agrees(got, want, { tol, abs });
}

describe.each(readdirSync(FOLDER).filter((name) => name.endsWith(".jsonl")))("%s", (file) => {
  const lines = readFileSync(join(FOLDER, file), "utf8").trimEnd().split("\n");
  const cases = lines.map((line) => JSON.parse(line));

  test.each([...new Set(cases.map(({ f }) => f))])("%s", (name) => {
    const misses = cases
      .filter(({ f }) => f === name)
      .map((one) => ({ ...one, got: plain(library[methodOf(name)](...one.args.map((arg) => arg ?? undefined))) }))
      .filter((one) => !holds(one, one.got));
    expect(misses.map((miss) => JSON.stringify(miss))).toEqual([]);
  });
});
