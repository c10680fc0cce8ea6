import { afterAll, expect, test } from "bun:test";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { loadImage, Surface } from "notcha";

const folder = mkdtempSync(`${tmpdir()}/notcha-images-`);
afterAll(() => rmSync(folder, { recursive: true }));

function convert(args: string, input?: Uint8Array): Buffer {
  const { stdout, stderr, success } = Bun.spawnSync(["/usr/bin/convert", ...args.split(" ").filter(Boolean)], {
    stdin: input,
  });
  if (!success) throw new Error(`${stderr}`);
  return stdout;
}

const FADE = "-alpha set -channel A -fx i/w +channel";
const HOLE = "-transparent #2c4";
const GREY = "-colorspace Gray";
const make = (options: string, format: string) =>
  convert(`( -size 37x24 gradient:#f21-#13e ) ( -size 16x8 xc:#2c4 ) -composite ${options} ${format}:-`);

/** The mean difference, of 255, from ImageMagick's own reading, with colours weighted by their alpha. */
async function difference(bytes) {
  const { data } = (await loadImage(bytes)).toImageData();
  const expected = convert("-[0] -auto-orient -colorspace sRGB -depth 8 rgba:-", bytes);
  expect(data.length).toBe(expected.length);
  const weighted = (pixels, at) => (at % 4 === 3 ? pixels[at] : (pixels[at] * pixels[at | 3]) / 255);
  return data.reduce((sum, _, at) => sum + Math.abs(weighted(data, at) - weighted(expected, at)), 0) / data.length;
}

const pngKinds = [
  ...[1, 2, 4, 8, 16].map((depth) => [0, depth, `${GREY} -depth ${depth}`]),
  ...[1, 2, 4, 8].map((depth) => [3, depth, `+dither -colors ${Math.min(2 ** depth - 1, 100)}`]),
  ...[8, 16].flatMap((depth) => [
    [2, depth, ""],
    [4, depth, `${GREY} ${FADE}`],
    [6, depth, FADE],
  ]),
];

test.each(pngKinds)("PNG of colour type %d and depth %d, plain and interlaced", async (type, depth, options) => {
  for (const [flag, interlace] of ["None", "PNG"].entries()) {
    const bytes = make(
      `${options} -define png:color-type=${type} -define png:bit-depth=${depth} -interlace ${interlace}`,
      "png",
    );
    expect([bytes[25], bytes[24], bytes[28]]).toEqual([type, depth, flag]);
    expect(await difference(bytes)).toBeLessThan(0.6);
  }
});

test.each([
  ["png8", HOLE],
  ["png24", HOLE],
  ["jpeg", ""],
  ["jpeg", GREY],
  ["jpeg", "-interlace JPEG"],
  ["jpeg", "-sampling-factor 2x2"],
  ["jpeg", "-colorspace CMYK"],
  ["webp", "-quality 90"],
  ["webp", `${FADE} -define webp:lossless=true`],
  ["gif", ""],
  ["gif", `${HOLE} -interlace GIF`],
  ["gif", "( +clone -negate )"],
  ["bmp3", "-type TrueColor"],
  ["bmp", FADE],
  ["bmp3", "-colors 200 -type Palette -compress None"],
  ["bmp3", "-colors 200 -type Palette -compress RLE"],
  ["bmp3", "-colors 16 -type Palette"],
  ["bmp3", "-monochrome"],
  ["bmp", "-define bmp:subtype=RGB565"],
  ["bmp", "-define bmp:subtype=RGB555"],
  ["bmp2", "-type TrueColor"],
  ["bmp2", "-colors 16 -type Palette"],
])("%s %s", async (format, options) => {
  expect(await difference(make(options, format))).toBeLessThan(1.5);
});

test.each([1, 2, 3, 4, 5, 6, 7, 8])("JPEG with EXIF orientation %d", async (orientation) => {
  const jpeg = make("", "jpeg");
  const exif = Buffer.from(
    `ffe100224578696600004d4d002a0000000800010112000300000001000${orientation}000000000000`,
    "hex",
  );
  const bytes = Buffer.concat([jpeg.subarray(0, 2), exif, jpeg.subarray(2)]);
  expect((await loadImage(bytes)).width).toBe(orientation > 4 ? 24 : 37);
  expect(await difference(bytes)).toBeLessThan(1.5);
});

test.each([
  ["png", ""],
  ["jpeg", ""],
  ["jpeg", "-interlace JPEG"],
  ["webp", ""],
  ["gif", ""],
  ["bmp", ""],
  ["bmp3", "-monochrome"],
  ["bmp3", "-colors 200 -type Palette -compress RLE"],
])("%s %s that is cut short rejects", async (format, options) => {
  const bytes = make(options, format);
  for (const share of [0, 0.02, 0.3, 0.6, 0.9])
    await expect(loadImage(bytes.subarray(0, bytes.length * share))).rejects.toMatchObject({ code: "BAD_IMAGE" });
});

test("BMP with 4-bit runs, literals and a jump", async () => {
  const runs = Buffer.from("03120000000321000002010001100001", "hex");
  const head = Buffer.alloc(54 + 12, 0);
  head.write("BM");
  const fields = { 10: 66, 14: 40, 18: 5, 22: 2, 26: 0x40001, 30: 2, 46: 3, 58: 0xff0000, 62: 0x0000ff };
  for (const [at, value] of Object.entries(fields)) head.writeUInt32LE(value, Number(at));
  const [R, B, K] = [0xffff0000, 0xff0000ff, 0xff000000];
  expect([...(await loadImage(Buffer.concat([head, runs]))).pixels]).toEqual([B, R, K, K, R, R, B, R, K, K]);
  head.writeUInt32LE(20_000, 18);
  await expect(loadImage(Buffer.concat([head, runs]))).rejects.toMatchObject({ code: "TOO_LARGE" });
});

test("a PNG with a changed byte rejects", async () => {
  const bytes = make("", "png");
  bytes[bytes.indexOf("IDAT") + 20] ^= 0x55;
  await expect(loadImage(bytes)).rejects.toThrow("damaged");
});

test.each([
  [20_000, 1],
  [16_000, 16_000],
  [1e6, 1e6],
])("a header that claims %d × %d is refused", async (width, height) => {
  const bytes = make("", "png");
  bytes.writeUInt32BE(width, 16);
  bytes.writeUInt32BE(height, 20);
  bytes.writeUInt32BE(Bun.hash.crc32(bytes.subarray(12, 29)), 29);
  await expect(loadImage(bytes)).rejects.toMatchObject({ code: "TOO_LARGE" });
});

test("paths, URLs and bytes are read by content", async () => {
  const bytes = make("", "png");
  const path = `${folder}/misnamed.jpg`;
  await Bun.write(path, bytes);
  using server = Bun.serve({ hostname: "127.0.0.1", port: 0, fetch: () => new Response(bytes) });
  for (const source of [path, Bun.pathToFileURL(path), Bun.file(path), server.url])
    expect((await loadImage(source)).getPixel(0, 0)).toBe(0x22cc44);
  await expect(loadImage(`${folder}/absent.png`)).rejects.toMatchObject({ code: "UNREADABLE_FILE" });
  await expect(loadImage(Buffer.from("<html>no picture here</html>"))).rejects.toThrow("it is not a PNG, JPEG");
  await expect(loadImage(5)).rejects.toThrow("source must be");
});

test("toPNG keeps alpha", async () => {
  const surface = new Surface(3, 1).draw(0, 0, 0x102030).draw(1, 0, "#ff000080");
  const png = await surface.toPNG();
  expect([...convert("- -depth 8 rgba:-", png)]).toEqual([16, 32, 48, 255, 255, 0, 0, 128, 0, 0, 0, 0]);
  expect((await loadImage(png)).pixels).toEqual(surface.pixels);
});
