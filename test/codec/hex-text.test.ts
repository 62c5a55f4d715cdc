import { expect, test } from "@jest/globals";
import { decode, readRows } from "../../codec";
import { bytes, chunked, collect, failure } from "./support";

const file = (text) => Buffer.from(text.replaceAll(" ", ""));

const FIELDS = [
  ["00", null],
  ["03 6f616B", "oak"],
  ["81 0003 656c6d", "elm"],
  ["88", 0],
  ["8f", 7],
  ["91 0257", -300],
  ["99 40200000", 2.5],
  ["9a 3fb999999999999a", 0.1],
  ["a0 02 0102", bytes("0102")],
];
const TEXT = FIELDS.map(([digits]) => digits).join("");
const RECORD = FIELDS.map(([, value]) => value);

test.each(["", "\n", "\r\n"])("hex text that ends in %j is one record of big-endian fields", (end) => {
  expect(decode(file(TEXT + end))).toStrictEqual([RECORD]);
});

test("it may come in chunks that cut a byte in two", async () => {
  expect(await collect(readRows(chunked(file(TEXT), [1, 2])))).toStrictEqual([RECORD]);
});

test.each([
  ["00 036f61", { kind: "truncated", offset: 2, field: 2 }],
  ["00 0", { kind: "truncated", offset: 2 }],
  ["00 ff", { kind: "reserved-marker", offset: 2 }],
  ["00 c0", { kind: "bad-hex", offset: 2 }],
  ["00\n00", { kind: "bad-hex", offset: 3 }],
  ["date,price", { kind: "bad-hex", offset: 2 }],
])("%j is refused", (text, expected) => {
  expect(failure(() => decode(file(text)))).toMatchObject(expected);
});
