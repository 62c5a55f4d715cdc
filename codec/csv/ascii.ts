export enum Ascii {
  Tab = 0x09,
  LineFeed = 0x0a,
  Return = 0x0d,
  Space = 0x20,
  Quote = 0x22,
  Minus = 0x2d,
  Point = 0x2e,
  Zero = 0x30,
  Nine = 0x39,
}

/** LF, CRLF and a lone CR each count once. */
export function countLineEnds(bytes: Uint8Array, start = 0, end = bytes.length): number {
  let count = 0;
  for (let index = start; index < end; index++) {
    if (bytes[index] === Ascii.LineFeed || (bytes[index] === Ascii.Return && bytes[index + 1] !== Ascii.LineFeed))
      count++;
  }
  return count;
}
