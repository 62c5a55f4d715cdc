import { fail } from "./errors";
import { type Area, type CellFacts, Reference } from "./reference";
import type { Grid, Scalar } from "./values";

const noDocument = (): never => fail("#N/A", "Only a cell of a document has this.");

/** Plain values, standing in for a range at the top left of a first sheet, with no formula and nothing hidden. */
export class PlainReference extends Reference {
  readonly area: Area;

  constructor(private readonly grid: Grid) {
    super();
    this.area = { sheet: 0, row: 0, column: 0, rows: grid.length, columns: grid[0].length };
  }

  sheetCount(): number {
    return 1;
  }

  cellsThatAre(kind: "filled" | "formulas" | "logical"): Grid<boolean> {
    const test = (cell: Scalar): boolean =>
      kind === "filled" ? cell !== null : kind === "logical" && typeof cell === "boolean";
    return this.grid.map((row) => row.map(test));
  }

  formulas(): Grid<undefined> {
    return this.grid.map((row) => row.map(() => undefined));
  }

  contents(): Scalar[] {
    return this.grid.flat().filter((cell) => cell !== null);
  }

  firstCell(): CellFacts {
    return {
      value: () => this.grid[0][0],
      alignment: noDocument,
      isProtected: noDocument,
      width: noDocument,
      format: noDocument,
      sheetName: noDocument,
      fileUrl: noDocument,
      isOnSheetOfCall: () => true,
    };
  }

  pivotTable(): undefined {
    return undefined;
  }

  rangesAfter(_functionName: string, _position: number, values: readonly Grid[]): Reference[][] {
    return [values.map((grid) => new PlainReference(grid))];
  }
}
