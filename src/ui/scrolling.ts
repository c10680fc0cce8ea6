import { type MouseEvent, MouseEventType } from "../input/Mouse";
import type { ScrollView } from "../scroll/ScrollView";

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
