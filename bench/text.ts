import { createCanvas } from "@napi-rs/canvas";
import { Surface } from "notcha";
import { forgetLayouts } from "../src/graphics/text/TextCache";
import { compare, race, report, round } from "./support/report";
import { againstSkia, seeded } from "./support/scenes";

const FONT = "DejaVu Sans";
const SIZE = 14;
const PROSE =
  "The quick brown fox jumps over the lazy dog, while five boxing wizards jump quickly and a sphinx of black quartz judges my vow. ";
const COLORS = ["#241f31", "#1c71d8", "#c01c28", "#26a269", "#813d9c"];

const lineOf = (number: number): string => `${number} ${PROSE.slice(number % 40)}`.slice(0, 80);

function fortyLines(name: string, textOf: (frame: number, row: number) => string, least: number): void {
  const surface = new Surface(800, 600).setBackground(0xffffff);
  const context = createCanvas(800, 600).getContext("2d");
  context.font = `${SIZE}px "${FONT}"`;
  context.textBaseline = "top";
  const styles = COLORS.map((color) => ({ font: FONT, size: SIZE, color }));
  const times = race({
    notcha: {
      run(frame) {
        for (let row = 0; row < 40; row++)
          surface.drawText(((frame + row) % 50) * 1.3, row * 15, textOf(frame, row), styles[row % 5]);
      },
    },
    skia: {
      run(frame) {
        for (let row = 0; row < 40; row++) {
          context.fillStyle = COLORS[row % 5];
          context.fillText(textOf(frame, row), ((frame + row) % 50) * 1.3, row * 15);
        }
        // Skia only records until its pixels are read.
        context.getImageData(0, 0, 1, 1);
      },
    },
  });
  report(name, times.skia / times.notcha, "×", `${round(times.notcha)} ms against Skia's ${round(times.skia)} ms`, {
    least,
  });
}

function manyColors(): void {
  const surface = new Surface(800, 600).setBackground(0xffffff);
  const context = createCanvas(800, 600).getContext("2d");
  Object.assign(context, { font: `${SIZE}px "${FONT}"`, textBaseline: "top" });
  const random = seeded();
  const lines = Array.from({ length: 200 }, (_, row) => {
    const color = Math.floor(random(2 ** 24));
    const css = `#${color.toString(16).padStart(6, "0")}`;
    return {
      text: lineOf(row).slice(0, 75),
      x: random(200),
      y: random(580),
      css,
      style: { font: FONT, size: SIZE, color },
    };
  });
  const ours = () => {
    for (const { x, y, text, style } of lines) surface.drawText(x, y, text, style);
  };
  const skia = () => {
    for (const { x, y, text, css } of lines) {
      context.fillStyle = css;
      context.fillText(text, x, y);
    }
  };
  againstSkia({ name: "200 lines of 75 characters in many colours", least: 4, ours, skia }, context);
}

/** A changed text would not do, since the unchanged pieces of a long one are kept. */
function afresh(work: () => unknown): { run(): void } {
  return {
    run() {
      forgetLayouts();
      work();
    },
  };
}

function linearity(name: string, sample: string, style: { maxWidth?: number }): void {
  const surface = new Surface(800, 600);
  const contender = (bytes: number) => {
    const text = sample.repeat(Math.ceil(bytes / Buffer.byteLength(sample)));
    return afresh(() => surface.drawText(0, 0, text, style));
  };
  const times = race({ small: contender(1e5), large: contender(1e6) });
  compare(`1 MB against 100 KB: ${name}`, times.large, times.small, { most: 15 });
}

function wrapping(name: string, sample: string): void {
  const surface = new Surface(1, 1);
  const text = sample.repeat(Math.ceil(20_000 / sample.length));
  const contender = (style: { maxWidth?: number }) => afresh(() => surface.measureText(text, style));
  const times = race({ wrapped: contender({ maxWidth: 400 }), unwrapped: contender({}) });
  compare(`Wrapped against one line: ${name}`, times.wrapped, times.unwrapped, { most: 1.5 });
}

export default async function (): Promise<void> {
  const seen = Array.from({ length: 40 }, (_, row) => lineOf(row));
  fortyLines("40 lines of 80 characters, seen before", (_, row) => seen[row], 3);
  fortyLines("40 lines of 80 characters, new each frame", (frame, row) => lineOf(40 + frame * 40 + row), 1);
  manyColors();
  wrapping("English", PROSE);
  wrapping("paths", "see projects/reports/year-end/final.txt (draft) ");
  wrapping("Japanese", "吾輩は猫である。名前はまだ無い。");
  linearity("one Latin line", PROSE, {});
  linearity("mixed scripts, wrapped", "Hello مرحبا (שלום) 你好世界 สวัสดีชาวโลก नमस्ते 👩‍🚀 ", { maxWidth: 780 });
}
