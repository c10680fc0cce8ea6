// One glyph as notcha and as Skia draw it, on white.
import * as skia from "@napi-rs/canvas";
import { loadFont, Surface } from "notcha";
import * as canvas from "notcha/canvas";
import { characterOf } from "./fonts";

export async function loadInBoth(bytes) {
  const font = await loadFont(bytes);
  skia.GlobalFonts.register(bytes, font);
  return font;
}

/** A square picture, and the matrix that puts the pen near its bottom left corner and turns about it. */
function viewOf(size, { turn = 0, zoom = 1 } = {}) {
  const [cos, sin, em] = [Math.cos(turn) * zoom, Math.sin(turn) * zoom, size * zoom];
  return { side: 1.75 * em, matrix: { a: cos, b: sin, c: -sin, d: cos, e: em / 4, f: 1.25 * em } };
}

export function ours(font, glyph, size, view) {
  const { side, matrix } = viewOf(size, view);
  const draw = (surface) => surface.drawText(0, 0, characterOf(glyph), { font, size, baseline: true });
  return new Surface(side, side).setBackground(0xffffff).transformed(matrix, draw).pixels;
}

const drawerFor = (library) => (font, glyph, size, view) => {
  const { side, matrix } = viewOf(size, view);
  const context = library.createCanvas(side, side).getContext("2d");
  context.fillStyle = "white";
  context.fillRect(0, 0, side, side);
  context.fillStyle = "black";
  context.font = `${size}px "${font}"`;
  context.transform(...Object.values(matrix));
  context.fillText(characterOf(glyph), 0, 0);
  const { data } = context.getImageData(0, 0, side, side);
  const pixels = new Uint32Array(side * side);
  for (let at = 0; at < pixels.length; at++)
    pixels[at] = 0xff000000 | (data[4 * at] << 16) | (data[4 * at + 1] << 8) | data[4 * at + 2];
  return pixels;
};
export const [skias, ourCanvas] = [skia, canvas].map(drawerFor);

/** Over the pixels that either has inked, by the channel that differs most: the mean, and the share that is far off. */
export function difference(a, b) {
  let [inked, sum, far] = [0, 0, 0];
  const gap = (at, shift) => Math.abs(((a[at] >> shift) & 255) - ((b[at] >> shift) & 255));
  for (let at = 0; at < a.length; at++) {
    if (a[at] === 0xffffffff && b[at] === 0xffffffff) continue;
    const most = Math.max(gap(at, 0), gap(at, 8), gap(at, 16));
    inked++;
    sum += most;
    if (most > 64) far++;
  }
  return { mean: sum / inked, far: far / inked };
}
