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

/** The further errors that a formula can state, as `#ERR502!`. */
const STATABLE = /^Err:(50[124789]|51[0-8]|52[023]|53[01389]|540)$/;

/** How a formula states an error, if it can. */
export function errorConstantOf(name: string): string | undefined {
  return NUMBERS.has(name) ? name : STATABLE.test(name) ? `#ERR${name.slice("Err:".length)}!` : undefined;
}

/** The error of a formula that is nothing but an error constant. */
export function errorStatedBy(formula: string): string | undefined {
  if (formula[1] !== "#") return undefined;
  const name = formula.slice(1).replace(/^#ERR(\d+)!$/, "Err:$1");
  return errorConstantOf(name) ? name : undefined;
}
