import { ErrorNumber, Packed, TYPE } from "./values";

const QUIET_NAN_HIGH_BITS = 0x7ff80000;
/** Below this length a loop beats a call into Node's UTF-8 encoder. */
const SHORT_TEXT = 48;
const INITIAL_SIZE = 1 << 16;
const LARGEST_KEPT_SIZE = 1 << 24;

/** Writes values as Python's `marshal.loads` reads them, which is several times as fast as it reads JSON. */
export class Packer {
  private bytes = Buffer.allocUnsafeSlow(INITIAL_SIZE);
  private view = new DataView(this.bytes.buffer);
  private end = 0;

  /** A value with its length before it. The bytes are valid until the next call. */
  frame(value: unknown): Uint8Array {
    if (this.bytes.length > LARGEST_KEPT_SIZE) this.replaceBuffer(INITIAL_SIZE);
    this.end = 4;
    this.write(value);
    this.view.setUint32(0, this.end - 4, true);
    return new Uint8Array(this.bytes.buffer, 0, this.end);
  }

  private write(value: unknown): void {
    this.reserve(9);
    if (typeof value === "number") this.writeNumber(value);
    else if (typeof value === "string") this.writeText(value);
    else if (value === null || value === undefined) this.bytes[this.end++] = TYPE.none;
    else if (typeof value === "boolean") this.bytes[this.end++] = value ? TYPE.true : TYPE.false;
    else if (Array.isArray(value)) {
      this.writeHead(TYPE.tuple, value.length);
      for (let index = 0; index < value.length; index++) this.write(value[index]);
    } else this.writeObject(value);
  }

  private writeObject(value: object): void {
    if (value instanceof ErrorNumber) {
      this.writeHead(TYPE.float, value.code);
      this.view.setUint32(this.end, QUIET_NAN_HIGH_BITS, true);
      this.end += 4;
    } else if (value instanceof Packed) {
      this.append(value.bytes);
    } else if (value instanceof Uint8Array) {
      this.writeHead(TYPE.bytes, value.length);
      this.append(value);
    } else {
      this.bytes[this.end++] = TYPE.dict;
      for (const entry of Object.entries(value)) entry.forEach((part) => this.write(part));
      this.reserve(1);
      this.bytes[this.end++] = TYPE.endOfDict;
    }
  }

  /** UNO takes an integer where it wants a double, but not the other way round. */
  private writeNumber(value: number): void {
    if (Object.is(value | 0, value)) return this.writeHead(TYPE.int, value);
    this.bytes[this.end] = TYPE.float;
    this.view.setFloat64(this.end + 1, value, true);
    this.end += 9;
  }

  private writeText(text: string): void {
    this.reserve(5 + 3 * text.length);
    const { bytes } = this;
    const start = this.end + 5;
    let length = 0;
    if (text.length < SHORT_TEXT) {
      for (let unit; length < text.length && (unit = text.charCodeAt(length)) < 0x80;) bytes[start + length++] = unit;
    }
    if (length < text.length) length = bytes.write(text, start);
    this.writeHead(TYPE.text, length);
    this.end += length;
  }

  private writeHead(type: number, value: number): void {
    this.bytes[this.end] = type;
    this.view.setInt32(this.end + 1, value, true);
    this.end += 5;
  }

  private append(bytes: Uint8Array): void {
    this.reserve(bytes.length);
    this.bytes.set(bytes, this.end);
    this.end += bytes.length;
  }

  private reserve(count: number): void {
    if (this.end + count <= this.bytes.length) return;
    const written = this.bytes.subarray(0, this.end);
    this.replaceBuffer(2 * (this.end + count));
    this.bytes.set(written);
  }

  private replaceBuffer(size: number): void {
    this.bytes = Buffer.allocUnsafeSlow(size);
    this.view = new DataView(this.bytes.buffer);
  }
}

const aheadOfTime = new Packer();

export function pack(value: unknown): Packed {
  return new Packed(aheadOfTime.frame(value).slice(4));
}
