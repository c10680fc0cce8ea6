// Animations and turned pictures, written by the field's own tools.
import { expect, test } from "bun:test";
import { join } from "node:path";
import { createCanvas, loadImage as loadInSkia } from "@napi-rs/canvas";
import fc from "fast-check";
import { loadImage } from "notcha";
import { output, temporaryFolder } from "../support/processes";

const folder = temporaryFolder();
const read = async (name) => Buffer.from(await Bun.file(join(folder, name)).bytes());
async function make(...commands) {
  for (const command of commands) await output(command.split(" "), { cwd: folder });
}

await make(
  "/usr/bin/convert -size 37x24 gradient:#f21-#13e ( -size 16x8 xc:#2c4 ) -composite -depth 8 -strip f1.png",
  "/usr/bin/convert f1.png -negate -alpha set -channel A -fx i/w -strip f2.png",
  "/usr/bin/convert f1.png -flip f3.png",
  "/usr/bin/convert f1.png -resize 21x11! small.png",
  "/usr/bin/convert small.png -transparent #2c4 small.gif",
  "/usr/bin/convert f1.png whole.gif",
  "cwebp small.png -o small.webp",
  "cwebp -lossless f1.png -o whole.webp",
  "img2webp -lossless f2.png f1.png -o lossless.webp",
  "img2webp -lossy f1.png f3.png -o lossy.webp",
  "img2webp -lossy f2.png f1.png -o alpha.webp",
  "webpmux -frame small.webp +100+6+4 -frame whole.webp +100 -bgcolor 255,255,0,0 -o offset.webp",
  "gifsicle --logical-screen 50x40 --position 7,5 small.gif --position 0,0 whole.gif -o offset.gif",
  "gifsicle --logical-screen 50x40 --interlace small.gif -o corner.gif",
  "gif2webp offset.gif -o converted.webp",
  "apngasm shown.png f1.png",
  "apngasm hidden.png f1.png -f",
);
const cramped = await read("offset.gif");
await Bun.write(join(folder, "cramped.gif"), cramped.fill(0, 6, 10));

/** The size, and the colours weighted by their alpha. */
function plain({ width, height, data }) {
  return {
    width,
    height,
    values: Array.from(data, (value, at) => (at % 4 === 3 ? value : (value * data[at | 3]) / 255)),
  };
}

async function expectAsInSkia(name, control = name) {
  const image = await loadInSkia(await read(control));
  const context = createCanvas(image.width, image.height).getContext("2d");
  context.drawImage(image, 0, 0);
  const expected = plain(context.getImageData(0, 0, image.width, image.height));
  const actual = plain((await loadImage(await read(name))).toImageData());
  expect([actual.width, actual.height]).toEqual([expected.width, expected.height]);
  expect(Math.max(...actual.values.map((value, at) => Math.abs(value - expected.values[at])))).toBeLessThan(2);
}

test.each([
  "lossless.webp",
  "lossy.webp",
  "alpha.webp",
  "offset.webp",
  "converted.webp",
  "offset.gif",
  "corner.gif",
  "cramped.gif",
])("%s gives its first frame on the whole canvas", (name) => expectAsInSkia(name));

test("an animated PNG gives its first frame, also where its still picture is no frame", async () => {
  await expectAsInSkia("shown.png", "f1.png");
  await expectAsInSkia("hidden.png", "f2.png");
});

test.each([1, 2, 3, 4, 5, 6, 7, 8])("EXIF orientation %d turns a PNG, a WebP and an animation", async (orientation) => {
  const turned = ["f1.png", "whole.webp", "offset.webp"];
  const order = orientation % 2 ? "II" : "MM";
  await make(
    `exiftool -n -ExifByteOrder=${order} -Orientation=${orientation} -o ${orientation}-%f.%e ${turned.join(" ")}`,
  );
  await expectAsInSkia(`${orientation}-whole.webp`);
  await expectAsInSkia(`${orientation}-offset.webp`);
  await expectAsInSkia(`${orientation}-f1.png`, `${orientation}-whole.webp`);
});

test("a canvas past the limit is refused, and so is a frame outside its canvas", async () => {
  const [gif, webp] = [await read("offset.gif"), await read("offset.webp")];
  await expect(loadImage(gif.fill(255, 6, 10))).rejects.toMatchObject({ code: "TOO_LARGE" });
  await expect(loadImage(webp.fill(255, 24, 30))).rejects.toMatchObject({ code: "TOO_LARGE" });
  await expect(loadImage(webp.fill(0, 24, 30))).rejects.toThrow("outside its canvas");
});

test.each(["offset.webp", "offset.gif", "hidden.png"])(
  "%s, cut anywhere, gives the whole frame or is called damaged",
  async (name) => {
    const bytes = await read(name);
    const { pixels } = await loadImage(bytes);
    for (let length = 16; length < bytes.length; length += 3) {
      const outcome = await loadImage(bytes.subarray(0, length)).catch((error) => error);
      if (outcome instanceof Error) expect(outcome.message).toContain("damaged");
      else expect(outcome.pixels).toEqual(pixels);
    }
  },
);

test("changed bytes give a picture or a named cause", async () => {
  await make("exiftool -n -Orientation=6 -o marked-%f.%e offset.webp");
  const files = await Promise.all(["marked-offset.webp", "offset.gif", "hidden.png"].map(read));
  const property = fc.asyncProperty(fc.constantFrom(...files), fc.nat(), fc.nat(255), async (file, place, value) => {
    const bytes = Buffer.from(file);
    bytes[place % bytes.length] = value;
    await loadImage(bytes).catch((error) => expect(error.message).toMatch(/damaged|not a PNG|pixels a side/));
  });
  await fc.assert(property, { seed: 4, numRuns: 600 });
});
