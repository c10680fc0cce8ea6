import { expect, test } from "bun:test";
import {
  BLACK,
  both,
  box,
  bytesOf,
  CLEAR,
  canvasOf,
  disc,
  drawn,
  everything,
  expectColors,
  expectExactly,
  expectSame,
  expectShape,
  minus,
  nothing,
  Path2D,
  play,
  polygon,
  union,
} from "./support";

const FILL = "resetTransform; fillRect 0 0 40 40";
const ROUND = "arc 20 20 15 0 7; clip; beginPath";
const circle = disc(20, 20, 15);

test.each([
  ["a rectangle", "rect 5 6 20 10; clip", box(5, 6, 20, 10)],
  ["a rectangle with a negative size", "rect 25 16 -20 -10; clip", box(5, 6, 20, 10)],
  ["an empty path", "clip", nothing],
  ["a path with no area", "moveTo 0 0; lineTo 40 40; clip", nothing],
  ["a path off the canvas", "rect 50 0 9 9; clip", nothing],
  ["a vast rectangle", "rect -1e9 -1e9 2e9 2e9; clip", everything],
  ["a circle", ROUND, circle],
  ["an open path", "lineTo 4 4; lineTo 36 4; lineTo 4 36; clip", polygon(4, 4, 36, 4, 4, 36)],
  ["a turned rectangle", "rotate 45°; rect 0 0 99 99; clip", (x, y) => y > x],
  ["the nonzero rule", "rect 4 4 32 32; rect 9 9 9 9; clip", box(4, 4, 32, 32)],
  ["the even-odd rule", "rect 4 4 32 32; rect 9 9 9 9; clip evenodd", minus(box(4, 4, 32, 32), box(9, 9, 9, 9))],
  ["two rectangles in turn", "rect 0 0 25 25; clip; beginPath; rect 9 9 40 40; clip", box(9, 9, 16, 16)],
  ["two that do not meet", "rect 0 0 9 9; clip; beginPath; rect 20 20 9 9; clip", nothing],
  ["a circle and a rectangle", `${ROUND}; rect 0 0 20 40; clip`, both(circle, box(0, 0, 20, 40))],
  ["two circles", `${ROUND}; arc 5 5 22 0 7; clip`, both(circle, disc(5, 5, 22))],
  ["a circle, after an inner clip is restored", `${ROUND}; save; arc 5 5 22 0 7; clip; restore`, circle],
  ["a circle, after an empty clip is restored", `${ROUND}; save; clip; restore`, circle],
  ["a circle, after another was dropped", `save; arc 5 5 22 0 7; clip; restore; beginPath; ${ROUND}`, circle],
  ["a path that changes afterwards", "rect 5 6 20 10; clip; rect 0 0 40 40; translate 9 9", box(5, 6, 20, 10)],
])("clipping to %s", (_, steps, shape) => expectShape(drawn(`${steps}; ${FILL}`), shape));

test("clip leaves the current path as it was", () => {
  expectExactly(
    drawn("rect 0 0 9 9; save; clip; restore; rect 20 20 9 9; fill"),
    union(box(0, 0, 9, 9), box(20, 20, 9, 9)),
  );
});

test("a Path2D clips under the present transform, by its rule, as it was at the time", () => {
  const [context, path] = [drawn("rect 0 0 1 1; scale 2 2"), play(new Path2D(), "rect 2 2 16 16; rect 5 5 5 5")];
  context.clip(path, "evenodd");
  path.rect(0, 0, 20, 20);
  expectExactly(play(context, FILL), minus(box(4, 4, 32, 32), box(10, 10, 10, 10)));
});

test.each([
  ["fill", (context) => play(context, "arc 20 20 99 0 7; fill")],
  ["stroke", (context) => play(context, "lineWidth=99; moveTo 0 0; lineTo 40 40; stroke")],
  ["strokeRect", (context) => play(context, "lineWidth=99; strokeRect 0 0 40 40")],
  ["fillText", (context) => play(context, "font=100px DejaVu Sans; fillText █ -9 50")],
  ["drawImage", (context) => context.drawImage(canvasOf([[BLACK]]), 0, 0, 40, 40)],
  ["a shadow", (context) => play(context, "shadowColor=black; shadowOffsetX=50; fillRect -50 0 40 40")],
])("%s keeps to the clip", (_, draw) => {
  for (const [steps, shape] of [
    [ROUND, circle],
    ["rect 5 6 20 10; clip; beginPath", box(5, 6, 20, 10)],
  ]) {
    const context = drawn(steps);
    draw(context);
    expectShape(context, shape);
  }
});

test("clearRect keeps to the clip", () => {
  expectShape(drawn(`${FILL}; ${ROUND}; clearRect 0 0 40 40`), minus(everything, circle));
});

test("a clip's edge is smooth, as in browsers", () => {
  expectColors(
    drawn(`rect 0 0 5.5 10; clip; ${FILL}`, 10),
    (x) => (x < 5 ? BLACK : x < 6 ? [0, 0, 0, 127.5] : CLEAR),
    2,
  );
  expect(new Set(bytesOf(drawn(`${ROUND}; ${FILL}`))).size).toBeGreaterThan(8);
});

test.each([
  [["rect 3.5 4.25 30 20.5"]],
  [["rect 3.5 4 30 20"]],
  [["rect 3 4.25 30 1.5"]],
  [["rect 3.25 4.25 0.5 30"]],
  [["rect 3.5 4.25 30 20.5", "rect 6.75 9.5 20 28"]],
  [["rect 3.5 4.25 30 9.5", "rect 6.75 13.25 20 20"]],
  [["rect 3.5 4.25 30 20.5", "rect 0 9 20 9"]],
  [["rect 3.5 4.25 30 20.5", "arc 20 20 15 0 7"]],
  [["arc 20 20 15 0 7", "rect 3.5 8.25 30 20.5"]],
])("rectangles between pixels clip as other paths of their shape do: %j", (paths) => {
  const painted = (ending) => {
    const context = drawn(paths.map((path) => `beginPath; ${path}; ${ending}`).join("; "));
    const ramp = context.createLinearGradient(0, 0, 0, 40);
    ramp.addColorStop(0, "red");
    ramp.addColorStop(1, "blue");
    play(context, "fillStyle=lime; fillRect 0 0 12 40; beginPath; arc 20 20 17 0 7").fillStyle = ramp;
    return play(context, "fill; clearRect 20 0 5 40");
  };
  expectSame(painted("clip"), painted("moveTo 9 9; clip"));
});
