// Widgets that only show something.
import { Surface } from "../../graphics/Surface";
import { checkNumber, checkObject, wrongType } from "../../support/errors";
import { clamp } from "../../support/geometry";
import { fillBox, paintRule, textStyle } from "../../theme/parts";
import type { Context } from "../Context";
import { CONTROL_WIDTH, ink, paintLine } from "../look";
import type { WidgetOptions } from "../Node";

/** For `ui.image`. */
export interface ImageWidgetOptions extends WidgetOptions {
  /** What it shows, for tests and screen readers. */
  label?: string;
}

/** A line across a column, or an upright one in a row. */
export function separator(context: Context, options: WidgetOptions = {}): void {
  const node = context.add("separator", "", options);
  const { border } = context.theme;
  node.stretches = true;
  node.measure = () => ({ width: 9, height: 9 });
  node.paint = (target) => {
    const { x, y, width, height } = node.bounds;
    if (width > 9) paintRule(target, x, y + (height >> 1), width, border);
    else target.fillRect(x + 4, y + (height >> 1) - 10, 1, 20, border);
  };
}

/** It keeps its proportions, and shrinks to fit. */
export function image(context: Context, picture: Surface, options: ImageWidgetOptions = {}): void {
  if (!(picture instanceof Surface)) throw wrongType("image", "a Surface", picture);
  const node = context.add("img", checkObject("options", options).label ?? "", options);
  const ratio = picture.width / Math.max(1, picture.height);
  node.measure = (available) => {
    const width =
      options.width ?? Math.min(available, options.height === undefined ? picture.width : options.height * ratio);
    return { width, height: width / ratio || 0 };
  };
  node.paint = (target) => {
    const { x, y, ...room } = node.bounds;
    const width = Math.round(Math.min(room.width, room.height * ratio));
    const height = Math.round(width / ratio);
    target.drawImage(x + ((room.width - width) >> 1), y + ((room.height - height) >> 1), picture, {
      width,
      height,
      opacity: node.enabled ? 1 : 0.4,
    });
  };
}

export function progress(context: Context, label: string, value: number, options: WidgetOptions = {}): void {
  const share = clamp(checkNumber("value", value) || 0, 0, 1);
  const node = context.add("progressbar", label, options);
  const { theme } = context;
  const readout = Math.round(theme.fontSize * 3.6);
  Object.assign(node, { caption: "left", stretches: true, value: share, state: { min: 0, max: 1 } });
  node.measure = () => ({ width: CONTROL_WIDTH, height: 2 * Math.round(theme.fontSize * 0.9) });
  node.paint = (target) => {
    const { x, y, width, height } = node.bounds;
    const track = { x, y: y + (height >> 1) - 3, width: width - readout, height: 6 };
    fillBox(target, track, theme.border, 3);
    fillBox(target, { ...track, width: track.width * share }, ink(node, theme.accent), 3);
    paintLine(
      target,
      `${Math.round(share * 100)}%`,
      { x: x + track.width, y, width: readout, height },
      textStyle(theme, ink(node, theme.mutedText)),
      "right",
    );
  };
}
