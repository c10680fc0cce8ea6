import type { Color } from "../graphics/color";
import type { Drawable } from "../graphics/Drawable";
import type { KeyPress } from "../input/KeyPress";
import { MouseButton, type MouseEvent, MouseEventType } from "../input/Mouse";
import { contains, type Point, type Rect, type Size } from "../support/geometry";
import { fillBox, inset } from "../theme/parts";
import type { Theme } from "../theme/themes";
import { distanceToShow, Scrollbar } from "./Scrollbar";

export const SCROLLBAR_THICKNESS = 12;

/** The colours of a scrollbar. */
export interface ScrollColors {
  track: Color;
  thumb: Color;
  thumbHovered: Color;
  thumbDragged: Color;
}

export function scrollColors(theme: Theme): ScrollColors {
  return {
    track: theme.scrollTrack,
    thumb: theme.scrollThumb,
    thumbHovered: theme.scrollThumbHovered,
    thumbDragged: theme.scrollThumbDragged,
  };
}

type Axis = "x" | "y";
const AXES = ["y", "x"] as const;

/** A rectangle that scrolls on both axes: where its bars lie, what input does to them, and how they look. */
export class ScrollView {
  readonly x = new Scrollbar();
  readonly y = new Scrollbar();
  /** Pixels for a wheel notch. */
  step = 20;
  /** The frame, less the bars. */
  viewport: Rect = { x: 0, y: 0, width: 0, height: 0 };
  #hovered: Axis | undefined;

  /** It changes whenever the bars should be painted again. */
  get look(): string {
    return JSON.stringify([
      this.viewport,
      this.#hovered,
      AXES.map((axis) => this[axis].range > 0 && [this[axis].thumb, this[axis].dragging]),
    ]);
  }

  /** One bar takes room from the other axis, which may then need its own. */
  fit(frame: Rect, content: Size): void {
    const beside = (height: number): number => frame.width - (content.height > height ? SCROLLBAR_THICKNESS : 0);
    const height = frame.height - (content.width > Math.max(0, beside(frame.height)) ? SCROLLBAR_THICKNESS : 0);
    this.viewport = { x: frame.x, y: frame.y, width: Math.max(0, beside(height)), height: Math.max(0, height) };
    this.x.fit(content.width, this.viewport.width);
    this.y.fit(content.height, this.viewport.height);
  }

  /** The bars that are there. The corner between two belongs to the vertical one's area. */
  bars(): { axis: Axis; area: Rect }[] {
    const { x, y, width, height } = this.viewport;
    const corner = this.x.range > 0 ? SCROLLBAR_THICKNESS : 0;
    const areas = {
      y: { x: x + width, y, width: SCROLLBAR_THICKNESS, height: height + corner },
      x: { x, y: y + height, width, height: SCROLLBAR_THICKNESS },
    };
    return AXES.filter((axis) => this[axis].range > 0).map((axis) => ({ axis, area: areas[axis] }));
  }

  /** Scrolls an area into view, with a margin around it. The area is where it shows now. */
  reveal({ x, y, width, height }: Rect, margin = 0): void {
    const { viewport } = this;
    this.x.scrollBy(distanceToShow(x - margin - viewport.x, width + 2 * margin, viewport.width));
    this.y.scrollBy(distanceToShow(y - margin - viewport.y, height + 2 * margin, viewport.height));
  }

  wheel({ deltaX, deltaY, shift }: MouseEvent): void {
    this.x.scrollBy((shift ? deltaX + deltaY : deltaX) * this.step);
    if (!shift) this.y.scrollBy(deltaY * this.step);
  }

  /** Returns whether the key is one that scrolls. */
  key({ key, alt, meta }: KeyPress): boolean {
    const page = Math.max(this.viewport.height / 2, this.viewport.height - this.step);
    const distance = { PageUp: -page, PageDown: page, Home: -this.y.range, End: this.y.range }[key];
    if (distance === undefined || alt || meta || this.y.range === 0) return false;
    this.y.scrollBy(distance);
    return true;
  }

  /** Returns whether a bar took the event. A drag goes on wherever the pointer goes. */
  pointer(event: MouseEvent): boolean {
    const { eventType, button } = event;
    const under =
      eventType === MouseEventType.Leave ? undefined : this.bars().find(({ area }) => contains(area, event))?.axis;
    this.#hovered = under && contains(this.#thumbArea(under), event) ? under : undefined;
    const dragged = AXES.find((axis) => this[axis].dragging);
    if (dragged && eventType === MouseEventType.Move) this[dragged].dragTo(this.#along(dragged, event));
    else if (dragged && eventType === MouseEventType.Release && button === MouseButton.Left) this[dragged].release();
    else if (!under || eventType !== MouseEventType.Press) return false;
    else if (button === MouseButton.Left) this[under].grab(this.#along(under, event));
    return true;
  }

  /** For when the pointer is gone without a release. */
  letGo(): void {
    this.#hovered = undefined;
    for (const axis of AXES) this[axis].release();
  }

  paint(target: Drawable, colors: ScrollColors): void {
    for (const { axis, area } of this.bars()) {
      fillBox(target, area, colors.track);
      const color = this[axis].dragging
        ? colors.thumbDragged
        : this.#hovered === axis
          ? colors.thumbHovered
          : colors.thumb;
      const thumb = this.#thumbArea(axis);
      const slim =
        axis === "y"
          ? { ...inset(thumb, 2), y: thumb.y, height: thumb.height }
          : { ...inset(thumb, 2), x: thumb.x, width: thumb.width };
      fillBox(target, slim, color, 4);
    }
  }

  #along(axis: Axis, point: Point): number {
    return point[axis] - this.viewport[axis];
  }

  #thumbArea(axis: Axis): Rect {
    const { x, y, width, height } = this.viewport;
    const { start, length } = this[axis].thumb;
    return axis === "y"
      ? { x: x + width, y: y + start, width: SCROLLBAR_THICKNESS, height: length }
      : { x: x + start, y: y + height, width: length, height: SCROLLBAR_THICKNESS };
  }
}
