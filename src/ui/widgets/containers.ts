import { checkChoice, checkRange } from "../../support/errors";
import type { Context } from "../Context";
import { alignCaptions, asColumn, asRow, type FlowOptions, place, sizeOf } from "../layout";
import { GAP } from "../look";
import type { Node, WidgetOptions } from "../Node";

/** For `ui.row`, `ui.column` and `ui.grid`. */
export interface ContainerOptions extends WidgetOptions, FlowOptions {}

export function checkFlow({ gap, padding, align, justify }: FlowOptions): FlowOptions {
  return {
    gap: gap === undefined ? gap : Math.round(checkRange("gap", gap, 0, 1e4)),
    padding: padding === undefined ? padding : Math.round(checkRange("padding", padding, 0, 1e4)),
    align: align && checkChoice("align", align, ["start", "center", "end", "stretch"]),
    justify: justify && checkChoice("justify", justify, ["start", "center", "end"]),
  };
}

export function row(context: Context, content: () => void, options: ContainerOptions = {}): void {
  const node = context.add("group", "", options);
  asRow(node, checkFlow(options));
  context.inside(node, content);
}

export function column(context: Context, content: () => void, options: ContainerOptions = {}): void {
  const node = context.add("group", "", options);
  asColumn(node, checkFlow(options));
  context.inside(node, content);
}

/** Its columns are equally wide, and each row is as high as its highest cell. */
export function grid(context: Context, columns: number, content: () => void, options: ContainerOptions = {}): void {
  const count = Math.floor(checkRange("columns", columns, 1, 1000));
  const node = context.add("group", "", options);
  const { gap = GAP, padding = 0, align } = checkFlow(options);
  context.inside(node, content);
  const rows = Array.from({ length: Math.ceil(node.children.length / count) }, (_, index) =>
    node.children.slice(index * count, (index + 1) * count),
  );
  const cellWidth = (width: number): number =>
    Math.max(0, Math.floor((width - 2 * padding - gap * (count - 1)) / count));
  const heightOf = (cells: Node[], width: number): number =>
    Math.max(...cells.map((cell) => sizeOf(cell, width).height));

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
      for (const [index, cell] of cells.entries()) {
        const size = sizeOf(cell, room);
        const width =
          cell.options.width === undefined && (cell.stretches || align === "stretch")
            ? room
            : Math.min(room, size.width);
        const height = align === "stretch" ? rowHeight : size.height;
        const top = y + Math.round((rowHeight - height) * (align === "start" ? 0 : align === "end" ? 1 : 0.5));
        place(cell, { x: node.bounds.x + padding + index * (room + gap), y: top, width, height }, room);
      }
      y += rowHeight + gap;
    }
  };
}
