import { ADD_IN_CATALOG, methodOf } from "../../../addin-functions/catalog";
import type { Declaration } from "../../../addin-functions/core";
import { CALC_ADD_IN, type FormulaToken, functionMappings, LANGUAGE, type OpCodes } from "../uno/formula-tokens";
import type { Office } from "../uno/office";

/** A function of ours, and Calc's own of the same name if this Calc has one. */
export interface Twins {
  readonly declaration: Declaration;
  readonly ours: FormulaToken;
  readonly calcs: FormulaToken | undefined;
}

/** What a token calls. */
export interface Callee {
  /** In English, without our prefix. */
  readonly name: string;
  readonly twins?: Twins;
  readonly isOurs: boolean;
}

const keyOf = ({ OpCode, Data }: FormulaToken): string => (typeof Data === "string" ? Data.toUpperCase() : `${OpCode}`);

/** Tells which function a token is. It gives undefined for a macro, or for a function of another extension. */
export function calleeFinder(office: Office, opCodes: OpCodes): (token: FormulaToken) => Callee | undefined {
  const [builtIn, inOpenFormula] = [LANGUAGE.english, LANGUAGE.openFormula].map((language) =>
    functionMappings(office, language).filter(({ Token }) => !Token.Data),
  );
  // The English list has EFFECT and RRI under the names of old.
  const builtInByName = new Map([...inOpenFormula, ...builtIn].map(({ Name, Token }) => [Name, Token]));
  // Their methods have the bare names: getGcd is GCD_EXCEL2003, getDiffWeeks is WEEKS, getOptTouch is OPT_TOUCH.
  const addIns = new Map(
    functionMappings(office, LANGUAGE.api).map(({ Name, Token }) => [
      CALC_ADD_IN.exec(Name)?.[2].replace("DIFF", ""),
      Token,
    ]),
  );

  const callees = new Map<string, Callee>(
    builtIn.map(({ Name, Token }) => [keyOf(Token), { name: Name, isOurs: false }]),
  );
  for (const { method, declaration } of ADD_IN_CATALOG) {
    const { name } = declaration;
    const calcs = builtInByName.get(name) ?? addIns.get(name.replace(/_ADD|_EXCEL2003|_/g, ""));
    const twins = { declaration, calcs, ours: { OpCode: opCodes.addIn, Data: `BSVX.${methodOf(name)}` } };
    callees.set(`BSVX.${method}`, { name, twins, isOurs: true });
    if (calcs) callees.set(keyOf(calcs), { name, twins, isOurs: false });
  }
  return (token) => callees.get(keyOf(token));
}
