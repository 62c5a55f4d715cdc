/** What `^`, `$`, `\b` and their kin ask of a place in the text. CR LF is one line end. */

import { isAttached, isLineEnd, isWordCharacter } from "./characters";
import type { PositionTest } from "./tree";

/** More accents than this on one letter are not looked through. */
const MOST_ATTACHED = 32;

export function splitsCrLf(text: string, position: number): boolean {
  return text[position] === "\n" && text[position - 1] === "\r";
}

/** Whether the position is between the halves of a character above U+FFFF. */
export function splitsCharacter(text: string, position: number): boolean {
  return position > 0 && (text.codePointAt(position - 1) ?? 0) > 0xffff;
}

export const atTextStart: PositionTest = (_, position) => position === 0;
export const atTextEnd: PositionTest = (text, position) => position === text.length;
export const atSearchStart: PositionTest = (_, position, from) => position === from;

export const atLineStart: PositionTest = (text, position) =>
  position === 0 || (position < text.length && isLineEnd(text.charCodeAt(position - 1)));

export const atLineEnd: PositionTest = (text, position) =>
  position === text.length || (isLineEnd(text.charCodeAt(position)) && !splitsCrLf(text, position));

export const atLastLineEnd: PositionTest = (text, position, from) =>
  position + (splitsCrLf(text, position + 1) ? 2 : 1) >= text.length && atLineEnd(text, position, from);

function followsWord(text: string, position: number): boolean {
  for (let before = position - 1; before >= 0 && before >= position - MOST_ATTACHED; before--) {
    if (splitsCharacter(text, before)) continue;
    const code = text.codePointAt(before) ?? 0;
    if (!isAttached(code)) return isWordCharacter(code);
  }
  return false;
}

export const atWordEdge: PositionTest = (text, position) => {
  const code = text.codePointAt(position) ?? 0;
  return !isAttached(code) && isWordCharacter(code) !== followsWord(text, position);
};

export const atWordStart: PositionTest = (text, position, from) =>
  atWordEdge(text, position, from) && !followsWord(text, position);

export const atWordEnd: PositionTest = (text, position, from) =>
  atWordEdge(text, position, from) && followsWord(text, position);
