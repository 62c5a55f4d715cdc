import { Header, plainValue, type Row, type Value } from "../../../codec";

/** For a sheet that came from elsewhere: a first row of text over other kinds of data is the header. */
export class HeaderGuess {
  private first: Value[] | undefined;
  private hasDataBelow = false;

  /** Holds the first row back, and passes on the others. */
  filter(onRow: (row: Row) => void): (row: Row) => void {
    return (row) => {
      if (!this.first) return void (this.first = row as Value[]);
      this.hasDataBelow ||= !(row as Value[]).every(isTextOrBlank);
      onRow(row);
    };
  }

  /** The row that was held back, if there was one. */
  get firstRows(): Row[] {
    const { first } = this;
    if (!first) return [];
    const isHeader = this.hasDataBelow && first.every(isTextOrBlank) && first.some((field) => field !== null);
    return [isHeader ? new Header(first) : first];
  }
}

function isTextOrBlank(field: Value): boolean {
  return field === null || typeof plainValue(field) === "string";
}
