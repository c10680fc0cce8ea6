import {
  checkBoolean,
  checkChoice,
  checkFunction,
  checkObject,
  checkRange,
  checkString,
  wrongType,
} from "../../support/errors";

/** A column of a table. It needs `cell`, `render` or both. */
export interface TableColumn {
  label: string;
  /**
   * In logical pixels, or `"fit"` to be as wide as its content, until the user changes it. Columns without one share
   * the room that is left.
   */
  width?: number | "fit";
  /** Default: "right" if the first row has a number here, and otherwise "left". */
  align?: "left" | "center" | "right";
  /** The value that is shown, copied and sorted by. */
  cell?: (index: number) => string | number;
  /** Makes the text of a cell that is a number. */
  format?: (value: number) => string;
  /** Default true, if there is a `cell`. */
  sortable?: boolean;
  /** Adds widgets, which show side by side in place of the cell's text. */
  render?: (index: number) => void;
  /** Lets the user edit the cells, and gets each changed text. To refuse one, return an Error that says why. */
  onEdit?: (index: number, text: string) => unknown;
  /** The text that an edit starts from, or null if this cell cannot be edited. Default: the value of `cell`. */
  editText?: (index: number) => string | null;
}

export type Align = NonNullable<TableColumn["align"]>;

const MOST_COLUMNS = 1000;
export const WIDEST = 100_000;
const ALIGNS = ["left", "center", "right"];

function checkColumn(column: TableColumn): void {
  const { label, width, align, cell, format, sortable, render, onEdit, editText } = column;
  checkString("label", label);
  if (cell !== undefined || render === undefined) checkFunction("cell", cell);
  if (typeof width === "number") checkRange("width", width, 0, WIDEST);
  else if (width !== undefined && width !== "fit") throw wrongType("width", 'a number or "fit"', width);
  if (align !== undefined) checkChoice("align", align, ALIGNS);
  if (format !== undefined) checkFunction("format", format);
  if (sortable !== undefined) checkBoolean("sortable", sortable);
  if (render !== undefined) checkFunction("render", render);
  if (onEdit !== undefined) checkFunction("onEdit", onEdit);
  if (editText !== undefined) checkFunction("editText", editText);
}

export function checkColumns(columns: readonly TableColumn[]): void {
  if (!Array.isArray(columns)) throw wrongType("columns", "an array", columns);
  checkRange("columns.length", columns.length, 0, MOST_COLUMNS);
  for (let index = 0; index < columns.length; index++) {
    const column = columns[index];
    try {
      checkColumn(column);
    } catch (error) {
      // Making every name beforehand would be most of the work of a pass over a wide table.
      checkObject(`columns[${index}]`, column);
      if (error instanceof Error) error.message = `columns[${index}].${error.message}`;
      throw error;
    }
  }
}

export function cellValue({ cell }: TableColumn, index: number): string | number {
  return cell ? cell(index) : "";
}

export function cellText({ format }: TableColumn, value: string | number): string {
  return `${(format && typeof value === "number" ? format(value) : value) ?? ""}`;
}

/** What an edit of the cell would start from, or null if there can be none. */
export function textToEdit(column: TableColumn | undefined, index: number): string | null {
  if (!column?.onEdit) return null;
  const text = column.editText ? column.editText(index) : (cellValue(column, index) ?? "");
  return text === null ? null : `${text ?? ""}`;
}

export function alignOf(column: TableColumn, count: number): Align {
  return column.align ?? (count > 0 && typeof cellValue(column, 0) === "number" ? "right" : "left");
}

/** No column shows more of a text than this, and measuring megabytes would take seconds. */
export function visiblePart(text: string): string {
  return text.slice(0, 2000);
}
