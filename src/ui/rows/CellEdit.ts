import type { Grid } from "./Grid";
import { RowMark } from "./RowMark";
import { textToEdit } from "./TableColumn";

const GONE = "This cell is gone. Press Escape to drop the text.";
const LOCKED = "This cell cannot be edited now. Press Escape to drop the text.";

let editsBegun = 0;

/** The text that the user is typing into a cell, and which cell that is. */
export class CellEdit {
  /** Each edit has a field of its own, with its own history. */
  readonly id = `edit ${++editsBegun}`;
  readonly row: RowMark;
  /** Its column's place when it was last seen. */
  column: number;
  text: string;
  /** Why the program did not take the text. */
  refusal = "";
  /** Whether the user has had a chance to read the problem, so that beginning another edit may drop this one. */
  isAcknowledged = false;
  readonly #label: string;
  readonly #original: string;
  /** Why the text has nowhere to go. */
  #obstacle = "";

  constructor(grid: Grid, index: number, column: number, text: string) {
    this.row = new RowMark(grid, index);
    this.column = column;
    this.#label = grid.columns[column]?.label ?? "";
    this.#original = this.text = text;
  }

  get problem(): string {
    return this.#obstacle || this.refusal;
  }

  get isChanged(): boolean {
    return this.text !== this.#original;
  }

  /** Finds the cell again, and returns whether it can take a text. */
  follow(grid: Grid, thorough = false): boolean {
    const { columns } = grid;
    const column =
      columns[this.column]?.label === this.#label
        ? this.column
        : columns.findIndex(({ label }) => label === this.#label);
    if (column >= 0) this.column = column;
    if (column < 0 || !this.row.find(grid, column, thorough)) this.#obstacle = GONE;
    else this.#obstacle = textToEdit(columns[column], this.row.index) === null ? LOCKED : "";
    return this.#obstacle === "";
  }

  /**
   * Gives the program a changed text. One that it has refused goes again only if the user `insists`. Returns whether
   * the edit is over.
   */
  commit(grid: Grid, insists: boolean): boolean {
    if (!this.isChanged) return true;
    if (this.refusal && !insists) return false;
    const { runner } = grid.node.context.host;
    let answer: unknown;
    try {
      // The program's rows may have changed since the last pass.
      if (!this.follow(grid, true)) return false;
      answer = grid.columns[this.column]?.onEdit?.(this.row.index, this.text);
      // For a promise that rejects.
      runner.run(() => answer);
    } catch (error) {
      runner.report(error);
      answer = error instanceof Error ? error : new Error();
    }
    if (answer instanceof Error) this.refusal = answer.message || "This text was not accepted.";
    return !(answer instanceof Error);
  }
}
