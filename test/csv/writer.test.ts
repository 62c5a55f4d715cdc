import { expect, test } from "@jest/globals";
import { CalendarDate, Dictionary, encode, ErrorValue, Formula, Header, Sheet, Spelled, Time } from "../../codec";
import { bsvxToCsv, csvToBsvx, formatCsv, readCsv, writeCsv } from "../../codec/csv";
import { bytes, collect, failure, hex } from "../codec/support";
import { format } from "./support";

test("the output is RFC 4180, with quotes only where they are needed", () => {
  expect(format([new Header(["a", "b"]), ["x,y", 'say "hi"'], ["two\nlines", " é;"], ["", null], []])).toBe(
    'a,b\r\n"x,y","say ""hi"""\r\n"two\nlines", é;\r\n"",\r\n\r\n',
  );
});

test("every kind of value has a spelling", () => {
  const row = [true, new CalendarDate(45322), new Time(0.25), new Spelled(1.5, "1.50"), new Formula(2, "=1+1")];
  row.push(new ErrorValue("#N/A"), 2n ** 60n, bytes("00ff"), [1, "a"], new Dictionary(["k"], [null]));
  expect(format([row])).toBe(
    'TRUE,2024-01-31,06:00:00,1.50,2,#N/A,1152921504606846976,0x00ff,"[1,""a""]","{""k"":null}"\r\n',
  );
});

test("text that would mislead a reader about the dialect is quoted", () => {
  expect(format([["a;b"], ["c;d"]])).toBe('"a;b"\r\n"c;d"\r\n');
  expect(format([["sep=", null]])).toBe('"sep=",\r\n');
  expect(format([["\ufeffa"]])).toBe('"\ufeffa"\r\n');
});

test.each([
  [{ separator: ";", lineEnd: "\n" }, "c3a9 3b 31 0a"],
  [{ bom: true }, "efbbbf c3a9 2c 31 0d0a"],
  [{ encoding: "windows-1252" }, "e9 2c 31 0d0a"],
  [{ encoding: "utf-16le" }, "fffe e900 2c00 3100 0d00 0a00"],
  [{ encoding: "utf-16be", bom: false }, "00e9 002c 0031 000d 000a"],
])("the options %j shape the bytes", (options, expected) => {
  expect(hex(formatCsv([["é", 1]], options))).toBe(hex(bytes(expected)));
});

test.each([
  ["東", { encoding: "windows-1252" }, "bad-encoding"],
  ["\ud800", {}, "bad-encoding"],
  [undefined, {}, "bad-value"],
  [new Date(0), {}, "bad-value"],
  [{ kind: "date" }, {}, "bad-value"],
])("%p under %j is an error, never a question mark", (value, options, kind) => {
  expect(failure(() => formatCsv([[], ["a", value]], options))).toMatchObject({ kind, row: 2, field: 2 });
});

test("the guard disarms formulas and leaves numbers alone", () => {
  const risky = ["=1+1", "+1", "-1", "@x", " =1", "\tx", new Spelled(1, "=A1"), new Formula("=B1", '="=B1"')];
  const safe = [-1, new Spelled(-1.5, "-1.50"), new Time(-0.25), "a=b"];
  expect(format([risky, safe], { guardFormulas: true })).toBe(
    "'=1+1,'+1,'-1,'@x,' =1,'\tx,'=A1,'=B1\r\n-1,-1.50,-06:00:00,a=b\r\n",
  );
  expect(format([["=1+1"]])).toBe("=1+1\r\n");
});

test("of several sheets one must be chosen, by name or place", () => {
  const book = [new Header([new Sheet("One")]), [1], new Header([new Sheet("Two")]), [2]];
  expect(format(book.slice(0, 2))).toBe("1\r\n");
  expect(format(book, { sheet: "Two" })).toBe("2\r\n");
  expect(format(book.slice(1), { sheet: 1 })).toBe("1\r\n");
  expect(failure(() => format(book)).message).toMatch(/2 sheets.*"One", "Two"/);
  expect(failure(() => format(book, { sheet: "Three" })).message).toMatch(/no sheet "Three".*"One", "Two"/);
});

test("the four streams fit together", async () => {
  const rows = Array.from({ length: 20_000 }, (_, index) => [index, new Spelled(index, `${index}.0`)]);
  expect(hex(Buffer.concat(await collect(csvToBsvx(writeCsv(rows)))))).toBe(hex(encode(rows)));
  expect(await collect(readCsv(bsvxToCsv(encode(rows))))).toEqual(rows);
});
