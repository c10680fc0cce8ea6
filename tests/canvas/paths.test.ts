import { describe, expect, test } from "bun:test";
import {
  both,
  box,
  bytesOf,
  DOMMatrix,
  DOMPoint,
  disc,
  drawn,
  errorOf,
  everything,
  expectColors,
  expectExactly,
  expectSame,
  expectShape,
  minus,
  nothing,
  Path2D,
  pixelAt,
  play,
  polygon,
  union,
} from "./support";

const circle = disc(20, 20, 16);
const quarter = both(circle, box(20, 20, 20, 20));
const triangle = polygon(4, 4, 36, 4, 4, 36);
const frame = minus(box(4, 4, 32, 32), box(12, 12, 16, 16));
const underParabola = (x, y) => y > 4 && y < 36 - (x - 20) ** 2 / 8;
const tiltedEllipse = (x, y) => Math.hypot((x + y - 40) / 18, (y - x) / 7) < Math.SQRT2;

/** The square from 4 to 36, with radii clockwise from its top left. */
const rounded =
  (...radii) =>
  (x, y) =>
    box(4, 4, 32, 32)(x, y) &&
    radii.every((radius, corner) => {
      const [across, down] = [radius, radius].flat();
      const [fromSide, fromEnd] = [corner % 3 ? 36 - x : x - 4, corner > 1 ? 36 - y : y - 4];
      return fromSide >= across || fromEnd >= down || Math.hypot(1 - fromSide / across, 1 - fromEnd / down) < 1;
    });

function filled(path, steps = "") {
  const context = drawn(steps);
  context.fill(path);
  return context;
}

describe.each([
  ["the current path", (steps, rule) => play(drawn(steps), `fill ${rule ?? ""}`)],
  [
    "a Path2D",
    (steps, rule) => {
      const context = drawn();
      context.fill(play(new Path2D(), steps), rule);
      return context;
    },
  ],
])("filling %s", (_, fill) => {
  test.each([
    ["nothing", "closePath; moveTo 9 9", nothing],
    ["an open subpath", "moveTo 4 4; lineTo 36 4; lineTo 4 36", triangle],
    ["lineTo as the start", "lineTo 4 4; lineTo 36 4; lineTo 4 36", triangle],
    ["a quadratic as the start", "quadraticCurveTo 4 4 36 4; lineTo 4 36", triangle],
    ["a cubic as the start", "bezierCurveTo 4 4 9 4 36 4; lineTo 4 36", triangle],
    ["arcTo as the start", "arcTo 4 4 30 30 9; lineTo 36 4; lineTo 4 36", triangle],
    ["going on after closePath", "moveTo 4 4; lineTo 20 4; closePath; lineTo 36 4; lineTo 4 36", triangle],
    ["going on after rect", "rect 4 4 9 9; lineTo 36 4; lineTo 4 36", triangle],
    ["going on after roundRect", "roundRect 4 4 12 12 6; lineTo 36 4; lineTo 4 36", triangle],
    ["a crossed outline", "lineTo 0 0; lineTo 40 40; lineTo 40 0; lineTo 0 40", polygon(0, 0, 40, 40, 40, 0, 0, 40)],
    ["far corners", "moveTo -1e7 -1e7; lineTo 1e7 1e7; lineTo -1e7 1e7", (x, y) => y > x],
    ["the same direction twice", "rect 4 4 32 32; rect 28 28 -16 -16", box(4, 4, 32, 32)],
    ["opposite directions", "rect 4 4 32 32; rect 28 12 -16 16", frame],
    ["the even-odd rule", "rect 4 4 32 32; rect 12 12 16 16", frame, "evenodd"],
    ["a quadratic", "moveTo 4 4; quadraticCurveTo 20 68 36 4", underParabola],
    ["a cubic", "moveTo 4 4; bezierCurveTo 14.667 46.667 25.333 46.667 36 4", underParabola],
    ["a circle", "arc 20 20 16 0 360°", circle],
    ["more than a turn", "arc 20 20 16 1 900°", circle, "evenodd"],
    ["more than a turn backwards", "arc 20 20 16 1 -900° true", circle, "evenodd"],
    ["0 to 2π backwards, which browsers take as a circle", "arc 20 20 16 0 360° true", circle],
    ["equal angles", "moveTo 20 20; arc 20 20 16 2 2", nothing],
    ["a sector", "moveTo 20 20; arc 20 20 16 0 90°", quarter],
    ["a sector backwards", "moveTo 20 20; arc 20 20 16 0 90° 1", minus(circle, quarter)],
    ["angles that wrap", "moveTo 20 20; arc 20 20 16 720° -630°", quarter],
    ["a ring", "arc 20 20 16 0 360°; arc 20 20 8 360° 0 true", minus(circle, disc(20, 20, 8))],
    ["an arc of no radius", "moveTo 4 4; arc 36 4 0 0 3; lineTo 4 36", triangle],
    ["a vast circle", "arc 20 10020 10000 0 7", (_x, y) => y > 20],
    ["a turned ellipse", "ellipse 20 20 18 7 45° 0 7", tiltedEllipse],
    ["an ellipse's angles", "moveTo 0 0; ellipse 0 0 40 20 0 0 45°", (x, y) => disc(0, 0, 40)(x, 2 * y) && x > 2 * y],
    ["arcTo clockwise", "moveTo 4 4; arcTo 36 4 36 9 16; lineTo 36 36; lineTo 4 36", rounded(0, 16)],
    ["arcTo anticlockwise", "moveTo 4 4; arcTo 4 36 99 36 16; lineTo 36 36; lineTo 36 4", rounded(0, 0, 0, 16)],
    ["arcTo with no radius", "moveTo 4 4; arcTo 36 4 36 36 0; lineTo 4 36", triangle],
    ["arcTo straight on", "moveTo 4 4; arcTo 36 4 99 4 9; lineTo 4 36", triangle],
    ["arcTo straight back", "moveTo 4 4; arcTo 36 4 -9 4 9; lineTo 4 36", triangle],
    ["arcTo with equal points", "moveTo 4 4; arcTo 4 4 0 30 9; arcTo 36 4 36 4 9; lineTo 4 36", triangle],
    ["no radii", "roundRect 4 4 32 32", rounded()],
    ["one radius", "roundRect 4 4 32 32 12", rounded(12, 12, 12, 12)],
    ["two radii", "roundRect 4 4 32 32 [16,0]", rounded(16, 0, 16, 0)],
    ["three radii", "roundRect 4 4 32 32 [0,10,20]", rounded(0, 10, 20, 10)],
    ["four radii", "roundRect 4 4 32 32 [20,0,8,12]", rounded(20, 0, 8, 12)],
    ["an elliptical radius", 'roundRect 4 4 32 32 [{"x":28,"y":12},0,{},0]', rounded([28, 12])],
    ["radii that shrink together", "roundRect 4 4 32 32 [48,16,16,0]", rounded(24, 8, 8)],
    ["radii with a negative width", "roundRect 36 4 -32 32 [20,0,0,0]", rounded(0, 20)],
    ["radii with a negative size", "roundRect 36 36 -32 -32 [20,0,0,0]", rounded(0, 0, 20)],
    ["a radius that is not finite", "roundRect 4 4 32 32 NaN", nothing],
    ["a mirrored roundRect's direction", "rect 4 4 32 32; roundRect 28 12 -16 16 0", frame],
  ])("%s", (_name, steps, shape, rule = undefined) => expectShape(fill(steps, rule), shape));
});

test.each([
  ["fillRect 30 30 -10 -20", box(20, 10, 10, 20)],
  ["fillRect 5 5 0 20; fillRect 5 5 20 0", nothing],
  ["fillRect -1e12 -1e12 2e12 2e12", everything],
  [
    "fillRect 0 0 40 40; globalAlpha=0.1; globalCompositeOperation=copy; clearRect 9 9 -5 -5",
    minus(everything, box(4, 4, 5, 5)),
  ],
  ["rect 0 0 9 9; beginPath; rect 20 20 5 5; fill", box(20, 20, 5, 5)],
  ["rect 0 0 9 9; fill; clearRect 0 0 40 40; rect 20 20 5 5; fill", union(box(0, 0, 9, 9), box(20, 20, 5, 5))],
  [
    "rect 0 0 9 9; fillRect 20 20 5 5; strokeRect 20 20 5 5; fillText M 20 30; clearRect 0 0 40 40; fill",
    box(0, 0, 9, 9),
  ],
])("%s", (steps, shape) => expectExactly(drawn(steps), shape));

test("an edge's pixels are covered in proportion", () => {
  const share = (centre, from, to) => Math.max(0, Math.min(centre + 0.5, to) - Math.max(centre - 0.5, from));
  const colorAt = (x, y) => [0, 0, 0, 255 * share(x, 2.25, 7.5) * share(y, 1.5, 6.75)];
  expectColors(drawn("fillRect 2.25 1.5 5.25 5.25", 10), colorAt, 2);
  expectColors(drawn("rect 2.25 1.5 5.25 5.25; fill", 10), colorAt, 2);
  const area = bytesOf(drawn("arc 20.3 19.6 15 0 7; fill")).reduce((sum, byte) => sum + byte / 255, 0);
  expect(Math.abs(area / (Math.PI * 225) - 1)).toBeLessThan(0.01);
});

test("subpaths that overlap are painted once, and those that touch leave no seam", () => {
  expect(pixelAt(drawn("globalAlpha=0.4; rect 0 0 9 9; rect 3 3 9 9; fill"), 5, 5)).toEqual([0, 0, 0, 102]);
  expectExactly(drawn("rect 0 0 5.5 9; rect 5.5 0 4.5 9; fill"), box(0, 0, 10, 9));
});

test("arcTo starts from the current point as the present transform sees it", () => {
  expectShape(
    drawn("moveTo 4 4; scale 2 1; arcTo 18 4 18 9 12; lineTo 18 36; lineTo 2 36; fill"),
    rounded(0, [24, 12]),
  );
});

test("roundRect takes a DOMPoint, and any iterable", () => {
  for (const radii of [new DOMPoint(16, 8), new Set([{ x: 16, y: 8 }])]) {
    const context = drawn();
    context.roundRect(4, 4, 32, 32, radii);
    expectShape(play(context, "fill"), rounded(...Array(4).fill([16, 8])));
  }
});

test.each([
  ["M4 4H36L4 36Z", triangle],
  ["m4,4 32,0-32,32z", triangle],
  ["M4 4Q20 68 36 4", underParabola],
  ["M4 20a16 16 0 1032 0", both(circle, box(0, 20, 40, 20))],
  ["M4 20A16 16 0 0 0 36 20A1 1 0 0 0 4 20", circle],
  ["M4 4h32L4 36 oops L36 36", triangle],
  ["L4 4 36 4 4 36", nothing],
  ["", nothing],
])("a Path2D of the SVG data %j", (data, shape) => expectShape(filled(new Path2D(data)), shape));

test("a Path2D is copied, takes the transform when it is used, and leaves the current path alone", () => {
  const original = play(new Path2D(), "rect 1 1 4 4");
  const copy = new Path2D(original);
  original.rect(10, 10, 4, 4);
  const context = filled(copy, "rect 30 30 5 5; scale 2 3");
  expectExactly(context, box(2, 3, 8, 12));
  expectExactly(play(context, "clearRect 0 0 40 40; fill"), box(30, 30, 5, 5));
  expectExactly(filled(copy), box(1, 1, 4, 4));
});

test("a Path2D that changes after it was drawn is drawn anew", () => {
  const path = play(new Path2D(), "rect 1 1 4 4");
  const context = filled(path);
  context.fill(play(path, "rect 10 10 4 4"));
  expectExactly(context, union(box(1, 1, 4, 4), box(10, 10, 4, 4)));
});

test("a Path2D is stroked as the current path is", () => {
  const [style, outline] = ["scale 2 1; lineWidth=3; setLineDash [9,2]", "moveTo 2 5; arcTo 18 5 9 35 4; lineTo 9 35"];
  const context = drawn(style);
  context.stroke(play(new Path2D(), outline));
  expectSame(context, drawn(`${style}; ${outline}; stroke`), 8);
});

test("addPath adds a transformed copy, even of the path itself", () => {
  const [path, square] = [new Path2D(), play(new Path2D(), "rect 0 0 4 4")];
  path.addPath(square);
  path.addPath(square, new DOMMatrix([2, 0, 0, 1, 10, 0]));
  path.addPath(path, { f: 20 });
  square.rect(30, 30, 5, 5);
  expectExactly(filled(path), (x, y) => y % 20 < 4 && (x < 4 || (x > 10 && x < 18)));
});

test("addPath ignores a matrix that is not finite, and refuses what is no path or no matrix", () => {
  const [path, square] = [new Path2D(), play(new Path2D(), "rect 0 0 4 4")];
  path.addPath(square, { e: Infinity });
  expectExactly(filled(path), nothing);
  for (const given of [[], [null], ["M0 0"], [square, 3], [square, { d: 1, m22: 2 }]])
    expect(errorOf(() => path.addPath(...given))).toBe("TypeError");
});

test("drawFocusIfNeeded draws nothing, since no element has focus, and keeps the path", () => {
  const context = drawn("rect 10 10 20 20");
  context.drawFocusIfNeeded({});
  expectExactly(context, nothing);
  expectExactly(play(context, "fill"), box(10, 10, 20, 20));
});
