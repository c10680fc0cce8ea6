import { expect, test } from "bun:test";
import {
  BLACK,
  BLUE,
  box,
  CLEAR,
  canvasOf,
  createCanvas,
  drawn,
  errorOf,
  expectColors,
  expectShape,
  ImageData,
  LIME,
  NOT_FINITE,
  pixelAt,
  play,
  polygon,
  RED,
} from "./support";

const ROWS = [
  [RED, LIME, BLUE, BLACK],
  [BLUE, [255, 255, 0, 102], CLEAR, RED],
];
const texel = (x, y) => ROWS[Math.floor(y)]?.[Math.floor(x)] ?? CLEAR;

function withImage(steps, numbers, image = canvasOf(ROWS)) {
  const context = drawn(steps);
  context.drawImage(image, ...numbers);
  return context;
}

test.each([
  ["at a place", "", [5, 7], (x, y) => texel(x - 5, y - 7)],
  ["partly outside", "", [-1, 39], (x, y) => texel(x + 1, y - 39)],
  ["with strings for numbers", "", ["5", null], (x, y) => texel(x - 5, y)],
  ["at a size", "", [4, 2, 32, 10], (x, y) => texel((x - 4) / 8, (y - 2) / 5)],
  ["in part", "", [1, 0, 2, 2, 0, 0, 20, 40], (x, y) => (x < 20 ? texel(1 + x / 10, y / 20) : CLEAR)],
  ["from between pixels", "", [0.5, 0.5, 2, 1, 0, 0, 40, 40], (x, y) => texel(0.5 + x / 20, 0.5 + y / 40)],
  ["unmirrored, at a negative size", "", [40, 20, -40, -20], (x, y) => texel(x / 10, y / 10)],
  ["unmirrored, from a negative size", "", [4, 2, -4, -2, 0, 0, 40, 20], (x, y) => texel(x / 10, y / 10)],
  ["from past its edges", "", [-2, -1, 8, 4, 0, 0, 40, 40], (x, y) => texel(x / 5 - 2, y / 10 - 1)],
  ["from wholly outside", "", [9, 0, 2, 2, 0, 0, 40, 40], () => CLEAR],
  ["from no width", "", [1, 0, 0, 2, 0, 0, 40, 40], () => CLEAR],
  ["at no height", "", [0, 0, 40, 0], () => CLEAR],
  ["vastly enlarged", "", [-1e6, 0, 8e6, 4e6], () => RED],
  ["mirrored", "translate 40 0; scale -10 10", [0, 0], (x, y) => texel(4 - x / 10, y / 10)],
  ["turned", "translate 20 0; rotate 90°", [0, 0, 40, 20], (x, y) => texel(y / 10, 2 - x / 10)],
  ["with globalAlpha", "globalAlpha=0.5", [0, 0], (x, y) => texel(x, y).with(3, texel(x, y)[3] / 2)],
  ["whatever the fill style", "fillStyle=transparent", [0, 0], texel],
])("an image is drawn %s", (_, steps, numbers, colorAt) => {
  expectColors(withImage(`imageSmoothingEnabled=false; ${steps}`, numbers), colorAt, 1.5);
});

test.each(["low", "medium", "high"])("%s smoothing keeps a flat colour flat to the edge, and averages", (quality) => {
  const steps = `imageSmoothingQuality=${quality}`;
  expectColors(
    withImage(steps, [5, 5, 30, 20], canvasOf([[LIME, LIME]])),
    (x, y) => (box(5, 5, 30, 20)(x, y) ? LIME : CLEAR),
    1,
  );
  const stripes = canvasOf([Array.from({ length: 80 }, (_, x) => (x % 2 ? RED : BLUE))]);
  expectColors(withImage(steps, [0, 0, 40, 40], stripes), () => [127.5, 0, 127.5, 255], 16);
});

test("smoothing leaves an unscaled image exact, and mixes an enlarged one premultiplied", () => {
  expectColors(withImage("", [5, 7]), (x, y) => texel(x - 5, y - 7), 1);
  const context = withImage("", [0, 0, 40, 40], canvasOf([[LIME, CLEAR]]));
  expectColors(context, (x) => [0, 255, 0, 255 * Math.min(1, Math.max(0, 1.5 - x / 20))], 17);
});

test("a turned image has the outline of its rectangle", () => {
  const context = withImage("translate 20 2; rotate 45°", [0, 0, 20, 20], canvasOf([[BLACK]]));
  expectShape(context, polygon(20, 2, 34.14, 16.14, 20, 30.28, 5.86, 16.14));
});

test.each([
  [3, 0],
  [-3, 0],
  [0, 3],
  [0, -3],
])("a canvas drawn on itself at (%d, %d) is read before it is written", (right, down) => {
  const colorAt = (x, y) => [Math.floor(x) * 6, Math.floor(y) * 6, 0, 255];
  const canvas = canvasOf(Array.from({ length: 40 }, (_, y) => Array.from({ length: 40 }, (_, x) => colorAt(x, y))));
  const context = canvas.getContext("2d");
  context.drawImage(canvas, right, down);
  expectColors(context, (x, y) => (box(right, down, 40, 40)(x, y) ? colorAt(x - right, y - down) : colorAt(x, y)));
});

test("a canvas is drawn as it is at the time, and the current path is left alone", () => {
  const image = canvasOf([[RED]]);
  const context = withImage("rect 2 0 1 1", [0, 0], image);
  play(image.getContext("2d"), "fillStyle=blue; fillRect 0 0 1 1");
  context.drawImage(image, 1, 0);
  play(context, "fill");
  expect([0, 1, 2].map((x) => pixelAt(context, x, 0))).toEqual([RED, BLUE, BLACK]);
});

test("a number that is not finite draws nothing, even with copy", () => {
  const context = drawn("fillRect 0 0 40 40; globalCompositeOperation=copy");
  for (const numbers of [
    [0, 0],
    [0, 0, 9, 9],
    [0, 0, 1, 1, 0, 0, 9, 9],
  ])
    for (const index of numbers.keys())
      for (const value of NOT_FINITE) context.drawImage(canvasOf(ROWS), ...numbers.with(index, value));
  expectColors(context, () => BLACK);
});

test("only 3, 5 or 9 arguments will do, and only an image with pixels", () => {
  for (const count of [3, 5, 6, 7]) expect(errorOf(() => withImage("", Array(count).fill(1)))).toBe("TypeError");
  expect(errorOf(() => withImage("", [0, 0], new ImageData(1, 1)))).toBe("TypeError");
  expect(errorOf(() => withImage("", [0, 0], createCanvas(4, 0)))).toBe("InvalidStateError");
});
