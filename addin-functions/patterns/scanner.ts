import { ESCAPED_CLASSES, not, propertyTest } from "./characters";
import { type CharacterTest, refusePattern } from "./tree";

/** ICU's own limit. It also keeps the parser's recursion shallow. */
const DEEPEST_NESTING = 100;
const CONTROLS: Readonly<Record<string, number>> = { a: 0x07, e: 0x1b, f: 0x0c, n: 0x0a, r: 0x0d, t: 0x09 };

/** Reads a regular expression piece by piece, with the escapes that mean the same inside and outside `[…]`. */
export class Scanner {
  private position = 0;
  private depth = 0;

  /** `flags` are the letters of `(?ismx)` that are in force. */
  constructor(
    private readonly source: string,
    public flags: string,
  ) {}

  get done(): boolean {
    return this.position >= this.source.length;
  }

  get ignoreCase(): boolean {
    return this.flags.includes("i");
  }

  sees(text: string): boolean {
    return this.source.startsWith(text, this.position);
  }

  take(text: string): boolean {
    const seen = this.sees(text);
    if (seen) this.position += text.length;
    return seen;
  }

  /** The expression must be sticky. */
  match(expression: RegExp): RegExpExecArray | null {
    expression.lastIndex = this.position;
    const found = expression.exec(this.source);
    if (found) this.position = expression.lastIndex;
    return found;
  }

  character(): string {
    return this.match(/./suy)?.[0] ?? refusePattern("The regular expression ends too early.");
  }

  skipComments(): void {
    while (this.flags.includes("x") && this.match(/\s+|#.*/y));
  }

  nested<Read>(read: () => Read): Read {
    if (++this.depth > DEEPEST_NESTING) refusePattern("The brackets of the regular expression are nested too deeply.");
    const inside = read();
    this.depth--;
    return inside;
  }

  /** The text between `\Q` and `\E`, if that comes next. */
  quotation(): string | undefined {
    return this.match(/\\Q(.*?)(?:\\E|$)/sy)?.[1];
  }

  /** `\d`, `\p{L}` or the like, if one comes next. */
  escapedClass(): CharacterTest | undefined {
    const found = this.match(/\\(?:([dhsvw])|(p)\{([^}]*)\})/iy);
    if (!found) return undefined;
    if (found[1]) return ESCAPED_CLASSES.get(found[1]);
    const test = propertyTest(found[3], this.ignoreCase);
    return found[2] === "P" ? not(test) : test;
  }

  /** One character, plain or escaped. */
  codePoint(): number {
    if (!this.take("\\")) return this.character().codePointAt(0) ?? 0;
    const pair = this.match(/u([dD][89abAB]\p{AHex}{2})\\u([dD][c-fC-F]\p{AHex}{2})/uy);
    if (pair) return String.fromCharCode(parseInt(pair[1], 16), parseInt(pair[2], 16)).codePointAt(0) ?? 0;
    const hex = this.match(/u\p{AHex}{4}|U\p{AHex}{8}|x\p{AHex}{1,2}|x\{\p{AHex}{1,8}\}/uy);
    if (hex) {
      const code = parseInt(hex[0].replace(/^.\{?/, ""), 16);
      return code <= 0x10ffff ? code : refusePattern(`\\${hex[0]} is not a character.`);
    }
    const octal = this.match(/0(?:[0-3][0-7]{2}|[0-7]{1,2})/y);
    if (octal) return parseInt(octal[0], 8);
    if (this.take("c")) return this.character().charCodeAt(0) & 0x1f;
    const character = this.character();
    if ("0NpPuUx".includes(character)) refusePattern(`This use of \\${character} is not supported.`);
    return CONTROLS[character] ?? character.codePointAt(0);
  }
}
