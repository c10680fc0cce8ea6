import { InkKind, Ink as Layout } from "../../ffi/layouts";
import { type Matrix, storeMatrix } from "../matrix";

/** An offset from 0 to 1, with straight red, green, blue and alpha. */
export interface Stop {
  readonly offset: number;
  readonly channels: readonly number[];
}

/** A paint as native code reads it: `Ink` in native/paint/Brush.zig, and after that its stops or pixels. */
export class Ink {
  readonly words: Int32Array<ArrayBuffer>;
  /** The premultiplied colour, if it is one colour at full opacity. */
  pixel: number | undefined = undefined;
  readonly #numbers: Float64Array;

  constructor(kind: number, numbers: readonly number[] = [], dataWords = 0) {
    this.words = new Int32Array(Layout.words + dataWords);
    this.#numbers = new Float64Array(this.words.buffer, 0, Layout.words / 2);
    this.#numbers.set(numbers, Layout.numbers / 2);
    this.words[Layout.kind] = kind;
    this.words[Layout.color] = -1;
    this.words[Layout.opacity] = 255;
  }

  /** Readies a gradient or a pattern for a call. `matrix` leads from its space to device pixels; `opacity` runs to 255. */
  placed(matrix: Matrix, opacity = 255, smooth = true): this {
    storeMatrix(matrix, this.#numbers, Layout.matrix / 2);
    this.words[Layout.opacity] = opacity;
    this.words[Layout.smooth] = Number(smooth);
    return this;
  }
}

const solid = new Ink(InkKind.color);

/** It is valid until the next call. */
export function colorInk(pixel: number): Ink {
  solid.words[Layout.color] = solid.pixel = pixel;
  return solid;
}

/** Stops of one offset keep their order. */
export function gradientInk(kind: number, numbers: readonly number[], stops: readonly Stop[]): Ink {
  const ink = new Ink(kind, numbers, 2 * stops.length);
  const offsets = new Float32Array(ink.words.buffer);
  let at = Layout.words;
  for (const { offset, channels } of stops.toSorted((a, b) => a.offset - b.offset)) {
    const [red = 0, green = 0, blue = 0, alpha = 0] = channels;
    offsets[at++] = offset;
    ink.words[at++] = (alpha << 24) | (red << 16) | (green << 8) | blue;
  }
  return ink;
}

/** It keeps a copy of the pixels. */
export function patternInk(
  picture: { pixels: Uint32Array; width: number; opaque: boolean },
  across: boolean,
  down: boolean,
): Ink {
  const ink = new Ink(InkKind.pattern, [picture.width, Number(across), Number(down)], picture.pixels.length);
  const { words } = ink;
  words.set(picture.pixels, Layout.words);
  if (picture.opaque) for (let at = Layout.words; at < words.length; at++) words[at] = (words[at] ?? 0) | 0xff000000;
  return ink;
}
