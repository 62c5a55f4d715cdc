import { join } from "node:path";
import { compareWithCalc } from "../../support/compare";
import { newFolder } from "../../support/office";

const truth = (random) => random.pick(true, false, 0, 0, 2.5, -1);
const anything = (random) => random.pick(truth(random), "", "a", "12", [["text"]], [[7]]);
const conditions = (random) => [
  truth(random),
  random.maybe(random.grid(2, 2, () => random.pick(truth(random), true, null, "a"))),
];
const one = (random) => [anything(random)];
const aNumber = (random) => [random.number(-50, 50, 1)];

const calc = compareWithCalc({
  TRUE: () => [],
  FALSE: () => [],
  NOT: one,
  AND: conditions,
  OR: conditions,
  XOR: conditions,
  IF: (random) => [random.pick(truth(random), "1", "a"), anything(random), random.maybe(anything(random))],
  IFS: (random) => [truth(random), anything(random), truth(random), anything(random)],
  SWITCH: (random) => {
    const key = random.pick(
      () => random.pick(1, 2, 3, "2"),
      () => random.pick("a", "A", "b", "É", "é"),
    );
    return [key(), key(), "first", key(), "second", random.maybe("default")];
  },
  N: one,
  ISNUMBER: one,
  ISTEXT: one,
  ISNONTEXT: one,
  ISEVEN: aNumber,
  ISODD: aNumber,
  ISEVEN_ADD: aNumber,
  ISODD_ADD: aNumber,
});

test("NA agrees with Calc's own", () => {
  const book = calc.newBook();
  expect(book.evaluate("=BSVX.NA()")).toEqual(book.evaluate("=NA()"));
  expect(book.evaluate("=ISNA(BSVX.NA())")).toBe(1);
});

test.each(["{1;0};{1;2;3};{7;8;9}", "{1|0};{1;2};9", "0;{1|2|3};{4;5|6;7}", "{1;0;1};{1;2};5"])(
  "IF(%s) gives the array that Calc's own gives",
  (args) => {
    const book = calc.newBook();
    expect(book.evaluateArray(`=BSVX.IF(${args})`, 3, 3)).toEqual(book.evaluateArray(`=IF(${args})`, 3, 3));
  },
);

test.each([".ods", ".xlsx"])("TRUE and FALSE, whose methods are named in small letters, survive in %s", (ending) => {
  const book = calc.newBook();
  book.range("A1").FormulaLocal = "=BSVX.TRUE()";
  book.range("B1").FormulaLocal = "=BSVX.FALSE()+2";
  const reopened = calc.open(book.save(join(newFolder(), `logical${ending}`)));
  reopened.document.calculateAll();
  expect(reopened.read("A1:B1")).toEqual([[1, 2]]);
  expect(["A1", "B1"].map((cell) => reopened.range(cell).FormulaLocal)).toEqual(["=BSVX.TRUE()", "=BSVX.FALSE()+2"]);
});
