import fc from "fast-check";
import { CalendarDate, DateTime, Dictionary, ErrorValue, Formula, Header, Sheet, Spelled, Time } from "../../codec";

export const SEEDED = { seed: 2020, numRuns: 300 };

const text = fc.oneof(
  fc.string({ maxLength: 14 }),
  fc.string({ unit: "binary", maxLength: 14 }),
  fc.string({ unit: fc.constantFrom("a", "é", "東", "😀", "\0", "\ufeff"), maxLength: 140, size: "max" }),
);
const number = fc.oneof(
  fc.integer({ min: -300, max: 300 }),
  fc.integer(),
  fc.maxSafeInteger(),
  fc.float(),
  fc.double(),
);
const pastSafe = fc.oneof(
  fc.bigInt(2n ** 53n, 2n ** 57n),
  fc.bigInt(2n ** 53n, 2n ** 63n - 1n),
  fc.bigInt(-(2n ** 63n), -(2n ** 53n)),
);
const blob = fc.oneof(
  fc.uint8Array(),
  fc.uint8Array({ max: 12 }).map((rest) => Uint8Array.of(0xf5, 0x58, ...rest)),
);
const count = fc.integer({ min: 1, max: 1000 });

const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3, depthSize: "small" },
    fc.oneof(fc.constant(null), text, number, pastSafe, fc.boolean(), blob),
    fc.oneof(
      fc.integer().map((days) => new CalendarDate(days)),
      number.map((days) => new DateTime(days)),
      number.map((days) => new Time(days)),
      text.map((code) => new ErrorValue(code)),
    ),
    fc.oneof(
      fc.array(tie("value"), { maxLength: 4 }).map((items) => [...items]),
      tie("dictionary"),
      fc.tuple(tie("value"), text).map(([inner, spelling]) => new Spelled(inner, spelling)),
      fc
        .tuple(tie("value"), text, fc.option(fc.tuple(count, count)))
        .map(
          ([last, formula, size]) =>
            new Formula(last, `=${formula}`, size ? { rows: size[0], columns: size[1] } : undefined),
        ),
      fc
        .tuple(text, fc.option(fc.array(tie("dictionary"), { maxLength: 2 })))
        .map(([name, drawings]) => new Sheet(name, drawings ?? undefined)),
    ),
  ),
  dictionary: fc.array(fc.tuple(tie("value"), tie("value")), { maxLength: 3 }).map(Dictionary.from),
}));

const fields = fc.array(value, { maxLength: 18, size: "max" });
const row = fc.oneof(
  fields,
  fields.map((names) => new Header(names)),
  fc.array(number, { maxLength: 18 }),
);

/** Rows that an exact read gives back unchanged. */
export const rows = fc.array(row, { maxLength: 5 });

export const chunkSizes = fc.array(fc.oneof(fc.integer({ min: 1, max: 4 }), fc.integer({ min: 1, max: 400 })), {
  minLength: 1,
});
