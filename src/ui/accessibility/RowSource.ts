// What lists, tables and trees have in common for a screen reader. Rows count by their position on the screen.
import type { Rect } from "../../support/geometry";
import type { Node } from "../Node";
import type { Branch } from "../rows/Branch";
import type { CurrentCell } from "../rows/CurrentCell";
import { cellBox, type Grid } from "../rows/Grid";
import { Rows } from "../rows/Rows";
import type { Sorting } from "../rows/Sorting";
import { cellText, cellValue } from "../rows/TableColumn";
import { TreeView } from "../rows/TreeView";

export interface TableDetails {
  readonly grid: Grid;
  readonly current: CurrentCell;
  readonly sorting: Sorting;
}

/** The program's data may have changed since its last pass, and a screen reader's question must not end it. */
export function attempt<Result>(ask: () => Result): Result | undefined {
  try {
    return ask();
  } catch {
    return undefined;
  }
}

export class RowSource {
  readonly node: Node;
  readonly rows: Rows;
  readonly tree: TreeView<unknown> | undefined;
  readonly table: TableDetails | undefined;

  /** Undefined for any other widget. */
  static of(node: Node): RowSource | undefined {
    const { data } = node.slot;
    if (data instanceof Rows) return new RowSource(node, data, undefined, undefined);
    if (data instanceof TreeView) return new RowSource(node, data.rows, data, undefined);
    const table = node.role === "table" ? (node.details as TableDetails | undefined) : undefined;
    return table && new RowSource(node, table.grid.rows, undefined, table);
  }

  private constructor(node: Node, rows: Rows, tree: TreeView<unknown> | undefined, table: TableDetails | undefined) {
    this.node = node;
    this.rows = rows;
    this.tree = tree;
    this.table = table;
  }

  get columns(): number {
    return this.table?.grid.columns.length ?? 1;
  }

  get currentColumn(): number {
    return this.table?.current.isShown ? this.table.current.column : 0;
  }

  branchAt(position: number): Branch<unknown> | undefined {
    return this.tree?.outline.rows[position];
  }

  /** What stays with a row when it moves. */
  idAt(position: number): string | number {
    const index = this.rows.order.indexAt(position);
    return this.branchAt(position)?.id ?? attempt(() => this.rows.settings.key?.(index)) ?? index;
  }

  /** The node of a cell that the last pass described. */
  nodeAt(position: number, column: number): Node | undefined {
    const { shown } = this.rows;
    const row = shown[position - (shown[0]?.position ?? 0)]?.node;
    return this.table ? row?.children[column - this.table.grid.span.first] : row;
  }

  textAt(position: number, column: number): string {
    const node = this.nodeAt(position, column);
    if (node) return node.label;
    const index = this.rows.order.indexAt(position);
    const lane = this.table?.grid.columns[column];
    return attempt(() => (lane ? cellText(lane, cellValue(lane, index)) : this.rows.textOf(index))) ?? "";
  }

  boxAt(position: number, column: number): Rect {
    const row = this.rows.boxAt(position);
    return this.table ? cellBox(this.table.grid, row, column) : row;
  }

  /** The row of titles, and then the body. */
  get header(): Node | undefined {
    return this.table && this.node.children[0];
  }

  /** The field that lies over a cell while it is edited, and what is wrong with its text. */
  get editors(): readonly Node[] {
    return (this.table && this.node.children[1]?.children.slice(this.rows.shown.length)) ?? [];
  }
}
