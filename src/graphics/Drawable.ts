import { checkNumber, checkString, NotchaError } from "../support/errors";
import { writeCells } from "./cellText";
import { type Color, toPixel } from "./color";
import type { Raster } from "./Raster";

/** Gives the library the pixels behind a Surface or a Window. */
export let rasterOf: (drawable: Drawable) => Raster;

/**
 * The drawing methods of a Surface and a Window. Coordinates are logical pixels from the top left.
 * What lies outside is clipped; geometry that is NaN, infinite, empty or negative draws nothing.
 */
export abstract class Drawable {
  readonly #raster: Raster;

  static {
    rasterOf = (drawable) => drawable.#raster;
  }

  protected constructor(raster: Raster) {
    this.#raster = raster;
  }

  /** Fills the whole surface. A translucent colour replaces the pixels, except on an opaque window, where it blends. */
  setBackground(color: Color): this {
    const raster = this.#raster;
    const pixel = toPixel(color);
    if (raster.opaque) raster.fill(0, 0, raster.width, raster.height, pixel);
    else raster.clear(pixel);
    return this;
  }

  /** Sets one logical pixel. Fractions are truncated. */
  draw(x: number, y: number, color: Color): this {
    const raster = this.#raster;
    if (
      typeof x === "number" &&
      typeof y === "number" &&
      typeof color === "number" &&
      x >= 0 &&
      x < raster.directRight &&
      y >= 0 &&
      y < raster.clipBottom
    ) {
      raster.store(x | 0, y | 0, color | 0xff000000);
    } else {
      raster.plot(Math.trunc(checkNumber("x", x)), Math.trunc(checkNumber("y", y)), toPixel(color));
    }
    return this;
  }

  /** Fills a rectangle. Whole coordinates give sharp edges at any scale; fractions are anti-aliased. */
  fillRect(x: number, y: number, width: number, height: number, color: Color): this {
    const raster = this.#raster;
    const right = checkNumber("x", x) + checkNumber("width", width);
    const bottom = checkNumber("y", y) + checkNumber("height", height);
    const pixel = toPixel(color);
    if (Number.isFinite(right) && Number.isFinite(bottom)) {
      raster.fill(raster.edge(x), raster.edge(y), raster.edge(right), raster.edge(bottom), pixel);
    }
    return this;
  }

  /**
   * Writes one line in the monospace font, with its baseline at `y`. Sizes 1 to 4 have cells
   * 6, 7, 9 and 12 pixels wide and 12, 14, 18 and 24 high; any other size means 2.
   */
  write(x: number, y: number, text: string, color: Color = 0x000000, size = 2): this {
    const line = typeof text === "number" ? `${text}` : checkString("text", text);
    writeCells(this.#raster, checkNumber("x", x), checkNumber("y", y), line, toPixel(color), size);
    return this;
  }

  /** The colour of a logical pixel as 0xRRGGBB; 0 outside the surface. */
  getPixel(x: number, y: number): number {
    const raster = this.#raster;
    const column = raster.edge(Math.trunc(checkNumber("x", x)));
    const row = raster.edge(Math.trunc(checkNumber("y", y)));
    if (!(column >= 0 && column < raster.width && row >= 0 && row < raster.height)) return 0;
    return raster.straightPixel(row * raster.width + column) & 0xffffff;
  }

  /** Encodes the device pixels as they are now. */
  async toPNG(): Promise<Uint8Array> {
    if (this.#raster.width === 0)
      throw new NotchaError("WINDOW_CLOSED", "A window has no picture while it is closed. Open it first.");
    const { encodePng } = require("./png") as typeof import("./png");
    return encodePng(this.#raster);
  }
}
