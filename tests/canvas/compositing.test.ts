// Every operator against the formulas of Compositing and Blending Level 1.
import { describe, expect, test } from "bun:test";
import { bytesOf, CLEAR, canvasOf, drawn, expectColors, play } from "./support";

/** The shares of the source and of the backdrop, from their alphas. */
const PORTER_DUFF = {
  "source-over": (source) => [1, 1 - source],
  "source-in": (_, backdrop) => [backdrop, 0],
  "source-out": (_, backdrop) => [1 - backdrop, 0],
  "source-atop": (source, backdrop) => [backdrop, 1 - source],
  "destination-over": (_, backdrop) => [1 - backdrop, 1],
  "destination-in": (source) => [0, source],
  "destination-out": (source) => [0, 1 - source],
  "destination-atop": (source, backdrop) => [1 - backdrop, source],
  lighter: () => [1, 1],
  copy: () => [1, 0],
  xor: (source, backdrop) => [1 - backdrop, 1 - source],
};

const separable = (blend) => (backdrop, source) => backdrop.map((value, at) => blend(value, source[at]));
const screen = (b, s) => b + s - b * s;
const hardLight = (b, s) => (s <= 0.5 ? b * 2 * s : screen(b, 2 * s - 1));
const lifted = (b) => (b <= 0.25 ? ((16 * b - 12) * b + 4) * b : Math.sqrt(b));
const luminosity = ([red, green, blue]) => 0.3 * red + 0.59 * green + 0.11 * blue;
const saturation = (color) => Math.max(...color) - Math.min(...color);
const withSaturation = (color, wanted) =>
  color.map((c) => ((c - Math.min(...color)) * wanted) / (saturation(color) || 1));

function withLuminosity(color, wanted) {
  const moved = color.map((c) => c + wanted - luminosity(color));
  const [least, most] = [Math.min(...moved), Math.max(...moved)];
  const scale = least < -1e-9 ? wanted / (wanted - least) : most > 1 + 1e-9 ? (1 - wanted) / (most - wanted) : 1;
  return moved.map((c) => wanted + (c - wanted) * scale);
}

const BLENDS = {
  multiply: separable((b, s) => b * s),
  screen: separable(screen),
  overlay: separable((b, s) => hardLight(s, b)),
  darken: separable(Math.min),
  lighten: separable(Math.max),
  "color-dodge": separable((b, s) => (b === 0 ? 0 : Math.min(1, b / (1 - s)))),
  "color-burn": separable((b, s) => (b === 1 ? 1 : 1 - Math.min(1, (1 - b) / s))),
  "hard-light": separable(hardLight),
  "soft-light": separable((b, s) => (s <= 0.5 ? b - (1 - 2 * s) * b * (1 - b) : b + (2 * s - 1) * (lifted(b) - b))),
  difference: separable((b, s) => Math.abs(b - s)),
  exclusion: separable((b, s) => b + s - 2 * b * s),
  hue: (b, s) => withLuminosity(withSaturation(s, saturation(b)), luminosity(b)),
  saturation: (b, s) => withLuminosity(withSaturation(b, saturation(s)), luminosity(b)),
  color: (b, s) => withLuminosity(s, luminosity(b)),
  luminosity: (b, s) => withLuminosity(b, luminosity(s)),
};

/** Takes and gives straight colours from 0 to 255. */
function composite(operator, sourceColor, backdropColor) {
  const [source, backdrop] = [sourceColor, backdropColor].map((color) => color.slice(0, 3).map((c) => c / 255));
  const [sourceAlpha, backdropAlpha] = [sourceColor[3] / 255, backdropColor[3] / 255];
  const blended = BLENDS[operator]?.(backdrop, source) ?? source;
  const shares = (PORTER_DUFF[operator] ?? PORTER_DUFF["source-over"])(sourceAlpha, backdropAlpha);
  const [above, below] = [shares[0] * sourceAlpha, shares[1] * backdropAlpha];
  const alpha = Math.min(1, above + below);
  const channel = (c, at) => above * (c + (blended[at] - c) * backdropAlpha) + below * backdrop[at];
  return [...source.map((c, at) => Math.min(1, channel(c, at)) / (alpha || 1)), alpha].map((c) => c * 255);
}

// Multiples of 5 with alphas in fifths, which premultiplying does not round.
const COLORS = [
  [230, 40, 120, 255],
  [20, 180, 250, 255],
  [0, 255, 130, 255],
  [125, 125, 125, 255],
  [255, 255, 255, 255],
  [0, 0, 0, 255],
  [200, 150, 30, 153],
  [60, 10, 220, 102],
  [255, 0, 100, 204],
  CLEAR,
];
/** Odd, and wider than any vector, so that both a kernel's body and its tail are met. */
const WIDTH = 21;
const backdropAt = (x) => COLORS[Math.floor(x) % COLORS.length];
const css = ([red, green, blue, alpha]) => `rgba(${red},${green},${blue},${alpha / 255})`;
const faded = (color, share) => color.with(3, color[3] * share);

function over(operator, steps, height = 4) {
  const row = Array.from({ length: WIDTH }, (_, x) => backdropAt(x));
  return play(canvasOf(Array(height).fill(row)).getContext("2d"), `globalCompositeOperation=${operator}; ${steps}`);
}

const withStyle = (context, fillStyle) => play(Object.assign(context, { fillStyle }), "fillRect 2 1 18 2");

/** Each covers the rectangle (2, 1, 18, 2) with a colour. */
const SOURCES = {
  fillRect: (context, color) => withStyle(context, css(color)),
  fill: (context, color) => play(context, `fillStyle=${css(color)}; beginPath; rect 2 1 9 2; rect 9 1 11 2; fill`),
  stroke: (context, color) =>
    play(context, `strokeStyle=${css(color)}; lineWidth=2; beginPath; moveTo 2 2; lineTo 20 2; stroke`),
  drawImage: (context, color) => context.drawImage(canvasOf([[color]]), 2, 1, 18, 2),
  pattern: (context, color) => withStyle(context, context.createPattern(canvasOf([[color]]), "repeat")),
  gradient: (context, color) => {
    const gradient = context.createLinearGradient(0, 0, 9, 0);
    for (const offset of [0, 1]) gradient.addColorStop(offset, css(color));
    withStyle(context, gradient);
  },
};
const sourceAt = (color, x, y) => (x > 2 && x < 20 && y > 1 && y < 3 ? color : CLEAR);

describe.each([...Object.keys(PORTER_DUFF), ...Object.keys(BLENDS)])("%s", (operator) => {
  test("for every pair of colours", () => {
    const image = canvasOf(COLORS.map((color) => Array(WIDTH).fill(color)));
    const context = over(operator, "", COLORS.length);
    context.drawImage(image, 0, 0);
    expectColors(context, (x, y) => composite(operator, COLORS[Math.floor(y)], backdropAt(x)), 3);
    for (const color of COLORS) {
      const flat = over(operator, `fillStyle=${css(color)}; fillRect 0 0 ${WIDTH} 1`, 1);
      expectColors(flat, (x) => composite(operator, color, backdropAt(x)), 3);
    }
  });

  test.each([
    ["counts what is not covered as transparent", "", 1, () => true],
    ["with globalAlpha", "globalAlpha=0.6", 0.6, () => true],
    ["with a globalAlpha of 0", "globalAlpha=0", 0, () => true],
    ["inside a rectangular clip", "rect 0 0 13 3; clip", 1, (x, y) => x < 13 && y < 3],
    [
      "inside a clip with a gap, with globalAlpha",
      "rect 0 0 6 4; rect 8 0 13 2; clip; globalAlpha=0.6",
      0.6,
      (x, y) => x < 6 || (x > 8 && y < 2),
    ],
  ])("%s", (_, steps, alpha, inClip) => {
    for (const draw of Object.values(SOURCES)) {
      for (const color of [COLORS[0], [100, 200, 25, 204]]) {
        const context = over(operator, steps);
        draw(context, color);
        const inside = (x, y) => composite(operator, faded(sourceAt(color, x, y), alpha), backdropAt(x));
        expectColors(context, (x, y) => (inClip(x, y) ? inside(x, y) : backdropAt(x)), 3);
      }
    }
  });

  test("takes a half-covered pixel as a source of half the alpha", () => {
    const context = over(operator, `fillStyle=${css(COLORS[1])}; fillRect 0 0 ${WIDTH} 0.5`, 1);
    expectColors(context, (x) => composite(operator, faded(COLORS[1], 0.5), backdropAt(x)), 3);
  });

  test("with a shape that is off the canvas", () => {
    expectColors(over(operator, "fillRect 50 50 5 5"), (x) => composite(operator, CLEAR, backdropAt(x)), 1);
  });
});

test.each(["fillText", "strokeText"])("%s is composited as a shape is", (method) => {
  const text = `font=bold 30px DejaVu Sans; lineWidth=3; ${method} H 5 30`;
  const mask = bytesOf(drawn(text));
  const context = drawn(`fillStyle=red; fillRect 0 0 40 40; globalCompositeOperation=destination-in; ${text}`);
  expect(mask).toContain(255);
  expectColors(context, (x, y) => [255, 0, 0, mask[(Math.floor(y) * 40 + Math.floor(x)) * 4 + 3]], 48);
});
