import { CanvasHeader, Tile } from "../ffi/layouts";
import { check, native } from "../ffi/native";
import { checkRange } from "../support/errors";
import { unpremultiply } from "./color";

export const MOST_SIDE = 16_384;
export const MOST_PIXELS = 2 ** 27;
export const LEAST_SCALE = 0.25;
export const MOST_SCALE = 8;

/** Gives the device size of a logical one, or throws a RangeError if it passes the limits. */
export function checkSize(width: unknown, height: unknown, scale: number): [number, number] {
  const side = (name: string, value: unknown): number =>
    Math.max(1, Math.round(Math.floor(checkRange(name, value, 1, Math.floor(MOST_SIDE / Math.max(1, scale)))) * scale));
  const size: [number, number] = [side("width", width), side("height", height)];
  if (size[0] * size[1] <= MOST_PIXELS) return size;
  throw new RangeError(`width × height must be at most ${MOST_PIXELS} device pixels, not ${size[0]} × ${size[1]}`);
}

/** The fewest logical pixels that cover a device length. */
export function toLogicalLength(pixels: number, scale: number): number {
  return Math.max(0, Math.ceil((pixels - 0.5) / scale));
}

/**
 * The pixels behind a Surface or a Window, with their scale, clip and damage.
 * JavaScript owns the memory; native code gets it for one call at a time.
 */
export class Raster {
  pixels: Uint32Array<ArrayBuffer> = new Uint32Array(0);
  header: Int32Array = new Int32Array(CanvasHeader.words);
  /** One byte a tile, set where drawing may have changed something. It follows `header` in memory. */
  marks: Uint8Array = new Uint8Array(0);
  tileColumns = 0;
  width = 0;
  height = 0;
  scale = 1;
  /** Whether the alpha byte is ignored. */
  opaque = false;
  /** Whether the program holds `pixels`, and so may have changed any of them. */
  shared = false;

  clipLeft = 0;
  clipTop = 0;
  clipRight = 0;
  clipBottom = 0;
  /** `clipRight` while logical pixels are device pixels and the clip starts at 0, 0; else 0: one test picks the fast path of `draw`. */
  directRight = 0;

  /** Keeps the picture at the top left. The old array is left to whoever holds it. */
  resize(width: number, height: number, scale: number, background: number): void {
    const old = { pixels: this.pixels, width: this.width, height: this.height };
    this.pixels = new Uint32Array(width * height);
    this.tileColumns = Math.ceil(width / Tile.width);
    const state = new ArrayBuffer(CanvasHeader.words * 4 + this.tileColumns * Math.ceil(height / Tile.height));
    this.header = new Int32Array(state, 0, CanvasHeader.words);
    this.marks = new Uint8Array(state, CanvasHeader.words * 4);
    this.header[CanvasHeader.width] = this.width = width;
    this.header[CanvasHeader.height] = this.height = height;
    this.scale = scale;
    this.shared = false;
    this.setClip(0, 0, width, height);

    if (background !== 0) {
      native.raster_prefault(this.pixels, this.pixels);
      this.clear(background);
    }
    this.copyFrom(old, 0, 0, Math.min(width, old.width), Math.min(height, old.height));
  }

  /** Copies an area that lies inside both pictures to the same place in this one. It marks nothing. */
  copyFrom(source: Pick<Raster, "pixels" | "width">, left: number, top: number, right: number, bottom: number): void {
    if (source.pixels.length === 0 || this.pixels.length === 0) return;
    for (let y = top; y < bottom; y++) {
      this.pixels.set(source.pixels.subarray(y * source.width + left, y * source.width + right), y * this.width + left);
    }
  }

  /** Brings the marked tiles of a picture of the same size up to date, and clears the marks. */
  copyMarkedTo(target: Raster): void {
    check(native.raster_copyMarked(this.pixels, this.pixels, this.header, target.pixels, target.pixels));
    this.marks.fill(0);
  }

  /** In device pixels, inside the picture. */
  setClip(left: number, top: number, right: number, bottom: number): void {
    this.header[CanvasHeader.clip_left] = this.clipLeft = left;
    this.header[CanvasHeader.clip_top] = this.clipTop = top;
    this.header[CanvasHeader.clip_right] = this.clipRight = right;
    this.header[CanvasHeader.clip_bottom] = this.clipBottom = bottom;
    this.directRight = this.scale === 1 && left === 0 && top === 0 ? right : 0;
  }

  /** Hands the array to the program. One that it has transferred away is replaced by an empty picture. */
  share(): Uint32Array<ArrayBuffer> {
    if (this.pixels.length !== this.width * this.height) this.pixels = new Uint32Array(this.width * this.height);
    this.shared = true;
    return this.pixels;
  }

  /**
   * The device position of a logical edge. Whole positions land on whole pixels, so that neighbours
   * meet without a seam at any scale; fractions lie in proportion between them.
   */
  edge(position: number): number {
    const { scale } = this;
    if (scale === 1) return position;
    const whole = Math.floor(position);
    const snapped = Math.floor(whole * scale + 0.5);
    if (whole === position) return snapped;
    return snapped + (position - whole) * (Math.floor((whole + 1) * scale + 0.5) - snapped);
  }

  clear(pixel: number): void {
    check(native.raster_clear(this.pixels, this.pixels, this.header, pixel));
  }

  /** In device pixels. */
  fill(left: number, top: number, right: number, bottom: number, pixel: number): void {
    check(native.raster_fillRect(this.pixels, this.pixels, this.header, left, top, right, bottom, pixel));
  }

  /** Fills the device pixels of one logical pixel; opaque ones cost less here than a native call. */
  plot(x: number, y: number, pixel: number): void {
    const left = Math.max(this.edge(x), this.clipLeft);
    const top = Math.max(this.edge(y), this.clipTop);
    const right = Math.min(this.edge(x + 1), this.clipRight);
    const bottom = Math.min(this.edge(y + 1), this.clipBottom);
    if (!(left < right && top < bottom)) return;
    if (pixel >>> 24 !== 255) this.fill(left, top, right, bottom, pixel);
    else
      for (let row = top | 0; row < bottom; row++)
        for (let column = left | 0; column < right; column++) this.store(column, row, pixel);
  }

  /** `x` and `y` are whole device pixels inside the clip. The shifts divide by the tile's size. */
  store(x: number, y: number, pixel: number): void {
    this.pixels[(Math.imul(y, this.width) + x) | 0] = pixel;
    const tile = (Math.imul(y >> 4, this.tileColumns) + (x >> 5)) | 0;
    if (this.marks[tile] === 0) this.marks[tile] = 1;
  }

  /** The pixel at an index, as 0xAARRGGBB with straight alpha. */
  straightPixel(index: number): number {
    const pixel = this.pixels[index] ?? 0;
    return this.opaque ? pixel | 0xff000000 : unpremultiply(pixel);
  }

  straightPixels(): Uint32Array<ArrayBuffer> {
    const straight = new Uint32Array(this.width * this.height);
    for (let index = 0; index < straight.length; index++) straight[index] = this.straightPixel(index);
    return straight;
  }
}
