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

/** Whether a move, if it went on, would reach the near edge of a submenu. */
export function isHeadingFor(from: Point, to: Point, submenu: Rect): boolean {
  const SLACK = 8;
  const edge = submenu.x > from.x ? submenu.x : submenu.x + submenu.width;
  const steps = (edge - from.x) / (to.x - from.x);
  const arrival = from.y + (to.y - from.y) * steps;
  return steps >= 1 && arrival >= submenu.y - SLACK && arrival <= submenu.y + submenu.height + SLACK;
}
