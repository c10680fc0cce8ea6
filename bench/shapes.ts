import { dlopen } from "bun:ffi";
import { createCanvas, Path2D } from "@napi-rs/canvas";
import { Path, Surface } from "notcha";
import { CpuLevel } from "../src/ffi/layouts";
import { native } from "../src/ffi/native";
import { compare, race, report, round } from "./support/report";

const [WIDTH, HEIGHT] = [800, 600];
const surface = new Surface(WIDTH, HEIGHT).setBackground(0xffffff);
const context = createCanvas(WIDTH, HEIGHT).getContext("2d");

let seed = 1;
function random(below: number): number {
  seed = (seed * 48271) % 2147483647;
  return (seed / 2147483647) * below;
}

const items = Array.from({ length: 10_000 }, (_, index) => {
  const color = Math.floor(random(2 ** 24));
  const [x, y] = [random(WIDTH - 32), random(HEIGHT - 32)];
  const curve = () =>
    Array.from({ length: 3 }, () => `${round(x + random(160) - 80)} ${round(y + random(160) - 80)}`).join(" ");
  const data = index < 500 ? `M${round(x)} ${round(y)}C${curve()}C${curve()}C${curve()}z` : "";
  return {
    color,
    css: `#${color.toString(16).padStart(6, "0")}`,
    x,
    y,
    left: x | 0,
    top: y | 0,
    x1: random(WIDTH),
    y1: random(HEIGHT),
    path: new Path(data),
    path2d: new Path2D(data),
  };
});
const [some, few] = [items.slice(0, 2000), items.slice(0, 500)];

const scenes = [
  {
    name: "10,000 rectangles of 32×32",
    least: 5,
    ours() {
      for (const item of items) surface.fillRect(item.left, item.top, 32, 32, item.color);
    },
    skia() {
      for (const item of items) {
        context.fillStyle = item.css;
        context.fillRect(item.left, item.top, 32, 32);
      }
    },
  },
  {
    name: "2,000 circles of radius 16",
    least: 4,
    ours() {
      for (const item of some) surface.fillCircle(item.x + 16, item.y + 16, 16, item.color);
    },
    skia() {
      for (const item of some) {
        context.fillStyle = item.css;
        context.beginPath();
        context.arc(item.x + 16, item.y + 16, 16, 0, 2 * Math.PI);
        context.fill();
      }
    },
  },
  {
    name: "2,000 long anti-aliased lines",
    least: 3,
    ours() {
      for (const item of some) surface.drawLine(item.x, item.y, item.x1, item.y1, item.color);
    },
    skia() {
      for (const item of some) {
        context.strokeStyle = item.css;
        context.beginPath();
        context.moveTo(item.x, item.y);
        context.lineTo(item.x1, item.y1);
        context.stroke();
      }
    },
  },
  {
    name: "500 filled curved paths",
    least: 1,
    ours() {
      for (const item of few) surface.fillPath(item.path, item.color);
    },
    skia() {
      for (const item of few) {
        context.fillStyle = item.css;
        context.fill(item.path2d);
      }
    },
  },
];

function againstMemset(): void {
  const { memset } = dlopen("libc.so.6", { memset: { args: ["buffer", "i32", "u64"], returns: "ptr" } }).symbols;
  const bytes = new Uint32Array(WIDTH * HEIGHT);
  const times = race({
    memset: { run: (index) => memset(bytes, index, bytes.byteLength) },
    setBackground: { run: (index) => surface.setBackground(index) },
    "opaque fillRect": { run: (index) => surface.fillRect(1, 0, WIDTH - 1, HEIGHT, index) },
    "translucent fillRect": { run: () => surface.fillRect(0, 0, WIDTH, HEIGHT, "#3584e480") },
  });
  for (const [name, time] of Object.entries(times).slice(1))
    compare(`800×600 ${name}: cost against memset`, time, times.memset);
}

export default function (): void {
  const levels = Object.entries(CpuLevel).filter(([, level]) => native.raster_useCpuLevel(level) === level);
  for (const { name, least, ours, skia } of scenes) {
    const times = race({
      // Skia only records until its pixels are read.
      skia: { run: () => skia() ?? context.getImageData(0, 0, 1, 1) },
      ...Object.fromEntries(
        levels.map(([title, level]) => [title, { run: () => native.raster_useCpuLevel(level) >= 0 && ours() }]),
      ),
    });
    const best = times[levels.at(-1)[0]];
    report(`${name}: faster than Skia`, times.skia / best, "×", `${round(best)} ms against ${round(times.skia)} ms`, {
      least,
    });
    for (const [title] of levels.slice(1))
      report(`  ${title}: faster than the baseline level`, times.baseline / times[title], "×");
  }
  againstMemset();
}
