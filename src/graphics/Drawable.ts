import { checkFunction, checkNumber, checkRect, checkString, NotchaError } from "../support/errors";
import type { Rect, Size } from "../support/geometry";
import { type Color, toPixel } from "./color";
import type { Paint } from "./Gradient";
import type { ImageLike, ImageOptions } from "./image/draw";
import type { Path } from "./Path";
import type { Raster } from "./Raster";
import type { StrokeRectOptions } from "./shapes";
import type { FillOptions, StrokeOptions } from "./shapes/paths";
import { writeCells } from "./text/cells";
import type { TextMetrics, TextSpan, TextStyle } from "./text/draw";

let shapesModule: typeof import("./shapes") | undefined;
let imagesModule: typeof import("./image/draw") | undefined;
let textModule: typeof import("./text/draw") | undefined;
// These three are kept, since `require` would cost more than a small shape does.
const load = {
  shapes: (): typeof import("./shapes") => (shapesModule ??= require("./shapes")),
  images: (): typeof import("./image/draw") => (imagesModule ??= require("./image/draw")),
  text: (): typeof import("./text/draw") => (textModule ??= require("./text/draw")),
  png: (): typeof import("./image/png") => require("./image/png"),
};
const { shapes, images, text: typesetting } = load;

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
      raster.plot(
        Math.trunc(checkNumber("x", x) + raster.shiftX),
        Math.trunc(checkNumber("y", y) + raster.shiftY),
        toPixel(color),
      );
    }
    return this;
  }

  /** Fills a rectangle, with round corners if given a radius. Whole coordinates give sharp edges at any scale; fractions are anti-aliased. */
  fillRect(x: number, y: number, width: number, height: number, paint: Paint, radius = 0): this {
    const raster = this.#raster;
    if (radius !== 0 || typeof paint === "object") {
      shapes().fillRect(raster, x, y, width, height, paint, radius);
      return this;
    }
    const right = checkNumber("x", x) + checkNumber("width", width);
    const bottom = checkNumber("y", y) + checkNumber("height", height);
    const pixel = toPixel(paint, "paint");
    if (Number.isFinite(right) && Number.isFinite(bottom)) {
      raster.fill(raster.edgeX(x), raster.edgeY(y), raster.edgeX(right), raster.edgeY(bottom), pixel);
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

  /** Outlines a rectangle. The line is centred on its edge. */
  strokeRect(x: number, y: number, width: number, height: number, paint: Paint, options?: StrokeRectOptions): this {
    shapes().strokeRect(this.#raster, x, y, width, height, paint, options);
    return this;
  }

  /** Draws a straight line whose ends are cut square at its two points. */
  drawLine(x0: number, y0: number, x1: number, y1: number, paint: Paint, width = 1): this {
    shapes().drawLine(this.#raster, x0, y0, x1, y1, paint, width);
    return this;
  }

  /** Fills the circle of radius `r` around a point. */
  fillCircle(cx: number, cy: number, r: number, paint: Paint): this {
    shapes().fillCircle(this.#raster, cx, cy, r, paint);
    return this;
  }

  /** The line is centred on the circle. */
  strokeCircle(cx: number, cy: number, r: number, paint: Paint, width = 1): this {
    shapes().strokeCircle(this.#raster, cx, cy, r, paint, width);
    return this;
  }

  /** Subpaths that are open count as closed. */
  fillPath(path: Path, paint: Paint, options?: FillOptions): this {
    shapes().fillPath(this.#raster, path, paint, options);
    return this;
  }

  /** Draws a line along the path, centred on it. */
  strokePath(path: Path, paint: Paint, options: StrokeOptions = {}): this {
    shapes().strokePath(this.#raster, path, paint, options);
    return this;
  }

  /** Blends a Surface, or pixels like those of `ImageData`, with the top left corner at `x`, `y`. */
  drawImage(x: number, y: number, image: (Drawable & Size) | ImageLike, options: ImageOptions = {}): this {
    const isSurface = image instanceof Drawable && "width" in image;
    images().drawImage(this.#raster, x, y, isSurface ? image.#raster : (image as ImageLike), options);
    return this;
  }

  /** Draws text, which may be in spans of several styles, with its top at `y`. */
  drawText(x: number, y: number, text: string | readonly TextSpan[], style: TextStyle = {}): this {
    typesetting().drawText(this.#raster, x, y, text, style);
    return this;
  }

  /** The logical size that `drawText` would give the text. */
  measureText(text: string | readonly TextSpan[], style: TextStyle = {}): TextMetrics {
    return typesetting().measureText(this.#raster, text, style);
  }

  /** Keeps what `draw` draws inside a rectangle, whose edges are rounded to device pixels. Clips nest. */
  clipped(rect: Rect, draw: (target: this) => void): this {
    const raster = this.#raster;
    const { x, y, width, height } = checkRect("rect", rect);
    checkFunction("draw", draw);
    const [right, bottom] = Number.isFinite(x + y + width + height)
      ? [raster.edgeX(x + width), raster.edgeY(y + height)]
      : [0, 0];
    raster.withClip(raster.edgeX(x), raster.edgeY(y), right, bottom, () => draw(this));
    return this;
  }

  /** Moves what `draw` draws. Translations nest. */
  translated(dx: number, dy: number, draw: (target: this) => void): this {
    checkFunction("draw", draw);
    this.#raster.withShift(checkNumber("dx", dx), checkNumber("dy", dy), () => draw(this));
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

  /** A copy of the device pixels, as RGBA with straight alpha. */
  toImageData(): ImageLike & { data: Uint8ClampedArray<ArrayBuffer> } {
    return images().toImageData(this.#raster);
  }

  /** Encodes the device pixels as they are now. */
  async toPNG(): Promise<Uint8Array<ArrayBuffer>> {
    if (this.#raster.width === 0)
      throw new NotchaError("WINDOW_CLOSED", "A window has no picture while it is closed. Open it first.");
    return load.png().encodePng(this.#raster);
  }
}
