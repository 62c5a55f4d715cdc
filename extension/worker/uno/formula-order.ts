const LONGEST_PIECE = 48;

/**
 * Cuts the cells of a column into pieces, in the order in which to write their formulas.
 *
 * Calc joins like formulas into a group, and goes over all of it whenever a cell in it or next to it changes. Written
 * from the top down, 40,000 formulas take minutes. So each half is kept apart from the other until both are done.
 */
export function inWritingOrder<Cell>(cells: readonly Cell[]): (readonly Cell[])[] {
  if (cells.length <= LONGEST_PIECE) return cells.length > 0 ? [cells] : [];
  const middle = cells.length >> 1;
  const [joint, cut] = [cells[middle - 1], cells[middle]];
  return [[cut], ...inWritingOrder(cells.slice(0, middle - 1)), ...inWritingOrder(cells.slice(middle + 1)), [joint]];
}
