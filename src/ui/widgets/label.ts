import { type Color, toPixel } from "../../graphics/color";
import type { TextStyle } from "../../graphics/text/draw";
import { checkObject } from "../../support/errors";
import type { Context } from "../Context";
import { ink } from "../look";
import type { WidgetOptions } from "../Node";

/** For `ui.label` and `ui.heading`. */
export interface LabelOptions
  extends WidgetOptions,
    Pick<TextStyle, "font" | "size" | "weight" | "italic" | "align" | "maxLines"> {
  color?: Color;
  /** Shows it as less important. */
  muted?: boolean;
}

function text(context: Context, role: string, content: string, options: LabelOptions): void {
  const node = context.add(role, typeof content === "number" ? `${content}` : content, options);
  const { theme } = context;
  const {
    font = theme.font,
    size = theme.fontSize,
    weight,
    italic,
    align,
    maxLines,
    color = options.muted ? theme.mutedText : theme.text,
  } = options;
  toPixel(color);
  const style: TextStyle = { font, size, weight, italic, maxLines, color: ink(node, color) };
  const whole = context.surface.measureText(node.label, style);
  const within = (width: number): TextStyle =>
    whole.width <= width && !align ? style : { ...style, align, maxWidth: Math.max(1, width) };
  node.stretches = true;
  node.measure = (width) => (whole.width <= width ? whole : context.surface.measureText(node.label, within(width)));
  node.paint = (target) => target.drawText(node.bounds.x, node.bounds.y, node.label, within(node.bounds.width));
}

export function label(context: Context, content: string, options: LabelOptions = {}): void {
  text(context, "text", content, options);
}

export function heading(context: Context, content: string, options: LabelOptions = {}): void {
  text(context, "heading", content, {
    size: Math.round(context.theme.fontSize * 1.35),
    weight: "bold",
    ...checkObject("options", options),
  });
}
