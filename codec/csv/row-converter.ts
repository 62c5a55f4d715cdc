import type { Encoder } from "../encoder";
import { inField } from "../errors";
import { Marker } from "../markers";
import { toText } from "../text";
import { Spelled } from "../values";
import { possibleOrders } from "./dates";
import type { CsvReadOptions, Notice } from "./options";
import { mayHaveType, writePlainField } from "./plain-fields";
import { Quoting, type Splitter } from "./splitter";
import type { Survey } from "./survey";
import { type Column, isDoubtfulNumber, typeField, withoutPadding } from "./typing";

/** Writes the splitter's rows as BSVX. Most fields go from bytes to bytes, and never become strings. */
export class RowConverter {
  private rowCount = 0;
  private readonly keepsSpellings: boolean;
  private readonly mentioned = new Set<Notice["option"]>();

  constructor(
    readonly splitter: Splitter,
    private readonly survey: Survey,
    private readonly encoder: Encoder,
    private readonly options: CsvReadOptions,
  ) {
    this.keepsSpellings = options.spellings ?? true;
  }

  /** Writes the row that the splitter is at. */
  write(): void {
    const { buffer } = this.encoder;
    const { bytes, count, starts, ends, quoting } = this.splitter;
    const { columns, otherColumns, headerRow } = this.survey;
    const isHeader = this.rowCount++ === headerRow;
    const isTyped = !isHeader && this.options.types !== false;
    if (isHeader) buffer.writeCount(Marker.Header, Marker.LongHeader, count);
    else buffer.writeCount(Marker.Record, Marker.LongRecord, count);
    let field = 0;
    try {
      for (; field < count; field++) {
        const start = starts[field];
        const end = ends[field];
        if (start === end && quoting[field] === Quoting.None) {
          buffer.writeBlank();
        } else if (quoting[field] === Quoting.Escaped) {
          buffer.writeString(this.splitter.text(field));
        } else if (isTyped && start < end && mayHaveType(bytes, start, end)) {
          const column = field < columns.length ? columns[field] : otherColumns;
          if (!writePlainField(buffer, bytes, start, end, column, this.keepsSpellings)) this.writeTyped(field, column);
        } else {
          buffer.writeUtf8Bytes(bytes, start, end);
        }
      }
    } catch (thrown) {
      throw inField(thrown, field);
    }
  }

  private writeTyped(field: number, column: Column): void {
    const text = this.splitter.text(field);
    const value = typeField(text, column);
    if (value === undefined) {
      this.mentionDoubts(withoutPadding(text), field, column);
      this.encoder.buffer.writeString(text);
    } else {
      this.encoder.writeField(this.keepsSpellings && toText(value) !== text ? new Spelled(value, text) : value, 0);
    }
  }

  private mentionDoubts(text: string, field: number, column: Column): void {
    const mention = (option: Notice["option"], doubt: string): void => {
      this.mentioned.add(option);
      const message = `Kept ${text} (row ${this.rowCount}, column ${field + 1}) and its like as text: ${doubt}`;
      this.options.onNotice?.({ option, message });
    };
    if (!this.mentioned.has("decimal") && column.content !== "codes" && isDoubtfulNumber(text, column)) {
      mention("decimal", "the mark could set apart decimals or thousands");
    }
    if (!this.mentioned.has("dateOrder") && possibleOrders(text).length > 0) {
      mention("dateOrder", "the column's dates could be day-month or month-day");
    }
  }
}
