/** A few units in the last place: the noise that arithmetic on decimal input leaves. Calc overlooks as much. */
const NOISE = 2 ** -48;

export function nearlyEqual(a: number, b: number): boolean {
  if (a === b) return true;
  if (Number.isSafeInteger(a) && Number.isSafeInteger(b)) return false;
  return Math.abs(a - b) < NOISE * Math.min(Math.abs(a), Math.abs(b));
}

/** The whole number that `x` shows as in a cell, if there is one: 2.9999999999999996 is 3. Otherwise `x`. */
export function snapToInteger(x: number): number {
  const whole = Math.round(x);
  return nearlyEqual(x, whole) && +x.toPrecision(15) === whole ? whole : x;
}
