import { createCanvas, ImageData, loadImage } from "@napi-rs/canvas";
import { type ImageOptions, Surface } from "notcha";
import { CpuLevel } from "../src/ffi/layouts";
import { native } from "../src/ffi/native";
import { compare, race, report, round } from "./support/report";

const [WIDTH, HEIGHT] = [800, 600];
const surface = new Surface(WIDTH, HEIGHT).setBackground(0xffffff);
const context = createCanvas(WIDTH, HEIGHT).getContext("2d");
context.fillStyle = "#fff";

/** The same noise, for both sides. */
function picture(width: number, height: number, translucent: boolean) {
  const data = new Uint8ClampedArray(width * height * 4).map((_, at) =>
    at % 4 < 3 ? Math.random() * 255 : translucent ? 40 + Math.random() * 180 : 255,
  );
  const canvas = createCanvas(width, height);
  canvas.getContext("2d").putImageData(new ImageData(data, width, height), 0, 0);
  return {
    bytes: { width, height, data },
    surface: new Surface(width, height).drawImage(0, 0, { width, height, data }),
    canvas,
  };
}

/** Skia gets decoded Images, which it draws faster than canvases. */
function skiaImage({ canvas }: ReturnType<typeof picture>) {
  return loadImage(canvas.toBuffer("image/png"));
}

const placeX = (item: number): number => (item * 7919) % (WIDTH - 64);
const placeY = (item: number): number => (item * 104_729) % (HEIGHT - 64);

export default async function (): Promise<void> {
  const sprites = Array.from({ length: 8 }, () => picture(64, 64, true));
  const images = await Promise.all(sprites.map(skiaImage));
  const ours = (count: number, shift: number, options?: ImageOptions) => () => {
    surface.setBackground(0xffffff);
    for (let item = 0; item < count; item++)
      surface.drawImage(placeX(item) + shift, placeY(item) + shift, sprites[item & 7].surface, options);
  };
  const skia =
    (count: number, shift: number, { width = 64, height = 64, rotate = 0, smooth = true }: ImageOptions = {}) =>
    () => {
      context.imageSmoothingEnabled = smooth;
      // Clearing everything drops the recording, so that earlier frames are not played again.
      context.clearRect(0, 0, WIDTH, HEIGHT);
      context.fillRect(0, 0, WIDTH, HEIGHT);
      const [cos, sin] = [Math.cos(rotate), Math.sin(rotate)];
      for (let item = 0; item < count; item++) {
        const [x, y] = [placeX(item) + shift, placeY(item) + shift];
        if (rotate) context.setTransform(cos, sin, -sin, cos, x + 32, y + 32);
        context.drawImage(images[item & 7], rotate ? -32 : x, rotate ? -32 : y, width, height);
      }
      context.resetTransform();
      context.getImageData(0, 0, 1, 1); // Skia only records until its pixels are read.
    };

  const scenes: [string, number, number, ImageOptions?][] = [
    ["2,000 translucent 64×64 sprites", 2000, 0],
    ["500 between pixels", 500, 0.3],
    ["500 rotated", 500, 0, { rotate: 0.6 }],
    ["500 enlarged to 128×128", 500, 0, { width: 128, height: 128 }],
    ["500 enlarged, nearest", 500, 0, { width: 128, height: 128, smooth: false }],
    ["500 shrunk to 40×40", 500, 0, { width: 40, height: 40 }],
  ];
  const bounds = { 0: { least: 2 }, 5: { least: 1 } };
  for (const [index, [name, ...scene]] of scenes.entries()) {
    const times = race({ ours: { run: ours(...scene) }, skia: { run: skia(...scene) } });
    const detail = `${round(times.ours)} ms against ${round(times.skia)} ms`;
    report(`${name}: faster than Skia`, times.skia / times.ours, "×", detail, bounds[index] ?? {});
  }

  const [solid, glass] = [picture(WIDTH, HEIGHT, false), picture(WIDTH, HEIGHT, true)];
  const [from, to] = [solid.surface.pixels, new Uint32Array(WIDTH * HEIGHT)];
  const { memcpy, ...blits } = race({
    memcpy: { run: () => to.set(from) },
    opaque: { run: () => surface.drawImage(0, 0, solid.surface) },
    translucent: { run: () => surface.drawImage(0, 0, glass.surface) },
    "opaque ImageData": { run: () => surface.drawImage(0, 0, solid.bytes) },
    "translucent ImageData": { run: () => surface.drawImage(0, 0, glass.bytes) },
  });
  for (const [name, time] of Object.entries(blits)) compare(`800×600 blit, ${name}: time of memcpy`, time, memcpy);

  const levels = Object.entries(CpuLevel).filter(([, level]) => native.raster_useCpuLevel(level) === level);
  for (const [name, ...scene] of [scenes[0], scenes[2]]) {
    const draw = ours(...scene);
    const at = (level: number) => () => {
      native.raster_useCpuLevel(level);
      draw();
    };
    const { baseline, ...others } = race(Object.fromEntries(levels.map(([key, level]) => [key, { run: at(level) }])));
    for (const [level, time] of Object.entries(others))
      report(
        `${name}: ${level} over baseline`,
        baseline / time,
        "×",
        `${round(time)} ms against ${round(baseline)} ms`,
      );
  }
  native.raster_useCpuLevel(CpuLevel[process.env.NOTCHA_CPU as keyof typeof CpuLevel] ?? CpuLevel.avx512);
}
