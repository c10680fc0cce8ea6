import { CanvasHeader, Operator, Tile } from "../ffi/layouts";
import { check, native } from "../ffi/native";
import { checkRange } from "../support/errors";
import { unpremultiply } from "./color";
import type { Box, Matrix } from "./matrix";

export const MOST_SIDE = 16_384;
export const MOST_PIXELS = 2 ** 27;
export const LEAST_SCALE = 0.25;
export const MOST_SCALE = 8;
/** A sixteenth of the pixels. */
const MARKED_SHARE_BITS = 4;
/** In frames. */
const COUNT_AGAIN_AFTER = 32;

const HEADER_BYTES = CanvasHeader.words * 4;
const NO_MASK = new Uint8Array(0);

/** The coverage of a clip to a path: a byte for each device pixel of `area`. In `open` it is known to be full. */
export interface Mask {
  readonly bytes: Uint8Array;
  readonly area: Box;
  readonly open: Box;
  /** The top and the bottom of rows that are all the same, of which only the first is stored. */
  readonly alike: readonly [number, number];
}

/** In device pixels. A mask reaches over the whole box. */
export interface Clip extends Box {
  readonly mask: Mask | undefined;
}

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
 * The pixels behind a Surface or a Window, with their transform, clip, operator and damage.
 * Native code gets the memory for one call at a time.
 */
export class Raster {
  #pixels: Uint32Array<ArrayBuffer> = new Uint32Array(0);
  /** Whether that is the back end's memory, which the program must never get. */
  #isBorrowed = false;
  /** Itself, unless it follows another. */
  #owner: Raster = this;
  /** What completes the picture, while that is put off. */
  #refill: (() => void) | undefined = undefined;
  header: Int32Array = new Int32Array(CanvasHeader.words);
  /** One byte a tile, set where drawing may have changed something. It follows `header` in memory. */
  marks: Uint8Array = new Uint8Array(0);
  tileColumns = 0;
  width = 0;
  height = 0;
  scale = 1;
  /** Whether the alpha byte is ignored. */
  opaque = false;
  /** What new pixels were filled with. */
  background = 0;
  /** Whether the program holds `pixels`, and so may have changed any of them. */
  shared = false;
  /** How many more single pixels are marked one by one. Past that, comparing the whole picture is quicker. */
  #marksLeft = 0;
  /** How many frames in a row have gone past that. */
  #denseFrames = 0;
  #hasDrawnPixels = false;
  /** Whether one colour has replaced every pixel since the last flush. */
  #wasWiped = false;
  /** Whether the frame after this flush is likely to need nothing of the picture before it. */
  expectsWipe = false;

  /** The translation, in logical pixels. */
  shiftX = 0;
  shiftY = 0;
  /** What acts after the translation, if anything does. Edges are then not moved onto whole pixels. */
  transform: Matrix | undefined = undefined;
  /** From the program's coordinates to device pixels: the translation, the transform and the scale. */
  device: Matrix = { a: 1, b: 0, c: 0, d: 1, e: 0, f: 0 };
  operator: number = Operator["source-over"];
  /** Whether the operator clears the picture around what is drawn. */
  clears = false;
  /** Whether there is no transform, mask or operator, so that the simplest kernels serve. */
  plain = true;
  #mask: Mask | undefined = undefined;
  maskBytes: Uint8Array = NO_MASK;
  clipLeft = 0;
  clipTop = 0;
  clipRight = 0;
  clipBottom = 0;
  /** `clipRight` while `draw` can store a pixel just where it is told to, else 0. */
  directRight = 0;
  /** The same while it need not mark the pixel either, and the clip reaches the bottom. */
  #unmarkedRight = 0;

  get pixels(): Uint32Array<ArrayBuffer> {
    const owner = this.#owner;
    if (owner.#refill) owner.catchUp();
    return owner.#pixels;
  }

  /** Goes on in an array that lacks part of the picture. `refill` mends that before its first use, unless that is a wipe. */
  moveTo(pixels: Uint32Array<ArrayBuffer>, refill: () => void): void {
    this.#pixels = pixels;
    this.#isBorrowed = true;
    this.#putOff(refill);
  }

  /** Runs `change` now, or as the last step of a refill that is put off. */
  afterRefill(change: () => void): void {
    const refill = this.#refill;
    if (refill) {
      this.#refill = () => {
        refill();
        change();
      };
    } else change();
  }

  /** Runs a refill that is put off. */
  catchUp(): void {
    const refill = this.#refill;
    if (!refill) return;
    this.#putOff(undefined);
    refill();
  }

  /** Goes back to an array of its own. That must come before the back end's memory changes size. */
  reclaim(): void {
    if (this.#isBorrowed) this.#pixels = this.pixels.slice();
    this.#isBorrowed = false;
  }

  #putOff(refill: (() => void) | undefined): void {
    this.#refill = refill;
    this.#choosePaths();
  }

  /** Says that all inside the clip is about to get one colour. */
  #wiping(): void {
    if (this.clipLeft > 0 || this.clipTop > 0 || this.clipRight < this.width || this.clipBottom < this.height) return;
    this.#owner.#wasWiped = true;
    this.#owner.#putOff(undefined);
  }

  /** Keeps the picture at the top left. The old array is left to whoever holds it. */
  resize(width: number, height: number, scale: number, background: number): void {
    // A window that closes needs no picture, and may have lost its display.
    if (width === 0) this.#refill = undefined;
    const old = { pixels: this.pixels, width: this.width, height: this.height };
    this.#pixels = new Uint32Array(width * height);
    this.tileColumns = Math.ceil(width / Tile.width);
    // The first header is for `follow`.
    const state = new ArrayBuffer(2 * HEADER_BYTES + this.tileColumns * Math.ceil(height / Tile.height));
    this.marks = new Uint8Array(state, 2 * HEADER_BYTES);
    this.background = background;
    this.shared = this.#isBorrowed = false;
    this.#marksLeft = (width * height) >> MARKED_SHARE_BITS;
    this.#start(new Int32Array(state, HEADER_BYTES, CanvasHeader.words), width, height, scale);

    if (background !== 0) {
      native.raster_prefault(this.pixels, this.pixels);
      this.clear(background);
    }
    const kept = Math.min(width, old.width);
    for (let y = 0; y < Math.min(height, old.height) && old.pixels.length > 0; y++) {
      this.pixels.set(old.pixels.subarray(y * old.width, y * old.width + kept), y * width);
    }
  }

  /** Becomes a second way onto another raster's pixels and marks, with a clip and an operator of its own. There can be one. */
  follow(owner: Raster): void {
    this.#owner = owner;
    this.opaque = owner.opaque;
    if (this.marks === owner.marks) return;
    this.marks = owner.marks;
    const header = new Int32Array(owner.header.buffer, 0, CanvasHeader.words);
    header[CanvasHeader.marks_gap] = HEADER_BYTES;
    this.#start(header, owner.width, owner.height, owner.scale);
  }

  #start(header: Int32Array, width: number, height: number, scale: number): void {
    this.header = header;
    header[CanvasHeader.width] = this.width = width;
    header[CanvasHeader.height] = this.height = height;
    this.scale = scale;
    this.clip = this.unclipped;
    this.setOperator(this.operator);
    this.setTransform(this.transform, this.shiftX, this.shiftY);
  }

  /** Copies the tiles that `marks` selects from a picture of the same size. It overwrites this one's marks. */
  copyTiles(source: Raster, marks: Uint8Array): void {
    const { pixels } = this;
    this.marks.set(marks);
    check(native.raster_pullMarked(pixels, pixels, this.header, source.pixels, source.pixels));
  }

  /** Blends a whole picture, pixel for pixel, at a device position. */
  blit({ pixels, width }: Raster, x: number, y: number): void {
    check(native.raster_blit(this.pixels, this.pixels, this.header, pixels, pixels, width, x, y));
  }

  /** Narrows the clip to a device area for the duration of `draw`; with `replace`, it may widen it too. */
  withClip(left: number, top: number, right: number, bottom: number, draw: () => void, replace = false): void {
    const { header, clipLeft, clipTop, clipRight, clipBottom } = this;
    const [x0, y0, x1, y1] = replace ? [0, 0, this.width, this.height] : [clipLeft, clipTop, clipRight, clipBottom];
    const fit = (value: number, least: number, most: number): number =>
      Math.min(most, Math.max(least, Math.round(value))) | 0;
    this.setClip(fit(left, x0, x1), fit(top, y0, y1), fit(right, x0, x1), fit(bottom, y0, y1));
    try {
      draw();
    } finally {
      // `draw` may have closed the window, and the old clip then fits nothing.
      if (header === this.header) this.setClip(clipLeft, clipTop, clipRight, clipBottom);
    }
  }

  /** Moves the origin by logical pixels for the duration of `draw`. */
  withShift(dx: number, dy: number, draw: () => void): void {
    this.withTransform(this.transform, this.shiftX + dx, this.shiftY + dy, draw);
  }

  withTransform(transform: Matrix | undefined, x: number, y: number, draw: () => void): void {
    const { transform: before, shiftX, shiftY } = this;
    this.setTransform(transform, x, y);
    try {
      draw();
    } finally {
      this.setTransform(before, shiftX, shiftY);
    }
  }

  setTransform(transform: Matrix | undefined, x: number, y: number): void {
    const { scale } = this;
    const { a = 1, b = 0, c = 0, d = 1, e = 0, f = 0 } = transform ?? {};
    this.transform = transform;
    this.shiftX = x;
    this.shiftY = y;
    this.device = {
      a: a * scale,
      b: b * scale,
      c: c * scale,
      d: d * scale,
      e: (a * x + c * y + e) * scale,
      f: (b * x + d * y + f) * scale,
    };
    this.#choosePaths();
  }

  setOperator(operator: number): void {
    this.header[CanvasHeader.operator] = this.operator = operator;
    this.header[CanvasHeader.is_opaque] = Number(this.opaque);
    this.clears = operator >= Operator["source-in"] && operator <= Operator.copy;
    this.#choosePaths();
  }

  get unclipped(): Clip {
    return { left: 0, top: 0, right: this.width, bottom: this.height, mask: undefined };
  }

  get clip(): Clip {
    return { left: this.clipLeft, top: this.clipTop, right: this.clipRight, bottom: this.clipBottom, mask: this.#mask };
  }

  set clip({ left, top, right, bottom, mask }: Clip) {
    this.#mask = mask;
    this.maskBytes = mask?.bytes ?? NO_MASK;
    if (mask) {
      const { area, open, alike } = mask;
      this.header.set([area.left, area.top, area.right - area.left], CanvasHeader.mask_left);
      this.header.set([open.left, open.top, open.right, open.bottom], CanvasHeader.open_left);
      this.header.set(alike, CanvasHeader.alike_top);
    }
    this.setClip(left, top, right, bottom);
  }

  /** In device pixels, inside the picture. */
  setClip(left: number, top: number, right: number, bottom: number): void {
    this.header[CanvasHeader.clip_left] = this.clipLeft = left;
    this.header[CanvasHeader.clip_top] = this.clipTop = top;
    this.header[CanvasHeader.clip_right] = this.clipRight = right;
    this.header[CanvasHeader.clip_bottom] = this.clipBottom = bottom;
    this.#choosePaths();
  }

  #choosePaths(): void {
    this.plain = !this.transform && !this.#mask && this.operator === Operator["source-over"];
    const isAtOrigin = this.clipLeft === 0 && this.clipTop === 0 && this.shiftX === 0 && this.shiftY === 0;
    this.directRight = this.plain && this.scale === 1 && isAtOrigin && !this.#refill ? this.clipRight : 0;
    this.#unmarkedRight = this.#marksLeft === 0 && this.clipBottom === this.height ? this.directRight : 0;
  }

  /** Whether pixels may have changed that `marks` knows nothing of. */
  get hasUnmarkedChanges(): boolean {
    return this.shared || this.#marksLeft === 0;
  }

  /** Makes `marks` cover all that may have changed, and guesses from this frame what the next will do. */
  beforeFlush(): void {
    const quota = (this.width * this.height) >> MARKED_SHARE_BITS;
    if (this.hasUnmarkedChanges) this.marks.fill(1);
    // Once `draw` has had to wait for a refill, the loops around it run at less than half their speed for good.
    this.#hasDrawnPixels ||= this.#marksLeft < quota;
    this.expectsWipe = this.#wasWiped && !this.#hasDrawnPixels;
    this.#wasWiped = false;
    this.#denseFrames = this.#marksLeft === 0 ? this.#denseFrames + 1 : 0;
    // A program that keeps drawing pixel by pixel is spared the marking, and only now and then counted again.
    if (this.#denseFrames % COUNT_AGAIN_AFTER < 2) this.#marksLeft = quota;
    this.#choosePaths();
  }

  /** Hands the array to the program. One that it has transferred away is replaced by an empty picture. */
  share(): Uint32Array<ArrayBuffer> {
    this.reclaim();
    if (this.#pixels.length !== this.width * this.height) this.#pixels = new Uint32Array(this.width * this.height);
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

  /** As `edge`, after the translation. */
  edgeX(x: number): number {
    return this.edge(x + this.shiftX);
  }

  edgeY(y: number): number {
    return this.edge(y + this.shiftY);
  }

  clear(pixel: number): void {
    this.#wiping();
    check(native.raster_clear(this.pixels, this.pixels, this.header, pixel));
  }

  /** In device pixels. It heeds neither the operator nor a mask. */
  fill(left: number, top: number, right: number, bottom: number, pixel: number): void {
    if (left <= 0 && top <= 0 && right >= this.width && bottom >= this.height && pixel >>> 24 === 255) this.#wiping();
    const { pixels, header } = this;
    if ((left | 0) === left && (top | 0) === top && (right | 0) === right && (bottom | 0) === bottom)
      check(native.raster_fillPixels(pixels, pixels, header, left | 0, top | 0, right | 0, bottom | 0, pixel));
    else check(native.raster_fillRect(pixels, pixels, header, left, top, right, bottom, pixel));
  }

  /** Fills the device pixels of one logical pixel, which is given after the translation. Opaque ones cost less here than a native call. */
  plot(x: number, y: number, pixel: number): void {
    const left = Math.max(this.edge(x), this.clipLeft);
    const top = Math.max(this.edge(y), this.clipTop);
    const right = Math.min(this.edge(x + 1), this.clipRight);
    const bottom = Math.min(this.edge(y + 1), this.clipBottom);
    if (!(left < right && top < bottom)) return;
    this.catchUp();
    if (pixel >>> 24 !== 255) this.fill(left, top, right, bottom, pixel);
    else
      for (let row = top | 0; row < bottom; row++)
        for (let column = left | 0; column < right; column++) this.store(column, row, pixel);
  }

  /** False if `storeUnchecked` can take a pixel of this whole column. `>>> 0` makes one test of two. */
  needsChecks(x: number): boolean {
    return x >>> 0 >= this.#unmarkedRight >>> 0;
  }

  /** The array itself drops a row that lies outside. */
  storeUnchecked(x: number, y: number, pixel: number): void {
    this.#pixels[y * this.width + x] = pixel;
  }

  /** `x` and `y` are whole device pixels inside the clip. The shifts divide by the tile's size. */
  store(x: number, y: number, pixel: number): void {
    this.#pixels[(Math.imul(y, this.width) + x) | 0] = pixel;
    if (this.#marksLeft === 0) return;
    this.marks[(Math.imul(y >> 4, this.tileColumns) + (x >> 5)) | 0] = 1;
    this.#marksLeft = (this.#marksLeft - 1) | 0;
  }

  /** The pixel at an index, as 0xAARRGGBB with straight alpha. */
  straightPixel(index: number): number {
    const pixel = this.pixels[index] ?? 0;
    return this.opaque ? pixel | 0xff000000 : unpremultiply(pixel);
  }
}
