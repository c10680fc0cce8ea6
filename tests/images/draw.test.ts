import { describe, expect, test } from "bun:test";
import { createCanvas, ImageData } from "@napi-rs/canvas";
import { Surface } from "notcha";
import { createApp } from "../support/apps";
import { fingerprint, inkBounds } from "../support/pictures";

function picture(width, height, colorAt) {
  const data = new Uint8ClampedArray(width * height * 4);
  for (let y = 0; y < height; y++) for (let x = 0; x < width; x++) data.set(colorAt(x, y), (y * width + x) * 4);
  return { width, height, data };
}

const waves = picture(48, 40, (x, y) => [x * 5, 128 + 100 * Math.sin(y / 5), 255 - y * 6, 255 - x * 3]);
const surfaceOf = (image) => new Surface(image.width, image.height).drawImage(0, 0, image);
const blank = (scale = 1) => new Surface(120, 100, { scale }).setBackground(0xffffff);
const looks = (surface) => fingerprint(surface.pixels);

function skia(x, y, options, scale) {
  const image = createCanvas(waves.width, waves.height);
  image.getContext("2d").putImageData(new ImageData(waves.data, waves.width, waves.height), 0, 0);
  const context = createCanvas(120 * scale, 100 * scale).getContext("2d");
  const { source = { x: 0, y: 0, ...waves }, width = source.width, height = source.height } = options;
  context.scale(scale, scale);
  context.fillStyle = "#fff";
  context.fillRect(0, 0, 120, 100);
  context.globalAlpha = options.opacity ?? 1;
  context.imageSmoothingEnabled = options.smooth ?? true;
  context.translate(x + width / 2, y + height / 2);
  // Skia cuts the edges of a picture that is only moved; the slightest turn makes it anti-alias them.
  context.rotate(options.rotate ?? (Number.isInteger(x) ? 0 : 0.001));
  context.drawImage(image, source.x, source.y, source.width, source.height, -width / 2, -height / 2, width, height);
  return context.getImageData(0, 0, 120 * scale, 100 * scale).data;
}

// Of 255: over the channels that either side drew, the mean difference is at most 2, and 97% differ by at most 8.
describe.each([1, 2])("agrees with Skia at scale %d", (scale) => {
  test.each([
    ["unscaled", 10, 20, {}],
    ["over the edge", -10, 80, {}],
    ["faded", 10, 20, { opacity: 0.4 }],
    ["between pixels", 10.5, 20.25, {}],
    ["cropped", 10, 20, { source: { x: 8, y: 4, width: 20, height: 30 } }],
    ["cropped past the picture", 10, 20, { source: { x: -10, y: 20, width: 70, height: 40 } }],
    ["enlarged", 5, 5, { width: 110, height: 90 }],
    ["enlarged, nearest", 5, 5, { width: 96, height: 80, smooth: false }],
    ["shrunk", 5, 5, { width: 30, height: 28 }],
    ["wider and lower", 5, 5, { width: 100, height: 25 }],
    ["rotated", 30, 30, { rotate: 0.5 }],
    ["a quarter turn", 30, 30, { rotate: Math.PI / 2 }],
    [
      "all at once",
      20,
      10,
      { rotate: -2, width: 90, height: 70, opacity: 0.8, source: { x: 4, y: 4, width: 40, height: 30 } },
    ],
  ])("%s", (_, x, y, options) => {
    const expected = skia(x, y, options, scale);
    const drawn = blank(scale).drawImage(x, y, surfaceOf(waves), options);
    const { data } = drawn.toImageData();
    const errors = [...data].flatMap((value, at) =>
      value + expected[at] < 510 ? [Math.abs(value - expected[at])] : [],
    );
    expect(errors.reduce((sum, error) => sum + error) / errors.length).toBeLessThanOrEqual(2);
    expect(errors.filter((error) => error <= 8).length / errors.length).toBeGreaterThanOrEqual(0.97);
    expect(looks(blank(scale).drawImage(x, y, waves, options))).toBe(looks(drawn));
  });
});

test.each([0, 0.3])("shrinking turns fine checks grey, rotated by %d", (rotate) => {
  const checks = picture(400, 400, (x, y) => ((x + y) % 2 ? [255, 255, 255, 255] : [0, 0, 0, 255]));
  for (const side of [37, 80, 133, 250]) {
    const surface = new Surface(side, side).drawImage(0, 0, checks, { width: side, height: side, rotate });
    for (let x = 8; x < side - 8; x++) expect(Math.abs((surface.getPixel(x, side >> 1) & 255) - 128)).toBeLessThan(6);
  }
});

test("edges between pixels cover their share", () => {
  const { pixels } = new Surface(4, 1).drawImage(0.25, 0, new Surface(2, 1).setBackground(0));
  expect([...pixels].map((pixel) => pixel >>> 24)).toEqual([191, 255, 64, 0]);
});

test("a cell of a sprite sheet takes no colour from its neighbours", () => {
  const sheet = picture(24, 8, (x) => (x >> 3 === 1 ? [0, 255, 0, 255] : [255, 0, 0, 255]));
  for (const width of [3, 8, 50]) {
    const options = { source: { x: 8, y: 0, width: 8, height: 8 }, width, height: width, rotate: 0.2 };
    const { pixels } = new Surface(80, 80).drawImage(10.5, 10, sheet, options);
    expect([pixels.some((pixel) => pixel & 0xff00), pixels.some((pixel) => pixel & 0xff0000)]).toEqual([true, false]);
  }
});

test.each([{}, { width: 70 }, { width: 20, height: 20 }, { rotate: 1 }, { opacity: 0.5 }])(
  "a surface drawn onto itself with %j",
  (options) => {
    const surface = surfaceOf(waves);
    surface.drawImage(3, 2, surface, options);
    expect(looks(surface)).toBe(looks(surfaceOf(waves).drawImage(3, 2, surfaceOf(waves), options)));
  },
);

test.each([{}, { width: 90 }, { width: 30, height: 30 }, { rotate: 1, width: 40 }])(
  "a clip and a translation only cut and move %j",
  (options) => {
    const whole = blank().drawImage(15, 17, waves, options);
    const area = { x: 25, y: 25, width: 12, height: 15 };
    const part = blank().clipped(area, (to) => to.translated(5, 7, () => to.drawImage(10, 10, waves, options)));
    expect(inkBounds(part)).toEqual({ left: 25, top: 25, right: 37, bottom: 40 });
    for (let y = 25; y < 40; y++)
      for (let x = 25; x < 37; x++)
        expect(Math.abs((part.getPixel(x, y) & 255) - (whole.getPixel(x, y) & 255))).toBeLessThanOrEqual(1);
  },
);

test("a scaled surface keeps its logical size, and stays sharp on one of the same scale", () => {
  const dense = new Surface(10, 10, { scale: 2 }).setBackground(0xff0000).fillRect(5, 0, 5, 10, 0x0000ff);
  expect(inkBounds(blank().drawImage(4, 4, dense))).toEqual({ left: 4, top: 4, right: 14, bottom: 14 });
  const half = blank().drawImage(0, 0, dense, { source: { x: 5, y: 0, width: 5, height: 10 } });
  expect([inkBounds(half).right, half.getPixel(0, 0)]).toEqual([5, 0x0000ff]);
  const odd = new Surface(5, 5, { scale: 1.5 }).setBackground(0).draw(1, 1, 0xff0000);
  expect(new Set(blank(1.5).drawImage(1, 1, odd).pixels).size).toBe(3);
});

test("a window's surface is opaque whatever its alpha bytes hold", () => {
  const { surface } = createApp().createWindow("source", 20, 20).open();
  surface.pixels.fill(0x00123456);
  for (const options of [{}, { width: 40 }, { width: 9 }])
    expect(blank().drawImage(0, 0, surface, options).getPixel(4, 4)).toBe(0x123456);
});

test("huge, tiny and broken geometry", () => {
  const dot = picture(1, 1, () => [0, 0, 255, 255]);
  for (const rotate of [0, 1])
    for (const smooth of [true, false]) {
      const { pixels } = blank().drawImage(-1e9, -1e9, dot, { width: 2e9, height: 2e9, rotate, smooth });
      expect([...new Set(pixels)]).toEqual([0xff0000ff]);
    }
  for (const options of [
    { width: -5 },
    { height: 0 },
    { width: NaN },
    { width: Infinity },
    { rotate: NaN },
    { opacity: 0 },
  ])
    expect(inkBounds(blank().drawImage(5, 5, waves, options))).toBeNull();
  for (const x of [1e9, -1e9, 2 ** 31 - 1, 2 ** 32, NaN, Infinity])
    expect(inkBounds(blank().drawImage(x, 5, waves))).toBeNull();
});

test("no mix of extreme numbers fails or draws outside the clip", () => {
  const values = [0, 1, -1, 0.5, 0.001, 2e-4, 1e-8, 7, 25.3, 48, 300, -40, 1e6, 1e9, -1e9, 1e14, 1e300, NaN];
  let seed = 1;
  const any = () => {
    seed = (seed * 48271) % 2147483647;
    return values[seed % values.length];
  };
  const images = [waves, surfaceOf(waves), picture(1, 9, () => [9, 9, 9, 99]), picture(9, 1, () => [9, 9, 9, 99])];
  const surface = blank().clipped({ x: 2, y: 2, width: 30, height: 30 }, (to) => {
    for (let round = 0; round < 60_000; round++) {
      const source = round % 3 ? { x: any(), y: any(), width: any(), height: any() } : undefined;
      const options = { width: any(), height: any(), source, rotate: round % 5 < 2 ? any() : 0, smooth: round % 7 > 1 };
      to.drawImage(any(), any(), images[round % 4], options);
    }
  });
  expect(inkBounds(surface)).toEqual({ left: 2, top: 2, right: 32, bottom: 32 });
});

test("bytes may start anywhere in their buffer, and come back from toImageData", () => {
  const data = new Uint8Array([0, 10, 20, 30, 255, 255, 0, 0, 128]).subarray(1);
  expect([...surfaceOf({ width: 2, height: 1, data }).toImageData().data]).toEqual([...data]);
});

test("wrong arguments are named", () => {
  const draw = (image, options?) => () => blank().drawImage(0, 0, image, options);
  expect(draw(null)).toThrow("image must be a Surface");
  expect(draw({ ...waves, width: 47 })).toThrow("image.data must hold 7520 bytes, not 7680");
  expect(draw({ ...waves, width: 1.5 })).toThrow("image.width must be a whole number");
  expect(draw(waves, { opacity: 2 })).toThrow("opacity must be from 0 to 1");
  expect(draw(waves, { source: { x: 0 } })).toThrow("source.y must be a number");
  expect(draw(waves, { smooth: 1 })).toThrow("smooth must be true or false");
});
