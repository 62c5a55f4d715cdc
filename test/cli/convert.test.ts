import { describe, expect, test } from "@jest/globals";
import { CalendarDate, Dictionary, Formula, Header, Sheet, Spelled } from "../../codec";
import { bytes } from "../codec/support";
import { useShell } from "./support";

const shell = useShell();

const CSV = 'zip,price,id,note,day\r\n00501,1.10,9007199254740993,=1+1,2024-01-31\r\n10001,2,1,"",\r\n';
const ROWS = [
  new Header(["zip", "price", "id", "note", "day"]),
  ["00501", new Spelled(1.1, "1.10"), 9007199254740993n, "=1+1", new CalendarDate(45322)],
  ["10001", 2, 1, "", null],
];

/** Converts between two endings, and gives the name of the result. */
function converted(content, from, to, flags = "") {
  shell.write(`in.${from}`, content);
  expect(shell.bsvx(`convert in.${from} out.${to} --quiet ${flags}`.trim())).toEqual({
    status: 0,
    stdout: "",
    stderr: "",
  });
  return `out.${to}`;
}

test.each([
  ["csv", CSV],
  ["CSV", CSV],
  ["txt", CSV],
  ["tsv", CSV.replaceAll(",", "\t")],
])(".%s is typed, and comes back byte for byte", (ending, text) => {
  expect(shell.rows(converted(text, ending, "bsvx"))).toEqual(ROWS);
  expect(shell.text(converted(ROWS, "bsvx", ending))).toBe(text);
});

test("an empty file stays empty", () => {
  for (const [from, to] of [
    ["csv", "bsvx"],
    ["bsvx", "csv"],
    ["jsonl", "bsvx"],
    ["bsvx", "jsonl"],
  ]) {
    expect(shell.text(converted("", from, to))).toBe("");
  }
});

test("BSVX to BSVX keeps formulas and sheets, and gives the shortest form", () => {
  const rows = [new Header([new Sheet("A")]), [new Formula(2, "=1+1")], new Header([new Sheet("B")])];
  expect(shell.rows(converted(rows, "bsvx", "bsvx"))).toEqual(rows);
  expect(shell.bytes(converted(bytes("d001 800161"), "bsvx", "bsvx")).toString("hex")).toBe("c10161");
  expect(shell.rows(converted("01618b", "bsvx", "bsvx"))).toEqual([["a", 3]]);
});

describe("pipes", () => {
  const long = `a,b\r\n${"é,1.50\r\n".repeat(200_000)}`;

  test("carry a long file both ways", () => {
    shell.write("in.csv", long);
    const there = "bsvx convert - - --from csv --to bsvx --quiet";
    const done = shell.script(`cat in.csv | ${there} | bsvx convert - - --from bsvx --to csv | cmp - in.csv`);
    expect(done).toEqual({ status: 0, stdout: "", stderr: "" });
  });

  test("may be closed early with no complaint", () => {
    shell.write("in.csv", long);
    const done = shell.script("{ bsvx convert in.csv - --to tsv --quiet; echo $? >&2; } | head -n 1");
    expect(done).toMatchObject({ stdout: "a\tb\r\n", stderr: "0\n" });
  });
});

test("guesses go to standard error, each with the flag that decides", () => {
  shell.write("in.csv", Buffer.from("name;price;day\ncafé;1,5;01/02/2024\n", "latin1"));
  const { status, stdout, stderr } = shell.bsvx("convert in.csv - --to jsonl");
  expect([status, stdout]).toEqual([0, '{"name":"café","price":1.5,"day":"01/02/2024"}\n']);
  const flags = ["--encoding", "--separator", "--header", "--decimal", "--date-order"];
  expect(stderr.match(/(?<=to decide, give )[-a-z]+/g)).toEqual(flags);
  const decided = "--encoding latin1 --separator ; --header --decimal comma --date-order mdy";
  expect(shell.bsvx(`convert in.csv - --to jsonl ${decided}`)).toMatchObject({
    stdout: '{"name":"café","price":1.5,"day":"2024-01-02"}\n',
    stderr: "",
  });
});

test.each([
  ["utf8", ""],
  ["latin1", "chardet.cjs,iconv-lite.cjs"],
])("for text in %s, the libraries loaded are %j", (encoding, loaded) => {
  const libraries = "Object.keys(require.cache).join().match(/(chardet|iconv-lite).cjs/g) ?? []";
  shell.write("spy.cjs", `process.on("exit", () => process.stdout.write((${libraries}).sort().join()));`);
  shell.write("in.csv", Buffer.from("café,1\n", encoding));
  expect(shell.bsvx("convert in.csv out.tsv", { env: { NODE_OPTIONS: "--require ./spy.cjs" } }).stdout).toBe(loaded);
});

test.each([
  ["--no-header", "a,b\n", [["a", "b"]]],
  ["--header", "1,2\n", [new Header(["1", "2"])]],
  ["--no-types", "1,TRUE\n", [["1", "TRUE"]]],
  ["--no-spellings", "1.10\n", [[1.1]]],
  ["--no-quotes", '"a,1\n', [['"a', 1]]],
  ["--separator pipe", "1;2|3\n", [["1;2", 3]]],
  ["--decimal comma --no-spellings", "1.234;1,234\n", [[1234, 1.234]]],
  ["--date-order dmy --no-spellings", "01/02/2024\n", [[new CalendarDate(45323)]]],
  ["--from tsv", "1,2;\t3\n", [["1,2;", 3]]],
])("%s decides how CSV is read", (flags, text, rows) => {
  expect(shell.rows(converted(text, "csv", "bsvx", flags))).toEqual(rows);
});

test.each([
  ["--separator semicolon", Buffer.from("é;=A1;-1\r\n")],
  ["--line-end lf", Buffer.from("é,=A1,-1\n")],
  ["--line-end cr", Buffer.from("é,=A1,-1\r")],
  ["--bom", Buffer.from("\ufeffé,=A1,-1\r\n")],
  ["--encoding windows-1252", Buffer.from("é,=A1,-1\r\n", "latin1")],
  ["--encoding utf-16le", Buffer.from("\ufeffé,=A1,-1\r\n", "utf16le")],
  ["--encoding utf-16le --no-bom", Buffer.from("é,=A1,-1\r\n", "utf16le")],
  ["--guard-formulas", Buffer.from("é,'=A1,-1\r\n")],
])("%s decides how CSV is written", (flags, expected) => {
  expect(shell.bytes(converted([["é", "=A1", -1]], "bsvx", "csv", flags))).toEqual(expected);
});

test("from CSV to CSV, each side has its own flags", () => {
  const flags = "--separator ; --encoding latin1 --out-separator | --out-encoding utf-16le";
  const name = converted(Buffer.from("é;1\n", "latin1"), "csv", "csv", flags);
  expect(shell.bytes(name).toString("utf16le")).toBe("\ufeffé|1\r\n");
});

describe.each([
  ["csv", "2\r\n"],
  ["jsonl", "[2]\n"],
])("several sheets to %s", (to, second) => {
  const rows = [new Header([new Sheet("One")]), [1], new Header([new Sheet("Two")]), [new Formula(2, "=1+1")]];

  test.each(["--sheet Two", "--sheet-number 2"])("take %s", (flags) => {
    expect(shell.text(converted(rows, "bsvx", to, flags))).toBe(second);
  });

  test.each(["", " --sheet Three"])("are refused with %j, and named", (flags) => {
    shell.write("in.bsvx", rows);
    const done = shell.bsvx(`convert in.bsvx out.${to}${flags}`);
    expect(done).toMatchObject({ status: 1, stderr: expect.stringMatching(/"One", "Two"\. --sheet chooses/) });
    expect(shell.files()).toEqual(["in.bsvx"]);
  });
});

describe("JSON Lines", () => {
  test("keep long integers, the order of keys and nested values", () => {
    const text = '{"b":9007199254740993,"2024":[1,{"x":null}],"s":"a\\n\\"007\\""}\n';
    const rows = [new Header(["b", "2024", "s"]), [9007199254740993n, [1, new Dictionary(["x"], [null])], 'a\n"007"']];
    expect(shell.rows(converted(text, "jsonl", "bsvx"))).toEqual(rows);
    expect(shell.text(converted(rows, "bsvx", "jsonl"))).toBe(text);
  });

  test("keep the digits of a number that no type holds", () => {
    const text = "[12345678901234567890123,0.1000000000000000001,1e999,1.0]\n";
    shell.write("whole.bsvx", shell.bytes(converted(text, "jsonl", "bsvx")));
    expect(shell.text(converted(shell.bytes("whole.bsvx"), "bsvx", "jsonl"))).toBe(text);
  });

  test("keep a spelling only where JSON reads it as the same number", () => {
    const rows = [[new Spelled(1.1, "1.10"), new Spelled(1000, "1.000"), new Spelled(0.5, ".5")]];
    expect(shell.text(converted(rows, "bsvx", "jsonl"))).toBe("[1.10,1000,0.5]\n");
  });

  test("may have a mark, CRLF, empty lines, missing keys and bare values", () => {
    const rows = shell.rows(converted('\ufeff{"a":1}\r\n\r\n{ "b" : true }\r\n[1,2,3]\r\n"x"', "ndjson", "bsvx"));
    expect(rows).toEqual([new Header(["a", "b"]), [1, null], [null, true], [1, 2, 3], ["x"]]);
  });

  test("get a new header for a key that comes late", () => {
    shell.write("in.jsonl", `${'{"a":1}\n'.repeat(1000)}{"b":2}\n`);
    expect(shell.bsvx("convert in.jsonl out.bsvx").stderr).toContain('Line 1001 brings the key "b"');
    expect(shell.rows("out.bsvx").slice(-2)).toEqual([new Header(["a", "b"]), [null, 2]]);
  });

  test.each([
    ["a name twice", [new Header(["a", "a"]), [1, 2]], '["a","a"]\n[1,2]\n'],
    ["a long record", [new Header(["a"]), [1], [2, 3]], '{"a":1}\n[2,3]\n'],
    ["a header alone", [new Header(["a"])], '["a"]\n'],
    ["what JSON lacks", [[NaN, bytes("00ff"), new CalendarDate(45322)]], '["NaN","0x00ff","2024-01-31"]\n'],
  ])("lose no field of %s", (_, rows, text) => {
    expect(shell.text(converted(rows, "bsvx", "jsonl"))).toBe(text);
  });
});
