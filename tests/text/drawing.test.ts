import { describe, expect, test } from "bun:test";
import { createCanvas } from "@napi-rs/canvas";
import { loadFont, Surface } from "notcha";
import { fingerprint, inkBounds } from "../support/pictures";
import { output, runProgram } from "../support/processes";

const white = (scale = 1) => new Surface(200, 60, { scale }).setBackground(0xffffff);
const drawn = (text, style = {}, x = 10) => white().drawText(x, 10, text, { font: "DejaVu Sans", size: 20, ...style });
const look = (...given) => fingerprint(drawn(...given).pixels);
const isColorful = ({ pixels }) => pixels.some((pixel) => Math.abs(((pixel >> 16) & 255) - (pixel & 255)) > 50);
const ink = ({ pixels }) => pixels.reduce((sum, pixel) => sum + 255 - (pixel & 255), 0);

describe("drawText", () => {
  test.each(["AVATAR office, To", "مرحبا بالعالم", "abc שלום 123"])("is as wide as Skia's %s, within 1%", (text) => {
    const context = createCanvas(1, 1).getContext("2d");
    context.font = '40px "DejaVu Sans"';
    const ratio = white().measureText(text, { font: "DejaVu Sans", size: 40 }).width / context.measureText(text).width;
    expect(Math.abs(ratio - 1)).toBeLessThan(0.01);
  });

  test("has a glyph for every script, and colour for emoji", () => {
    const looks = [..."a日本한कखกขبא\u{10ffff}"].map((text) => look(text));
    expect(new Set(looks).size).toBe(looks.length);
    for (const emoji of ["😀", "❤️", "🇧🇷", "👍🏽"]) expect(isColorful(drawn(emoji))).toBe(true);
    expect(isColorful(drawn("❤\ufe0e 1#"))).toBe(false);
  });

  test("has weights and italics, made up where the family lacks them", () => {
    expect(ink(drawn("Bold", { weight: "bold" }))).toBeGreaterThan(ink(drawn("Bold")) * 1.3);
    const font = "DejaVu Math TeX Gyre";
    expect(ink(drawn("Bold", { font, weight: 700 }))).toBeGreaterThan(ink(drawn("Bold", { font })) * 1.15);
    expect(inkBounds(drawn("H", { font, italic: true })).right).toBeGreaterThan(inkBounds(drawn("H", { font })).right);
  });

  test("aligns about x, or within maxWidth", () => {
    const { width } = white().measureText("Hi", { font: "DejaVu Sans", size: 20 });
    expect(look("Hi", { align: "right" }, 100)).toBe(look("Hi", {}, 100 - width));
    expect(look("Hi", { align: "center", maxWidth: 100 })).toBe(look("Hi", {}, 60 - width / 2));
  });

  test("draws at device resolution and between pixels, with the same logical size", () => {
    const doubled = inkBounds(white(2).drawText(5, 5, "Sharp", { font: "DejaVu Sans", size: 10 }));
    const { left, right } = inkBounds(drawn("Sharp"));
    expect(doubled).toMatchObject({ left, right });
    expect(white(1.5).measureText("Sharp")).toEqual(white().measureText("Sharp"));
    expect(new Set([10, 10.25, 10.5, 10.75].map((x) => look("l", {}, x))).size).toBe(4);
  });

  test("paints a short line as it paints the start of a long one", () => {
    const [short, long] = ["Waffle AVé", `Waffle AVé${" ".repeat(300)}x`].map((text) => drawn(text).pixels);
    const differences = short.map((pixel, index) => Math.abs((pixel & 255) - (long[index] & 255)));
    expect(Math.max(...differences)).toBeLessThanOrEqual(64);
    expect(differences.filter((difference) => difference > 1).length).toBeLessThan(20);
  });

  test("follows the translation", () => {
    const moved = white().translated(30, -500, (target) =>
      target.drawText(-20, 510, "Moved", { font: "DejaVu Sans", size: 20 }),
    );
    expect(fingerprint(moved.pixels)).toBe(look("Moved"));
  });

  test("keeps inside the clip", () => {
    const surface = white();
    surface.clipped({ x: 20, y: 15, width: 30, height: 10 }, () => surface.drawText(0, 0, "████████", { size: 30 }));
    expect(inkBounds(surface)).toEqual({ left: 20, top: 15, right: 50, bottom: 25 });
  });

  test("sees a style that has changed since the last call", () => {
    const style = { size: 10 };
    const { width } = white().measureText("same", style);
    style.size = 20;
    expect(white().measureText("same", style).width).toBeCloseTo(2 * width);
  });

  test("shows any part of a megabyte", () => {
    const style = { font: "DejaVu Sans", size: 20, lineHeight: 200 };
    const surface = white().drawText(10, -200 * 200_000 - 80, `${"line\n".repeat(200_000)}end`, style);
    expect(fingerprint(surface.pixels)).toBe(fingerprint(white().drawText(10, -80, "end", style).pixels));
    expect(inkBounds(surface)).not.toBeNull();
  });

  test("survives odd text and places", () => {
    expect(look("a\0\x07\x7fb")).toBe(look("ab"));
    for (const text of ["\ud800x\udc00", `a${"\u0301".repeat(1e5)}`, "\u2067(א".repeat(3e4), "🇧".repeat(3e4)])
      expect(inkBounds(drawn(text))).not.toBeNull();
    for (const bad of [NaN, Infinity, 1e9, -1e9, 1e300, -1e300])
      expect(inkBounds(white().drawText(bad, 0, "x").drawText(0, bad, "x"))).toBeNull();
  });

  test("is right after more fonts and glyphs than its caches hold", () => {
    const before = look("Stable 日");
    for (let index = 0; index < 70; index++) drawn("W@", { font: `Family ${index}, DejaVu Sans`, size: 440 + index });
    expect(look("Stable 日")).toBe(before);
  });

  test.each(
    Object.entries({
      size: 0,
      weight: "heavy",
      font: 1,
      align: "top",
      maxWidth: NaN,
      maxLines: 0,
      lineHeight: -1,
      italic: 1,
      direction: "up",
      lang: "not a tag",
    }),
  )("names a wrong %s", (name, value) => expect(() => drawn("x", { [name]: value })).toThrow(`${name} must`));
});

describe("write", () => {
  const written = (text, x = 10) => white().write(x, 40, text, 0, 4);

  test.each(["日", "🦊", "👩‍🚀", "🇧🇷", "❤️"])("gives %s two cells", (wide) => {
    expect(inkBounds(written(wide)).right).toBeLessThanOrEqual(10 + 24 + 1);
    expect(inkBounds(written(`${wide} H`)).right).toBe(inkBounds(written("   H")).right);
  });

  test("joins emoji, in colour", () => {
    expect(isColorful(written("🦊"))).toBe(true);
    expect(fingerprint(written("👩‍🚀").pixels)).not.toBe(fingerprint(written("👩").pixels));
  });

  test("needs no FriBidi, even for Hebrew", async () => {
    const { stdout } = await runProgram(`const s = new Surface(9, 9);
      const loaded = () => require("fs").readFileSync("/proc/self/maps", "utf8").includes("libfribidi");
      s.write(0, 9, "aא").drawText(0, 0, "a"); const before = loaded(); s.drawText(0, 0, "א"); console.log(before + " " + loaded())`);
    expect(stdout.trim()).toBe("false true");
  });
});

describe("loadFont", () => {
  const fileOf = (family) => output(["fc-match", "-f", "%{file}", family]);

  test("adds a family, also for text that was drawn before", async () => {
    const bytes = Buffer.from(await Bun.file(await fileOf("DejaVu Serif")).bytes());
    const utf16 = (text) => Buffer.from(text, "utf16le").swap16();
    const name = utf16("DejaVu Serif");
    for (let at = bytes.indexOf(name); at >= 0; at = bytes.indexOf(name, at)) bytes.set(utf16("Loaded Serif"), at);
    const serif = look("Hello", { font: "DejaVu Serif" });
    expect(look("Hello", { font: "Loaded Serif" })).not.toBe(serif);
    expect(await loadFont(bytes)).toBe("Loaded Serif");
    expect(look("Hello", { font: "Loaded Serif" })).toBe(serif);
    expect(look("Hello", { font: "Absent, 'Loaded Serif'" })).toBe(serif);
  });

  test("rejects with the cause", async () => {
    const bytes = await Bun.file(await fileOf("DejaVu Serif")).bytes();
    for (const bad of [new Uint8Array(0), new Uint8Array(500).fill(7), bytes.subarray(0, 100)])
      await expect(loadFont(bad)).rejects.toMatchObject({ code: "BAD_FONT" });
    await expect(loadFont("/no/such/font.ttf")).rejects.toMatchObject({ code: "UNREADABLE_FILE" });
  });
});
