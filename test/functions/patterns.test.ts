import fc from "fast-check";
import { FormulaError } from "../../addin-functions";
import { expandReplacement, foldCase, regexPattern, searchPattern } from "../../addin-functions/patterns";

function outcome(search) {
  try {
    return search();
  } catch (thrown) {
    if (thrown instanceof FormulaError) return thrown.code;
    throw thrown;
  }
}

/** Where JavaScript and ICU agree: nothing that can match the empty text is repeated. */
const { regex } = fc.letrec((tie) => ({
  solid: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom("a", "b", "c", ".", "[ab]", "[^a]", "\\w"),
    fc.tuple(tie("solid"), tie("regex")).map(([first, rest]) => `(${first}${rest})`),
    fc.tuple(tie("solid"), tie("solid")).map(([left, right]) => `(?:${left}|${right})`),
  ),
  piece: fc.oneof(
    { maxDepth: 3 },
    fc
      .tuple(tie("solid"), fc.constantFrom("", "", "*", "+", "?", "*?", "+?", "{2}", "{1,2}"))
      .map((parts) => parts.join("")),
    fc.constantFrom("^", "$", "\\b", "(?<=a)", "(?<!b|ca)"),
    fc.tuple(fc.constantFrom("?=", "?!"), tie("solid")).map(([kind, body]) => `(${kind}${body})`),
  ),
  regex: fc.array(tie("piece"), { maxLength: 3 }).map((pieces) => pieces.join("")),
}));

describe("regular expressions", () => {
  test("find what JavaScript's own find", () => {
    const texts = fc.string({ unit: fc.constantFrom(..."aabbc "), maxLength: 12 });
    fc.assert(
      fc.property(regex, texts, (source, tail) => {
        // A long start that cannot match sets the machine noting its failures.
        for (const text of [tail, `${"\n".repeat(2000)}${tail} `]) {
          const ours = [...regexPattern(source).findAll(text)].map(({ start, end }) => [start, end]);
          const theirs = [...text.matchAll(new RegExp(source, "g"))].map(({ index, 0: { length } }) => [
            index,
            index + length,
          ]);
          expect(ours.join(" ")).toBe(theirs.join(" "));
        }
      }),
      { seed: 1, numRuns: 300 },
    );
  });

  test("that would take other engines for ever still give the right answer", () => {
    const text = `${"a".repeat(20_000)}!`;
    for (const source of ["(a+)+$", "(a|aa)+b", ".*.*.*.*b", "^(\\w+\\s?)*$"])
      expect(regexPattern(source).find(text)).toBeUndefined();
    expect(regexPattern("(a+)+b|(a+)!").find(text).groups[2]).toHaveLength(20_000);
  });

  test.each(["(a+)+\\1b", "((a*)*)*b", "(?=(a|a)*b)"])("%s is stopped when its budget is spent", (source) => {
    expect(outcome(() => regexPattern(source).find("a".repeat(3000)))).toBe("Err:502");
  });

  test("share one budget among all the cells of a call", () => {
    const pattern = regexPattern("(a+)+\\1b");
    expect(pattern.occursIn("a".repeat(14))).toBe(false);
    expect(outcome(() => Array.from({ length: 10_000 }, () => pattern.occursIn("a".repeat(14))))).toBe("Err:502");
  });

  test.each([
    "(",
    "a)",
    "[a",
    "*a",
    "a**",
    "[z-a]",
    "a{2,1}",
    "\\2(a)",
    "(?<=a+)b",
    "a\\",
    "\\X",
    "\\N{DIGIT ONE}",
    "\\p{InGreek}",
    "(?w)a",
  ])("%s is refused", (source) => expect(outcome(() => regexPattern(source))).toBe("Err:502"));

  test("of a huge size or depth are refused", () => {
    for (const source of ["(a{1000}){1000}", "a{1000000000}", "(".repeat(9000), "[".repeat(9000)]) {
      expect(outcome(() => regexPattern(source))).toBe("Err:502");
    }
  });

  test("never throw anything but an error value, whatever their text", () => {
    const sources = fc.string({ unit: fc.constantFrom(..."ab()[]{}^$.*+?|\\-&:<=!,12pQEkxi#😀"), maxLength: 9 });
    fc.assert(
      fc.property(sources, (source) =>
        ["boolean", "string"].includes(typeof outcome(() => regexPattern(source).occursIn("ab-1😀"))),
      ),
      { seed: 2, numRuns: 3000 },
    );
  });
});

test.each([
  ["p*r", "Pear", true],
  ["p?ar", "p😀ar", true],
  ["*", "a\nb", true],
  ["p~*", "p*", true],
  ["p~*", "pear", false],
  ["~~?", "~a", true],
  ["a*~", "ab~", true],
  ["p.*", "pear", false],
  ["*a*a*a*a*a*a*a*a*b", "a".repeat(5000), false],
])("the wildcards %j", (source, text, matches) => {
  expect(searchPattern(source, "wildcards", true).matchesWhole(text)).toBe(matches);
});

test("a replacement takes groups by number and by name", () => {
  const match = regexPattern("(?<day>\\d+)\\.(\\d+)(x)?").find("on 24.12");
  expect(expandReplacement("$2/${day}$3 $20 \\$0 \\u00e9 &", match)).toBe("12/24 120 $0 é &");
  for (const template of ["$4", "$", "${month}"])
    expect(outcome(() => expandReplacement(template, match))).toBe("Err:502");
});

test("case is folded fully, but a dotless i stays itself", () => {
  expect(["STRAẞE", "ΟΔΟΣ", "Iı"].map(foldCase)).toEqual(["strasse", "οδοσ", "iı"]);
});
