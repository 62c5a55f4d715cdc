import { findRate, findRoot } from "../../addin-functions/numerics/find-root";

function solve(f, from, to) {
  let calls = 0;
  const root = findRoot((x) => (calls++, f(x)), from, to);
  return { root, calls };
}

describe("findRoot", () => {
  test.each([
    ["a parabola", (x) => x * x - 2, 0, 2, Math.SQRT2, 12],
    ["ends in either order", Math.cos, 3, 0, Math.PI / 2, 12],
    ["a steep curve", (x) => Math.exp(x) - 1e100, 0, 700, 100 * Math.LN10, 40],
    ["an infinite end", (x) => Math.log(x) - 1, 0, 10, Math.E, 15],
    ["a tiny root", (x) => Math.log2(x) + 900, 0, 1, 2 ** -900, 80],
    ["a huge bracket", (x) => Math.atan(x - 3), -1e308, 1e308, 3, 80],
    ["a flat root", (x) => (x - 1) ** 9, 0, 5, 1, 150],
    ["a jump", (x) => (x < 1e-200 ? -1 : 1), -1, 1, 1e-200, 150],
    ["a root at an end", (x) => x - 1, 1, 2, 1, 2],
  ])("solves %s", (_, f, from, to, want, mostCalls) => {
    const { root, calls } = solve(f, from, to);
    expect(Math.abs(root / want - 1)).toBeLessThan(1e-13);
    expect(calls).toBeLessThanOrEqual(mostCalls);
  });

  test("gives NaN without a change of sign, or where the function has no value", () => {
    expect(findRoot((x) => x * x + 1, -1, 1)).toBeNaN();
    expect(findRoot((x) => (Math.abs(x) < 1 ? NaN : x), -1, 1)).toBeNaN();
  });
});

describe("findRate", () => {
  test.each([-0.999999, -0.5, 0, 1e-9, 0.1, 7, 1e12, 1e200])("finds the only root, %d, from any guess", (want) => {
    for (const guess of [-5, -0.99, 0, 0.1, 1000]) {
      const rate = findRate((r) => (1 + want) / (1 + r) - 1, guess);
      expect(Math.abs(rate - want)).toBeLessThan(1e-14 * Math.max(1, want));
    }
  });

  test("prefers the root that the guess leads to", () => {
    const f = (r) => (r - 0.1) * (r - 0.5);
    expect(findRate(f, 0.25)).toBeCloseTo(0.1, 15);
    expect(findRate(f, 0.35)).toBeCloseTo(0.5, 15);
  });

  test("finds roots that are close together or double, far from the guess", () => {
    const dip = (depth) => (r) => 1 - depth * Math.exp(-((r - 9) ** 2));
    expect(findRate(dip(Math.exp(1e-6)), 0.1)).toBeCloseTo(8.999, 10);
    expect(findRate(dip(1), 0.1)).toBeCloseTo(9, 6);
    expect(findRate(dip(0.999999), 0.1)).toBeUndefined();
  });

  test("does not take an underflow for a root", () => {
    expect(findRate((r) => (1 + r) ** -300, 0.1)).toBeUndefined();
    expect(findRate((r) => (1 + r) ** -7700, 0.1)).toBeUndefined();
    expect(findRate(() => NaN, 0.1)).toBeUndefined();
  });
});
