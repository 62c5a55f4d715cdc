import type { Category } from "./core/declaration";

/** A function that needs Calc's interpreter, and that would mean nothing in the library either. */
export interface CalcOnly {
  readonly name: string;
  readonly category: Category;
  readonly reason: string;
}

const GIVES_REFERENCE = "Its result is a reference, and an add-in can return only values.";
const KEEPS_LINK = "It keeps a link to outside data, which Calc refreshes and asks the user's leave for.";

export const CALC_ONLY: readonly CalcOnly[] = [
  { name: "AREAS", category: "Spreadsheet", reason: "Calc does not hand a list of ranges to an add-in." },
  { name: "CURRENT", category: "Information", reason: "It reads the part of the formula that is calculated so far." },
  { name: "DDE", category: "Spreadsheet", reason: KEEPS_LINK },
  { name: "ERRORTYPE", category: "Spreadsheet", reason: "Calc never hands an error to an add-in." },
  { name: "HYPERLINK", category: "Spreadsheet", reason: "It makes its cell a link, which no value can do." },
  { name: "INDIRECT", category: "Spreadsheet", reason: GIVES_REFERENCE },
  { name: "ISREF", category: "Information", reason: "An add-in's parameter takes references or values, never both." },
  { name: "OFFSET", category: "Spreadsheet", reason: GIVES_REFERENCE },
  { name: "STYLE", category: "Spreadsheet", reason: "It restyles its cell, and an add-in is not told which that is." },
  { name: "WEBSERVICE", category: "Text", reason: KEEPS_LINK },
];
