import { type Drawable, rasterOf } from "../../graphics/Drawable";
import { Surface } from "../../graphics/Surface";
import type { Rect } from "../../support/geometry";

/** A multiple of this many logical pixels is a whole number of device pixels at every usual scale. */
const PERIOD = 4;
/** In device pixels. */
const LONGEST_SIDE = 4096;

/** A picture of something that is slow to draw, kept for as long as what it depends on stays the same. */
export class Backdrop {
  #kept: { inputs: unknown[]; picture: Surface } | undefined;

  /** `draw` stays inside `area`, and depends only on `inputs` and on where that is. */
  paint(target: Drawable, area: Rect, inputs: unknown[], draw: (target: Drawable) => void): void {
    const { scale } = rasterOf(target);
    const [x, y] = [area.x, area.y].map((start) => Math.floor(start / PERIOD) * PERIOD) as [number, number];
    const [width, height] = [area.x + area.width - x, area.y + area.height - y];
    if (Math.max(width, height) * Math.max(1, scale) > LONGEST_SIDE) {
      draw(target);
      return;
    }
    const all = [scale, area.width, area.height, width, height, ...inputs];
    let kept = this.#kept;
    if (kept?.inputs.length !== all.length || kept.inputs.some((input, index) => !Object.is(input, all[index]))) {
      const old = kept?.picture;
      const fits = old?.width === width && old.height === height && old.scale === scale;
      const picture = fits ? old.setBackground("transparent") : new Surface(width, height, { scale });
      picture.translated(-x, -y, draw);
      kept = this.#kept = { inputs: all, picture };
    }
    target.drawImage(x, y, kept.picture);
  }
}
