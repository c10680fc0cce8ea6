import { checkChoice, checkObject, checkRange } from "../../support/errors";
import { NATURAL_ORDER, type Order } from "./Selection";
import { type SortedOrder, sortedOrder } from "./sort";
import type { TableColumn } from "./TableColumn";

/** The order of a table's rows. */
export interface TableSort {
  /** Its place in `columns`. */
  column: number;
  direction: "ascending" | "descending";
}

export interface SortOptions {
  /** With this, the program orders the rows, and the table only marks the title. Null marks none. */
  sort?: TableSort | null | undefined;
  /** Called with the order that the user has asked for. */
  onSort?: (sort: TableSort) => void;
  /** Change it when cells have changed, to have the rows sorted again. */
  revision?: unknown;
}

function checkSort(sort: TableSort): TableSort {
  const { column, direction } = checkObject("sort", sort);
  if (!Number.isInteger(checkRange("sort.column", column, 0, Infinity)))
    throw new RangeError(`sort.column must be a whole number, not ${column}`);
  return { column, direction: checkChoice("sort.direction", direction, ["ascending", "descending"]) };
}

/** Which column of a table sorts, and the order that this gives. */
export class Sorting {
  sort: TableSort | undefined;
  #options: SortOptions = {};
  #sorted: { inputs: unknown[]; order: SortedOrder } | undefined;

  /** For a change of columns. `moved` gives a column's new place, or -1 if it is gone. */
  follow(moved: (column: number) => number): void {
    const column = this.sort ? moved(this.sort.column) : -1;
    // A new object has the rows sorted again, since the same label may now stand for other cells.
    this.sort = this.sort && column >= 0 ? { ...this.sort, column } : undefined;
  }

  allows({ sortable, cell }: TableColumn): boolean {
    if ("sort" in this.#options) return this.#options.onSort !== undefined && (sortable ?? cell !== undefined);
    return cell !== undefined && sortable !== false;
  }

  toggle(column: number): void {
    const reverses = this.sort?.column === column && this.sort.direction === "ascending";
    this.sort = { column, direction: reverses ? "descending" : "ascending" };
    this.#options.onSort?.({ ...this.sort });
  }

  order(columns: readonly TableColumn[], count: number, options: SortOptions): Order {
    const isProgrammed = "sort" in options;
    if ("sort" in this.#options) this.sort = undefined;
    this.#options = options;
    if (isProgrammed)
      this.sort = options.sort === null || options.sort === undefined ? undefined : checkSort(options.sort);
    const column = this.sort && columns[this.sort.column];
    if (!column || (!isProgrammed && !this.allows(column))) this.sort = undefined;
    if (isProgrammed || !this.sort || !column?.cell) {
      this.#sorted = undefined;
      return NATURAL_ORDER;
    }
    const inputs = [this.sort, count, options.revision];
    if (!this.#sorted?.inputs.every((input, index) => Object.is(input, inputs[index]))) {
      // Sorting uses the old order up, so it must not stay here if a cell throws.
      const previous = this.#sorted?.order;
      this.#sorted = undefined;
      this.#sorted = { inputs, order: sortedOrder(count, column.cell, this.sort.direction === "descending", previous) };
    }
    return this.#sorted.order;
  }
}
