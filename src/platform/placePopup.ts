// Where a pop-up goes, for the back ends whose display leaves that to them.
import { clamp, type Point, type Rect } from "../support/geometry";
import type { PopupSpec, ScreenInfo } from "./Backend";

/** The screen that has the middle of a rectangle, or else the nearest one. */
export function screenOf(screens: readonly ScreenInfo[], { x, y, width, height }: Rect): ScreenInfo {
  const middle = { x: x + width / 2, y: y + height / 2 };
  const distanceTo = ({ bounds }: ScreenInfo): number =>
    Math.hypot(
      middle.x - clamp(middle.x, bounds.x, bounds.x + bounds.width - 1),
      middle.y - clamp(middle.y, bounds.y, bounds.y + bounds.height - 1),
    );
  return screens.reduce((nearest, screen) => (distanceTo(screen) < distanceTo(nearest) ? screen : nearest));
}

/** The first of the places that fits. If none does, the one that needs the shortest slide is slid in. */
function along(places: readonly number[], length: number, start: number, room: number): number {
  const slid = (place: number): number => clamp(place, start, start + room - length);
  const slide = (place: number): number => Math.abs(slid(place) - place);
  return slid(places.reduce((best, place) => (slide(place) < slide(best) ? place : best)));
}

/**
 * Puts a pop-up on its side of the anchor, or else on the opposite side, within the work area of one screen.
 * `origin` is the toplevel's corner on the screen. The result is in the toplevel's coordinates, as the anchor is.
 */
export function placePopup(spec: PopupSpec, origin: Point, screens: readonly ScreenInfo[]): Rect {
  const anchor = { ...spec.anchor, x: origin.x + spec.anchor.x, y: origin.y + spec.anchor.y };
  const area = screenOf(screens, anchor).workArea;
  const [width, height] = [Math.min(spec.width, area.width), Math.min(spec.height, area.height)];
  const [right, bottom] = [anchor.x + anchor.width, anchor.y + anchor.height];
  const columns = {
    below: [anchor.x, right - width],
    right: [right, anchor.x - width],
    left: [anchor.x - width, right],
  };
  const rows = spec.side === "below" ? [bottom, anchor.y - height] : [anchor.y];
  return {
    x: along(columns[spec.side], width, area.x, area.width) - origin.x,
    y: along(rows, height, area.y, area.height) - origin.y,
    width,
    height,
  };
}
