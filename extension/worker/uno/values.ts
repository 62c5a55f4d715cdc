/** UNO's values that JavaScript has no match for. Type names leave out `com.sun.star.`. */

export interface Enum<Value extends string = string> {
  readonly $enum: string;
  readonly value: Value;
}

export interface NamedValue {
  readonly Name: string;
  readonly Value: unknown;
}

export function struct<Fields extends object>(type: string, fields: Fields): Fields {
  return { $struct: `com.sun.star.${type}`, ...fields };
}

export function enumValue<Value extends string>(type: string, value: Value): Enum<Value> {
  return { $enum: `com.sun.star.${type}`, value };
}

/** A method's `any` argument with its full UNO type stated, where the office will not take the one that it guesses. */
export function typed(type: string, value: unknown): unknown {
  return { $any: type, value };
}

export function toProperties(values: Readonly<Record<string, unknown>>): NamedValue[] {
  return Object.entries(values).map(([Name, Value]) => struct("beans.PropertyValue", { Name, Value }));
}

export function fromProperties<Values>(properties: readonly NamedValue[]): Partial<Values> {
  return Object.fromEntries(properties.map(({ Name, Value }) => [Name, Value])) as Partial<Values>;
}
