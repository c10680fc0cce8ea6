import type { Grid } from "./Grid";
import { cellValue, type TableColumn } from "./TableColumn";

/** How far a row is looked for by its cells. Reading all of a large table in every pass would be too slow. */
const REACH = 10_000;

/** The nearest index that passes the test, trying `likely` first, or -1. */
function search(count: number, from: number, likely: number, reach: number, test: (index: number) => boolean): number {
  const passes = (index: number): boolean => index >= 0 && index < count && test(index);
  if (passes(from)) return from;
  if (passes(likely)) return likely;
  const start = Math.min(from, count);
  for (let distance = 1; distance <= reach && (distance <= start || start + distance < count); distance++) {
    if (passes(start + distance)) return start + distance;
    if (passes(start - distance)) return start - distance;
  }
  return -1;
}

/** Finds a row again after the program has moved, added or removed rows: by its key, or else by its cells. */
export class RowMark {
  /** Where it was last seen. */
  index: number;
  readonly #key: unknown;
  #count = 0;
  /** With the columns that they were read from. */
  #cells: { label: string; value: unknown }[] = [];
  /** The table's state when the row was last looked for in vain. */
  #missedAt: { count: number; revision: unknown } | undefined;

  constructor(grid: Grid, index: number) {
    this.index = index;
    this.#key = grid.key?.(index);
    this.#note(grid);
  }

  /**
   * Updates `index`, and returns whether the row is still there. `column` is the one that is being edited. Unless it is
   * to be `thorough`, it does not search again for a row that was missing from a table that seems the same.
   */
  find(grid: Grid, column: number, thorough: boolean): boolean {
    const { count, key, revision } = grid;
    // A table that has gained or lost its keys shows other rows.
    if ((key === undefined) !== (this.#key === undefined)) return false;
    const searches = thorough || this.#missedAt?.count !== count || !Object.is(this.#missedAt.revision, revision);
    const likely = this.index + count - this.#count;
    const found = key
      ? search(count, this.index, likely, searches ? count : 0, (index) => Object.is(key(index), this.#key))
      : this.#findByCells(grid, column, likely, searches ? REACH : 0);
    this.#missedAt = found < 0 ? { count, revision } : undefined;
    if (found < 0) return false;
    this.index = found;
    this.#note(grid);
    return true;
  }

  #findByCells({ count, columns }: Grid, edited: number, likely: number, reach: number): number {
    const known = this.#cells.flatMap(({ label, value }, place) => {
      const column = columns[place]?.label === label ? columns[place] : columns.find((other) => other.label === label);
      return column?.cell ? [{ column, value }] : [];
    });
    const agrees = ({ column, value }: { column: TableColumn; value: unknown }, index: number): boolean =>
      Object.is(cellValue(column, index), value);
    const found = search(count, this.index, likely, reach, (index) => known.every((cell) => agrees(cell, index)));
    if (found >= 0 || count < this.#count) return found;
    // It is nowhere as it was. If its first cell and the edited one are still in place, the others have changed there.
    const telling = known.filter(({ column }, place) => place === 0 || column === columns[edited]);
    return telling.every((cell) => agrees(cell, this.index)) ? this.index : -1;
  }

  #note({ count, columns, key }: Grid): void {
    this.#count = count;
    this.#cells = key ? [] : columns.map((column) => ({ label: column.label, value: cellValue(column, this.index) }));
  }
}
