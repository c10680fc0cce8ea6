import { SCROLLBAR_THICKNESS, ScrollView } from "../../scroll/ScrollView";
import type { Context } from "../Context";
import { type FlowOptions, measureColumn, placeColumn } from "../layout";
import { paintFocusRing } from "../look";
import type { WidgetOptions } from "../Node";
import { makeScrollable, WHEEL_STEP } from "../scrolling";
import { checkFlow } from "./containers";

/** For `ui.scrollArea`. */
export interface ScrollAreaOptions extends WidgetOptions, FlowOptions {}

/** Without a `height` or `grow`, it is as high as its content up to this. */
const TALLEST = 240;
/** A growing one may be squeezed to this. */
const SHORTEST = 60;

/** A column that scrolls where its content does not fit. The whole interface is one too. */
export function scrollArea(
  context: Context,
  content: () => void,
  options: ScrollAreaOptions = {},
  isRoot = false,
): void {
  const node = context.add("scrollarea", "", options);
  // The padding leaves room for focus rings.
  const flow = { ...checkFlow(options), padding: options.padding ?? 4 };
  const view = node.remember(() => new ScrollView());
  context.inside(node, content);
  makeScrollable(node, view);
  node.stretches = true;
  node.value = view.y.offset;
  // With nothing inside to tab to, it is a stop itself, so that the keyboard can scroll it.
  node.focusable = !isRoot && view.y.range > 0 && ![...node.walk()].some(({ focusable }) => focusable);
  node.key = (event) => {
    const lines =
      event.ctrl || event.alt || !(node.focused || !context.focused) ? undefined : { Up: -1, Down: 1 }[event.key];
    if (lines && view.y.range > 0) view.y.scrollBy(lines * WHEEL_STEP);
    return (lines !== undefined && view.y.range > 0) || view.key(event);
  };
  node.measure = (width) => {
    const size = measureColumn(node.children, width, flow);
    return { width: Math.min(width, size.width), height: Math.min(size.height, options.grow ? SHORTEST : TALLEST) };
  };
  node.arrange = () => {
    const { bounds } = node;
    const measure = (width: number): ReturnType<typeof measureColumn> => measureColumn(node.children, width, flow);
    // Starting from the last pass's answer spares measuring everything twice.
    const narrow = view.y.range > 0 ? measure(bounds.width - SCROLLBAR_THICKNESS) : undefined;
    let size = narrow && narrow.height > bounds.height ? narrow : measure(bounds.width);
    if (size !== narrow && size.height > bounds.height) size = measure(bounds.width - SCROLLBAR_THICKNESS);
    const fixedWidth = node.children.some(({ options }) => options.width !== undefined);
    view.fit(bounds, { width: fixedWidth ? size.width : 0, height: size.height });
    const { x, y, width, height } = view.viewport;
    node.clip = view.viewport;
    placeColumn(
      node.children,
      { x: x - view.x.offset, y: y - view.y.offset, width, height: Math.max(height, size.height) },
      flow,
    );
  };
  node.paint = (target) => paintFocusRing(target, node, node.bounds, 0);
}
