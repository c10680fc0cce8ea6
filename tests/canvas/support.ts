import { expect } from "bun:test";
import * as implementation from "notcha/canvas";

export { implementation };
export const { createCanvas, CanvasRenderingContext2D, CanvasGradient, CanvasPattern } = implementation;
export const { DOMMatrix, DOMPoint, ImageData, Path2D } = implementation;

export const NOT_FINITE = [NaN, Infinity, -Infinity];
export const CLEAR = [0, 0, 0, 0];
export const BLACK = [0, 0, 0, 255];
export const RED = [255, 0, 0, 255];
export const LIME = [0, 255, 0, 255];
export const BLUE = [0, 0, 255, 255];

function valueIn(word) {
  if (word.endsWith("°")) return (parseFloat(word) / 180) * Math.PI;
  if (/^([[{]|true|false|null)/.test(word)) return JSON.parse(word);
  return word === "NaN" || !Number.isNaN(Number(word)) ? Number(word) : word;
}

/** Runs steps such as "lineWidth=4; setLineDash [1,2]; arc 9 9 5 0 90°; stroke" on a context or a path. */
export function play(target, steps) {
  for (const step of steps.split(";").filter((text) => text.trim())) {
    const [, name, assigns, rest] = /^(\w+)(=?)(.*)$/.exec(step.trim());
    if (assigns) target[name] = valueIn(rest);
    else target[name](...rest.split(" ").filter(Boolean).map(valueIn));
  }
  return target;
}

/** The context of a new canvas, after `steps`. */
export function drawn(steps = "", width = 40, height = width) {
  return play(createCanvas(width, height).getContext("2d"), steps);
}

/** A canvas with the given rows of pixels. */
export function canvasOf(rows) {
  const context = drawn("", rows[0].length, rows.length);
  context.putImageData(new ImageData(new Uint8ClampedArray(rows.flat(2)), rows[0].length), 0, 0);
  return context.canvas;
}

export const pixelAt = (context, x, y) => [...context.getImageData(x, y, 1, 1).data];
export const bytesOf = (context) => context.getImageData(0, 0, context.canvas.width, context.canvas.height).data;
export const premultiplied = ([red, green, blue, alpha]) => [
  ...[red, green, blue].map((c) => (c * alpha) / 255),
  alpha,
];

/** The name of what `action` throws. Only a DOMException may have a name that is not JavaScript's own. */
export function errorOf(action) {
  try {
    action();
    return "nothing";
  } catch (error) {
    const isRightClass = error instanceof DOMException !== ["TypeError", "RangeError"].includes(error.name);
    return isRightClass ? error.name : `${error.name} of the wrong class`;
  }
}

/**
 * Checks each pixel against the straight colour that `colorAt` gives for its centre, if it gives one. They are compared
 * premultiplied, since a faint pixel keeps little of its colour.
 */
export function expectColors(context, colorAt, tolerance = 0) {
  const { width, height } = context.canvas;
  const bytes = bytesOf(context);
  const wrong = [];
  let checked = 0;
  for (let index = 0; index < width * height && wrong.length < 3; index++) {
    const [x, y] = [index % width, Math.floor(index / width)];
    const wanted = colorAt(x + 0.5, y + 0.5);
    if (!wanted) continue;
    checked++;
    const found = bytes.subarray(index * 4, index * 4 + 4);
    const exact = premultiplied(wanted);
    if (!premultiplied(found).every((value, channel) => Math.abs(value - exact[channel]) <= tolerance))
      wrong.push(`(${x}, ${y}) is ${found}, not ${wanted.map(Math.round)}`);
  }
  expect(wrong).toEqual([]);
  expect(checked).toBeGreaterThan((width * height) / 4);
}

const AROUND = [-0.9, -0.45, 0, 0.45, 0.9].flatMap((x, _, all) => all.map((y) => [x, y]));

/** Checks for black inside a shape and nothing outside it, but not on its edge, where rasterisers may differ. */
export function expectShape(context, inside) {
  const colorAt = (x, y) => {
    const here = inside(x, y);
    if (AROUND.every(([right, down]) => inside(x + right, y + down) === here)) return here ? BLACK : CLEAR;
  };
  expectColors(context, colorAt, 2);
}

/** Checks every pixel, for a shape whose edges are on the grid. */
export function expectExactly(context, inside) {
  expectColors(context, (x, y) => (inside(x, y) ? BLACK : CLEAR), 1);
}

export function expectSame(context, other, tolerance = 0) {
  const [bytes, { width }] = [bytesOf(other), other.canvas];
  const startOf = (x, y) => (Math.floor(y) * width + Math.floor(x)) * 4;
  expectColors(context, (x, y) => [...bytes.subarray(startOf(x, y), startOf(x, y) + 4)], tolerance);
}

// Shapes, as functions that say whether a point is inside.
export const nothing = () => false;
export const everything = () => true;
export const box = (left, top, width, height) => (x, y) => x > left && x < left + width && y > top && y < top + height;
export const disc = (centreX, centreY, radius) => (x, y) => Math.hypot(x - centreX, y - centreY) < radius;
export const union =
  (...shapes) =>
  (x, y) =>
    shapes.some((shape) => shape(x, y));
export const both = (shape, other) => (x, y) => shape(x, y) && other(x, y);
export const minus = (shape, hole) => (x, y) => shape(x, y) && !hole(x, y);
export const polygon =
  (...numbers) =>
  (x, y) => {
    let inside = false;
    for (let at = 0; at < numbers.length; at += 2) {
      const [x0, y0, x1, y1] = [0, 1, 2, 3].map((step) => numbers[(at + step) % numbers.length]);
      if (y0 > y !== y1 > y && x < x0 + ((y - y0) * (x1 - x0)) / (y1 - y0)) inside = !inside;
    }
    return inside;
  };
