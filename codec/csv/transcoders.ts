import { isUtf8 } from "node:buffer";
import { Fault } from "../errors";
import { iconv } from "./legacy-libraries";

/** Hands on the text of a chunk as UTF-8. At damage it hands on what came before, and throws a Fault. */
export type Transcoder = (chunk: Uint8Array, isLast: boolean) => void;
type Emit = (utf8: Uint8Array) => void;

const REPLACEMENT = "\ufffd";
const LONE_SURROGATE = /\p{Surrogate}/u;

export function checkEncoding(encoding: string): void {
  if (namesUtf8(encoding)) return;
  if (!iconv().encodingExists(encoding) || /^(base64|hex)$/i.test(encoding)) {
    throw new RangeError(`There is no encoding called ${JSON.stringify(encoding)}`);
  }
}

export function namesUtf8(encoding: string): boolean {
  return /^utf-?8$/i.test(encoding);
}

/** Only Unicode's own encodings have a byte-order mark. */
export function hasMark(encoding: string): boolean {
  return /^(utf|ucs)/i.test(encoding);
}

export function openTranscoder(encoding: string, emit: Emit): Transcoder {
  return namesUtf8(encoding) ? checkedUtf8(emit) : converted(encoding, emit);
}

function notValid(encoding: string): Fault {
  return new Fault("bad-encoding", `The text is not valid ${encoding}: the file is damaged or in another encoding`);
}

function checkedUtf8(emit: Emit): Transcoder {
  let carried = new Uint8Array(0);
  return (chunk, isLast) => {
    const bytes = carried.length > 0 ? Buffer.concat([carried, chunk]) : chunk;
    const whole = bytes.subarray(0, isLast ? bytes.length : startOfCutCharacter(bytes));
    carried = Uint8Array.from(bytes.subarray(whole.length));
    if (isUtf8(whole)) return emit(whole);
    const mended = Buffer.from(Buffer.from(whole).toString());
    const damage = whole.findIndex((byte, index) => byte !== mended[index]);
    emit(whole.subarray(0, damage));
    throw notValid("UTF-8");
  };
}

/** Where the last character starts if more of it may follow; otherwise the end. */
function startOfCutCharacter(bytes: Uint8Array): number {
  for (let index = bytes.length - 1; index >= Math.max(0, bytes.length - 3) && bytes[index] >= 0x80; index--) {
    if (bytes[index] >= 0xc0) return index;
  }
  return bytes.length;
}

function converted(encoding: string, emit: Emit): Transcoder {
  checkEncoding(encoding);
  const decoder = iconv().getDecoder(encoding, { stripBOM: false });
  const isUtf16 = /^(utf-?16|ucs-?2)/i.test(encoding);
  let size = 0;
  let carried = "";
  return (chunk, isLast) => {
    size += chunk.length;
    const decoded = carried + decoder.write(Buffer.from(chunk)) + (isLast ? (decoder.end() ?? "") : "");
    carried = !isLast && /[\ud800-\udbff]/.test(decoded.slice(-1)) ? decoded.slice(-1) : "";
    const text = decoded.slice(0, decoded.length - carried.length);
    const damage = isUtf16 ? text.search(LONE_SURROGATE) : text.indexOf(REPLACEMENT);
    emit(Buffer.from(damage < 0 ? text : text.slice(0, damage)));
    if (damage >= 0 || (isLast && isUtf16 && size % 2 === 1)) throw notValid(encoding);
  };
}
