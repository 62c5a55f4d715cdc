import { isAnything } from "./characters";
import { type Node, type Tree, withoutGroups } from "./tree";

const ANY_CHARACTER: Node = { kind: "character", test: isAnything };
const ANY_TEXT: Node = { kind: "repeat", body: ANY_CHARACTER, least: 0, most: Infinity, lazy: false };

/** `?` is any one character, `*` is any text, and `~` makes the next character an ordinary one. */
export function parseWildcards(source: string, ignoreCase: boolean): Tree {
  const pieces = source.match(/\*+|\?|~.?|[^*?~]+/gsu) ?? [];
  return withoutGroups(
    pieces.map((piece) => {
      if (piece[0] === "*") return ANY_TEXT;
      return piece === "?" ? ANY_CHARACTER : { kind: "literal", text: piece.replace(/^~(?!$)/, ""), ignoreCase };
    }),
  );
}
