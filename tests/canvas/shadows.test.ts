import { expect, test } from "bun:test";
import {
  BLACK,
  BLUE,
  box,
  CLEAR,
  canvasOf,
  disc,
  drawn,
  everything,
  expectColors,
  expectSame,
  expectShape,
  minus,
  nothing,
  pixelAt,
  play,
  RED,
} from "./support";

/** What is drawn 50 to the left of the canvas leaves only its shadow on it. */
const CAST = "shadowColor=black; shadowOffsetX=50; translate -50 0";
const BLUE_BESIDE_RED = "fillStyle=red; shadowColor=blue; shadowOffsetX=10";

/** The share of a Gaussian about `centre` that lies between `from` and `to`. */
function gaussian(centre, sigma, from, to) {
  let sum = 0;
  for (let at = from + 0.125; at < to; at += 0.25) sum += Math.exp(-(((at - centre) / sigma) ** 2) / 2) / 4;
  return sum / sigma / Math.sqrt(2 * Math.PI);
}

test.each([
  ["fillRect", `${CAST}; fillRect 5 6 20 10`, box(5, 6, 20, 10)],
  ["fill", `${CAST}; arc 20 20 15 0 7; fill`, disc(20, 20, 15)],
  ["strokeRect", `${CAST}; lineWidth=8; strokeRect 8 8 24 24`, minus(box(4, 4, 32, 32), box(12, 12, 16, 16))],
  ["a stroke's caps", `${CAST}; lineWidth=8; lineCap=square; moveTo 9 9; lineTo 30 9; stroke`, box(5, 5, 29, 8)],
  ["fillText", "shadowColor=black; shadowOffsetY=-200; font=100px DejaVu Sans; fillText █ -9 250", everything],
  ["a shape far away", "shadowColor=black; shadowOffsetY=-1e5; fillRect 5 100006 20 10", box(5, 6, 20, 10)],
  [
    "a turned and scaled shape",
    "shadowColor=black; shadowOffsetX=50; rotate 180°; scale 2 2; fillRect 15 -9 5 5",
    box(10, 8, 10, 10),
  ],
  ["a shape outside the clip", `rect 0 0 15 40; clip; ${CAST}; fillRect 5 6 20 10`, box(5, 6, 10, 10)],
  ["a transparent shape", `${CAST}; fillStyle=transparent; fillRect 0 0 40 40`, nothing],
  ["clearRect", `${CAST}; clearRect 0 0 40 40`, nothing],
  ["the default colour", "shadowOffsetX=50; shadowBlur=4; fillRect -50 0 40 40", nothing],
])("the shadow of %s", (_, steps, shape) => expectShape(drawn(steps), shape));

test("a shadow lies under its shape, and needs an offset or a blur", () => {
  const context = drawn(`${BLUE_BESIDE_RED}; shadowOffsetY=-3; fillRect 5 9 20 20`);
  expectColors(context, (x, y) => (box(5, 9, 20, 20)(x, y) ? RED : box(15, 6, 20, 20)(x, y) ? BLUE : CLEAR));
  expectColors(drawn("shadowColor=blue; fillStyle=#f006; fillRect 0 0 40 40"), () => [255, 0, 0, 102]);
});

test("a shadow's alpha is the product of its colour's, the paint's and globalAlpha", () => {
  const context = drawn(`${CAST}; shadowColor=#00fc; fillStyle=#f009; globalAlpha=0.5; fillRect 0 0 40 40`);
  expectColors(context, () => [0, 0, 255, 255 * 0.8 * 0.6 * 0.5], 2);
});

test("a shadow shows through its shape, and each is composited in turn", () => {
  expectColors(drawn(`${BLUE_BESIDE_RED}; globalAlpha=0.5; fillRect -20 0 99 40`), () => [170, 0, 85, 191], 2);
  const context = drawn(`${BLUE_BESIDE_RED}; globalCompositeOperation=xor; fillRect 0 0 20 40`);
  expectColors(context, (x) => [RED, CLEAR, BLUE, CLEAR][Math.floor(x / 10)]);
  const under = drawn(`${BLUE_BESIDE_RED}; globalCompositeOperation=destination-over; fillRect 0 0 20 40`);
  expect(pixelAt(under, 15, 5)).toEqual(BLUE);
});

test("images, patterns and gradients cast the shadow of their alpha", () => {
  const image = canvasOf(Array(4).fill([RED, CLEAR, [0, 255, 0, 102], RED]));
  const [direct, patterned, graded] = [drawn(CAST, 4), drawn(CAST, 4), drawn(CAST)];
  direct.drawImage(image, 0, 0);
  patterned.fillStyle = patterned.createPattern(image, "repeat");
  for (const context of [direct, play(patterned, "fillRect 0 0 4 4")])
    expectColors(context, (x) => [BLACK, CLEAR, [0, 0, 0, 102], BLACK][Math.floor(x)], 1);
  const gradient = graded.createLinearGradient(0, 0, 40, 0);
  gradient.addColorStop(0, "#f000");
  gradient.addColorStop(1, "red");
  graded.fillStyle = gradient;
  expectColors(play(graded, "fillRect 0 0 40 40"), (x) => [0, 0, 0, (255 * x) / 40], 2);
});

test.each([3, 8, 20, 100])("a blur of %d is near a Gaussian with half that deviation", (blur) => {
  const context = drawn(`shadowColor=black; shadowOffsetX=500; shadowBlur=${blur}; fillRect -490 -30 50 55`);
  const [across, down] = [
    [10, 60],
    [-30, 25],
  ].map((span) => Array.from({ length: 40 }, (_, at) => gaussian(at + 0.5, blur / 2, ...span)));
  expectColors(context, (x, y) => [0, 0, 0, 255 * across[Math.floor(x)] * down[Math.floor(y)]], 12);
});

test("a blur is not scaled by the transform", () => {
  const shadow = "shadowColor=blue; shadowBlur=8";
  expectSame(drawn(`${shadow}; scale 4 2; fillRect 3 6 4 8`), drawn(`${shadow}; fillRect 12 12 16 16`), 3);
});

test("a blur reaches in from a shape beyond the canvas or the clip", () => {
  const colorAt = (edge) => (x) => [0, 0, 0, x < edge ? 0 : 255 * gaussian(x, 5, edge - 40, edge - 1)];
  const shadow = "shadowColor=black; shadowBlur=10";
  expectColors(drawn(`${shadow}; fillRect -40 -50 39 110`, 20, 4), colorAt(0), 10);
  expectColors(drawn(`rect 9 0 20 4; clip; ${shadow}; fillRect -31 -50 39 110`, 20, 4), colorAt(9), 10);
});
