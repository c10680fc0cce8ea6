import { clamp } from "../../support/geometry";
import { measureRow } from "../layout";
import { GAP, textWidth } from "../look";
import type { Node } from "../Node";
import type { Columns } from "./Columns";
import { cellText, cellValue, type TableColumn, visiblePart } from "./TableColumn";

/** Beside a title, for the mark of the sort. */
export const CHEVRON_ROOM = 16;
/** In font sizes. One long text must not push the other columns out of view. */
const WIDEST_FIT = 32;
/** Of a table's first rows, at most this many are looked at, and fewer if there are many columns. */
const SAMPLE = { cells: 20_000, fewestRows: 10, mostRows: 1000 };
/** Measuring is slow, so it is done only for this many of the longest texts. */
const MEASURED = 4;

/** Works out the widths of columns that fit their content. As in GTK they only grow, so they do not jump to and fro. */
export class Fitting {
  readonly #widths: Columns;
  /** The widths that the sample went into, and the font that it was measured in. */
  #basis: { fitted: number[]; font: string } | undefined;
  #sampledRows = 0;

  constructor(widths: Columns) {
    this.#widths = widths;
  }

  /** Makes room for the titles and the first rows. */
  sample(table: Node, columns: readonly TableColumn[], count: number): void {
    const widths = this.#widths;
    const font = `${table.context.theme.fontSize} ${table.context.theme.font}`;
    const isFresh = this.#basis?.fitted !== widths.fitted || this.#basis.font !== font;
    if (isFresh) {
      widths.fitted = [];
      this.#basis = { fitted: widths.fitted, font };
      this.#sampledRows = 0;
    }
    const from = this.#sampledRows;
    const end = Math.min(count, clamp(Math.floor(SAMPLE.cells / columns.length), SAMPLE.fewestRows, SAMPLE.mostRows));
    if (!isFresh && end <= from) return;
    for (const [place, column] of columns.entries()) {
      if (column.width !== "fit") continue;
      const texts = Array.from({ length: end - from }, (_, row) => cellText(column, cellValue(column, from + row)));
      for (const text of texts.sort((a, b) => b.length - a.length).slice(0, MEASURED))
        this.#widen(table, place, textWidth(table, visiblePart(text)));
      this.#widen(table, place, textWidth(table, visiblePart(column.label)) + CHEVRON_ROOM);
    }
    this.#sampledRows = end;
  }

  /** Makes room for a cell that has come into view. */
  include(cell: Node, place: number): void {
    const { width } =
      cell.children.length > 0
        ? measureRow(cell.children, WIDEST_FIT * cell.context.theme.fontSize, {})
        : { width: textWidth(cell, visiblePart(cell.label)) };
    this.#widen(cell, place, width);
  }

  #widen({ context }: Node, place: number, content: number): void {
    const { fitted } = this.#widths;
    const needed = Math.min(content + 2 * GAP, Math.round(WIDEST_FIT * context.theme.fontSize));
    fitted[place] = Math.max(fitted[place] ?? 0, needed);
  }
}
