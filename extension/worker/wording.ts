const LISTED_CELLS = 5;

/** `1 cell`, `2 cells`. */
export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

/** The first few, and how many more there are. */
export function listed(cells: readonly string[]): string {
  const more = cells.length > LISTED_CELLS ? ` and ${cells.length - LISTED_CELLS} more` : "";
  return cells.slice(0, LISTED_CELLS).join(", ") + more;
}
