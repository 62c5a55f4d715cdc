import { expect, test } from "@jest/globals";
import { Readable } from "node:stream";
import { decode, encode, Reader, readRows, Writer, writeRows } from "../../codec";
import { bytes, chunked, collect, failure, hex } from "./support";

const ROWS = Array.from({ length: 20_000 }, (_, index) => [index, `row ${index}`]);

test("a row is handed over as soon as its last byte comes", () => {
  const arrivals = [];
  let pushed = 0;
  const reader = new Reader(() => arrivals.push(pushed));
  for (const chunk of chunked(bytes("c1 02 61 62 c0 c1 a9 88 c1 88"), [1])) {
    pushed++;
    reader.push(chunk);
  }
  expect(arrivals).toEqual([4, 5, 10]);
});

test("a chunk's memory may be used again after push", () => {
  const rows = [];
  const reader = new Reader((row) => rows.push(row));
  const reused = new Uint8Array(7);
  for (const chunk of chunked(encode(ROWS.slice(0, 50)), [7])) {
    reused.set(chunk);
    reader.push(reused.subarray(0, chunk.length));
  }
  expect(rows).toEqual(ROWS.slice(0, 50));
});

test("a reader that has failed or ended takes no more", () => {
  const failed = new Reader(() => undefined);
  const error = failure(() => failed.push(bytes("ff")));
  expect(failure(() => failed.push(bytes("c0")))).toBe(error);
  const ended = new Reader(() => undefined);
  ended.end();
  expect(() => ended.push(bytes("c0"))).toThrow(/has ended/);
});

test("a writer hands over whole rows as it goes, and a refused row leaves no trace", () => {
  const chunks = [];
  const writer = new Writer((chunk) => chunks.push(chunk));
  for (const row of ROWS) writer.write(row);
  expect(chunks.length).toBeGreaterThan(2);
  expect(failure(() => writer.write(["half", undefined]))).toMatchObject({ row: 20_001, offset: encode(ROWS).length });
  writer.write(["last"]);
  writer.end();
  expect(chunks.flatMap((chunk) => decode(chunk))).toEqual([...ROWS, ["last"]]);
});

test("rows go through Node.js streams", async () => {
  const chunks = await collect(writeRows(Readable.from(ROWS)));
  expect(hex(Buffer.concat(chunks))).toBe(hex(encode(ROWS)));
  expect(await collect(readRows(Readable.from(chunks)))).toEqual(ROWS);
});

test("reading takes no more of the source than it needs, and closes it when left", async () => {
  const source = { taken: 0, isClosed: false };
  function* endless() {
    try {
      for (;;) yield encode([[++source.taken]]);
    } finally {
      source.isClosed = true;
    }
  }
  for await (const [number] of readRows(endless())) if (number === 3) break;
  expect(source).toEqual({ taken: 3, isClosed: true });
});

test("the rows before damage are yielded before the error", async () => {
  const rows = readRows(bytes("c1 88 ff"));
  expect((await rows.next()).value).toEqual([0]);
  await expect(rows.next()).rejects.toMatchObject({ kind: "reserved-marker", offset: 2 });
});

test("a stream of text is refused with advice", async () => {
  await expect(collect(readRows(["text"]))).rejects.toThrow(/no encoding/);
});
