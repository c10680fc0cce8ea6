// The measures and the pieces of painting that make widgets look alike.
import type { Color } from "../graphics/color";
import type { Drawable } from "../graphics/Drawable";
import type { TextStyle } from "../graphics/text/draw";
import type { Rect } from "../support/geometry";
import { fillBox, fillInset, strokeInset, textStyle } from "../theme/parts";
import type { Theme } from "../theme/themes";
import type { Node } from "./Node";

export const GAP = 8;
/** Between a control's edge and its text. */
export const PADDING = 10;
/** The natural width of fields, sliders and the like. */
export const CONTROL_WIDTH = 180;

/** How far a focus ring reaches past its widget. */
export const RING_REACH = 4;

/** What the pieces below need to know of a widget. */
export type Condition = Pick<Node, "theme" | "enabled" | "hovered" | "pressed" | "showsFocus">;

export function controlHeight(theme: Theme): number {
  return Math.round(theme.fontSize * 2.3);
}

/** The colour of a widget's text. */
export function ink({ theme, enabled }: Condition, normal: Color = theme.text): Color {
  return enabled ? normal : theme.disabledText;
}

export function textWidth({ context }: Pick<Node, "context">, text: string, style = textStyle(context.theme)): number {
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
export function paintFeedback(target: Drawable, widget: Condition, box: Rect, radius = widget.theme.radius): void {
  if (widget.hovered) fillInset(target, box, 0, widget.pressed ? widget.theme.pressed : widget.theme.hover, radius);
}

/** Just outside `box`, while the widget shows that it has focus. */
export function paintFocusRing(target: Drawable, widget: Condition, box: Rect, radius = widget.theme.radius): void {
  if (widget.showsFocus) strokeInset(target, box, -3, widget.theme.link, 2, radius);
}

/** The outline of a field or list, inside its box. `active` draws it as having focus. */
export function paintOutline(target: Drawable, node: Node, box: Rect, active: boolean): void {
  const { theme } = node;
  const wrong = node.state?.invalid ? theme.danger : undefined;
  const color = wrong ?? (active ? theme.link : node.hovered ? theme.disabledText : theme.border);
  strokeInset(target, box, 0, color, active || wrong !== undefined ? 2 : 1, theme.radius);
}

/** The style of the text below a field whose value is wrong. */
export function errorStyle(theme: Theme, width: number): TextStyle {
  return { ...textStyle(theme, theme.danger, theme.fontSize - 1), maxWidth: Math.max(1, width), maxLines: 4 };
}

/** The ground and the outline of a field or list. */
export function paintField(target: Drawable, node: Node, box: Rect, active: boolean): void {
  const { theme } = node.context;
  fillBox(target, box, node.enabled ? theme.field : theme.background, theme.radius);
  paintOutline(target, node, box, active);
}
