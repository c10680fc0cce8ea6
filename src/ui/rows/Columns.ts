import {
  checkBoolean,
  checkChoice,
  checkFunction,
  checkObject,
  checkRange,
  checkString,
  wrongType,
} from "../../support/errors";
import { clamp } from "../../support/geometry";
import { NATURAL_ORDER, type Order } from "./Selection";
import { type SortedOrder, sortedOrder } from "./sort";

/** A column of a table. */
export interface TableColumn {
  label: string;
  /** In logical pixels, until the user changes it. Columns without one share the room that is left. */
  width?: number;
  /** Default: "right" if the first row has a number here, and otherwise "left". */
  align?: "left" | "center" | "right";
  /** The value that is shown and sorted by. */
  cell: (index: number) => string | number;
  /** Makes the text of a cell that is a number. */
  format?: (value: number) => string;
  /** Default true. */
  sortable?: boolean;
}

const MOST_COLUMNS = 1000;
const [NARROWEST, NARROWEST_SHARE, WIDEST] = [32, 90, 100_000];

export function checkColumns(columns: readonly TableColumn[]): void {
  if (!Array.isArray(columns)) throw wrongType("columns", "an array", columns);
  checkRange("columns.length", columns.length, 0, MOST_COLUMNS);
  for (const [index, column] of columns.entries()) {
    const name = `columns[${index}]`;
    const { label, width, align, cell, format, sortable } = checkObject(name, column);
    checkString(`${name}.label`, label);
    checkFunction(`${name}.cell`, cell);
    if (width !== undefined) checkRange(`${name}.width`, width, 0, WIDEST);
    if (align !== undefined) checkChoice(`${name}.align`, align, ["left", "center", "right"]);
    if (format !== undefined) checkFunction(`${name}.format`, format);
    if (sortable !== undefined) checkBoolean(`${name}.sortable`, sortable);
  }
}

/** What the user has done to a table's columns: their widths, and which of them sorts. */
export class Columns {
  sort: { column: number; direction: "ascending" | "descending" } | undefined;
  /** As last laid out. */
  widths: number[] = [];
  /** Where the edge that is being dragged was taken, from that edge. */
  grip = 0;
  #chosenWidths: number[] = [];
  #labels: string[] = [];
  #sorted: { inputs: unknown[]; order: SortedOrder } | undefined;

  /** The user's choices follow a column's label when columns come, go or move. */
  follow(columns: readonly TableColumn[]): void {
    const [old, labels] = [this.#labels, columns.map(({ label }) => label)];
    this.#labels = labels;
    if (old.length === labels.length) {
      const wasReordered = labels.some((label, index) => label !== old[index] && old.includes(label));
      if (!wasReordered) return;
    }
    this.#chosenWidths = labels.map((label) => this.#chosenWidths[old.indexOf(label)] ?? 0);
    const column = this.sort ? labels.indexOf(old[this.sort.column] ?? "") : -1;
    this.sort = this.sort && column >= 0 ? { ...this.sort, column } : undefined;
  }

  toggleSort(column: number): void {
    const reverses = this.sort?.column === column && this.sort.direction === "ascending";
    this.sort = { column, direction: reverses ? "descending" : "ascending" };
  }

  order(columns: readonly TableColumn[], count: number, revision: unknown): Order {
    const column = this.sort && columns[this.sort.column];
    if (!column || column.sortable === false) this.sort = undefined;
    if (!this.sort || !column) return NATURAL_ORDER;
    const inputs = [this.sort, count, revision];
    if (!this.#sorted?.inputs.every((input, index) => Object.is(input, inputs[index]))) {
      // Sorting uses the old order up, so it must not stay here if a cell throws.
      const previous = this.#sorted?.order;
      this.#sorted = undefined;
      this.#sorted = { inputs, order: sortedOrder(count, column.cell, this.sort.direction === "descending", previous) };
    }
    return this.#sorted.order;
  }

  /** The columns before it are pinned too, or its edge would not stay under the pointer. */
  resize(column: number, width: number): void {
    for (let before = 0; before < column; before++) this.#chosenWidths[before] = this.widths[before] ?? 0;
    this.#chosenWidths[column] = clamp(Math.round(width), NARROWEST, WIDEST);
  }

  /** Sets `widths`, and gives their sum. */
  fit(columns: readonly TableColumn[], room: number): number {
    const fixed = columns.map(({ width }, index) => this.#chosenWidths[index] || width);
    let sharers = fixed.filter((width) => width === undefined).length;
    let left = fixed.reduce((rest: number, width) => rest - Math.round(width ?? 0), room);
    this.widths = fixed.map((width) => {
      if (width !== undefined) return Math.round(width);
      const share = Math.max(NARROWEST_SHARE, Math.floor(left / sharers--));
      left -= share;
      return share;
    });
    return room - left;
  }
}
