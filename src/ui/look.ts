// The measures and the pieces of painting that make widgets look alike.
import type { Color } from "../graphics/color";
import type { Drawable } from "../graphics/Drawable";
import type { TextStyle } from "../graphics/text/draw";
import type { Rect } from "../support/geometry";
import { fillBox, inset, textStyle } from "../theme/parts";
import type { Theme } from "../theme/themes";
import type { Node } from "./Node";

export const GAP = 8;
/** Between a control's edge and its text. */
export const PADDING = 10;
/** The natural width of fields, sliders and the like. */
export const CONTROL_WIDTH = 180;

export function controlHeight(theme: Theme): number {
  return Math.round(theme.fontSize * 2.3);
}

/** The colour of a widget's text. */
export function ink(node: Node, normal: Color = node.context.theme.text): Color {
  return node.enabled ? normal : node.context.theme.disabledText;
}

export function textWidth({ context }: Node, text: string, style = textStyle(context.theme)): number {
  return Math.ceil(context.surface.measureText(text, style).width);
}

/** One line, centred in the height of `box`, and cut with an ellipsis if it is wider. */
export function paintLine(
  target: Drawable,
  text: string,
  box: Rect,
  style: TextStyle,
  align: "left" | "center" | "right" = "left",
): void {
  if (box.width <= 0 || text === "") return;
  const { width, height, lines } = target.measureText(text, style);
  if (width > box.width + 0.5 || lines > 1) {
    target.drawText(box.x, box.y + Math.round((box.height - height / lines) / 2), text, {
      ...style,
      maxWidth: box.width,
      maxLines: 1,
    });
    return;
  }
  const x = box.x + Math.round((box.width - width) * (align === "left" ? 0 : align === "center" ? 0.5 : 1));
  target.drawText(x, box.y + Math.round((box.height - height) / 2), text, style);
}

export function padded(box: Rect, left = PADDING, right = left): Rect {
  return { ...box, x: box.x + left, width: box.width - left - right };
}

/** The tint of a hovered or pressed widget. */
export function paintFeedback(target: Drawable, node: Node, box: Rect, radius = node.context.theme.radius): void {
  if (node.hovered) fillBox(target, box, node.pressed ? node.context.theme.pressed : node.context.theme.hover, radius);
}

/** Just outside `box`, while the widget shows that it has focus. */
export function paintFocusRing(target: Drawable, node: Node, box: Rect, radius = node.context.theme.radius): void {
  if (!node.showsFocus) return;
  const { x, y, width, height } = inset(box, -2);
  target.strokeRect(x, y, width, height, node.context.theme.link, { width: 2, radius: radius + 2 });
}

/** The outline of a field or list, inside its box. `active` draws it as having focus. */
export function paintOutline(target: Drawable, node: Node, box: Rect, active: boolean): void {
  const { theme } = node.context;
  const wrong = node.state?.invalid ? theme.danger : undefined;
  const width = active || wrong !== undefined ? 2 : 1;
  const line = inset(box, width / 2);
  const color = wrong ?? (active ? theme.link : node.hovered ? theme.disabledText : theme.border);
  target.strokeRect(line.x, line.y, line.width, line.height, color, { width, radius: theme.radius - width / 2 });
}

/** The ground and the outline of a field or list. */
export function paintField(target: Drawable, node: Node, box: Rect, active: boolean): void {
  const { theme } = node.context;
  fillBox(target, box, node.enabled ? theme.field : theme.background, theme.radius);
  paintOutline(target, node, box, active);
}
