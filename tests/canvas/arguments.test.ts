// What WebIDL and the HTML standard ask of every method's arguments.
import { describe, expect, test } from "bun:test";
import { drawn, errorOf, expectSame, NOT_FINITE, Path2D, play } from "./support";

/** The required arguments of the methods that ignore a call with NaN or Infinity in it. */
const PATH_METHODS = {
  moveTo: [30, 5],
  lineTo: [30, 5],
  quadraticCurveTo: [30, 5, 35, 20],
  bezierCurveTo: [30, 5, 35, 20, 20, 9],
  arcTo: [30, 5, 35, 20, 4],
  arc: [20, 20, 9, 1, 4],
  ellipse: [20, 20, 9, 5, 1, 1, 4],
  rect: [9, 9, 20, 9],
  roundRect: [9, 9, 20, 9],
};
const LENIENT = {
  ...PATH_METHODS,
  translate: [3, 4],
  scale: [2, 3],
  rotate: [1],
  transform: [2, 0, 0, 2, 1, 1],
  setTransform: [2, 0, 0, 2, 1, 1],
  fillRect: [9, 9, 20, 9],
  strokeRect: [9, 9, 20, 9],
  clearRect: [0, 0, 20, 9],
};
/** Those of the methods that throw instead. */
const STRICT = {
  createLinearGradient: [0, 0, 9, 9],
  createRadialGradient: [0, 0, 1, 9, 9, 2],
  createConicGradient: [1, 9, 9],
  createImageData: [2, 2],
  getImageData: [0, 0, 2, 2],
};
const OTHERS = {
  fillText: ["a", 0, 0],
  strokeText: ["a", 0, 0],
  measureText: ["a"],
  setLineDash: [[]],
  isPointInPath: [0, 0],
  isPointInStroke: [0, 0],
  createPattern: [drawn().canvas, "repeat"],
  drawImage: [drawn().canvas, 0, 0],
  putImageData: [drawn().createImageData(1, 1), 0, 0],
};

const spoiled = (given, values) => given.flatMap((_, index) => values.map((value) => given.with(index, value)));

/** A picture that shows a change to the pixels, the path or the transform. */
function around(method, calls) {
  const context = drawn("fillRect 0 0 6 6; translate 1 1; moveTo 2 30; lineTo 9 9");
  for (const given of calls) context[method](...given);
  return play(context, "lineTo 12 14; stroke");
}

describe.each(Object.entries(LENIENT))("%s", (method, given) => {
  test("ignores a call with a number that is not finite", () => {
    expectSame(around(method, spoiled(given, NOT_FINITE)), around(method, []));
  });

  test("converts its arguments to numbers", () => {
    const expected = around(method, [given]);
    expectSame(around(method, [given.map(String)]), expected);
    expectSame(around(method, [given.map((number) => ({ valueOf: () => number }))]), expected);
    expectSame(around(method, [given.with(0, null)]), around(method, [given.with(0, 0)]));
    expectSame(around(method, [given.with(0, undefined)]), around(method, []));
    for (const call of spoiled(given, [1n, Symbol()])) expect(errorOf(() => around(method, [call]))).toBe("TypeError");
  });
});

test.each(Object.entries(STRICT))("%s refuses a number that is not finite, and converts strings", (method, given) => {
  const context = drawn();
  for (const call of spoiled(given, NOT_FINITE)) expect(errorOf(() => context[method](...call))).toBe("TypeError");
  expect(errorOf(() => context[method](...given.map(String)))).toBe("nothing");
});

test.each(Object.entries({ ...LENIENT, ...STRICT, ...OTHERS }))("%s refuses too few arguments", (method, given) => {
  for (const target of method in PATH_METHODS ? [drawn(), new Path2D()] : [drawn()]) {
    expect(errorOf(() => target[method](...given))).toBe("nothing");
    expect(errorOf(() => target[method](...given.slice(0, -1)))).toBe("TypeError");
  }
});

test.each([
  ["IndexSizeError", "arc 0 0 -1 0 1"],
  ["IndexSizeError", "ellipse 0 0 -1 1 0 0 1"],
  ["IndexSizeError", "ellipse 0 0 1 -0.1 0 0 1"],
  ["IndexSizeError", "arcTo 0 0 5 5 -1"],
  ["nothing", "arc NaN 0 -1 0 1; arcTo NaN 0 5 5 -1; ellipse 0 0 -0 0 0 0 1"],
  ["RangeError", "roundRect 0 0 9 9 -1"],
  ["RangeError", "roundRect 0 0 9 9 []"],
  ["RangeError", "roundRect 0 0 9 9 [1,1,1,1,1]"],
  ["RangeError", 'roundRect 0 0 9 9 [1,{"y":-1}]'],
  ["nothing", "roundRect NaN 0 9 9 []; roundRect 0 0 9 9 -Infinity"],
])("a context and a path throw %s for %s", (name, steps) => {
  expect([drawn(), new Path2D()].map((target) => errorOf(() => play(target, steps)))).toEqual([name, name]);
});

test.each([
  ["TypeError", "fill odd"],
  ["TypeError", "fill null"],
  ["TypeError", "fill {} nonzero"],
  ["TypeError", "clip EVENODD"],
  ["TypeError", "stroke null"],
  ["TypeError", "isPointInPath 1 1 odd"],
  ["TypeError", "isPointInPath null 1 1 nonzero"],
  ["TypeError", "isPointInStroke {} 1 1"],
  ["TypeError", "setTransform 1"],
  ["TypeError", "setTransform 1 0"],
  ["TypeError", 'setTransform {"a":1,"m11":2}'],
  ["TypeError", "setLineDash 4"],
  ["TypeError", "setLineDash {}"],
  ["TypeError", "createImageData null"],
  ["TypeError", "getImageData 3e9 0 1 1"],
  ["TypeError", 'putImageData {"width":1,"height":1,"data":[0,0,0,0]} 0 0'],
  ["TypeError", "drawImage null 0 0"],
  ["TypeError", "drawImage picture.png 0 0"],
  ["TypeError", 'drawImage {"width":1,"height":1} 0 0'],
  ["TypeError", "createPattern null repeat"],
  ["IndexSizeError", "createRadialGradient 0 0 -1 0 0 1"],
  ["IndexSizeError", "createRadialGradient 0 0 1 0 0 -0.1"],
  ["IndexSizeError", "createImageData 0 4"],
  ["IndexSizeError", "createImageData 4 -0.9"],
  ["IndexSizeError", "getImageData 0 0 0.9 4"],
  ["IndexSizeError", "getImageData 0 0 4 0"],
  ["RangeError", "getImageData 0 0 2e9 2e9"],
  ["nothing", "fillRect 0 0 1 1 extra; save 1; beginPath null"],
])("a context throws %s for %s", (name, steps) => {
  expect(errorOf(() => drawn(steps))).toBe(name);
});

test("an undefined fill rule is the default", () => {
  const outline = "rect 4 4 32 32; rect 9 9 9 9";
  const context = drawn(outline);
  context.clip(undefined);
  context.fill(undefined);
  expectSame(context, drawn(`${outline}; fill`));
  expect(context.isPointInPath(12, 12, undefined)).toBe(true);
});
