/** Which calls an add-in can serve as Calc's own function does. docs/add-in-limits.md has the reasons. */

import { isDeepStrictEqual } from "node:util";
import { caught, type Declaration, type Param, type Result } from "../../../addin-functions/core";
import { contextOf } from "../../../addin-functions/core/context";
import { Signature } from "../../../addin-functions/core/signature";
import { NAMED_REPEATS } from "../add-in/repeats";
import type { FormulaToken } from "../uno/formula-tokens";
import type { Call, Expression, Term } from "./call-tree";
import type { Operand } from "./operands";

const words = (text: string): Set<string> => new Set(text.split(" "));

export const VOLATILE = words("NOW TODAY RAND RANDBETWEEN RAND.NV RANDBETWEEN.NV INFO CELL");
/** They pass over an error, or over an argument that they do not need. */
const TOLERANT = words("IF IFS SWITCH CHOOSE ISNUMBER ISTEXT ISNONTEXT N T COUNT COUNTA ROWS COLUMNS");
/** They give Calc a kind of value that an add-in cannot: a reference, a logical value, a bare error. */
const TYPED = words("INDEX OFFSET INDIRECT XLOOKUP TRUE FALSE NA");
const GIVE_REFERENCES = words("INDEX OFFSET INDIRECT XLOOKUP GETPIVOTDATA");
/** Besides those of the category Array, and those that Calc has had since 24.8. */
const GIVE_ARRAYS = words("MODE.MULT ROW COLUMN TEXTSPLIT");
const REFERENCE_OPERATORS = words(": ! ~");

const CONTEXT = contextOf({});

export class Suitability {
  constructor(
    private readonly describe: (token: FormulaToken) => Operand,
    private readonly isArrayFormula: boolean,
  ) {}

  /** The calls of Calc's own functions that ours can take over. */
  *callsIn(expression: Expression): Generator<Call> {
    for (const term of expression) {
      if (term.kind !== "call") continue;
      if (term.callee?.twins && !term.callee.isOurs && this.isServed(term, term.callee.twins.declaration)) yield term;
      // Our results are arrays of one cell. Given one, these would return a value in place of their reference.
      const name = term.callee?.name ?? "";
      if (GIVE_REFERENCES.has(name) || (TOLERANT.has(name) && !this.isArrayFormula && this.mayBeMany(term))) continue;
      for (const argument of term.args) yield* this.callsIn(argument);
    }
  }

  private isServed({ args }: Call, { name, params, follows }: Declaration): boolean {
    if (VOLATILE.has(name) || TOLERANT.has(name) || TYPED.has(name)) return false;
    const signature = new Signature(params);
    const takers = signature.paramsFor(args.length);
    if (args.length < signature.required || args.length > takers.length) return false;
    if (this.isArrayFormula && args.length > signature.fixed.length + NAMED_REPEATS) return false;
    if (takers.some(({ shape }) => shape === "reference") || (takers.length > 0 && args.length === 0)) return false;
    return args.every((argument, index) =>
      argument.length === 0 ? follows === "Excel" : this.fits(argument, takers[index]),
    );
  }

  private fits(argument: Expression, param: Param): boolean {
    const [term] = argument;
    if (argument.length > 1 || term.kind !== "operand") {
      const isOpaque = argument.some((part) => this.isOpaque(part));
      // Outside an array formula Calc calculates an add-in's argument for one cell only. Inside, errors may be in it.
      const mayHoldErrors = param.shape !== "scalar" || !this.isArrayFormula;
      return !isOpaque && !(mayHoldErrors && argument.some((part) => this.mayBeMany(part)));
    }
    const operand = this.describe(term.token);
    switch (operand.kind) {
      case "cell":
        return !operand.isEmpty || (param.asText === true && !param.fallback) || readsAlike(param, null, 0);
      case "range":
        if (param.shape === "scalar" && !this.isArrayFormula) return false;
        return operand.isPassable && (!operand.hasEmptyText || readsAlike(param, "", null));
      case "text":
        // Calc tells typed text from a cell's, which a list of numbers passes over.
        return param.shape === "scalar" || !readsAlike(param, "1", null);
      default:
        return operand.kind !== "unknown";
    }
  }

  private isOpaque(term: Term): boolean {
    if (term.kind === "operator") return REFERENCE_OPERATORS.has(term.symbol);
    return term.kind === "operand" && this.describe(term.token).kind === "unknown";
  }

  /** Whether a term can stand for more than one value. */
  private mayBeMany(term: Term): boolean {
    if (term.kind === "operator") return REFERENCE_OPERATORS.has(term.symbol);
    if (term.kind === "operand") return ["range", "array", "unknown"].includes(this.describe(term.token).kind);
    const { callee, args } = term;
    if (!callee || (GIVE_REFERENCES.has(callee.name) && !picksOneCell(term))) return true;
    const declaration = callee.twins?.declaration;
    const givesArray =
      declaration?.category === "Array" ? !callee.name.startsWith("SUM") : GIVE_ARRAYS.has(callee.name);
    if (givesArray && args.length > 0) return true;
    const takers =
      declaration && !TOLERANT.has(callee.name) ? new Signature(declaration.params).paramsFor(args.length) : [];
    return args.some(
      (argument, index) => takers[index]?.shape !== "array" && argument.some((part) => this.mayBeMany(part)),
    );
  }
}

/** INDEX with a row number, as it is mostly used. A 0 there would pick a whole column. */
function picksOneCell({ callee, args }: Call): boolean {
  const isZero = (argument: Expression): boolean =>
    argument.every((term) => term.kind === "operand" && term.token.Data === 0);
  return callee?.name === "INDEX" && args.length > 1 && !args.slice(1).some(isZero);
}

/** Whether it makes no difference to a parameter which of two cells it is given. */
function readsAlike(param: Param, one: Result, other: Result): boolean {
  const [first, second] = [one, other].map((cell) => {
    try {
      return param.read(cell, CONTEXT);
    } catch (thrown) {
      return caught(thrown).code;
    }
  });
  return isDeepStrictEqual(first, second);
}
