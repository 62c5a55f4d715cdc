/** Which legacy encoding some bytes are in. They come as Latin-1 text, one character a byte, for patterns to match. */

import { chardet } from "./legacy-libraries";

const WESTERN = "windows-1252";
/** The detector names the ISO sets, but people's files are in the Windows pages that extend them. */
const WINDOWS_PAGES: Partial<Record<string, string>> = { "iso-8859-1": WESTERN, "iso-8859-9": "windows-1254" };
const LATIN = /^(iso-8859-[129]|windows-125[02478])$/;
const CYRILLIC = "windows-1251";
/** A byte that is no Russian letter in that page, or a capital after a small letter. */
const NOT_CYRILLIC = /[\x80-\xa7\xa9-\xb7\xb9-\xbf]|[\xe0-\xff][\xc0-\xdf]/;
/** On a few words the detector is often wrong, so another Latin page needs this many accents, and this lead. */
const FEWEST_ACCENTS = 6;
const CLEAR_LEAD = 15;
/** What the detector gives each two-byte encoding alike when it has too few characters to judge by. */
const UNDECIDED = 10;

/** Where each two-byte encoding has its everyday characters. The narrower ranges come first. */
const EVERYDAY = new Map([
  ["euc-kr", /[\xa1-\xa3\xb0-\xc8][\xa1-\xfe]/g],
  ["gb18030", /[\xa1-\xa3\xb0-\xd7][\xa1-\xfe]/g],
  ["euc-jp", /[\xa1-\xa5\xb0-\xcf][\xa1-\xfe]/g],
  ["big5", /[\xa1-\xc6][\x40-\x7e\xa1-\xfe]/g],
  ["shift_jis", /[\x81-\x83\x88-\x98][\x40-\x7e\x80-\xfc]/g],
]);

export function guessCodePage(bytes: string): string {
  const outsideAscii = count(bytes, /[\x80-\xff]/g);
  // Latin alphabets put an accented letter here and there; other scripts fill whole words.
  const isLatin = 2 * count(bytes, /[\x80-\xff](?=[\x80-\xff]{2})|(?<=[\x80-\xff]{2})[\x80-\xff]/g) < outsideAscii;
  const matches = detect(bytes).filter(({ name }) => LATIN.test(name) === isLatin);
  const { name = WESTERN, confidence = 0 } = matches.at(0) ?? {};
  if (EVERYDAY.has(name) && confidence > UNDECIDED) return name;
  const twoByte = [...EVERYDAY].find(([, character]) => isAllEveryday(bytes, character));
  if (twoByte) return twoByte[0];
  if (!isLatin) return confidence <= UNDECIDED && !NOT_CYRILLIC.test(bytes) ? CYRILLIC : name;
  const western = matches.find((match) => match.name === WESTERN)?.confidence ?? 0;
  return outsideAscii >= FEWEST_ACCENTS && confidence >= western + CLEAR_LEAD ? name : WESTERN;
}

/** The likeliest first. */
function detect(bytes: string): { name: string; confidence: number }[] {
  const words = Buffer.from(bytes.replace(/[\d\s,;|".:-]+/g, " "), "latin1");
  return chardet()
    .analyse(words)
    .map(({ name, confidence }) => ({ name: WINDOWS_PAGES[name.toLowerCase()] ?? name.toLowerCase(), confidence }))
    .filter(({ name, confidence }) => confidence > 0 && !/^(utf|ascii|iso-2022)/.test(name));
}

/** One such character alone could be a Western pair such as °C, so two must stand together. */
function isAllEveryday(bytes: string, character: RegExp): boolean {
  const marked = bytes.replace(character, "\uffff");
  return !/[\x80-\xff]/.test(marked) && /(?<![a-z])\uffff{2}/i.test(marked);
}

export function count(text: string, pattern: RegExp): number {
  return text.match(pattern)?.length ?? 0;
}
