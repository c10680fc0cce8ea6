import { SCROLLBAR_THICKNESS, ScrollView, scrollColors } from "../../scroll/ScrollView";
import { checkBoolean } from "../../support/errors";
import type { Size } from "../../support/geometry";
import { inset } from "../../theme/parts";
import type { Context } from "../Context";
import { type FlowOptions, measureColumn, placeColumn } from "../layout";
import { paintFocusRing } from "../look";
import type { Node } from "../Node";
import { scrollByPointer, WHEEL_STEP } from "../scrolling";
import { type ContainerOptions, checkFlow, paintPanelOf } from "./containers";

/** For `ui.scrollArea`. */
export interface ScrollAreaOptions extends ContainerOptions {
  /** Starts at the end and follows it as the content grows, except while the user has scrolled away. */
  stickToEnd?: boolean;
}

/** Without a `height` or `grow`, it is as high as its content up to this. */
const TALLEST = 240;
/** A growing one may be squeezed to this. */
const SHORTEST = 60;

/** The first widget in view, and how far it is from the top of the content. */
interface Anchor {
  slot: Node["slot"];
  depth: number;
}

function depthOf({ bounds }: Node, view: ScrollView): number {
  return bounds.y - view.viewport.y + view.y.offset;
}

function placeChildren({ children }: Node, view: ScrollView, contentHeight: number, flow: FlowOptions): void {
  const { x, y, width, height } = view.viewport;
  placeColumn(
    children,
    { x: x - view.x.offset, y: y - view.y.offset, width, height: Math.max(height, contentHeight) },
    flow,
  );
}

/** Lays a node's children out as a column that scrolls where they do not fit. `frame` is the room for a border. */
export function scrollColumn(node: Node, flow: FlowOptions, frame = 0): ScrollView {
  const view = node.remember(() => new ScrollView());
  const measure = (width: number): Size => measureColumn(node.children, width, flow);
  node.stretches = true;
  node.isPassive = true;
  node.look = () => [view.look];
  const colors = scrollColors(node.theme);
  node.paintOver = (target) => view.paint(target, frame > 0 ? { ...colors, track: "transparent" } : colors);
  node.reveal = (area) => view.reveal(area, 6);
  node.scrollTo = (place) => view.y.scrollTo(place === "start" ? 0 : place === "end" ? view.y.range : place);
  // Scrolling moves the widgets that are there, however many, and needs no new ones.
  node.pointer = (event) => {
    const [x, y] = [view.x.offset, view.y.offset];
    const taken = scrollByPointer(view, event);
    if (x !== view.x.offset || y !== view.y.offset) node.arrange?.();
    return taken;
  };
  node.key = (event) => {
    const isFree = !event.ctrl && !event.alt && (node.focused || !node.context.focused) && view.y.range > 0;
    const lines = isFree ? { Up: -1, Down: 1 }[event.key] : undefined;
    if (lines) view.y.scrollBy(lines * WHEEL_STEP);
    return lines !== undefined || view.key(event);
  };
  node.arrange = () => {
    const bounds = inset(node.bounds, frame);
    // Starting from the last pass's answer spares measuring everything twice.
    const narrow = view.y.range > 0 ? measure(bounds.width - SCROLLBAR_THICKNESS) : undefined;
    let size = narrow && narrow.height > bounds.height ? narrow : measure(bounds.width);
    if (size !== narrow && size.height > bounds.height) size = measure(bounds.width - SCROLLBAR_THICKNESS);
    const fixedWidth = node.children.some(({ options }) => options.width !== undefined);
    view.fit(bounds, { width: fixedWidth ? size.width : 0, height: size.height });
    node.clip = view.viewport;
    const anchor =
      view.y.sticksToEnd && view.y.offset < view.y.range ? (node.slot.layout as Anchor | undefined) : undefined;
    placeChildren(node, view, size.height, flow);
    // A log that drops its oldest lines must not slide away under its reader.
    const held = anchor && node.children.find(({ slot }) => slot === anchor.slot);
    if (held && depthOf(held, view) !== anchor.depth) {
      view.y.scrollBy(depthOf(held, view) - anchor.depth);
      placeChildren(node, view, size.height, flow);
    }
    const top = view.y.sticksToEnd && node.children.find((child) => child.bounds.y >= view.viewport.y);
    node.slot.layout = top ? { slot: top.slot, depth: depthOf(top, view) } : undefined;
    node.value = view.y.offset;
  };
  return view;
}

/** The whole interface is one too. */
export function scrollArea(
  context: Context,
  content: () => void,
  options: ScrollAreaOptions = {},
  isRoot = false,
): void {
  const node = context.add("scrollarea", "", options);
  // The padding leaves room for focus rings.
  const flow = { ...checkFlow(options), padding: options.padding ?? 4 };
  const panel = paintPanelOf(node, options);
  // What scrolls keeps clear of the border, and of most of a round corner.
  const frame = panel ? Math.ceil(0.3 * (options.radius ?? 0)) + (options.border === undefined ? 0 : 1) : 0;
  const view = scrollColumn(node, flow, frame);
  view.y.sticksToEnd = checkBoolean("stickToEnd", options.stickToEnd ?? false);
  context.inside(node, content);
  // With nothing inside to tab to, it is a stop itself, so that the keyboard can scroll it.
  node.focusable = !isRoot && view.y.range > 0 && !hasFocusable(node);
  node.measure = (width) => {
    const size = measureColumn(node.children, width - 2 * frame, flow);
    return {
      width: Math.min(width, size.width + 2 * frame),
      height: Math.min(size.height + 2 * frame, options.grow ? SHORTEST : TALLEST),
    };
  };
  node.look = () => [view.look, options.background, options.border, options.radius];
  node.paint = (target) => {
    panel?.(target);
    paintFocusRing(target, node, node.bounds, 0);
  };
}

function hasFocusable({ children }: Node): boolean {
  return children.some((child) => child.focusable || hasFocusable(child));
}
