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
export const GROUP = { special: 0, functions: 16, allButSpecial: 0x7fffffff } as const;

export function mappings(office: Office, language: number, group: number): Mapping[] {
  return createService<OpCodeMapper>(office, "sheet.FormulaOpCodeMapper").getAvailableMappings(language, group);
}

export function functionMappings(office: Office, language: number): Mapping[] {
  return mappings(office, language, GROUP.functions);
}
