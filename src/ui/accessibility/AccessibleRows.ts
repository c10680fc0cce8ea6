import type { Accessible, Facts, OnDemand, Selecting, Table } from "../../desktop/accessibility/model";
import type { Node } from "../Node";
import { Cell, type CellScope, Header } from "./cells";
import { command, type Holder } from "./commands";
import { RowSource } from "./RowSource";

/** Far more than any screen shows. A client that kept an older cell is told that it has gone. */
const MOST_KEPT = 20_000;
/** Orca fetches every selected child when the focus comes. The table tells of all its selected rows. */
const MOST_SELECTED = 1000;

/** What a list, table or tree adds to a widget. Only the rows in view and those asked for cost anything. */
export class AccessibleRows implements OnDemand, CellScope {
  readonly owner: Accessible & Holder;
  readonly objectsFor: CellScope["objectsFor"];
  #source: RowSource;
  #details: unknown;
  /** The one that was used last comes last. */
  readonly #cells = new Map<string, Cell>();
  readonly #headers: Header[] = [];
  #sorted: { indices: readonly number[]; order: unknown; positions: readonly number[] } | undefined;

  constructor(owner: Accessible & Holder, source: RowSource, objectsFor: CellScope["objectsFor"]) {
    this.owner = owner;
    this.#source = source;
    this.objectsFor = objectsFor;
  }

  get source(): RowSource {
    const { node } = this.owner;
    if (node !== this.#source.node || node.details !== this.#details) this.#source = RowSource.of(node) ?? this.#source;
    this.#details = node.details;
    return this.#source;
  }

  get count(): number {
    const { rows, columns } = this.source;
    // A child's index must fit in 31 bits. A table's cells beyond that are still found by row and column.
    return Math.min(2 ** 31 - 1, this.#firstCell + rows.count * columns);
  }

  get table(): Table {
    const { rows, columns, table } = this.source;
    return { rows: rows.count, columns, hasHeaders: table !== undefined, selectedRows: () => this.#selectedRows() };
  }

  get selecting(): Selecting {
    const { rows, columns } = this.source;
    const { selection, settings } = rows;
    const first = this.#firstCell;
    const indexAt = (child: number): number => {
      const position = Math.floor((child - first) / columns);
      return position >= 0 && position < rows.count ? rows.order.indexAt(position) : -1;
    };
    const changing = (change: () => void) => () => command(this.owner, (node) => rows.changeSelection(node, change));
    return {
      count: Math.min(MOST_SELECTED, selection.indices.length * columns),
      at: (rank) => {
        const position = this.#selectedRows()[Math.floor(rank / columns)];
        return position === undefined ? undefined : first + position * columns + (rank % columns);
      },
      has: (child) => selection.has(indexAt(child)),
      toSet: (child, selected) => {
        const index = indexAt(child);
        if (index < 0) return undefined;
        return changing(() => {
          if (index >= rows.count || selection.has(index) === selected) return;
          if (selected && !settings.multiple) selection.only(index);
          else selection.toggle(index);
        });
      },
      toSetAll: (selected) => {
        if (!selected) return changing(() => selection.clear());
        return settings.multiple ? changing(() => selection.all(rows.count)) : undefined;
      },
    };
  }

  addTo(facts: Facts): void {
    const { rows, currentColumn } = this.source;
    // As in GTK, a list is a table of one column. Orca would count the rows of a list box by fetching each.
    if (facts.role === "list box") facts.role = "table";
    facts.states["manages-descendants"] = true;
    facts.states.multiselectable = rows.settings.multiple;
    facts.selection = rows.selection.indices;
    facts.rowCount = rows.count;
    facts.current = this.cellAt(rows.cursorPosition, currentColumn);
  }

  /** The headers and cells in view, the current cell, and the headers that a client may remember. */
  watched(): Accessible[] {
    const { rows, table, currentColumn } = this.source;
    const { first, end } = table?.grid.span ?? { first: 0, end: 1 };
    const found: (Accessible | undefined)[] = [];
    for (let column = first; column < end; column++) {
      if (table) found.push(this.at(column));
      for (const { position } of rows.shown) found.push(this.cellAt(position, column));
    }
    found.push(this.cellAt(rows.cursorPosition, currentColumn), ...this.#headers.filter(({ maker }) => maker));
    return found.filter((each) => each !== undefined);
  }

  /** The widgets that belong to no cell, and so stand beside the table. */
  get editors(): readonly Node[] {
    return this.source.editors;
  }

  at(index: number): Accessible | undefined {
    const { columns } = this.source;
    const place = index - this.#firstCell;
    if (index < 0) return undefined;
    if (place >= 0) return this.cellAt(Math.floor(place / columns), place % columns);
    this.#headers[index] ??= new Header(this, index);
    return this.#headers[index];
  }

  indexOf(child: Accessible): number {
    if (child instanceof Header) return child.column;
    return child instanceof Cell ? this.#firstCell + child.position * this.source.columns + child.column : -1;
  }

  cellAt(position: number, column: number): Cell | undefined {
    const { source } = this;
    if (!(position >= 0 && position < source.rows.count && column < source.columns)) return undefined;
    const id = source.idAt(position);
    const key = `${column} ${id}`;
    const cell = this.#cells.get(key) ?? new Cell(this, id, column);
    cell.position = position;
    this.#cells.delete(key);
    this.#cells.set(key, cell);
    if (this.#cells.size > MOST_KEPT) this.#cells.delete(this.#cells.keys().next().value ?? "");
    return cell;
  }

  isKept(cell: Cell): boolean {
    return this.#cells.get(`${cell.column} ${cell.id}`) === cell;
  }

  get #firstCell(): number {
    return this.source.table ? this.source.columns : 0;
  }

  #selectedRows(): readonly number[] {
    const { order, selection } = this.source.rows;
    const { indices } = selection;
    if (this.#sorted?.indices !== indices || this.#sorted.order !== order)
      this.#sorted = {
        indices,
        order,
        positions: indices.map((index) => order.positionOf(index)).sort((a, b) => a - b),
      };
    return this.#sorted.positions;
  }
}
