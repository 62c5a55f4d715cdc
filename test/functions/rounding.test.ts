import { round, roundDown, roundSignificant, roundUp, snapToInteger } from "../../addin-functions/numerics/rounding";
import { Random } from "../support/random";

test("decimals of up to 15 digits round as their digits say, at any magnitude", () => {
  const random = new Random("rounding");
  for (let trial = 0; trial < 5000; trial++) {
    const kept = random.int(0, 10 ** random.int(0, 11));
    const dropped = random.pick("000", "001", "499", "500", "501", "999", random.text("0123456789", 3, 3));
    const places = random.pick(random.int(-6, 12), random.int(-250, 250));
    const x = Number(`${kept}.${dropped}e${-places}`);
    const carried = (carries) => Number(`${kept + Number(carries)}e${-places}`);
    expect([x, round(x, places), roundUp(x, places), roundDown(x, places)]).toEqual([
      x,
      carried(+dropped >= 500),
      carried(+dropped > 0),
      carried(false),
    ]);
  }
});

test("noise that a cell does not show never tips the result", () => {
  expect(roundUp(0.1 + 0.2, 1)).toBe(0.3);
  expect(roundDown(4.35 * 100)).toBe(435);
  expect(round(1.15 * 3, 1)).toBe(3.5);
  expect(round(-1.15 * 3, 1)).toBe(-3.5);
  expect(snapToInteger(1.000000000000004)).toBe(1);
  expect(snapToInteger(1.00000000000001)).toBe(1.00000000000001);
});

test("digits beyond the fifteenth are kept when they are asked for", () => {
  expect(round(2 ** 53 - 1)).toBe(2 ** 53 - 1);
  expect(round(1234567890123456.5)).toBe(1234567890123457);
  expect(roundDown(123456789012345.75)).toBe(123456789012345);
  expect(snapToInteger(123456789012345.75)).toBe(123456789012345.75);
  expect(round(0.1 + 0.2, 16)).toBe(0.3);
  expect(round(0.1 + 0.2, 17)).toBe(0.1 + 0.2);
});

test("any number of places will do", () => {
  expect([round(7.5, 1e300), round(7.5, -1e300), roundUp(7.5, -1e300)]).toEqual([7.5, 0, Infinity]);
  expect(roundUp(5e-324, -5)).toBe(1e5);
  expect(roundSignificant(-9.96e-200, 2)).toBe(-1e-199);
  expect(round(-0.2)).toBe(0);
});
