// fontconfig's settings and the text's language, with Pango's pixels as the control.
import { describe, expect, test } from "bun:test";
import { join } from "node:path";
import { loadImage } from "notcha";
import { inkBounds } from "../support/pictures";
import { output, temporaryFolder } from "../support/processes";
import { evaluate, installed, inter, systemWith } from "./systems";

const DEJAVU = await installed("DejaVu Sans");
const edits = (settings) =>
  Object.entries(settings)
    .map(([name, value]) => {
      const type = typeof value === "boolean" ? "bool" : "const";
      return `<edit name="${name}" mode="assign"><${type}>${value}</${type}></edit>`;
    })
    .join("");
const rule = (settings, tests = "", target = "font") => `<match target="${target}">${tests}${edits(settings)}</match>`;

/** The rows of grey levels inside the box around the ink. */
function trimmed(picture) {
  const { left, top, right, bottom } = inkBounds(picture);
  const rowAt = (y) => picture.pixels.slice(y * picture.pixelWidth + left, y * picture.pixelWidth + right);
  return Array.from({ length: bottom - top }, (_, y) => Array.from(rowAt(top + y), (pixel) => pixel & 255));
}

async function ours(text, style, env) {
  const pixels = await evaluate(`return [...drawn(${JSON.stringify(text)}, ${JSON.stringify(style)}).pixels]`, env);
  return trimmed({ pixels, pixelWidth: 300 });
}

async function pangos(text, { font, size, italic, lang }, env) {
  const file = join(temporaryFolder(), "pango.png");
  const description = `--font=${font}, ${italic ? "Italic " : ""}${size}px`;
  const language = lang ? [`--language=${lang}`] : [];
  await output(["pango-view", "-q", description, ...language, `--text=${text}`, `--output=${file}`], { env });
  return trimmed(await loadImage(file));
}

describe("fontconfig's settings", () => {
  const style = { font: "DejaVu Sans", size: 13 };

  test("give Pango's pixels, and each gives its own", async () => {
    const looks = new Set();
    for (const settings of [
      { hinting: false },
      { hintstyle: "hintslight" },
      { hintstyle: "hintfull" },
      { hintstyle: "hintfull", autohint: true },
      { hintstyle: "hintfull", antialias: false },
    ]) {
      const env = systemWith([DEJAVU], rule(settings));
      const [actual, expected] = await Promise.all([ours("g", style, env), pangos("g", style, env)]);
      expect({ settings, rows: actual }).toEqual({ settings, rows: expected });
      looks.add(`${actual}`);
    }
    expect(looks.size).toBe(5);
  });

  const levels = (picture) => `new Set(${picture}.pixels).size > 2 ? "grey" : inkOf(${picture})`;

  test.each(["font", "pattern"])("for a %s reach drawText, write and loaded fonts", async (target) => {
    const body = `const font = await loadFont("${inter("latin-400-normal.woff2")}");
      return [${levels('drawn("Waffle", { italic: true, weight: 700 })')}, ${levels('written("Waffle")')}, ${levels('drawn("Waffle", { font })')}]`;
    expect(await evaluate(body, systemWith([DEJAVU], rule({ antialias: false }, "", target)))).toEqual(
      Array(3).fill("plain"),
    );
  });

  test("can depend on the family and on the size in device pixels", async () => {
    const tests = `<test name="family"><string>DejaVu Sans</string></test>
      <test name="pixelsize" compare="less"><double>15</double></test>`;
    const doubled =
      'new Surface(99, 40, { scale: 2 }).setBackground(0xffffff).drawText(0, 0, "Waffle", { font: "DejaVu Sans", size: 12 })';
    const body = `return [
      ${levels('drawn("Waffle", { font: "DejaVu Sans", size: 12 })')},
      ${levels('drawn("Waffle", { font: "DejaVu Sans", size: 16 })')},
      ${levels('drawn("Waffle", { font: "DejaVu Serif", size: 12 })')},
      ${levels(doubled)}]`;
    const env = systemWith([DEJAVU, await installed("DejaVu Serif")], rule({ antialias: false }, tests));
    expect(await evaluate(body, env)).toEqual(["plain", "grey", "grey", "grey"]);
  });

  test("leave emoji in colour", async () => {
    const env = systemWith([DEJAVU, await installed("Noto Color Emoji")], rule({ antialias: false }));
    expect(await evaluate(`return inkOf(drawn("🚀"))`, env)).toBe("color");
  });
});

describe("the language", () => {
  const locale = (name) => ({ LC_ALL: "", LC_CTYPE: "", FC_LANG: "", LANG: `${name}.UTF-8` });

  test.each([
    ["骨", { font: "sans-serif", size: 40 }, ["ja", "zh-CN", "zh-TW"]],
    ["骨", { font: "Noto Sans CJK JP", size: 40 }, ["ja", "zh-CN", "zh-TW"]],
    ["т", { font: "Noto Serif", size: 40, italic: true }, ["ru", "sr"]],
  ])("gives %s in %j the forms that Pango draws", async (text, style, languages) => {
    const looks = new Set();
    for (const lang of languages) {
      const [actual, expected] = await Promise.all(
        [ours, pangos].map((draw) => draw(text, { ...style, lang }, locale("C"))),
      );
      expect(actual).toEqual(expected);
      looks.add(`${actual}`);
    }
    expect(looks.size).toBe(languages.length);
  });

  test("is the locale's unless it is given", async () => {
    const body = `return [undefined, "ja", "zh-Hans", "zh-Hant", "sr"].map((lang) =>
      look("骨a", { lang }) + look("骨", { font: "Noto Sans CJK KR", lang }) + look("т", { font: "Noto Serif", italic: true, lang }))`;
    const systems = await Promise.all(["ja_JP", "zh_CN", "zh_TW", "sr_RS"].map((name) => evaluate(body, locale(name))));
    const given = systems[0].slice(1);
    expect(new Set(given).size).toBe(4);
    expect(systems).toEqual(given.map((own) => [own, ...given]));
  });
});
