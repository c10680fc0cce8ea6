// Usage: bun draw.ts notcha|skia LIBRARY FOLDER
// Writes each of a library's scenes as raw pixels, whole and with one element left out. It is a process of its own
// because the libraries keep the first canvas that they measure with, and pdf.js reads and changes globals.
import { HEIGHT, WIDTH } from "./common";

const [side, library, folder] = process.argv.slice(2);
const { createCanvas, DOMMatrix, ImageData, Path2D } =
  side === "skia" ? await import("@napi-rs/canvas") : (await import("../support")).implementation;
// pdf.js needs all three. Without DOMMatrix, ECharts leaves its patterns untransformed.
if (library === "pdf" || library === "echarts") Object.assign(globalThis, { DOMMatrix, ImageData, Path2D });

for (const [name, draw] of Object.entries((await import(`./${library}`)).scenes)) {
  for (const whole of [true, false]) {
    const canvas = createCanvas(WIDTH, HEIGHT);
    await draw(canvas, { whole, createCanvas });
    const { data } = canvas.getContext("2d").getImageData(0, 0, WIDTH, HEIGHT);
    await Bun.write(`${folder}/${name}-${side}${whole ? "" : "-lacking"}`, data);
  }
}
// ECharts keeps a timer going.
process.exit();
