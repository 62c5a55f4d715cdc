/** Generated fields and files, leaning to what a cell finds hard to hold. */

import fc from "fast-check";
import { CalendarDate, DateTime, decode, Dictionary, ErrorValue, Header, Sheet, Spelled, Time } from "../../codec";

/** The field whose bytes these are. */
export const fieldOf = (...bytes) => decode(Uint8Array.of(0xc1, ...bytes), { exact: true })[0][0];

const awkwardText = fc.string({ unit: fc.constantFrom(..."a1 '=\t\n\r\0\u0001\"\\<>#é😀", "\r\n"), maxLength: 6 });
const text = fc.oneof(
  awkwardText,
  fc.string({ unit: "binary", maxLength: 5 }),
  fc.constantFrom("", "007", "=1+1", "TRUE", "1e5", "2024-01-31", "#N/A", "0x00", "[1]", "null", "NaN"),
);
const number = fc.oneof(
  fc.integer({ min: -3, max: 3 }),
  fc.double(),
  fc.integer().map((cents) => cents / 100),
);
const days = fc.oneof(
  fc.integer({ min: -1e6, max: 1e6 }).map((seconds) => 45000 + seconds / 86400),
  number,
);
const bytes = (length) => fc.uint8Array({ minLength: length, maxLength: length });
const anyFloat = fc
  .integer({ min: 0, max: 7 })
  .chain((width) => bytes(4 * width || 2).map((data) => fieldOf(152 + width, ...data)));
const wholeFloat = fc.constantFrom(fieldOf(0x98, 0, 0x40), fieldOf(0x98, 0, 0), fieldOf(0x99, 0, 0x50, 0xc3, 0x47));

export const SPELLINGS = [
  ...["1.10", "1.1000", "+1.1", "1,1", "1,10", "1.1e0", "1.1E+00", " 1.1", "  1.10 "].map((as) => new Spelled(1.1, as)),
  ...["-1,234,567.50", "-1.234.567,5", "\u22121 234 567,50"].map((as) => new Spelled(-1234567.5, as)),
  ...["31/01/2024", "1/31/2024", "31-JAN-2024", "January 31, 2024"].map(
    (as) => new Spelled(CalendarDate.of(2024, 1, 31), as),
  ),
  ...["2024-01-31T18:00:00", "31.01.2024 18:00", "Jan 31 2024 6:00 PM"].map(
    (as) => new Spelled(new DateTime(45322.75), as),
  ),
  ...["6:00:00", "06:00:00.0000", "6:00am"].map((as) => new Spelled(new Time(0.25), as)),
  new Spelled(0.5, ".5"),
  new Spelled(true, "true"),
  new Spelled(false, "False"),
];

const scalar = fc.oneof(
  { weight: 3, arbitrary: fc.constant(null) },
  { weight: 3, arbitrary: text },
  { weight: 3, arbitrary: number },
  { weight: 2, arbitrary: fc.constantFrom(...SPELLINGS) },
  fc.boolean(),
  fc.bigInt({ min: -(2n ** 63n), max: 2n ** 63n - 1n }),
  fc.oneof(anyFloat, wholeFloat),
  fc.uint8Array({ maxLength: 4 }).chain((data) => fc.constantFrom(data, Uint8Array.of(0xf5, 0x58, ...data))),
  fc.integer({ min: -1e6, max: 1e7 }).map((day) => new CalendarDate(day)),
  days.map((value) => new DateTime(value)),
  days.map((value) => new Time(value)),
  fc
    .constantFrom("#N/A", "#DIV/0!", "#NAME?", "Err:502", "Err:503", "Err:999", "#SPILL!", "")
    .map((code) => new ErrorValue(code)),
);

export const { field } = fc.letrec((tie) => ({
  field: fc.oneof(
    { maxDepth: 3 },
    { weight: 12, arbitrary: scalar },
    fc.array(tie("field"), { maxLength: 3 }),
    fc.array(fc.tuple(tie("field"), tie("field")), { maxLength: 2 }).map((entries) => Dictionary.from(entries)),
    fc.tuple(tie("field"), text).map(([value, spelling]) => new Spelled(value, spelling)),
  ),
}));

const fields = fc.array(field, { maxLength: 5 });
const sheetName = fc.oneof(fc.constantFrom("Data", "data", "Sheet1", "a/b", "'", ""), awkwardText);

export const file = fc.array(
  fc.oneof(
    { weight: 20, arbitrary: fields },
    { weight: 5, arbitrary: fields.map((names) => new Header(names)) },
    sheetName.map((name) => new Header([new Sheet(name)])),
  ),
  { maxLength: 30, size: "max" },
);
