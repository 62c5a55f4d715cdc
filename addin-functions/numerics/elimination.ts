/** Determinants and inverses of square matrices, by Gaussian elimination with scaled partial pivoting. */

import type { Grid } from "../core/values";
import { divide, multiply, times, wide } from "./double-double";
import { unitScale, WIDE_NOISE, WideVector } from "./wide-vector";

/** Typed fractions are rounded to binary. A matrix that is singular but for so much is meant to be singular. */
const DECIMAL_NOISE = 2 ** -48;

interface Triangle {
  readonly rows: readonly WideVector[];
  /** What each row of the matrix was multiplied by. */
  readonly scales: readonly number[];
  /** -1 after an odd number of row exchanges. */
  readonly sign: number;
}

/** Makes the matrix upper triangular, or gives undefined if it is singular. `extend` may add columns to carry along. */
function triangulate(matrix: Grid<number>, extend: (row: number[], index: number) => number[]): Triangle | undefined {
  const noise = matrix.every((row) => row.every(Number.isSafeInteger)) ? WIDE_NOISE : DECIMAL_NOISE;
  const scales = matrix.map(unitScale);
  const scaled = matrix.map((row, index) => row.map((entry) => entry * scales[index]));
  const rows = scaled.map((row, index) => new WideVector(extend(row, index)));
  let sign = 1;
  for (let column = 0; column < rows.length; column++) {
    let pivot = column;
    for (let row = column + 1; row < rows.length; row++) {
      if (Math.abs(rows[row].highs[column]) > Math.abs(rows[pivot].highs[column])) pivot = row;
    }
    if (rows[pivot].highs[column] === 0) return undefined;
    if (pivot !== column) {
      [rows[column], rows[pivot]] = [rows[pivot], rows[column]];
      sign = -sign;
    }
    for (let row = column + 1; row < rows.length; row++) clear(rows[row], rows[column], column, noise);
  }
  return { rows, scales, sign };
}

function clear(row: WideVector, pivotRow: WideVector, column: number, noise?: number): void {
  if (row.highs[column] !== 0) row.subtract(divide(row.at(column), pivotRow.at(column)), pivotRow, noise);
}

export function determinant(matrix: Grid<number>): number {
  const triangle = triangulate(matrix, (row) => row);
  if (!triangle) return 0;
  // The power of two is kept apart, so that only the result itself can overflow or vanish.
  let product = wide(triangle.sign);
  let exponent = 0;
  triangle.rows.forEach((row, index) => {
    product = multiply(product, row.at(index));
    const scale = unitScale([product.high]);
    product = times(product, scale);
    exponent -= Math.round(Math.log2(scale) + Math.log2(triangle.scales[index]));
  });
  return product.high * 2 ** exponent;
}

/** Undefined if the matrix is singular. */
export function inverse(matrix: Grid<number>): number[][] | undefined {
  const size = matrix.length;
  const triangle = triangulate(matrix, (row, index) => row.concat(WideVector.unit(size, index).highs));
  if (!triangle) return undefined;
  const { rows, scales } = triangle;
  for (let column = size - 1; column > 0; column--) {
    for (let row = 0; row < column; row++) clear(rows[row], rows[column], column);
  }
  return rows.map((row, index) =>
    scales.map((scale, column) => divide(row.at(size + column), row.at(index)).high * scale),
  );
}
