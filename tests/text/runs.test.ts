import { expect, test } from "bun:test";
import fc from "fast-check";
import { Surface, splitWords } from "notcha";
import { inkBounds } from "../support/pictures";

const ink = (text, style) =>
  inkBounds(new Surface(200, 120).setBackground(0xffffff).drawText(100, 40, text, { font: "DejaVu Sans", ...style }));

test.each([
  ["well-known  words, -5\r\nend", "well-|known  |words, |-5\r\n|end"],
  ["日本語、です。a\u00a0b", "日|本|語、|で|す。|a\u00a0b"],
  ["ภาษาไทย", "ภาษา|ไทย"],
])("splitWords cuts %j", (text, expected) => expect(splitWords(text).join("|")).toBe(expected));

test("splitWords loses nothing", () => {
  fc.assert(
    fc.property(
      fc.string({ unit: "binary", maxLength: 2000, size: "max" }),
      (text) => splitWords(text).join("") === text,
    ),
    { seed: 8 },
  );
});

test("with baseline, letters of any size stand on y", () => {
  expect([10, 30].map((size) => ink("H", { size, baseline: true }).bottom)).toEqual([40, 40]);
});

test("underline and strike run the width of each line, wherever it is aligned", () => {
  const style = { size: 28, baseline: true, align: "right", lineHeight: 40 };
  const width = Math.round(new Surface(1, 1).measureText("    ", { font: "DejaVu Sans", size: 28 }).width);
  expect(ink("    \n  ", { ...style, underline: true })).toEqual({
    left: 100 - width,
    top: 43,
    right: 100,
    bottom: 85,
  });
  expect(ink("    ", { ...style, strike: true })).toMatchObject({ top: 32, bottom: 34 });
});
