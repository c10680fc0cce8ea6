import { describe, expect, test } from "bun:test";
import fc from "fast-check";
import { LineBreaker } from "linebreak";
import { Surface, splitWords } from "notcha";
import { findBreak } from "../../src/graphics/text/breaks";
import { markGraphemes } from "../../src/graphics/text/graphemes";
import { layOutText } from "../../src/graphics/text/layout";
import { fingerprint } from "../support/pictures";
import { evaluate } from "./systems";

const STYLE = { font: "DejaVu Sans", size: 20 };
const lay = (text, style = {}) => layOutText(text, { ...STYLE, ...style });
const linesOf = (text, maxWidth) => lay(text, { maxWidth }).lines.map(({ start, end }) => text.slice(start, end));
const look = (text, style = {}) =>
  fingerprint(new Surface(200, 90).setBackground(0xffffff).drawText(0, 0, text, { ...STYLE, ...style }).pixels);
const textOf = (pieces) =>
  fc.array(fc.constantFrom(...pieces), { maxLength: 60, size: "max" }).map((parts) => parts.join(""));

test("splitWords passes 95% of Unicode's LineBreakTest", async () => {
  const file = await Bun.file("/usr/share/unicode/auxiliary/LineBreakTest.txt").text();
  const cases = file.match(/^[×÷][^#]*/gm).map((line) =>
    line
      .split("÷")
      .map((piece) => String.fromCodePoint(...(piece.match(/\w+/g) ?? []).map((hex) => Number.parseInt(hex, 16))))
      .filter(Boolean),
  );
  const passed = cases.filter((pieces) => Bun.deepEquals(splitWords(pieces.join("")), pieces));
  expect(cases.length).toBeGreaterThan(7000);
  expect(passed.length / cases.length).toBeGreaterThanOrEqual(0.95);
});

test.each([
  ["projects/reports/december/final.txt", "projects/reports/dec", ["projects/reports/", "december/final.txt"]],
  ["Viens demain ? Oui !", "Viens demain ", ["Viens ", "demain ? ", "Oui !"]],
  ["pay $(12.50) now", "pay $(12.50", ["pay ", "$(12.50) ", "now"]],
])("%s wraps where Unicode allows", (text, fitting, expected) => {
  expect(linesOf(text, lay(fitting).width + 1)).toEqual(expected);
});

test("plain words break as the library breaks them", () => {
  const letters = Array.from({ length: 0x500 }, (_, unit) => String.fromCharCode(unit)).filter((text) =>
    /\p{L}/u.test(text),
  );
  const check = (text) =>
    expect(splitWords(text)).toEqual(Array.from(new LineBreaker(text), ({ substring }) => substring));
  fc.assert(
    fc.property(fc.array(fc.constantFrom(..."  \naé1!\"',.:;?"), { maxLength: 7 }), (parts) => check(parts.join(""))),
    {
      seed: 3,
      numRuns: 5000,
    },
  );
  for (const letter of letters) check(`a${letter}1${letter}. ${letter}${letter}`);
});

test("wrapping, which looks only near the overflow, finds the breaks that splitWords finds in the whole text", () => {
  const pieces = [...'ab  1,.-/()«»"$%?—日。「א\u0301\u00ad\u00a0\u200b🇧👩', "words "];
  const property = fc.property(textOf(pieces), (text) => {
    const marks = new Uint16Array(text.length);
    markGraphemes(text, marks);
    let start = 0;
    for (const word of splitWords(text)) {
      for (let limit = start; limit < start + word.length; limit++)
        expect(findBreak(text, marks, 0, limit)).toBe(start);
      start += word.length;
    }
  });
  fc.assert(property, { seed: 3, numRuns: 500 });
});

test("the library is loaded only for a line that needs it", async () => {
  const loaded =
    await evaluate(`return ["Plain words, wrapped here. It's all.", "src/graphics/text/breaks.ts"].map((text) => {
    drawn(text, { maxWidth: 110 });
    return Object.keys(require.cache).some((path) => path.includes("/linebreak/"));
  })`);
  expect(loaded).toEqual([false, true]);
});

describe("a soft hyphen", () => {
  test("shows nothing, and keeps kerning, where the line does not end", () => {
    expect(look("A\u00adVA\u00adTAR\u00ad")).toBe(look("AVATAR"));
    expect(look("abc\u00ad def", { maxWidth: 60 })).toBe(look("abc\ndef"));
  });

  test.each(["left", "right"])("shows as a hyphen at the end of a line aligned %s", (align) => {
    expect(look("steam\u00adship", { maxWidth: 100, align })).toBe(look("steam-\nship", { maxWidth: 100, align }));
  });

  test("is passed over if its hyphen would not fit", () => {
    const text = "in\u00adter\u00adnal";
    const { width } = lay("inter-");
    expect(linesOf(text, width + 1.5)).toEqual(["in\u00adter\u00ad", "nal"]);
    expect(linesOf(text, width - 1.5)[0]).toBe("in\u00ad");
  });

  test("breaks inside what would be a ligature", () => {
    expect(linesOf("shelf\u00adful", lay("shelf-").width + 2)).toEqual(["shelf\u00ad", "ful"]);
  });

  test("stays beside its word in a paragraph of the other direction", () => {
    expect(look("אב dim\u00adming", { maxWidth: 85 })).toBe(look("אב dim-\u200e\nming"));
  });

  test("gives way to an ellipsis, and never makes a line too wide", () => {
    expect(look("dim\u00adming", { maxWidth: 60, maxLines: 1 })).toBe(look("dim…"));
    const property = fc.property(
      textOf([..."fim. \u00ad\u00adł"]),
      fc.integer({ min: 45, max: 90 }),
      (text, maxWidth) => {
        expect(lay(text, { maxWidth }).width).toBeLessThanOrEqual(maxWidth + 0.001);
      },
    );
    fc.assert(property, { seed: 3, numRuns: 500 });
  });
});
