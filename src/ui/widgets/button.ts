import { Path } from "../../graphics/Path";
import { fillBox, paintRule, textStyle } from "../../theme/parts";
import type { Context } from "../Context";
import { controlHeight, ink, PADDING, padded, paintFeedback, paintFocusRing, paintLine, textWidth } from "../look";
import type { Node, WidgetOptions } from "../Node";

/** For `ui.button`. */
export interface ButtonOptions extends WidgetOptions {
  /** Shows it in the accent colour, as the main action. */
  primary?: boolean;
  /** Shows it as the one in use, as among tools. */
  selected?: boolean;
  /** Lines within a square of 20 pixels, drawn before the label in its colour. With `hideLabel` it stands alone. */
  icon?: Path;
}

const NARROWEST = 36;
const ICON_SIZE = 20;
const ICON_GAP = 6;

export function clickable(node: Node): boolean {
  node.focusable = true;
  node.activate = () => node.commit(true);
  return node.take(false);
}

export function button(context: Context, label: string, options: ButtonOptions = {}): boolean {
  const node = context.add("button", label, options);
  const { theme } = context;
  const { icon, selected } = options;
  if (icon !== undefined && !(icon instanceof Path)) throw new TypeError("icon must be a Path");
  if (selected !== undefined) node.state = { selected: Boolean(selected) };
  const accented = (options.primary || selected) && node.enabled;
  const text = icon && options.hideLabel ? "" : label;
  const iconRoom = icon ? ICON_SIZE + (text ? ICON_GAP : 0) : 0;
  node.measure = () => ({
    width: Math.max(NARROWEST, text ? iconRoom + textWidth(node, text) + 2 * (PADDING + 4) : 0),
    height: controlHeight(theme),
  });
  node.paint = (target) => {
    fillBox(target, node.bounds, accented ? theme.accent : theme.control, theme.radius);
    // Darkening keeps white text readable on the accent colour, in either theme.
    if (accented && node.hovered) fillBox(target, node.bounds, node.pressed ? "#00000040" : "#00000020", theme.radius);
    else paintFeedback(target, node, node.bounds);
    const color = ink(node, accented ? theme.onAccent : theme.text);
    if (icon) {
      const { x, y, width, height } = node.bounds;
      const left = Math.max(0, Math.round((width - iconRoom - textWidth(node, text)) / 2));
      target.translated(x + left, y + Math.round((height - ICON_SIZE) / 2), () =>
        target.strokePath(icon, color, { width: 1.5, cap: "round", join: "round" }),
      );
    }
    paintLine(target, text, padded(node.bounds, 4 + iconRoom, 4), textStyle(theme, color), "center");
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
