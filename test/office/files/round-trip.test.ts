import fc from "fast-check";
import { CalendarDate, DateTime, Dictionary, ErrorValue, Header, Sheet, Spelled, Time } from "../../../codec";
import { struct, toProperties, typed } from "../../../extension/worker/uno/values";
import { fieldOf, file, SPELLINGS } from "../../support/fields";
import { expectSameBytes, fileWith, newPath, saved } from "../../support/files";
import { useOffice } from "../../support/office";

const calc = useOffice();

/** Calc 7.4 itself drops this tab when it reads an ODS file. */
const TAB_AND_BREAK = "tab\tand\nbreak";
const AWKWARD = [
  2n ** 60n,
  -Infinity,
  NaN,
  -0,
  "",
  TAB_AND_BREAK,
  "one\r\ntwo",
  "lone\rreturn",
  Uint8Array.of(1, 2),
  [1, ["a"]],
  Dictionary.from([["key", null]]),
  fieldOf(0x9c, ...Array(13).fill(1), 0x80, 0xff, 0x3f),
  fieldOf(0x98, 0, 0x40),
  new Spelled(1.1, "1.10"),
  new Spelled(true, "yes"),
  new ErrorValue("#DIV/0!"),
  new ErrorValue("#SPILL!"),
  CalendarDate.of(2024, 1, 31),
  new DateTime(45322),
  new Time(-1.5),
  false,
  null,
];
const NUMBERED = AWKWARD.map((value, index) => [index, value]);

describe("an unchanged file is saved as the same bytes", () => {
  test("generated files", () => {
    const property = fc.property(file, (rows) => void expectSameBytes(calc, rows).close());
    fc.assert(property, { seed: +(process.env.SEED ?? 6), numRuns: +(process.env.RUNS ?? 60) });
  });

  test.each([
    ["no rows", []],
    ["only empty rows", [[], new Header([]), [], []]],
    ["only blanks", [[null, null], [null]]],
    ["text over numbers, with no header", [["a"], [1]]],
    ["headers anywhere", [[1], new Header(["a"]), new Header([2, null]), new Header(["c"]), [3], new Header(["d"])]],
    ["awkward values", NUMBERED],
    ["spellings", SPELLINGS.map((value) => [value])],
    ["a very long line beside a break", [[`${"x".repeat(40_000)}\ny`, "z".repeat(100_000)]]],
    ["blanks up to the last column", [Array(16_384).fill(null), [1]]],
    ["one wide row among many", [Array(16_384).fill(1), ...Array.from({ length: 3000 }, (_, row) => [row])]],
    [
      "every error that a formula can state",
      Array.from({ length: 45 }, (_, at) => [new ErrorValue(`Err:${500 + at}`)]),
    ],
    ["one named sheet", [new Header([new Sheet("Only")]), [1]]],
    ["two files joined", [[0], new Header([new Sheet("A")]), [1], new Header([new Sheet("A", [])])]],
  ])("%s", (_, rows) => {
    expectSameBytes(calc, rows);
  });

  test("by way of ODS", () => {
    const rows = [
      new Header([new Sheet("a/b")]),
      new Header(["n", "value", null]),
      ...NUMBERED.filter(([, value]) => value !== TAB_AND_BREAK),
      [],
    ];
    const ods = calc.open(fileWith(rows)).save(newPath("copy.ods"));
    expect(saved(calc.open(ods))).toEqual(rows);
  });
});

test("what a cell cannot hold shows as readable text, and the rest as numbers", () => {
  const book = calc.open(
    fileWith([[2n ** 60n, NaN, Uint8Array.of(1, 2), [1, "a"], new Spelled(1.1, "1.10"), new Spelled(true, "yes")]]),
  );
  expect(book.read("A1:F1")).toEqual([["1152921504606846976", "NaN", "0x0102", '[1, "a"]', 1.1, 1]]);
  expect(book.range("E1").String).toBe("1.10");
});

describe("editing", () => {
  test("a cell changes only that field", () => {
    const rows = [new Header(["n", "value"]), ...NUMBERED, [1, 2, null, null], [], ["last", "gone"]];
    const book = calc.open(fileWith(rows));
    book.range("A2").String = "changed";
    book.range(`B${rows.length}`).String = "";
    expect(saved(book)).toEqual([rows[0], ["changed", AWKWARD[0]], ...rows.slice(2, -1), ["last", null]]);
  });

  test("a value never keeps the spelling of the one before", () => {
    const book = calc.open(
      fileWith([[new Spelled(1.1, "1.10"), new Spelled(1.1, "1.10"), new Spelled(7, "seven"), 2n ** 60n, [1]]]),
    );
    book.set("A1", [[2.5, 2.125, 8, "1152921504606846977", "[1, oops"]]);
    expect(saved(book)).toEqual([[new Spelled(2.5, "2.50"), 2.125, 8, 2n ** 60n + 1n, "[1, oops"]]);
  });

  test("types travel with sorted rows", () => {
    const book = calc.open(fileWith(NUMBERED));
    const byFirstColumn = [struct("table.TableSortField", { Field: 0, IsAscending: false })];
    const SortFields = typed("[]com.sun.star.table.TableSortField", byFirstColumn);
    book.block("A1", NUMBERED.length, 2).sort(toProperties({ SortFields, ContainsHeader: false }));
    expect(saved(book)).toEqual(NUMBERED.toReversed());
  });

  test("types travel with moved cells", () => {
    const book = calc.open(fileWith(NUMBERED));
    book.sheet.moveRange(book.range("A3").getCellAddress(), book.block("A1", NUMBERED.length, 2).getRangeAddress());
    expect(saved(book)).toEqual([[], [], ...NUMBERED]);
  });

  test("a row that is inserted below the header is a record", () => {
    const book = calc.open(fileWith([new Header(["n", "value"]), ...NUMBERED]));
    book.sheet.Rows.insertByIndex(1, 1);
    book.range("A2").String = "new";
    expect(saved(book)).toEqual([new Header(["n", "value"]), ["new", null], ...NUMBERED]);
  });

  test("a column that is inserted leaves the header a header", () => {
    const book = calc.open(fileWith([new Header(["a"]), [""]]));
    book.sheet.Columns.insertByIndex(0, 2);
    expect(saved(book)).toEqual([new Header([null, null, "a"]), [null, null, ""]]);
  });

  test("the header style on a whole row makes a header of its cells", () => {
    const book = calc.open(fileWith([new Header(["a", "b"]), [1, 2], ["c", "d"]]));
    book.sheet.Rows.getByIndex(2).CellStyle = "BSVX Header";
    expect(saved(book)).toEqual([new Header(["a", "b"]), [1, 2], new Header(["c", "d"])]);
  });
});
