import { MouseButton, type MouseEvent, MouseEventType } from "../input/Mouse";
import { contains, type Point } from "../support/geometry";
import type { Tooltip } from "../window/Tooltip";
import { isHeadingFor } from "./geometry";
import type { Item } from "./Item";
import type { Navigation, Verdict } from "./Navigation";
import type { Panel } from "./Panel";

export interface TrackingScope {
  readonly navigation: Navigation;
  readonly tooltip: Tooltip;
  panels(): Panel[];
  titleAt(point: Point): Item | null;
  /** A timer has changed what should show. */
  changed(): void;
}

/** How long the pointer may rest on its way to a submenu before the row under it takes over. */
const AIM_PATIENCE_MS = 300;
const ARROW_SCROLL = { pixels: 10, everyMs: 16 };
const WHEEL_PIXELS = 56;
/** The release of the click that opened a menu chooses nothing unless the pointer has gone this far. */
const DRAG_DISTANCE = 5;
/** The same for a menu that has had to open under the pointer, where a slip of the hand is already on an item. */
const DRAG_DISTANCE_INSIDE = 14;

/** What the pointer does to open menus. */
export class Tracking {
  readonly #scope: TrackingScope;
  readonly #origin: Point;
  #last: Point;
  #armed = false;
  /** A slow hand moves a pixel at a time, and one such step says nothing of its direction. */
  #wasAiming = false;
  #timer: Timer | undefined;

  constructor(scope: TrackingScope, origin: Point) {
    this.#scope = scope;
    this.#origin = this.#last = origin;
  }

  /** Drops whatever is waiting on a timer. */
  rest(): void {
    clearTimeout(this.#timer);
    this.#scope.tooltip.hide();
  }

  pointer(event: MouseEvent): Verdict {
    // The window's edge means nothing to a menu, which gets every move on either side of it.
    if (event.eventType === MouseEventType.Enter || event.eventType === MouseEventType.Leave) return undefined;
    if (event.eventType === MouseEventType.Move) clearTimeout(this.#timer);
    else this.rest();
    const panel = this.#panelAt(event);
    switch (event.eventType) {
      case MouseEventType.Press:
        return this.#press(event, panel);
      case MouseEventType.Release:
        return this.#release(event, panel);
      case MouseEventType.Scroll:
        if (panel?.scrollBy(event.deltaY * WHEEL_PIXELS))
          this.#scope.navigation.highlight(panel.depth, panel.itemAt(event));
        break;
      default:
        this.#move(event, panel);
    }
    return undefined;
  }

  #panelAt(point: Point): Panel | undefined {
    return this.#scope.panels().findLast(({ box }) => contains(box, point));
  }

  #press(event: MouseEvent, panel: Panel | undefined): Verdict {
    const { navigation } = this.#scope;
    const title = panel ? null : this.#scope.titleAt(event);
    if (!panel && (!title || title === navigation.levels[0]?.highlighted)) return "dismiss";
    this.#armed = true;
    this.#hover(event, panel);
    return undefined;
  }

  #release(event: MouseEvent, panel: Panel | undefined): Verdict {
    if (event.button > MouseButton.Right) return undefined;
    const title = panel ? null : this.#scope.titleAt(event);
    // A press that was dragged off the menus and let go there means "never mind".
    if (!panel && !title) return this.#armed && this.#scope.navigation.firstPanel > 0 ? "dismiss" : undefined;
    const item = title ?? (this.#armed ? panel?.itemAt(event) : null);
    return item?.isSelectable && item.type !== "submenu" ? item : undefined;
  }

  #move(point: Point, panel: Panel | undefined): void {
    const from = this.#last;
    this.#last = { x: point.x, y: point.y };
    const needed = this.#panelAt(this.#origin)?.itemAt(this.#origin) ? DRAG_DISTANCE_INSIDE : DRAG_DISTANCE;
    this.#armed ||= Math.hypot(point.x - this.#origin.x, point.y - this.#origin.y) >= needed;
    const submenu = panel && this.#scope.panels().find(({ depth }) => depth === panel.depth + 1);
    const nudged = this.#wasAiming && Math.hypot(point.x - from.x, point.y - from.y) < 3;
    this.#wasAiming = submenu !== undefined && (nudged || isHeadingFor(from, point, submenu.box));
    if (this.#wasAiming) this.#after(AIM_PATIENCE_MS, () => this.#hover(point, this.#panelAt(point)));
    else this.#hover(point, panel);
  }

  #hover(point: Point, panel: Panel | undefined): void {
    const { navigation, tooltip } = this.#scope;
    this.#wasAiming = false;
    const item = panel?.itemAt(point) ?? null;
    if (panel && item?.toolTip) tooltip.request(item.toolTip, panel.boxOf(item), point);
    else tooltip.hide();
    if (!panel) {
      const title = this.#scope.titleAt(point);
      if (title?.isSelectable) navigation.enter(0, title);
      else if (navigation.levels.length > navigation.firstPanel)
        navigation.highlight(navigation.levels.length - 1, null);
      return;
    }
    navigation.enter(panel.depth, item);
    if (panel.arrowAt(point) !== 0) this.#scrollWhileOver(panel, panel.arrowAt(point));
  }

  #scrollWhileOver(panel: Panel, direction: number): void {
    if (panel.scrollBy(direction * ARROW_SCROLL.pixels))
      this.#after(ARROW_SCROLL.everyMs, () => this.#scrollWhileOver(panel, direction));
  }

  #after(milliseconds: number, action: () => void): void {
    this.#timer = setTimeout(() => {
      action();
      this.#scope.changed();
    }, milliseconds);
  }
}
