import type { Color } from "../../graphics/color";
import { MouseButton, MouseEventType } from "../../input/Mouse";
import { evenly, fillBox, inset, paintChevron, textStyle } from "../../theme/parts";
import type { Context } from "../Context";
import { place } from "../layout";
import { GAP, ink, padded, paintFeedback, paintFocusRing, paintLine } from "../look";
import type { Node } from "../Node";
import type { Columns } from "./Columns";
import { CHEVRON_ROOM } from "./Fitting";
import { cellBox, describedColumns, type Grid } from "./Grid";
import type { Sorting } from "./Sorting";
import { alignOf, type TableColumn } from "./TableColumn";

const KEY_STEP = 10;
/** How far from a column's edge it can be taken. */
const REACH = 4;

function addTitle(context: Context, grid: Grid, sorting: Sorting, column: TableColumn, index: number): Node {
  const { theme } = context;
  const node = context.add("columnheader", column.label, { id: `${index}` });
  const align = alignOf(column, grid.count);
  const sort = sorting.sort?.column === index ? sorting.sort.direction : undefined;
  node.focusable = true;
  // A click on a title leaves the rows selected, and Copy must still be about them.
  node.edit = grid.node.edit;
  node.state = sort ? { index, sort } : { index };
  if (sorting.allows(column)) node.activate = () => context.host.runner.run(() => sorting.toggle(index));
  node.key = ({ key, alt, meta }) => {
    if ((key !== "Left" && key !== "Right") || alt || meta) return false;
    grid.widths.resize(index, node.bounds.width + (key === "Left" ? -KEY_STEP : KEY_STEP));
    return true;
  };
  node.look = () => [sort, align, node.activate !== undefined, node.showsFocus];
  node.paint = (target) => {
    const { x, y, width, height } = node.bounds;
    const color = ink(node, sort || node.hovered ? theme.text : theme.mutedText);
    // The chevron takes the side away from the text, which so stays in line with its cells.
    const [room, onLeft] = [sort ? CHEVRON_ROOM : 0, align === "right"];
    const box = padded(node.bounds, GAP + (onLeft ? room : 0), GAP + (onLeft ? 0 : room));
    if (node.activate) paintFeedback(target, node, inset(node.bounds, 1), theme.radius - 2);
    paintLine(target, column.label, box, textStyle(theme, color), align);
    const middle = { x: onLeft ? x + GAP + 5 : x + width - GAP - 5, y: y + height / 2 };
    if (sort) paintChevron(target, middle, sort === "ascending" ? "up" : "down", color);
    paintFocusRing(target, node, inset(node.bounds, 3), Math.max(0, theme.radius - 4));
  };
  return node;
}

function addEdge(context: Context, widths: Columns, title: Node, index: number, isAtEnd: () => boolean): Node {
  const node = context.add("separator", "", { id: `${index}` });
  node.cursor = "col-resize";
  node.pointer = ({ eventType, button, x }) => {
    if (eventType === MouseEventType.Press && button === MouseButton.Left) widths.grip = x - title.bounds.width;
    else if (eventType === MouseEventType.Move && node.pressed) widths.resize(index, x - widths.grip);
    else return false;
    return true;
  };
  node.look = () => [isAtEnd()];
  node.paint = (target) => {
    const { x, y, height } = node.bounds;
    const line = (margin: number, width: number, color: Color): void =>
      evenly(target, { x: x + REACH - 1, y: y + margin, width, height: height - 2 * margin }, (box, pixels) =>
        fillBox(target, { ...box, width: pixels(width) }, color),
      );
    if (node.hovered || node.pressed) line(0, 2, context.theme.link);
    else if (!isAtEnd()) line(6, 1, context.theme.border);
  };
  return node;
}

/** A table's row of titles, with the edges between them. */
export function addHeader(context: Context, grid: Grid, sorting: Sorting): Node {
  const node = context.add("row", "", { id: "header" });
  const end = ({ bounds }: Node): number => bounds.x + bounds.width;
  const { first } = grid.span;
  const titles = context.inside(node, () =>
    describedColumns(grid).map(({ column, place }) => addTitle(context, grid, sorting, column, place)),
  );
  const edges = context.inside(node, () =>
    titles.map((title, step) => addEdge(context, grid.widths, title, first + step, () => end(title) === end(node))),
  );
  node.arrange = () => {
    node.clip = node.bounds;
    for (const [step, title] of titles.entries()) {
      place(title, cellBox(grid, node.bounds, first + step));
      place(edges[step] as Node, { ...node.bounds, x: end(title) - REACH, width: 2 * REACH });
    }
  };
  return node;
}
