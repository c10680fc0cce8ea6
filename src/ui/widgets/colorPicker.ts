import { toPixel } from "../../graphics/color";
import type { Drawable } from "../../graphics/Drawable";
import { linearGradient } from "../../graphics/Gradient";
import { MouseButton, MouseEventType } from "../../input/Mouse";
import { checkRange } from "../../support/errors";
import { clamp, type Point } from "../../support/geometry";
import { fillBox, inset } from "../../theme/parts";
import type { Context } from "../Context";
import { asColumn } from "../layout";
import { controlHeight, paintFocusRing } from "../look";
import type { Node, WidgetOptions } from "../Node";
import { row } from "./containers";
import { type Hsv, toHsv, toRgb } from "./hsv";
import { textField } from "./textField";

type Change = (change: Partial<Hsv>) => true;

const WIDTH = 220;
const SQUARE_HEIGHT = 128;
const STRIP_HEIGHT = 16;
const KNOB = 7;
const pure = (hue: number): number => toRgb({ hue, saturation: 1, value: 1 });
const RAINBOW = Array.from({ length: 7 }, (_, index): [number, number] => [index / 6, pure(index * 60)]);

export function colorPicker(context: Context, label: string, value: number, options: WidgetOptions = {}): number {
  if (!Number.isInteger(checkRange("value", value, 0, 0xffffff))) throw new RangeError("value must be a whole number");
  const node = context.add("colorpicker", label, options);
  const current = node.take(value);
  const memory = node.remember(() => ({
    hsv: { hue: 0, saturation: 0, value: 0 },
    /** The hex field's text while it is being edited, and the colour that it goes with. */
    draft: undefined as { text: string; color: number } | undefined,
  }));
  if (toRgb(memory.hsv) !== current) memory.hsv = toHsv(current, memory.hsv);
  const change: Change = (part) => {
    memory.hsv = { ...memory.hsv, ...part };
    node.commit(toRgb(memory.hsv));
    return true;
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
    } else if (memory.draft && ![...node.walk()].some(({ focused, text: types }) => focused && types)) settle(text);
  };

  asColumn(node);
  Object.assign(node, { caption: "left", stretches: false, value: current });
  context.inside(node, () => {
    square(context.add("slider", `${label} saturation and value`, { id: "square", grow: true }), memory.hsv, change);
    strip(context.add("slider", `${label} hue`, { id: "hue" }), memory.hsv, change);
    row(context, () => {
      swatch(context.add("img", `${label} swatch`), current);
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

/** Has a press or drag report its place, from 0 to 1 on both axes. `margin` is left out at both ends. */
function draggable(node: Node, height: number, margin: number, moved: (share: Point) => true): void {
  Object.assign(node, { focusable: true, stretches: true });
  node.measure = () => ({ width: WIDTH, height });
  node.pointer = ({ eventType, button, x, y }) => {
    const { bounds } = node;
    const drags =
      eventType === MouseEventType.Press
        ? button === MouseButton.Left
        : eventType === MouseEventType.Move && node.pressed;
    const share = (offset: number, length: number): number => clamp(offset / Math.max(1, length - 1), 0, 1);
    return (
      drags &&
      moved({ x: share(x - bounds.x - margin, bounds.width - 2 * margin), y: share(y - bounds.y, bounds.height) })
    );
  };
}

function square(node: Node, { hue, saturation, value }: Hsv, change: Change): void {
  const { radius } = node.context.theme;
  draggable(node, SQUARE_HEIGHT, 0, ({ x, y }) => change({ saturation: x, value: 1 - y }));
  Object.assign(node, { cursor: "crosshair", value: { saturation, value } });
  node.key = ({ key, shift, ctrl, alt }) => {
    const step = shift ? 0.1 : 0.01;
    const moves: Record<string, Point> = {
      Left: { x: -step, y: 0 },
      Right: { x: step, y: 0 },
      Up: { x: 0, y: step },
      Down: { x: 0, y: -step },
      PageUp: { x: 0, y: 0.1 },
      PageDown: { x: 0, y: -0.1 },
      Home: { x: -1, y: 0 },
      End: { x: 1, y: 0 },
    };
    const move = ctrl || alt ? undefined : moves[key];
    return (
      move !== undefined && change({ saturation: clamp(saturation + move.x, 0, 1), value: clamp(value + move.y, 0, 1) })
    );
  };
  node.paint = (target) => {
    const { x, y, width, height } = node.bounds;
    target
      .fillRect(
        x,
        y,
        width,
        height,
        linearGradient(x, 0, x + width, 0, [
          [0, 0xffffff],
          [1, pure(hue)],
        ]),
        radius,
      )
      .fillRect(
        x,
        y,
        width,
        height,
        linearGradient(0, y, 0, y + height, [
          [0, "#00000000"],
          [1, 0x000000],
        ]),
        radius,
      );
    paintEdge(target, node, radius);
    paintKnob(
      target,
      node,
      { x: x + saturation * width, y: y + (1 - value) * height },
      toRgb({ hue, saturation, value }),
    );
  };
}

function strip(node: Node, { hue }: Hsv, change: Change): void {
  const radius = STRIP_HEIGHT / 2;
  draggable(node, STRIP_HEIGHT, radius, ({ x }) => change({ hue: x * 360 }));
  Object.assign(node, { value: hue, state: { min: 0, max: 360 } });
  node.key = ({ key, shift, ctrl, alt }) => {
    const step = shift ? 10 : 1;
    const move = { Left: -step, Down: -step, Right: step, Up: step, PageDown: -30, PageUp: 30, Home: -360, End: 360 }[
      key
    ];
    return move !== undefined && !ctrl && !alt && change({ hue: clamp(hue + move, 0, 360) });
  };
  node.paint = (target) => {
    const { x, y, width, height } = node.bounds;
    target.fillRect(x, y, width, height, linearGradient(x + radius, 0, x + width - radius, 0, RAINBOW), radius);
    paintEdge(target, node, radius);
    paintKnob(target, node, { x: x + radius + (hue / 360) * (width - 2 * radius), y: y + radius }, pure(hue));
  };
}

function swatch(node: Node, color: number): void {
  const { theme } = node.context;
  node.value = color;
  node.measure = () => ({ width: 44, height: controlHeight(theme) });
  node.paint = (target) => {
    fillBox(target, node.bounds, color, theme.radius);
    paintEdge(target, node, theme.radius);
  };
}

/** The outline that parts a colour from the background, the focus ring, and the veil over a disabled picker. */
function paintEdge(target: Drawable, node: Node, radius: number): void {
  const { theme } = node.context;
  const { x, y, width, height } = inset(node.bounds, 0.5);
  if (!node.enabled) {
    const veil = (toPixel(theme.background) & 0xffffff).toString(16).padStart(6, "0");
    fillBox(target, node.bounds, `#${veil}a0`, radius);
  }
  target.strokeRect(x, y, width, height, theme.pressed, { radius: Math.max(0, radius - 0.5) });
  paintFocusRing(target, node, node.bounds, radius);
}

function paintKnob(target: Drawable, node: Node, { x, y }: Point, color: number): void {
  if (!node.enabled) return;
  const radius = KNOB + (node.pressed ? 2 : node.hovered ? 1 : 0);
  target
    .fillCircle(x, y, radius + 1, "#00000060")
    .fillCircle(x, y, radius, 0xffffff)
    .fillCircle(x, y, radius - 2.5, color);
}
