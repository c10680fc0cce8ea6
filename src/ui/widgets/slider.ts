import { MouseButton, MouseEventType } from "../../input/Mouse";
import { checkFunction, checkNumber, checkObject, checkRange } from "../../support/errors";
import { clamp, type Rect } from "../../support/geometry";
import { fillBox, textStyle } from "../../theme/parts";
import type { Context } from "../Context";
import { CONTROL_WIDTH, controlHeight, GAP, ink, paintFeedback, paintFocusRing, paintLine, textWidth } from "../look";
import type { WidgetOptions } from "../Node";

/** For `ui.slider`. */
export interface SliderOptions extends WidgetOptions {
  /** Default 0. */
  min?: number;
  /** Default 1. */
  max?: number;
  /** Values lie this far apart, from `min` on. Default: the power of ten that gives a hundred to a thousand of them. */
  step?: number;
  /** Makes the read-out. */
  format?: (value: number) => string;
}

const KNOB = 9;

export function slider(context: Context, label: string, value: number, options: SliderOptions = {}): number {
  const { min = 0, max = 1 } = checkObject("options", options);
  checkRange("max", max, checkRange("min", min, -1e15, 1e15), 1e15);
  const step = checkRange(
    "step",
    options.step ?? 10 ** Math.floor(Math.log10(max - min || 1) - 2),
    Number.MIN_VALUE,
    1e15,
  );
  const decimals = Math.min(
    15,
    Math.max(
      ...[step, min].map((number) =>
        `${Number(number.toFixed(15))}`.includes("e")
          ? 15
          : (`${Number(number.toFixed(15))}`.split(".")[1]?.length ?? 0),
      ),
    ),
  );
  const format = checkFunction("format", options.format ?? ((shown: number) => shown.toFixed(decimals)));
  const node = context.add("slider", label, options);
  const current = node.take(checkNumber("value", value));
  const { theme } = context;
  const [text, ...ends] = [current, min, max].map((number) => `${format(number)}`);
  const readout = Math.max(Math.round(theme.fontSize * 3.6), ...ends.map((end) => textWidth(node, end) + GAP));
  const track = (): Rect => ({
    x: node.bounds.x + KNOB,
    y: node.bounds.y + (node.bounds.height >> 1) - 2,
    width: Math.max(1, node.bounds.width - readout - 2 * KNOB),
    height: 4,
  });
  const set = (wanted: number): true => {
    node.commit(
      wanted >= max ? max : clamp(Number((min + Math.round((wanted - min) / step) * step).toFixed(decimals)), min, max),
    );
    return true;
  };

  Object.assign(node, { caption: "left", stretches: true, focusable: true, value: current, state: { min, max } });
  node.measure = () => ({ width: CONTROL_WIDTH, height: controlHeight(theme) - 4 });
  node.pointer = ({ eventType, button, x }) => {
    const drags =
      eventType === MouseEventType.Press
        ? button === MouseButton.Left && x < node.bounds.x + node.bounds.width - readout
        : eventType === MouseEventType.Move && node.pressed;
    return drags && set(min + clamp((x - track().x) / track().width, 0, 1) * (max - min));
  };
  node.key = ({ key, ctrl, alt }) => {
    const page = Math.max(step, (max - min) / 10);
    const from = clamp(current || 0, min, max);
    const wanted = {
      Left: from - step,
      Down: from - step,
      Right: from + step,
      Up: from + step,
      PageDown: from - page,
      PageUp: from + page,
      Home: min,
      End: max,
    }[key];
    return wanted !== undefined && !ctrl && !alt && set(wanted);
  };
  node.paint = (target) => {
    const line = track();
    const filled = Math.round(line.width * (clamp((current - min) / (max - min), 0, 1) || 0));
    const knob = { x: line.x + filled - KNOB, y: line.y + 2 - KNOB, width: 2 * KNOB, height: 2 * KNOB };
    fillBox(target, { ...line, x: line.x - KNOB, width: line.width + 2 * KNOB }, theme.border, 2);
    fillBox(target, { ...line, x: line.x - KNOB, width: filled + KNOB }, ink(node, theme.accent), 2);
    target
      .fillCircle(knob.x + KNOB, knob.y + KNOB, KNOB, ink(node, theme.accent))
      .fillCircle(knob.x + KNOB, knob.y + KNOB, node.pressed ? 3.5 : node.hovered ? 5.5 : 4.5, theme.onAccent);
    paintFeedback(target, node, knob, KNOB);
    paintFocusRing(target, node, knob, KNOB);
    paintLine(
      target,
      text ?? "",
      { ...node.bounds, x: node.bounds.x + node.bounds.width - readout, width: readout },
      textStyle(theme, ink(node, theme.mutedText)),
      "right",
    );
  };
  return current;
}
