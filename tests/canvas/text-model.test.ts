import { describe, expect, test } from "bun:test";
import { createCanvas, GlobalFonts } from "@napi-rs/canvas";
import fc from "fast-check";
import { Surface } from "notcha";
import { parseFont } from "../../src/canvas/text/font";
import { anchorX, anchorY, layOutLine } from "../../src/canvas/text/line";
import { CanvasTextMetrics, inkBounds } from "../../src/canvas/text/TextMetrics";
import { TextState } from "../../src/canvas/text/TextState";
import { rasterOf } from "../../src/graphics/Drawable";
import { paintGlyphs } from "../../src/graphics/text/paint";
import { inkBounds as paintedBounds } from "../support/pictures";
import { ROOT } from "../support/processes";
import { evaluate, inter, packaged } from "../text/systems";

const DEJAVU = '100px "DejaVu Sans"';
const NOTO = '100px "Noto Sans"';
const stateOf = (attributes) =>
  Object.entries({ font: DEJAVU, ...attributes }).reduce((state, pair) => state.with(...pair), TextState.initial);
const lay = (text, attributes) => layOutLine(text, stateOf(attributes));
const measure = (text, attributes) => new CanvasTextMetrics(lay(text, attributes), stateOf(attributes));
const skia = (text, attributes) =>
  Object.assign(createCanvas(1, 1).getContext("2d"), { font: DEJAVU, ...attributes }).measureText(text);
const idsOf = ({ runs }) => runs.flatMap(({ placed }) => [...placed].filter((_, index) => index % 3 === 0));

describe("a font", () => {
  test.each([
    ["20PX   SERIF", "20px serif"],
    ["small-caps italic 400 12px/2 Unknown  Font, sans-serif", 'italic small-caps 12px "Unknown Font", sans-serif'],
    ["condensed 700 normal oblique 1in/normal a", "oblique bold condensed 96px a"],
    ["oblique .25turn 350.5 0 a", "oblique 90deg 350.5 0px a"],
    ["bolder 2em/120% a", "bold 20px a"],
    ["lighter 150%/**/a", "100 15px a"],
    ["10pt a", "13.3333px a"],
    ["2rem a", "32px a"],
    ["1e1mm a", "37.7953px a"],
    ["x-large a", "24px a"],
    ["smaller a", "8.33333px a"],
    ["1px 'Arial','serif',\"a\\\\\\\",\", 微软雅黑", '1px Arial, "serif", "a\\\\\\",", 微软雅黑'],
    ["1px \\31 0\\ x, 'a\\a b', 'open", '1px "10 x", "a\\a b", open'],
    ["message-box", "16px system-ui"],
    ["1px menu", "1px menu"],
  ])("%s is written %s", (given, written) => expect(parseFont(given).css).toBe(written));

  const INVALID =
    `|bogus|inherit|12px|12 a|-1px a|1foo a|1px a,|1px ,a|1px 2a|1px {a}|1px initial|1px a, default|var(--x)
    |1px a; color: red|bold bold 1px a|1001 1px a|1px/ a|1px/-1 a|1px 'a' b|1px serif a|1px 'a\nb'|oblique 91deg 1px a
    |normal normal normal normal normal 1px a|constructor 1px a|bold menu`.split("|");
  test.each(INVALID)("%j is invalid", (given) => expect(parseFont(given)).toBeUndefined());

  test("has its parts, and is remembered for a while", () => {
    const css = "italic small-caps 600 expanded 9pt 'A B', ui-monospace";
    const font = parseFont(css);
    const families = ["A B", "monospace"];
    expect(font).toMatchObject({ italic: true, smallCaps: true, weight: 600, stretch: "expanded", size: 12, families });
    expect(parseFont(css)).toBe(font);
    for (let size = 0; size < 600; size++) parseFont(`${size}px a`);
    expect(parseFont(css)).not.toBe(font);
  });

  test("reads back what it writes", () => {
    const tail = fc.array(fc.constantFrom(..."\"'\\ ,a1-\n\0é/*", "serif", "inherit")).map((parts) => parts.join(""));
    const property = fc.property(fc.constantFrom("1e400px ", "1e-9em ", "bold 1q "), tail, (head, tail) => {
      const font = parseFont(head + tail);
      if (font) expect(parseFont(font.css)).toEqual(font);
    });
    fc.assert(property, { seed: 1, numRuns: 3000 });
  });
});

test.each([
  ["font", "10px sans-serif", "bold 1em a", "bold 10px a", "a"],
  ["textAlign", "start", "center", "center", "CENTER"],
  ["textBaseline", "alphabetic", "top", "top", "top\0"],
  ["direction", "inherit", "rtl", "rtl", "auto"],
  ["letterSpacing", "0px", " -.50EM ", "-0.5em", "normal"],
  ["wordSpacing", "0px", "1PX", "1px", "10%"],
  ["fontKerning", "auto", "none", "none", null],
  ["fontStretch", "normal", "condensed", "condensed", "75%"],
  ["fontVariantCaps", "normal", "unicase", "unicase", ""],
  ["textRendering", "auto", "optimizeSpeed", "optimizeSpeed", "optimizespeed"],
  ["lang", "inherit", "sr", "sr", "sr"],
])("%s starts as %s, and only a valid change makes a new state", (name, initial, given, read, ignored) => {
  const state = TextState.initial.with(name, given);
  expect([TextState.initial[name], state[name]]).toEqual([initial, read]);
  expect(state.with(name, given)).toBe(state);
  expect(state.with(name, ignored)).toBe(state);
});

describe("against Skia", () => {
  /** Skia rounds ink outwards to whole pixels after hinting it, and the em square to 64ths. */
  function expectAlike(text, attributes) {
    const [ours, theirs] = [measure(text, attributes), skia(text, attributes)];
    const names = Object.getOwnPropertyNames(CanvasTextMetrics.prototype).slice(1);
    const isOff = (name) => !(Math.abs(ours[name] - theirs[name]) <= (name.startsWith("actual") ? 1.5 : 0.03));
    expect(names).toHaveLength(12);
    expect(names.filter(isOff).map((name) => `${name}: ${ours[name]}, not ${theirs[name]}`)).toEqual([]);
  }

  test.each([
    ["office a\u200bb\u00a0c", { letterSpacing: "10px", wordSpacing: "7px" }],
    ["سلام عليكم", { letterSpacing: "10px" }],
    ["אב x!", { letterSpacing: "10px", direction: "rtl" }],
    ["AVA", { fontKerning: "none" }],
    ["Hello", { fontStretch: "condensed" }],
    ["Hello 1ßx", { font: `small-caps ${DEJAVU}` }],
    ["Hello 1", { fontVariantCaps: "all-small-caps" }],
    ["Hello", { fontVariantCaps: "unicase" }],
    ["Hello", { font: `small-caps ${NOTO}` }],
    ["Hello", { font: NOTO, fontVariantCaps: "all-petite-caps" }],
    ["office AV", { textRendering: "optimizeSpeed" }],
    ["Hg", { font: '2px "DejaVu Sans"' }],
    ["", { textBaseline: "top" }],
  ])("%s with %j", expectAlike);

  const BASELINES = ["top", "hanging", "middle", "alphabetic", "ideographic", "bottom"];
  test.each(BASELINES)("the baseline %s", (textBaseline) => {
    for (const font of [DEJAVU, NOTO, '100px "Noto Sans CJK JP"']) expectAlike("Hgx", { font, textBaseline });
  });

  test.each(["start", "end", "left", "right", "center"])("the alignment %s", (textAlign) => {
    for (const direction of ["inherit", "ltr", "rtl"]) expectAlike("Hgx", { textAlign, direction });
  });
});

describe("a line", () => {
  test("is anchored by alignment, direction and baseline", () => {
    const line = lay("Hi");
    expect(anchorX(line, stateOf({ direction: "rtl" }))).toBe(-line.width);
    expect(anchorX(line, stateOf({ textAlign: "center" }))).toBe(-line.width / 2);
    expect(anchorY(line, stateOf({ textBaseline: "top" }))).toBeCloseTo((100 * 1556) / 2048, 4);
  });

  test("has spaces for ASCII white space, and its glyphs from left to right", () => {
    expect(lay("a\t\n\f\r b").runs).toEqual(lay("a     b").runs);
    expect(idsOf(lay("aאב!"))).toEqual([..."aבא!"].flatMap((letter) => idsOf(lay(letter))));
    expect(idsOf(lay("a!", { direction: "rtl" }))).toEqual(idsOf(lay("!a")));
  });

  test("may have any size", () => {
    const at = (size) => lay("Hi", { font: `${size}px "DejaVu Sans"` });
    expect(at(0)).toMatchObject({ runs: [], width: 0 });
    for (const size of [0.01, 1e6, 1e30]) expect(at(size).width / size).toBeCloseTo(lay("Hi").width / 100, 9);
    expect(inkBounds(at("1e999")).right).toBeFinite();
  });

  test("loses its ligatures to spacing, which follows the font's size", () => {
    expect([lay("fi"), lay("fi", { letterSpacing: "0.1em" })].map((line) => idsOf(line).length)).toEqual([1, 2]);
    expect(lay("ab", { letterSpacing: "0.1em" }).width).toBeCloseTo(lay("ab").width + 20, 9);
  });

  test("has small capitals of the font's own, or smaller capitals in its language", () => {
    const sizesOf = ({ runs }) => runs.map(({ size }) => size);
    const fontVariantCaps = "small-caps";
    expect(sizesOf(lay("Ab C", { font: NOTO, fontVariantCaps }))).toEqual([100]);
    expect(sizesOf(lay("Aßb C", { fontVariantCaps }))).toEqual([100, 70, 100]);
    expect(idsOf(lay("i", { fontVariantCaps, lang: "tr" }))).toEqual(idsOf(lay("İ")));
    expect(idsOf(lay("б", { lang: "sr" }))).not.toEqual(idsOf(lay("б", { lang: "not a tag" })));
  });

  test("is shared by states that set it alike, until it has long gone unused", () => {
    const line = lay("kept", { wordSpacing: "1px" });
    expect(lay("kept", { wordSpacing: "1px", textAlign: "end", textBaseline: "top" })).toBe(line);
    for (let index = 0; index < 300; index++) lay(`${index}`.padEnd(1000));
    expect(lay("kept", { wordSpacing: "1px" })).not.toBe(line);
  });

  test("is laid out again once a font is loaded, and layered emoji have ink", async () => {
    const files = [inter("latin-400-normal.woff2"), packaged("twemoji-colr-font/twemoji.woff2")];
    const { before, after, ink } = await evaluate(`
      const { layOutLine } = await import("${ROOT}/src/canvas/text/line");
      const { inkBounds } = await import("${ROOT}/src/canvas/text/TextMetrics");
      const { TextState } = await import("${ROOT}/src/canvas/text/TextState");
      const lay = (text, family) => layOutLine(text, TextState.initial.with("font", \`100px "\${family}"\`));
      const sample = () => [lay("Hi", "Inter").width, lay("Hi", "Inter").lettering.ascent];
      const before = sample();
      const [, emoji] = await Promise.all(${JSON.stringify(files)}.map(loadFont));
      return { before, after: sample(), ink: inkBounds(lay("😀", emoji)) };`);
    GlobalFonts.registerFromPath(files[0], "OnlyInter");
    const { width, fontBoundingBoxAscent } = skia("Hi", { font: "100px OnlyInter" });
    expect(after).toEqual([expect.closeTo(width, 1), fontBoundingBoxAscent]);
    expect(before).not.toEqual(after);
    expect([ink.right - ink.left, ink.bottom - ink.top].map(Math.round)).toEqual([100, 100]);
  });
});

test.each([
  ["jÅf", `italic ${DEJAVU}`],
  ["Hello", `small-caps ${DEJAVU}`],
  ["Z", 'italic bold 100px "DejaVu Math TeX Gyre"'],
  ["\u{10ffff}", DEJAVU],
  ["🟥", DEJAVU],
])("the ink of %s in %s holds what is painted", (text, font) => {
  const line = lay(text, { font });
  const surface = new Surface(500, 300).setBackground(0xffffff);
  for (const { placed, size } of line.runs)
    paintGlyphs(rasterOf(surface), placed, 0, placed.length / 3, 100, 200, size, 0xff000000 | 0);
  const [painted, ink] = [paintedBounds(surface), inkBounds(line)];
  const margins = [
    painted.left - 100 - ink.left,
    painted.top - 200 - ink.top,
    ink.right + 100 - painted.right,
    ink.bottom + 200 - painted.bottom,
  ];
  // Hinting and smoothing add up to a pixel each, and an emoji's picture has a clear border.
  expect(Math.min(...margins)).toBeGreaterThan(-2);
  expect(Math.max(...margins)).toBeLessThan(text === "🟥" ? 10 : 2);
});
