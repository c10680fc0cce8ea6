import { describe, expect, test } from "bun:test";
import { box, drawn, errorOf, everything, expectExactly, NOT_FINITE, nothing, play } from "./support";

const OPERATORS = `source-in source-out source-atop destination-over destination-in destination-out destination-atop lighter
  copy xor multiply screen overlay darken lighten color-dodge color-burn hard-light soft-light difference exclusion hue
  saturation color luminosity`;

const keywords = (initial, others) => {
  const valid = others.split(/\s+/);
  return { initial, valid, ignored: ["", "other", initial.toUpperCase(), `${initial} `, `${initial}\0`, null, 1] };
};
const numbers = (initial, valid, ignored = []) => ({
  initial,
  valid,
  ignored: [...NOT_FINITE, undefined, "wide", ...ignored],
  converted: [
    ["0.25", 0.25],
    [true, 1],
    [{ valueOf: () => 0.5 }, 0.5],
  ],
});
const colors = (initial) => ({
  initial,
  valid: ["#12ab9f", "rgba(1, 2, 3, 0.5)"],
  ignored: ["", "reddish", "red blue", "#12345", "rgb(1, 2)", null, undefined, 0xff0000, {}],
  converted: [
    ["TEAL", "#008080"],
    ["#F808", "rgba(255, 136, 0, 0.533)"],
    ["currentColor", "#000000"],
    [["red"], "#ff0000"],
  ],
});
const spacing = {
  initial: "0px",
  valid: ["3px", "-1.5px", "0.5em", "2pt"],
  ignored: ["", "normal", "5", "2deg", "px", NaN, null],
  converted: [["4PX", "4px"]],
};

const ATTRIBUTES = {
  fillStyle: colors("#000000"),
  strokeStyle: colors("#000000"),
  shadowColor: colors("rgba(0, 0, 0, 0)"),
  globalAlpha: numbers(1, [0, 0.3], [-0.01, 1.01]),
  lineWidth: numbers(1, [0.1, 1e6], [0, -2, null]),
  miterLimit: numbers(10, [0.1, 300], [0, -2]),
  lineDashOffset: numbers(0, [-7.1, 3]),
  shadowBlur: numbers(0, [0.1, 2000], [-1]),
  shadowOffsetX: numbers(0, [-0.1, 9]),
  shadowOffsetY: numbers(0, [-0.1, 9]),
  globalCompositeOperation: keywords("source-over", OPERATORS),
  lineCap: keywords("butt", "round square"),
  lineJoin: keywords("miter", "round bevel"),
  imageSmoothingQuality: keywords("low", "medium high"),
  imageSmoothingEnabled: {
    initial: true,
    valid: [false],
    converted: [
      ["no", true],
      [0, false],
    ],
  },
  textAlign: keywords("start", "end left right center"),
  textBaseline: keywords("alphabetic", "top hanging middle ideographic bottom"),
  direction: keywords("inherit", "ltr rtl"),
  fontKerning: keywords("auto", "normal none"),
  fontStretch: keywords(
    "normal",
    "ultra-condensed extra-condensed condensed semi-condensed semi-expanded expanded extra-expanded ultra-expanded",
  ),
  fontVariantCaps: keywords("normal", "small-caps all-small-caps petite-caps all-petite-caps unicase titling-caps"),
  textRendering: keywords("auto", "optimizeSpeed optimizeLegibility geometricPrecision"),
  letterSpacing: spacing,
  wordSpacing: spacing,
  lang: { initial: "inherit", valid: ["", "tr"], converted: [[5, "5"]] },
  font: {
    initial: "10px sans-serif",
    valid: ["italic bold 12.5px serif", "300 9px Some, monospace", 'small-caps 20px "No. 5", serif'],
    ignored: [
      "",
      "serif",
      "12px",
      "12 serif",
      "-3px serif",
      "bold bold 9px serif",
      "9px serif,",
      "9px inherit",
      "unset",
      "9px a; b: c",
      null,
    ],
    converted: [
      ["  14PX   Serif ", "14px serif"],
      ["bold normal italic 9px/3 serif,monospace", "italic bold 9px serif, monospace"],
      ["400 12pt serif", "16px serif"],
      ["0.5in serif", "48px serif"],
      ["3em serif", "30px serif"],
      ["150% serif", "15px serif"],
    ],
  },
};

const RESETS = {
  "reset()": (context) => context.reset(),
  "setting the width": (context) => Object.assign(context.canvas, { width: 40 }),
  "setting the height": (context) => Object.assign(context.canvas, { height: 30 }),
};

describe.each(Object.entries(ATTRIBUTES))("%s", (name, { initial, valid, ignored = [], converted = [] }) => {
  const last = valid.at(-1);
  const changed = (value = last) => Object.assign(drawn("", 1), { [name]: value });
  const after = (value) => Object.assign(changed(), { [name]: value })[name];

  test("has its default, and keeps what is valid", () => {
    expect([drawn()[name], after(initial), ...valid.map(after)]).toEqual([initial, initial, ...valid]);
  });

  test("converts other values, or ignores them", () => {
    const cases = [...converted, ...ignored.map((value) => [value, last])];
    expect(cases.map(([value]) => [value, after(value)])).toEqual(cases);
    if (typeof initial !== "boolean") expect(errorOf(() => after(Symbol()))).toBe("TypeError");
  });

  test("is saved, restored and reset", () => {
    const context = play(changed(), "save");
    expect(context[name]).toBe(last);
    context[name] = initial;
    expect(play(context, "restore")[name]).toBe(last);
    for (const reset of Object.values(RESETS)) {
      context[name] = last;
      reset(context);
      expect(context[name]).toBe(initial);
    }
  });
});

test("states come back in the opposite order, and a restore too many does nothing", () => {
  const context = drawn("restore");
  for (let width = 1; width <= 600; width++) play(context, `lineWidth=${width}; save`);
  const widths = Array.from({ length: 602 }, () => play(context, "restore").lineWidth);
  expect(widths).toEqual(widths.map((_, index) => Math.max(1, 600 - index)));
});

test.each([
  ["the transform", "translate 5 0; save; scale 3 3; restore; fillRect 0 0 9 9", box(5, 0, 9, 9)],
  ["the clip", "save; rect 0 0 5 5; clip; restore; fillRect 0 0 40 40", everything],
  ["the dashes", "save; setLineDash [2]; restore; lineWidth=2; moveTo 0 5; lineTo 40 5; stroke", box(0, 4, 40, 2)],
  ["the paint", "save; fillStyle=red; globalAlpha=0.5; fillRect 0 0 9 9; restore; fillRect 0 0 9 9", box(0, 0, 9, 9)],
  ["neither the path", "save; rect 1 2 3 4; restore; fill", box(1, 2, 3, 4)],
  ["nor the pixels", "save; fillRect 1 2 3 4; restore", box(1, 2, 3, 4)],
])("restore brings back %s", (_, steps, shape) => expectExactly(drawn(steps), shape));

test.each(Object.entries(RESETS))(
  "%s clears the pixels, path, clip, transform, dashes and saved states",
  (_, reset) => {
    const context = drawn("fillRect 0 0 40 40; translate 3 3; rect 0 0 9 9; clip; setLineDash [1]; lineWidth=5; save");
    reset(context);
    expectExactly(play(context, "restore; fill"), nothing);
    expect([context.lineWidth, context.getLineDash()]).toEqual([1, []]);
    expectExactly(play(context, "fillRect 0 0 40 40"), everything);
  },
);
