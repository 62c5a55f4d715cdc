import fc from "fast-check";
import { CONCATENATE, VALUE } from "../../addin-functions";
import { US_ENGLISH } from "../../addin-functions/core/locale";
import { parseDateTime } from "../../addin-functions/core/parse-date-time";
import { expectResult } from "../support/results";

const NO_NUMBER = { error: "#VALUE!" };
const GERMAN = { decimalSeparator: ",", groupSeparator: ".", currencySymbol: "€", datePatterns: ["D.M.Y"] };

test.each([
  ["1,234.5", 1234.5],
  ["($1,000)", -1000],
  ["-1 1/2", -1.5],
  ["1.1%", 0.011],
  ["False", 0],
  ["12/31/99", 36525],
  ["1 Jan 2000 6 pm", 36526.75],
  ["36:00", 1.5],
  ["1,5", NO_NUMBER],
  ["1.5,000", NO_NUMBER],
  ["1e400", NO_NUMBER],
  ["1 1/0", NO_NUMBER],
  ["0x10", NO_NUMBER],
  ["2023-02-29", NO_NUMBER],
  ["1".repeat(1e6) + "x", NO_NUMBER],
])("text to number, case %#", (text, want) => expectResult(VALUE(text), want, { tol: 0 }));

test("text is read in the locale and from the null date that the settings give", () => {
  const read = VALUE.with({ locale: GERMAN, nullDate: "1904-01-01" });
  expect(["1.234,5 €", "2.1.1904", "12:00"].map((text) => read(text))).toEqual([1234.5, 1, 0.5]);
  expectResult(read("1.5"), NO_NUMBER);
});

test("a date and a time are told apart", () => {
  const parts = ["1900-01-01", "6:00", "1900-01-01 6:00", "6"].map((text) => parseDateTime(text, US_ENGLISH));
  expect(parts).toEqual([{ day: 2 }, { time: 0.25 }, { day: 2, time: 0.25 }, undefined]);
});

test.each([
  [0.1 + 0.2, "0.3"],
  [2 ** 53 - 1, "9007199254740991"],
  [999999999999999.9, "1000000000000000"],
  [1e16, "1E+016"],
  [1e-14, "0.00000000000001"],
  [-1.5e-15, "-1.5E-015"],
  [1 / 3e9, "0.00000000033333333333"],
])("%p is written %s, as Calc does", (number, text) => expect(CONCATENATE(number)).toBe(text));

test.each([{}, GERMAN])("a number that is written and read again keeps its shown digits (%#)", (locale) => {
  const roundTrip = (x) => VALUE.with({ locale })(CONCATENATE.with({ locale })(x));
  fc.assert(
    fc.property(fc.double({ min: -1e300, max: 1e300, noNaN: true }), (x) =>
      expectResult(roundTrip(x), x, { tol: 1e-14, abs: 1e-20 }),
    ),
    { seed: 1, numRuns: 1000 },
  );
});
