import { type MouseEvent, MouseEventType } from "../input/Mouse";
import { type ScrollView, scrollColors } from "../scroll/ScrollView";
import type { Node } from "./Node";

/** Pixels for a wheel notch inside widgets. */
export const WHEEL_STEP = 48;

/** For a widget's `pointer` hook: the bars and the wheel. A wheel that moves nothing goes on to the container. */
export function scrollByPointer(view: ScrollView, event: MouseEvent): boolean {
  if (event.eventType !== MouseEventType.Scroll) return view.pointer(event);
  const before = `${view.x.offset} ${view.y.offset}`;
  view.step = WHEEL_STEP;
  view.wheel(event);
  return `${view.x.offset} ${view.y.offset}` !== before;
}

/** Gives a node the hooks of a scrolling container. Its `arrange` fits the view and sets `clip`. */
export function makeScrollable(node: Node, view: ScrollView): void {
  node.pointer = (event) => scrollByPointer(view, event);
  node.key = (event) => view.key(event);
  node.reveal = (area) => view.reveal(area, 6);
  node.paintOver = (target) => view.paint(target, scrollColors(node.context.theme));
}
