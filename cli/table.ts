import { Header, plainValue, type Row, sheetStartedBy, toText, type Value } from "../codec";
import { printable } from "./failure";

/** Widths are taken from this many rows at a time, and only grow. */
const BLOCK_ROWS = 1000;
/** A longer field is shown whole, but does not widen its column. */
const MAX_WIDTH = 40;
const GAP = "  ";
const NO_WIDTH = /[\p{Mn}\p{Me}\p{Cf}]/u;
const DOUBLE_WIDTH =
  /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\uff01-\uff60\u{20000}-\u{3fffd}\p{Emoji_Presentation}]/u;

function displayWidth(text: string): number {
  if (/^[ -~]*$/.test(text)) return text.length;
  return [...text].reduce((width, point) => width + (NO_WIDTH.test(point) ? 0 : DOUBLE_WIDTH.test(point) ? 2 : 1), 0);
}

interface Cell {
  readonly text: string;
  readonly width: number;
  readonly isNumber: boolean;
}

function toCell(value: Value): Cell {
  const text = value === "" ? '""' : printable(toText(value));
  const type = typeof plainValue(value);
  return { text, width: displayWidth(text), isNumber: type === "number" || type === "bigint" };
}

/** Lays rows out in columns: numbers to the right, a rule under each header, and a title over each sheet. */
export class Table {
  private block: { cells: Cell[]; isHeader: boolean }[] = [];
  private widths: number[] = [];
  private isEmpty = true;

  constructor(private readonly onText: (text: string) => void) {}

  write(row: Row): void {
    const sheet = sheetStartedBy(row);
    if (sheet) {
      this.flush();
      this.widths = [];
      this.onText(`${this.isEmpty ? "" : "\n"}== ${printable(sheet.name)} ==\n`);
    } else {
      const isHeader = row instanceof Header;
      if (this.block.push({ cells: (isHeader ? row.fields : row).map(toCell), isHeader }) >= BLOCK_ROWS) this.flush();
    }
    this.isEmpty = false;
  }

  flush(): void {
    const { block, widths } = this;
    this.block = [];
    for (const { cells } of block) {
      for (const [column, { width }] of cells.entries()) {
        widths[column] = Math.max(widths[column] ?? 1, Math.min(width, MAX_WIDTH));
      }
    }
    const rule = (cells: Cell[]): string => `${cells.map((_, column) => "-".repeat(widths[column])).join(GAP)}\n`;
    this.onText(block.map(({ cells, isHeader }) => this.line(cells) + (isHeader ? rule(cells) : "")).join(""));
  }

  private line(cells: Cell[]): string {
    const padded = cells.map(({ text, width, isNumber }, column) => {
      const padding = " ".repeat(Math.max(0, this.widths[column] - width));
      return isNumber ? padding + text : text + padding;
    });
    return `${padded.join(GAP).trimEnd()}\n`;
  }
}
