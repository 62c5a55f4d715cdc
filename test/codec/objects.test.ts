import { expect, test } from "@jest/globals";
import { decode, encode, Header, readObjects, Sheet, writeObjects } from "../../codec";
import { collect } from "./support";

const read = (rows, options) => collect(readObjects(encode(rows), options));
const write = async (objects, options) => decode(Buffer.concat(await collect(writeObjects(objects, options))));
const AB = new Header(["a", "b"]);

test("records are keyed by the latest header; a short one gets blanks and an empty one is passed over", async () => {
  const objects = await read([AB, [1, 2], [3], [], new Header(["c"]), [4]]);
  expect(objects).toEqual([{ a: 1, b: 2 }, { a: 3, b: null }, { c: 4 }]);
});

test("columns, casts and a key for the rest can be given", async () => {
  const options = { columns: ["x", "y"], casts: { x: String }, restKey: "more" };
  expect(await read([AB, [1, 2, 3], [null, 4]], options)).toEqual([
    { x: "1", y: 2, more: [3] },
    { x: null, y: 4 },
  ]);
});

test("a column may be named like a property of every object", async () => {
  const [object] = await read([new Header(["__proto__", "toString"]), [[1], 2]]);
  expect(Object.entries(object)).toEqual([
    ["__proto__", [1]],
    ["toString", 2],
  ]);
  expect(await write([{}], { columns: ["toString"] })).toEqual([new Header(["toString"]), [null]]);
});

test.each([
  ["no header", [[1]], {}, { kind: "bad-columns", row: 1 }],
  ["a sheet with no header of its own", [AB, new Header([new Sheet("Two")]), [1]], {}, { kind: "bad-columns", row: 3 }],
  ["a name twice", [new Header(["a", "a"])], {}, { kind: "bad-columns", row: 1, field: 2 }],
  ["too many fields", [AB, [1, 2, 3]], {}, { kind: "bad-columns", row: 2, field: 3 }],
  ["a cast for no column", [AB], { casts: { c: Number } }, { kind: "bad-columns" }],
  ["a cast that throws", [AB, [1, "x"]], { casts: { b: BigInt } }, { kind: "bad-cast", row: 2, field: 2 }],
])("reading refuses %s", async (_, rows, options, error) => {
  await expect(read(rows, options)).rejects.toMatchObject(error);
});

test("objects are written under the first one's keys, in any order of their own", async () => {
  expect(await write([{ a: 1, b: 2 }, { b: 3, a: 4 }, { b: 5 }])).toEqual([AB, [1, 2], [4, 3], [null, 5]]);
  expect(await write([], { columns: ["a", "b"] })).toEqual([AB]);
});

test("a key that is no column is an error, unless it may be left out", async () => {
  const objects = [{ a: 1, b: 2 }, { c: 3 }];
  await expect(write(objects)).rejects.toMatchObject({ kind: "bad-columns", row: 3 });
  expect(await write(objects, { ignoreExtraKeys: true })).toEqual([AB, [1, 2], [null, null]]);
});
