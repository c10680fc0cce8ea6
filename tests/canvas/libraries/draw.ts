// Usage: bun draw.ts notcha|skia LIBRARY FOLDER
// Writes each of a library's scenes as raw pixels, whole and with one element left out. It is a process of its own
// because the libraries keep the first canvas that they measure with, and pdf.js reads and changes globals.
import { HEIGHT, WIDTH } from "./common";

const [side, library, folder] = process.argv.slice(2);
const { createCanvas, DOMMatrix, ImageData, Path2D } =
  side === "skia" ? await import("@napi-rs/canvas") : (await import("../support")).implementation;
// pdf.js needs all three. Without DOMMatrix, ECharts leaves its patterns untransformed.
if (library === "pdf" || library === "echarts") Object.assign(globalThis, { DOMMatrix, ImageData, Path2D });

// Skia fades a line of one pixel or less and does not outline it, so Rough.js's hatching is drawn larger there.
const zoom = side === "skia" && library === "rough" ? 4 : 1;

/** Averages each square of `zoom` pixels, weighing colours by their alpha. */
function shrunk(data) {
  const sums = new Float64Array(4 * WIDTH * HEIGHT);
  for (let at = 0; at < data.length / 4; at++) {
    const to = 4 * (Math.floor(at / (WIDTH * zoom ** 2)) * WIDTH + Math.floor((at % (WIDTH * zoom)) / zoom));
    for (let channel = 0; channel < 4; channel++)
      sums[to + channel] += data[4 * at + 3] * (channel < 3 ? data[4 * at + channel] : 1);
  }
  return Uint8ClampedArray.from(sums, (sum, at) => sum / (at % 4 < 3 ? sums[at | 3] : zoom ** 2));
}

for (const [name, draw] of Object.entries((await import(`./${library}`)).scenes)) {
  for (const whole of [true, false]) {
    const canvas = createCanvas(WIDTH * zoom, HEIGHT * zoom);
    canvas.getContext("2d").scale(zoom, zoom);
    await draw(canvas, { whole, createCanvas });
    const { data } = canvas.getContext("2d").getImageData(0, 0, WIDTH * zoom, HEIGHT * zoom);
    await Bun.write(`${folder}/${name}-${side}${whole ? "" : "-lacking"}`, zoom === 1 ? data : shrunk(data));
  }
}
// ECharts keeps a timer going.
process.exit();
