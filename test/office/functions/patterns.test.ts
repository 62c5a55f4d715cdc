import { literal } from "../../support/book";
import { useOffice } from "../../support/office";
import { Random } from "../../support/random";
import { isError } from "../../support/results";

const calc = useOffice();
const { raw } = String;

const ATOMS =
  raw`a b A ß ss é 1 . \. \d \D \w \W \s \h \v \R \n \x41 \u00e9 \x{1F600} \Qa.\E \p{Lu} \P{L} \p{Greek} [:alpha:]
  [ab] [^a] []a] [a-] [\d.] [A-z] [[:upper:]1] [\w&&[^a]] [\w--\d] [[a-c]-[b]] [^\p{Ll}]`.split(/\s+/);
const PLACES = raw`^ $ \b \B \A \z \Z (?<=a) (?<![ab]{1,2}) (?#c)`.split(" ");
const QUANTIFIERS = ["", "", "", "*", "+", "?", "*?", "+?", "??", "*+", "++", "{2}", "{0,2}", "{1,}?"];

function expression(random, depth) {
  const piece = () => {
    if (random.int(0, 6) === 0) return random.pick(...PLACES);
    if (depth === 0 || random.int(0, 2) > 0) return random.pick(...ATOMS) + random.pick(...QUANTIFIERS);
    const body = expression(random, depth - 1) + random.pick("", `|${expression(random, depth - 1)}`);
    const kind = random.pick("", "", "?:", "?>", "?i:", "?=", "?!");
    const quantifier = /[=!]/.test(kind) ? "" : random.pick(...QUANTIFIERS);
    // Calc gives up, without an error, on a lazy or possessive loop over something that can be empty.
    return /^.+[?+]$/.test(quantifier) ? `(${kind}.(?:${body}))${quantifier}` : `(${kind}${body})${quantifier}`;
  };
  return Array.from({ length: random.int(1, 3) }, piece).join("");
}

test("regular expressions match what Calc's own match, group for group", () => {
  const random = new Random("patterns");
  const calls = Array.from({ length: 1500 }, () => {
    const source = `${random.pick("", "", "(?i)", "(?m)", "(?s)")}(${expression(random, 2)})${random.pick("", "", "", "\\1")}`;
    const text = random.text([..."aaabbABßsséÉ1٣. -λ😀", '"&CHAR(10)&"'], 1, 10);
    return `REGEX("${text}";${literal(source)};"<$0|$1>";"g")`;
  });
  const book = calc.newBook();
  const cells = book.block("A1", calls.length, 2);
  cells.setFormulaArray(calls.map((call) => [`=${call}`, `=BSVX.${call}`]));
  const results = book.read(cells).map(([own, ours], index) => ({ call: calls[index], own, ours }));
  const differing = results.filter(({ own, ours }) => JSON.stringify(own) !== JSON.stringify(ours));
  expect(differing.slice(0, 25).map((result) => JSON.stringify(result))).toEqual([]);
  expect(results.filter(({ own }) => !isError(own) && own.includes("<")).length).toBeGreaterThan(500);
});
