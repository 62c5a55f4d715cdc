import { FormulaError } from "../../addin-functions";

/** A result in the plain form that cells are read in: logical values as numbers, errors as `{ error }`. */
export function plain(result) {
  if (Array.isArray(result)) return result.map(plain);
  if (result instanceof FormulaError) return { error: result.code };
  return typeof result === "boolean" ? +result : result;
}

export const isError = (result) => result?.error !== undefined;

/** Whether a plain result is the wanted one, numbers within a relative tolerance or an absolute one. */
export function agrees(got, want, { tol = 1e-9, abs = 0 } = {}) {
  if (Array.isArray(want)) {
    return Array.isArray(got) && got.length === want.length && want.every((w, i) => agrees(got[i], w, { tol, abs }));
  }
  if (isError(want)) return got?.error === want.error;
  if (want?.between) return typeof got === "number" && got >= want.between[0] && got <= want.between[1];
  if (typeof want !== "number" && typeof want !== "boolean") return got === want;
  return typeof got === "number" && Math.abs(got - +want) <= Math.max(tol * Math.abs(+want), abs);
}

/** Asserts that a library result agrees with the wanted one. */
export function expectResult(result, want, tolerance?) {
  const got = plain(result);
  expect(agrees(got, want, tolerance) ? want : got).toEqual(want);
}
