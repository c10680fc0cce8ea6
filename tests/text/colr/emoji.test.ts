// Noto Color Emoji against Skia. The two smooth edges differently, and each bound is just above what that gives.
import { expect, test } from "bun:test";
import { Surface } from "notcha";
import { createCanvas } from "notcha/canvas";
import { inkBounds } from "../../support/pictures";
import { evaluate, packaged, systemWith } from "../systems";
import { difference, loadInBoth, ourCanvas, ours, skias } from "./compare";
import { characterOf, notoByGlyph } from "./fonts";

const { bytes, glyphs } = notoByGlyph("Noto by glyph");
const font = await loadInBoth(bytes);
/** In grey text on grey, only colour glyphs show: a box does not. */
const [GREY, GREY_PIXEL] = [0x808080, 0xff808080];
const oneIn = (count) => glyphs.filter((_, index) => index % count === count / 2);

test.each([
  ["at 64 pixels", 20, 64, {}, { average: 1.9, worst: 6.4, far: 0.019 }],
  ["at 16 pixels", 200, 16, {}, { average: 4.8, worst: 8, far: 0.032 }],
  ["at 400 pixels", 800, 400, {}, { average: 1.3, worst: 2, far: 0.0007 }],
  ["when turned", 200, 64, { turn: 0.2 }, { average: 6.4, worst: 9.8, far: 0.006 }],
  ["when turned and enlarged", 200, 48, { turn: -0.15, zoom: 1.5 }, { average: 8.2, worst: 12, far: 0.008 }],
  ["at 1,280 pixels", 2000, 64, { zoom: 20 }, { average: 0.5, worst: 0.5, far: 0.0004 }],
])("emoji look like Skia's %s, on a surface and on a canvas", (_, count, size, view, most) => {
  const found = oneIn(count).map((glyph) => {
    const pixels = ours(font, glyph, size, view);
    expect(Bun.deepEquals(ourCanvas(font, glyph, size, view), pixels)).toBe(true);
    return difference(pixels, skias(font, glyph, size, view));
  });
  expect(found.reduce((sum, { mean }) => sum + mean, 0) / found.length).toBeLessThan(most.average);
  expect(Math.max(...found.map(({ mean }) => mean))).toBeLessThan(most.worst);
  expect(Math.max(...found.map(({ far }) => far))).toBeLessThan(most.far);
});

test("no emoji is refused", async () => {
  const body = `const { characterOf, notoByGlyph } = require("./tests/text/colr/fonts");
    const { bytes, glyphs } = notoByGlyph("Noto by glyph");
    const font = await loadFont(bytes);
    const surface = new Surface(12, 12);
    const style = { font, size: 8, color: ${GREY} };
    const isBlank = (glyph) =>
      surface.setBackground(${GREY}).drawText(0, 0, characterOf(glyph), style).pixels.every((pixel) => pixel === ${GREY_PIXEL});
    return [glyphs.length, glyphs.filter(isBlank)]`;
  expect(await evaluate(body, systemWith([]))).toEqual([4012, []]);
});

test("sequences are joined into one emoji, which takes only the alpha of the text's colour", async () => {
  const file = packaged("@fontsource/noto-color-emoji/files/noto-color-emoji-emoji-400-normal.woff");
  const body = `const font = await loadFont("${file}");
    return ["🚀", "👩‍🚀", "🇧🇷", "1️⃣", "👍🏽"].map((text) => [
      inkOf(drawn(text, { font })),
      white().measureText(text, { font, size: 512 }).width,
      look(text, { font }) === look(text, { font, color: "red", weight: "bold", italic: true }),
      look(text, { font }) === look(text, { font, color: "#00000080" }),
    ])`;
  expect(await evaluate(body, systemWith([]))).toEqual(Array(5).fill(["color", 637.5, true, false]));
});

test("measured bounds hold all of an emoji's ink", () => {
  const context = Object.assign(createCanvas(1, 1).getContext("2d"), { font: `100px "${font}"` });
  const margins = oneIn(100).flatMap((glyph) => {
    const text = characterOf(glyph);
    const box = context.measureText(text);
    const ink = inkBounds(
      new Surface(180, 180)
        .setBackground(GREY)
        .drawText(20, 130, text, { font, size: 100, baseline: true, color: GREY }),
      GREY_PIXEL,
    );
    return [
      box.actualBoundingBoxLeft - (20 - ink.left),
      box.actualBoundingBoxAscent - (130 - ink.top),
      box.actualBoundingBoxRight - (ink.right - 20),
      box.actualBoundingBoxDescent - (ink.bottom - 130),
    ];
  });
  // Ink takes whole pixels, so it may pass the bounds by part of one.
  expect(Math.min(...margins)).toBeGreaterThan(-1);
  expect(Math.max(...margins)).toBeLessThan(0.2);
});
