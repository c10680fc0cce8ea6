import { expect, test } from "bun:test";
import { ImageData } from "../../src/canvas/ImageData";

const bytes = (length) => new Uint8ClampedArray(length);

test("a size gives transparent black, and is converted to whole numbers", () => {
  const { width, height, data, colorSpace, pixelFormat } = new ImageData("3", 2.9, { colorSpace: "srgb" });
  expect([width, height, data, colorSpace, pixelFormat]).toEqual([3, 2, bytes(24), "srgb", "rgba-unorm8"]);
});

test("an array is shared, and gives the height", () => {
  const data = bytes(24);
  for (const image of [new ImageData(data, 2), new ImageData(data, 2, 3), new ImageData(data, 2, undefined, null)]) {
    expect(image.data).toBe(data);
    expect([image.width, image.height]).toEqual([2, 3]);
  }
});

test("the attributes cannot be set", () => {
  const image = new ImageData(1, 1);
  expect(["width", "height", "data", "colorSpace"].filter((name) => Reflect.set(image, name, 5))).toEqual([]);
  expect(`${image}`).toBe("[object ImageData]");
});

test.each([
  ["TypeError", "one argument", [4]],
  ["TypeError", "an array alone", [bytes(4)]],
  ["TypeError", "a BigInt", [1n, 1]],
  ["TypeError", "another colour space", [1, 1, { colorSpace: "display-p3" }]],
  ["TypeError", "another pixel format", [bytes(4), 1, 1, { pixelFormat: "rgba-float16" }]],
  ["TypeError", "another kind of array with a size", [new Uint8Array(8), 1, 2]],
  ["TypeError", "four arguments with no array", [1, 1, {}, {}]],
  ["IndexSizeError", "another kind of array", [new Uint8Array(8), 2]],
  ["IndexSizeError", "no width", [0.9, 4]],
  ["IndexSizeError", "no height", [4, NaN]],
  ["IndexSizeError", "an array with no width", [bytes(8), 0]],
  ["IndexSizeError", "part of a row", [bytes(20), 2]],
  ["IndexSizeError", "the wrong height", [bytes(16), 2, 3]],
  ["InvalidStateError", "an empty array", [bytes(0), 1]],
  ["InvalidStateError", "part of a pixel", [bytes(7), 1]],
  ["InvalidStateError", "floating-point pixels", [new Float16Array(4), 1]],
  ["RangeError", "too many pixels", [2 ** 14, 2 ** 13 + 1]],
  ["RangeError", "a negative width, which wraps", [-1, 1]],
])("%s for %s", (name, _, given) => {
  expect(() => new ImageData(...given)).toThrow(expect.objectContaining({ name }));
});
