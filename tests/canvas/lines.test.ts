import { expect, test } from "bun:test";
import {
  both,
  box,
  bytesOf,
  disc,
  drawn,
  expectColors,
  expectExactly,
  expectShape,
  minus,
  NOT_FINITE,
  nothing,
  pixelAt,
  polygon,
  union,
} from "./support";

const LINE = "moveTo 12 20; lineTo 28 20";
const CORNER = "moveTo 0 14; lineTo 26 14; lineTo 26 40";
const SQUARE = "moveTo 10 10; lineTo 30 10; lineTo 30 30; lineTo 10 30";
const bar = box(12, 12, 16, 16);
const capsule = union(bar, disc(12, 20, 8), disc(28, 20, 8));
const mitred = union(box(0, 6, 34, 16), box(18, 6, 16, 34));
const bevelled = both(mitred, (x, y) => x - y < 20);
const frame = minus(box(2, 2, 36, 36), box(18, 18, 4, 4));

test.each([
  ["butt caps", LINE, bar],
  ["square caps", `lineCap=square; ${LINE}`, box(4, 12, 32, 16)],
  ["round caps", `lineCap=round; ${LINE}`, capsule],
  ["a mitre", CORNER, mitred],
  ["a bevel", `lineJoin=bevel; ${CORNER}`, bevelled],
  ["a round join", `lineJoin=round; ${CORNER}`, union(bevelled, disc(26, 14, 8))],
  ["a mitre just within its limit", `miterLimit=1.42; ${CORNER}`, mitred],
  ["a mitre just past its limit", `miterLimit=1.41; ${CORNER}`, bevelled],
  ["a join with a repeated point", "moveTo 0 14; lineTo 26 14; lineTo 26 14; lineTo 26 40", mitred],
  ["a mitre that turns right back", `${LINE}; lineTo 12 20`, bar],
  ["a round join that turns right back", `lineJoin=round; ${LINE}; lineTo 12 20`, union(bar, disc(28, 20, 8))],
  ["a closed subpath, which has no caps", `lineCap=round; ${SQUARE}; closePath`, frame],
  ["a subpath that only ends at its start", `${SQUARE}; lineTo 10 10`, minus(frame, box(0, 0, 10, 10))],
  [
    "subpaths, which are not joined",
    "moveTo 0 14; lineTo 26 14; moveTo 26 14; lineTo 26 40",
    minus(mitred, box(26, 0, 14, 14)),
  ],
  ["a point", "lineCap=round; moveTo 20 20; closePath", nothing],
  [
    "lines of no length",
    "lineCap=round; moveTo 9 9; lineTo 9 9; moveTo 30 30; bezierCurveTo 30 30 30 30 30 30",
    nothing,
  ],
  ["a circle", "lineWidth=8; arc 20 20 12 0 7", minus(disc(20, 20, 16), disc(20, 20, 8))],
  ["an arc's ends", "arc 4 4 22 0 90°", both(box(4, 4, 36, 36), minus(disc(4, 4, 30), disc(4, 4, 14)))],
  ["a rectangle narrower than the pen", "rect 18 18 4 4", box(10, 10, 20, 20)],
  ["a slanting line", "lineWidth=10; moveTo 8 10; lineTo 32 28", polygon(11, 6, 35, 24, 29, 32, 5, 14)],
  ["a line outside that reaches in", "lineWidth=220; moveTo -100 0; lineTo -100 40", box(-9, -9, 19, 60)],
  ["dashes with caps", "lineCap=round; setLineDash [16,99]; moveTo 12 20; lineTo 99 20", capsule],
  [
    "dashes of no length",
    "lineCap=round; setLineDash [0,20]; moveTo 10 20; lineTo 35 20",
    union(disc(10, 20, 8), disc(30, 20, 8)),
  ],
  ["a dash round a corner", `setLineDash [40,99]; ${CORNER}`, both(mitred, box(-9, 0, 60, 28))],
  [
    "a dash across a closed subpath's start",
    `setLineDash [10,60,99,1]; ${SQUARE}; closePath`,
    union(box(2, 2, 18, 16), box(2, 2, 16, 18)),
  ],
  [
    "dashes along an arc",
    `setLineDash [${5.5 * Math.PI},99]; arc 4 4 22 0 3`,
    (x, y) => y > 4 && x > y && Math.abs(Math.hypot(x - 4, y - 4) - 22) < 8,
  ],
])("stroking %s", (_, steps, shape) => expectShape(drawn(`lineWidth=16; ${steps}; stroke`), shape));

test.each([
  ["strokeRect 10 10 20 20", frame],
  ["strokeRect 30 30 -20 -20", frame],
  ["lineCap=round; lineJoin=round; strokeRect 20 20 0 0", nothing],
  ["lineCap=round; strokeRect 12 20 16 0", bar],
  ["lineJoin=round; strokeRect 12 20 16 0", capsule],
])("%s", (steps, shape) => expectShape(drawn(`lineWidth=16; ${steps}`), shape));

test.each([
  ["setLineDash [6,2]", (x) => x % 8 < 6],
  ["setLineDash [3]", (x) => x % 6 < 3],
  ["setLineDash [1,2,3]", (x) => "#..###.##..."[Math.floor(x) % 12] === "#"],
  ["setLineDash [6,2]; lineDashOffset=83", (x) => (x + 3) % 8 < 6],
  ["setLineDash [6,2]; lineDashOffset=-3", (x) => (x + 5) % 8 < 6],
  ["setLineDash [0,0]", () => true],
  ["setLineDash [4,0]", () => true],
  ["setLineDash [0,4]", () => false],
  ["setLineDash [3]; setLineDash []", () => true],
])("%s, afresh for each subpath", (steps, isOn) => {
  const context = drawn(`lineWidth=2; ${steps}; moveTo 0 1; lineTo 41 1; moveTo 0 3; lineTo 41 3; stroke`, 40, 4);
  expectExactly(context, isOn);
});

test("dashes keep their place on a line that starts far away", () => {
  expectExactly(
    drawn("lineWidth=4; setLineDash [6,2]; moveTo -80000 2; lineTo 80000 2; stroke", 40, 4),
    (x) => x % 8 < 6,
  );
});

test("the dash list is copied, converted and doubled if odd", () => {
  const [context, given] = [drawn(), [1, "2", null]];
  context.setLineDash(given);
  given[0] = context.getLineDash()[1] = 9;
  expect(context.getLineDash()).toEqual([1, 2, 0, 1, 2, 0]);
  context.setLineDash(new Float64Array([0.1, 4]));
  expect(context.getLineDash()).toEqual([0.1, 4]);
});

test("a dash list with a bad length in it is ignored", () => {
  const context = drawn("setLineDash [3,4]");
  for (const bad of [...NOT_FINITE, -1]) context.setLineDash([1, bad]);
  expect(context.getLineDash()).toEqual([3, 4]);
});

test("a stroke that crosses itself is painted once, in the stroke's style", () => {
  const context = drawn("strokeStyle=#00f6; lineWidth=6; lineTo 0 0; lineTo 40 40; lineTo 40 0; lineTo 0 40; stroke");
  expect([pixelAt(context, 20, 20), pixelAt(context, 5, 5)]).toEqual(Array(2).fill([0, 0, 255, 102]));
});

test("a thin line has as much ink as its area", () => {
  expectColors(drawn("moveTo 0 5; lineTo 10 5; stroke", 10), (_, y) => [0, 0, 0, Math.abs(y - 5) < 1 ? 127.5 : 0], 2);
  for (const width of [0.25, 1, 1.5]) {
    const ink = bytesOf(drawn(`lineWidth=${width}; moveTo 4 5; lineTo 36 11; stroke`)).reduce(
      (sum, byte) => sum + byte,
    );
    expect(Math.abs(ink / 255 / (Math.hypot(32, 6) * width) - 1)).toBeLessThan(0.08);
  }
});
