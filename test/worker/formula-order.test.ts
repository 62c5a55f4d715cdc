import { inWritingOrder } from "../../extension/worker/uno/formula-order";

const upTo = (count) => Array.from({ length: count }, (_, index) => index);

/** For each cell in turn, the length of the stretch of written cells that it joins and of unwritten ones that it cuts. */
function cellsGoneOver(order) {
  const written = new Uint8Array(order.length);
  const stretch = (cell) => {
    let [from, to] = [cell, cell];
    while (written[from - 1] === written[cell]) from--;
    while (written[to + 1] === written[cell]) to++;
    return to - from + 1;
  };
  return order.reduce((sum, cell) => {
    const cut = stretch(cell);
    written[cell] = 1;
    return sum + cut + stretch(cell);
  }, 0);
}

test.each([0, 1, 48, 49, 50, 1000])("each of %i cells is written once, in pieces of neighbours", (count) => {
  const pieces = inWritingOrder(upTo(count));
  expect(pieces.flat().sort((a, b) => a - b)).toEqual(upTo(count));
  for (const piece of pieces) expect(piece).toEqual(upTo(piece.length).map((step) => piece[0] + step));
});

test("the groups that Calc goes over stay small", () => {
  expect(cellsGoneOver(upTo(4000)) / 4000).toBeGreaterThan(4000);
  expect(cellsGoneOver(inWritingOrder(upTo(4000)).flat()) / 4000).toBeLessThan(100);
});
