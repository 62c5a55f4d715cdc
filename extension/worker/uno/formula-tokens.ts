import { createService, type Office } from "./office";

export interface FormulaToken {
  readonly OpCode: number;
  readonly Data: unknown;
}

export interface Mapping {
  readonly Name: string;
  readonly Token: FormulaToken;
}

interface OpCodeMapper {
  getAvailableMappings(language: number, groups: number): Mapping[];
}

/** `com.sun.star.sheet.FormulaLanguage`. */
export const LANGUAGE = { openFormula: 0, english: 2, api: 6 } as const;

/** `com.sun.star.sheet.FormulaMapGroup`. */
const GROUP = { special: 0, separators: 1, operators: 12, functions: 16 } as const;

/** The add-ins that come with Calc. Those of other extensions could do anything. */
export const CALC_ADD_IN = /^COM\.SUN\.STAR\.SHEET\.ADDIN\.(ANALYSIS|DATEFUNCTIONS|PRICINGFUNCTIONS)\.GET(\w+)$/;

function mappings(office: Office, language: number, group: number): Mapping[] {
  return createService<OpCodeMapper>(office, "sheet.FormulaOpCodeMapper").getAvailableMappings(language, group);
}

/** Calc lists its add-ins only once its API has read or written a formula. */
export function functionMappings(office: Office, language: number): Mapping[] {
  return mappings(office, language, GROUP.functions);
}

type Special = "push" | "addIn" | "name" | "open" | "close" | "separator";

/** The numbers that this version of Calc gives the tokens that are not functions. */
export interface OpCodes extends Record<Special, number> {
  /** Spaces, line breaks, and what stands for an argument that is left empty. */
  readonly blanks: readonly number[];
  readonly operators: ReadonlyMap<number, string>;
}

export function opCodesOf(office: Office): OpCodes {
  const codesIn = (group: number): number[] =>
    mappings(office, LANGUAGE.english, group).map(({ Token }) => Token.OpCode);
  // In the order of FormulaMapGroupSpecialOffset.
  const [push, , , addIn, name, , missing, , spaces, , , , , whitespace = spaces] = codesIn(GROUP.special);
  const [open, close, separator] = codesIn(GROUP.separators);
  const operators = new Map(
    mappings(office, LANGUAGE.english, GROUP.operators).map(({ Name, Token }) => [Token.OpCode, Name]),
  );
  return { push, addIn, name, open, close, separator, blanks: [missing, spaces, whitespace], operators };
}
