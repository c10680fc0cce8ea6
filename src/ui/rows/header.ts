import { MouseButton, MouseEventType } from "../../input/Mouse";
import { fillBox, inset, paintChevron, paintRule, textStyle } from "../../theme/parts";
import type { Context } from "../Context";
import { place } from "../layout";
import { GAP, ink, padded, paintFeedback, paintFocusRing, paintLine } from "../look";
import type { Node } from "../Node";
import type { Columns, TableColumn } from "./Columns";

const KEY_STEP = 10;
const CHEVRON_ROOM = 16;
/** How far from a column's edge it can be taken. */
const REACH = 4;

type Align = NonNullable<TableColumn["align"]>;

function addTitle(context: Context, state: Columns, column: TableColumn, index: number, align: Align): Node {
  const { theme } = context;
  const node = context.add("columnheader", column.label, { id: `${index}` });
  const sort = state.sort?.column === index ? state.sort.direction : undefined;
  node.focusable = true;
  node.state = sort ? { index, sort } : { index };
  if (column.sortable !== false) node.activate = () => state.toggleSort(index);
  node.key = ({ key, alt, meta }) => {
    if ((key !== "Left" && key !== "Right") || alt || meta) return false;
    state.resize(index, node.bounds.width + (key === "Left" ? -KEY_STEP : KEY_STEP));
    return true;
  };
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

function addEdge(context: Context, state: Columns, title: Node, index: number, isAtEnd: () => boolean): Node {
  const node = context.add("separator", "", { id: `${index}` });
  node.cursor = "col-resize";
  node.pointer = ({ eventType, button, x }) => {
    if (eventType === MouseEventType.Press && button === MouseButton.Left) state.grip = x - title.bounds.width;
    else if (eventType === MouseEventType.Move && node.pressed) state.resize(index, x - state.grip);
    else return false;
    return true;
  };
  node.paint = (target) => {
    const { x, y, height } = node.bounds;
    if (node.hovered || node.pressed) fillBox(target, { x: x + REACH - 1, y, width: 2, height }, context.theme.link);
    else if (!isAtEnd())
      fillBox(target, { x: x + REACH - 1, y: y + 6, width: 1, height: height - 12 }, context.theme.border);
  };
  return node;
}

/** A table's row of titles, with the edges between them. `scrolled` gives how far the columns are moved left. */
export function addHeader(
  context: Context,
  state: Columns,
  columns: readonly TableColumn[],
  aligns: Align[],
  scrolled: () => number,
): Node {
  const node = context.add("row", "", { id: "header" });
  const end = ({ bounds }: Node): number => bounds.x + bounds.width;
  const titles = context.inside(node, () =>
    columns.map((column, index) => addTitle(context, state, column, index, aligns[index] ?? "left")),
  );
  const edges = context.inside(node, () =>
    titles.map((title, index) => addEdge(context, state, title, index, () => end(title) === end(node))),
  );
  node.arrange = () => {
    node.clip = node.bounds;
    let x = node.bounds.x - scrolled();
    for (const [index, width] of state.widths.entries()) {
      place(titles[index] as Node, { ...node.bounds, x, width });
      x += width;
      place(edges[index] as Node, { ...node.bounds, x: x - REACH, width: 2 * REACH });
    }
  };
  node.paint = (target) => {
    const table = node.parent?.bounds ?? node.bounds;
    paintRule(target, table.x, node.bounds.y + node.bounds.height, table.width, context.theme.border);
  };
  return node;
}
