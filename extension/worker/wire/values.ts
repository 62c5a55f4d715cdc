/** A double whose bits say which of Calc's errors it is. A JavaScript NaN cannot be trusted to keep them. */
export class ErrorNumber {
  constructor(readonly code: number) {}
}

/** A value that was written ahead of time, while the office was busy. */
export class Packed {
  constructor(readonly bytes: Uint8Array) {}
}

/** Python's marshal format, version 2: a type byte, then little-endian data. */
export const TYPE = {
  none: 0x4e,
  true: 0x54,
  false: 0x46,
  int: 0x69,
  long: 0x6c,
  float: 0x67,
  text: 0x75,
  bytes: 0x73,
  tuple: 0x28,
  dict: 0x7b,
  endOfDict: 0x30,
} as const;
