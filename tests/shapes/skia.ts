// Holds a drawing against Skia's. NOTCHA_FIGURES=1 prints what each comparison measures.
import { expect } from "bun:test";
import { createCanvas, Path2D } from "@napi-rs/canvas";
import { Surface } from "notcha";

export const SIZE = 120;
const OVERSAMPLE = 4;

/** Skia draws larger and is averaged down, which takes most of its own approximations out. Gives red and blue. */
export function skiaPlanes(draw, size, scale = 1) {
  const side = size * scale;
  const large = side * OVERSAMPLE;
  const context = createCanvas(large, large).getContext("2d");
  context.scale(scale * OVERSAMPLE, scale * OVERSAMPLE);
  context.fillStyle = "white";
  context.fillRect(0, 0, size, size);
  context.fillStyle = "black";
  draw(context);
  const { data } = context.getImageData(0, 0, large, large);
  const [red, blue] = [new Float32Array(side * side), new Float32Array(side * side)];
  for (let y = 0; y < large; y++) {
    const row = Math.floor(y / OVERSAMPLE) * side;
    for (let x = 0; x < large; x++) {
      red[row + Math.floor(x / OVERSAMPLE)] += data[4 * (y * large + x)] / OVERSAMPLE ** 2;
      blue[row + Math.floor(x / OVERSAMPLE)] += data[4 * (y * large + x) + 2] / OVERSAMPLE ** 2;
    }
  }
  return [red, blue];
}

/**
 * `worst` is the most that a pixel may differ, out of 255, and `percent` what all differences may come to, as a share
 * of the paint. A pixel that Skia paints like all its neighbours is an interior, and may not differ at all.
 */
export function expectLikeSkia(ours, theirs, [worst, percent], scale = 1) {
  const surface = new Surface(SIZE, SIZE, { scale }).setBackground(0xffffff);
  ours(surface);
  const side = SIZE * scale;
  const around = [-side - 1, -side, -side + 1, -1, 1, side - 1, side, side + 1];
  let [most, total, ink, wrongInside] = [0, 0, 0, 0];
  skiaPlanes(theirs, SIZE, scale).forEach((plane, channel) => {
    surface.pixels.forEach((pixel, index) => {
      const difference = Math.abs(((pixel >> (channel ? 0 : 16)) & 255) - plane[index]);
      [most, total, ink] = [Math.max(most, difference), total + difference, ink + 255 - plane[index]];
      if (difference > 0 && around.every((step) => plane[index + step] === plane[index])) wrongInside++;
    });
  });
  if (process.env.NOTCHA_FIGURES) console.log(most.toFixed(1), ((100 * total) / ink).toFixed(3), wrongInside);
  expect(ink).toBeGreaterThan(0);
  expect(wrongInside).toBe(0);
  expect(most).toBeLessThanOrEqual(worst);
  expect((100 * total) / ink).toBeLessThanOrEqual(percent);
}

export function path2d(build) {
  const path = new Path2D();
  build(path);
  return path;
}

export const stroked = (width, build) => (context) =>
  Object.assign(context, { lineWidth: width }).stroke(path2d(build));
