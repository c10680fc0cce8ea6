import type { Color } from "../../graphics/color";
import type { Drawable } from "../../graphics/Drawable";
import { Path } from "../../graphics/Path";
import { checkObject, wrongType } from "../../support/errors";
import { fillInset, paintRule, strokeInset, textStyle } from "../../theme/parts";
import { lightTheme } from "../../theme/themes";
import type { Context } from "../Context";
import {
  controlHeight,
  ink,
  PADDING,
  padded,
  paintFeedback,
  paintFocusRing,
  paintLine,
  RING_REACH,
  textWidth,
} from "../look";
import { NO_OPTIONS, type WidgetOptions } from "../Node";
import type { Response } from "../widget/spec";
import { ownBox, widget } from "../widget/Widget";

/** For `ui.button`. */
export interface ButtonOptions extends WidgetOptions {
  /** Shows it in the accent colour, as the main action. */
  primary?: boolean;
  /** Shows it in red, as an action that destroys something. */
  danger?: boolean;
  /** Leaves out its ground until the pointer is over it, as in a toolbar. */
  flat?: boolean;
  /** Shows it as the one in use, as among tools. */
  selected?: boolean;
  /** Lines within a square of 20 pixels, drawn before the label in its colour. With `hideLabel` it stands alone. */
  icon?: Path;
}

const NARROWEST = 36;
const ICON_SIZE = 20;
const ICON_GAP = 6;

/** Paints the ground, and gives the colour for what goes on it. */
function paintGround(
  target: Drawable,
  self: Response<unknown>,
  { primary, danger, flat, selected }: ButtonOptions,
): Color {
  const { theme, enabled } = self;
  const box = ownBox(self);
  const red = theme.danger ?? lightTheme.danger ?? 0;
  const isStrong = (primary || danger) && !flat && !selected && enabled;
  const plain = selected && enabled ? theme.selection : theme.control;
  if (!flat || selected) fillInset(target, box, 0, isStrong ? (danger ? red : theme.accent) : plain, theme.radius);
  if (selected) strokeInset(target, box, 0, ink(self, theme.link), 1, theme.radius);
  // Darkening keeps white text readable on the accent colour, in either theme.
  if (isStrong && self.hovered) fillInset(target, box, 0, self.pressed ? "#00000040" : "#00000020", theme.radius);
  else paintFeedback(target, self, box);
  // A dark theme's red is light, so that it can be read as text.
  if (isStrong) return danger ? theme.field : theme.onAccent;
  return ink(self, danger ? red : primary ? theme.link : theme.text);
}

export function addButton<Memory>(
  context: Context,
  label: string,
  options: ButtonOptions,
  memory?: () => Memory,
): Response<Memory> {
  const { icon, primary, danger, flat, selected, hideLabel } = checkObject("options", options);
  if (icon !== undefined && !(icon instanceof Path)) throw wrongType("icon", "a Path", icon);
  const text = icon && hideLabel ? "" : label;
  const iconRoom = icon ? ICON_SIZE + (text ? ICON_GAP : 0) : 0;
  return widget(
    context,
    label,
    {
      state: selected === undefined ? undefined : { selected: Boolean(selected) },
      memory,
      // A path can change in place.
      look: icon ? undefined : [primary, danger, flat, selected],
      size: () => ({
        width: Math.max(NARROWEST, text ? iconRoom + textWidth({ context }, text) + 2 * (PADDING + 4) : 0),
        height: controlHeight(context.theme),
      }),
      paint(target, self) {
        const color = paintGround(target, self, options);
        const box = ownBox(self);
        if (icon) {
          const left = Math.max(0, Math.round((box.width - iconRoom - textWidth({ context }, text)) / 2));
          target.translated(left, Math.round((box.height - ICON_SIZE) / 2), () =>
            target.strokePath(icon, color, { width: 1.5, cap: "round", join: "round" }),
          );
        }
        paintLine(target, text, padded(box, 4 + iconRoom, 4), textStyle(self.theme, color), "center");
      },
    },
    options,
  );
}

export function button(context: Context, label: string, options: ButtonOptions = NO_OPTIONS): boolean {
  return addButton(context, label, options).clicked;
}

export function link(context: Context, label: string, options?: WidgetOptions): boolean {
  const { theme } = context;
  return widget(
    context,
    label,
    {
      role: "link",
      cursor: "pointer",
      look: [],
      focusRing: false,
      overhang: RING_REACH,
      size: () => ({ width: textWidth({ context }, label), height: Math.round(theme.fontSize * 1.5) }),
      paint(target, self) {
        const box = ownBox(self);
        const color = ink(self, self.pressed ? theme.text : theme.link);
        paintLine(target, label, box, textStyle(theme, color));
        paintRule(target, 0, box.height - 3, box.width, color);
        if (self.hovered) paintRule(target, 0, box.height - 2, box.width, color);
        paintFocusRing(target, self, box, 2);
      },
    },
    options,
  ).clicked;
}
