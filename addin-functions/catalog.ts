import type { Declaration } from "./core/declaration";
import * as families from "./families";

/** A name that formulas can hold. */
export interface Entry {
  /** As users type it, after the prefix: `NORM.S.DIST`. */
  readonly name: string;
  /** As files, the IDL and the library have it: `NORM_S_DIST`. */
  readonly method: string;
  readonly declaration: Declaration;
}

export function methodOf(name: string): string {
  return name.replaceAll(".", "_");
}

/** Every export of the families. One that is exported under an older name too has an entry for each. */
export const CATALOG: readonly Entry[] = Object.entries<{ declaration: unknown }>(families)
  .map(([method, exported]) => {
    const declaration = exported.declaration as Declaration;
    return { name: method === methodOf(declaration.name) ? declaration.name : method, method, declaration };
  })
  .sort((a, b) => (a.name < b.name ? -1 : 1));

/** The entries that work in a cell. */
export const ADD_IN_CATALOG: readonly Entry[] = CATALOG.filter(({ declaration }) => !declaration.libraryOnly);
