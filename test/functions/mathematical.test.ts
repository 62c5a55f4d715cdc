import * as f from "../../addin-functions";
import { Random } from "../support/random";
import { plain } from "../support/results";

const NUM = { error: "#NUM!" };

test.each([
  ["SUM", [1e16, 1, -1e16], 1],
  ["SUM", [19.99, 5.01, -24.9, -0.1], 0],
  ["SUM", [1e-20, 2e-20], 1e-20 + 2e-20],
  ["MOD", [2 ** 53 - 993, 1000], 999],
  ["MOD", [1e20, 7], 2],
  ["MOD", [1.2, -0.4], 0],
  ["MOD", [1e-300, 1e300], 1e-300],
  ["QUOTIENT", [0.7, 0.1], 7],
  ["QUOTIENT", [2 ** 53 - 993, 1000], 9007199254739],
  ["CEILING", [2.3, 0.1], 2.3],
  ["CEILING", [-2, 3], NUM],
  ["CEILING.MATH", [1e-300, 1e300], 1e300],
  ["FLOOR", [0.7, 0.1], 0.7],
  ["FLOOR.XCL", [3, 0], { error: "#DIV/0!" }],
  ["MROUND", [6.05, 0.1], 6.1],
  ["MROUND", [-6.05, -0.1], -6.1],
  ["MROUND", [6, -4], NUM],
  ["INT", [4.35 * 100], 435],
  ["EVEN", [(0.1 + 0.2) * 20], 6],
  ["ATAN2", [-1, -0], Math.PI],
  ["SIN", [1e20], NUM],
  ["POWER", [-27, 2 / 3], NUM],
  ["POWER", [0, -2], { error: "#DIV/0!" }],
  ["FACT", [170], 7.257415615307999e306],
  ["FACT", [171], NUM],
  ["FACT", [-0.5], NUM],
  ["FACTDOUBLE", [301], NUM],
  ["GCD", [[[12, "twelve", 18]]], 6],
  ["GCD", ["12", 18], 6],
  ["GCD", [2 ** 53, 6], NUM],
  ["GCD_EXCEL2003", [[[12, "twelve", 18]]], { error: "#VALUE!" }],
  ["LCM", [3 ** 20, 7 ** 12, 3, 7], Number(3n ** 20n * 7n ** 12n)],
  ["LCM_EXCEL2003", [3 ** 20, 7 ** 12], NUM],
  ["BITAND", [6.5, 3], NUM],
  ["BITLSHIFT", [0, 5000], 0],
  ["EUROCONVERT", [1, "EUR", "USD"], { error: "#VALUE!" }],
])("%s of %j is %j", (name, args, want) => {
  expect(plain(f[name.replace(".", "_")](...args))).toEqual(want);
});

test("COMBIN is exact wherever a double can be", () => {
  let row = [1n];
  for (let n = 1; n <= 90; n++) {
    row = [...row, 0n].map((ways, k) => ways + (row[k - 1] ?? 0n));
    const exact = row.flatMap((ways, k) => (ways < 2n ** 53n ? [[k, Number(ways)]] : []));
    expect(exact.map(([k]) => [k, f.COMBIN(n, k)])).toEqual(exact);
  }
});

test("the bit functions work on all 48 bits", () => {
  const random = new Random("bits");
  const draw = () => random.int(0, 2 ** 24 - 1) * 2 ** 24 + random.int(0, 2 ** 24 - 1);
  for (let trial = 0; trial < 200; trial++) {
    const [a, b] = [draw(), draw()];
    const [x, y] = [BigInt(a), BigInt(b)];
    expect([f.BITAND(a, b), f.BITOR(a, b), f.BITXOR(a, b)]).toEqual([x & y, x | y, x ^ y].map(Number));
  }
});

// With 6,000 fair draws, a sixth misses these bounds less than once in 10^11 runs.
test.each([
  ["RAND", () => Math.floor(f.RAND() * 6)],
  ["RAND.NV", () => Math.floor(f.RAND_NV() * 6)],
  ["RANDBETWEEN", () => f.RANDBETWEEN(-3.5, 2.5) + 3],
  ["RANDBETWEEN.NV", () => f.RANDBETWEEN_NV(-2.5, 1.5) + 3],
])("%s spreads evenly over its range", (_, sixth) => {
  const counts = [0, 0, 0, 0, 0, 0];
  for (let draw = 0; draw < 6000; draw++) counts[sixth()]++;
  expect(Object.keys(counts)).toHaveLength(6);
  expect(counts.filter((count) => Math.abs(count - 1000) > 220)).toEqual([]);
});
