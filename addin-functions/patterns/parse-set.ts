/** A set of characters in brackets: `[a-z]`, `[^\d.]`, `[:alpha:]`, `[\p{L}&&[^aeiou]]`, `[\w--\d]`. */

import { not, propertyTest, rangeTest, remembered } from "./characters";
import type { Scanner } from "./scanner";
import { type CharacterTest, refusePattern } from "./tree";

/** Each member is tried in turn on a character that the set has not met before. */
const MOST_MEMBERS = 2000;

/** Members are applied from left to right: one is added, taken away, or is all that may stay. */
type Step = readonly [operator: "+" | "-" | "&", test: CharacterTest];

/** Reads what follows the opening bracket. */
export function parseSet(scanner: Scanner): CharacterTest {
  const named = scanner.match(/:(\^?)([\w =-]+):\]/y);
  if (named) return negatedIf(named[1] === "^", propertyTest(named[2], scanner.ignoreCase));
  return scanner.nested(() => {
    const negated = scanner.take("^");
    const steps: Step[] = [["+", parseUnion(scanner)]];
    while (!scanner.take("]")) {
      const operator = scanner.match(/&&|--/y)?.[0] === "&&" ? "&" : "-";
      if (scanner.sees("]")) refusePattern("A set of characters ends with an operator.");
      steps.push([operator, parseUnion(scanner)]);
    }
    return remembered(negatedIf(negated, combine(steps)));
  });
}

/** Its first member is taken as it stands, even `]`. A single `-` or `&` is an operator only between two sets. */
function parseUnion(scanner: Scanner): CharacterTest {
  const steps: Step[] = [];
  let afterSet = false;
  scanner.skipComments();
  do {
    const operator = (afterSet && scanner.match(/[-&](?=\[)/y)?.[0]) || "+";
    const set: CharacterTest | undefined = scanner.take("[") ? parseSet(scanner) : scanner.escapedClass();
    steps.push([operator as Step[0], set ?? parseCharacters(scanner)]);
    afterSet = set !== undefined;
    scanner.skipComments();
  } while (!["]", "&&", "--"].some((end) => scanner.sees(end)));
  return combine(steps);
}

function parseCharacters(scanner: Scanner): CharacterTest {
  const rangeOf = (first: number, last = first): CharacterTest => rangeTest(first, last, scanner.ignoreCase);
  const quoted = scanner.quotation();
  if (quoted !== undefined) return combine([...quoted].map((letter) => ["+", rangeOf(letter.codePointAt(0) ?? 0)]));
  const first = scanner.codePoint();
  return scanner.match(/-(?![-[\]]|\\[dhpsvwDHPSVW])/y) ? rangeOf(first, scanner.codePoint()) : rangeOf(first);
}

function combine(steps: readonly Step[]): CharacterTest {
  if (steps.length > MOST_MEMBERS) refusePattern("A set of characters has too many members.");
  return (code) =>
    steps.reduce(
      (inside, [operator, test]) =>
        operator === "+" ? inside || test(code) : inside && test(code) === (operator === "&"),
      false,
    );
}

function negatedIf(negated: boolean, test: CharacterTest): CharacterTest {
  return negated ? not(test) : test;
}
