/** A formula's tokens as nested calls. */

import type { FormulaToken, OpCodes } from "../uno/formula-tokens";
import type { Callee } from "./twins";

export interface Call {
  readonly kind: "call";
  /** Where its token is. */
  readonly index: number;
  readonly callee: Callee | undefined;
  readonly args: readonly Expression[];
}

export type Term =
  | Call
  | { readonly kind: "operand"; readonly token: FormulaToken }
  | { readonly kind: "operator"; readonly symbol: string };

/** Its terms, with brackets dropped. An argument that is left empty has none. */
export type Expression = readonly Term[];

export function parseTokens(
  tokens: readonly FormulaToken[],
  opCodes: OpCodes,
  calleeOf: (token: FormulaToken) => Callee | undefined,
): Expression {
  const { open, close, separator, blanks, operators } = opCodes;
  const indexes = [...tokens.keys()].filter((index) => !blanks.includes(tokens[index].OpCode));
  let at = 0;
  const next = (): number | undefined => tokens[indexes[at]]?.OpCode;

  /** After an opening bracket, up to its closing one. */
  function readArguments(): Expression[] {
    const args = [readExpression()];
    while (tokens[indexes[at++]]?.OpCode === separator) args.push(readExpression());
    return args.length === 1 && args[0].length === 0 ? [] : args;
  }

  function readExpression(): Term[] {
    const terms: Term[] = [];
    for (let code; (code = next()) !== undefined && code !== close && code !== separator;) {
      const index = indexes[at++];
      const token = tokens[index];
      const callee = code === opCodes.push ? undefined : calleeOf(token);
      // Calc counts AND, OR and NOT among its operators too.
      const symbol = callee ? undefined : operators.get(code);
      if (code === open) terms.push(...readArguments().flat());
      else if (symbol) terms.push({ kind: "operator", symbol });
      else if (next() !== open) terms.push({ kind: "operand", token });
      else {
        at++;
        terms.push({ kind: "call", index, callee, args: readArguments() });
      }
    }
    return terms;
  }
  return readExpression();
}

export function* callsIn(expression: Expression): Generator<Call> {
  for (const term of expression) {
    if (term.kind !== "call") continue;
    yield term;
    for (const argument of term.args) yield* callsIn(argument);
  }
}
