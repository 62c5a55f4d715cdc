import { expect, test } from "@jest/globals";
import { decode, encode, Reader, Spelled } from "../../codec";
import { bytes, failure } from "./support";

test.each([
  ["c1 88 c2 88 03 61", { kind: "truncated", offset: 4, row: 2, field: 2 }],
  ["c1 88 88", { kind: "stray-field", offset: 2, row: 2, field: undefined }],
  ["c2 88 d8", { kind: "reserved-marker", offset: 2, row: 1, field: 2 }],
  ["c2 88 c1 02 c3 28", { kind: "bad-utf8", offset: 3, row: 1, field: 2 }],
  ["c1 a9 88 c2 88 88", { kind: "bad-dictionary", offset: 3, row: 1, field: 1 }],
  ["c1 a9 88 88", { kind: "bad-dictionary", offset: 3, row: 1, field: 1 }],
])("%s is refused with its kind and place", (file, expected) => {
  const error = failure(() => decode(bytes(file)));
  expect(error).toMatchObject(expected);
  expect(error.message).toContain(`(byte ${expected.offset}, row ${expected.row}`);
});

const nested = (levels, wrap = (inner) => [inner]) => Array.from({ length: levels }).reduce(wrap, 0);

test.each([
  ["lists", undefined],
  ["spellings", (inner) => new Spelled(inner, "")],
])("%s nest 256 levels deep, or as many as the option says", (_, wrap) => {
  expect(decode(encode([[nested(256, wrap)]]))).toHaveLength(1);
  const deeper = [[nested(257, wrap)]];
  expect(failure(() => encode(deeper)).kind).toBe("too-deep");
  const file = encode(deeper, { maxDepth: 257 });
  expect(failure(() => decode(file)).kind).toBe("too-deep");
  expect(decode(file, { maxDepth: 257 })).toHaveLength(1);
});

test("a value that contains itself is refused", () => {
  const list = [];
  list.push(list);
  expect(failure(() => encode([[list]])).message).toMatch(/contains itself/);
});

test.each([
  ["a string", "83 01 00 00 10", "too-large"],
  ["a blob", "a7 ff ff ff ff ff ff ff ff", "too-large"],
  ["a list", "d3 01 00 00 10", "too-large"],
  ["endless nesting", "c1".repeat(257), "too-deep"],
])("%s past the limit is refused at its marker, before any data comes", (_, field, kind) => {
  const reader = new Reader(() => undefined);
  const error = failure(() => bytes(`c1${field}`).forEach((byte) => reader.push(Uint8Array.of(byte))));
  expect(error.kind).toBe(kind);
});

test.each(["c1 83 00 00 00 10", "c1 a3 00 00 00 10", "c1 d3 ff ff ff 0f", "d3 ff ff ff ff"])(
  "the length that %s claims allocates nothing",
  (file) => {
    const used = () => process.memoryUsage().heapUsed + process.memoryUsage().arrayBuffers;
    const before = used();
    const reader = new Reader(() => undefined);
    reader.push(bytes(`${file} 00`));
    expect(used() - before).toBeLessThan(10e6);
    expect(failure(() => reader.end()).kind).toBe("truncated");
  },
);

test.each([["abcd"], [bytes("01020304")], [[null, null, null, null]]])("maxFieldBytes bounds %p both ways", (value) => {
  const rows = [[value], ...Array(200).fill([])];
  const file = encode(rows, { maxFieldBytes: 4 });
  expect(decode(file, { maxFieldBytes: 4 })).toStrictEqual(rows);
  expect(failure(() => encode(rows, { maxFieldBytes: 3 })).kind).toBe("too-large");
  expect(failure(() => decode(file, { maxFieldBytes: 3 })).kind).toBe("too-large");
});

test("wrong arguments are the caller's errors, not the data's", () => {
  expect(() => decode("text")).toThrow(/Expected bytes/);
  expect(() => decode(bytes(""), { maxDepth: -1 })).toThrow(/maxDepth/);
});
