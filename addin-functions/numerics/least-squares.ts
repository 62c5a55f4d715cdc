import type { Grid } from "../core/values";
import { add, divide, multiply, times, type Wide, wide } from "./double-double";
import { sum, sumOf } from "./sum";
import { unitScale, WideVector } from "./wide-vector";

/** A column that differs from a combination of the earlier ones by less than this is one, but for its rounding. */
const COLLINEAR = 2 ** -50;

/** What is left of a column once its parts along the earlier columns are taken out. */
interface Remainder {
  readonly vector: WideVector;
  /** The multiples of the scaled columns that add up to it. */
  readonly recipe: WideVector;
  readonly squaredLength: Wide;
}

export interface AnalysisOfVariance {
  readonly regressionSquares: number;
  readonly residualSquares: number;
  readonly rSquared: number;
  /** A perfect fit has none. */
  readonly f: number | undefined;
}

/**
 * The combination of columns that comes closest to `y`, by a QR factorisation (modified Gram-Schmidt, without the
 * square roots) in 32 digits. A column that depends on earlier ones is left out, and has the coefficient 0.
 */
export class LeastSquares {
  /** The number of observations less the number of columns that count. */
  readonly degreesOfFreedom: number;
  private readonly scales: readonly number[];
  private readonly yScale: number;
  /** The columns of Q. Their recipes are those of the inverse of R. */
  private readonly basis: Remainder[] = [];
  private readonly residual: Remainder;
  /** For each column of Q, how much of the sum of the squares of y it accounts for. */
  private readonly explained: number[] = [];

  constructor(columns: Grid<number>, y: readonly number[]) {
    this.scales = columns.map(unitScale);
    this.yScale = unitScale(y);
    const lengths: number[] = [];
    columns.forEach((column, index) => {
      const vector = new WideVector(column.map((entry) => entry * this.scales[index]));
      lengths.push(Math.sqrt(vector.dot(vector).high));
      const remainder = this.orthogonalise(vector, WideVector.unit(columns.length, index));
      const size = sumOf(lengths, (length, part) => length * Math.abs(remainder.recipe.highs[part]));
      if (Math.sqrt(remainder.squaredLength.high) > COLLINEAR * size) this.basis.push(remainder);
    });
    this.degreesOfFreedom = y.length - this.basis.length;
    const target = new WideVector(y.map((entry) => entry * this.yScale));
    this.residual = this.orthogonalise(target, new WideVector(columns.map(() => 0)), this.explained);
  }

  private orthogonalise(vector: WideVector, recipe: WideVector, squaresTakenOut?: number[]): Remainder {
    for (const axis of this.basis) {
      const overlap = vector.dot(axis.vector);
      const factor = divide(overlap, axis.squaredLength);
      vector.subtract(factor, axis.vector);
      recipe.subtract(factor, axis.recipe);
      squaresTakenOut?.push(multiply(overlap, factor).high);
    }
    return { vector, recipe, squaredLength: vector.dot(vector) };
  }

  /** Whether every column counts. */
  get hasFullRank(): boolean {
    return this.basis.length === this.scales.length;
  }

  coefficient(column: number): number {
    return -this.residual.recipe.highs[column] * (this.scales[column] / this.yScale);
  }

  /** The fitted value for one entry of each column. */
  predict(entries: readonly number[]): number {
    let total = wide(0);
    entries.forEach((entry, column) => {
      total = add(total, times(this.residual.recipe.at(column), entry * this.scales[column]));
    });
    return -total.high / this.yScale;
  }

  private get unexplained(): number {
    return this.degreesOfFreedom === 0 ? 0 : this.residual.squaredLength.high;
  }

  /** The estimated standard deviation of y around the fit. */
  get standardError(): number {
    return Math.sqrt(this.unexplained / Math.max(this.degreesOfFreedom, 1)) / this.yScale;
  }

  /** How much better the fit is than one of only the first `baseline` columns. */
  analysisOfVariance(baseline: number): AnalysisOfVariance {
    const parts = this.explained.slice(baseline);
    const explained = sum(parts);
    const { unexplained, yScale } = this;
    const hasF = unexplained > 0 && parts.length > 0;
    return {
      regressionSquares: explained / yScale / yScale,
      residualSquares: unexplained / yScale / yScale,
      rSquared: unexplained === 0 ? 1 : explained / (explained + unexplained),
      f: hasF ? (explained * this.degreesOfFreedom) / (unexplained * parts.length) : undefined,
    };
  }

  standardErrorOf(column: number): number {
    const spread = sumOf(this.basis, (axis) => axis.recipe.highs[column] ** 2 / axis.squaredLength.high);
    return this.standardError * Math.sqrt(spread) * this.scales[column];
  }
}
