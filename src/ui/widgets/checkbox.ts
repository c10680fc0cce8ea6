import type { Drawable } from "../../graphics/Drawable";
import type { Rect } from "../../support/geometry";
import { fillBox, inset, paintCheckMark, textStyle } from "../../theme/parts";
import type { Context } from "../Context";
import { GAP, ink, padded, paintFeedback, paintFocusRing, paintLine, textWidth } from "../look";
import type { Node, WidgetOptions } from "../Node";

export const MARK_SIZE = 18;

/** A mark with its label on the right; both take the click. */
export function withMark(node: Node, markWidth: number, paintMark: (target: Drawable, box: Rect) => void): void {
  const { theme } = node.context;
  const label = node.options.hideLabel ? "" : node.label;
  node.measure = () => ({
    width: markWidth + (label ? GAP + textWidth(node, label) : 0),
    height: Math.max(MARK_SIZE, 2 * Math.round(theme.fontSize * 0.9)),
  });
  node.paint = (target) => {
    const { x, y, height } = node.bounds;
    paintMark(target, { x, y: y + ((height - MARK_SIZE) >> 1), width: markWidth, height: MARK_SIZE });
    paintLine(target, label, padded(node.bounds, markWidth + GAP, 0), textStyle(theme, ink(node)));
  };
}

/** Filled with the accent colour when on, and an outline when off. */
export function paintMarkGround(target: Drawable, node: Node, box: Rect, on: boolean, radius: number): void {
  const { theme } = node.context;
  fillBox(target, box, on ? ink(node, theme.accent) : node.enabled ? theme.disabledText : theme.border, radius);
  if (!on) fillBox(target, inset(box, 1), node.enabled ? theme.field : theme.background, radius - 1);
  paintFeedback(target, node, box, radius);
}

function switchable(node: Node, value: boolean): boolean {
  const checked = node.take(Boolean(value));
  Object.assign(node, { focusable: true, value: checked, state: { checked } });
  node.activate = () => node.commit(!checked);
  return checked;
}

export function checkbox(context: Context, label: string, value: boolean, options: WidgetOptions = {}): boolean {
  const node = context.add("checkbox", label, options);
  const checked = switchable(node, value);
  withMark(node, MARK_SIZE, (target, box) => {
    paintMarkGround(target, node, box, checked, 4);
    if (checked) paintCheckMark(target, { x: box.x + MARK_SIZE / 2, y: box.y + MARK_SIZE / 2 }, context.theme.onAccent);
    paintFocusRing(target, node, box, 4);
  });
  return checked;
}

export function toggle(context: Context, label: string, value: boolean, options: WidgetOptions = {}): boolean {
  const node = context.add("switch", label, options);
  const checked = switchable(node, value);
  const { theme } = context;
  const radius = MARK_SIZE / 2;
  withMark(node, 34, (target, box) => {
    fillBox(target, box, checked ? ink(node, theme.accent) : node.enabled ? theme.scrollThumb : theme.border, radius);
    paintFeedback(target, node, box, radius);
    target.fillCircle(box.x + (checked ? box.width - radius : radius), box.y + radius, radius - 2, theme.onAccent);
    paintFocusRing(target, node, box, radius);
  });
  return checked;
}
