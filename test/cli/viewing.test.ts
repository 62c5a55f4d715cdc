import { describe, expect, test } from "@jest/globals";
import { encode, Formula, Header, Sheet } from "../../codec";
import { inProject } from "../../scripts/project";
import { bytes } from "../codec/support";
import { useShell } from "./support";

const shell = useShell();

const lines = (...texts) => `${texts.join("\n")}\n`;
const SHEETS = [new Header([new Sheet("One")]), new Header(["n"]), [1], [2], new Header([new Sheet("Two")]), ["x"]];

describe("cat", () => {
  test("lines up wide characters, sets numbers right, and tells a blank from an empty string", () => {
    const input = encode([new Header(["town", "n"]), ["東京都", 1], ["", new Formula(100, "=10^2")], [null, 20]]);
    const stdout = lines("town    n", "------  ---", "東京都    1", '""      100', "         20");
    expect(shell.bsvx("cat -", { input })).toEqual({ status: 0, stdout, stderr: "" });
  });

  test("shows control characters as escapes", () => {
    const input = encode([["a\nb\x1b[2J\x9b"]]);
    expect(shell.bsvx("cat -", { input }).stdout).toBe("a\\nb\\u001b[2J\\u009b\n");
  });

  test.each([
    ["cat -", lines("== One ==", "n", "-", "1", "2", "", "== Two ==", "x")],
    ["cat - --sheet Two", lines("x")],
    ["cat - --sheet-number 1 --rows 1", lines("n", "-", "1")],
  ])("%s", (line, stdout) => {
    expect(shell.bsvx(line, { input: encode(SHEETS) })).toEqual({ status: 0, stdout, stderr: "" });
  });

  test("reads the other formats", () => {
    shell.write("a.csv", "n;m\n1;2\n");
    const stdout = lines("n  m", "-  -", "1  2");
    expect(shell.bsvx("cat a.csv --quiet").stdout).toBe(stdout);
    expect(shell.bsvx("cat - --from jsonl", { input: '{"n":1,"m":2}' }).stdout).toBe(stdout);
  });

  test("shows the rows before damage, and fails unless told to recover", () => {
    const input = bytes("c1 0161 c1 0561");
    expect(shell.bsvx("cat -", { input })).toMatchObject({ status: 1, stdout: "a\n" });
    expect(shell.bsvx("cat - --recover", { input })).toMatchObject({ status: 0, stdout: "a\n" });
  });
});

describe("check", () => {
  test("goes through every file, and fails if one is damaged or missing", () => {
    shell.write("good", SHEETS);
    shell.write("bad", bytes("c1 02c328"));
    shell.write("empty", "");
    const { status, stdout, stderr } = shell.bsvx("check bad good none empty");
    expect([status, stdout]).toEqual([1, lines("good: OK, 2 sheets, 1 header, 3 records", "empty: OK, 0 records")]);
    expect(stderr).toMatch(/^bsvx: bad: .*UTF-8 \(byte 1, row 1, field 1\).\nbsvx: Cannot read none: .*\n$/);
  });

  test("--quiet says nothing of a whole file", () => {
    expect(shell.bsvx("check - --quiet", { input: encode(SHEETS) })).toEqual({ status: 0, stdout: "", stderr: "" });
  });
});

describe("inspect", () => {
  const listed = (input) => shell.bsvx("inspect -", { input }).stdout.trimEnd().split("\n").slice(1);

  test("lists offset, marker and value, with nesting", () => {
    expect(listed(bytes("a9 0161  c4 00 98003e a9 016b c1 c1 9001 a003f55802"))).toEqual([
      "         0  a9      row 1: header of 1",
      '         1  01        string "a"',
      "         3  c4      row 2: record of 4",
      "         4  00        blank",
      "         5  98        float16 1.5",
      "         8  a9        dictionary keys, a list of 1",
      '         9  01          string "k"',
      "        11  c1        dictionary values, a list of 1",
      "        12  c1          list of 1",
      "        13  90            integer -1",
      "        15  a0        logical TRUE",
    ]);
  });

  test("ends at damage, however far into the file", () => {
    const input = Buffer.concat([encode(Array(50_000).fill(["ab"])), bytes("c2 88 ff 01")]);
    expect(listed(input).slice(-3)).toEqual([
      "    200000  c2      row 50001: record of 2",
      "    200001  88        integer 0",
      "    200002  ff      DAMAGE  ff 01",
    ]);
    const stderr = "bsvx: standard input: The marker 255 is reserved (byte 200002, row 50001, field 2).\n";
    expect(shell.bsvx("inspect -", { input })).toMatchObject({ status: 1, stderr });
  });

  test("knows every kind of value", () => {
    const { status, stdout } = shell.bsvx(["inspect", inProject("test/codec/samples/version-1.bsvx")]);
    const kinds = ["sheet Values", "float224 1.5", "blob of 2 0x00ff", "datetime 2024-01-31 09:00:00", "time 06:00:00"];
    for (const kind of [...kinds, "error #DIV/0!", 'formula "=1+1", last number 2']) expect(stdout).toContain(kind);
    expect(status).toBe(0);
  });
});
