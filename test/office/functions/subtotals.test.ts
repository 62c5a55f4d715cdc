import { enumValue, struct } from "../../../extension/worker/uno/values";
import { compareWithCalc } from "../../support/compare";
import { Random } from "../../support/random";
import { expectSameAsCalc } from "../../support/twins";

const cells = (random) =>
  random.grid(8, 2, () => random.pick(random.int(1, 5), random.number(-9, 9, 2), random.int(1, 5), "x", null));

const calc = compareWithCalc({
  SUBTOTAL: { count: 60, args: (random) => [random.int(0, 12) + random.pick(0, 100), cells(random)] },
  AGGREGATE: {
    count: 100,
    args: (random) => {
      const code = random.int(1, 19);
      const k = code === 16 || code === 18 ? random.number(0, 1, 2) : random.int(0, 4);
      return [code, random.int(0, 7), cells(random), code > 13 ? k : undefined];
    },
    // Where no number repeats, Calc's MODE is #VALUE! and ours #N/A.
    unless: ([code], result) => code === 13 && result.error,
  },
});

/** Keeps the rows whose first cell is 1. */
function filter(range) {
  const descriptor = range.createFilterDescriptor(true);
  const Operator = enumValue("sheet.FilterOperator", "EQUAL");
  descriptor.setFilterFields([
    struct("sheet.TableFilterField", { Field: 0, Operator, IsNumeric: true, NumericValue: 1 }),
  ]);
  range.filter(descriptor);
}

const hide = (lines, ...indexes) => indexes.forEach((index) => (lines.getByIndex(index).IsVisible = false));

/** Column A filters. B has subtotals among its numbers, C has errors, and D is hidden. */
function mixedBook() {
  const random = new Random("subtotals");
  const book = calc.newBook();
  book.set(
    "A1",
    random.grid(30, 4, (row, column) => (column === 0 ? +(row % 4 !== 1) : random.int(1, 12))),
  );
  book.set("B7", [
    ["=SUBTOTAL(9;B1:B6)", "=1/0"],
    ["=2*AGGREGATE(4;4;B1:B6)", '=""'],
    ['=LEN("SUBTOTAL(")', "=NA()"],
    ["text", null],
  ]);
  filter(book.range("A1:D30"));
  hide(book.sheet.Rows, 2, 3, 14, 28);
  hide(book.sheet.Columns, 3);
  return book;
}

const upTo = (last, first = 1) => Array.from({ length: last - first + 1 }, (_, index) => first + index);

test("SUBTOTAL leaves out filtered rows, hidden rows and subtotals as Calc does", () => {
  const codes = [...upTo(11), ...upTo(111, 101)];
  const ranges = ["B1:B30", "D1:D30", "B:B", "A11:D40", "B2", "B3"];
  const calls = ranges.flatMap((range) =>
    (range.includes("0") ? codes : [3, 9, 109]).map((code) => `SUBTOTAL(${code};${range})`),
  );
  expectSameAsCalc(mixedBook(), [...calls, "SUBTOTAL(3;C1:C30)", "SUBTOTAL(2;C1:C30)", "SUBTOTAL(9;C1:C30)"]);
});

test("AGGREGATE follows each of its options as Calc does", () => {
  const calls = upTo(7, 0).flatMap((options) =>
    ["B1:B30", "C1:C30"].flatMap((range) => [
      ...[1, 2, 3, 9, 12].map((code) => `AGGREGATE(${code};${options};${range})`),
      `AGGREGATE(14;${options};${range};2)`,
    ]),
  );
  expectSameAsCalc(mixedBook(), calls);
});

test("our subtotals leave out one another, and pass on the first error", () => {
  const book = calc.newBook();
  book.set("A1", [
    [1],
    [2],
    ["=BSVX.SUBTOTAL(9;A1:A2)"],
    [4],
    ["=BSVX.AGGREGATE(9;0;A4)"],
    ["=BSVX.SUBTOTAL(9;A1:A5)"],
    ["=1/0"],
    ["=NA()"],
  ]);
  expect(book.read("A6")).toEqual([[7]]);
  expect(book.evaluate("=BSVX.SUBTOTAL(9;A1:A8)")).toEqual({ error: "#DIV/0!" });
});

test("further ranges have their hidden rows left out too", () => {
  const book = mixedBook();
  book.document.Sheets.insertNewByName("Other sheet", 1);
  book.on(1).set("A1", [[100], [200], [400]]);
  hide(book.on(1).sheet.Rows, 1);
  book.document.NamedRanges.addNewByName("Tail", "$Sheet1.$B$20:$B$30", book.range("A1").CellAddress, 0);
  expectSameAsCalc(book, [
    "SUBTOTAL(9;B1:B10;D1:D30)",
    "SUBTOTAL(102;B1:B10; $D$1:$D$30 ;C10;B3)",
    "SUBTOTAL(109;B1:B10;$'Other sheet'.A1:A3;Tail)",
    "AGGREGATE(12;5;Tail;D1:D30)",
  ]);
});

test("a range can reach through several sheets", () => {
  const book = calc.newBook();
  ["Middle", "It's last.A1"].forEach((name, index) => book.document.Sheets.insertNewByName(name, index + 1));
  [1, 10, 100].forEach((scale, sheet) => book.on(sheet).set("A1", [[scale], [2 * scale], [null]]));
  hide(book.on(1).sheet.Rows, 0);
  const range = "$Sheet1.A1:$'It''s last.A1'.A3";
  const calls = [
    `SUBTOTAL(9;${range})`,
    `SUBTOTAL(109;${range})`,
    `COUNTBLANK(${range})`,
    "SUBTOTAL(9;$Sheet1.A1:$Middle.A1)",
  ];
  expect(calls.map((call) => book.evaluate(`=BSVX.${call}`))).toEqual([333, 323, 3, 11]);
});

test("further ranges that cannot be told apart or found give an error, not a guess", () => {
  const book = calc.newBook();
  book.set("A1", [[1], [1], [5], [5], [5], [5]]);
  hide(book.sheet.Rows, 2);
  expect(book.evaluate("=BSVX.SUBTOTAL(109;A1:A2;OFFSET(A1;2;0;2))")).toEqual({ error: "#REF!" });
  expect(book.evaluate("=BSVX.SUBTOTAL(109;A1:A2;A3:A4)+BSVX.SUBTOTAL(109;A1:A2;A5:A6)")).toEqual({ error: "#REF!" });
  expect(book.evaluate("=BSVX.SUBTOTAL(109;A1:A2;A3:A4)+BSVX.SUBTOTAL(109;A1:A2;A4:A6)")).toBe(7 + 17);
});

test("after rows are hidden, the remedies that the help names bring the result up to date", () => {
  const book = calc.newBook();
  book.set("A1", [
    ["=BSVX.SUBTOTAL(109;C1:C3)", "=BSVX.SUBTOTAL(109;C1:C3)+0*NOW()", 1],
    [null, null, 2],
    [null, null, 4],
  ]);
  expect(book.read("A1:B1")).toEqual([[7, 7]]);
  hide(book.sheet.Rows, 1);
  book.document.calculate();
  expect(book.read("A1:B1")).toEqual([[7, 5]]);
  book.document.calculateAll();
  expect(book.read("A1:B1")).toEqual([[5, 5]]);
});

test("a long filtered table has its one hidden row told from the filtered ones", () => {
  const book = calc.newBook();
  book.block("A1", 20_000, 2).setDataArray(upTo(20_000).map((row) => [row % 2, row]));
  filter(book.range("A1:B20000"));
  hide(book.sheet.Rows, 19_998);
  expect(expectSameAsCalc(book, ["SUBTOTAL(9;B:B)", "SUBTOTAL(109;B:B)"])).toEqual([1e8, 1e8 - 19_999]);
});

test("a long chain of formulas that each wait for the next is calculated", () => {
  const book = calc.newBook();
  book.document.enableAutomaticCalculation(false);
  book.block("A1", 600, 1).setFormulaArray(upTo(600).map((row) => [`=BSVX.AGGREGATE(9;4;A${row + 1})+1`]));
  book.document.calculateAll();
  expect(book.read("A1")).toEqual([[600]]);
  expect(calc.messages()).toBe("");
});

test("a range that holds the formula itself is a circular reference", () => {
  const book = calc.newBook();
  book.set("A1", [[1], ["=BSVX.AGGREGATE(9;4;A1:A2)"]]);
  expect(book.read("A2")).toEqual([[{ error: "Err:522" }]]);
});
