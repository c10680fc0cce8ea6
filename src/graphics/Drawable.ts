import { checkFunction, checkNumber, checkRect, checkString, NotchaError, wrongType } from "../support/errors";
import type { Rect, Size, Transform } from "../support/geometry";
import { type Color, toPixel } from "./color";
import type { Paint } from "./Gradient";
import type { ImageLike, ImageOptions } from "./image/draw";
import { Path } from "./Path";
import type { Raster } from "./Raster";
import type { BlendMode } from "./scopes";
import type { StrokeRectOptions } from "./shapes";
import type { FillOptions, StrokeOptions } from "./shapes/paths";
import { writeCells } from "./text/cells";
import type { TextMetrics, TextSpan, TextStyle } from "./text/draw";

let shapesModule: typeof import("./shapes") | undefined;
let imagesModule: typeof import("./image/draw") | undefined;
let textModule: typeof import("./text/draw") | undefined;
let scopesModule: typeof import("./scopes") | undefined;
// These are kept, since `require` would cost more than a small shape does.
const load = {
  shapes: (): typeof import("./shapes") => (shapesModule ??= require("./shapes")),
  images: (): typeof import("./image/draw") => (imagesModule ??= require("./image/draw")),
  text: (): typeof import("./text/draw") => (textModule ??= require("./text/draw")),
  scopes: (): typeof import("./scopes") => (scopesModule ??= require("./scopes")),
  png: (): typeof import("./image/png") => require("./image/png"),
};
const { shapes, images, scopes, text: typesetting } = load;

/** For a variable that only ever holds integers, the compiler drops this test. */
function isWhole(value: unknown): boolean {
  return typeof value === "number" && (value | 0) === value;
}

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

  /** An operator that clears around a shape needs the whole shape first. */
  #paint(draw: (raster: Raster) => void): this {
    const raster = this.#raster;
    if (raster.clears) scopes().throughLayer(raster, draw);
    else draw(raster);
    return this;
  }

  /** Fills the whole surface. A translucent colour replaces the pixels, except on an opaque window, where it blends. */
  setBackground(color: Color): this {
    const raster = this.#raster;
    const pixel = toPixel(color);
    if (!raster.plain) scopes().fillClip(raster, pixel);
    else if (raster.opaque) raster.fill(0, 0, raster.width, raster.height, pixel);
    else raster.clear(pixel);
    return this;
  }

  /** Sets one logical pixel. Fractions are truncated. */
  draw(x: number, y: number, color: Color): this {
    const raster = this.#raster;
    // This must stay short, or it is not inlined. With the branches the other way round, a loop takes a third longer.
    if (!isWhole(x) || raster.needsChecks(x) || !isWhole(y) || typeof color !== "number")
      this.#drawChecked(x, y, color);
    else raster.storeUnchecked(x, y, color | 0xff000000);
    return this;
  }

  #drawChecked(x: number, y: number, color: Color): void {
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
    } else this.#plot(checkNumber("x", x), checkNumber("y", y), color);
  }

  #plot(x: number, y: number, color: Color): void {
    const raster = this.#raster;
    const { shiftX, shiftY } = raster;
    const pixel = toPixel(color);
    if (raster.plain) raster.plot(Math.trunc(x + shiftX), Math.trunc(y + shiftY), pixel);
    else this.#fillShape(Math.trunc(x + shiftX) - shiftX, Math.trunc(y + shiftY) - shiftY, 1, 1, color, 0);
  }

  /** Apart from its callers, whose quick paths would pay for the closure. */
  #fillShape(x: number, y: number, width: number, height: number, paint: Paint, radius: number): this {
    return this.#paint((raster) => shapes().fillRect(raster, x, y, width, height, paint, radius));
  }

  /** Fills a rectangle, with round corners if given a radius. Whole coordinates give sharp edges at any scale; fractions are anti-aliased. */
  fillRect(x: number, y: number, width: number, height: number, paint: Paint, radius = 0): this {
    const raster = this.#raster;
    if (radius !== 0 || typeof paint === "object" || !raster.plain)
      return this.#fillShape(x, y, width, height, paint, radius);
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
    return this.#paint((raster) =>
      writeCells(raster, checkNumber("x", x), checkNumber("y", y), line, toPixel(color), size),
    );
  }

  /** Outlines a rectangle. The line is centred on its edge. */
  strokeRect(x: number, y: number, width: number, height: number, paint: Paint, options?: StrokeRectOptions): this {
    return this.#paint((raster) => shapes().strokeRect(raster, x, y, width, height, paint, options));
  }

  /** Draws a straight line whose ends are cut square at its two points. */
  drawLine(x0: number, y0: number, x1: number, y1: number, paint: Paint, width = 1): this {
    return this.#paint((raster) => shapes().drawLine(raster, x0, y0, x1, y1, paint, width));
  }

  /** Fills the circle of radius `r` around a point. */
  fillCircle(cx: number, cy: number, r: number, paint: Paint): this {
    return this.#paint((raster) => shapes().fillCircle(raster, cx, cy, r, paint));
  }

  /** The line is centred on the circle. */
  strokeCircle(cx: number, cy: number, r: number, paint: Paint, width = 1): this {
    return this.#paint((raster) => shapes().strokeCircle(raster, cx, cy, r, paint, width));
  }

  /** Subpaths that are open count as closed. */
  fillPath(path: Path, paint: Paint, options?: FillOptions): this {
    return this.#paint((raster) => shapes().fillPath(raster, path, paint, options));
  }

  /** Draws a line along the path, centred on it. */
  strokePath(path: Path, paint: Paint, options: StrokeOptions = {}): this {
    return this.#paint((raster) => shapes().strokePath(raster, path, paint, options));
  }

  /** Blends a Surface, or pixels like those of `ImageData`, with the top left corner at `x`, `y`. */
  drawImage(x: number, y: number, image: (Drawable & Size) | ImageLike, options: ImageOptions = {}): this {
    const isSurface = image instanceof Drawable && "width" in image;
    return this.#paint((raster) =>
      images().drawImage(raster, x, y, isSurface ? image.#raster : (image as ImageLike), options),
    );
  }

  /** Draws text, which may be in spans of several styles, with its top at `y`. */
  drawText(x: number, y: number, text: string | readonly TextSpan[], style: TextStyle = {}): this {
    return this.#paint((raster) => typesetting().drawText(raster, x, y, text, style));
  }

  /** The logical size that `drawText` would give the text. */
  measureText(text: string | readonly TextSpan[], style: TextStyle = {}): TextMetrics {
    return typesetting().measureText(this.#raster, text, style);
  }

  /**
   * Keeps what `draw` draws inside a rectangle, whose edges are rounded to device pixels, or inside a path, whose edges
   * are anti-aliased. Clips nest.
   */
  clipped(area: Rect | Path, draw: (target: this) => void, options?: FillOptions): this {
    const raster = this.#raster;
    if (typeof area === "object" && area !== null && "moveTo" in area && !(area instanceof Path))
      throw wrongType("area", "a rectangle or a Path", area);
    const rect = area instanceof Path ? area : checkRect("rect", area);
    checkFunction("draw", draw);
    if (rect instanceof Path) scopes().clippedToPath(raster, rect, options, () => draw(this));
    else if (raster.transform) scopes().clippedToRect(raster, rect, () => draw(this));
    else {
      const { x, y, width, height } = rect;
      const [right, bottom] = Number.isFinite(x + y + width + height)
        ? [raster.edgeX(x + width), raster.edgeY(y + height)]
        : [0, 0];
      raster.withClip(raster.edgeX(x), raster.edgeY(y), right, bottom, () => draw(this));
    }
    return this;
  }

  /** Turns, scales, mirrors or skews what `draw` draws, be it shapes, gradients, pictures or text. Transforms nest. */
  transformed(transform: Transform, draw: (target: this) => void): this {
    checkFunction("draw", draw);
    scopes().transformed(this.#raster, transform, () => draw(this));
    return this;
  }

  /** Combines each thing that `draw` draws with the picture by an operator or a blend mode of Canvas 2D. */
  blended(mode: BlendMode, draw: (target: this) => void): this {
    checkFunction("draw", draw);
    scopes().blended(this.#raster, mode, () => draw(this));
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
