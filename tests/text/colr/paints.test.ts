// Each paint format, extend mode and composite mode, in fonts that are made here.
import { expect, test } from "bun:test";
import { loadFont, Surface } from "notcha";
import { createCanvas } from "notcha/canvas";
import { difference, loadInBoth, ours, skias } from "./compare";
import { BLUE, CORNER, characterOf, FIRST_PAINTED, paintedFont, RED, SQUARE, u16 } from "./fonts";
import { ACROSS, BLANKS, composite, gradient, LAYERS, LINES, SAMPLES, solid, transform, within } from "./paints";

const samples = await loadInBoth(paintedFont("Samples", SAMPLES, LAYERS));
const fontOf = (family, ...glyphs) => loadFont(paintedFont(family, glyphs));

test.each(SAMPLES.map(({ name }, index) => [name, FIRST_PAINTED + index]))("%s looks like Skia's", (name, glyph) => {
  const { mean, far } = difference(ours(samples, glyph, 80), skias(samples, glyph, 80));
  // The transformed triangles are small, so more of their pixels are on an edge.
  expect(mean).toBeLessThan(name.startsWith("format") ? 1.5 : 0.7);
  expect(far).toBe(0);
});

test.each(Object.entries(BLANKS))("%s paints nothing, and leaves the rest of the glyph", async (name, blank) => {
  const rest = within(CORNER, solid(BLUE));
  const font = await fontOf(name, { paint: composite(blank, 3, rest) });
  const expected = new Surface(140, 140).setBackground(0xffffff).fillRect(44, 60, 56, 48, 0x1c71d8);
  expect(difference(ours(font, FIRST_PAINTED, 80), expected.pixels).mean).toBe(0);
});

test("an unknown extend mode pads", async () => {
  const font = await fontOf(
    "Extend modes",
    ...[0, 3, 1].map((mode) => ({ paint: gradient(4, ACROSS, LINES.plain, mode) })),
  );
  const [padded, unknown, repeated] = [0, 1, 2].map((index) => ours(font, FIRST_PAINTED + index, 40));
  expect([Bun.deepEquals(unknown, padded), Bun.deepEquals(unknown, repeated)]).toEqual([true, false]);
});

test("the foreground is black in text of any colour", async () => {
  const font = await fontOf("Foreground", { paint: within(SQUARE, solid(0xffff)) });
  const surface = new Surface(20, 20).setBackground(0xffffff);
  surface.drawText(0, 18, characterOf(FIRST_PAINTED), { font, size: 20, baseline: true, color: "red" });
  expect(surface.pixels[10 * 20 + 10]).toBe(0xff000000);
});

test("edges above and left of the pen keep the pixels that they partly cover", async () => {
  const font = await fontOf("Between pixels", { paint: transform(14, within(SQUARE, solid(0xffff)), u16(-225, 25)) });
  const pixels = ours(font, FIRST_PAINTED, 20);
  const at = (x, y) => pixels[(25 + y) * 35 + 5 + x] & 255;
  for (const half of [at(-3, -8), at(5, -17), at(13, -8), at(5, -1)]) expect(half).toBeWithin(127, 129);
});

test.each([
  ["an outline", { paint: within(CORNER, solid(RED)) }, [-30, 50, 100, 10]],
  ["a moved outline", { paint: transform(14, within(CORNER, solid(RED)), u16(-500, 200)) }, [20, 70, 50, -10]],
  ["a clip box", { paint: within(SQUARE, solid(RED)), clip: [200, -300, 2000, 600] }, [-20, 60, 90, 0]],
  ["an overlap", { paint: composite(within(SQUARE, solid(RED)), 5, within(CORNER, solid(RED))) }, [-30, 50, 90, 0]],
])("measureText gives the bounds of %s", async (name, glyph, expected) => {
  const font = `100px "${await fontOf(name, glyph)}"`;
  const box = Object.assign(createCanvas(1, 1).getContext("2d"), { font }).measureText(characterOf(FIRST_PAINTED));
  const found = ["Left", "Ascent", "Right", "Descent"].map((side) => box[`actualBoundingBox${side}`]);
  expect([box.width, ...found]).toEqual([100, ...expected].map((value) => expect.closeTo(value, 2)));
});
