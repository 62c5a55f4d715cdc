import { expect, test } from "@jest/globals";
import fc from "fast-check";
import { BsvxError, decode, encode, Reader } from "../../codec";
import { chunkSizes, rows, SEEDED } from "./arbitraries";
import { chunked, hex } from "./support";

const EXACT = { exact: true };

/** The rows that arrive, and the error that ends the read if one does. Any error but ours fails the test. */
function read(chunks, options = EXACT) {
  const outcome = { rows: [], error: undefined };
  const reader = new Reader((row) => outcome.rows.push(row), options);
  try {
    for (const chunk of chunks) reader.push(chunk);
    reader.end();
  } catch (error) {
    if (!(error instanceof BsvxError)) throw error;
    outcome.error = { kind: error.kind, offset: error.offset, row: error.row, field: error.field };
  }
  return outcome;
}

const damaged = fc.tuple(rows, fc.nat(), fc.nat(255)).map(([table, place, byte]) => {
  const file = encode(table);
  if (file.length > 0) file[place % file.length] = byte;
  return file;
});

const check = (...parts) => fc.assert(fc.property(...parts), SEEDED);

test("any rows come back", () => {
  check(rows, (table) => expect(decode(encode(table), EXACT)).toStrictEqual(table));
});

test("an ordinary read gives what an exact one has inside its spellings and formulas", () => {
  const unwrap = (value) => {
    if (value?.kind === "spelled" || value?.kind === "formula") return unwrap(value.value);
    if (Array.isArray(value)) return value.map(unwrap);
    if (!["header", "dictionary", "sheet"].includes(value?.kind)) return value;
    return Object.fromEntries(Object.entries(value).map(([key, part]) => [key, unwrap(part)]));
  };
  check(rows, (table) => expect(decode(encode(table))).toEqual(unwrap(table)));
});

test("two files joined are a file, and a row's bytes do not depend on its neighbours", () => {
  check(rows, rows, (first, second) => {
    expect(hex(encode([...first, ...second]))).toBe(hex(encode(first)) + hex(encode(second)));
  });
});

test("chunks may be cut anywhere", () => {
  check(rows, chunkSizes, (table, sizes) => {
    expect(read(chunked(encode(table), sizes))).toStrictEqual({ rows: table, error: undefined });
  });
});

test("a cut file gives its whole rows, and an error unless the cut is between rows", () => {
  check(rows, fc.nat(), chunkSizes, (table, place, sizes) => {
    const file = encode(table);
    const cut = place % (file.length + 1);
    const ends = table.map((_, index) => encode(table.slice(0, index + 1)).length);
    const whole = ends.filter((end) => end <= cut).length;
    const { rows: arrived, error } = read(chunked(file.subarray(0, cut), sizes));
    expect(arrived).toStrictEqual(table.slice(0, whole));
    if (cut === 0 || ends.includes(cut)) expect(error).toBeUndefined();
    else expect(error).toMatchObject({ kind: "truncated", row: whole + 1 });
  });
});

test("a changed byte gives rows or our error, and the same however the file is cut", () => {
  check(damaged, chunkSizes, fc.boolean(), (file, sizes, exact) => {
    expect(read(chunked(file, sizes), { exact })).toStrictEqual(read([file], { exact }));
  });
});

test("so do any bytes after a row's marker, under tight limits too", () => {
  const limits = fc.record({ maxDepth: fc.nat(3), maxFieldBytes: fc.nat(200) }, { requiredKeys: [] });
  const byte = fc.oneof(fc.nat(255), fc.nat(3), fc.integer({ min: 168, max: 195 }));
  check(fc.array(byte, { maxLength: 200, size: "max" }), chunkSizes, limits, (rest, sizes, options) => {
    const file = Uint8Array.of(0xc3, ...rest);
    expect(read(chunked(file, sizes), options)).toStrictEqual(read([file], options));
  });
});

test("whatever an exact read gives can be written, and then stays the same", () => {
  check(damaged, (file) => {
    const written = encode(read([file]).rows);
    expect(hex(encode(decode(written, EXACT)))).toBe(hex(written));
  });
});

test("short strings are judged as the platform's UTF-8 decoder judges them", () => {
  const strict = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });
  const byte = fc.constantFrom(
    0,
    0x41,
    0x7f,
    0x80,
    0x8f,
    0x90,
    0x9f,
    0xa0,
    0xbf,
    0xc1,
    0xc2,
    0xdf,
    0xe0,
    0xed,
    0xef,
    0xf0,
    0xf4,
    0xf5,
  );
  const padding = encode([["x".repeat(200)]]);
  const property = fc.property(fc.array(byte, { minLength: 1, maxLength: 4 }), (string) => {
    let expected;
    try {
      expected = strict.decode(Uint8Array.from(string));
    } catch {
      expected = "bad-utf8";
    }
    const { rows: arrived, error } = read([Uint8Array.of(0xc1, string.length, ...string, ...padding)]);
    expect(error?.kind ?? arrived[0][0]).toBe(expected);
  });
  fc.assert(property, { ...SEEDED, numRuns: 5000 });
});
