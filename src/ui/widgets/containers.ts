import { type Color, toPixel } from "../../graphics/color";
import { checkChoice, checkRange } from "../../support/errors";
import { fillInset, inset, strokeInset } from "../../theme/parts";
import type { Context } from "../Context";
import { alignCaptions, asColumn, asRow, type FlowOptions, offsetIn, PLAIN_FLOW, place, sizeOf } from "../layout";
import { GAP } from "../look";
import { NO_OPTIONS, type Node, type WidgetOptions } from "../Node";

/** For `ui.row`, `ui.column`, `ui.grid` and `ui.stack`. */
export interface ContainerOptions extends WidgetOptions, FlowOptions {
  /** Painted behind its widgets. */
  background?: Color;
  /** The colour of a thin line around it. */
  border?: Color;
  /** Of the corners of those two. Default 0. */
  radius?: number;
}

export function checkFlow({ gap, padding, align, justify }: FlowOptions): FlowOptions {
  return {
    gap: gap === undefined ? gap : Math.round(checkRange("gap", gap, 0, 1e4)),
    padding: padding === undefined ? padding : Math.round(checkRange("padding", padding, 0, 1e4)),
    align: align && checkChoice("align", align, ["start", "center", "end", "stretch"]),
    justify: justify && checkChoice("justify", justify, ["start", "center", "end"]),
  };
}

/** Gives what paints a container's background and border, if it has any. */
export function paintPanelOf(node: Node, { background, border, radius = 0 }: ContainerOptions): Node["paint"] {
  if (background === undefined && border === undefined) return undefined;
  if (background !== undefined) toPixel(background, "background");
  if (border !== undefined) toPixel(border, "border");
  checkRange("radius", radius, 0, 1e4);
  return (target) => {
    if (background !== undefined) fillInset(target, node.bounds, 0, background, radius);
    if (border !== undefined) strokeInset(target, node.bounds, 0, border, 1, radius);
  };
}

function addGroup(context: Context, options: ContainerOptions): Node {
  const node = context.add("group", "", options);
  node.paint = paintPanelOf(node, options);
  if (node.paint) node.look = () => [options.background, options.border, options.radius];
  return node;
}

export function row(context: Context, content: () => void, options: ContainerOptions = NO_OPTIONS): void {
  const node = addGroup(context, options);
  asRow(node, options === NO_OPTIONS ? PLAIN_FLOW : checkFlow(options));
  context.inside(node, content);
}

export function column(context: Context, content: () => void, options: ContainerOptions = NO_OPTIONS): void {
  const node = addGroup(context, options);
  asColumn(node, checkFlow(options));
  context.inside(node, content);
}

/** It is as large as its largest child. `align` places the others sideways, and `justify` up and down. */
export function stack(context: Context, content: () => void, options: ContainerOptions = NO_OPTIONS): void {
  const node = addGroup(context, options);
  const { padding = 0, align, justify = "start" } = checkFlow(options);
  const panel = node.paint;
  context.inside(node, content);
  node.stretches = true;
  node.paint = (target) => panel?.(target);
  // Children that only change places must be painted again too.
  node.look = () => [options.background, options.border, options.radius, ...node.children.map(({ slot }) => slot)];
  node.measure = (room) => {
    const sizes = node.children.map((child) => sizeOf(child, Math.max(0, room - 2 * padding)));
    const largest = (side: "width" | "height"): number => sizes.reduce((most, size) => Math.max(most, size[side]), 0);
    return { width: largest("width") + 2 * padding, height: largest("height") + 2 * padding };
  };
  node.arrange = () => {
    const room = inset(node.bounds, padding);
    for (const child of node.children) {
      const wanted = sizeOf(child, Math.max(0, room.width));
      const { grow, width: fixedWidth, height: fixedHeight } = child.options;
      const isWide = fixedWidth === undefined && (grow || align === "stretch" || (!align && child.stretches));
      const width = isWide ? room.width : Math.min(wanted.width, room.width);
      const height = grow && fixedHeight === undefined ? room.height : Math.min(wanted.height, room.height);
      const [x, y] = [offsetIn(room.width - width, align ?? "start"), offsetIn(room.height - height, justify)];
      place(child, { x: room.x + x, y: room.y + y, width, height }, Math.max(0, room.width));
    }
  };
}

/** Its columns are equally wide, and each row is as high as its highest cell. */
export function grid(
  context: Context,
  columns: number,
  content: () => void,
  options: ContainerOptions = NO_OPTIONS,
): void {
  const count = Math.floor(checkRange("columns", columns, 1, 1000));
  const node = addGroup(context, options);
  const { gap = GAP, padding = 0, align } = checkFlow(options);
  context.inside(node, content);
  const rows = Array.from({ length: Math.ceil(node.children.length / count) }, (_, index) =>
    node.children.slice(index * count, (index + 1) * count),
  );
  const cellWidth = (width: number): number =>
    Math.max(0, Math.floor((width - 2 * padding - gap * (count - 1)) / count));
  const heightOf = (cells: Node[], width: number): number =>
    cells.reduce((most, cell) => Math.max(most, sizeOf(cell, width).height), 0);

  node.stretches = true;
  node.measure = (width) => {
    for (let index = 0; index < count; index++) alignCaptions(rows.flatMap((cells) => cells[index] ?? []));
    const widest = node.children.reduce((most, cell) => Math.max(most, sizeOf(cell, cellWidth(width)).width), 0);
    const height = rows.reduce((sum, cells) => sum + heightOf(cells, cellWidth(width)) + gap, -gap);
    return {
      width: Math.min(width, count * (widest + gap) - gap + 2 * padding),
      height: Math.max(0, height) + 2 * padding,
    };
  };
  node.arrange = () => {
    const room = cellWidth(node.bounds.width);
    let y = node.bounds.y + padding;
    for (const cells of rows) {
      const rowHeight = heightOf(cells, room);
      for (let index = 0; index < cells.length; index++) {
        const cell = cells[index] as Node;
        const size = sizeOf(cell, room);
        const width =
          cell.options.width === undefined && (cell.stretches || align === "stretch")
            ? room
            : Math.min(room, size.width);
        const height = align === "stretch" ? rowHeight : size.height;
        const top = y + offsetIn(rowHeight - height, align ?? "center");
        place(cell, { x: node.bounds.x + padding + index * (room + gap), y: top, width, height }, room);
      }
      y += rowHeight + gap;
    }
  };
}
