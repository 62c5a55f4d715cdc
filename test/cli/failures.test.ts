import { describe, expect, test } from "@jest/globals";
import { once } from "node:events";
import { chmodSync, lstatSync, mkdirSync, statSync, symlinkSync } from "node:fs";
import { encode, Header } from "../../codec";
import { until } from "../support/processes";
import { asOrdinaryUser, useShell } from "./support";

const shell = useShell();

const LINES = "1,two\n".repeat(100_000);
const WHOLE_ROWS = [new Header(["a", "b"]), [1, "one"]];
const CUT = encode([...WHOLE_ROWS, [2, "two"]]).subarray(0, -1);

describe("an old OUT stays whole, and nothing is left beside it", () => {
  function expectUntouched(...others) {
    expect(shell.text("out")).toBe("old");
    expect(shell.files()).toEqual([...others, "out"]);
  }

  test.each([
    ["in.csv", "--to bsvx", `${LINES}2,"open`, /never closed \(line 100001, field 2\).*--no-quotes/],
    ["in.csv", "--to bsvx", "PK\x03\x04", /XLSX or ODS workbook \(line 1\)\.\n/],
    ["in.bsvx", "--to csv", CUT, /ends inside a row \(byte 15, row 3, field 2\).*--recover/],
    ["in.bsvx", "--to csv --recover", CUT.subarray(0, 2), /ends inside a row \(byte 1, row 1, field 1\)\.\n/],
    ["in.bsvx", "--to csv", "zip,town\n", /is not BSVX.*--from/],
    ["in.bsvx", "--to csv", "\ufeffzip,town\n", /is not BSVX.*--from/],
    ["in.bsvx", "--to csv --encoding latin1", [["a"], ["東"]], /latin1 has no "東" \(row 2, field 1\)/],
    ["in.jsonl", "--to bsvx", '{"a":1}\n{"a":\n', /not one whole JSON value.*\(line 2\)/],
    ["in.jsonl", "--to bsvx", '{"a":1,"a":2}\n', /the key "a" twice \(line 1\)/],
    ["in.jsonl", "--to bsvx", '["\\ud800"]\n', /lone surrogate/],
    ["in.jsonl", "--to csv", "[".repeat(300) + "]".repeat(300), /nested more than 256/],
  ])("after bad %s %s, case %#", (name, flags, content, message) => {
    shell.write("out", "old");
    shell.write(name, content);
    const done = shell.bsvx(`convert ${name} out --quiet ${flags}`);
    expect(done).toEqual({ status: 1, stdout: "", stderr: expect.stringMatching(`^bsvx: ${name}: .*\n$`) });
    expect(done.stderr).toMatch(message);
    expectUntouched(name);
  });

  test.each(["SIGINT", "SIGTERM", "SIGHUP"])("after %s", async (signal) => {
    shell.write("out", "old");
    const child = shell.start("convert - out --from csv --to bsvx");
    await new Promise((resolve) => child.stdin.write(LINES, resolve));
    await until(() => shell.files().some((name) => name !== "out" && statSync(shell.path(name)).size > 0));
    child.kill(signal);
    expect(await once(child, "exit")).toEqual([null, signal]);
    expectUntouched();
  });

  test("after Ctrl-C in the middle of a long file", async () => {
    shell.write("out", "old");
    shell.write("in.csv", LINES.repeat(100));
    const child = shell.start("convert in.csv out --to jsonl");
    await until(() => shell.files().length === 3);
    child.kill("SIGINT");
    expect(await once(child, "exit")).toEqual([null, "SIGINT"]);
    expectUntouched("in.csv");
  });

  test("when the disk takes no more", () => {
    shell.write("out", "old");
    shell.write("in.csv", LINES);
    const done = shell.script("ulimit -f 8; bsvx convert in.csv out --to bsvx --quiet");
    expect(done).toMatchObject({ status: 1, stderr: "bsvx: Cannot write out: file too large.\n" });
    expectUntouched("in.csv");
  });

  test("when it is read-only", () => {
    shell.write("out", "old", 0o444);
    const done = shell.bsvx("convert - out --from csv --to bsvx", { ...asOrdinaryUser(shell.folder), input: "1\n" });
    expect(done).toMatchObject({ status: 1, stderr: "bsvx: Cannot write out: permission denied.\n" });
    expectUntouched();
  });
});

test.each([
  ["convert none.csv out.bsvx", "Cannot read none.csv: no such file or directory"],
  ["convert folder.csv out.bsvx", "Cannot read folder.csv: it is a folder"],
  ["convert in.bsvx none/out.csv", "Cannot write none/out.csv: no such file or directory"],
  ["convert in.bsvx folder.csv", "Cannot write folder.csv: it is a folder"],
  ["cat none", "Cannot read none: no such file or directory"],
  ["inspect none", "Cannot read none: no such file or directory"],
])("%s fails in plain words", (line, message) => {
  shell.write("in.bsvx", WHOLE_ROWS);
  mkdirSync(shell.path("folder.csv"));
  expect(shell.bsvx(line)).toEqual({ status: 1, stdout: "", stderr: `bsvx: ${message}.\n` });
  expect(shell.files()).toEqual(["folder.csv", "in.bsvx"]);
});

test("a full standard output is a failure", () => {
  shell.write("in.bsvx", WHOLE_ROWS);
  const done = shell.script("bsvx convert in.bsvx - --to csv > /dev/full");
  expect(done).toMatchObject({ status: 1, stderr: expect.stringMatching(/^bsvx: Cannot write .*no space left.*\n$/) });
});

describe("OUT", () => {
  test("may be IN, and keeps its permissions", () => {
    shell.write("data.csv", LINES);
    chmodSync(shell.path("data.csv"), 0o660);
    expect(shell.bsvx("convert data.csv data.csv").status).toBe(0);
    expect(shell.text("data.csv")).toBe(LINES.replaceAll("\n", "\r\n"));
    expect(statSync(shell.path("data.csv")).mode & 0o777).toBe(0o660);
  });

  test.each([true, false])("may be a link, which stays one (its file exists: %s)", (exists) => {
    shell.write("in.bsvx", [[1]]);
    shell.write(exists ? "folder/real.csv" : "folder/other.csv", "old");
    symlinkSync("real.csv", shell.path("folder/link.csv"));
    shell.bsvx("convert in.bsvx folder/link.csv");
    expect(lstatSync(shell.path("folder/link.csv")).isSymbolicLink()).toBe(true);
    expect(shell.text("folder/real.csv")).toBe("1\r\n");
  });

  test("may be a named pipe, which stays one", () => {
    shell.write("in.bsvx", [[1]]);
    expect(shell.script("mkfifo out.csv; bsvx convert in.bsvx out.csv & cat out.csv; wait").stdout).toBe("1\r\n");
    expect(statSync(shell.path("out.csv")).isFIFO()).toBe(true);
  });
});

test.each([
  ["in.bsvx", CUT],
  ["in.bsvx", Uint8Array.of(...encode(WHOLE_ROWS), 0xff, ...encode([[3]]))],
  ["in.csv", 'a,b\n1,one\n2,"tw'],
  ["in.jsonl", '{"a":1,"b":"one"}\n{"a":2,"b'],
])("--recover keeps the whole rows before the damage in %s, and says so", (name, content) => {
  shell.write(name, content);
  const done = shell.bsvx(`convert ${name} out.bsvx --recover --quiet`);
  expect(done).toMatchObject({ status: 0, stderr: expect.stringContaining("Only the rows before that were kept") });
  expect(shell.rows("out.bsvx")).toEqual(WHOLE_ROWS);
});

test.each([
  ["in.csv", 'sep=;\n"a;b\n'],
  ["in.jsonl", '\n{"a":'],
])("--recover does not empty OUT when %s has no whole row", (name, content) => {
  shell.write(name, content);
  shell.write("out.bsvx", "old");
  expect(shell.bsvx(`convert ${name} out.bsvx --recover`).status).toBe(1);
  expect(shell.text("out.bsvx")).toBe("old");
});
