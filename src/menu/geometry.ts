// Where menus and their rows lie, in logical pixels.
import { clamp, type Point, type Rect, type Size } from "../support/geometry";
import type { Item } from "./Item";
import { acceleratorText } from "./labels";

export const BAR_HEIGHT = 30;
export const TITLE_PADDING = 9;
/** Between a panel's edge and its rows. */
export const PANEL_PADDING = 5;
export const ROW_PADDING = 10;
/** For a check mark, an icon or a submenu's arrow. */
export const COLUMN_WIDTH = 22;
export const ARROW_HEIGHT = 16;
export const ACCELERATOR_GAP = 28;
const SEPARATOR_HEIGHT = 9;
const NARROWEST = 140;
const WIDEST = 560;
/** Of a longer menu only this many labels, the longest, are measured. Any that is wider ends in an ellipsis. */
const MOST_MEASURED = 64;

export interface Metrics {
  fontSize: number;
  measure(text: string): number;
}

export interface PanelLayout extends Size {
  readonly items: readonly Item[];
  /** Where each row starts, and then where the last ends. */
  readonly tops: Int32Array;
  readonly hasChecks: boolean;
  readonly hasIcons: boolean;
}

export function layOutPanel(items: readonly Item[], { fontSize, measure }: Metrics): PanelLayout {
  const tops = new Int32Array(items.length + 1);
  const rowHeight = Math.round(fontSize * 2.15);
  let [bottom, hasChecks, hasIcons] = [0, false, false];
  for (const [index, item] of items.entries()) {
    bottom +=
      item.type === "separator" ? SEPARATOR_HEIGHT : rowHeight + (item.sublabel ? Math.round(fontSize * 1.1) : 0);
    tops[index + 1] = bottom;
    hasChecks ||= item.type === "checkbox" || item.type === "radio";
    hasIcons ||= item.hasIcon;
  }
  const rowWidth = ({ caption, sublabel, shortcut, type }: Item): number => {
    const tail =
      type === "submenu" ? COLUMN_WIDTH : shortcut ? ACCELERATOR_GAP + measure(acceleratorText(shortcut)) : 0;
    return Math.max(measure(caption.text), sublabel ? measure(sublabel.slice(0, 1000)) * 0.9 : 0) + tail;
  };
  const content = Math.max(0, ...longest(items).map(rowWidth)) + COLUMN_WIDTH * (Number(hasChecks) + Number(hasIcons));
  const width = clamp(Math.ceil(content) + 2 * (PANEL_PADDING + ROW_PADDING) + 2, NARROWEST, WIDEST);
  return { items, tops, hasChecks, hasIcons, width, height: Math.max(bottom, SEPARATOR_HEIGHT) + 2 * PANEL_PADDING };
}

function longest(items: readonly Item[]): readonly Item[] {
  if (items.length <= MOST_MEASURED) return items;
  const byLength: Item[][] = [];
  for (const item of items) {
    const length = Math.min(
      200,
      Math.max(item.label.length, item.sublabel.length) + (item.accelerator ? item.accelerator.length + 4 : 0),
    );
    byLength[length] ??= [];
    if (byLength[length].length < MOST_MEASURED) byLength[length].push(item);
  }
  return byLength.reverse().flat().slice(0, MOST_MEASURED);
}

/** The row at a distance below the first one's top; -1 outside them all. */
export function rowAt({ tops }: PanelLayout, y: number): number {
  if (y < 0 || y >= (tops.at(-1) ?? 0)) return -1;
  let [low, high] = [0, tops.length - 1];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if ((tops[middle] ?? 0) <= y) low = middle;
    else high = middle;
  }
  return low;
}

/** Under its title, moved left as far as it must be; above it if it does not fit below and there is more room there. */
export function placeDropdown(size: Size, title: Rect, room: Size): Rect {
  const width = Math.min(size.width, room.width);
  const y = title.y + title.height;
  if (y + size.height > room.height && title.y > room.height - y) {
    const height = Math.min(size.height, title.y);
    return { x: clamp(title.x, 0, room.width - width), y: title.y - height, width, height };
  }
  return { x: clamp(title.x, 0, room.width - width), y, width, height: clamp(room.height - y, 0, size.height) };
}

/** Beside its row; on the other side of its parent if there is no room, and over it if there is none there either. */
export function placeSubmenu(size: Size, parent: Rect, rowTop: number, area: Rect, leftward: boolean): Rect {
  const [width, height] = [Math.min(size.width, area.width), Math.min(size.height, area.height)];
  const sides = [parent.x + parent.width - 2, parent.x - width + 2];
  if (leftward) sides.reverse();
  const roomier = parent.x > area.width - parent.x - parent.width ? 0 : area.width - width;
  const x = sides.find((side) => side >= 0 && side + width <= area.width) ?? roomier;
  return { x, y: clamp(rowTop - PANEL_PADDING, area.y, area.y + area.height - height), width, height };
}

/** With a corner at the point, flipping where it would cross an edge. */
export function placePopup(size: Size, point: Point, room: Size): Rect {
  const along = (at: number, length: number, available: number): number =>
    clamp(at + length <= available ? at : at - length >= 0 ? at - length : available, 0, available - length);
  const [width, height] = [Math.min(size.width, room.width), Math.min(size.height, room.height)];
  return { x: along(point.x, width, room.width), y: along(point.y, height, room.height), width, height };
}

/** Whether a move, if it went on, would reach the near edge of a submenu. */
export function isHeadingFor(from: Point, to: Point, submenu: Rect): boolean {
  const SLACK = 8;
  const edge = submenu.x > from.x ? submenu.x : submenu.x + submenu.width;
  const steps = (edge - from.x) / (to.x - from.x);
  const arrival = from.y + (to.y - from.y) * steps;
  return steps >= 1 && arrival >= submenu.y - SLACK && arrival <= submenu.y + submenu.height + SLACK;
}
