const NOT_ASCII = /[^ -~]/;

/** One spelling for all that differ only in case: `Straße` and `STRASSE` both give `strasse`. */
export function foldCase(text: string): string {
  if (!NOT_ASCII.test(text)) return text.toLowerCase();
  // The way through capitals would join the dotless ı with i, and it leaves a final ς.
  return text.toLowerCase().replace(/[^ı]+/g, (part) => part.toUpperCase().toLowerCase().replaceAll("ς", "σ"));
}

/** Where the text's spelling of `folded` ends if one starts at the position, or else -1. */
export function skipFolded(text: string, start: number, folded: string): number {
  let position = start;
  for (let done = 0; done < folded.length;) {
    const code = text.codePointAt(position);
    if (code === undefined) return -1;
    if (code < 0x80) {
      if ((code >= 0x41 && code <= 0x5a ? code + 0x20 : code) !== folded.charCodeAt(done++)) return -1;
    } else {
      const letters = foldCodePoint(code);
      if (!folded.startsWith(letters, done)) return -1;
      done += letters.length;
    }
    position += code > 0xffff ? 2 : 1;
  }
  return position;
}

const FOLDED = new Map<number, string>();

function foldCodePoint(code: number): string {
  let letters = FOLDED.get(code);
  if (letters === undefined) FOLDED.set(code, (letters = foldCase(String.fromCodePoint(code))));
  return letters;
}
