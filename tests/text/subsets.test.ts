import { expect, test } from "bun:test";
import { createCanvas, GlobalFonts } from "@napi-rs/canvas";
import { evaluate, inter, packaged, systemWith } from "./systems";

const SAMPLES = { latin: "AVATAR office", "latin-ext": "łźżčőğ", cyrillic: "Привет", vietnamese: "ếộữ" };
const STYLES = [100, 200, 400, 700].flatMap((weight) => [false, true].map((italic) => ({ weight, italic })));
const fileOf = (subset, { weight, italic }, format = "woff2") =>
  inter(`${subset}-${weight}-${italic ? "italic" : "normal"}.${format}`);
const loading = (files) => `let font; for (const file of ${JSON.stringify(files)}) font = await loadFont(file);`;

/** With that one file as the font. */
function skiaWidth(file, text) {
  const family = `Alone${Bun.hash(file)}`;
  GlobalFonts.registerFromPath(file, family);
  const context = createCanvas(1, 1).getContext("2d");
  context.font = `500px ${family}`;
  return context.measureText(text).width;
}

const cases = STYLES.flatMap((style) => Object.entries(SAMPLES).map(([subset, text]) => ({ subset, text, style })));

test.each(["woff", "woff2"])("%s subsets add up in either order, each in its own weight and slant", async (format) => {
  const files = cases.map(({ subset, style }) => fileOf(subset, style, format));
  const body = `font = "Inter"; return {
    widths: ${JSON.stringify(cases)}.map(({ text, style }) => white().measureText(text, { font, size: 500, ...style }).width),
    mixed: [400, 550].map((weight) => look("AVĂ Łódź đế Я", { font, weight })),
  }`;
  const [forward, backward] = await Promise.all(
    [files, files.toReversed()].map((list) => evaluate(loading(list) + body)),
  );
  expect(backward).toEqual(forward);
  for (const [index, { text }] of cases.entries())
    expect(Math.abs(forward.widths[index] / skiaWidth(files[index], text) - 1)).toBeLessThan(0.002);
});

test("a variable font's subsets add up at any weight", async () => {
  const files = ["latin", "latin-ext"].map((subset) =>
    packaged(`@fontsource-variable/inter/files/inter-${subset}-wght-normal.woff2`),
  );
  const widths = await evaluate(
    `${loading(files)} return ["AVATAR", "łźż"].map((text) => white().measureText(text, { font, size: 500, weight: 700 }).width)`,
  );
  const expected = [
    skiaWidth(inter("latin-700-normal.woff2"), "AVATAR"),
    skiaWidth(inter("latin-ext-700-normal.woff2"), "łźż"),
  ];
  for (const [index, width] of widths.entries()) expect(Math.abs(width / expected[index] - 1)).toBeLessThan(0.002);
});

test("a subset that lacks a weight lends its nearest, and a letter with its mark apart stays in the family", async () => {
  const body = `return [look("ł", { font, weight: 300 }), look("ą", { font }), look("a\\u0328", { font })]`;
  const extended = inter("latin-ext-400-normal.woff2");
  const [alone, together] = await Promise.all([
    evaluate(loading([extended]) + body),
    evaluate(loading([extended, inter("latin-300-normal.woff2"), inter("latin-400-normal.woff2")]) + body),
  ]);
  expect(together).toEqual([alone[0], alone[1], alone[1]]);
});

test("a file that has its weight in its family's name does not hide an installed family", async () => {
  const env = systemWith([inter("latin-400-normal.woff2")]);
  const body = `const before = look("Hello", { font: "Inter" }); ${loading([inter("latin-900-normal.woff")])}
    return [font, look("Hello", { font: "Inter" }) === before, look("Hello", { font }) === before]`;
  expect(await evaluate(body, env)).toEqual(["Inter Black", true, false]);
});

test("the families of a list are tried in order, loaded or installed", async () => {
  const same =
    await evaluate(`${loading([inter("cyrillic-400-normal.woff2"), packaged("material-icons/iconfont/material-icons.woff2")])}
    const from = (font) => look("Я", { font });
    return [from(font + ", Inter, DejaVu Serif") === from("Inter"), from(font + ", DejaVu Serif, Inter") === from("DejaVu Serif")]`);
  expect(same).toEqual([true, true]);
});
