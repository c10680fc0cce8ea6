// Geometry is held against Skia. The pair of numbers with each shape is its tolerance: see `expectLikeSkia`.
import { describe, expect, test } from "bun:test";
import { Path2D } from "@napi-rs/canvas";
import fc from "fast-check";
import { linearGradient, Path, radialGradient, Surface } from "notcha";
import { anyArgument, attempt, methodsOf } from "../support/anyCalls";
import { fingerprint, inkBounds } from "../support/pictures";
import { expectLikeSkia, path2d, SIZE, stroked } from "./skia";

describe.each([1, 2])("at scale %d", (scale) => {
  test.each([
    [
      "a fractional rectangle",
      [1, 0.5],
      (s) => s.fillRect(10.3, 20.6, 50.5, 0.7, 0),
      (c) => c.fillRect(10.3, 20.6, 50.5, 0.7),
    ],
    [
      "a rounded rectangle",
      [20, 0.04],
      (s) => s.fillRect(5.5, 9, 100, 60, 0, 14),
      (c) => c.fill(path2d((p) => p.roundRect(5.5, 9, 100, 60, 14))),
    ],
    [
      "a pill",
      [20, 0.13],
      (s) => s.fillRect(5, 9, 100, 20, 0, 99),
      (c) => c.fill(path2d((p) => p.roundRect(5, 9, 100, 20, 10))),
    ],
    [
      "a stroked rectangle",
      [12, 0.11],
      (s) => s.strokeRect(10, 10, 90, 50.5, 0, { width: 3 }),
      stroked(3, (p) => p.rect(10, 10, 90, 50.5)),
    ],
    [
      "a stroked rounded one",
      [14, 0.09],
      (s) => s.strokeRect(10, 10, 90, 50, 0, { width: 9, radius: 3 }),
      stroked(9, (p) => p.roundRect(10, 10, 90, 50, 3)),
    ],
    [
      "a circle",
      [21, 0.14],
      (s) => s.fillCircle(50.3, 100, 40, 0),
      (c) => c.fill(path2d((p) => p.arc(50.3, 100, 40, 0, 7))),
    ],
    [
      "a small circle",
      [22, 5],
      (s) => s.fillCircle(9.2, 9, 2.5, 0),
      (c) => c.fill(path2d((p) => p.arc(9.2, 9, 2.5, 0, 7))),
    ],
    ["a ring", [22, 3.3], (s) => s.strokeCircle(60, 60, 45, 0, 2), stroked(2, (p) => p.arc(60, 60, 45, 0, 7))],
    [
      "a ring without a hole",
      [24, 0.22],
      (s) => s.strokeCircle(60, 60, 5, 0, 30),
      (c) => c.fill(path2d((p) => p.arc(60, 60, 20, 0, 7))),
    ],
    [
      "a level line",
      [1, 0.4],
      (s) => s.drawLine(10, 20, 100, 20, 0),
      stroked(1, (p) => [p.moveTo(10, 20), p.lineTo(100, 20)]),
    ],
    [
      "a steep line",
      [5, 0.9],
      (s) => s.drawLine(30, -20, 50, 100, 0, 1.5),
      stroked(1.5, (p) => [p.moveTo(30, -20), p.lineTo(50, 100)]),
    ],
    [
      "a wide line",
      [10, 0.31],
      (s) => s.drawLine(100, 30, 20, 60, 0, 17),
      stroked(17, (p) => [p.moveTo(100, 30), p.lineTo(20, 60)]),
    ],
  ])("%s", (_, tolerance, ours, theirs) => expectLikeSkia(ours, theirs, tolerance, scale));
});

const STAR = "M60 5L95 112 3 45H117L25 112z";

test.each([
  [STAR, "evenodd", [8, 0.03]],
  ["M10 60C10-30 110-30 110 60S30 150 40 60Q60 20 70 60T90 70z", "nonzero", [26, 0.1]],
  ["m20 20h80v80h-80zm20 20v40h40v-40z", "nonzero", [0, 0]],
  ["M30 60a30 20 25 1 0 40 10A5 5 0 0130 60", "nonzero", [21, 0.5]],
  ["M-50,30l2e2.5.5 60-3E2-20", "evenodd", [9, 0.07]],
])("fills %s, %s", (data, rule, tolerance) =>
  expectLikeSkia(
    (s) => s.fillPath(new Path(data), 0, { rule }),
    (c) => c.fill(new Path2D(data), rule),
    tolerance,
  ),
);

test("where subpaths overlap, nonzero fills", () => {
  expect([
    new Surface(SIZE, SIZE).fillPath(new Path(STAR), 0xff).getPixel(60, 60),
    new Surface(SIZE, SIZE).fillPath(new Path(STAR), 0xff, { rule: "evenodd" }).getPixel(60, 60),
  ]).toEqual([0xff, 0]);
});

test.each([
  ["arcs", [24, 1], (p) => [p.arc(40, 40, 30, 1, 5), p.arc(80, 80, 20, 1, 5, true)]],
  ["an ellipse", [25, 1.4], (p) => p.ellipse(60, 60, 50, 20, 0.5, -1, 4)],
  ["arcTo", [21, 0.5], (p) => [p.moveTo(10, 10), p.arcTo(110, 10, 60, 110, 20), p.arcTo(60, 110, 10, 110, 15)]],
  ["roundRect", [23, 0.5], (p) => p.roundRect(10, 10, 100, 60, [5, 50, 30, 0])],
  ["a line after closePath", [1, 0.02], (p) => [p.rect(20, 20, 40, 40), p.lineTo(10, 100)]],
])("strokes %s", (_, tolerance, build) => {
  const path = new Path();
  build(path);
  expectLikeSkia((s) => s.strokePath(path, 0, { width: 4 }), stroked(4, build), tolerance);
});

test.each([
  [{ cap: "butt", join: "miter" }, [19, 0.2]],
  [{ cap: "round", join: "round" }, [19, 0.25]],
  [{ cap: "square", join: "bevel" }, [19, 0.25]],
  [{ miterLimit: 1.5 }, [19, 0.25]],
  [{ width: 3, dash: [9, 5], dashOffset: 4 }, [11, 0.8]],
  [{ width: 5, dash: [0, 11], cap: "round" }, [14, 2.5]],
  [{ width: 2, dash: [7, 3, 2], dashOffset: -30 }, [11, 1.1]],
])("strokes with %j", (options, tolerance) => {
  const data = "M15 100L35 25 60 70 105 60M70 15h30v25zM-200 112H60Q90 112 105 85";
  const { width = 10, cap = "butt", join = "miter", miterLimit = 10, dash = [], dashOffset = 0 } = options;
  expectLikeSkia(
    (s) => s.strokePath(new Path(data), "#0008", { width, ...options }),
    (c) => {
      Object.assign(c, {
        lineWidth: width,
        lineCap: cap,
        lineJoin: join,
        miterLimit,
        lineDashOffset: dashOffset,
        strokeStyle: "#0008",
      }).setLineDash(dash);
      c.stroke(new Path2D(data));
    },
    tolerance,
  );
});

test("gradients, under nested clips and translations", () => {
  const stops = [
    [0, "red"],
    [0.4, "#0000ff80"],
    [1, "black"],
  ];
  const withStops = (gradient) => stops.reduce((result, stop) => result.addColorStop(...stop) ?? result, gradient);
  expectLikeSkia(
    (s) => {
      s.fillCircle(30, 30, 28, radialGradient(25, 25, 20, stops));
      s.translated(40, 30, () =>
        s.clipped({ x: 0, y: 0, width: 70, height: 200 }, () =>
          s.translated(5, 5, () =>
            s.clipped({ x: -99, y: 20, width: 999, height: 50 }, () =>
              s.fillRect(-20, 0, 200, 200, linearGradient(0, 20, 50, 60, stops)),
            ),
          ),
        ),
      );
      s.drawLine(0, 110, 120, 115, linearGradient(0, 0, 120, 0, stops), 6);
    },
    (c) => {
      Object.assign(c, { fillStyle: withStops(c.createRadialGradient(25, 25, 0, 25, 25, 20)) }).fill(
        path2d((p) => p.arc(30, 30, 28, 0, 7)),
      );
      Object.assign(c, { fillStyle: withStops(c.createLinearGradient(45, 55, 95, 95)) }).fillRect(40, 55, 70, 50);
      stroked(6, (p) => [p.moveTo(0, 110), p.lineTo(120, 115)])(
        Object.assign(c, { strokeStyle: withStops(c.createLinearGradient(0, 0, 120, 0)) }),
      );
    },
    [26, 0.25],
    2,
  );
});

test("a clip and a translation end with their function, even if it throws", () => {
  const surface = new Surface(9, 9).setBackground(0xffffff);
  expect(() =>
    surface.translated(3, 3, () =>
      surface.clipped({ x: 0, y: 0, width: 1, height: 1 }, () => surface.draw(0, 0, 0).draw(1, 1, 0).missing()),
    ),
  ).toThrow();
  expect(inkBounds(surface.draw(0, 0, 0))).toEqual({ left: 0, top: 0, right: 4, bottom: 4 });
});

test.each([1e6, 1e9])("shapes of size %d are right where they show", (far) => {
  const column = (draw) => {
    const surface = new Surface(40, 40).setBackground(0);
    draw(surface);
    return [18, 19, 20, 21].map((y) => Math.round((surface.getPixel(20, y) & 255) / 255));
  };
  expect(column((s) => s.fillCircle(20, 20 + far, far, 255))).toEqual([0, 0, 1, 1]);
  expect(column((s) => s.fillRect(-far, 20, 2 * far, far, 255, 9))).toEqual([0, 0, 1, 1]);
  expect(column((s) => s.strokeCircle(20, 20 + far, far, 255, 2))).toEqual([0, 1, 1, 0]);
  expect(column((s) => s.drawLine(-far, 20, far, 20, 255, 2))).toEqual([0, 1, 1, 0]);
  expect(
    column((s) => s.strokePath(new Path().moveTo(-far, 20).lineTo(far, 20), 255, { width: 2, dash: [6, 4] })),
  ).toEqual([0, 1, 1, 0]);
});

test("bad geometry draws nothing, and bad data is named", () => {
  const surface = new Surface(20, 20).setBackground(0xffffff);
  for (const bad of [Number.NaN, Infinity, -5]) {
    surface
      .fillCircle(9, 9, bad, 0)
      .strokeCircle(9, 9, bad, 0)
      .strokeCircle(9, 9, 5, 0, bad)
      .drawLine(0, 0, 9, 9, 0, bad)
      .strokeRect(9, 9, bad, 5, 0)
      .fillRect(9, 9, bad, 5, 0, 2);
    surface
      .strokePath(new Path("M0 0L9 9"), 0, { width: bad })
      .fillRect(0, 0, 9, 9, radialGradient(0, 0, bad === Infinity ? 0 : bad, [[0, 0]]));
  }
  expect(inkBounds(surface)).toBeNull();
  expect(() => new Path("M0 0L5 x")).toThrow("a number at position 6");
  expect(() => linearGradient(0, 0, 1, 1, [[2, 0]])).toThrow(RangeError);
});

test("no path paints outside its clip, or spoils the next one", () => {
  const number = fc.oneof({ arbitrary: fc.integer({ min: -40, max: 100 }), weight: 30 }, anyArgument);
  const call = fc.tuple(fc.constantFrom(...methodsOf(new Path())), fc.array(number, { minLength: 7, maxLength: 7 }));
  const pen = fc.record({
    width: fc.constantFrom(0.3, 4, 50, 1e9),
    cap: fc.constantFrom("round", "square"),
    join: fc.constantFrom("round", "miter"),
    dash: fc.constantFrom([], [3, 1], [0, 2]),
  });
  const property = fc.property(fc.array(call, { minLength: 3 }), pen, (calls, options) => {
    const path = new Path();
    for (const [method, args] of calls) attempt(path, method, method === "roundRect" ? args.slice(0, 5) : args);
    const surface = new Surface(64, 48).setBackground(0xffffff);
    surface.clipped({ x: 9, y: 7, width: 30, height: 20 }, () => [
      attempt(surface, "fillPath", [path, "#0008"]),
      attempt(surface, "strokePath", [path, 0xff, options]),
    ]);
    expect(inkBounds(surface.fillRect(9, 7, 30, 20, 0xffffff))).toBeNull();
    // What one path leaves in the filler would show in the next.
    expect(fingerprint(surface.fillPath(new Path().rect(0, 0, 64, 48), 7).pixels)).toBe(
      fingerprint(new Surface(64, 48).setBackground(7).pixels),
    );
  });
  fc.assert(property, { seed: 6, numRuns: 150 });
});
