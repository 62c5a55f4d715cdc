const NUMBERS: ReadonlyMap<string, number> = new Map([
  ["#NUM!", 503],
  ["#VALUE!", 519],
  ["#NULL!", 521],
  ["#REF!", 524],
  ["#NAME?", 525],
  ["#DIV/0!", 532],
  ["#N/A", 32767],
]);
const NAMES = new Map([...NUMBERS].map(([name, number]) => [number, name]));

/** Calc's number for `#N/A` or `Err:502`. */
export function errorNumberOf(name: string): number | undefined {
  const numbered = /^Err:([1-9]\d{0,3})$/.exec(name);
  return numbered ? +numbered[1] : NUMBERS.get(name);
}

export function errorNameOf(number: number): string {
  return NAMES.get(number) ?? `Err:${number}`;
}
