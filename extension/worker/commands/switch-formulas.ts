/** The commands that switch formulas between Calc's own functions and ours. */

import { type Call, callsIn, type Expression, parseTokens } from "../switch/call-tree";
import { watchResults } from "../switch/changed-values";
import { type FormulaCell, formulaCellsOf, isWithin, selectedRanges } from "../switch/formula-cells";
import { Operands } from "../switch/operands";
import { Suitability } from "../switch/suitability";
import { calleeFinder } from "../switch/twins";
import type { Spreadsheet } from "../uno/calc";
import { inWritingOrder } from "../uno/formula-order";
import { type FormulaToken, opCodesOf } from "../uno/formula-tokens";
import { Guard } from "../uno/guard";
import type { Office } from "../uno/office";
import { releasing } from "../uno/release";
import { counted, listed } from "../wording";
import { demandEditable, type Request, showProgress } from "./request";

interface Direction {
  readonly title: string;
  readonly toOurs: boolean;
  readonly whyLeft: string;
  choose(formula: Expression, suitability: Suitability): Iterable<Call>;
  /** Whether an error that the switch brings about shows that the other function cannot serve the call. */
  isUnserved(error: number): boolean;
}

/** Calc's errors for too many and too few arguments. */
const PARAMETER_ERRORS = [504, 511];

const TO_BSVX: Direction = {
  title: "Switch Formulas to BSVX Functions",
  toOurs: true,
  whyLeft: "an add-in could not serve in the same way",
  choose: (formula, suitability) => suitability.callsIn(formula),
  isUnserved: () => true,
};

const TO_CALC: Direction = {
  title: "Switch Formulas to Calc's Functions",
  toOurs: false,
  whyLeft: "this Calc has no function for",
  choose: (formula) => [...callsIn(formula)].filter(({ callee }) => callee?.isOurs && callee.twins?.calcs),
  // Any other error may be Calc's alone, and the workbook is meant for another program.
  isUnserved: (error) => PARAMETER_ERRORS.includes(error),
};

export const switchToBsvx = (office: Office, { Document }: Request): string =>
  switchFormulas(office, Document, TO_BSVX);
export const switchToCalc = (office: Office, { Document }: Request): string =>
  switchFormulas(office, Document, TO_CALC);

function switchFormulas(office: Office, document: Spreadsheet, direction: Direction): string {
  demandEditable(document);
  return Guard.around((guard) => {
    const progress = showProgress(guard, direction.title, document);
    guard.always(document, "enableAutomaticCalculation", document.isAutomaticCalculationEnabled());
    document.enableAutomaticCalculation(true);
    const selection = selectedRanges(document);
    const cells = formulaCellsOf(document).filter(
      ({ position }) => selection.length === 0 || selection.some((range) => isWithin(position, range)),
    );
    const changedCells = watchResults(document);

    const { UndoManager: undo } = document;
    undo.enterUndoContext(direction.title);
    guard.always(undo, "leaveUndoContext");
    document.lockControllers();
    guard.always(document, "unlockControllers");
    const switchCell = cellSwitcher(office, document, direction);
    let [switched, left] = [0, 0];
    for (const [index, cell] of releasing(inWritingOrder(cells).flat().entries(), office)) {
      const outcome = switchCell(cell);
      switched += +outcome.isSwitched;
      left += outcome.callsLeft;
      progress.show(index / cells.length);
    }

    const changed = changedCells();
    return [
      `Switched the formulas of ${counted(switched, "cell")} in the ${selection.length > 0 ? "selection" : "document"}.`,
      `${counted(changed.length, "cell")} changed value${changed.length > 0 ? `: ${listed(changed)}` : ""}.`,
      ...(left > 0 ? [`Left alone: ${counted(left, "call")} that ${direction.whyLeft}.`] : []),
    ].join("\n");
  });
}

function cellSwitcher(
  office: Office,
  document: Spreadsheet,
  direction: Direction,
): (cell: FormulaCell) => { isSwitched: boolean; callsLeft: number } {
  const opCodes = opCodesOf(office);
  const calleeOf = calleeFinder(office, opCodes);
  const operands = new Operands(document, opCodes);
  return (cell) => {
    if (!direction.toOurs && !cell.text.includes("BSVX.")) return { isSwitched: false, callsLeft: 0 };
    const tokens = cell.readTokens();
    const formula = parseTokens(tokens, opCodes, calleeOf);
    const candidates = [...callsIn(formula)].filter(
      ({ callee }) => callee?.twins && callee.isOurs !== direction.toOurs,
    );
    const suitability = new Suitability((token) => operands.describe(token, cell.position), cell.array !== undefined);
    const chosen = [...direction.choose(formula, suitability)];
    if (chosen.length === 0) return { isSwitched: false, callsLeft: candidates.length };

    for (const { index, callee } of chosen)
      tokens[index] = callee?.twins?.[direction.toOurs ? "ours" : "calcs"] as FormulaToken;
    const errorBefore = cell.error;
    const isIntact = cell.writeTokens(tokens, opCodes);
    const { error } = cell;
    const isSwitched = isIntact && (error === 0 || errorBefore !== 0 || !direction.isUnserved(error));
    if (!isSwitched) cell.restore();
    return { isSwitched, callsLeft: candidates.length - (isSwitched ? chosen.length : 0) };
  };
}
