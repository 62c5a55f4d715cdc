import type { Grid } from "./values";

/** A cell range as a place in a document, for the functions that need more than its values. */
export abstract class Reference {
  abstract values(): Grid;
}

/** Plain values, standing in for a range at the top left of a sheet. */
export class PlainReference extends Reference {
  constructor(private readonly grid: Grid) {
    super();
  }

  values(): Grid {
    return this.grid;
  }
}
