import { expect, test } from "bun:test";
import {
  BLACK,
  BLUE,
  box,
  bytesOf,
  CLEAR,
  canvasOf,
  drawn,
  errorOf,
  expectColors,
  ImageData,
  LIME,
  NOT_FINITE,
  RED,
} from "./support";

const ROWS = [
  [RED, LIME, BLUE],
  [BLUE, CLEAR, [255, 0, 255, 102]],
];
const imageOf = (rows) => new ImageData(new Uint8ClampedArray(rows.flat(2)), rows[0].length);
const contents = ({ width, height, data }) => [width, height, [...data]];

test("createImageData gives transparent black, of a size or like another", () => {
  const context = drawn("fillRect 0 0 40 40; scale 2 2");
  for (const given of [[3, 2], [-3.9, 2.9], [imageOf(ROWS)]]) {
    const image = context.createImageData(...given);
    expect(contents(image)).toEqual([3, 2, Array(24).fill(0)]);
    expect([image instanceof ImageData, image.data.constructor, image.colorSpace]).toEqual([
      true,
      Uint8ClampedArray,
      "srgb",
    ]);
  }
});

test.each([
  [[0, 0, 3, 2], ROWS],
  [[1.9, -0.9, 2.9, 1.9], [[LIME, BLUE]]],
  [
    [2, 2, -2, -2],
    [
      [RED, LIME],
      [BLUE, CLEAR],
    ],
  ],
  [
    [-1, -1, 2, 2],
    [
      [CLEAR, CLEAR],
      [CLEAR, RED],
    ],
  ],
  [
    [2, 0, 2, 3],
    [
      [BLUE, CLEAR],
      [ROWS[1][2], CLEAR],
      [CLEAR, CLEAR],
    ],
  ],
  [[2 ** 31 - 3, -(2 ** 31), 2, 1], [[CLEAR, CLEAR]]],
])("getImageData of %j", (area, rows) => {
  const context = canvasOf(ROWS).getContext("2d");
  context.scale(2, 2);
  expect(contents(context.getImageData(...area))).toEqual(contents(imageOf(rows)));
});

test("pixels are copied in both directions", () => {
  const [context, image] = [drawn("", 1), imageOf([[LIME]])];
  context.putImageData(image, 0, 0);
  image.data.fill(9);
  const read = context.getImageData(0, 0, 1, 1);
  read.data[0] = 7;
  expect([...bytesOf(context)]).toEqual(LIME);
  context.fillRect(0, 0, 1, 1);
  expect([...read.data]).toEqual([7, 255, 0, 255]);
});

test.each([
  [[4, 5], box(0, 0, 3, 2)],
  [[-1.9, 9.9], box(0, 0, 3, 2)],
  [[2e9, -2e9], box(0, 0, 3, 2)],
  [[4, 5, 1, 0, 1, 2], box(1, 0, 1, 2)],
  [[4, 5, 3, 2, -2, -1], box(1, 1, 2, 1)],
  [[4, 5, -2, -2, 4, 3], box(0, 0, 2, 1)],
  [[4, 5, 2, 0, 99, 99], box(2, 0, 1, 2)],
  [[4, 5, 1, 1, 0, 1], box(0, 0, 0, 0)],
  [[4, 5, 3, 0, 2, 2], box(0, 0, 0, 0)],
])("putImageData with %j replaces pixels", (numbers, dirty) => {
  const context = drawn("fillRect 0 0 10 10", 10);
  context.putImageData(imageOf(ROWS), ...numbers);
  const [left, top] = numbers.map(Math.trunc);
  expectColors(context, (x, y) => (dirty(x - left, y - top) ? ROWS[Math.floor(y - top)][Math.floor(x - left)] : BLACK));
});

test("putImageData heeds no transform, clip, alpha, operator or shadow", () => {
  const context = drawn(
    "scale 2 2; clip; globalAlpha=0.1; globalCompositeOperation=xor; shadowColor=red; shadowOffsetY=2",
  );
  context.putImageData(imageOf(ROWS), 0, 0);
  expectColors(context, (x, y) => ROWS[Math.floor(y)]?.[Math.floor(x)] ?? CLEAR);
});

test("putImageData takes data that starts at any byte of its buffer", () => {
  const context = drawn("", 1);
  context.putImageData(new ImageData(new Uint8ClampedArray([9, ...LIME]).subarray(1), 1), 0, 0);
  expect([...bytesOf(context)]).toEqual(LIME);
});

test("every value at every alpha is kept as well as premultiplying allows, and is then stable", () => {
  const colorAt = (x, y) => [Math.floor(x), 255 - Math.floor(x), 255, Math.floor(y)];
  const rows = Array.from({ length: 256 }, (_, y) => Array.from({ length: 256 }, (_, x) => colorAt(x, y)));
  const context = canvasOf(rows).getContext("2d");
  expectColors(context, colorAt, 1);
  const first = context.getImageData(0, 0, 256, 256);
  context.putImageData(first, 0, 0);
  expect(Bun.hash(bytesOf(context))).toBe(Bun.hash(first.data));
});

test("putImageData refuses bad numbers and a wrong count of them", () => {
  const calls = [
    [0, 0, 0],
    [0, 0, 0, 0, 1],
    [2 ** 31, 0],
    ...NOT_FINITE.flatMap((bad) => [
      [0, bad],
      [0, 0, 0, 0, bad, 1],
    ]),
  ];
  for (const numbers of calls) expect(errorOf(() => drawn().putImageData(imageOf(ROWS), ...numbers))).toBe("TypeError");
});

test("putImageData refuses data whose buffer was given away", () => {
  const image = imageOf(ROWS);
  image.data.buffer.transfer();
  expect(errorOf(() => drawn().putImageData(image, 0, 0))).toBe("InvalidStateError");
});
