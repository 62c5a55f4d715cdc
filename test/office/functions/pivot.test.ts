import { enumValue, struct, typed } from "../../../extension/worker/uno/values";
import { literal } from "../../support/book";
import { useOffice } from "../../support/office";
import { isError } from "../../support/results";

const calc = useOffice();

const RECORDS = [
  ["Region", "Item", "Year", "Sales", "Units Sold", "Shop", "Day"],
  ["East", "pen", 2023, 1, 10, "a", 45000],
  ["East", "ink", 2023, 2, 20, "a", 45000],
  ["East", "pen", 2024, 4, 30, "b", 45400],
  ["West", "pen", 2023, 8, 40, "a", 45000],
  ["West", null, 2024, 16, 50, "a", 45400],
  ["North Pole", "pen", 2024, 32, 60, "a", 45400],
];
const REF = { error: "#REF!" };

function newBook() {
  const book = calc.newBook();
  book.set("A1", RECORDS);
  book.range("G2:G7").NumberFormat = 37;
  return book;
}

const axis = (name) => enumValue("sheet.DataPilotFieldOrientation", name);

function addPivot(
  book,
  corner,
  { subtotals = [], layout = undefined, totals = true, dataAt = undefined, dataFirst = false, ...orientations },
) {
  const tables = book.sheet.getDataPilotTables();
  const descriptor = tables.createDataPilotDescriptor();
  descriptor.setSourceRange(book.range("A1:G7").getRangeAddress());
  Object.assign(descriptor, { RowGrand: totals, ColumnGrand: totals });
  const fields = descriptor.getDataPilotFields();
  for (const [orientation, names] of Object.entries(orientations)) {
    for (const name of names) fields.getByName(name).Orientation = axis(orientation);
  }
  const region = fields.getByName("Region");
  const functions = subtotals.map((name) => enumValue("sheet.GeneralFunction", name));
  if (functions.length > 0)
    region.setPropertyValue("Subtotals", typed("[]com.sun.star.sheet.GeneralFunction", functions));
  if (layout) region.LayoutInfo = struct("sheet.DataPilotFieldLayoutInfo", { LayoutMode: layout, AddEmptyLines: true });
  tables.insertNewByName(corner, book.range(corner).CellAddress, descriptor);
  const table = tables.getByName(corner);
  if (dataAt) table.getDataLayoutField().Orientation = axis(dataAt);
  if (dataFirst) {
    // A field that is put on an axis again goes to its end.
    for (const name of orientations.ROW) {
      for (const orientation of ["HIDDEN", "ROW"])
        table.getDataPilotFields().getByName(name).Orientation = axis(orientation);
    }
  }
  return table;
}

const BOTH = ["Sales", "Units Sold"];
const LAYOUTS = {
  "rows and columns": { ROW: ["Region", "Item"], COLUMN: ["Year"], DATA: ["Sales"] },
  "subtotals and two data fields": {
    ROW: ["Region", "Item"],
    COLUMN: ["Year"],
    DATA: BOTH,
    PAGE: ["Shop"],
    subtotals: ["AUTO"],
  },
  "subtotals in columns": { ROW: ["Year"], COLUMN: ["Region", "Item"], DATA: BOTH, subtotals: ["AUTO"] },
  "subtotals at the top": {
    ROW: ["Region", "Item"],
    COLUMN: ["Year"],
    DATA: ["Sales"],
    subtotals: ["AUTO"],
    layout: 1,
  },
  "subtotals at the bottom": { ROW: ["Region", "Item", "Year"], DATA: BOTH, subtotals: ["AUTO"], layout: 2 },
  "two subtotals each": { ROW: ["Region", "Item"], DATA: BOTH, subtotals: ["MAX", "SUM"] },
  "data fields side by side": { ROW: ["Region", "Item"], DATA: BOTH, subtotals: ["AUTO"], dataAt: "COLUMN" },
  "data fields under column fields": {
    ROW: ["Year"],
    COLUMN: ["Region", "Item"],
    DATA: BOTH,
    subtotals: ["AUTO"],
    dataAt: "COLUMN",
  },
  "data fields outermost": { ROW: ["Region", "Item"], DATA: BOTH, subtotals: ["AUTO"], dataAt: "ROW", dataFirst: true },
  "an outline without subtotals": { ROW: ["Region", "Item"], COLUMN: ["Year"], DATA: BOTH, layout: 2 },
  "only rows": { ROW: ["Region"], DATA: ["Sales"] },
  "only columns": { COLUMN: ["Region", "Year"], DATA: ["Sales"] },
  "only a filter": { PAGE: ["Shop"], DATA: BOTH },
};

const CONSTRAINTS = [[], ["region", "EAST"], ["Region", "West"], ["Region", "South"]].flatMap((region) =>
  [[], ["Item", "pen"]].flatMap((item) =>
    [[], ["Year", 2023]].map((year) => [year, region, item].filter((pair) => pair.length > 0)),
  ),
);

function sumOfRecords(field, pairs) {
  const columnOf = (name) => RECORDS[0].findIndex((heading) => heading.toLowerCase() === name.toLowerCase());
  const meets = (record) =>
    pairs.every(([name, item]) => `${record[columnOf(name)]}`.toLowerCase() === `${item}`.toLowerCase());
  return RECORDS.slice(1)
    .filter(meets)
    .reduce((sum, record) => sum + record[columnOf(field)], 0);
}

test.each(Object.keys(LAYOUTS))("GETPIVOTDATA is right, and answers whenever Calc's own does, with %s", (name) => {
  const book = newBook();
  addPivot(book, "J1", LAYOUTS[name]);
  const wrong = BOTH.flatMap((field) =>
    CONSTRAINTS.flatMap((pairs) => {
      const call = `GETPIVOTDATA(${[literal(field), "J1", ...pairs.flat().map(literal)].join(";")})`;
      const [ours, own] = [book.evaluate(`=BSVX.${call}`), book.evaluate(`=${call}`)];
      const right = isError(ours) ? ours.error === own.error : ours === sumOfRecords(field, pairs);
      return right ? [] : JSON.stringify({ call, ours, own });
    }),
  );
  expect(wrong).toEqual([]);
  expect(book.evaluate('=BSVX.GETPIVOTDATA("Sales";J1)')).toBe(63);
});

test("the second form takes its constraints in one text", () => {
  const book = newBook();
  addPivot(book, "J1", LAYOUTS["two subtotals each"]);
  addPivot(book, "R1", LAYOUTS["rows and columns"]);
  const ask = (text, corner = "J1") => book.evaluate(`=BSVX.GETPIVOTDATA("${text}";${corner})`);
  const texts = [
    "Sales East pen",
    "Region[North Pole] Sales",
    "'Units Sold' Region['North Pole']",
    "Units Sold North Pole Item[pen]",
  ];
  expect(texts.map((text) => ask(text))).toEqual([5, 32, 60, 60]);
  expect(texts.map((text) => book.evaluate(`=GETPIVOTDATA(J1;"${text}")`))).toEqual([5, 32, 60, 60]);
  expect([ask("Sales Region[East;Max]"), ask("Units Sold Region[East;max]"), ask("Sales Region[East;Sum]")]).toEqual([
    4, 30, 7,
  ]);
  expect([ask("2024 East pen", "R1"), ask("", "R1")]).toEqual([4, 63]);
  for (const text of ["East", "Sales Region[East;Min]", "Sales South", "Sales Region[East", "Sales East West"])
    expect(ask(text)).toEqual(REF);
});

test("a data field is known by its label and by its new name", () => {
  const book = newBook();
  addPivot(book, "J1", LAYOUTS["rows and columns"]);
  const table = addPivot(book, "R1", LAYOUTS["subtotals and two data fields"]);
  table.getDataFields().getByIndex(0).setName("Revenue");
  const ask = (name, corner) => book.evaluate(`=BSVX.GETPIVOTDATA("${name}";${corner};"Year";2023)`);
  expect([ask("sum - sales", "J1"), ask("Sum - Units Sold", "R1"), ask("Revenue", "R1"), ask("Sales", "R1")]).toEqual([
    11, 70, 11, 11,
  ]);
  expect([ask("Max - Sales", "J1"), ask("East", "R1"), ask("Sales", "A1")]).toEqual([REF, REF, REF]);
});

test("a filter's item must be the one that it shows", () => {
  const book = newBook();
  const table = addPivot(book, "J1", LAYOUTS["subtotals and two data fields"]);
  const ask = (shop) => book.evaluate(`=BSVX.GETPIVOTDATA("Sales";J1:K2;"Shop";"${shop}")`);
  expect(ask("a")).toEqual(REF);
  table.getPageFields().getByIndex(0).getItems().getByName("b").IsHidden = true;
  expect([ask("a"), ask("b")]).toEqual([59, REF]);
});

test("dates, empty items and single results are found", () => {
  const book = newBook();
  addPivot(book, "J1", { ROW: ["Region", "Item"], COLUMN: ["Day"], DATA: ["Sales"], subtotals: ["AUTO"] });
  const ask = (pairs) => book.evaluate(`=BSVX.GETPIVOTDATA("Sales";J1;${pairs})`);
  expect(['"Day";DATE(2023;3;15)', '"Day";"2023-03-15"', '"Region";"West";"Item";""', '"Item";"ink"'].map(ask)).toEqual(
    [11, 11, 16, 2],
  );
});

test("a total that the table does not show is an error", () => {
  const book = newBook();
  addPivot(book, "J1", { ROW: ["Region", "Item"], DATA: ["Sales"], layout: 2, totals: false });
  expect(book.evaluate('=BSVX.GETPIVOTDATA("Sales";J1)')).toEqual(REF);
  expect(book.evaluate('=BSVX.GETPIVOTDATA("Sales";J1;"Region";"East")')).toEqual(REF);
});

test("the result follows the table when it is refreshed", () => {
  const book = newBook();
  const table = addPivot(book, "J1", LAYOUTS["only rows"]);
  book.set("A10", [['=BSVX.GETPIVOTDATA("Sales";J1;"Region";"East")']]);
  expect(book.read("A10")).toEqual([[7]]);
  book.set("D2", [[101]]);
  table.refresh();
  expect(book.read("A10")).toEqual([[107]]);
});
