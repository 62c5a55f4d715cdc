import { fail } from "./errors";

/** The range of a numeric parameter. A value outside it gives #NUM!. */
export interface Limits {
  readonly above?: number;
  readonly atLeast?: number;
  readonly below?: number;
  readonly atMost?: number;
}

const WORDS = { above: "above", atLeast: "at least", below: "below", atMost: "at most" } as const;

export function limitCheck(name: string, limits: Limits): (value: number) => number {
  const { above = -Infinity, atLeast = -Infinity, below = Infinity, atMost = Infinity } = limits;
  const bounds = (Object.keys(limits) as (keyof Limits)[]).map((bound) => `${WORDS[bound]} ${limits[bound]}`);
  const reason = `${name} must be ${bounds.join(" and ") || "a finite number"}.`;
  return (value) =>
    value > above && value >= atLeast && value < below && value <= atMost ? value : fail("#NUM!", reason);
}
