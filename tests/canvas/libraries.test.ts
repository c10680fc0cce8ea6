// Libraries as published, drawing on notcha and on Skia. NOTCHA_PICTURES=folder saves the pictures and prints the figures.
import { beforeAll, describe, expect, test } from "bun:test";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { createCanvas, ImageData } from "@napi-rs/canvas";
import { run, temporaryFolder } from "../support/processes";
import { HEIGHT, WIDTH } from "./libraries/common";

/** For each scene, the most that `difference` may give. */
const BOUNDS = {
  chartjs: {
    "chartjs-bar": { mean: 0.7, far: 0.15 },
    "chartjs-line": { mean: 0.95, far: 0.08 },
    "chartjs-doughnut": { mean: 0.8, far: 0.08 },
    "chartjs-radar": { mean: 0.45, far: 0.08 },
    "chartjs-bubble": { mean: 0.35, far: 0.12 },
  },
  echarts: {
    "echarts-bar-line": { mean: 1.25, far: 0.14 },
    "echarts-scatter": { mean: 0.65, far: 0.03 },
    "echarts-pie-gauge": { mean: 0.75, far: 0.05 },
  },
  rough: { rough: { mean: 0.9, far: 0.01 } },
  pdf: { pdf: { mean: 0.95, far: 0.19 } },
};
const FAR = 64;

const folder = temporaryFolder();
const read = (name) => new Uint8ClampedArray(readFileSync(join(folder, name)));

/** Of each pixel's worst premultiplied channel: the mean difference out of 255, and the percentage that are far off. */
function difference(first, second) {
  let [sum, far] = [0, 0];
  for (let at = 0; at < first.length; at += 4) {
    const [alpha, otherAlpha] = [first[at + 3], second[at + 3]];
    let worst = Math.abs(alpha - otherAlpha);
    for (let channel = at; channel < at + 3; channel++)
      worst = Math.max(worst, Math.abs(first[channel] * alpha - second[channel] * otherAlpha) / 255);
    sum += worst;
    if (worst > FAR) far++;
  }
  return { mean: sum / (WIDTH * HEIGHT), far: (100 * far) / (WIDTH * HEIGHT) };
}

function save(name) {
  const canvas = createCanvas(WIDTH, HEIGHT);
  canvas.getContext("2d").putImageData(new ImageData(read(name), WIDTH), 0, 0);
  return Bun.write(join(process.env.NOTCHA_PICTURES, `${name}.png`), canvas.toBuffer("image/png"));
}

describe.each(Object.entries(BOUNDS))("%s", (library, scenes) => {
  const draw = (side) => run([process.execPath, join(import.meta.dir, "libraries/draw.ts"), side, library, folder]);
  beforeAll(async () => {
    // pdf.js prints a warning, and goes on, when a call fails.
    for (const { code, stderr } of await Promise.all([draw("notcha"), draw("skia")]))
      expect([stderr, code]).toEqual(["", 0]);
  }, 60_000);

  test.each(Object.entries(scenes))(
    "%s looks as on Skia, and does not with an element left out",
    async (name, most) => {
      const [whole, lacking] = ["notcha", "notcha-lacking"].map((side) =>
        difference(read(`${name}-${side}`), read(`${name}-skia`)),
      );
      if (process.env.NOTCHA_PICTURES) {
        await Promise.all([save(`${name}-notcha`), save(`${name}-skia`)]);
        console.log(name, JSON.stringify({ whole, lacking }));
      }
      expect(whole.mean).toBeLessThanOrEqual(most.mean);
      expect(whole.far).toBeLessThanOrEqual(most.far);
      expect(lacking.mean > most.mean || lacking.far > most.far).toBe(true);
    },
  );
});
