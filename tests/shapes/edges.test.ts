// Where outlines meet, overlap or double back, a pixel gets the share of it that is inside.
import { expect, test } from "bun:test";
import { Path2D } from "@napi-rs/canvas";
import { Path, Surface } from "notcha";
import * as icons from "simple-icons";
import { skiaPlanes } from "./skia";

const alphaAt = (surface, x, y) => surface.pixels[y * surface.pixelWidth + x] >>> 24;

test.each([
  ["abutting outlines that run opposite ways leave no seam", "M0 0H4.5V9H0Z M4.5 0V9H9V0Z", "nonzero", 255],
  ["nor do those that run the same way", "M0 0H4.5V9H0Z M4.5 0H9V9H4.5Z", "nonzero", 255],
  ["nor does a seam along a row", "M0 0H9V4.5H0Z M0 4.5V9H9V4.5Z", "nonzero", 255],
  ["nor a slanting one", "M0 0H9L0 9Z M9 0L0 9H9Z", "nonzero", 255],
  ["an edge that two outlines share counts once", "M0 0H4.5V9H0Z M2 0H4.5V9H2Z", "nonzero", 128],
  ["under evenodd they cancel", "M0 0H4.5V9H0Z M2 0H4.5V9H2Z", "evenodd", 0],
  ["an outline given three times", "M0 0H4.25V9H0Z".repeat(3), "nonzero", 64],
  ["the waist of a bow tie", "M0 0L9 9V0L0 9Z", "nonzero", 128],
])("%s", (_, data, rule, alpha) => {
  expect(alphaAt(new Surface(9, 9).fillPath(new Path(data), 0, { rule }), 4, 4)).toBe(alpha);
});

// Where outlines lie on one another, a pixel is tested at 64 points. A slanting edge can miss by one of them.
test.each([
  ["M10 20H100", 0],
  ["M20 10V100", 0],
  ["M10 10L100 70", 1 / 64],
])("a stroke of %s has the same ink there and back", (data, share) => {
  const ink = (path) =>
    new Surface(120, 120).strokePath(new Path(path), 0).pixels.reduce((sum, pixel) => sum + (pixel >>> 24), 0);
  expect(Math.abs(ink(`${data}L${data.slice(1, 6)}`) / ink(data) - 1)).toBeLessThanOrEqual(share);
});

test("at most 0.3% of simple-icons have a pixel that is far from Skia's", () => {
  const SIDE = 96;
  const zoom = { a: SIDE / 24, b: 0, c: 0, d: SIDE / 24, e: 0, f: 0 };
  const all = Object.values(icons).filter((icon) => icon.path);
  const wrong = all.filter(({ path }) => {
    const { pixels } = new Surface(SIDE, SIDE)
      .setBackground(0xffffff)
      .fillPath(new Path().addPath(new Path(path), zoom), 0);
    const [expected] = skiaPlanes((context) => [context.scale(zoom.a, zoom.d), context.fill(new Path2D(path))], SIDE);
    return expected.some((value, index) => Math.abs(value - (pixels[index] & 255)) > 96);
  });
  if (process.env.NOTCHA_FIGURES)
    console.log(
      all.length,
      wrong.map(({ slug }) => slug),
    );
  expect(all.length).toBeGreaterThan(3000);
  expect(wrong.length / all.length).toBeLessThanOrEqual(0.003);
}, 120_000);
