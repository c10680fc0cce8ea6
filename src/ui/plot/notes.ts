// The text around and over a plot: axes, legend and read-out.
import type { Color } from "../../graphics/color";
import type { Drawable } from "../../graphics/Drawable";
import type { TextStyle } from "../../graphics/text/draw";
import type { Rect } from "../../support/geometry";
import { fillBox, paintPanel, paintRule, panelLook, textStyle } from "../../theme/parts";
import { GAP, ink, padded, paintLine, textWidth } from "../look";
import type { Node } from "../Node";
import { type Frame, toX, toY } from "./marks";

/** A line of the legend or the read-out. */
export interface Entry {
  text: string;
  color?: Color;
}

const SWATCH = 14;

export function noteStyle(node: Node, color = node.context.theme.mutedText): TextStyle {
  const { theme } = node.context;
  return textStyle(theme, ink(node, color), theme.fontSize - 1);
}

export function noteHeight(node: Node): number {
  return Math.round(node.context.theme.fontSize * 1.45);
}

function entryWidth(node: Node, { text, color }: Entry): number {
  return textWidth(node, text, noteStyle(node)) + (color === undefined ? 0 : SWATCH);
}

function paintEntry(target: Drawable, node: Node, { text, color }: Entry, box: Rect): void {
  if (color === undefined) paintLine(target, text, box, noteStyle(node));
  else if (box.width > SWATCH) {
    fillBox(target, { x: box.x, y: box.y + (box.height >> 1) - 4, width: 9, height: 9 }, color, 2);
    paintLine(target, text, padded(box, SWATCH, 0), noteStyle(node, node.context.theme.text));
  }
}

export function paintAxes(target: Drawable, node: Node, frame: Frame): void {
  const { theme } = node.context;
  const { area } = frame;
  const [style, height, bottom] = [noteStyle(node), noteHeight(node), area.y + area.height];
  for (const { value, text } of frame.y.ticks) {
    const y = Math.round(toY(frame, value));
    if (y !== bottom) paintRule(target, area.x, y, area.width, value === 0 ? theme.border : theme.hover);
    const box = { x: node.bounds.x, y: y - (height >> 1), width: area.x - node.bounds.x - GAP, height };
    paintLine(target, text, box, style, "right");
  }
  paintRule(target, area.x, bottom, area.width, theme.border);
  const { ticks } = frame.x;
  const widths = ticks.map(({ text }) => textWidth(node, text, style));
  // Where the numbers would touch, every second or third tick gets one.
  const every = Math.ceil(((Math.max(0, ...widths) + 2 * GAP) * (ticks.length - 1)) / area.width) || 1;
  for (const [index, { value, text }] of ticks.entries()) {
    const [x, width] = [Math.round(toX(frame, value)), widths[index] ?? 0];
    const left = Math.min(x - (width >> 1), node.bounds.x + node.bounds.width - width - 4);
    target.fillRect(x, bottom, 1, 4, theme.border);
    if (index % every === 0) paintLine(target, text, { x: left, y: bottom + 4, width, height }, style);
  }
}

export function paintLegend(target: Drawable, node: Node, entries: Entry[], { area }: Frame): void {
  let x = area.x;
  for (const entry of entries) {
    const width = Math.min(entryWidth(node, entry), area.x + area.width - x);
    paintEntry(target, node, entry, { x, y: node.bounds.y + GAP, width, height: noteHeight(node) });
    x += width + 2 * GAP;
  }
}

/** Beside `x`, on the side that has room. */
export function paintReadout(target: Drawable, node: Node, entries: Entry[], { area }: Frame, x: number): void {
  const line = noteHeight(node);
  const width = Math.min(
    node.bounds.width - 2 * GAP,
    Math.max(...entries.map((entry) => entryWidth(node, entry))) + 2 * GAP + 4,
  );
  const left = x + 12 + width <= area.x + area.width ? x + 12 : Math.max(node.bounds.x + GAP, x - 12 - width);
  const box = { x: left, y: area.y + 4, width, height: entries.length * line + GAP + 2 };
  paintPanel(target, box, panelLook(node.context.theme), true);
  for (const [index, entry] of entries.entries())
    paintEntry(target, node, entry, { ...padded(box, GAP + 2), y: box.y + 5 + index * line, height: line });
}
