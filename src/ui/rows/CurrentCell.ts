import { isChord, type KeyPress } from "../../input/KeyPress";
import { MouseEventType } from "../../input/Mouse";
import { distanceToShow } from "../../scroll/Scrollbar";
import { clamp } from "../../support/geometry";
import type { Node } from "../Node";
import { CellEdit } from "./CellEdit";
import type { Grid } from "./Grid";
import { textToEdit } from "./TableColumn";

export interface CellOptions {
  /** Marks a current cell, which Left and Right move. Default: true with `onCurrentCell`, or an `onEdit` in a column. */
  cellCursor?: boolean;
  /** Called when another cell has become the current one, and with -1 for both when there is no longer one. */
  onCurrentCell?: (index: number, column: number) => void;
  /** Typing replaces the current cell's text, and Enter then moves down, as in a spreadsheet. */
  typeToEdit?: boolean;
  /** Called on a double click on a cell that cannot be edited, and on Enter. */
  onActivate?: (index: number, column: number) => void;
}

export type Ending = "confirm" | "leave" | "cancel";

/** A table's current cell, whose row is the selection's cursor, and the edit that is under way. */
export class CurrentCell {
  column = 0;
  /** Whether it is marked, and the keys move it. */
  isShown = false;
  edit: CellEdit | undefined;
  #options: CellOptions = {};
  #reported = { index: -1, column: -1 };
  #wantsToShow = false;

  /** Adds to the hooks that the rows have given the table. */
  attach(grid: Grid, options: CellOptions, isEditable: boolean): void {
    const { node, rows, widths, columns } = grid;
    const { pointer, key, text } = node;
    this.#options = options;
    this.isShown = columns.length > 0 && (options.cellCursor ?? (isEditable || options.onCurrentCell !== undefined));
    this.column = clamp(this.column, 0, columns.length - 1);
    this.#followEdit(grid);
    this.#report(grid);
    node.pointer = (event) => {
      if (event.eventType === MouseEventType.Press && rows.indexAt(event) >= 0)
        this.#moveTo(widths.at(event.x - rows.view.viewport.x + rows.view.x.offset), false);
      return pointer?.(event) ?? false;
    };
    node.key = (press) => (node.focused && this.isShown && this.#key(grid, press)) || (key?.(press) ?? false);
    const { cursor } = rows.selection;
    if (!options.typeToEdit || cursor < 0 || textToEdit(columns[this.column], cursor) === null) return;
    node.purpose = "text";
    node.text = (typed, time) => {
      const { edit } = this;
      if (!this.#begin(grid)) text?.(typed, time);
      // By then a pass has given the new field focus, with all its text selected.
      else if (this.edit !== edit)
        node.context.deliver(() => node.focused || node.context.focused?.node?.text?.(typed, time));
    };
  }

  /** For a double click or Enter. */
  activate(grid: Grid, index: number, byPointer: boolean): void {
    const { onActivate } = this.#options;
    if (byPointer && this.#begin(grid)) return;
    if (onActivate) onActivate(index, this.column);
    else if (!byPointer && !this.#begin(grid)) this.#widgetIn(grid)?.activate?.();
  }

  /** Scrolls sideways to the cell, if it has moved. Call it once the columns are laid out. */
  show({ rows: { view }, widths }: Grid): void {
    if (!this.#wantsToShow) return;
    this.#wantsToShow = false;
    const start = widths.startOf(this.column) - view.x.offset;
    view.x.scrollBy(distanceToShow(start, widths.widthOf(this.column), view.viewport.width));
  }

  /** Moves by so many rows and columns, as far as the table goes. */
  step(grid: Grid, down: number, right: number): void {
    if (down !== 0 || grid.rows.selection.cursor < 0) grid.rows.step(grid.node, down);
    else grid.rows.showSoon(grid.rows.selection.cursor);
    this.#moveTo(clamp(this.column + right, 0, grid.columns.length - 1));
  }

  /** Ends the edit, unless its text is to be kept and cannot be. Returns whether it is over. */
  endEdit(grid: Grid, how: Ending): boolean {
    const { edit } = this;
    if (!edit) return true;
    // The program's handler may move the focus, which would end the edit a second time.
    this.edit = undefined;
    if (how !== "cancel" && !edit.commit(grid, how === "confirm")) this.edit = edit;
    edit.isAcknowledged ||= how === "confirm";
    grid.node.context.invalidate();
    return this.edit === undefined;
  }

  get enterMovesDown(): boolean {
    return this.#options.typeToEdit === true;
  }

  #moveTo(column: number, shows = true): void {
    this.column = column;
    this.#wantsToShow = shows && this.isShown;
  }

  /** Returns whether a new edit has begun, or the user has been taken back to one that leaving could not commit. */
  #begin(grid: Grid): boolean {
    const { node, rows, columns } = grid;
    const { cursor } = rows.selection;
    const text = cursor < 0 ? null : textToEdit(columns[this.column], cursor);
    if (text === null) return false;
    const { edit } = this;
    if (!edit || this.endEdit(grid, "leave") || edit.isAcknowledged)
      this.edit = new CellEdit(grid, cursor, this.column, text);
    else this.#returnTo(grid, edit);
    node.context.invalidate();
    return true;
  }

  #returnTo({ node, rows, count }: Grid, edit: CellEdit): void {
    edit.isAcknowledged = true;
    if (edit.row.index < count) rows.choose(node, edit.row.index);
    this.#moveTo(edit.column);
    node.context.focus(node.walk().find(({ options }) => options.id === edit.id) ?? node, true);
  }

  #followEdit(grid: Grid): void {
    const { edit } = this;
    if (!edit) return;
    const { node, rows } = grid;
    const wasCurrent = rows.selection.cursor === edit.row.index || rows.selection.cursor < 0;
    const before = edit.row.index;
    // A table that follows its end would take the field out of view.
    rows.view.y.sticksToEnd = false;
    if (!edit.follow(grid)) {
      if (!edit.isChanged) this.edit = undefined;
    } else if (wasCurrent && edit.row.index !== before) rows.choose(node, edit.row.index);
  }

  #report({ node, rows }: Grid): void {
    const index = this.isShown ? rows.selection.cursor : -1;
    const column = index < 0 ? -1 : this.column;
    if (index === this.#reported.index && column === this.#reported.column) return;
    this.#reported = { index, column };
    const { onCurrentCell } = this.#options;
    if (!onCurrentCell) return;
    node.context.host.runner.run(onCurrentCell, index, column);
    node.context.invalidate();
  }

  #widgetIn({ rows, span }: Grid): Node | undefined {
    const cell = rows.shown.find(({ index }) => index === rows.selection.cursor)?.node.children[
      this.column - span.first
    ];
    return cell?.walk().find(({ activate, enabled }) => activate && enabled);
  }

  #key(grid: Grid, press: KeyPress): boolean {
    const { key, ctrl, alt, meta, shift, repeat } = press;
    if (alt || meta || grid.count === 0) return false;
    if (key === "Left" || key === "Right") {
      this.step(grid, 0, (key === "Left" ? -1 : 1) * (ctrl ? grid.columns.length : 1));
      return true;
    }
    if (isChord(press) || shift) return false;
    if (key === "F2") return this.#begin(grid);
    const widget = key === "Space" ? this.#widgetIn(grid) : undefined;
    if (!repeat) widget?.activate?.();
    return widget !== undefined;
  }
}
