/** The value of a series of payments, and the rates at which it is zero. */

import { findRate } from "../numerics/find-root";
import { RunningSum } from "../numerics/sum";
import { accumulation, type Annuity, growth, scaled } from "./annuity";

/** Amounts, and when each is paid, in periods from the start. */
export interface CashFlows {
  readonly amounts: readonly number[];
  readonly times: readonly number[];
}

export function onePerPeriod(amounts: readonly number[], firstTime = 0): CashFlows {
  return { amounts, times: amounts.map((_, index) => firstTime + index) };
}

/** What the payments are worth at the given time. */
export function valueAt({ amounts, times }: CashFlows, rate: number, time = 0): number {
  const force = Math.log1p(rate);
  const total = new RunningSum();
  for (let index = 0; index < amounts.length; index++) {
    const amount = amounts[index];
    const exponent = (time - times[index]) * force;
    if (Math.abs(exponent) < 0.01) {
      // Kept apart from the amount, a little interest is not rounded away when the amounts cancel.
      total.add(amount);
      total.add(amount * Math.expm1(exponent));
    } else {
      total.add(scaled(amount, rate > -1 ? Math.exp(exponent) : growth(rate, time - times[index])));
    }
  }
  return total.value;
}

function hasBothSigns(amounts: readonly number[]): boolean {
  return amounts.some((amount) => amount > 0) && amounts.some((amount) => amount < 0);
}

/** The rate at which payments are worth nothing, if there is one. They are in order of time, with no two at once. */
export function internalRate(flows: CashFlows, guess: number): number | undefined {
  const { amounts, times } = flows;
  if (!hasBothSigns(amounts)) return undefined;
  const sizes = { amounts: amounts.map(Math.abs), times };
  const firstTime = times[amounts.findIndex((amount) => amount !== 0)];
  const lastTime = times[amounts.findLastIndex((amount) => amount !== 0)];
  const balance = (rate: number): number => {
    // Seen from this end no payment grows, so nothing overflows.
    const time = rate > 0 ? firstTime : lastTime;
    return valueAt(flows, rate, time) / valueAt(sizes, rate, time);
  };
  return findRate((rate) => valueAt(flows, rate), guess, balance);
}

/** The rate of an annuity, if there is one. */
export function annuityRate(annuity: Omit<Annuity, "rate">, guess: number): number | undefined {
  const { periods, payment, presentValue, futureValue, inAdvance } = annuity;
  const opening = presentValue + (inAdvance ? payment : 0);
  const closing = futureValue + (inAdvance ? 0 : payment);
  if (!hasBothSigns([opening, payment * (periods - 1), closing])) return undefined;
  const atEnd = (rate: number): number[] => [
    opening * growth(rate, periods),
    payment * (1 + rate) * accumulation(rate, periods - 1),
    closing,
  ];
  const atStart = (rate: number): number[] => [
    opening,
    -payment * accumulation(rate, 1 - periods),
    closing * growth(rate, -periods),
  ];
  const balance = (rate: number): number => {
    const [first, between, last] = rate > 0 ? atStart(rate) : atEnd(rate);
    return (first + between + last) / (Math.abs(first) + Math.abs(between) + Math.abs(last));
  };
  // Of two roots, the slope of the final value picks the one that other spreadsheets give. A lone root is found
  // faster on the logarithm of money in over money out, which is nearly straight.
  const mayHaveTwoRoots = Math.sign(opening) === Math.sign(closing);
  const slope = mayHaveTwoRoots
    ? (rate: number): number => atEnd(rate).reduce((total, part) => total + part)
    : (rate: number): number => Math.atanh(balance(rate));
  return findRate(slope, guess, balance);
}
