import type { ParamList } from "./declaration";
import type { Param, Repeated } from "./param";

const MOST_ARGUMENTS_KEPT = 16;

/** The same parameter with every property, in one order. V8 reads objects of one layout several times as fast. */
function uniform({ name, description, shape, isSwitch, reads, asText, fallback, read }: Param): Param {
  return { name, description, shape, isSwitch, reads, asText, fallback, read };
}

/** A parameter list as a call sees it: which parameter takes which argument. */
export class Signature {
  readonly fixed: readonly Param[];
  readonly rest: Repeated | undefined;
  /** How many arguments a call needs. */
  readonly required: number;
  /** While this lives, V8 keeps the layout of what `name` makes, and with it the machine code of the function. */
  private readonly blank: Record<string, unknown>;
  private readonly paramsByCount: (readonly Param[] | undefined)[] = [];

  constructor(params: ParamList) {
    this.fixed = params.filter((param): param is Param => !("members" in param)).map(uniform);
    const rest = params.find((param) => "members" in param);
    this.rest = rest && { ...rest, members: rest.members.map(uniform) };
    this.blank = Object.fromEntries(params.map(({ name }) => [name, undefined]));
    const lastRequired = (list: readonly Param[]): number => list.findLastIndex((param) => !param.fallback) + 1;
    this.required = this.rest?.atLeast
      ? this.fixed.length + (this.rest.atLeast - 1) * this.rest.members.length + lastRequired(this.rest.members)
      : lastRequired(this.fixed);
  }

  /** Every parameter once. */
  get all(): readonly Param[] {
    return [...this.fixed, ...(this.rest?.members ?? [])];
  }

  /** The parameter for each of so many arguments, and for those after them that complete the list or its last group. */
  paramsFor(argumentCount: number): readonly Param[] {
    if (!this.rest) return this.fixed;
    if (this.paramsByCount[argumentCount]) return this.paramsByCount[argumentCount];
    const params = [...this.fixed];
    while (params.length < argumentCount) params.push(...this.rest.members);
    if (argumentCount <= MOST_ARGUMENTS_KEPT) this.paramsByCount[argumentCount] = params;
    return params;
  }

  /** The values that `paramsFor` read, under their parameters' names. */
  name(values: unknown[]): Record<string, unknown> {
    const named = { ...this.blank };
    for (let index = 0; index < this.fixed.length; index++) named[this.fixed[index].name] = values[index];
    if (this.rest) named[this.rest.name] = this.rest.collect(values.slice(this.fixed.length));
    return named;
  }
}
