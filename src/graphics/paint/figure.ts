// How a path or a text is drawn, as native code reads it: `Style` in native/shapes/Figure.zig.
import { FigureMode, FigureStyle } from "../../ffi/layouts";
import { type Matrix, storeMatrix } from "../matrix";

export interface Pen {
  readonly width: number;
  /** A `Cap` and a `Join`. */
  readonly cap: number;
  readonly join: number;
  readonly miterLimit: number;
  /** An even number of lengths. */
  readonly dash: readonly number[];
  readonly dashOffset: number;
  /** Whether a subpath of no length gets its caps. */
  readonly drawsDots: boolean;
}

/** It is valid until the next one is made. */
export type Style = Float64Array;

const DASHES = FigureStyle.words / 2;
let numbers = new Float64Array(DASHES + 16);
let words = new Int32Array(numbers.buffer);

/** `matrix` leads from the path to device pixels, and `length` counts its numbers. */
export function fillStyle(length: number, matrix: Matrix, evenOdd: boolean): Style {
  words[FigureStyle.mode] = evenOdd ? FigureMode.evenodd : FigureMode.nonzero;
  words[FigureStyle.length] = length;
  storeMatrix(matrix, numbers, FigureStyle.matrix / 2);
  return numbers;
}

/** `penMatrix` leads from the space in which the pen has its lengths to device pixels. */
export function strokeStyle(length: number, matrix: Matrix, pen: Pen, penMatrix: Matrix): Style {
  const { dash } = pen;
  if (DASHES + dash.length > numbers.length) {
    numbers = new Float64Array(DASHES + dash.length);
    words = new Int32Array(numbers.buffer);
  }
  fillStyle(length, matrix, false);
  words[FigureStyle.mode] = FigureMode.stroke;
  words[FigureStyle.cap] = pen.cap;
  words[FigureStyle.join] = pen.join;
  words[FigureStyle.draws_dots] = Number(pen.drawsDots);
  words[FigureStyle.dash_count] = dash.length;
  storeMatrix(penMatrix, numbers, FigureStyle.pen_matrix / 2);
  numbers[FigureStyle.width / 2] = pen.width;
  numbers[FigureStyle.miter_limit / 2] = pen.miterLimit;
  numbers[FigureStyle.dash_offset / 2] = pen.dashOffset;
  if (dash.length > 0) numbers.set(dash, DASHES);
  return numbers;
}
