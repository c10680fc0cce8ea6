import { expect, test } from "bun:test";
import { bytesOf, drawn, expectExactly, expectSame, NOT_FINITE, nothing, pixelAt, play, RED } from "./support";

// DejaVu Sans at 40 pixels, from its 2,048 units to the em.
const UNIT = 40 / 2048;
const [ADVANCE, BEARING, CAP_HEIGHT, SPACE] = [1540, 201, 1493, 651].map((units) => units * UNIT);
const [ASCENT, DESCENT] = [1901 * UNIT, 483 * UNIT];

const written = (steps = "") => drawn(`font=40px DejaVu Sans; ${steps}`, 160, 120);
const widthOf = (text, steps) => written(steps).measureText(text).width;

/** The left, top, right and bottom of what is more than faintly drawn. */
function inkOf(context) {
  const [bytes, { width }] = [bytesOf(context), context.canvas];
  let ink = [Infinity, Infinity, -Infinity, -Infinity];
  for (let index = 0; index < bytes.length / 4; index++) {
    if (bytes[index * 4 + 3] < 64) continue;
    const [x, y] = [index % width, Math.floor(index / width)];
    ink = [Math.min(ink[0], x), Math.min(ink[1], y), Math.max(ink[2], x + 1), y + 1];
  }
  return ink;
}

function expectNear(found, wanted, tolerance = 1.5) {
  expect(found.map((value, at) => (Math.abs(value - wanted[at]) <= tolerance ? wanted[at] : value))).toEqual(wanted);
}

/** The ink of "HH" from a point on its baseline. */
const inkFrom = (x, y, squeeze = 1) => [
  x + BEARING * squeeze,
  y - CAP_HEIGHT,
  x + (2 * ADVANCE - BEARING) * squeeze,
  y,
];

test.each([
  ["", 0],
  ["textAlign=left; direction=rtl", 0],
  ["textAlign=center", 1],
  ["textAlign=right", 2],
  ["textAlign=end", 2],
  ["direction=rtl", 2],
  ["textAlign=end; direction=rtl", 0],
])("%j moves text left by %d halves of its width", (steps, halves) => {
  expectNear(inkOf(written(`${steps}; fillText HH 80 60`)), inkFrom(80 - halves * ADVANCE, 60));
});

// Browsers differ by a few per cent in where they put the em square and the baselines that a font does not give.
test.each([
  ["top", 31],
  ["hanging", 29],
  ["middle", 11],
  ["alphabetic", 0],
  ["ideographic", -9],
  ["bottom", -9],
])("the baseline %s moves text down by about %d", (baseline, down) =>
  expectNear(inkOf(written(`textBaseline=${baseline}; fillText HH 80 60`)), inkFrom(80, 60 + down), 2),
);

test.each([
  ["fillText HH 80 60 999", inkFrom(80, 60)],
  [`fillText HH 80 60 ${ADVANCE}`, inkFrom(80, 60, 0.5)],
  [`textAlign=right; fillText HH 80 60 ${ADVANCE}`, inkFrom(80 - ADVANCE, 60, 0.5)],
  ["scale 2 1; fillText HH 10 60", inkFrom(20, 60, 2)],
  ["font=0.4px DejaVu Sans; scale 100 100; fillText HH 0.8 0.6", inkFrom(80, 60)],
  ["font=4000px DejaVu Sans; scale 0.01 0.01; fillText HH 8000 6000", inkFrom(80, 60)],
  ["translate 50 20; rotate 90°; fillText HH 0 0", [50, 20 + BEARING, 50 + CAP_HEIGHT, 20 + 2 * ADVANCE - BEARING]],
  ["scale 1 -1; fillText HH 80 -60", inkFrom(80, 60 + CAP_HEIGHT)],
  ["lineWidth=8; strokeText HH 80 60", inkFrom(80, 60).map((edge, at) => edge + (at < 2 ? -4 : 4))],
  ["letterSpacing=10px; fillText HH 80 60", inkFrom(80, 60).with(2, 90 + 2 * ADVANCE - BEARING)],
])("the ink of %s", (steps, ink) => expectNear(inkOf(written(steps)), ink));

test.each(["fillText", "strokeText"])("%s draws nothing with no room or no finite place", (method) => {
  const context = written();
  for (const bad of NOT_FINITE) play(context, `${method} H ${bad} 60; ${method} H 9 ${bad}; ${method} H 9 60 ${bad}`);
  expectExactly(play(context, `${method} H 9 60 0; ${method} H 9 60 -5`), nothing);
});

test("text is converted to a string, with white space as spaces and on one line", () => {
  for (const [given, shown] of [
    [12.5, "12.5"],
    [null, "null"],
    [" a\tb\n\f\rc", " a b   c"],
  ]) {
    const [context, expected] = [written(), written()];
    context.fillText(given, 0, 60, undefined);
    expected.fillText(shown, 0, 60);
    expectSame(context, expected);
    expect(widthOf(given)).toBe(widthOf(shown));
  }
});

test("fillText and strokeText each take their own style, and a stroke is hollow", () => {
  const styles = "font=300px DejaVu Sans; lineWidth=4; fillStyle=red; strokeStyle=red";
  const [filled, stroked] = [`strokeStyle=blue; fillText`, `fillStyle=blue; strokeText`].map((draw) =>
    written(`${styles}; ${draw} I 0 200`),
  );
  expect([pixelAt(filled, 44, 60), pixelAt(stroked, 29, 60), pixelAt(stroked, 44, 60)[3]]).toEqual([RED, RED, 0]);
});

test("a gradient lies across text in the canvas's coordinates", () => {
  const context = written();
  const gradient = context.createLinearGradient(0, 0, 160, 0);
  gradient.addColorStop(0, "black");
  gradient.addColorStop(1, "red");
  context.fillStyle = gradient;
  play(context, "fillText ███ 40 60");
  for (const x of [50, 85, 120]) expectNear(pixelAt(context, x, 50), [((x + 0.5) / 160) * 255, 0, 0, 255], 2);
});

test.each([
  ["", "", 0],
  ["HH", "", 2 * ADVANCE],
  [" H  H ", "", 2 * ADVANCE + 4 * SPACE],
  ["HH", "scale 3 3; textAlign=center", 2 * ADVANCE],
  ["HH", "font=10.5px DejaVu Sans", (2 * ADVANCE * 10.5) / 40],
  ["HH", 'font=40px "No Such Family", "DejaVu Sans"', 2 * ADVANCE],
  ["HH", "font=bold 40px DejaVu Sans", 2 * 1714 * UNIT],
  ["HH", "letterSpacing=3px", 2 * ADVANCE + 6],
  ["HH", "font=9px serif; letterSpacing=0.1em; font=40px DejaVu Sans", 2 * ADVANCE + 8],
  ["H H H", "wordSpacing=-2px", 3 * ADVANCE + 2 * SPACE - 4],
])("the width of %j with %j", (text, steps, width) => expectNear([widthOf(text, steps)], [width], 0.1));

test("pairs are kerned unless that is turned off", () => {
  const apart = widthOf("A") + widthOf("V");
  expect(widthOf("AV")).toBeLessThan(apart - 1);
  expectNear([widthOf("AV", "fontKerning=none")], [apart], 0.1);
});

test("the direction orders the runs of mixed text", () => {
  const [mixed, ordered] = [written("direction=rtl; textAlign=left; fillText H! 9 60"), written("fillText !H 9 60")];
  expectSame(mixed, ordered, 2);
});

test.each([
  "",
  "textAlign=center; textBaseline=top",
  "direction=rtl; textBaseline=bottom",
  "font=italic 30px DejaVu Sans",
])("the measured box is the ink's, with %j", (steps) => {
  const context = written(`${steps}; fillText jÅf 80 60`);
  const metrics = context.measureText("jÅf");
  const [left, ascent, right, descent] = ["Left", "Ascent", "Right", "Descent"].map(
    (side) => metrics[`actualBoundingBox${side}`],
  );
  expectNear([80 - left, 60 - ascent, 80 + right, 60 + descent], inkOf(context));
});

test("the font's box and baselines are measured from textBaseline", () => {
  const [plain, top] = ["", "textBaseline=top"].map((steps) => written(steps).measureText("x"));
  expectNear(
    [plain.fontBoundingBoxAscent, plain.fontBoundingBoxDescent, plain.alphabeticBaseline],
    [ASCENT, DESCENT, 0],
    0.6,
  );
  expectNear([plain.hangingBaseline, plain.ideographicBaseline, top.alphabeticBaseline], [29, -9, -31], 2);
  expectNear([top.fontBoundingBoxAscent - top.alphabeticBaseline], [ASCENT], 0.6);
});

test("the em square is as high as the font's size, and starts at the top baseline", () => {
  const [plain, top] = ["", "textBaseline=top"].map((steps) => written(steps).measureText("x"));
  expectNear([plain.emHeightAscent + plain.emHeightDescent, top.emHeightAscent], [40, 0], 0.1);
});
