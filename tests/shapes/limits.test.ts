// What is hidden costs nothing, so huge geometry is drawn and not refused.
import { expect, test } from "bun:test";
import fc from "fast-check";
import { Path, Surface } from "notcha";

const tooLarge = (text) => expect.objectContaining({ code: "TOO_LARGE", message: expect.stringContaining(text) });
const row = (surface) => Array.from({ length: surface.width }, (_, x) => surface.pixels[5 * surface.width + x] >>> 24);

test.each([
  ["butt", [255, 0, 255, 0]],
  ["round", [255, 255, 255, 255]],
  ["square", [255, 255, 255, 255]],
])("a billion wide dashes with %s caps cost only those in view", (cap, alphas) => {
  const line = new Path().moveTo(-1e9, 5).lineTo(1e9, 5);
  expect(row(new Surface(4, 10).strokePath(line, 0, { width: 1e9, cap, dash: [1, 1] }))).toEqual(alphas);
});

test("a small view of wide dashes is the same as that part of a large one", () => {
  const place = fc.integer({ min: 0, max: 400 });
  const pen = fc.record({
    width: fc.integer({ min: 20, max: 300 }),
    cap: fc.constantFrom("butt", "round", "square"),
    join: fc.constantFrom("miter", "round", "bevel"),
    dash: fc.constantFrom([3, 4], [0, 9], [2, 5, 6]),
    dashOffset: place,
  });
  const view = { x: 195, y: 195, width: 10, height: 10 };
  let inked = 0;
  const property = fc.property(
    fc.array(fc.tuple(place, place), { minLength: 2, maxLength: 4 }),
    pen,
    (points, options) => {
      const path = new Path(`M${points.join(" ")}`);
      const whole = new Surface(400, 400).strokePath(path, 0xff, options);
      const part = new Surface(400, 400).clipped(view, (surface) => surface.strokePath(path, 0xff, options));
      let worst = 0;
      for (let at = 0; at < 100; at++) {
        const index = (view.y + Math.floor(at / 10)) * 400 + view.x + (at % 10);
        worst = Math.max(worst, Math.abs((whole.pixels[index] >>> 24) - (part.pixels[index] >>> 24)));
      }
      if (part.pixels.some((pixel) => pixel !== 0)) inked++;
      // Hidden edges decide whether a pixel is sampled or exact, which differ by a few of its 64 points.
      expect(worst).toBeLessThanOrEqual(16);
    },
  );
  fc.assert(property, { seed: 14, numRuns: 300 });
  expect(inked).toBeGreaterThan(100);
});

test.each([1e4, 1e9, 1e15, 1e300])("a curve of size %d leaves the picture where it should", (far) => {
  const curve = new Path().moveTo(0, 5).bezierCurveTo(far, 5, far, -far, 0, -far);
  expect(row(new Surface(4, 10).strokePath(curve, 0, { width: 4 }))).toEqual([255, 255, 255, 255]);
  expect(new Surface(4, 10).strokePath(curve, 0xff, { width: 4 }).getPixel(2, 8)).toBe(0);
  expect(row(new Surface(4, 10).fillPath(curve, 0))).toEqual([0, 0, 0, 0]);
  expect(new Surface(4, 10).fillPath(curve, 0xff).getPixel(2, 4)).toBe(0xff);
});

test.each([1e-9, 1e9])("a shape under a scale of %d has its size", (zoom) => {
  const surface = new Surface(8, 10).transformed({ a: zoom, b: 0, c: 0, d: zoom, e: 0, f: 0 }, (target) =>
    target.strokePath(new Path().moveTo(2 / zoom, 0).lineTo(2 / zoom, 9 / zoom), 0, { width: 3 / zoom }),
  );
  expect(row(surface)).toEqual([128, 255, 255, 128, 0, 0, 0, 0]);
});

test("too many visible dashes are refused, and nothing is drawn", () => {
  const path = new Path();
  for (let line = 0; line < 400; line++) path.moveTo(0, 5).lineTo(1000, 5);
  const surface = new Surface(1000, 10);
  expect(() => surface.strokePath(path, 0, { dash: [0.15, 0.15] })).toThrow(tooLarge("1048576 dashes"));
  expect(surface.pixels.every((pixel) => pixel === 0)).toBe(true);
});
