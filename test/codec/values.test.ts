import { describe, expect, test } from "@jest/globals";
import {
  CalendarDate,
  DateTime,
  decode,
  Dictionary,
  encode,
  Formula,
  Header,
  Time,
  toText,
  Verbatim,
} from "../../codec";
import { bytes, failure, hex } from "./support";

/** Rows after a field keep it away from the end of the bytes, where reading takes another path. */
const PADDING = hex(encode([["x".repeat(200)]]));

describe.each([
  ["at the end of a file", ""],
  ["inside a file", PADDING],
])("a field %s", (_, padding) => {
  const read = (field, options) => decode(bytes(`c1${field}${padding}`), options)[0][0];

  test.each([
    [0, "88"],
    [255, "89 ff"],
    [256, "8a 00 01"],
    [2 ** 31, "8c 00 00 00 80"],
    [2 ** 32, "8d 00 00 00 00 01"],
    [2 ** 53 - 1, "8f ff ff ff ff ff ff 1f"],
    [2n ** 56n - 1n, "8f ff ff ff ff ff ff ff"],
    [2n ** 56n, "97 00 00 00 00 00 00 00 02"],
    [-1, "90 01"],
    [-128, "90 ff"],
    [-129, "91 01 01"],
    [-(2 ** 31), "93 ff ff ff ff"],
    [-(2 ** 31) - 1, "94 01 00 00 00 01"],
    [-(2n ** 63n), "97 ff ff ff ff ff ff ff ff"],
    [-0, "98 00 80"],
    [1.5, "98 00 3e"],
    [2 ** -24, "98 01 00"],
    [2 ** -25, "99 00 00 00 33"],
    [2 ** 53, "99 00 00 00 5a"],
    [0.1, "9a 9a 99 99 99 99 99 b9 3f"],
    [-Infinity, "98 00 fc"],
    [NaN, "98 00 7e"],
    ["", "80 00"],
    ["\ufeffé", "05 ef bb bf c3 a9"],
    ["a".repeat(127), `7f${"61".repeat(127)}`],
    ["é".repeat(64), `80 80${"c3a9".repeat(64)}`],
    ["a".repeat(256), `81 00 01${"61".repeat(256)}`],
    [bytes("f558"), "a0 05 f5 58 00 f5 58"],
  ])("in the shortest form, case %#", (value, field) => {
    expect(hex(encode([[value]]))).toBe(hex(bytes(`c1${field}`)));
    expect(read(field)).toStrictEqual(value);
  });

  test.each([
    ["a whole number as a float", "98 00 40", 2],
    ["a NaN with a payload", "9a 01 00 00 00 00 00 f8 7f", NaN],
    ["binary128", `9c ${"00".repeat(13)} 80 ff 3f`, 1.5],
    ["96 bits", `9b ${"00".repeat(10)} fe 3f`, 1.5],
    ["a time of a whole float", "a0 06 f5 58 05 98 00 40", new Time(2)],
  ])("that is %s keeps its bytes in an exact read", (_, field, value) => {
    expect(read(field)).toStrictEqual(value);
    const kept = read(field, { exact: true });
    expect(kept).toStrictEqual(new Verbatim(value, bytes(field)));
    expect(encode([[kept]])).toStrictEqual(bytes(`c1${field}`));
  });

  test.each([
    ["8c 05 00 00 00", 5],
    ["91 0a 00", 5],
    ["81 01 00 61", "a"],
    ["9a 00 00 00 00 00 00 f8 3f", 1.5],
    ["d0 01 00", [null]],
  ])("in the longer form %s is read", (field, value) => {
    expect(read(field, { exact: true })).toStrictEqual(value);
  });

  test.each(["f5 58 0a", "f5 58 02 00", "f5 58 03 01 61", "f5 58 07 88", "f5 58 08 88 01 61", "f5 58 06 01 ff"])(
    "with the unfit body %s is a plain blob",
    (body) => {
      const blob = bytes(body);
      expect(read(`a0${hex([blob.length])}${body}`)).toStrictEqual(blob);
    },
  );
});

test("strings that differ only in trailing NULs are not confused", () => {
  const row = ["a", "a\0", "a\0\0", "\0", "\0\0", "x".repeat(200)];
  expect(decode(encode([row, row]))).toEqual([row, row]);
});

test("a Map and a plain object are written as dictionaries", () => {
  const dictionary = new Dictionary(["a"], [1]);
  expect(decode(encode([[new Map([["a", 1]]), { a: 1 }]]))).toStrictEqual([[dictionary, dictionary]]);
});

test("a blob that was read does not share the file's bytes", () => {
  const file = Buffer.from("c1a00107", "hex");
  const [[blob]] = decode(file);
  file.fill(0);
  expect([...blob]).toEqual([7]);
});

test("many rows are written whole, however badly the first ones forecast their size", () => {
  for (const lengthOf of [(row) => (row < 1000 ? 1 : 100), (row) => (row < 1000 ? 100 : 1), () => 20]) {
    const rows = Array.from({ length: 3000 }, (_, row) => ["x".repeat(lengthOf(row))]);
    expect(decode(encode(rows))).toEqual(rows);
  }
});

test.each([
  [undefined, /a blank is null/],
  [new Date(0), /no time zones/],
  [2n ** 63n, /64-bit/],
  ["\ud800", /lone surrogate/],
  [`${"a".repeat(100)}\udc00`, /lone surrogate/],
  [new Set(), /type Set/],
  [new Header([]), /a header is a row/],
  [new CalendarDate(1.5), /whole number/],
  [new Formula(1, "1+1"), /starts with "="/],
])("a field that cannot be written is refused with its place, case %#", (value, message) => {
  const error = failure(() => encode([["a"], [1, value]]));
  expect(error).toMatchObject({ kind: "bad-value", offset: 3, row: 2, field: 2 });
  expect(error.message).toMatch(message);
});

test("dates agree with JavaScript's calendar", () => {
  for (let day = -800_000; day < 3_000_000; day += 997) {
    const date = new Date(day * 86_400_000);
    const ours = CalendarDate.of(date.getUTCFullYear(), date.getUTCMonth() + 1, date.getUTCDate());
    expect([ours.days, String(ours), ours.toUtcDate()]).toEqual([day + 25_569, date.toISOString().split("T")[0], date]);
  }
  expect(() => CalendarDate.of(1900, 2, 29)).toThrow(RangeError);
});

test.each([
  [DateTime.fromUtcDate(new Date("2024-01-31T09:05:00.250Z")), "2024-01-31 09:05:00.250"],
  [new DateTime(45322.9999999999), "2024-02-01 00:00:00"],
  [new DateTime(-0.25), "1899-12-29 18:00:00"],
  [new Time(-1.5), "-36:00:00"],
  [bytes("00ff"), "0x00ff"],
  [[1, "a", null, new Dictionary([2], [2n ** 60n])], '[1,"a",null,{"2":1152921504606846976}]'],
])("a value is spelled as text, case %#", (value, text) => {
  expect(toText(value)).toBe(text);
});
