// Paints as tables, and a glyph for each format and each odd case.
import {
  BLUE,
  CORNER,
  FAINT,
  FIRST_PAINTED,
  f2dot14,
  GREEN,
  link,
  RED,
  SQUARE,
  TRIANGLE,
  u16,
  u32,
  YELLOW,
} from "./fonts";

const NO_VARIATION = u32(-1);
const [PAD, REPEAT, REFLECT] = [0, 1, 2];
export const layers = (first, count) => [1, count, ...u32(first)];
export const solid = (color, alpha = 1) => [2, ...u16(color), ...f2dot14(alpha)];
export const within = (glyph, paint) => [10, link(paint), ...u16(glyph)];
export const colorGlyph = (glyph) => [11, ...u16(glyph)];
export const composite = (source, mode, backdrop) => [32, link(source), mode, link(backdrop)];
export const transform = (format, paint, fields) => [format, link(paint), ...fields, ...NO_VARIATION];
export const affine = (paint, numbers, format = 12) =>
  transform(format, paint, [link([...u32(...numbers.map((number) => number * 0x10000)), ...NO_VARIATION])]);

/** A stop is an offset, a colour and perhaps an alpha. */
export function gradient(format, fields, stops, extend = PAD) {
  const rest = format % 2 ? NO_VARIATION : [];
  const line = stops.flatMap(([offset, color, alpha = 1]) => [
    ...f2dot14(offset),
    ...u16(color),
    ...f2dot14(alpha),
    ...rest,
  ]);
  return within(SQUARE, [format, link([extend, ...u16(stops.length), ...line]), ...fields, ...rest]);
}

const stops = (...offsets) => offsets.map((offset, index) => [offset, [RED, YELLOW, BLUE, GREEN][index]]);
const sweep = (from, to) => [...u16(500, 400), ...f2dot14(from / 180 - 1, to / 180 - 1)];
export const ACROSS = u16(300, 0, 700, 0, 300, 500);
const SHAPES = {
  linear: [4, ACROSS],
  "rotated linear": [4, u16(300, 300, 600, 400, 100, 700)],
  radial: [6, u16(500, 400, 100, 500, 400, 300)],
  "shrinking radial": [6, u16(450, 400, 300, 500, 450, 100)],
  cone: [6, u16(350, 300, 80, 650, 500, 160)],
  strip: [6, u16(350, 300, 150, 650, 500, 150)],
  // At 45° the seam would pass through pixels' centres, where either side is right.
  sweep: [8, sweep(40, 200)],
  "backward sweep": [8, sweep(300, 100)],
};
export const LINES = { plain: stops(0, 0.5, 1), wide: stops(-0.25, 0.5, 1.5), shuffled: stops(0.8, 0.2, 0.5, 0.5) };
const TRANSFORMS = {
  14: u16(120, -80),
  16: f2dot14(0.7, 1.1),
  18: [...f2dot14(-0.7, 1.1), ...u16(500, 400)],
  20: f2dot14(0.6),
  22: [...f2dot14(0.6), ...u16(500, 400)],
  24: f2dot14(0.08),
  26: [...f2dot14(0.3), ...u16(500, 400)],
  28: f2dot14(0.08, 0.04),
  30: [...f2dot14(-0.1, 0.06), ...u16(500, 400)],
};
const figure = within(TRIANGLE, gradient(4, ACROSS, LINES.plain));
const cornered = within(CORNER, solid(BLUE, 0.8));

export const LAYERS = [within(SQUARE, solid(YELLOW)), within(TRIANGLE, solid(FAINT)), cornered, layers(0, 2)];

export const SAMPLES = [
  { name: "clip box", paint: layers(0, 3), clip: [200, 100, 800, 600] },
  { name: "clip box around an endless fill", paint: solid(GREEN), clip: [200, 100, 800, 600] },
  { name: "another glyph, turned with its clip box", paint: transform(26, colorGlyph(FIRST_PAINTED), TRANSFORMS[26]) },
  { name: "nested layers", paint: layers(2, 2) },
  { name: "nested outlines", paint: within(TRIANGLE, within(CORNER, layers(0, 3))) },
  { name: "composite in an outline", paint: within(TRIANGLE, composite(cornered, 11, LAYERS[0])) },
  { name: "endless source", paint: composite(solid(RED, 0.5), 5, figure) },
  { name: "foreground", paint: within(TRIANGLE, solid(0xffff, 0.5)) },
  { name: "variable solid", paint: within(TRIANGLE, [3, ...solid(GREEN).slice(1), ...NO_VARIATION]) },
  { name: "one stop", paint: gradient(4, ACROSS, stops(0.3), REPEAT) },
  { name: "stops in one place", paint: gradient(4, ACROSS, stops(0.5, 0.5, 0.5)) },
  {
    name: "fading stops",
    paint: gradient(4, ACROSS, [
      [0, RED],
      [1, BLUE, 0],
    ]),
  },
  { name: "full sweep", paint: gradient(8, sweep(0, 360), LINES.plain) },
  { name: "sweep of no width", paint: gradient(8, sweep(90, 90), LINES.plain) },
  ...Object.entries(SHAPES).flatMap(([shape, [format, fields]]) => [
    { name: `variable ${shape}`, paint: gradient(format + 1, fields, LINES.plain) },
    ...Object.entries(LINES).flatMap(([line, given]) =>
      [PAD, REPEAT, REFLECT].map((extend) => ({
        name: `${shape}, ${line}, extend ${extend}`,
        paint: gradient(format, fields, given, extend),
      })),
    ),
  ]),
  ...[12, 13].map((format) => ({
    name: `format ${format}`,
    paint: affine(figure, [0.8, 0.2, -0.3, 0.7, 200, -50], format),
  })),
  ...Object.entries(TRANSFORMS).flatMap(([even, fields]) =>
    [+even, +even + 1].map((format) => ({ name: `format ${format}`, paint: transform(format, figure, fields) })),
  ),
  ...Array.from({ length: 27 }, (_, index) => ({
    name: `mode ${index + 1}`,
    paint: composite(cornered, index + 1, figure),
  })),
];

/** By the specification, each of these paints nothing. */
export const BLANKS = {
  "clear mode": composite(cornered, 0, figure),
  "unknown mode": composite(cornered, 28, figure),
  "no stops": gradient(4, ACROSS, []),
  "repeated stops in one place": gradient(4, ACROSS, stops(0.5, 0.5), REPEAT),
  "linear of no length": gradient(4, u16(300, 0, 300, 0, 300, 500), LINES.plain),
  "linear that is rotated onto itself": gradient(4, u16(300, 0, 700, 100, 1100, 200), LINES.plain),
  "equal circles": gradient(6, u16(500, 400, 100, 500, 400, 100), LINES.plain),
  "repeated sweep of no width": gradient(8, sweep(90, 90), LINES.plain, REFLECT),
  "flattened outline": transform(16, figure, f2dot14(0, 1)),
};
