import { dlopen } from "bun:ffi";
import { createCanvas, Path2D } from "@napi-rs/canvas";
import { linearGradient, Path, radialGradient, Surface } from "notcha";
import { compare, race, round } from "./support/report";
import { againstSkia, HEIGHT, type Scene, seeded, WIDTH } from "./support/scenes";

const surface = new Surface(WIDTH, HEIGHT).setBackground(0xffffff);
const context = createCanvas(WIDTH, HEIGHT).getContext("2d");

const random = seeded();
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
    data,
  };
});
const [some, few] = [items.slice(0, 2000), items.slice(0, 500)];

const STOPS: [number, string][] = [
  [0, "#e01b24"],
  [0.5, "#f6d32d"],
  [1, "#1c71d8"],
];

/** Both sides make their gradients beforehand. */
function gradients(
  kind: string,
  least: number,
  ours: (x: number, y: number) => object,
  skia: (x: number, y: number) => object,
): Scene {
  const boxes = items.slice(0, 200).map((item) => {
    const [x, y] = [item.left % (WIDTH - 128), item.top % (HEIGHT - 128)];
    const style = skia(x, y);
    for (const stop of STOPS) style.addColorStop(...stop);
    return { x, y, paint: ours(x, y), style };
  });
  return {
    name: `200 rectangles of 128×128 in a ${kind} gradient`,
    least,
    ours() {
      for (const { x, y, paint } of boxes) surface.fillRect(x, y, 128, 128, paint);
    },
    skia() {
      for (const { x, y, style } of boxes) {
        context.fillStyle = style;
        context.fillRect(x, y, 128, 128);
      }
    },
  };
}

function paths(
  name: string,
  least: number,
  width: number,
  drawn: { data: string; color: number; css: string }[],
): Scene {
  const made = drawn.map((item) => ({ ...item, path: new Path(item.data), path2d: new Path2D(item.data) }));
  const pen = { width };
  return {
    name,
    least,
    ours() {
      for (const { path, color } of made) width ? surface.strokePath(path, color, pen) : surface.fillPath(path, color);
    },
    skia() {
      context.lineWidth = width || 1;
      for (const { path2d, css } of made) {
        context[width ? "strokeStyle" : "fillStyle"] = css;
        width ? context.stroke(path2d) : context.fill(path2d);
      }
      context.lineWidth = 1;
    },
  };
}

/** `M0 0C40 -20 60 30 30 50S-20 40 0 0Z`, in many places. */
const blobs = few.map((item) => ({ ...item, data: `M${item.x} ${item.y}c40 -20 60 30 30 50s-50 -10 -30 -50z` }));
const noise = Array.from(
  { length: 4000 },
  (_, index) => `${index / 5} ${300 + 150 * Math.sin(index / 300) + random(80) - 40}`,
);

const scenes: Scene[] = [
  {
    name: "10,000 rectangles of 32×32",
    least: 13,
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
  paths("500 filled curved paths", 1, 0, few),
  paths("500 fills of a small curve", 3, 0, blobs),
  paths("500 strokes of it, 2 wide", 2.6, 2, blobs),
  paths("A noisy line of 4,000 points, 2 wide", 5.5, 2, [{ ...items[0], data: `M${noise.join(" ")}` }]),
  gradients(
    "linear",
    4,
    (x, y) => linearGradient(x, y, x + 128, y + 128, STOPS),
    (x, y) => context.createLinearGradient(x, y, x + 128, y + 128),
  ),
  gradients(
    "radial",
    3,
    (x, y) => radialGradient(x + 64, y + 64, 64, STOPS),
    (x, y) => context.createRadialGradient(x + 64, y + 64, 0, x + 64, y + 64, 64),
  ),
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
  for (const scene of scenes) againstSkia(scene, context);
  againstMemset();
}
