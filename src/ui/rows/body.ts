// The nodes of a table's rows and cells.
import { textStyle } from "../../theme/parts";
import type { Context } from "../Context";
import { place, placeRow } from "../layout";
import { GAP, ink, padded, paintLine } from "../look";
import type { Node } from "../Node";
import { cellBox, describedColumns, type Grid } from "./Grid";
import { paintCursorRing, paintGround } from "./ground";
import type { ShownRow } from "./Rows";
import { type Align, alignOf, cellText, cellValue, type TableColumn, visiblePart } from "./TableColumn";

const JUSTIFY = { left: "start", center: "center", right: "end" } as const;

interface Lane {
  column: TableColumn;
  place: number;
  align: Align;
}

function addCell(context: Context, table: Node, row: ShownRow, lane: Lane, isCurrent: boolean): void {
  const { column, align } = lane;
  const value = cellValue(column, row.index);
  const text = cellText(column, value);
  const node = context.add("cell", text, { id: `${lane.place}` });
  const { render } = column;
  node.value = value;
  node.state = isCurrent ? { index: lane.place, selected: true } : { index: lane.place };
  if (render) context.inside(node, () => render(row.index));
  const hasWidgets = node.children.length > 0;
  if (hasWidgets)
    node.arrange = () => {
      node.clip = node.bounds;
      placeRow(node.children, padded(node.bounds, GAP), { justify: JUSTIFY[align] });
    };
  const isInView = (): boolean =>
    node.bounds.x + node.bounds.width > row.node.bounds.x && node.bounds.x < row.node.bounds.x + row.node.bounds.width;
  node.look = () => [align, hasWidgets, isInView(), isCurrent, isCurrent && table.focused];
  node.paint = (target) => {
    if (!isInView()) return;
    if (!hasWidgets)
      paintLine(target, visiblePart(text), padded(node.bounds, GAP), textStyle(context.theme, ink(node)), align);
    if (isCurrent) paintCursorRing(target, node, table.focused ? 2 : 1, table.focused);
  };
}

/** Adds the rows in view. `currentColumn` is -1 in a table without a current cell. */
export function addRows(context: Context, grid: Grid, currentColumn: number): void {
  const { node: table, rows } = grid;
  const lanes = describedColumns(grid).map((lane) => ({ ...lane, align: alignOf(lane.column, grid.count) }));
  const fill = (row: ShownRow): void => {
    const { node } = row;
    const current = row.index === rows.selection.cursor ? currentColumn : -1;
    const ground = (): ReturnType<typeof rows.groundOf> => {
      const own = rows.groundOf(table, row);
      return current < 0 ? own : { ...own, ringed: false };
    };
    context.inside(node, () => {
      for (const lane of lanes) addCell(context, table, row, lane, lane.place === current);
    });
    node.label = node.children.map(({ label }) => visiblePart(label)).join(", ");
    node.arrange = () => {
      for (const [step, cell] of node.children.entries())
        place(cell, cellBox(grid, node.bounds, grid.span.first + step));
    };
    node.look = () => Object.values(ground());
    node.paint = (target) => paintGround(target, node, ground());
  };
  rows.describe(table, "row", fill);
}
