import { begin } from "../uno/bridge";
import { CELL_FLAGS, type CellData, type CellRange, type Extent, type Sheet } from "../uno/calc";

/** Calc is quickest with blocks that stay in the processor's cache. */
const BLOCK_CELLS = 12_000;
/** From this size on it pays to ask where the content is, rather than read every cell. */
const VAST_CELLS = 20_000_000;
const NARROW = 32;

/**
 * Reads a sheet's content in blocks of whole rows, whose cells further right are empty. Calc fetches the next block
 * while the caller works on one.
 */
export class ContentBlocks {
  /** Whether a few far-flung cells make the sheet look far larger than it is. */
  readonly isSparse: boolean = false;
  private readonly widths: Int32Array;

  constructor(
    private readonly sheet: Sheet,
    { rows, columns }: Extent,
  ) {
    this.widths = new Int32Array(rows).fill(columns);
    if (rows * columns < VAST_CELLS || columns <= NARROW) return;
    this.widths.fill(1);
    for (const { StartRow, EndRow, EndColumn } of sheet.queryContentCells(CELL_FLAGS.anyContent).getRangeAddresses()) {
      for (let row = StartRow; row <= EndRow; row++) this.widths[row] = Math.max(this.widths[row], EndColumn + 1);
    }
    this.isSparse = this.widths.reduce((cells, width) => cells + width, 0) < (rows * columns) / 100;
  }

  *[Symbol.iterator](): Generator<CellData[][]> {
    let fetchLast: (() => CellData[][]) | undefined;
    for (const range of this.ranges()) {
      const fetch = begin(range).getDataArray();
      if (fetchLast) yield fetchLast();
      fetchLast = fetch;
    }
    if (fetchLast) yield fetchLast();
  }

  private *ranges(): Generator<CellRange> {
    const { widths } = this;
    for (let top = 0, end = 1; top < widths.length; top = end++) {
      let width = widths[top];
      while (end < widths.length && (end + 1 - top) * Math.max(width, widths[end]) <= BLOCK_CELLS) {
        width = Math.max(width, widths[end++]);
      }
      yield this.sheet.getCellRangeByPosition(0, top, width - 1, end - 1);
    }
  }
}
