import { expect, test } from "bun:test";
import {
  box,
  DOMMatrix,
  disc,
  drawn,
  everything,
  expectExactly,
  expectShape,
  minus,
  nothing,
  play,
  polygon,
} from "./support";

const numbersOf = (context) => [..."abcdef"].map((name) => +context.getTransform()[name].toFixed(9) + 0);

test.each([
  ["", [1, 0, 0, 1, 0, 0]],
  ["translate 3 4; scale 2 -5", [2, 0, 0, -5, 3, 4]],
  ["scale 2 -5; translate 3 4", [2, 0, 0, -5, 6, -20]],
  ["rotate 90°", [0, 1, -1, 0, 0, 0]],
  ["rotate -36090°", [0, -1, 1, 0, 0, 0]],
  ["transform 2 3 5 7 11 13; transform 2 0 1 1 0 1", [4, 6, 7, 10, 16, 20]],
  ["translate 16777217 0.1", [1, 0, 0, 1, 16777217, 0.1]],
  ["scale 9 9; setTransform 1 2 3 4 5 6", [1, 2, 3, 4, 5, 6]],
  ['scale 9 9; setTransform {"a":2,"m42":3,"m33":7}', [2, 0, 0, 1, 0, 3]],
  ['scale 9 9; setTransform {"e":"far"}', [9, 0, 0, 9, 0, 0]],
  ["scale 9 9; setTransform", [1, 0, 0, 1, 0, 0]],
  ["scale 9 9; setTransform null", [1, 0, 0, 1, 0, 0]],
  ["scale 0 0; resetTransform", [1, 0, 0, 1, 0, 0]],
  ["scale 0 2", [0, 0, 0, 2, 0, 0]],
])("the matrix after %j", (steps, expected) => expect(numbersOf(drawn(steps))).toEqual(expected));

test("getTransform and setTransform copy a 2D DOMMatrix", () => {
  const context = drawn("translate 3 4");
  const matrix = context.getTransform();
  expect([matrix instanceof DOMMatrix, matrix.is2D]).toEqual([true, true]);
  matrix.e = 8;
  expect(context.getTransform().e).toBe(3);
  context.setTransform(matrix);
  matrix.e = 9;
  expect(context.getTransform().e).toBe(8);
});

test.each([
  ["translate 30 30; scale -2 -1; fillRect 0 0 5 8", box(20, 22, 10, 8)],
  ["translate 20 5; rotate 90°; fillRect 0 0 10 4", box(16, 5, 4, 10)],
  ["scale 1e9 1e9; fillRect -1 -1 2 2", everything],
  ["scale 1e-9 1e-9; fillRect 2e9 3e9 4e9 5e9", box(2, 3, 4, 5)],
  ["translate -1e7 0; fillRect 10000002 3 4 5", box(2, 3, 4, 5)],
  ["scale 0 1; fillRect 0 0 40 40; strokeRect 0 0 9 9; fillText M 0 20", nothing],
  ["setTransform 1 1 1 1 0 0; fillRect 0 0 40 40", nothing],
  ["save; scale 0 0; restore; fillRect 2 3 4 5", box(2, 3, 4, 5)],
  ["fillRect 0 0 40 40; scale 2 3; clearRect 1 1 5 5", minus(everything, box(2, 3, 10, 15))],
])("%s", (steps, shape) => expectExactly(drawn(steps), shape));

test.each([
  ["translate 20 2; rotate 45°; fillRect 0 0 20 20", polygon(20, 2, 34.14, 16.14, 20, 30.28, 5.86, 16.14)],
  ["transform 1 0 0.5 1 0 0; fillRect 4 0 12 30", polygon(4, 0, 16, 0, 31, 30, 19, 30)],
  ["scale 1000 1000; arc 0.02 0.02 0.017 0 7; fill", disc(20, 20, 17)],
  ["scale 2 1; arc 10 20 8 0 7; fill", (x, y) => disc(10, 20, 8)(x / 2, y)],
])("%s", (steps, shape) => expectShape(drawn(steps), shape));

test("each point of a path takes the transform of its own time", () => {
  const context = drawn("moveTo 4 4; translate 30 0; lineTo 4 4; scale 2 2; lineTo -5 15; rotate 1; fill");
  expectShape(context, polygon(4, 4, 34, 4, 20, 30));
  expectShape(play(context, "resetTransform; clearRect 0 0 40 40; scale 3 3; fill"), polygon(4, 4, 34, 4, 20, 30));
});

test("the pen and the dashes take the transform at the time of the stroke", () => {
  const frame = minus(box(6, 8, 28, 24), box(14, 12, 12, 16));
  expectExactly(drawn("rect 10 10 20 20; scale 4 2; lineWidth=2; stroke"), frame);
  const dashed = drawn("moveTo 0 9; lineTo 40 9; scale 5 4; setLineDash [1]; stroke");
  expectExactly(dashed, (x, y) => x % 10 < 5 && Math.abs(y - 9) < 2);
});
