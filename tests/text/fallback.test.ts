import { describe, expect, test } from "bun:test";
import { join } from "node:path";
import { deflateSync, inflateSync } from "node:zlib";
import { output, temporaryFolder } from "../support/processes";
import { evaluate, installed, packaged, systemWith } from "./systems";

const NOTO = packaged("@fontsource/noto-color-emoji/files/noto-color-emoji");
const LAYERED = packaged("twemoji-colr-font/twemoji.woff2");
const BITMAPS = await installed("Noto Color Emoji");
const TEXT = [await installed("DejaVu Sans"), await installed("DejaVu Sans Mono")];
const EMOJI = ["🚀", "🍎", "😀", "👩‍🚀", "🇧🇷", "1️⃣", "👍🏽", "❤️"];
const inks = (style = "{}") =>
  `${JSON.stringify(EMOJI)}.flatMap((e) => [inkOf(drawn(e, ${style})), inkOf(written(e))])`;
const all = (ink) => Array(2 * EMOJI.length).fill(ink);
const TRY_EMOJI = `require("./src/graphics/text/emojiSupport").tryEmoji()`;

/** The font has its glyphs both in COLR version 1 and in SVG. Renaming one table leaves the other. */
async function notoWithout(table) {
  const bytes = Buffer.from(await Bun.file(`${NOTO}-emoji-400-normal.woff`).bytes());
  bytes[bytes.indexOf(table) + 3] += 1;
  const path = join(temporaryFolder(), "emoji.woff");
  await Bun.write(path, bytes);
  return path;
}

const [PAINTS, SVG] = [await notoWithout("SVG "), await notoWithout("COLR")];
const rule = "<alias binding='same'><family>emoji</family><prefer><family>Noto Color Emoji</family></prefer></alias>";

test("a system whose emoji font is in COLR version 1 has colour emoji", async () => {
  const [found, support] = await evaluate(`return [${inks()}, ${TRY_EMOJI}]`, systemWith([...TEXT, PAINTS], rule));
  expect(found).toEqual(all("color"));
  expect(support).toMatchObject({ inColor: true, lacksFont: false });
});

describe("a system whose emoji font is in SVG", () => {
  test("takes emoji from another colour font", async () => {
    expect(await evaluate(`return ${inks()}`, systemWith([...TEXT, SVG, LAYERED], rule))).toEqual(all("color"));
  });

  test("shows plain emoji or boxes without one, says why, and uses one that is loaded", async () => {
    const [before, smile, support, after] = await evaluate(
      `const found = [${inks()}, look("😀") === look("😀\\ufe0e", { font: "DejaVu Sans" }), ${TRY_EMOJI}];
      await loadFont("${LAYERED}");
      return [...found, ${inks()}]`,
      systemWith([...TEXT, SVG], rule),
    );
    expect([before, smile, after]).toEqual([all("plain"), true, all("color")]);
    expect(support).toMatchObject({ inColor: false, lacksFont: false });
    expect(support.detail).toContain("boxes: Noto Color Emoji is in a format");
  });
});

describe("a loaded font whose emoji cannot be painted", () => {
  test("gives way to the system's", async () => {
    const body = `const font = await loadFont("${SVG}"); return ${inks("{ font }")}`;
    expect(await evaluate(body)).toEqual(all("color"));
  });

  test("leaves nothing blank where no other font has them, or where there is no other font at all", async () => {
    const body = `const font = await loadFont("${SVG}");
      return [..."🚀🍎1a日", "🇧🇷", " "].map((text) => inkOf(drawn(text, { font })))`;
    for (const files of [TEXT, []])
      expect(await evaluate(body, systemWith(files))).toEqual([...Array(6).fill("plain"), "none"]);
  });
});

test("a font whose SVG table points outside itself does not end the process", async () => {
  const woff = Buffer.from(await Bun.file(`${NOTO}-10-400-normal.woff`).bytes());
  const entry = woff.indexOf("SVG ");
  const [start, stored] = [woff.readUInt32BE(entry + 4), woff.readUInt32BE(entry + 8)];
  const table = inflateSync(woff.subarray(start, start + stored));
  const list = table.readUInt32BE(2);
  for (let index = 0; index < table.readUInt16BE(list); index++) table.writeUInt32BE(0x7f000000, list + 6 + 12 * index);
  const packed = deflateSync(table.fill(0, list + 2 + 12 * table.readUInt16BE(list)));
  packed.copy(woff, start);
  woff[woff.indexOf("COLR") + 3] += 1;
  const path = join(temporaryFolder(), "damaged.woff");
  await Bun.write(path, woff);
  const [first] = (await output(["fc-scan", "-f", "%{charset}", path])).match(/\b1f\w{3}/);
  const body = `return inkOf(drawn("\\u{${first}}", { font: await loadFont("${path}") }))`;
  expect(await evaluate(body, systemWith(TEXT))).toBe("plain");
});

test.each(["material-icons", "material-icons-two-tone"])(
  "%s joins its empty letters into icons, and other letters come from another font",
  async (name) => {
    const [icon, word, iconWidth] = await evaluate(`
      const font = await loadFont("${packaged(`material-icons/iconfont/${name}.woff2`)}");
      return [
        look("home", { font }) === look("\\ue88a", { font }) && inkOf(drawn("home", { font })),
        look("qx", { font: font + ", DejaVu Serif" }) === look("qx", { font: "DejaVu Serif" }),
        white().measureText("home", { font, size: 24 }).width,
      ]`);
    expect([icon, word, iconWidth]).toEqual(["plain", true, 24]);
  },
);

test("the emoji check tells a good font from none", async () => {
  expect(await evaluate(`return ${TRY_EMOJI}`, systemWith([...TEXT, BITMAPS]))).toMatchObject({ inColor: true });
  expect(await evaluate(`return ${TRY_EMOJI}`, systemWith(TEXT))).toMatchObject({ inColor: false, lacksFont: true });
});
