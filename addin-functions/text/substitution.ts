import { define, fail, optional, refine, value } from "../core";
import { floorAsShown } from "../numerics/rounding";
import { expandReplacement, type Match, regexPattern } from "../patterns";
import { splitText } from "./exact-search";
import { demandRoom, position, text } from "./params";

export const SUBSTITUTE = define({
  name: "SUBSTITUTE",
  category: "Text",
  summary: "A text with one piece of text replaced by another. Upper and lower case must match.",
  params: [
    text("text", "The text to change."),
    text("searchText", "What to replace."),
    text("newText", "What to put in its place."),
    optional(position("occurrence", "Which occurrence to replace, counted from 1. By default all of them.")),
  ],
  examples: [
    { args: ["1-2-3", "-", "+"], result: "1+2+3" },
    { args: ["1-2-3", "-", "+", 2], result: "1-2+3" },
  ],
  run: ({ text, searchText, newText, occurrence }) => {
    if (searchText === "") return text;
    const pieces = splitText(text, searchText);
    if (occurrence === undefined) {
      demandRoom(text.length + (pieces.length - 1) * (newText.length - searchText.length));
      return pieces.join(newText);
    }
    if (occurrence >= pieces.length) return text;
    return pieces.slice(0, occurrence).join(searchText) + newText + pieces.slice(occurrence).join(searchText);
  },
});

const flagsOrOccurrence = refine(
  value(
    "flagsOrOccurrence",
    'Which match to use, counted from 1, or "g" to replace all of them. By default the first.',
  ),
  (choice): number | "all" => {
    if (choice === "g") return "all";
    if (choice === "" || choice === null) return 1;
    if (typeof choice !== "string" && +choice >= 0) return floorAsShown(+choice);
    return fail("Err:502", 'The last argument must be "g" or the number of a match.');
  },
);

export const REGEX = define({
  name: "REGEX",
  category: "Text",
  summary: "The part of a text that matches a regular expression, or the text with that part replaced.",
  details:
    "Upper and lower case must match, unless the expression starts with (?i). " +
    "With no match the result is #N/A, or the unchanged text if there is a replacement. " +
    "An expression that would take too long gives Err:502.",
  params: [
    text("text", "The text to look in."),
    text("expression", "The regular expression."),
    optional(
      text("replacement", "What to put in the match's place; $1 is its first group. Leave it out to get the match."),
    ),
    optional(flagsOrOccurrence, 1),
  ],
  examples: [
    { args: ["Room 12, floor 3", "[0-9]+", undefined, 2], result: "3" },
    { args: ["Lovelace, Ada", "(\\w+), (\\w+)", "$2 $1"], result: "Ada Lovelace" },
  ],
  run: ({ text, expression, replacement, flagsOrOccurrence: which }) => {
    if (which === 0) return text;
    const matches = regexPattern(expression).findAll(text);
    if (which === "all" && replacement !== undefined) return replaceMatches(text, matches, replacement);
    const match = nth(matches, which === "all" ? 1 : which);
    if (replacement !== undefined) return replaceMatches(text, match ? [match] : [], replacement);
    return match ? text.slice(match.start, match.end) : fail("#N/A", "The expression does not match.");
  },
});

function nth(matches: Iterable<Match>, number: number): Match | undefined {
  let seen = 0;
  for (const match of matches) if (++seen === number) return match;
  return undefined;
}

function replaceMatches(text: string, matches: Iterable<Match>, template: string): string {
  const references = template.split("$").length - 1;
  let result = "";
  let done = 0;
  let spent = 0;
  for (const match of matches) {
    // Counts the most that this replacement could come to, which also bounds the time that all of them take.
    const longestGroup = match.groups.reduce((longest, group = "") => Math.max(longest, group.length), 0);
    demandRoom((spent += template.length + references * longestGroup));
    result += text.slice(done, match.start) + expandReplacement(template, match);
    done = match.end;
  }
  return result + text.slice(done);
}
