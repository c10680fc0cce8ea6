import { expect, test } from "bun:test";
import { drawn, NOT_FINITE, Path2D, play } from "./support";

const LINE = "moveTo 10 10; lineTo 30 10";
const CORNER = `${LINE}; lineTo 30 30`;
const pairs = (text) =>
  text
    .split(" ")
    .filter(Boolean)
    .map((pair) => pair.split(",").map(Number));

/** Rows are the state, the outline, points inside, points outside, and the fill rule. */
function check(method, [state, outline, inside, outside, ...rule]) {
  const points = pairs(`${inside} ${outside}`);
  const [current, other, path] = [drawn(`${state}; ${outline}`), drawn(state), play(new Path2D(), outline)];
  expect(points.filter((point) => current[method](...point, ...rule))).toEqual(pairs(inside));
  expect(points.filter((point) => other[method](path, ...point, ...rule))).toEqual(pairs(inside));
}

test.each(
  [
    ["", "", "", "0,0"],
    ["", "rect 10 10 20 20", "20,20 10.01,29.99", "9.99,20 20,30.01"],
    ["", "rect 0 0 20 20", "0,0 20,0 20,20 0,20 10,0 20,10 10,20 0,10", "21,20 -1,0"],
    ["", CORNER, "25,15 20,20", "15,25"],
    ["", "rect -900 -900 20 20", "-890,-890", "10,10"],
    ["", "arc 20 20 10 0 7", "27,27 20,10.1", "27.2,27.2"],
    ["", "moveTo 0 0; bezierCurveTo 0 40 40 40 40 0", "20,29.8", "20,30.2 2,25"],
    ["", "rect 0 0 30 30; rect 10 10 10 10", "5,5 15,15", "35,15"],
    ["", "rect 0 0 30 30; rect 10 10 10 10", "5,5 10,15", "15,15", "evenodd"],
    ["", "rect 0 0 30 30; rect 20 10 -10 10", "5,5", "15,15", "nonzero"],
    ["", "lineTo 20 0; lineTo 30 10; lineTo 20 20; lineTo 10 10", "20,10", "5,10 35,10 5,0 5,20"],
    ["translate 20 0; scale -1 2", "rect 0 0 10 10", "15,19", "5,5 25,5"],
    ["rect 0 0 1 1; clip; beginPath; globalAlpha=0", "rect 10 10 20 20", "20,20", "0.5,0.5"],
  ].map((row) => [row.join(" | "), row]),
)("isPointInPath: %s", (_, row) => check("isPointInPath", row));

test.each(
  [
    ["", "", "", "0,0"],
    ["", "rect 10 10 20 20", "10,20 30.4,20", "20,20 30.6,20"],
    ["lineWidth=8", LINE, "10.1,13.9", "9.9,10 20,14.1"],
    ["lineWidth=8; lineCap=round", LINE, "6.2,10", "6.5,6.5"],
    ["lineWidth=8; lineCap=square", LINE, "6.5,6.5", "5.9,10"],
    ["lineWidth=8", CORNER, "33.8,6.2", "20,20"],
    ["lineWidth=8; lineJoin=round", CORNER, "32.6,7.4", "33.2,6.8"],
    ["lineWidth=8; lineJoin=bevel", CORNER, "31.8,8.2", "32.2,7.8"],
    ["lineWidth=8", `${CORNER}; closePath`, "20,20", "10,30"],
    ["setLineDash [4]; lineDashOffset=2", LINE, "11,10 17,10", "13,10 21,10"],
    ["scale 1 10", LINE, "20,104", "20,10 20,106"],
    ["scale 100 100; lineWidth=0.01", "arc 0 0 3 0 7", "180,240", "180.6,240.8"],
  ].map((row) => [row.join(" | "), row]),
)("isPointInStroke: %s", (_, row) => check("isPointInStroke", row));

test("a later transform moves neither the current path nor the point", () => {
  const context = drawn("rect 0 0 10 10; translate 20 0");
  expect([context.isPointInPath(5, 5), context.isPointInPath(25, 5)]).toEqual([true, false]);
  expect([context.isPointInStroke(10, 5), context.isPointInStroke(30, 5)]).toEqual([true, false]);
});

test.each(["isPointInPath", "isPointInStroke"])("%s converts a point, and misses one that is not finite", (method) => {
  const context = drawn("rect -1 -1 9 9; lineWidth=9");
  for (const value of NOT_FINITE)
    expect([context[method](value, 0), context[method](0, value)]).toEqual([false, false]);
  expect(context[method]("1", null)).toBe(true);
});
