/** The commonest fields, read straight from their bytes. `typeField` gives the same for each, more slowly. */

import { dayNumber } from "../calendar";
import type { FieldBuffer } from "../field-buffer";
import { Tag } from "../markers";
import { Ascii } from "./ascii";
import { type Column, MAX_TYPED_BYTES } from "./typing";

/** Up to this many digits, a double holds every decimal, and one division rounds it rightly. */
const MAX_DIGITS = 15;
const POWERS_OF_TEN = Float64Array.from({ length: MAX_DIGITS + 1 }, (_, power) => Number(`1e${power}`));
/** JavaScript spells smaller numbers with an exponent. */
const SMALLEST_PLAIN = 1e-6;
const ISO_DATE_BYTES = "2024-01-31".length;

enum Opening {
  Text,
  /** Of a number, a date, an error, or padding before any of them. */
  Sign,
  /** Of a logical value or a month's name. */
  Letter,
}

const OPENINGS = new Uint8Array(256);
for (const byte of Buffer.from("0123456789-+.,# ")) OPENINGS[byte] = Opening.Sign;
for (const byte of Buffer.from("TtFfJjMmAaSsOoNnDd")) OPENINGS[byte] = Opening.Letter;
const UNICODE_MINUS = Buffer.from("\u2212");

/** False for most text, at the cost of a few comparisons. True says only that `typeField` must look. */
export function mayHaveType(bytes: Uint8Array, start: number, end: number): boolean {
  if (end - start > MAX_TYPED_BYTES) return false;
  const first = bytes[start];
  if (OPENINGS[first] === Opening.Text) return first === UNICODE_MINUS[0] && bytes[start + 1] === UNICODE_MINUS[1];
  if (OPENINGS[first] === Opening.Sign) return true;
  const last = bytes[end - 1];
  if (last === Ascii.Space) return true;
  // Lower case: true and false end in e, and a date in a digit or in the m of pm.
  const letter = last | 0x20;
  if (letter === 0x65) return end - start <= "false".length && ((first | 0x20) === 0x74 || (first | 0x20) === 0x66);
  return end - start >= "May 1 2024".length && (isDigit(last) || (letter === 0x6d && bytes[end - 3] <= Ascii.Nine));
}

function isDigit(byte: number): boolean {
  return byte >= Ascii.Zero && byte <= Ascii.Nine;
}

/** Writes an integer, a decimal or an ISO date, or bare digits that stay text. False if the field is none. */
export function writePlainField(
  buffer: FieldBuffer,
  bytes: Buffer,
  start: number,
  end: number,
  column: Column,
  keepsSpelling: boolean,
): boolean {
  const first = bytes[start] === Ascii.Minus ? start + 1 : start;
  const mark = column.decimal.charCodeAt(0);
  let mantissa = 0;
  let point = end;
  for (let index = first; index < end; index++) {
    const byte = bytes[index];
    if (isDigit(byte)) mantissa = mantissa * 10 + (byte - Ascii.Zero);
    else if (byte === mark && point === end) point = index;
    else return end - start === ISO_DATE_BYTES && writeIsoDate(buffer, bytes, start);
  }
  const places = point === end ? 0 : end - point - 1;
  if (point === first || point === end - 1) return false;
  if (column.content === "codes" || (bytes[first] === Ascii.Zero && point - first > 1)) {
    buffer.writeUtf8Bytes(bytes, start, end);
    return true;
  }
  if (places === 3 && column.doubtfulMarks.includes(column.decimal)) return false;
  if (point - first + places > MAX_DIGITS) return places > 0 && writeFullDouble(buffer, bytes, start, end);

  const size = mantissa / POWERS_OF_TEN[places];
  const value = first === start ? size : -size;
  const isShortest = places === 0 || (mark === Ascii.Point && bytes[end - 1] !== Ascii.Zero && size >= SMALLEST_PLAIN);
  if (isShortest || !keepsSpelling) {
    buffer.writeNumber(value);
  } else {
    const blob = buffer.openBlob(Tag.Spelled);
    buffer.writeNumber(value);
    buffer.writeUtf8Bytes(bytes, start, end);
    buffer.closeBlob(blob);
  }
  return true;
}

/** Programs write a computed number with up to 17 digits, and mostly in its shortest form. */
function writeFullDouble(buffer: FieldBuffer, bytes: Buffer, start: number, end: number): boolean {
  const text = bytes.toString("latin1", start, end);
  const value = Number(text);
  if (String(value) !== text) return false;
  buffer.writeNumber(value);
  return true;
}

/** NaN unless both are digits. */
function twoDigits(bytes: Uint8Array, start: number): number {
  const tens = bytes[start];
  const ones = bytes[start + 1];
  return isDigit(tens) && isDigit(ones) ? (tens - Ascii.Zero) * 10 + ones - Ascii.Zero : NaN;
}

function writeIsoDate(buffer: FieldBuffer, bytes: Uint8Array, start: number): boolean {
  const year = twoDigits(bytes, start) * 100 + twoDigits(bytes, start + 2);
  if (bytes[start + 4] !== Ascii.Minus || bytes[start + 7] !== Ascii.Minus || Number.isNaN(year)) return false;
  const days = dayNumber(year, twoDigits(bytes, start + 5), twoDigits(bytes, start + 8));
  if (days === undefined) return false;
  const blob = buffer.openBlob(Tag.Date);
  buffer.writeNumber(days);
  buffer.closeBlob(blob);
  return true;
}
