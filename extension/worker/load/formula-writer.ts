import { Formula, type Value } from "../../../codec";
import { errorIn, toCell } from "../fields/to-cell";
import { fromOpenFormula, type SheetFinder } from "../formulas/from-open-formula";
import { type FunctionNames, functionNames } from "../formulas/function-names";
import { toOpenFormula } from "../formulas/to-open-formula";
import { cellName, type CellRange, type Sheet } from "../uno/calc";
import { errorStatedBy } from "../uno/error-codes";
import { inWritingOrder } from "../uno/formula-order";
import type { Office } from "../uno/office";
import { releasing } from "../uno/release";
import { arrayCheck } from "./array-check";
import type { FormulaField, SheetFiller } from "./sheet-filler";

/** A field with the formula that its cell gets. */
interface Entry extends FormulaField {
  readonly formula: string;
  /** False if the formula is just the error that the field shows as. */
  readonly runs: boolean;
}

/** Cells that one call reads back: a run down a column, or an array formula. */
interface Batch {
  readonly filler: SheetFiller;
  readonly entries: readonly Entry[];
}

/** Puts a file's formulas over the last values that its sheets were filled with. */
export class FormulaWriter {
  /** The cells whose formulas were left as their last values. */
  readonly notRun: string[] = [];
  private readonly batches: Batch[] = [];

  /** `keepsNames` is false if sheets had to be renamed, so that the file's text of a formula no longer holds. */
  constructor(
    private readonly office: Office,
    private readonly findSheet: SheetFinder,
    private readonly nullDate: number,
    private readonly keepsNames: boolean,
  ) {}

  write(filler: SheetFiller): void {
    if (filler.formulas.length > 0) this.wakeParser(filler.sheet, filler.formulas[0]);
    const fitsSheet = arrayCheck(filler);
    const entries = filler.formulas.flatMap((cell) => this.entryFor(filler, cell, fitsSheet(cell)) ?? []);
    entries.sort((a, b) => a.column - b.column || a.row - b.row);
    const runs = runsOf(entries.filter((entry) => !arrayOf(entry)));
    const arrays = entries.filter((entry) => arrayOf(entry)).map((entry) => [entry]);
    for (const piece of releasing([...runs.flatMap(inWritingOrder), ...arrays], this.office)) {
      const range = rangeOf(filler.sheet, piece);
      if (arrayOf(piece[0])) range.setArrayFormula(piece[0].formula);
      else range.setFormulaArray(piece.map(({ formula }) => [formula]));
    }
    for (const entries of [...runs, ...arrays]) this.batches.push({ filler, entries });
  }

  /** Calculates all that was written, and keeps with its cell each field that Calc would give back differently. */
  finish(): void {
    for (const { filler, entries } of releasing(this.batches, this.office)) {
      const range = rangeOf(filler.sheet, entries);
      range.getDataArray();
      const texts = range.getFormulaArray();
      entries.forEach(({ column, row, field, runs }, index) => {
        const text = texts[index][0].replace(/^\{(.*)\}$/s, "$1");
        if (!runs) {
          if (!toCell(field, this.nullDate).whole) filler.keep(column, row, field, text);
          return;
        }
        const { value, text: original } = field as Formula;
        const given = toOpenFormula(text, this.names);
        const isSame = given === original && !errorStatedBy(given) && isPlainResult(value, this.nullDate);
        if (!isSame && this.keepsNames) filler.keep(column, row, field, given);
      });
    }
  }

  /** For the sake of `functionNames`. */
  private wakeParser(sheet: Sheet, { column, row, field }: FormulaField): void {
    const cell = sheet.getCellByPosition(column, row);
    cell.Formula = "=0";
    cell.setDataArray([[toCell(field, this.nullDate).data ?? ""]]);
  }

  private get names(): FunctionNames {
    return functionNames(this.office);
  }

  private entryFor(filler: SheetFiller, cell: FormulaField, fitsSheet: boolean): Entry | undefined {
    const { column, row, field } = cell;
    if (field instanceof Formula) {
      const formula = fitsSheet ? fromOpenFormula(field.text, this.names, this.findSheet) : undefined;
      if (formula) return { ...cell, formula, runs: true };
      this.notRun.push(`${filler.sheet.Name}.${cellName(column, row)}`);
    }
    if (toCell(field, this.nullDate).data === null) return { ...cell, formula: `=${errorIn(field)}`, runs: false };
    filler.keep(column, row, field, null);
    return undefined;
  }
}

type Size = NonNullable<Formula["array"]>;

function rangeOf(sheet: Sheet, entries: readonly Entry[]): CellRange {
  const [{ column, row }] = entries;
  const { rows, columns } = arrayOf(entries[0]) ?? { rows: entries.length, columns: 1 };
  return sheet.getCellRangeByPosition(column, row, column + columns - 1, row + rows - 1);
}

function arrayOf({ field, runs }: Entry): Size | undefined {
  return runs ? (field as Formula).array : undefined;
}

/** Whether a formula's cell gives this last value back, if it calculates the same. */
function isPlainResult(value: Value, nullDate: number): boolean {
  const { whole, kind } = toCell(value, nullDate);
  return whole && value !== null && kind !== "Notation";
}

function runsOf(entries: readonly Entry[]): Entry[][] {
  const runs: Entry[][] = [];
  for (const entry of entries) {
    const run = runs.at(-1);
    if (run?.[0].column === entry.column && run[0].row + run.length === entry.row) run.push(entry);
    else runs.push([entry]);
  }
  return runs;
}
