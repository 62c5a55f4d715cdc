/** ICU's classes of characters. JavaScript's expressions supply the Unicode tables, and only ever see one character. */

import { type CharacterTest, refusePattern } from "./tree";

const WORD = String.raw`[\p{Alphabetic}\p{M}\p{Nd}\p{Pc}\u200c\u200d]`;
const BLANK = String.raw`[\t\p{Zs}]`;

/** The names that ICU knows and JavaScript does not, or not in every spelling. */
const PROPERTIES: ReadonlyMap<string, string> = new Map([
  ["alnum", String.raw`[\p{Alphabetic}\p{Nd}]`],
  ["ascii", String.raw`\p{ASCII}`],
  ["blank", BLANK],
  ["graph", String.raw`[^\p{White_Space}\p{Cc}\p{Cs}\p{Cn}]`],
  ["print", String.raw`[^\p{Zl}\p{Zp}\p{Cc}\p{Cs}\p{Cn}]`],
  ["whitespace", String.raw`\p{White_Space}`],
  ["word", WORD],
  ["xdigit", String.raw`[\p{Nd}\p{Hex_Digit}]`],
]);

function testOf(source: string, ignoreCase = false): CharacterTest {
  let expression: RegExp | undefined;
  return remembered((code) =>
    (expression ??= new RegExp(source, ignoreCase ? "iu" : "u")).test(String.fromCodePoint(code)),
  );
}

/** The same test, made only once for each character. */
export function remembered(test: CharacterTest): CharacterTest {
  const answers: (boolean | undefined)[] = [];
  return (code) => (answers[code] ??= test(code));
}

export function not(test: CharacterTest): CharacterTest {
  return (code) => !test(code);
}

export const isAnything: CharacterTest = () => true;
export const isWordCharacter = testOf(WORD);
/** Accents and invisible format characters, which count with the character before them. */
export const isAttached = testOf(String.raw`[\p{Grapheme_Extend}\p{Cf}]`);

export function isLineEnd(code: number): boolean {
  return (code >= 0x0a && code <= 0x0d) || code === 0x85 || code === 0x2028 || code === 0x2029;
}

const CLASSES = {
  d: testOf("\\p{Nd}"),
  h: testOf(BLANK),
  s: testOf("\\p{White_Space}"),
  v: isLineEnd,
  w: isWordCharacter,
};

/** What `\d`, `\W` and their kin stand for, by their letter. */
export const ESCAPED_CLASSES: ReadonlyMap<string, CharacterTest> = new Map(
  Object.entries(CLASSES).flatMap(([letter, test]) => [
    [letter, test],
    [letter.toUpperCase(), not(test)],
  ]),
);

export function rangeTest(first: number, last: number, ignoreCase: boolean): CharacterTest {
  if (first > last) refusePattern("A range of characters in the pattern runs backwards.");
  if (!ignoreCase) return (code) => code >= first && code <= last;
  return testOf(`[\\u{${first.toString(16)}}-\\u{${last.toString(16)}}]`, true);
}

/** `Lu`, `alpha`, `Greek`, `Script=Han` and so on. */
export function propertyTest(name: string, ignoreCase: boolean): CharacterTest {
  const known = PROPERTIES.get(name.toLowerCase().replace(/[ _-]/g, ""));
  if (known) return testOf(known, ignoreCase);
  const bare = name.replace(/^Is(?=[A-Z])/, "").replace(/[ -]/g, "_");
  const titled = bare.toLowerCase().replace(/(?<![a-z])[a-z]/g, (letter) => letter.toUpperCase());
  const spelling = [bare, bare.toLowerCase(), titled, `Script=${titled}`].find(isProperty);
  return testOf(`\\p{${spelling ?? refusePattern(`The character property "${name}" is not supported.`)}}`, ignoreCase);
}

function isProperty(name: string): boolean {
  try {
    return /^[\w=]+$/.test(name) && new RegExp(`\\p{${name}}`, "u").unicode;
  } catch {
    return false;
  }
}
