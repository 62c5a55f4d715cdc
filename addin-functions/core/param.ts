/** What a parameter is, and the ways to derive one from another. The common kinds are in `param-kinds`. */

import type { Context } from "./context";
import type { Reference } from "./reference";
import type { Result } from "./values";

export type Argument = Result | Reference;

/** A function maps over an array given for a `scalar` parameter, and takes the other shapes whole. */
export type Shape = "scalar" | "array" | "reference";

export interface Param<Name extends string = string, Value = unknown, Input = unknown> {
  /** In camel case: the key in `run`'s argument, and the label in the help. */
  readonly name: Name;
  readonly description: string;
  readonly shape: Shape;
  /** It takes TRUE or FALSE. */
  readonly isSwitch?: true;
  /** A setting of the document that every call reads. */
  readonly reads?: "nullDate" | "search";
  /**
   * In a cell, Calc itself turns the argument into text, which is the only way for an add-in to get one empty cell as
   * empty text rather than as 0. Calc cannot do so for an optional or repeated parameter.
   */
  readonly asText?: true;
  /** Present on an optional parameter: its value when it is left out. */
  readonly fallback?: { readonly value: Value };
  /** Only a type: what a TypeScript caller may pass. */
  readonly input?: Input;
  read(argument: Argument, context: Context): Value;
}

export type OptionalParam<Name extends string = string, Value = unknown, Input = unknown> = Param<
  Name,
  Value,
  Input
> & {
  readonly fallback: { readonly value: Value };
};

/** One or more parameters that recur. Only the last entry of a parameter list can be this. */
export interface Repeated<Name extends string = string, Value = unknown, Input = unknown> {
  readonly name: Name;
  readonly members: readonly Param[];
  /** How often the members must be given. */
  readonly atLeast: number;
  readonly input?: Input;
  /** Gathers what the members read, in the order of the arguments. */
  collect(values: unknown[]): Value;
}

export type ValueOf<P> =
  P extends Repeated<string, infer Value> ? Value : P extends Param<string, infer Value> ? Value : never;

export type InputOf<P> = P extends { readonly input?: infer Input } ? Input : never;

/** The argument of `run`: each parameter's value under its name. */
export type Values<Params extends readonly (Param | Repeated)[]> = {
  readonly [P in Params[number] as P["name"]]: ValueOf<P>;
};

export function optional<Name extends string, Value, Input>(
  param: Param<Name, Value, Input>,
): OptionalParam<Name, Value | undefined, Input>;
export function optional<Name extends string, Value, Input>(
  param: Param<Name, Value, Input>,
  fallback: NoInfer<Value>,
): OptionalParam<Name, Value, Input>;
export function optional(param: Param, fallback?: unknown): OptionalParam {
  return { ...param, fallback: { value: fallback } };
}

/** A parameter with one more step of checking or conversion, such as from a basis number to its day count. */
export function refine<Name extends string, Value, Refined, Input>(
  param: Param<Name, Value, Input>,
  step: (value: Value, context: Context) => Refined,
): Param<Name, Refined, Input> {
  return { ...param, fallback: undefined, read: (argument, context) => step(param.read(argument, context), context) };
}

/** `Text 1; Text 2; …` as a list under the given name. */
export function repeated<Name extends string, Value, Input>(
  name: Name,
  member: Param<string, Value, Input>,
  atLeast = 1,
): Repeated<Name, Value[], Input> {
  return { name, members: [member], atLeast, collect: (values) => values as Value[] };
}

/** `Range 1; Criterion 1; Range 2; Criterion 2; …` as a list of objects. */
export function repeatedGroup<Name extends string, const Members extends readonly Param[]>(
  name: Name,
  members: Members,
  atLeast = 1,
): Repeated<Name, Values<Members>[], InputOf<Members[number]>> {
  const groupAt = (values: unknown[], start: number): Values<Members> =>
    Object.fromEntries(members.map((member, index) => [member.name, values[start + index]])) as Values<Members>;
  const collect = (values: unknown[]): Values<Members>[] =>
    Array.from({ length: values.length / members.length }, (_, group) => groupAt(values, group * members.length));
  return { name, members, atLeast, collect };
}

/** `Number 1; Number 2; …`, each a value or a range, as one list of all their items. */
export function flattened<Name extends string, Item, Input>(
  name: Name,
  member: Param<string, Item[], Input>,
): Repeated<Name, Item[], Input> {
  const collect = (lists: Item[][]): Item[] => (lists.length === 1 ? lists[0] : ([] as Item[]).concat(...lists));
  return { name, members: [member], atLeast: 1, collect };
}
