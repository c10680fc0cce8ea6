// Sizing and placing nodes. A node's outer box holds its caption and its own bounds.
import { isSameRect, type Rect, type Size } from "../support/geometry";
import { controlHeight, errorStyle, GAP, textWidth } from "./look";
import { NOWHERE, type Node } from "./Node";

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

export const PLAIN_FLOW: FlowOptions = {};
const CAPTION_GAP = 12;
const ERROR_GAP = 4;

function captionOf(node: Node): Node["caption"] {
  return node.options.hideLabel || node.label === "" ? "none" : node.caption;
}

/** The room that a caption takes from the left of a node that is measured for `width`. */
function captionWidth(node: Node, width: number): number {
  if (node.caption !== "left" || captionOf(node) === "none") return 0;
  node.captionWidth ||= textWidth(node, node.label) + CAPTION_GAP;
  return Math.min(node.captionWidth, Math.max(0, Math.floor(width / 2)));
}

function captionHeight(node: Node): number {
  return node.caption === "above" && captionOf(node) === "above" ? Math.round(node.theme.fontSize * 1.8) : 0;
}

/** The room that an error takes below a node whose bounds are `width` wide. */
function errorHeight(node: Node, width: number): number {
  if (node.error === "") return 0;
  return ERROR_GAP + Math.ceil(node.context.surface.measureText(node.error, errorStyle(node.theme, width)).height);
}

export function errorBox({ bounds, errorHeight }: Node): Rect {
  return { ...bounds, y: bounds.y + bounds.height + ERROR_GAP, height: errorHeight - ERROR_GAP };
}

/** The outer size that a node would like, given at most `width`. */
export function sizeOf(node: Node, width: number): Size {
  if (node.measuredFor === width) return node.measured;
  const left = captionWidth(node, width);
  const { width: fixedWidth, height: fixedHeight } = node.options;
  const room = fixedWidth ?? Math.max(0, width - left);
  const own = node.measure?.(room) ?? NOWHERE;
  // A field asks for the room to say its error in as few lines as were counted.
  const errorWidth = node.error === "" ? 0 : textWidth(node, node.error, errorStyle(node.theme, room));
  node.measuredFor = width;
  node.measured = {
    width: Math.ceil(fixedWidth ?? Math.max(own.width, errorWidth)) + left,
    height: Math.ceil(fixedHeight ?? own.height) + captionHeight(node) + errorHeight(node, room),
  };
  return node.measured;
}

/** Gives a node its outer box, which it keeps. `available` is the width that it was measured for. */
export function place(node: Node, box: Rect, available = box.width): void {
  // A node that was taken from the last pass may be in its place already.
  if (node.call && node.bounds !== NOWHERE && !node.captionBounds && node.error === "" && isSameRect(node.bounds, box))
    return;
  if (node.caption === "none" && node.error === "" && box.width >= 0 && box.height >= 0) node.bounds = box;
  else placeCaptioned(node, box, available);
  node.arrange?.();
}

function placeCaptioned(node: Node, { x, y, width, height }: Rect, available: number): void {
  const left = captionWidth(node, available);
  const top = captionHeight(node);
  node.errorHeight = errorHeight(node, width - left);
  node.bounds = {
    x: x + left,
    y: y + top,
    width: Math.max(0, width - left),
    height: Math.max(0, height - top - node.errorHeight),
  };
  if (left > 0)
    node.captionBounds = { x, y, width: left - CAPTION_GAP + 1, height: Math.min(height, controlHeight(node.theme)) };
  if (top > 0) node.captionBounds = { x, y, width, height: top - 4 };
}

function growthOf(node: Node): number {
  return Number(node.options.grow ?? 0);
}

/** Shares a length out by weight, in whole pixels, one part after the other. */
class Sharing {
  #rest: number;
  #weight: number;

  constructor(length: number, totalWeight: number) {
    this.#rest = length;
    this.#weight = totalWeight;
  }

  take(weight: number): number {
    if (!(weight > 0)) return 0;
    const part = Math.round((this.#rest * weight) / this.#weight);
    this.#weight -= weight;
    this.#rest -= part;
    return part;
  }
}

const gaps = (nodes: readonly Node[], gap: number): number => gap * Math.max(0, nodes.length - 1);

function total(lengths: readonly number[]): number {
  let sum = 0;
  for (const length of lengths) sum += length;
  return sum;
}

/** How far from the start of some spare room an alignment puts things. */
export function offsetIn(spare: number, alignment: Alignment): number {
  if (spare <= 0) return 0;
  return alignment === "center" ? Math.round(spare / 2) : alignment === "end" ? spare : 0;
}

/** Makes the captions on the left of these nodes equally wide. */
export function alignCaptions(nodes: readonly Node[]): void {
  let widest = 0;
  for (const node of nodes) widest = Math.max(widest, captionWidth(node, Number.POSITIVE_INFINITY));
  if (widest > 0) for (const node of nodes) node.captionWidth = widest;
}

export function measureColumn(nodes: readonly Node[], width: number, { gap = GAP, padding = 0 }: FlowOptions): Size {
  const room = Math.max(0, width - 2 * padding);
  let widest = 0;
  let height = gaps(nodes, gap);
  alignCaptions(nodes);
  for (const node of nodes) {
    const size = sizeOf(node, room);
    widest = Math.max(widest, size.width);
    height += size.height;
  }
  return { width: widest + 2 * padding, height: height + 2 * padding };
}

export function placeColumn(nodes: readonly Node[], box: Rect, flow: FlowOptions): void {
  const { gap = GAP, padding = 0, align, justify = "start" } = flow;
  const room = Math.max(0, box.width - 2 * padding);
  const spare = box.height - measureColumn(nodes, box.width, flow).height;
  let growth = 0;
  for (const node of nodes) growth += growthOf(node);
  const sharing = new Sharing(spare, growth);
  let y = box.y + padding + (growth > 0 ? 0 : offsetIn(spare, justify));
  for (const node of nodes) {
    const wanted = sizeOf(node, room);
    const stretched = align === "stretch" || (align === undefined && node.stretches);
    const width = node.options.width !== undefined ? wanted.width : stretched ? room : Math.min(wanted.width, room);
    const height = Math.max(0, wanted.height + sharing.take(growthOf(node)));
    place(node, { x: box.x + padding + offsetIn(room - width, align ?? "start"), y, width, height }, room);
    y += height + gap;
  }
}

function naturalWidth(nodes: readonly Node[], room: number, gap: number): number {
  let width = gaps(nodes, gap);
  for (const node of nodes) width += sizeOf(node, room).width;
  return width;
}

/** What does not fit is taken from the children that grow or stretch, and failing those from all without a fixed width. */
function shrinkage(nodes: readonly Node[], room: number, excess: number): number[] {
  const weigh = (yields: (node: Node) => boolean): number[] =>
    nodes.map((node) => (node.options.width === undefined && yields(node) ? sizeOf(node, room).width : 0));
  const willing = weigh((node) => growthOf(node) > 0 || node.stretches);
  return total(willing) > excess * 1.25 ? willing : weigh(() => true);
}

function rowWidths(nodes: readonly Node[], room: number, gap: number): number[] {
  const spare = room - naturalWidth(nodes, room, gap);
  const weights = spare >= 0 ? nodes.map(growthOf) : shrinkage(nodes, room, -spare);
  const sharing = new Sharing(spare, total(weights));
  return nodes.map((node, index) => Math.max(0, sizeOf(node, room).width + sharing.take(weights[index] ?? 0)));
}

export function measureRow(nodes: readonly Node[], width: number, { gap = GAP, padding = 0 }: FlowOptions): Size {
  const room = Math.max(0, width - 2 * padding);
  const natural = naturalWidth(nodes, room, gap);
  const widths = natural > room ? rowWidths(nodes, room, gap) : undefined;
  let height = 0;
  for (let index = 0; index < nodes.length; index++)
    height = Math.max(height, heightInRow(nodes[index] as Node, widths?.[index] ?? Number.POSITIVE_INFINITY, room));
  return { width: (widths ? total(widths) + gaps(nodes, gap) : natural) + 2 * padding, height: height + 2 * padding };
}

function heightInRow(node: Node, width: number, room: number): number {
  const natural = sizeOf(node, room);
  return width >= natural.width ? natural.height : sizeOf(node, width).height;
}

export function placeRow(
  nodes: readonly Node[],
  box: Rect,
  { gap = GAP, padding = 0, align, justify = "start" }: FlowOptions,
  fillsHeight = false,
): void {
  const room = Math.max(0, box.width - 2 * padding);
  const headroom = Math.max(0, box.height - 2 * padding);
  const widths = rowWidths(nodes, room, gap);
  // Errors hang below the row's line, so that its widgets stay level with the field.
  let hanging = 0;
  for (let index = 0; index < nodes.length; index++) {
    const node = nodes[index] as Node;
    hanging = Math.max(hanging, errorHeight(node, (widths[index] ?? 0) - node.captionWidth));
  }
  let x = box.x + padding + offsetIn(room - total(widths) - gaps(nodes, gap), justify);
  for (let index = 0; index < nodes.length; index++) {
    const node = nodes[index] as Node;
    const width = widths[index] ?? 0;
    const stretched =
      node.options.height === undefined &&
      (align === "stretch" || (align === undefined && fillsHeight && node.stretches));
    const height = stretched ? headroom : heightInRow(node, width, room);
    const spare = headroom - height - hanging + errorHeight(node, width - node.captionWidth);
    place(
      node,
      { x, y: box.y + padding + offsetIn(spare, align ?? "center"), width, height },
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

/** What a row's layout came from, and where that put it. */
interface RowBasis {
  readonly calls: readonly unknown[];
  readonly flow: FlowOptions;
  readonly fillsHeight: boolean;
  room: number;
  size: Size;
  box: Rect;
}

/** A row of widgets that were all taken from the last pass keeps its layout. Captions depend on more than their own row. */
function basisOf(node: Node, flow: FlowOptions): RowBasis {
  const { children, slot } = node;
  const old = slot.layout as RowBasis | undefined;
  const fillsHeight = growthOf(node) > 0;
  let holds = old !== undefined && old.calls.length === children.length && old.fillsHeight === fillsHeight;
  for (let index = 0; holds && index < children.length; index++) {
    const { call, captionBounds } = children[index] as Node;
    holds = call !== undefined && call === old?.calls[index] && !captionBounds;
  }
  if (old && holds && (old.flow === flow || Bun.deepEquals(old.flow, flow))) return old;
  const basis = { calls: children.map(({ call }) => call), flow, fillsHeight, room: -1, size: NOWHERE, box: NOWHERE };
  slot.layout = basis;
  return basis;
}

/** Lays a node's children out side by side. */
export function asRow(node: Node, flow: FlowOptions = PLAIN_FLOW): void {
  let basis: RowBasis | undefined;
  node.stretches = true;
  node.measure = (width) => {
    basis ??= basisOf(node, flow);
    if (basis.room !== width) [basis.room, basis.size] = [width, measureRow(node.children, width, flow)];
    return basis.size;
  };
  node.arrange = () => {
    basis ??= basisOf(node, flow);
    if (basis.box === NOWHERE || !isSameRect(basis.box, node.bounds) || basis.calls.includes(undefined))
      placeRow(node.children, node.bounds, flow, basis.fillsHeight);
    basis.box = node.bounds;
  };
}
