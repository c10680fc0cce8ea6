import { describe, expect, spyOn, test } from "bun:test";
import fc from "fast-check";
import { Surface } from "notcha";
import { cachedSpanLayout } from "../../src/graphics/text/cache";
import { typeset } from "../../src/graphics/text/shaping";
import { readSpans } from "../../src/graphics/text/spans";
import { fingerprint, inkBounds } from "../support/pictures";
import { output } from "../support/processes";

const BASE = { font: "DejaVu Sans", size: 20 };
const [RED, BLUE] = [0xff0000, 0x0000ff];
const white = (scale = 1) => new Surface(300, 160, { scale }).setBackground(0xffffff);
const drawn = (spans, style, scale) => white(scale).drawText(20, 10, spans, { ...BASE, ...style });
const look = (...given) => fingerprint(drawn(...given).pixels);
const ruler = white();
const measure = (spans, style) => ruler.measureText(spans, { ...BASE, ...style });
const widthOf = (spans, style) => measure(spans, style).width;
const lay = (spans, style) => cachedSpanLayout(readSpans(spans, {}), { ...BASE, ...style });
const startsOf = (spans, style) => lay(spans, style).lines.map(({ start }) => start);
const big = (text) => ({ text, size: 40 });
const bold = (text) => ({ text, weight: "bold" });
const red = (text) => ({ text, color: RED });

/** The box around the pixels that are a shade of one primary colour. */
function boxOf({ pixels, pixelWidth }, color) {
  const isShade = (pixel) => (pixel & color) === color && (pixel & 0xff00) < 0x8000;
  return inkBounds({ pixelWidth, pixels: pixels.map((pixel) => Number(isShade(pixel))) }, 0);
}

describe("spans of one style", () => {
  const PIECES = [..."a fi-\t\n(1)日אבلام\u00ad\u0301\u200d👩🚀", "\r", "\ud83d", "\ude00"];
  const piece = fc.array(fc.constantFrom(...PIECES), { maxLength: 6 }).map((parts) => parts.join(""));
  const style = fc.record(
    {
      maxWidth: fc.integer({ min: 0, max: 200 }),
      maxLines: fc.integer({ min: 1, max: 3 }),
      lineHeight: fc.constantFrom(13.3, 40),
      align: fc.constantFrom("center", "right"),
      direction: fc.constant("rtl"),
      baseline: fc.boolean(),
      underline: fc.boolean(),
      strike: fc.boolean(),
      color: fc.constant("#f008"),
    },
    { requiredKeys: [] },
  );

  test("give the pixels and measures of the joined text, wherever it is cut", () => {
    const property = fc.property(fc.array(piece), style, fc.constantFrom(1, 1.5), (pieces, style, scale) => {
      expect(measure(pieces, style)).toEqual(measure(pieces.join(""), style));
      expect(look(pieces, style, scale)).toBe(look(pieces.join(""), style, scale));
    });
    fc.assert(property, { seed: 3, numRuns: 400 });
  });

  test("may carry that style themselves", () => {
    const own = { font: "DejaVu Serif", size: 31, weight: 700, italic: true, color: RED, underline: true, lang: "sr" };
    expect(look([{ text: "бгд\n\nx", ...own }])).toBe(look("бгд\n\nx", own));
    expect(look([{ text: "直", lang: "ja" }], { lang: "zh" })).toBe(look("直", { lang: "ja" }));
    expect(look([{ text: "a", underline: false }], { underline: true })).toBe(look("a"));
    expect(measure([big("")])).toEqual(measure("", { size: 40 }));
  });
});

describe("across a border", () => {
  test("a colour keeps kerning and ligatures, and a size does not", () => {
    expect(widthOf(["A", red("V")])).toBe(widthOf("AV"));
    expect(look(["f", red("i")])).toBe(look("fi"));
    expect(widthOf(["A", big("V")])).toBeCloseTo(widthOf("A") + 2 * widthOf("V"), 6);
  });

  test("Arabic joins", () => {
    const medial = widthOf("\u200dع\u200d", { weight: "bold" });
    expect(medial).not.toBe(widthOf("ع", { weight: "bold" }));
    expect(widthOf(["ب", bold("ع"), "ب"])).toBeCloseTo(widthOf("ب\u200d") + medial + widthOf("\u200dب"), 6);
  });

  test("a grapheme takes the style that it starts in", () => {
    expect(look(["e", { ...big("\u0301x"), color: RED }])).toBe(look(["e\u0301", { ...big("x"), color: RED }]));
    expect(look(["\ud83d", big("\ude00")])).toBe(look("😀"));
  });

  test("a word stays whole", () => {
    expect(startsOf(["one un", bold("believ"), "able"], { maxWidth: 160 })).toEqual([0, 4]);
    expect(startsOf(["日本語", bold("。")], { maxWidth: 61 })).toEqual([0, 2]);
  });

  test("right-to-left words are put in order", () => {
    const surface = drawn(["ab ", red("אבג"), " ", { text: "דהו", color: BLUE }, " cd"]);
    expect(boxOf(surface, BLUE).right).toBeLessThan(boxOf(surface, RED).left);
  });
});

describe("lines", () => {
  const spans = ["a\nb", big("H"), "\nc"];

  test("are as high as their tallest span, on one baseline", () => {
    expect(lay(spans).lines.map(({ top }) => top)).toEqual([0, 24, 70]);
    expect(measure(spans)).toMatchObject({ height: 94, ascent: 19, descent: 5, lines: 3 });
    const surface = drawn([red("H"), { ...big("H"), color: BLUE }], { baseline: false });
    expect([boxOf(surface, RED).bottom, boxOf(surface, BLUE).bottom]).toEqual([47, 47]);
    expect(measure(["a", big(""), big("\n\n"), "b"]).height).toBe(24 + 46 + 24);
  });

  test("keep their baselines lineHeight apart", () => {
    const surface = drawn([red("H\n"), { ...big("H"), color: BLUE }], { lineHeight: 50 });
    expect(boxOf(surface, BLUE).bottom - boxOf(surface, RED).bottom).toBe(50);
  });

  test("have carets and selections of their own height", () => {
    const layout = lay(spans);
    expect(layout.caretAt(4)).toEqual({ x: widthOf("b") + 2 * widthOf("H"), y: 24, height: 46, line: 1 });
    expect([-5, 23, 24, 69, 70, 500].map((y) => layout.offsetAt(0, y))).toEqual([0, 0, 2, 2, 5, 5]);
    expect(layout.selectionRects(0, 6).map(({ y, height }) => `${y}+${height}`)).toEqual(["0+24", "24+46", "70+24"]);
  });

  test("are drawn when scrolled into view", () => {
    const many = [
      ...Array(200)
        .fill([big("x\n"), "y\n"])
        .flat(),
      red("H"),
    ];
    expect(boxOf(white().drawText(0, 10 - 200 * 70, many, BASE), RED).bottom).toBe(29);
  });

  test("end in a hyphen or an ellipsis of the style before it", () => {
    const style = { maxWidth: 110 };
    const word = (text) => ["a ", { ...big(text), color: RED }];
    expect(look(word("bc\u00addef"), style)).toBe(look(word("bc-\ndef"), style));
    expect(look(word("bcdefgh"), { maxWidth: 120, maxLines: 1 })).toBe(look(word("bc…")));
    expect(look(["abc ", big("WWW")], { maxWidth: 70, maxLines: 1 })).toBe(look("abc…"));
  });

  test("share their tab stops", () => {
    const layout = lay([big("i\t"), "x\n", bold("i\t"), "x"]);
    expect(layout.caretAt(2).x).toBeCloseTo(8 * widthOf(" "), 1);
    expect(layout.caretAt(6).x).toBeCloseTo(8 * widthOf(" "), 1);
  });

  test("of any mixture fit maxWidth", () => {
    const text = fc.array(fc.constantFrom(..."ab אב\u00ad\u00ad-")).map((parts) => parts.join(""));
    const spans = fc.array(fc.record({ text, size: fc.constantFrom(6, 20, 40) }));
    const property = fc.property(spans, fc.integer({ min: 50, max: 200 }), fc.nat(3), (spans, maxWidth, lines) => {
      expect(widthOf(spans, { maxWidth, maxLines: lines || Infinity })).toBeLessThan(maxWidth + 0.002);
    });
    fc.assert(property, { seed: 3, numRuns: 1000 });
  });
});

test("a rule follows its span through right-to-left text, and leaves out spaces that hang", () => {
  const ruled = { text: "\u00a0\u00a0", color: RED, underline: true };
  const left = 20 + widthOf("גדה");
  const right = Math.round(left + widthOf("  "));
  expect(boxOf(drawn(["א", ruled, "גדה"]), RED)).toEqual({ left: Math.round(left), right, top: 31, bottom: 32 });
  expect(boxOf(drawn(["aaa", { ...red("  "), strike: true }, "bbb"], { maxWidth: 60 }), RED)).toBeNull();
});

test("widths are Pango's", async () => {
  const markup = 'AV<span color="red">A un</span><b>believ</b><span size="200%">able</span> ب<b>ع</b>ب';
  const options = ["--no-display", "--pixels", "--margin=0", "--hinting=none", "--font=DejaVu Sans 100", "--markup"];
  const svg = `${process.env.TMPDIR ?? "/tmp"}/notcha-spans-${process.pid}.svg`;
  await output(["pango-view", ...options, "--subpixel-positions", "--text", markup, "--output", svg]);
  const [, width, height] = /width="(\d+)\w*" height="(\d+)/.exec(await Bun.file(svg).text()).map(Number);
  await Bun.file(svg).delete();
  const spans = ["AV", red("A un"), bold("believ"), { text: "able", size: 200 }, " ب", bold("ع"), "ب"];
  expect(Math.abs(widthOf(spans, { size: 100 }) - width)).toBeLessThanOrEqual(1);
  expect(Math.abs(measure(spans, { size: 100 }).height - height)).toBeLessThanOrEqual(1);
});

test("spans are shaped once, whatever their colours, and again when they change", () => {
  const spans = ["only ", bold("once")];
  const first = widthOf(spans);
  const shape = spyOn(typeset, "typeset_shape");
  for (const color of [RED, BLUE]) expect(boxOf(drawn(["only ", { ...bold("once"), color }]), color)).not.toBeNull();
  expect(shape).toHaveBeenCalledTimes(0);
  spans[1].weight = 400;
  expect(widthOf(spans)).toBeLessThan(first);
  expect(shape).toHaveBeenCalledTimes(1);
  shape.mockRestore();
  expect(widthOf(["onl", bold("y once")])).toBeGreaterThan(first);
  expect(widthOf("only once")).toBeLessThan(first);
});

test("100,000 spans in more fonts than are kept match each font once", () => {
  const fonts = ["DejaVu Sans", "DejaVu Serif", "Noto Sans"];
  const spans = Array.from({ length: 100_000 }, (_, index) => ({
    text: index % 7 ? "word " : "אב\u00adגד ",
    font: fonts[index % 3],
    weight: 100 + 50 * (index % 17),
    italic: index % 2 === 0,
    size: 10 + (index % 11),
  }));
  const start = performance.now();
  expect(measure(spans, { maxWidth: 300 }).lines).toBeGreaterThan(10_000);
  drawn(spans);
  expect(performance.now() - start).toBeLessThan(20_000);
});

test.each([
  [["a", 1], TypeError, "spans[1] must be a string or an object, not 1"],
  [Array(1), TypeError, "spans[0] must be a string or an object, not undefined"],
  [[{}], TypeError, "spans[0].text must be a string, not undefined"],
  [["a", "b", { text: "", size: 0 }], RangeError, "spans[2].size must be from 1 to 512, not 0"],
  [[{ text: "a", font: null }], TypeError, "spans[0].font must be a string"],
  [[{ text: "a", weight: "heavy" }], TypeError, "spans[0].weight must be one of"],
  [[{ text: "a", lang: "?" }], RangeError, "spans[0].lang must be a language tag"],
  [[{ text: "a", color: "nope" }], TypeError, "spans[0].color must be"],
  [[{ text: "a", strike: 1 }], TypeError, "spans[0].strike must be true or false"],
  [{ text: "a" }, TypeError, "text must be a string or an array of spans, not an object"],
])("%j is refused by name", (spans, kind, message) => {
  for (const call of [drawn, measure]) {
    expect(() => call(spans)).toThrow(kind);
    expect(() => call(spans)).toThrow(message);
  }
});
