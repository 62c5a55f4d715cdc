import { Ascii } from "./ascii";
import { count, guessCodePage } from "./guess-code-page";

/** The longer marks come first, since UTF-32's begins with UTF-16's. */
const MARKS = Object.entries({
  "utf-32le": [0xff, 0xfe, 0, 0],
  "utf-32be": [0, 0, 0xfe, 0xff],
  "utf-8": [0xef, 0xbb, 0xbf],
  "utf-16le": [0xff, 0xfe],
  "utf-16be": [0xfe, 0xff],
});

export function findMark(start: Uint8Array): { encoding: string; size: number } | undefined {
  const found = MARKS.find(([, mark]) => mark.every((byte, index) => start[index] === byte));
  return found && { encoding: found[0], size: found[1].length };
}

/** UTF-16 with no mark shows in the zero halves of its ASCII characters, which all fall on one side. */
export function guessUtf16(start: Uint8Array): string | undefined {
  if (Buffer.from(start).includes("\r\n")) return undefined;
  const counts = [0, 0];
  for (let index = 0; index + 1 < start.length; index += 2) {
    if (start[index] >= Ascii.Tab && start[index + 1] === 0) counts[0]++;
    if (start[index] === 0 && start[index + 1] >= Ascii.Tab) counts[1]++;
  }
  const most = Math.max(...counts);
  if (most < Math.max(3, start.length / 20, 4 * Math.min(...counts))) return undefined;
  return most === counts[0] ? "utf-16le" : "utf-16be";
}

/** The encoding of a sample with bytes outside ASCII. Text that is mostly UTF-8 is damaged UTF-8, not a code page. */
export function guessEncoding(sample: Uint8Array, isWhole: boolean): string {
  const text = new TextDecoder().decode(sample, { stream: !isWhole });
  if (!text.includes("\ufffd")) return "utf-8";
  const asBytes = Buffer.from(sample).toString("latin1");
  const damaged = count(text, /\ufffd/g) - count(asBytes, /\xef\xbf\xbd/g);
  return count(text, /[\x80-\uffff]/g) >= 2 * damaged ? "utf-8" : guessCodePage(asBytes);
}
