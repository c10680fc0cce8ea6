// `transformed`, `clipped` with a path, and `blended`, on every kind of drawing.
import { describe, expect, test } from "bun:test";
import { Path2D } from "@napi-rs/canvas";
import { linearGradient, Path, Surface } from "notcha";
import { fingerprint, inkBounds } from "../support/pictures";
import { expectLikeSkia, path2d, stroked } from "./skia";

const matrix = (a, b, c, d, e, f) => ({ a, b, c, d, e, f });
const SKEW = matrix(0.8, 0.5, -0.3, 1.1, 35, -2);
const STOPS = [
  [0, "red"],
  [1, "blue"],
];
const HEART = "M60 105C-30 40 30 -10 60 35C90 -10 150 40 60 105Z";
const stripes = new Surface(8, 6).setBackground("red").fillRect(0, 0, 3, 2, "blue").fillRect(5, 3, 2, 3, "lime");

/** Each stays inside 60 × 60. */
const DRAWINGS = {
  draw: (s) => s.draw(30, 20, 0x3366cc),
  fillRect: (s) => s.fillRect(5, 10, 40, 20, 0x3366cc),
  "a rounded fillRect": (s) => s.fillRect(5, 10, 40, 20, linearGradient(0, 0, 50, 0, STOPS), 6),
  strokeRect: (s) => s.strokeRect(5, 10, 40, 20, 0x3366cc, { width: 4 }),
  drawLine: (s) => s.drawLine(5, 10, 50, 40, 0x3366cc, 5),
  fillCircle: (s) => s.fillCircle(25, 22, 15, 0x3366cc),
  strokeCircle: (s) => s.strokeCircle(25, 22, 15, 0x3366cc, 4),
  fillPath: (s) => s.fillPath(new Path("M5 5Q60 0 50 40H20Z"), 0x3366cc),
  strokePath: (s) => s.strokePath(new Path("M5 5Q60 0 50 40"), 0x3366cc, { width: 4, dash: [9, 3] }),
  drawImage: (s) => s.drawImage(5, 10, stripes, { width: 40, height: 30 }),
  drawText: (s) => s.drawText(3, 4, "Rg", { size: 36, color: 0x3366cc, underline: true }),
  write: (s) => s.write(4, 30, "Rg7", 0x3366cc, 4),
};
const blank = (scale = 1) => new Surface(60, 60, { scale });
const alphas = (surface) => Array.from(surface.pixels, (pixel) => pixel >>> 24);
const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);

/** The amount of ink and its centre, in logical pixels. */
function weigh(surface) {
  const { pixelWidth: side, scale } = surface;
  const all = alphas(surface);
  const mean = (place) => sum(all.map((alpha, at) => alpha * (place(at) + 0.5))) / sum(all) / scale;
  return { ink: sum(all) / scale ** 2, x: mean((at) => at % side), y: mean((at) => Math.floor(at / side)) };
}

/** Lines and circles have quick kernels of their own for plain drawing, whose edges are a little different. */
const EDGES = { drawLine: 8, fillCircle: 16, strokeCircle: 16 };

describe.each(Object.entries(DRAWINGS))("%s", (name, draw) => {
  const allowed = EDGES[name] ?? 1;

  test.each([1, 2])("goes where a transform sends it, at scale %d", (scale) => {
    const plain = weigh(draw(blank(scale)));
    const moved = weigh(new Surface(120, 120, { scale }).transformed(SKEW, draw));
    const { a, b, c, d, e, f } = SKEW;
    // Upright text is hinted, and turned text is not.
    expect(Math.hypot(a * plain.x + c * plain.y + e - moved.x, b * plain.x + d * plain.y + f - moved.y)).toBeLessThan(
      0.5,
    );
    expect(moved.ink / plain.ink / (a * d - b * c)).toBeCloseTo(1, 1);
  });

  test("is the same under a shift, however that is given", () => {
    expect(fingerprint(blank(1.25).transformed(matrix(1, 0, 0, 1, 3, 2), draw).pixels)).toBe(
      fingerprint(blank(1.25).translated(3, 2, draw).pixels),
    );
  });

  test("is multiplied by a path's coverage when clipped to it", () => {
    const triangle = new Path("M0 0L60 41.5L0 50Z");
    const [mask, plain] = [alphas(blank().fillPath(triangle, 0)), alphas(draw(blank()))];
    const clipped = alphas(blank().clipped(triangle, draw));
    expect(sum(clipped)).toBeGreaterThan(0);
    expect(Math.max(...clipped.map((alpha, at) => Math.abs(alpha - (mask[at] * plain[at]) / 255)))).toBeLessThanOrEqual(
      allowed,
    );
  });

  test.each([
    ["destination-out", (alpha) => 255 - alpha],
    ["destination-in", (alpha) => alpha],
    ["copy", (alpha) => alpha],
  ])("takes part in %s", (mode, expected) => {
    const plain = alphas(draw(blank()));
    const blended = alphas(blank().setBackground("white").blended(mode, draw));
    expect(Math.max(...blended.map((alpha, at) => Math.abs(alpha - expected(plain[at]))))).toBeLessThanOrEqual(allowed);
  });

  test("draws nothing under a transform that flattens it or is no number", () => {
    for (const bad of [matrix(1, 1, 1, 1, 0, 0), matrix(0, 0, 0, 0, 9, 9), matrix(Number.NaN, 0, 0, 1, 0, 0)])
      expect(sum(alphas(blank().transformed(bad, draw)))).toBe(0);
  });
});

test.each([1, 2])("nested transforms, shifts and clips are Skia's at scale %d", (scale) =>
  expectLikeSkia(
    (s) =>
      s.clipped(new Path(HEART), () =>
        s.translated(4, 9, () =>
          s.transformed(SKEW, () => {
            s.clipped({ x: 0, y: 0, width: 50, height: 40 }, () => s.setBackground("teal"));
            s.transformed(matrix(2, 0, 0, 0.5, 0, 30), () =>
              s.strokeCircle(20, 40, 18, linearGradient(0, 0, 40, 0, STOPS), 8),
            );
          }),
        ),
      ),
    (c) => {
      c.clip(new Path2D(HEART));
      c.translate(4, 9);
      c.transform(...Object.values(SKEW));
      Object.assign(c, { fillStyle: "teal" }).fill(path2d((p) => p.rect(0, 0, 50, 40)));
      c.transform(2, 0, 0, 0.5, 0, 30);
      c.strokeStyle = c.createLinearGradient(0, 0, 40, 0);
      for (const stop of STOPS) c.strokeStyle.addColorStop(...stop);
      stroked(8, (p) => p.arc(20, 40, 18, 0, 7))(c);
    },
    // A clip multiplies coverage, so a pixel in which it meets an edge is less exact.
    [49, 0.32],
    scale,
  ),
);

test("a clip takes a fill rule", () => {
  const frame = new Path("M0 0H9V9H0Z M3 3H6V6H3Z");
  const centre = (options) => new Surface(9, 9).clipped(frame, (s) => s.setBackground(0xff), options).getPixel(4, 4);
  expect([centre(), centre({ rule: "evenodd" })]).toEqual([0xff, 0]);
});

test("light adds up, and multiply darkens", () => {
  const mix = (mode) =>
    blank()
      .setBackground(0x804020)
      .blended(mode, (s) => s.fillRect(0, 0, 9, 9, 0xc08040))
      .getPixel(4, 4);
  expect([mix("lighter"), mix("multiply")]).toEqual([0xffc060, 0x602008]);
});

test("a mode that clears around a shape stops at the clip", () => {
  const surface = blank().setBackground(0xffffff);
  surface.clipped({ x: 10, y: 10, width: 20, height: 20 }, () => surface.blended("copy", (s) => s.draw(12, 12, 0xff)));
  expect(inkBounds(surface)).toEqual({ left: 10, top: 10, right: 30, bottom: 30 });
});

test("each scope ends with its function, even if that throws", () => {
  const surface = blank();
  const fail = () => {
    throw new Error("mine");
  };
  expect(() =>
    surface.transformed(SKEW, () => surface.clipped(new Path(HEART), () => surface.blended("xor", fail))),
  ).toThrow("mine");
  const twice = (target) => fingerprint(DRAWINGS.fillCircle(DRAWINGS.fillRect(target)).pixels);
  expect(twice(surface)).toBe(twice(blank()));
});

test("bad arguments are named", () => {
  expect(() => blank().blended("add", () => {})).toThrow(/mode.*lighter.*add/s);
  expect(() => blank().transformed([1, 0, 0, 1, 0, 0], () => {})).toThrow(/transform/);
  expect(() => blank().transformed(SKEW)).toThrow(/draw/);
});

test.each([
  [{ flipX: true }, (x, y) => [7 - x, y]],
  [{ flipY: true }, (x, y) => [x, 5 - y]],
  [{ flipX: true, flipY: true }, (x, y) => [7 - x, 5 - y]],
  [{ flipX: true, rotate: Math.PI }, (x, y) => [x, 5 - y]],
])("drawImage with %j mirrors the picture in its place", (options, from) => {
  const surface = new Surface(12, 12).drawImage(2, 3, stripes, options);
  const places = Array.from({ length: 48 }, (_, at) => [at % 8, at >> 3]);
  expect(places.map(([x, y]) => surface.getPixel(x + 2, y + 3))).toEqual(
    places.map(([x, y]) => stripes.getPixel(...from(x, y))),
  );
  expect(inkBounds(surface, 0)).toEqual({ left: 2, top: 3, right: 10, bottom: 9 });
});
