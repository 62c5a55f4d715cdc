import type { Grid } from "../../../addin-functions/core";
import { Reference } from "../../../addin-functions/core/reference";
import type { CellRange } from "../uno/calc";
import { fromCalcArray } from "./cell-values";

/** A range of a real sheet. */
export class RangeReference extends Reference {
  constructor(private readonly range: CellRange) {
    super();
  }

  values(): Grid {
    return fromCalcArray(this.range.getDataArray());
  }
}
