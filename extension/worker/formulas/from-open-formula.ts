/**
 * A formula from a file goes to Calc only if every token of it is known to stay inside the document. Calc does not ask
 * about links in formulas that are set through its API, so this is all that stands between a file and the network.
 */

import type { FunctionNames } from "./function-names";
import { ERROR, NAME, NUMBER, quoteSheetName, referenceForms, SHEET, sheetNameIn, STRING } from "./syntax";

const { raw } = String;

const REFERENCE = raw`\[(?:[^\]']|'[^']*')*\]`;
const TOKEN = new RegExp(
  raw`(?<space>[ \t\r\n]+)|(?<constant>${STRING}|${NUMBER}|${ERROR})|(?<reference>${REFERENCE})|` +
    raw`(?<call>${NAME})[ \t\r\n]*\(|(?<name>${NAME})|(?<symbol>[-+*/^&=<>%~!:;|(){}])`,
  "uy",
);
const RANGES = referenceForms((place) => raw`(${SHEET})?\.(${place})`).map(
  (range) => new RegExp(raw`^\[${range}\]$`, "u"),
);

/** By their names in the API. GETPIVOTDATA could only fail, since a file holds no pivot table. */
const NEVER_RUN = new Set(["WEBSERVICE", "DDE", "GETPIVOTDATA"]);
/** Text that is calculated could name another file. Only a fixed text, and one without the `#` of such a name, cannot. */
const HARMLESS_INDIRECT = /\s*"[^"#[\]]*"\s*[;)]/y;

/** The name in the document of a sheet of the file. Undefined if the file has no such sheet. */
export type SheetFinder = (name: string) => string | undefined;

/** The formula as Calc's API takes it. Undefined if it reaches outside the file, or is not understood. */
export function fromOpenFormula(formula: string, names: FunctionNames, findSheet: SheetFinder): string | undefined {
  let result = "";
  let afterOperand = false;
  for (let at = 0; at < formula.length;) {
    TOKEN.lastIndex = at;
    const groups = TOKEN.exec(formula)?.groups;
    if (!groups) return undefined;
    at = TOKEN.lastIndex;
    const { space, constant, reference, call, name, symbol } = groups;

    let token: string | undefined = space ?? symbol ?? constant;
    if (reference) token = fromReference(reference, findSheet);
    else if (name) token = /^(TRUE|FALSE)$/i.test(name) ? name : undefined;
    else if (call) token = fromCall(names.toApi.get(call.toUpperCase()), formula, at);
    // Without their brackets, neighbours could join into a name that was never checked.
    const startsOperand = !space && (!symbol || symbol === "(");
    if (token === undefined || (afterOperand && startsOperand)) return undefined;
    if (!space) afterOperand = !symbol && !call;
    result += token;
  }
  return result.length > 1 ? result : undefined;
}

function fromCall(name: string | undefined, formula: string, argumentsAt: number): string | undefined {
  if (name === undefined || NEVER_RUN.has(name)) return undefined;
  HARMLESS_INDIRECT.lastIndex = argumentsAt;
  return name !== "INDIRECT" || HARMLESS_INDIRECT.test(formula) ? `${name}(` : undefined;
}

/** `[$Data.A1:.B2]` is `$'Data'.A1:B2`. */
export function fromReference(reference: string, findSheet: SheetFinder): string | undefined {
  if (reference === "[#REF!]") return "#REF!";
  for (const range of RANGES) {
    const [match, firstSheet, first, lastSheet, last] = range.exec(reference) ?? [];
    if (!match) continue;
    const ends = [fromEnd(firstSheet, first, findSheet), ...(last ? [fromEnd(lastSheet, last, findSheet)] : [])];
    return ends.includes(undefined) ? undefined : ends.join(":");
  }
  return undefined;
}

function fromEnd(sheet: string | undefined, place: string, findSheet: SheetFinder): string | undefined {
  if (sheet === undefined) return place;
  if (sheet.endsWith("#REF!")) return `${sheet}.${place}`;
  const name = findSheet(sheetNameIn(sheet));
  return name === undefined ? undefined : `${sheet.startsWith("$") ? "$" : ""}${quoteSheetName(name)}.${place}`;
}
