import { Ascii } from "./ascii";
import { chardet } from "./legacy-libraries";

/** The longer marks come first, since UTF-32's begins with UTF-16's. */
const MARKS = Object.entries({
  "utf-32le": [0xff, 0xfe, 0, 0],
  "utf-32be": [0, 0, 0xfe, 0xff],
  "utf-8": [0xef, 0xbb, 0xbf],
  "utf-16le": [0xff, 0xfe],
  "utf-16be": [0xfe, 0xff],
});

const WESTERN = "windows-1252";
/** The detector names the ISO sets, but people's files are in the Windows pages that extend them. */
const WINDOWS_PAGES: Partial<Record<string, string>> = { "iso-8859-1": WESTERN, "iso-8859-9": "windows-1254" };
const LATIN = /^(iso-8859-[129]|windows-125[02478])$/;
/** On a few words the detector is often wrong, so another Latin page must lead the Western one by this much. */
const CLEAR_LEAD = 15;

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
  if (count(text, /[\x80-\uffff]/g) >= 2 * damaged) return "utf-8";

  // Latin alphabets put an accented letter here and there; other scripts fill whole words.
  const isLatin =
    2 * count(asBytes, /[\x80-\xff](?=[\x80-\xff]{2})|(?<=[\x80-\xff]{2})[\x80-\xff]/g) <
    count(asBytes, /[\x80-\xff]/g);
  const words = Buffer.from(asBytes.replace(/[\d\s,;|".:-]+/g, " "), "latin1");
  const matches = chardet()
    .analyse(words)
    .map(({ name, confidence }) => ({ name: name.toLowerCase(), confidence }))
    .filter(({ name }) => !/^(utf|ascii|iso-2022)/.test(name) && LATIN.test(name) === isLatin)
    .map(({ name, confidence }) => ({ name: WINDOWS_PAGES[name] ?? name, confidence }));
  const western = matches.find(({ name }) => name === WESTERN)?.confidence ?? 0;
  const best = matches.at(0);
  return best && best.confidence >= western + (isLatin ? CLEAR_LEAD : 1) ? best.name : WESTERN;
}

function count(text: string, pattern: RegExp): number {
  return text.match(pattern)?.length ?? 0;
}
