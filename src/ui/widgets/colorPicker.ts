import { type Color, toPixel } from "../../graphics/color";
import type { Drawable } from "../../graphics/Drawable";
import { linearGradient } from "../../graphics/Gradient";
import { checkRange } from "../../support/errors";
import { clamp, type Point } from "../../support/geometry";
import { fillBox, strokeInset } from "../../theme/parts";
import type { Context } from "../Context";
import { asColumn } from "../layout";
import { controlHeight, paintFocusRing } from "../look";
import type { WidgetOptions } from "../Node";
import type { Response, WidgetSpec } from "../widget/spec";
import { movedDrag, ownBox, requestedValue, takenKey, widget } from "../widget/Widget";
import { row } from "./containers";
import { type Hsv, toHsv, toRgb } from "./hsv";
import { textField } from "./textField";

const WIDTH = 220;
const SQUARE_HEIGHT = 128;
const STRIP_HEIGHT = 16;
const KNOB = 7;
const pure = (hue: number): number => toRgb({ hue, saturation: 1, value: 1 });
const RAINBOW = Array.from({ length: 7 }, (_, index): [number, number] => [index / 6, pure(index * 60)]);

export function colorPicker(context: Context, label: string, value: number, options: WidgetOptions = {}): number {
  if (!Number.isInteger(checkRange("value", value, 0, 0xffffff))) throw new RangeError("value must be a whole number");
  const node = context.add("colorpicker", label, options);
  let current = node.take(value);
  const memory = node.remember(() => ({
    hsv: { hue: 0, saturation: 0, value: 0 },
    /** The hex field's text while it is being edited, and the colour that it goes with. */
    draft: undefined as { text: string; color: number } | undefined,
  }));
  if (toRgb(memory.hsv) !== current) memory.hsv = toHsv(current, memory.hsv);
  const change = (part: Partial<Hsv> | undefined): void => {
    if (!part) return;
    memory.hsv = { ...memory.hsv, ...part };
    current = toRgb(memory.hsv);
  };

  const hexField = (): void => {
    if (memory.draft?.color !== current) memory.draft = undefined;
    const shown = memory.draft?.text ?? `#${current.toString(16).padStart(6, "0").toUpperCase()}`;
    const settle = (text: string): void => {
      memory.draft = undefined;
      node.commit(parseHex(text.replace(/^\s*#?(\w)(\w)(\w)\s*$/, "$1$1$2$2$3$3")) ?? current);
    };
    const text = textField(context, `${label} hex`, shown, {
      id: "hex",
      hideLabel: true,
      grow: true,
      onSubmit: settle,
    });
    if (text !== shown) {
      memory.draft = { text, color: parseHex(text) ?? current };
      node.commit(memory.draft.color);
    } else if (memory.draft && !node.walk().some(({ focused, text: types }) => focused && types)) settle(text);
  };

  asColumn(node);
  Object.assign(node, { caption: "left", stretches: false, value: current });
  context.inside(node, () => {
    change(square(context, `${label} saturation and value`, memory.hsv));
    change(strip(context, `${label} hue`, memory.hsv));
    row(context, () => {
      swatch(context, `${label} swatch`, current);
      hexField();
    });
  });
  const { measure } = node;
  node.measure = (width) => ({ width: Math.min(width, WIDTH), height: measure?.(Math.min(width, WIDTH)).height ?? 0 });
  return current;
}

function parseHex(text: string): number | undefined {
  const digits = /^\s*(?:#|0x)?([\da-f]{6})\s*$/i.exec(text)?.[1];
  return digits === undefined ? undefined : Number.parseInt(digits, 16);
}

const SQUARE_MOVES: Readonly<Record<string, Point>> = {
  Left: { x: -1, y: 0 },
  Right: { x: 1, y: 0 },
  Up: { x: 0, y: 1 },
  Down: { x: 0, y: -1 },
  PageUp: { x: 0, y: 10 },
  PageDown: { x: 0, y: -10 },
  Home: { x: -100, y: 0 },
  End: { x: 100, y: 0 },
};
const HUE_MOVES: Readonly<Record<string, number>> = {
  Left: -1,
  Down: -1,
  Right: 1,
  Up: 1,
  PageDown: -30,
  PageUp: 30,
  Home: -360,
  End: 360,
};

const SLIDER = {
  role: "slider",
  stretches: true,
  clickable: false,
  takesKeys: Object.keys(HUE_MOVES),
  focusRing: false,
  overhang: KNOB + 4,
} satisfies Partial<WidgetSpec>;

/** Where a drag is, from 0 to 1 on both axes. `margin` is left out at both ends. */
function draggedShare(self: Response, margin: number): Point | undefined {
  const drag = movedDrag(self);
  const share = (offset: number, length: number): number => clamp(offset / Math.max(1, length - 1), 0, 1);
  return drag && { x: share(drag.x - margin, self.bounds.width - 2 * margin), y: share(drag.y, self.bounds.height) };
}

/** The last key, and how many of its steps it takes: Shift makes an arrow take ten. */
function keyStep(self: Response): [string, number] {
  const { key = "", shift = false } = takenKey(self) ?? {};
  return [key, shift && !key.startsWith("Page") ? 10 : 1];
}

function square(context: Context, label: string, hsv: Hsv): Partial<Hsv> | undefined {
  const { hue, saturation, value } = hsv;
  const { radius } = context.theme;
  const spec: WidgetSpec = {
    ...SLIDER,
    cursor: "crosshair",
    value: { saturation, value },
    look: [hue, saturation, value],
    size: { width: WIDTH, height: SQUARE_HEIGHT },
    paint(target, painted) {
      const { width, height } = painted.bounds;
      const fade = (x: number, y: number, from: Color, to: Color): void =>
        void target.fillRect(
          0,
          0,
          width,
          height,
          linearGradient(0, 0, x, y, [
            [0, from],
            [1, to],
          ]),
          radius,
        );
      fade(width, 0, 0xffffff, pure(hue));
      fade(0, height, "#00000000", 0x000000);
      paintEdge(target, painted, radius);
      paintKnob(target, painted, { x: saturation * width, y: (1 - value) * height }, toRgb(hsv));
    },
  };
  const self = widget(context, label, spec, { id: "square", grow: true });
  const share = draggedShare(self, 0);
  if (share) return { saturation: share.x, value: 1 - share.y };
  const [key, steps] = keyStep(self);
  const move = SQUARE_MOVES[key];
  const moved = (from: number, by: number): number => clamp(from + (by * steps) / 100, 0, 1);
  return move && { saturation: moved(saturation, move.x), value: moved(value, move.y) };
}

function strip(context: Context, label: string, { hue }: Hsv): Partial<Hsv> | undefined {
  const radius = STRIP_HEIGHT / 2;
  const spec: WidgetSpec = {
    ...SLIDER,
    value: hue,
    state: { min: 0, max: 360 },
    look: [hue],
    size: { width: WIDTH, height: STRIP_HEIGHT },
    paint(target, painted) {
      const { width, height } = painted.bounds;
      target.fillRect(0, 0, width, height, linearGradient(radius, 0, width - radius, 0, RAINBOW), radius);
      paintEdge(target, painted, radius);
      paintKnob(target, painted, { x: radius + (hue / 360) * (width - 2 * radius), y: radius }, pure(hue));
    },
  };
  const self = widget(context, label, spec, { id: "hue" });
  const requested = requestedValue(self);
  if (requested !== undefined) return { hue: requested };
  const share = draggedShare(self, radius);
  if (share) return { hue: share.x * 360 };
  const [key, steps] = keyStep(self);
  const move = HUE_MOVES[key];
  return move === undefined ? move : { hue: clamp(hue + move * steps, 0, 360) };
}

function swatch(context: Context, label: string, color: number): void {
  const { theme } = context;
  widget(context, label, {
    role: "img",
    focusable: false,
    clickable: false,
    value: color,
    look: [color],
    size: { width: 44, height: controlHeight(theme) },
    paint(target, self) {
      fillBox(target, ownBox(self), color, theme.radius);
      paintEdge(target, self, theme.radius);
    },
  });
}

/** The outline that parts a colour from the background, the focus ring, and the veil over a disabled picker. */
function paintEdge(target: Drawable, self: Response, radius: number): void {
  const { theme } = self;
  const box = ownBox(self);
  if (!self.enabled) {
    const veil = (toPixel(theme.background) & 0xffffff).toString(16).padStart(6, "0");
    fillBox(target, box, `#${veil}a0`, radius);
  }
  strokeInset(target, box, 0, theme.pressed, 1, radius);
  paintFocusRing(target, self, box, radius);
}

function paintKnob(target: Drawable, self: Response, { x, y }: Point, color: number): void {
  if (!self.enabled) return;
  const radius = KNOB + (self.pressed ? 2 : self.hovered ? 1 : 0);
  target
    .fillCircle(x, y, radius + 1, "#00000060")
    .fillCircle(x, y, radius, 0xffffff)
    .fillCircle(x, y, radius - 2.5, color);
}
