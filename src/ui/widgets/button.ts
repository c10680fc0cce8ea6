import { fillBox, paintRule, textStyle } from "../../theme/parts";
import type { Context } from "../Context";
import { controlHeight, ink, PADDING, padded, paintFeedback, paintFocusRing, paintLine, textWidth } from "../look";
import type { Node, WidgetOptions } from "../Node";

export interface ButtonOptions extends WidgetOptions {
  /** Shows it in the accent colour, as the main action. */
  primary?: boolean;
}

const NARROWEST = 36;

function clickable(node: Node): boolean {
  node.focusable = true;
  node.activate = () => node.commit(true);
  return node.take(false);
}

export function button(context: Context, label: string, options: ButtonOptions = {}): boolean {
  const node = context.add("button", label, options);
  const { theme } = context;
  const accented = options.primary && node.enabled;
  node.measure = () => ({
    width: Math.max(NARROWEST, textWidth(node, label) + 2 * (PADDING + 4)),
    height: controlHeight(theme),
  });
  node.paint = (target) => {
    fillBox(target, node.bounds, accented ? theme.accent : theme.control, theme.radius);
    // Darkening keeps white text readable on the accent colour, in either theme.
    if (accented && node.hovered) fillBox(target, node.bounds, node.pressed ? "#00000040" : "#00000020", theme.radius);
    else paintFeedback(target, node, node.bounds);
    paintLine(
      target,
      label,
      padded(node.bounds, 4),
      textStyle(theme, ink(node, accented ? theme.onAccent : theme.text)),
      "center",
    );
    paintFocusRing(target, node, node.bounds);
  };
  return clickable(node);
}

export function link(context: Context, label: string, options: WidgetOptions = {}): boolean {
  const node = context.add("link", label, options);
  const { theme } = context;
  node.cursor = "pointer";
  node.measure = () => ({ width: textWidth(node, label), height: Math.round(theme.fontSize * 1.5) });
  node.paint = (target) => {
    const { x, y, width, height } = node.bounds;
    const color = ink(node, node.pressed ? theme.text : theme.link);
    paintLine(target, label, node.bounds, textStyle(theme, color));
    paintRule(target, x, y + height - 3, width, color);
    if (node.hovered) paintRule(target, x, y + height - 2, width, color);
    paintFocusRing(target, node, node.bounds, 2);
  };
  return clickable(node);
}
