/** Seeded random inputs: the same text gives the same sequence. */
export class Random {
  private state = 0;

  constructor(seed: string) {
    for (const character of seed) this.state = Math.imul(this.state, 31) + character.charCodeAt(0);
  }

  /** From 0 to below 1: a Weyl sequence through MurmurHash3's finaliser. */
  next() {
    let bits = (this.state = (this.state + 0x9e3779b9) | 0);
    bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return ((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32;
  }

  /** Both ends included. */
  int(low, high) {
    return low + Math.floor(this.next() * (high - low + 1));
  }

  /** A number of so many decimals. */
  number(low, high, decimals = 6) {
    return +(low + this.next() * (high - low)).toFixed(decimals);
  }

  bool() {
    return this.next() < 0.5;
  }

  pick(...choices) {
    return choices[this.int(0, choices.length - 1)];
  }

  /** The value, or half of the time an argument that is left out. */
  maybe(value) {
    return this.bool() ? value : undefined;
  }

  /** A serial number from 1990 to 2040. */
  date() {
    return this.int(32874, 51501);
  }

  text(alphabet, shortest, longest) {
    return Array.from({ length: this.int(shortest, longest) }, () => this.pick(...alphabet)).join("");
  }

  grid(rows, columns, cellAt) {
    return Array.from({ length: rows }, (_, row) =>
      Array.from({ length: columns }, (_, column) => cellAt(row, column)),
    );
  }

  column(rows, cellAt) {
    return this.grid(rows, 1, cellAt);
  }
}
