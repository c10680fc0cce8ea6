// What dragging has in common in fields and in labels.
import type { MouseEvent } from "../../input/Mouse";
import { clamp, type Point, type Rect } from "../../support/geometry";
import type { Surroundings } from "../Node";

/** A press that strays no further is a click. */
const SLOP = 4;
const SCROLL_MS = 40;

export function hasLeft(press: Point, pointer: Point): boolean {
  return Math.hypot(pointer.x - press.x, pointer.y - press.y) > SLOP;
}

/** 1 selects by graphemes, 2 by words and 3 by paragraphs. A fourth click starts over. */
export function clicksOf({ clicks }: MouseEvent): number {
  return ((Math.max(1, clicks) - 1) % 3) + 1;
}

/** Paces the scrolling while the pointer is held outside an area: the further out, the faster. */
export class DragScroll {
  #last = 0;

  /** How far to scroll in this frame, if at all. It asks for the frame of the next step. */
  step(context: Surroundings, { x, y }: Point, area: Rect): Point | undefined {
    const dx = x - clamp(x, area.x, area.x + area.width);
    const dy = y - clamp(y, area.y, area.y + area.height);
    if (dx === 0 && dy === 0) return undefined;
    const now = performance.now();
    const wait = this.#last + SCROLL_MS - now;
    context.repaint(wait > 0 ? wait : SCROLL_MS);
    if (wait > 0) return undefined;
    this.#last = now;
    const half = (distance: number): number => Math.sign(distance) * Math.ceil(Math.abs(distance) / 2);
    return { x: half(dx), y: half(dy) };
  }
}
