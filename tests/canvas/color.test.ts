import { expect, test } from "bun:test";
import fc from "fast-check";
import { parseColor } from "../../src/canvas/color";

const SPELLINGS = {
  "#ff8800": ["#f80", "#F80f", "#Ff8800", "#ff8800ff", " #f80\n", "rgb(255,136,0)", "RGBA( 255 , 136 , 0 )"],
  "#ff0000": [
    "red",
    "\tReD\f",
    "/* a */red/* b",
    "r\\65 d",
    "rgb(100%, 0%, 0%)",
    "rgb(300, -4, 0",
    "rgb(1e999 0 none)",
  ],
  "#020304": ["rgb(1.5, 2.5, 4.49)", "rgb(+2 3e0 4 / 7)", "rgb(calc(1 + 1) 3 4)"],
  "#00ff00": ["hsl(120, 100%, 50%)", "hsl(-240 250% 50%)", "hsla(480deg 100 50)", "hsl(.33333turn, 100%, 50%)"],
  "#336699": ["hsl(210, 50%, 40%)", "hwb(210 20% 40%)", "color(srgb .2 40% .6)", "light-dark(#369, red)"],
  "#000000": ["currentColor", "CanvasText", "hsl(0, 0%, -5%)", "oklch(none none none)"],
  "#ffffff": ["Canvas", "window", "hsl(9, 50%, 120%)", "lab(100 0 0)", "oklab(1 0 0)"],
  "#800080": ["color-mix(in srgb, red, blue)", "rgb(from green g r g)"],
  "#800000": ["color-mix(in srgb, red, currentcolor)"],
  "#bb5846": ["lab(50 40 30)", "lch(50% 50 36.87)"],
  "#40b1b7": ["oklch(0.7 0.1 200)"],
  "#7c7c7c": ["color(srgb-linear .2 .2 .2)"],
  "rgba(0, 0, 0, 0)": ["transparent", "#0000", "rgba(0, 0, 0, -1)", "rgb(0 0 0 / none)", "lab(0 0 0 / none)"],
  "rgba(1, 2, 3, 0.5)": ["rgba(1, 2, 3, 0.5)", "rgb(1,2,3,50%)", "rgb(1 2 3/.5)", "#01020380"],
  "rgba(255, 0, 0, 0.3)": ["hsla(0, 100%, 50%, 0.3)", "color(srgb 1 0 0 / 30%)"],
  "rgba(9, 9, 9, 0.004)": ["#09090901"],
  "rgba(17, 34, 51, 0.533)": ["#1238"],
};

test.each(Object.entries(SPELLINGS))("the spellings of %s", (text, spellings) => {
  expect(spellings.map((spelling) => parseColor(spelling)?.text)).toEqual(spellings.map(() => text));
});

test("a colour that sRGB lacks is clipped channel by channel", () => {
  const wide = ["color(display-p3 1 0 0)", "color(srgb 2 .5 -1)", "oklch(70% .4 200)"];
  expect(wide.map((text) => parseColor(text).text)).toEqual(["#ff0000", "#ff8000", "#00d4fe"]);
});

test("what is not one colour is refused", () => {
  const invalid = `|#|#12|#12345|#1234567|#12g|#12é|#12٣|f00|reddish|red blue|red;|red !important|#f00 x|"red"|\u00a0red
    |re/**/d|red\0|blac\u212a|inherit|constructor|var(--a)|#canvas|canvas(|rgb(1,2,3) x|rgb(1,2,3))|rgb(1,2,3)(4)|rgb (1,2,3)
    |rgb(1,2)|rgb(10, 20)|rgb(1,2,3,)|rgb(1,2,3,4,5)|rgb(1 2 3 4)|rgb(1, 2 3)|rgb(1 2, 3)|rgb(1,2,3/1)|rgb(1 2 3, 1)
    |rgb(1 2 3 /)|rgb(1., 2, 3)|rgb(-, 2, 3)|rgb(1%, 2, 3)|rgb(1px 2 3)|rgb(NaN, 2, 3)|rgb(none, 2, 3)|rgb(1, 2, 3, none)
    |hsl(1, 2, 3)|hsl(1%, 2%, 3%)|hsl(1, 2%, 3%, none)|hwb(1, 2%, 3%)|lab(1, 2, 3)|color(srgb 1 0)|color(cmy 1 0 0)`;
  const texts = [...invalid.split(/\s*\n\s*\||\|/), "rgb(".repeat(100_000)];
  expect(texts.filter((text) => parseColor(text))).toEqual([]);
});

test("the pixel is premultiplied, and the channels are not", () => {
  const color = parseColor("rgba(255, 100, 0, 0.2)");
  expect([color.pixel, color.channels]).toEqual([0x33331400, [255, 100, 0, 51]]);
  expect(parseColor("#123456").pixel).toBe(0xff123456 | 0);
});

test("every alpha survives being written and read", () => {
  for (let alpha = 0; alpha < 256; alpha++) {
    const { text } = parseColor(`#102030${alpha.toString(16).padStart(2, "0")}`);
    expect(parseColor(text).channels).toEqual([16, 32, 48, alpha]);
  }
});

test("the quick path agrees with the full parser, which a leading space leads to", () => {
  const number = fc.oneof(
    fc.integer({ min: -20, max: 400 }),
    fc.nat(1200).map((value) => value / 1000),
  );
  const unit = fc.constantFrom("", "", "%");
  const gap = fc.constantFrom(",", ",", ", ", " , ", " ", " ", "/", " / ", "", ".");
  const parts = [fc.constantFrom("rgb(", "rgba(", "hsl(", "hsla("), number, unit, gap, number, unit, gap, number, unit];
  const texts = fc.tuple(...parts, fc.option(fc.tuple(gap, number, unit), { freq: 2 }));
  let valid = 0;
  for (const pieces of fc.sample(texts, { numRuns: 20_000, seed: 1 })) {
    const text = `${pieces.flat().join("")})`;
    const [quick, full] = [parseColor(text), parseColor(` ${text}`)];
    const agree =
      quick && full ? quick.channels.every((byte, at) => Math.abs(byte - full.channels[at]) <= 1) : quick === full;
    expect(agree, text).toBe(true);
    if (quick) valid++;
  }
  expect(valid).toBeGreaterThan(1000);
});

test("colours are remembered, but not without end", () => {
  const first = parseColor("teal");
  expect(parseColor("teal")).toBe(first);
  for (let index = 0; index < 17_000; index++) parseColor(`no${index}`);
  expect(parseColor("teal")).not.toBe(first);
});
