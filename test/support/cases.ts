/** Reference cases: calls with the result that they should give, one JSON object a line. */

import { readFileSync } from "node:fs";
import type { Grid, Value } from "../../addin-functions/core";
import { agrees, isError, type Tolerance } from "./results";

export interface Case extends Tolerance {
  readonly f: string;
  /** Null is an argument that is left out, or in an array an empty cell. */
  readonly args: readonly (Value | Grid<Value>)[];
  readonly want: unknown;
}

export function readCases(path: string): Case[] {
  const lines = readFileSync(path, "utf8").split("\n").filter(Boolean);
  return lines.map((line) => JSON.parse(line) as Case);
}

const NUMBER = String.raw`[-+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?`;
const COMPLEX = new RegExp(`^(${NUMBER}(?=[-+]|$))?(?:(${NUMBER}|[-+]?)[ij])?$`);

function complexParts(text: unknown): unknown {
  const [match, real = 0, imaginary = "0"] = COMPLEX.exec(String(text)) ?? [];
  return match ? [+real, /\d/.test(imaginary) ? +imaginary : +`${imaginary}1`] : text;
}

/** Whether a plain result is the case's. Any error meets an expected one other than #N/A. */
export function holds({ f, want, tol = 1e-9, abs = 1e-12 }: Case, got: unknown): boolean {
  if (isError(want) && want.error !== "#N/A") return isError(got);
  const isComplex = typeof want === "string" && /^(IM|COMPLEX)/.test(f);
  return isComplex ? agrees(complexParts(got), complexParts(want), { tol, abs }) : agrees(got, want, { tol, abs });
}
