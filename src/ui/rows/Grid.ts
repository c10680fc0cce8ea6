import type { Rect } from "../../support/geometry";
import type { Node } from "../Node";
import type { Columns, Span } from "./Columns";
import type { Rows } from "./Rows";
import type { Order } from "./Selection";
import type { TableColumn } from "./TableColumn";

/** A table in one pass, as its parts see it. */
export interface Grid {
  readonly node: Node;
  readonly count: number;
  readonly columns: readonly TableColumn[];
  readonly key: ((index: number) => string | number) | undefined;
  readonly revision: unknown;
  readonly rows: Rows;
  readonly order: Order;
  readonly widths: Columns;
  /** The columns that the pass describes. */
  readonly span: Span;
}

/** A column's part of a row's box. */
export function cellBox({ rows, widths }: Grid, row: Rect, column: number): Rect {
  return { ...row, x: row.x - rows.view.x.offset + widths.startOf(column), width: widths.widthOf(column) };
}

/** The columns that the pass describes, each with its place. */
export function describedColumns({ columns, span }: Grid): { column: TableColumn; place: number }[] {
  return columns.slice(span.first, span.end).map((column, step) => ({ column, place: span.first + step }));
}
