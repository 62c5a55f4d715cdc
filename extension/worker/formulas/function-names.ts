import { ADD_IN_CATALOG } from "../../../addin-functions/catalog";
import { CALC_ADD_IN, functionMappings, LANGUAGE } from "../uno/formula-tokens";
import type { Office } from "../uno/office";

/** The functions of Calc and of BSVX, by their names in OpenFormula and in the API, in capitals. */
export interface FunctionNames {
  readonly toApi: ReadonlyMap<string, string>;
  readonly toOpenFormula: ReadonlyMap<string, string>;
}

let names: FunctionNames | undefined;

/** Ask only after a formula has been read or written: see `functionMappings`. */
export function functionNames(office: Office): FunctionNames {
  if (names) return names;
  const pairs = namePairs(office);
  return (names = { toApi: new Map(pairs), toOpenFormula: new Map(pairs.map(([open, api]) => [api, open])) });
}

/** Of two pairs for one function, the later has the name that is written. */
function namePairs(office: Office): [openFormula: string, api: string][] {
  const inApi = functionMappings(office, LANGUAGE.api);
  const apiNames = new Map(inApi.map(({ Name, Token }) => [Token.OpCode, Name]));
  const builtIn = functionMappings(office, LANGUAGE.openFormula)
    .filter(({ Name, Token }) => Name && !Token.Data)
    .map(({ Name, Token }): [string, string] => [Name, apiNames.get(Token.OpCode) ?? Name]);
  const taken = new Set(builtIn.map(([name]) => name));

  const addIns = inApi.flatMap(({ Name }): [string, string][] => {
    const [, addIn, method] = CALC_ADD_IN.exec(Name) ?? [];
    if (!addIn) return [];
    // A twin such as GCD_EXCEL2003 keeps its long name. The short one would read back as the other GCD.
    const isShort = addIn === "ANALYSIS" && !taken.has(method);
    const written =
      addIn === "DATEFUNCTIONS" ? `ORG.OPENOFFICE.${method.replace("DIFF", "")}` : isShort ? method : Name;
    return [Name, written].map((name) => [name, Name]);
  });
  const ours = ADD_IN_CATALOG.flatMap(({ name, method }) =>
    [name, method].map((known): [string, string] => [`BSVX.${known}`, `BSVX.${method}`]),
  );
  return [...builtIn, ...addIns, ...ours];
}
