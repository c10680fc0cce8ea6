// Sizing and placing nodes. A node's outer box holds its caption and its own bounds.
import type { Rect, Size } from "../support/geometry";
import { controlHeight, GAP, textWidth } from "./look";
import type { Node } from "./Node";

/** Where a widget lies across its row or column. */
export type Alignment = "start" | "center" | "end" | "stretch";

/** How a container spaces and aligns its children. */
export interface FlowOptions {
  /** Between the children. Default 8. */
  gap?: number;
  /** Around them. Default 0. */
  padding?: number;
  /** Across the flow. By default a row centres, and a column stretches what can stretch. */
  align?: Alignment;
  /** Along the flow, where no child grows. Default "start". */
  justify?: "start" | "center" | "end";
}

const CAPTION_GAP = 12;
const SHARES = { start: 0, stretch: 0, center: 0.5, end: 1 };

function captionOf(node: Node): Node["caption"] {
  return node.options.hideLabel || node.label === "" ? "none" : node.caption;
}

/** The room that a caption takes from the left and from the top. */
function captionRoom(node: Node, width: number): Size {
  const caption = captionOf(node);
  if (caption === "above") return { width: 0, height: Math.round(node.context.theme.fontSize * 1.8) };
  if (caption === "left") node.captionWidth ||= textWidth(node, node.label) + CAPTION_GAP;
  return { width: caption === "left" ? Math.min(node.captionWidth, Math.max(0, Math.floor(width / 2))) : 0, height: 0 };
}

/** The outer size that a node would like, given at most `width`. */
export function sizeOf(node: Node, width: number): Size {
  if (node.measured?.width === width) return node.measured.size;
  const caption = captionRoom(node, width);
  const { width: fixedWidth, height: fixedHeight } = node.options;
  const own = node.measure?.(fixedWidth ?? Math.max(0, width - caption.width)) ?? { width: 0, height: 0 };
  const size = {
    width: Math.ceil(fixedWidth ?? own.width) + caption.width,
    height: Math.ceil(fixedHeight ?? own.height) + caption.height,
  };
  node.measured = { width, size };
  return size;
}

/** Gives a node its outer box. `available` is the width that it was measured for. */
export function place(node: Node, { x, y, width, height }: Rect, available = width): void {
  const caption = captionRoom(node, available);
  node.bounds = {
    x: x + caption.width,
    y: y + caption.height,
    width: Math.max(0, width - caption.width),
    height: Math.max(0, height - caption.height),
  };
  if (caption.width > 0)
    node.captionBounds = {
      x,
      y,
      width: caption.width - CAPTION_GAP + 1,
      height: Math.min(height, controlHeight(node.context.theme)),
    };
  if (caption.height > 0) node.captionBounds = { x, y, width, height: caption.height - 4 };
  node.arrange?.();
}

function growthOf(node: Node): number {
  return Number(node.options.grow ?? 0);
}

/** Shares `spare` among lengths by weight, in whole pixels. */
function share(lengths: number[], weights: number[], spare: number): number[] {
  let left = weights.reduce((sum, weight) => sum + weight, 0);
  let rest = spare;
  return lengths.map((length, index) => {
    const weight = weights[index] ?? 0;
    const part = weight > 0 ? Math.round((rest * weight) / left) : 0;
    left -= weight;
    rest -= part;
    return Math.max(0, length + part);
  });
}

const total = (lengths: number[], gap: number): number =>
  lengths.reduce((sum, length) => sum + length, gap * Math.max(0, lengths.length - 1));

/** Makes the captions on the left of these nodes equally wide. */
export function alignCaptions(nodes: Node[]): void {
  const captioned = nodes.filter((node) => captionOf(node) === "left");
  const widest = captioned.reduce((most, node) => Math.max(most, captionRoom(node, Number.POSITIVE_INFINITY).width), 0);
  for (const node of captioned) node.captionWidth = widest;
}

export function measureColumn(nodes: Node[], width: number, { gap = GAP, padding = 0 }: FlowOptions): Size {
  alignCaptions(nodes);
  const sizes = nodes.map((node) => sizeOf(node, Math.max(0, width - 2 * padding)));
  return {
    width: sizes.reduce((most, size) => Math.max(most, size.width), 0) + 2 * padding,
    height:
      total(
        sizes.map((size) => size.height),
        gap,
      ) +
      2 * padding,
  };
}

export function placeColumn(
  nodes: Node[],
  box: Rect,
  { gap = GAP, padding = 0, align, justify = "start" }: FlowOptions,
): void {
  const room = Math.max(0, box.width - 2 * padding);
  alignCaptions(nodes);
  const natural = nodes.map((node) => sizeOf(node, room).height);
  const heights = share(natural, nodes.map(growthOf), box.height - 2 * padding - total(natural, gap));
  let y = box.y + padding + Math.round(Math.max(0, box.height - 2 * padding - total(heights, gap)) * SHARES[justify]);
  for (const [index, node] of nodes.entries()) {
    const wanted = sizeOf(node, room).width;
    const stretched = align === "stretch" || (align === undefined && node.stretches);
    const width = node.options.width !== undefined ? wanted : stretched ? room : Math.min(wanted, room);
    const height = heights[index] ?? 0;
    place(
      node,
      { x: box.x + padding + Math.round(Math.max(0, room - width) * SHARES[align ?? "start"]), y, width, height },
      room,
    );
    y += height + gap;
  }
}

/** What does not fit is taken from the children that grow or stretch, and failing those from all without a fixed width. */
function rowWidths(nodes: Node[], room: number, gap: number): number[] {
  const natural = nodes.map((node) => sizeOf(node, room).width);
  const spare = room - total(natural, gap);
  if (spare >= 0) return share(natural, nodes.map(growthOf), spare);
  const weigh = (yields: (node: Node) => boolean): number[] =>
    nodes.map((node, index) => (node.options.width === undefined && yields(node) ? (natural[index] ?? 0) : 0));
  const willing = weigh((node) => growthOf(node) > 0 || node.stretches);
  return share(natural, total(willing, 0) > -spare * 1.25 ? willing : weigh(() => true), spare);
}

export function measureRow(nodes: Node[], width: number, { gap = GAP, padding = 0 }: FlowOptions): Size {
  const room = Math.max(0, width - 2 * padding);
  const natural = total(
    nodes.map((node) => sizeOf(node, room).width),
    gap,
  );
  const widths = rowWidths(nodes, room, gap);
  const height = nodes.reduce((most, node, index) => Math.max(most, heightInRow(node, widths[index] ?? 0, room)), 0);
  return { width: Math.min(natural, total(widths, gap)) + 2 * padding, height: height + 2 * padding };
}

function heightInRow(node: Node, width: number, room: number): number {
  const natural = sizeOf(node, room);
  return width >= natural.width ? natural.height : sizeOf(node, width).height;
}

export function placeRow(
  nodes: Node[],
  box: Rect,
  { gap = GAP, padding = 0, align, justify = "start" }: FlowOptions,
  fillsHeight = false,
): void {
  const [room, headroom] = [Math.max(0, box.width - 2 * padding), Math.max(0, box.height - 2 * padding)];
  const widths = rowWidths(nodes, room, gap);
  let x = box.x + padding + Math.round(Math.max(0, room - total(widths, gap)) * SHARES[justify]);
  for (const [index, node] of nodes.entries()) {
    const width = widths[index] ?? 0;
    const stretched =
      node.options.height === undefined &&
      (align === "stretch" || (align === undefined && fillsHeight && node.stretches));
    const height = stretched ? headroom : heightInRow(node, width, room);
    place(
      node,
      { x, y: box.y + padding + Math.round(Math.max(0, headroom - height) * SHARES[align ?? "center"]), width, height },
      Math.min(room, 4 * width),
    );
    x += width + gap;
  }
}

/** Lays a node's children out one below the other. */
export function asColumn(node: Node, options: FlowOptions = {}): void {
  node.stretches = true;
  node.measure = (width) => measureColumn(node.children, width, options);
  node.arrange = () => placeColumn(node.children, node.bounds, options);
}

/** Lays a node's children out side by side. */
export function asRow(node: Node, options: FlowOptions = {}): void {
  node.stretches = true;
  node.measure = (width) => measureRow(node.children, width, options);
  node.arrange = () => placeRow(node.children, node.bounds, options, growthOf(node) > 0);
}
