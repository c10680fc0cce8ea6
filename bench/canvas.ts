// One Canvas 2D program, run unchanged on notcha and on Skia.
import { createCanvas as createSkiaCanvas } from "@napi-rs/canvas";
import { Chart } from "chart.js/auto";
import { createCanvas } from "notcha/canvas";
import { report } from "./support/report";
import { againstSkia, HEIGHT, seeded, WIDTH } from "./support/scenes";

const FONT = "DejaVu Sans";
const random = seeded();
const channels = () => Array.from({ length: 3 }, () => Math.floor(random(256)));
const items = Array.from({ length: 10_000 }, (_, index) => ({
  x: random(WIDTH - 32),
  y: random(HEIGHT - 32),
  angle: random(7),
  opaque: `#${Buffer.from(channels()).toString("hex")}`,
  translucent: `rgba(${channels().join(", ")}, 0.5)`,
  label: `Item ${index}: ${random(1000).toFixed(1)}`,
}));
const some = items.slice(0, 2000);

/** Each takes a context, and gives the function that draws a frame on it. */
const programs = {
  "10,000 rectangles of 32×32": (context) => () => {
    for (const { x, y, opaque } of items) {
      context.fillStyle = opaque;
      context.fillRect(x | 0, y | 0, 32, 32);
    }
  },
  "2,000 arcs, filled and stroked": (context) => () => {
    context.lineWidth = 2;
    for (const [index, { x, y, angle, opaque }] of some.entries()) {
      context.beginPath();
      // Every other one is open, and so cannot be drawn as a circle.
      context.arc(x + 16, y + 16, 14, 0, index % 2 ? 2 * Math.PI : 2 + angle / 2);
      context.fillStyle = opaque;
      context.fill();
      context.stroke();
    }
  },
  "2,000 rotated translucent shapes": (context) => () => {
    for (const [index, { x, y, angle, translucent }] of some.entries()) {
      context.save();
      context.translate(x + 16, y + 16);
      context.rotate(angle);
      context.fillStyle = translucent;
      if (index % 2) context.fillRect(-20, -12, 40, 24);
      else {
        context.beginPath();
        context.moveTo(0, -22);
        context.lineTo(20, 16);
        context.lineTo(-20, 16);
        context.fill();
      }
      context.restore();
    }
  },
  "2,000 labels": (context) => () => {
    context.font = `12px "${FONT}"`;
    context.textAlign = "center";
    for (const { x, y, opaque, label } of some) {
      context.fillStyle = opaque;
      context.fillText(label, x, y + 16);
    }
  },
};

function chart(context) {
  const series = (phase: number) => Array.from({ length: 60 }, (_, index) => 50 + 40 * Math.sin(phase + index / 5));
  const drawn = new Chart(context.canvas, {
    type: "bar",
    data: {
      labels: series(0).map((_, index) => `Week ${index + 1}`),
      datasets: [
        { type: "line", label: "Plan", data: series(0), borderColor: "#f5a623", tension: 0.4 },
        { type: "line", label: "Stock", data: series(2), backgroundColor: "#26a26940", fill: true },
        { label: "Sales", data: series(1), backgroundColor: "#3584e4b0", borderRadius: 3 },
      ],
    },
    options: { responsive: false, animation: false },
  });
  return () => drawn.update();
}

function race(name: string, program: (context: unknown) => () => void, least?: number): number {
  const [ours, skia] = [createCanvas, createSkiaCanvas].map((create) => create(WIDTH, HEIGHT).getContext("2d"));
  return againstSkia({ name, least, ours: program(ours), skia: program(skia) }, skia);
}

export default function (): void {
  Chart.defaults.font.family = FONT;
  const ratios = Object.entries(programs).map(([name, program]) => race(name, program, 1.5));
  const mean = ratios.reduce((product, ratio) => product * ratio) ** (1 / ratios.length);
  report("The geometric mean of those four", mean, "×", "", { least: 3 });
  race("A whole Chart.js frame, with its layout", chart, 1.5);
}
