import { type CellRange, FORMULA_RESULT, rangeAt, type Spreadsheet } from "../uno/calc";
import type { FormulaToken, OpCodes } from "../uno/formula-tokens";
import { type Indexed, itemsOf } from "../uno/office";

/** What an operand is, as far as it matters to an add-in. */
export type Operand =
  | { readonly kind: "number" | "text" | "array" | "unknown" }
  | { readonly kind: "cell"; readonly isEmpty: boolean }
  | { readonly kind: "range"; readonly isPassable: boolean; readonly hasEmptyText: boolean };

export interface Position {
  readonly sheet: number;
  readonly column: number;
  readonly row: number;
}

type SingleReference = Record<"Flags" | "Sheet" | "Column" | "Row" | `Relative${"Sheet" | "Column" | "Row"}`, number>;
type Reference = Partial<SingleReference> & { Reference1?: SingleReference; Reference2?: SingleReference };

interface NamedRange {
  readonly TokenIndex: number;
  readonly Content: string;
  readonly ReferredCells: CellRange | null;
}

/** `com.sun.star.sheet.ReferenceFlags`. */
const RELATIVE = { column: 1, row: 4, sheet: 16 };
const DELETED = 2 | 8 | 32;
/** Handing over a whole column takes more than a second, on every calculation. */
const WHOLE_COLUMN = 2 ** 20;

const UNKNOWN: Operand = { kind: "unknown" };

/** Looks up what the operands of a document's formulas refer to. */
export class Operands {
  private readonly known = new Map<string, Operand>();

  constructor(
    private readonly document: Spreadsheet,
    private readonly opCodes: OpCodes,
  ) {}

  describe({ OpCode, Data }: FormulaToken, position: Position): Operand {
    if (OpCode === this.opCodes.name) return this.describeName(Data as { Sheet: number; Index: number });
    if (OpCode !== this.opCodes.push) return Data === null ? { kind: "number" } : UNKNOWN;
    if (typeof Data !== "object") return { kind: typeof Data === "string" ? "text" : "number" };
    if (Array.isArray(Data)) return { kind: "array" };
    const { Reference1 = Data, Reference2 = Data } = Data as Reference;
    const [from, to] = [Reference1, Reference2].map((end) => resolve(end as Reference, position));
    if (!from || from.sheet !== to?.sheet) return UNKNOWN;
    const [left, right] = [from.column, to.column].sort((a, b) => a - b);
    const [top, bottom] = [from.row, to.row].sort((a, b) => a - b);
    return this.remembered([from.sheet, left, top, right, bottom].join(), () =>
      describeCells(this.document.Sheets.getByIndex(from.sheet).getCellRangeByPosition(left, top, right, bottom)),
    );
  }

  private describeName({ Sheet, Index }: { Sheet: number; Index: number }): Operand {
    return this.remembered(`name ${Sheet} ${Index}`, () => {
      const owner: object = Sheet < 0 ? this.document : this.document.Sheets.getByIndex(Sheet);
      const name = itemsOf((owner as { NamedRanges: Indexed<NamedRange> }).NamedRanges).find(
        ({ TokenIndex }) => TokenIndex === Index,
      );
      const cells = name?.ReferredCells;
      if (cells) return describeCells(cells);
      return name && Number.isFinite(+name.Content) ? { kind: "number" } : UNKNOWN;
    });
  }

  private remembered(key: string, find: () => Operand): Operand {
    const operand = this.known.get(key) ?? find();
    this.known.set(key, operand);
    return operand;
  }
}

/** Undefined for a reference to another file, or to cells that were deleted. */
function resolve(reference: Reference, position: Position): Position | undefined {
  if (reference.Flags === undefined || reference.Flags & DELETED) return undefined;
  const { Flags, Sheet, Column, Row, RelativeSheet, RelativeColumn, RelativeRow } = reference as SingleReference;
  return {
    sheet: Flags & RELATIVE.sheet ? position.sheet + RelativeSheet : Sheet,
    column: Flags & RELATIVE.column ? position.column + RelativeColumn : Column,
    row: Flags & RELATIVE.row ? position.row + RelativeRow : Row,
  };
}

function describeCells(range: CellRange): Operand {
  const { StartColumn, StartRow, EndColumn, EndRow } = range.getRangeAddress();
  const count = (EndColumn - StartColumn + 1) * (EndRow - StartRow + 1);
  if (count === 1) return { kind: "cell", isEmpty: range.getCellByPosition(0, 0).getType().value === "EMPTY" };
  const isPassable = count < WHOLE_COLUMN && range.queryFormulaCells(FORMULA_RESULT.error).getCount() === 0;
  const texts = isPassable ? range.queryFormulaCells(FORMULA_RESULT.text).getRangeAddresses() : [];
  const hasEmptyText = texts.some((address) =>
    rangeAt(range.getSpreadsheet(), address).getDataArray().flat().includes(""),
  );
  return { kind: "range", isPassable, hasEmptyText };
}
