import { describe, expect, spyOn, test } from "bun:test";
import fc from "fast-check";
import { layoutOf } from "../../src/graphics/text/cache";
import { markGraphemes } from "../../src/graphics/text/graphemes";
import { layOutText } from "../../src/graphics/text/layout";
import { typeset } from "../../src/graphics/text/shaping";
import { forgetLayouts } from "../../src/graphics/text/TextCache";

const lay = (text, style = {}) => layOutText(text, { font: "DejaVu Sans", size: 20, ...style });
const linesOf = (text, style) => lay(text, style).lines.map(({ start, end }) => text.slice(start, end));
const boundaries = (text, granularity = "grapheme") => [
  ...Array.from(new Intl.Segmenter(undefined, { granularity }).segment(text), ({ index }) => index),
  text.length,
];
const segmenter = new Intl.Segmenter();
const PIECES = [..."a fi-\t\n\r\0(1)日。Жאבلامกี้क्षि\u0301\u200d\u202e\u2067\u2069\ufe0f🇧🇷👩🚀", "\ud800", "\udc00"];
const anyText = (maxLength) =>
  fc.array(fc.constantFrom(...PIECES), { maxLength, size: "max" }).map((parts) => parts.join(""));

describe("a long paragraph", () => {
  const WORDS = ["office", "AV", "שלום", "سلام", "12", "(", "日本語。", "e\u0301", "🇧🇷", "a\tb"];
  const words = fc.array(fc.constantFrom(...WORDS), { minLength: 700, maxLength: 900 });
  const shapeOf = ({ placed, lines, height }) => [Bun.hash(placed), lines.map(({ end }) => end), height];

  test("is laid out the same after an edit as afresh", () => {
    const edit = fc.tuple(fc.oneof(fc.constant(0), fc.nat(700)), fc.constantFrom(...WORDS));
    const property = fc.property(words, edit, fc.nat(2000), (before, [at, word], boldFrom) => {
      const layouts = (list) => {
        const text = list.join(" ");
        const spans = [text.slice(0, boldFrom), { text: text.slice(boldFrom), weight: "bold" }];
        return [text, spans].map((content) => shapeOf(layoutOf(content, { maxWidth: 500 })));
      };
      layouts(before);
      const edited = layouts(before.with(at, word));
      forgetLayouts();
      expect(edited).toEqual(layouts(before.with(at, word)));
    });
    fc.assert(property, { seed: 7, numRuns: 25, endOnFailure: true });
  });

  test("joins a letter with whatever now follows it in another font", () => {
    const start = `${"سلام ".repeat(500)}ب`;
    const glyphs = (next) => Bun.hash(layoutOf([start, { text: next, weight: "bold" }], {}).placed);
    glyphs(" ");
    const joined = glyphs("ب");
    forgetLayouts();
    expect(joined).toBe(glyphs("ب"));
  });

  test("has the glyphs of its words, and an edit shapes only those near it", () => {
    const list = Array.from({ length: 2000 }, (_, index) => `fi${index}`);
    const ids = ({ placed }) => [...placed].filter((_, index) => index % 3 === 0);
    expect(ids(lay(`${list.join(" ")} `))).toEqual(list.flatMap((word) => ids(lay(`${word} `))));
    const spy = spyOn(typeset, "typeset_shape");
    lay(`${list.with(1000, "another").join(" ")} `);
    const records = spy.mock.calls.flatMap((call) => [...call[2]]);
    spy.mockRestore();
    // Each record of nine words begins with its start and end.
    const shaped = records.reduce((sum, word, index) => sum + ([-word, word][index % 9] ?? 0), 0);
    expect(shaped).toBeWithin(1, 2000);
  });
});

describe("lines", () => {
  test("end at every kind of newline, and empty ones have a height and a caret", () => {
    expect(linesOf("a\r\nb\n\nc\u2028")).toEqual(["a", "b", "", "c", ""]);
    const empty = lay("");
    expect(empty.height).toBe(lay("x").height);
    expect(empty.caretAt(0)).toEqual({ x: 0, y: 0, height: empty.height, line: 0 });
    expect(lay("a\n\nb", { lineHeight: 30 }).caretAt(2)).toEqual({ x: 0, y: 30, height: 30, line: 1 });
  });

  test("wrap after spaces and hyphens, and cut a word only if they must", () => {
    const { width } = lay("one two");
    expect(linesOf("one two  one well-known", { maxWidth: width })).toEqual(["one two  ", "one ", "well-", "known"]);
    expect(lay("one two  one", { maxWidth: width }).width).toBeCloseTo(width, 3);
    expect(linesOf("abc", { maxWidth: 0 })).toEqual(["a", "b", "c"]);
    expect(linesOf("a b\u00a0c", { maxWidth: lay("a b c").width - 1 })).toEqual(["a ", "b\u00a0c"]);
  });

  test("break CJK anywhere but before closing punctuation", () => {
    expect(linesOf("日本語。日本語", { maxWidth: 61 })).toEqual(["日本", "語。日", "本語"]);
  });

  test("break Thai between words", () => {
    const text = "สวัสดีชาวโลกยินดีที่ได้รู้จักทุกคนในวันนี้";
    const { lines } = lay(text, { maxWidth: 90 });
    expect(lines.length).toBeGreaterThan(2);
    for (const { end } of lines) expect(boundaries(text, "word")).toContain(end);
  });

  test("make room for an ellipsis", () => {
    const { lines } = lay("a long sentence that goes on and on", { maxWidth: 120, maxLines: 1 });
    expect(lines).toHaveLength(1);
    expect(lines[0].width).toBeLessThanOrEqual(120);
    expect(lines[0].width).toBeCloseTo(lay(`${"a long sentence".slice(0, lines[0].end)}…`).width, 0);
    expect(lay("a\nb", { maxLines: 1 }).width).toBeCloseTo(lay("a…").width, 0);
  });

  test("tabs go to stops", () => {
    expect(lay("i\tx").caretAt(2).x).toBeCloseTo(8 * lay(" ").width, 1);
    expect(lay("mm\tx").caretAt(3).x).toBeCloseTo(8 * lay(" ").width, 1);
  });
});

describe("shaping", () => {
  test("kerns, joins Arabic and joins emoji", () => {
    expect(lay("AV").width).toBeLessThan(lay("A").width + lay("V").width - 0.5);
    expect(lay("ببب").width).toBeLessThan(2.5 * lay("ب").width);
    expect(lay("👨‍👩‍👧‍👦").width).toBeCloseTo(lay("👨").width);
  });

  test("takes a short cut only for characters that join no neighbour", () => {
    const codes = Array.from({ length: 0x10000 }, (_, unit) => unit).filter((unit) => unit >> 11 !== 0x1b);
    const wrong = codes.filter((unit) => {
      const text = `a${String.fromCharCode(unit, unit)}a`;
      const marks = new Uint16Array(4);
      markGraphemes(text, marks);
      return marks.filter((mark) => mark & 1).length !== [...segmenter.segment(text)].length;
    });
    expect(wrong).toEqual([]);
  });

  test("finds the same graphemes piece by piece as the segmenter does at once", () => {
    const property = fc.property(anyText(900), (text) => {
      const marks = new Uint16Array(text.length);
      markGraphemes(text, marks);
      expect([...[...marks.keys()].filter((offset) => marks[offset] & 1), text.length]).toEqual(boundaries(text));
    });
    fc.assert(property, { seed: 5, numRuns: 60 });
  });
});

describe("carets", () => {
  test("stand inside ligatures and after trailing spaces", () => {
    const ligature = lay("fi");
    expect(ligature.caretAt(1).x).toBeCloseTo(ligature.width / 2);
    expect(lay("a  ").caretAt(3).x).toBeCloseTo(lay("a").width + 2 * lay(" ").width, 3);
  });

  test("run leftwards through right-to-left text", () => {
    const layout = lay("ab אבג cd");
    const x = (offset) => layout.caretAt(offset).x;
    expect([0, 1, 2, 3, 4, 5, 6, 7].sort((a, b) => x(a) - x(b))).toEqual([0, 1, 2, 5, 4, 3, 6, 7]);
    expect(layout.selectionRects(1, 4)).toHaveLength(2);
    expect(lay("אב cd").caretAt(0).x).toBeCloseTo(lay("אב cd").width);
    expect(lay("ab!", { direction: "rtl" }).caretAt(3).x).toBeCloseTo(0);
  });

  test("have two places at a wrap", () => {
    const layout = lay("one two", { maxWidth: 50 });
    expect(layout.caretAt(4)).toMatchObject({ x: 0, line: 1 });
    expect(layout.caretAt(4, true).line).toBe(0);
  });

  test.each(["office e\u0301 👩‍🚀 x", "سلام لا عليكم", "क्षत्रिय हिन्दी"])(
    "are found again by their place in %s",
    (text) => {
      const layout = lay(text);
      for (const offset of boundaries(text)) expect(layout.offsetAt(layout.caretAt(offset).x, 5)).toBe(offset);
    },
  );

  test("are finite and on grapheme boundaries in any text", () => {
    const number = fc.integer({ min: -20, max: 200 });
    const direction = fc.constantFrom("auto", "ltr", "rtl");
    const property = fc.property(
      anyText(30),
      number,
      number,
      number,
      direction,
      fc.constantFrom(1, 2, Infinity),
      (text, maxWidth, x, y, direction, maxLines) => {
        const layout = lay(text, { maxWidth, direction, maxLines });
        expect(boundaries(text)).toContain(layout.offsetAt(x, y));
        for (let offset = 0; offset <= text.length; offset++)
          expect(layout.caretAt(offset).x + layout.caretAt(offset, true).x).toBeFinite();
        for (const rect of layout.selectionRects(0, text.length)) expect(rect.width).toBeGreaterThanOrEqual(0);
      },
    );
    fc.assert(property, { seed: 5, numRuns: 500 });
  });
});
