import type { Drawable } from "../../graphics/Drawable";
import { checkFunction, checkNumber, checkObject, checkRange } from "../../support/errors";
import { clamp, type Rect } from "../../support/geometry";
import { evenly, fillBox, fillInset, textStyle } from "../../theme/parts";
import type { Context } from "../Context";
import {
  CONTROL_WIDTH,
  controlHeight,
  GAP,
  ink,
  paintFeedback,
  paintFocusRing,
  paintLine,
  RING_REACH,
  textWidth,
} from "../look";
import type { WidgetOptions } from "../Node";
import type { Response } from "../widget/spec";
import { movedDrag, ownBox, requestedValue, takenKey, widget } from "../widget/Widget";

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
const KEYS = ["Left", "Down", "Right", "Up", "PageDown", "PageUp", "Home", "End"];

function decimalsOf(number: number): number {
  const text = `${Number(number.toFixed(15))}`;
  return text.includes("e") ? 15 : (text.split(".")[1]?.length ?? 0);
}

/** A slider's range. What takes time is worked out only for a slider that is painted or moved. */
export class Scale {
  readonly min: number;
  readonly max: number;
  readonly #step: number | undefined;
  readonly #format: SliderOptions["format"];

  constructor({ min = 0, max = 1, step, format }: SliderOptions) {
    this.min = checkRange("min", min, -1e15, 1e15);
    this.max = checkRange("max", max, min, 1e15);
    this.#step = step === undefined ? step : checkRange("step", step, Number.MIN_VALUE, 1e15);
    this.#format = format === undefined ? format : checkFunction("format", format);
  }

  /** The default, for a range so long. */
  static stepFor(length: number): number {
    return 10 ** Math.floor(Math.log10(length || 1) - 2);
  }

  get step(): number {
    return this.#step ?? Scale.stepFor(this.max - this.min);
  }

  get #decimals(): number {
    return Math.max(decimalsOf(this.step), decimalsOf(this.min));
  }

  format(value: number): string {
    return this.#format ? `${this.#format(value)}` : value.toFixed(this.#decimals);
  }

  snap(wanted: number): number {
    const { min, max, step } = this;
    if (wanted >= max) return max;
    return clamp(Number((min + Math.round((wanted - min) / step) * step).toFixed(this.#decimals)), min, max);
  }

  /** Where a key takes a value. */
  afterKey(value: number, key: string): number | undefined {
    const { min, max, step } = this;
    const page = Math.max(step, (max - min) / 10);
    const move = {
      Left: -step,
      Down: -step,
      Right: step,
      Up: step,
      PageDown: -page,
      PageUp: page,
      Home: -Infinity,
      End: Infinity,
    }[key];
    return move === undefined ? move : this.snap(Math.max(min, clamp(value || 0, min, max) + move));
  }
}

function readoutWidth(context: Context, scale: Scale): number {
  const widest = Math.max(...[scale.min, scale.max].map((end) => textWidth({ context }, scale.format(end))));
  return Math.max(Math.round(context.theme.fontSize * 3.6), widest + GAP);
}

/** Where the middle of the knob can go. */
function trackIn({ width, height }: Rect, readout: number): Rect {
  return { x: KNOB, y: (height >> 1) - 2, width: Math.max(1, width - readout - 2 * KNOB), height: 4 };
}

function paintSlider(target: Drawable, self: Response, track: Rect, share: number): void {
  const { theme } = self;
  const filled = Math.round(track.width * share);
  const knob = { x: filled, y: track.y + 2 - KNOB, width: 2 * KNOB, height: 2 * KNOB };
  fillBox(target, { ...track, x: 0, width: track.width + 2 * KNOB }, theme.border, 2);
  fillBox(target, { ...track, x: 0, width: filled + KNOB }, ink(self, theme.accent), 2);
  fillInset(target, knob, 0, ink(self, theme.accent), KNOB);
  const dot = (self.pressed ? 3.5 : self.hovered ? 5.5 : 4.5) / KNOB / 2;
  evenly(target, knob, ({ x, y, width }) =>
    target.fillCircle(x + width / 2, y + width / 2, width * dot, theme.onAccent),
  );
  paintFeedback(target, self, knob, KNOB);
  paintFocusRing(target, self, knob, KNOB);
}

export function slider(context: Context, label: string, value: number, options: SliderOptions = {}): number {
  const scale = new Scale(checkObject("options", options));
  const { min, max } = scale;
  const { theme } = context;
  checkNumber("value", value);
  const self = widget(
    context,
    label,
    {
      role: "slider",
      caption: "left",
      stretches: true,
      clickable: false,
      takesKeys: KEYS,
      value,
      state: { min, max },
      look: options.format
        ? [value, min, max, scale.format(value), scale.format(min), scale.format(max)]
        : [value, min, max, options.step],
      focusRing: false,
      overhang: RING_REACH,
      size: { width: CONTROL_WIDTH, height: controlHeight(theme) - 4 },
      paint(target, painted) {
        const box = ownBox(painted);
        const readout = readoutWidth(context, scale);
        paintSlider(target, painted, trackIn(box, readout), clamp((value - min) / (max - min), 0, 1) || 0);
        const style = textStyle(theme, ink(painted, theme.mutedText));
        paintLine(target, scale.format(value), { ...box, x: box.width - readout, width: readout }, style, "right");
      },
    },
    options,
  );
  const requested = requestedValue(self);
  if (requested !== undefined) return scale.snap(requested);
  const key = takenKey(self)?.key;
  if (key) return scale.afterKey(value, key) ?? value;
  const drag = movedDrag(self);
  if (!drag) return value;
  const track = trackIn(self.bounds, readoutWidth(context, scale));
  if (drag.startX >= track.x + track.width + KNOB) return value;
  return scale.snap(min + clamp((drag.x - track.x) / track.width, 0, 1) * (max - min));
}
