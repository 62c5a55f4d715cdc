/** The kinds of image that are safe to hand to the office: none of them can make it fetch or run anything. */

/** What each kind's first bytes look like, read as Latin-1. */
const SIGNATURES: readonly [mediaType: string, start: RegExp][] = [
  ["image/png", /^\x89PNG\r\n/],
  ["image/jpeg", /^\xff\xd8\xff/],
  ["image/gif", /^GIF8[79]a/],
  ["image/bmp", /^BM/],
  ["image/tiff", /^(?:II\*\0|MM\0\*)/],
  ["image/webp", /^RIFF.{4}WEBP/s],
];

/** Undefined for any other kind. */
export function mediaTypeOf(bytes: Uint8Array): string | undefined {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const start = buffer.toString("latin1", 0, 16);
  const known = SIGNATURES.find(([, signature]) => signature.test(start))?.[0];
  return known ?? (isSelfContainedSvg(buffer.toString("latin1")) ? "image/svg+xml" : undefined);
}

/** An SVG can link to other files. Whatever could hide a link (entities, other encodings) counts as one. */
function isSelfContainedSvg(text: string): boolean {
  const isPlainXml =
    /^(?:\xef\xbb\xbf)?\s*</.test(text) && !/\0|<!ENTITY|<!ATTLIST|encoding\s*=\s*["'](?!utf-8)/i.test(text);
  const linksOut = /href\s*=\s*["'](?!#|data:image\/(?:png;base64,iVBORw0K|jpeg;base64,\/9j\/))/i.test(text);
  return isPlainXml && text.includes("<svg") && !linksOut;
}
