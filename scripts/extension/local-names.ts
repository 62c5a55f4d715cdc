import { readFileSync } from "node:fs";
import { ADD_IN_CATALOG } from "../../addin-functions/catalog";
import { inProject } from "../project";

/** For each language, the functions that have a name of their own in it: English name to local name. */
export function localNames(): Map<string, Map<string, string>> {
  const table = readFileSync(inProject("extension/config/function-names.tsv"), "utf8");
  const [[, ...languages], ...rows] = table
    .trimEnd()
    .split("\n")
    .map((line) => line.split("\t"));
  const served = new Set(ADD_IN_CATALOG.map(({ name }) => name));
  const wanted = (column: number): [string, string][] =>
    rows.map((row): [string, string] => [row[0], row[column]]).filter(([name, local]) => served.has(name) && local);
  return new Map(languages.map((language, index) => [language, withoutCollisions(wanted(index + 1))]));
}

/**
 * A local name must mean one function. It is dropped if two want it, or if it is another's English name,
 * which is what files hold and what a function falls back to.
 */
function withoutCollisions(wanted: readonly [string, string][]): Map<string, string> {
  const english = ADD_IN_CATALOG.flatMap(({ name, method }) => [name, method].map((taken) => [name, taken]));
  const claimants = new Map<string, Set<string>>();
  for (const [name, claim] of [...english, ...wanted]) {
    claimants.set(claim.toUpperCase(), (claimants.get(claim.toUpperCase()) ?? new Set<string>()).add(name));
  }
  return new Map(wanted.filter(([name, local]) => local !== name && claimants.get(local.toUpperCase())?.size === 1));
}
