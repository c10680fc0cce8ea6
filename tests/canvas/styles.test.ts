import { describe, expect, test } from "bun:test";
import {
  BLUE,
  box,
  CanvasGradient,
  CanvasPattern,
  CLEAR,
  canvasOf,
  createCanvas,
  DOMMatrix,
  drawn,
  errorOf,
  expectColors,
  LIME,
  NOT_FINITE,
  pixelAt,
  play,
  RED,
} from "./support";

const FILL = "fillRect -99 -99 999 999";
const mix = (from, to, share) => from.map((value, at) => value + (to[at] - value) * Math.min(1, Math.max(0, share)));
const ramp = (share) => mix(RED, BLUE, share);

function gradientOf(
  kind,
  numbers,
  stops = [
    [0, "red"],
    [1, "blue"],
  ],
) {
  const gradient = drawn()[`create${kind}Gradient`](...numbers);
  for (const stop of stops) gradient.addColorStop(...stop);
  return gradient;
}

const painted = (style, steps = FILL) => play(Object.assign(drawn(), { fillStyle: style, strokeStyle: style }), steps);

/** The colour of the last circle through a point, unless the point is near the edge of the cone. */
const cone =
  ([x0, y0, r0, x1, y1, r1]) =>
  (x, y) => {
    const shareAt = (right, down) => {
      const [dx, dy, dr, px, py] = [x1 - x0, y1 - y0, r1 - r0, x + right - x0, y + down - y0];
      const [a, b, c] = [dx * dx + dy * dy - dr * dr, px * dx + py * dy + r0 * dr, px * px + py * py - r0 * r0];
      const roots = a === 0 ? [c / 2 / b] : [1, -1].map((sign) => (b + sign * Math.sqrt(b * b - a * c)) / a);
      return Math.max(...roots.filter((share) => r0 + share * dr > 0));
    };
    const near = [shareAt(0, 0), shareAt(1, 1), shareAt(-1, 1), shareAt(1, -1), shareAt(-1, -1)];
    if (near.every(Number.isFinite)) return ramp(near[0]);
    if (!near.some(Number.isFinite)) return CLEAR;
  };

test("a colour is painted with its alpha", () => {
  expectColors(painted("rgb(10 200 90)"), () => [10, 200, 90, 255]);
  expectColors(painted("hsla(240, 100%, 50%, 0.2)"), () => [0, 0, 255, 51]);
});

describe("a gradient", () => {
  test.each([
    ["Linear", [10, 0, 30, 0], (x) => ramp((x - 10) / 20)],
    ["Linear", [0, 40, 0, 0], (_, y) => ramp(1 - y / 40)],
    ["Linear", [0, 0, 30, 40], (x, y) => ramp((3 * x + 4 * y) / 250)],
    ["Linear", [9, 9, 9, 9], () => CLEAR],
    ["Radial", [20, 20, 5, 20, 20, 18], (x, y) => ramp((Math.hypot(x - 20, y - 20) - 5) / 13)],
    ["Radial", [20, 20, 18, 20, 20, 0], (x, y) => ramp(1 - Math.hypot(x - 20, y - 20) / 18)],
    ["Radial", [20, 20, 9, 20, 20, 9], () => CLEAR],
    ["Conic", [0, 20, 20], (x, y) => ramp((Math.atan2(y - 20, x - 20) / 2 / Math.PI + 1) % 1)],
    ["Conic", [-2.5 * Math.PI, 10, 20], (x, y) => ramp((Math.atan2(y - 20, x - 10) / 2 / Math.PI + 1.25) % 1)],
  ])("%s %j", (kind, numbers, colorAt) => expectColors(painted(gradientOf(kind, numbers)), colorAt, 2));

  test.each([
    ["one inside the other", [14, 16, 2, 20, 20, 18]],
    ["apart and growing", [10, 20, 3, 30, 20, 9]],
    ["apart and shrinking", [10, 12, 9, 28, 24, 2]],
    ["of one size", [10, 20, 8, 30, 20, 8]],
    ["that touch inside", [14, 20, 4, 24, 20, 14]],
  ])("between circles %s", (_, numbers) => expectColors(painted(gradientOf("Radial", numbers)), cone(numbers), 3));

  test.each([
    ["no stops", [], () => CLEAR],
    ["one stop", [[0.5, "lime"]], () => LIME],
    [
      "stops out of order",
      [
        [0.75, "blue"],
        ["0.25", "red"],
        [0.5, "lime"],
      ],
      (x) => (x < 20 ? mix(RED, LIME, x / 10 - 1) : mix(LIME, BLUE, x / 10 - 2)),
    ],
    [
      "stops at one place",
      [
        [0.5, "red"],
        [0.5, "lime"],
        [0.5, "blue"],
      ],
      (x) => (x < 20 ? RED : BLUE),
    ],
    [
      "alpha, mixed before it is multiplied",
      [
        [0, "#f000"],
        [1, "blue"],
      ],
      (x) => mix([255, 0, 0, 0], BLUE, x / 40),
    ],
  ])("with %s", (_, stops, colorAt) => expectColors(painted(gradientOf("Linear", [0, 0, 40, 0], stops)), colorAt, 3));

  test("keeps a hard stop sharp, however long it is", () => {
    const gradient = gradientOf(
      "Linear",
      [-2980, 0, 7020, 0],
      [
        [0.3, "red"],
        [0.3, "blue"],
      ],
    );
    expectColors(painted(gradient), (x) => (Math.abs(x - 20) < 1 ? undefined : x < 20 ? RED : BLUE));
  });

  test.each([
    [`translate 0 10; rotate 90°; scale 2 1; ${FILL}`, (_, y) => ramp((y - 10) / 20)],
    [`transform 1 0 1 1 0 0; ${FILL}`, (x, y) => ramp((x - y) / 10)],
    ["rect 0 0 40 40; scale 4 1; fill", (x) => ramp(x / 40)],
    ["moveTo 0 20; lineTo 40 20; scale 3 40; stroke", (x) => ramp(x / 30)],
    [`globalAlpha=0.4; ${FILL}`, (x) => ramp(x / 10).with(3, 102)],
  ])("takes the state at the time of drawing: %s", (steps, colorAt) => {
    expectColors(painted(gradientOf("Linear", [0, 0, 10, 0]), steps), colorAt, 2);
  });

  test("takes stops that are added after it was set and used", () => {
    const gradient = gradientOf("Linear", [0, 0, 41, 0]);
    const context = painted(gradient);
    gradient.addColorStop(0.5, "lime");
    expectColors(play(context, FILL), (x) => (x < 20.5 ? mix(RED, LIME, x / 20.5) : mix(LIME, BLUE, x / 20.5 - 1)), 3);
  });

  test.each([
    [
      "IndexSizeError",
      [
        [-0.01, "red"],
        [1.01, "red"],
        [2, "reddish"],
      ],
    ],
    [
      "SyntaxError",
      [
        [0, "reddish"],
        [0, ""],
        [0, null],
        [0, undefined],
      ],
    ],
    ["TypeError", [[0], ...NOT_FINITE.map((offset) => [offset, "red"])]],
  ])("throws %s for a bad stop", (name, stops) => {
    for (const stop of stops) expect(errorOf(() => gradientOf("Linear", [0, 0, 1, 1], [stop]))).toBe(name);
  });
});

describe("a pattern", () => {
  const TILE = [
    [RED, LIME, BLUE],
    [BLUE, CLEAR, [255, 255, 0, 102]],
  ];
  const tiled = (x, y) => TILE.at(Math.floor(y) % 2).at(Math.floor(x) % 3);
  const patternOf = (repetition, image = canvasOf(TILE)) => drawn().createPattern(image, repetition);

  test.each([
    ["repeat", () => true],
    ["", () => true],
    [null, () => true],
    ["repeat-x", box(0, 5, 40, 2)],
    ["repeat-y", box(7, 0, 3, 40)],
    ["no-repeat", box(7, 5, 3, 2)],
  ])("repeats as %j from the origin", (repetition, covers) => {
    const context = painted(patternOf(repetition), `translate 7 5; ${FILL}`);
    expectColors(context, (x, y) => (covers(x, y) ? tiled(x - 7, y - 5) : CLEAR), 1);
  });

  test("strokes, and takes globalAlpha", () => {
    const context = painted(patternOf("repeat"), "globalAlpha=0.5; lineWidth=99; strokeRect 9 9 9 9");
    expectColors(context, (x, y) => tiled(x, y).with(3, tiled(x, y)[3] / 2), 2);
  });

  test("has a transform of its own, inside the context's, which can change once it is set", () => {
    const pattern = patternOf("repeat");
    const context = painted(pattern, "imageSmoothingEnabled=false; scale 2 3");
    pattern.setTransform(new DOMMatrix([0, 1, 2, 0, 1, 0]));
    expectColors(play(context, FILL), (x, y) => tiled(y / 3, (x / 2 - 1) / 2), 1);
  });

  test("ignores a transform that is not finite, and forgets one when given none", () => {
    const pattern = patternOf("repeat");
    pattern.setTransform({ e: 1 });
    pattern.setTransform({ a: NaN });
    expectColors(painted(pattern), (x, y) => tiled(x - 1, y), 1);
    pattern.setTransform();
    expectColors(painted(pattern), tiled, 1);
    expect(errorOf(() => pattern.setTransform({ e: 1, m41: 2 }))).toBe("TypeError");
  });

  test("is smoothed across the seam between tiles", () => {
    const context = painted(patternOf("repeat", canvasOf([[RED, BLUE]])), `scale 10 10; ${FILL}`);
    expectColors(context, (x) => ramp(1 - Math.abs(((x + 15) % 20) / 10 - 1)), 17);
  });

  test("keeps the picture that it was made of", () => {
    const image = canvasOf([[LIME]]);
    const pattern = patternOf("repeat", image);
    play(image.getContext("2d"), FILL);
    image.width = 5;
    expect(pixelAt(painted(pattern), 9, 9)).toEqual(LIME);
  });

  test("refuses an unknown repetition, and a canvas with no pixels", () => {
    for (const bad of ["Repeat", "repeat ", "null", undefined])
      expect(errorOf(() => patternOf(bad))).toBe("SyntaxError");
    expect(errorOf(() => patternOf("repeat", createCanvas(0, 4)))).toBe("InvalidStateError");
  });
});

test("a style gives back the gradient or pattern itself, also after restore", () => {
  const [gradient, pattern] = [gradientOf("Conic", [0, 0, 0]), drawn().createPattern(drawn().canvas, "")];
  const context = Object.assign(drawn(), { fillStyle: gradient, strokeStyle: pattern });
  play(context, "save; fillStyle=red; strokeStyle=red; restore; fillStyle=reddish");
  expect(context.fillStyle).toBe(gradient);
  expect(context.strokeStyle).toBe(pattern);
  expect(gradient).toBeInstanceOf(CanvasGradient);
  expect(pattern).toBeInstanceOf(CanvasPattern);
});
