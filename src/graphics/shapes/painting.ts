// Shapes in device pixels, for Drawable and the canvas alike. Boxes and lines try their own kernels, and else go as paths.
import { Cap, Join } from "../../ffi/layouts";
import { bind, check } from "../../ffi/native";
import { signatures } from "../../ffi/signatures/shapes";
import { evenScale, IDENTITY, isUpright, type Matrix } from "../matrix";
import { fillStyle, type Pen, type Style, strokeStyle } from "../paint/figure";
import type { Ink } from "../paint/Ink";
import type { Raster } from "../Raster";
import { PathData, type RoundBox } from "./PathData";

export const shapes = bind(signatures);

/** The rest of a pen that is given by its width alone. */
export const PLAIN_PEN = { cap: Cap.butt, join: Join.miter, miterLimit: 10, dash: [], dashOffset: 0, drawsDots: false };

/** Left, top, right, bottom and radius: of a box, and then of its hole. */
const boxes = new Float64Array(10);
export const HOLE = 5;
const spare = new PathData();

/** An empty path, for use until the next call. */
export function sparePath(): PathData {
  spare.clear();
  return spare;
}

function paintFigure({ pixels, header, maskBytes }: Raster, { words }: Ink, { numbers }: PathData, style: Style): void {
  check(
    shapes.shapes_paint(pixels, pixels, header, maskBytes, maskBytes, words, words, numbers, numbers, style, style),
  );
}

export function paintRect(raster: Raster, ink: Ink, left: number, top: number, right: number, bottom: number): void {
  const { pixels, header, maskBytes } = raster;
  check(
    shapes.shapes_rect(pixels, pixels, header, maskBytes, maskBytes, ink.words, ink.words, left, top, right, bottom),
  );
}

/** Sets the box at 0 or at `HOLE`, and returns whether it has an inside. */
export function setBox(at: number, left: number, top: number, right: number, bottom: number, radius: number): boolean {
  boxes[at] = left;
  boxes[at + 1] = top;
  boxes[at + 2] = right;
  boxes[at + 3] = bottom;
  boxes[at + 4] = Math.max(0, Math.min(radius, (right - left) / 2, (bottom - top) / 2));
  return left < right && top < bottom && Number.isFinite(right - left + (bottom - top));
}

/** Paints the boxes that were set, under a matrix if they are not in device pixels yet. */
export function paintBoxes(raster: Raster, ink: Ink, hollow: boolean, matrix?: Matrix): void {
  if (!matrix && tryBoxKernel(raster, ink, hollow)) return;
  const path = sparePath();
  for (const at of hollow ? [0, HOLE] : [0]) {
    const [left = 0, top = 0, right = 0, bottom = 0, radius = 0] = boxes.subarray(at);
    path.roundRect(left, top, right - left, bottom - top, radius);
  }
  paintFigure(raster, ink, path, fillStyle(path.length, matrix ?? IDENTITY, true));
}

function tryBoxKernel({ pixels, header, maskBytes }: Raster, { pixel }: Ink, hollow: boolean): boolean {
  return (
    pixel !== undefined &&
    check(shapes.shapes_box(pixels, pixels, header, maskBytes, maskBytes, boxes, hollow, pixel)) === 1
  );
}

/** False if the line has to be drawn as a path. */
export function tryLineKernel(
  raster: Raster,
  { pixel }: Ink,
  m: Matrix,
  x0: number,
  y0: number,
  x1: number,
  y1: number,
  width: number,
): boolean {
  if (pixel === undefined || !(width > 0)) return false;
  const { pixels, header, maskBytes } = raster;
  const [fromX, fromY] = [m.a * x0 + m.c * y0 + m.e, m.b * x0 + m.d * y0 + m.f];
  const [toX, toY] = [m.a * x1 + m.c * y1 + m.e, m.b * x1 + m.d * y1 + m.f];
  return (
    check(shapes.shapes_line(pixels, pixels, header, maskBytes, maskBytes, fromX, fromY, toX, toY, width, pixel)) === 1
  );
}

/** As `setBox`, with `growth` in device pixels. False too if the matrix would make something else of it. */
function setRoundBox(at: number, box: RoundBox, m: Matrix, growth: number): boolean {
  const scale = evenScale(m);
  if (scale === 0 || !(isUpright(m) || (box.halfWidth === box.radius && box.halfHeight === box.radius))) return false;
  const [x, y] = [m.a * box.x + m.c * box.y + m.e, m.b * box.x + m.d * box.y + m.f];
  const [across, down] = [box.halfWidth * scale + growth, box.halfHeight * scale + growth];
  return setBox(at, x - across, y - down, x + across, y + down, box.radius * scale + growth);
}

/** `matrix` leads from the path to device pixels. */
export function fillFigure(raster: Raster, ink: Ink, path: PathData, matrix: Matrix, evenOdd: boolean): void {
  const { box } = path;
  if (box && setRoundBox(0, box, matrix, 0) && tryBoxKernel(raster, ink, false)) return;
  paintFigure(raster, ink, path, fillStyle(path.length, matrix, evenOdd));
}

/** `penMatrix` leads from the space in which the pen has its lengths to device pixels. */
export function strokeFigure(
  raster: Raster,
  ink: Ink,
  path: PathData,
  matrix: Matrix,
  pen: Pen,
  penMatrix: Matrix,
): void {
  const width = pen.dash.length === 0 && pen.cap !== Cap.square ? pen.width * evenScale(penMatrix) : 0;
  const { box, numbers } = path;
  if (box && width > 0) {
    if (
      setRoundBox(0, box, matrix, width / 2) &&
      setRoundBox(HOLE, box, matrix, -width / 2) &&
      tryBoxKernel(raster, ink, true)
    )
      return;
  } else if (path.isLine && pen.cap === Cap.butt) {
    if (tryLineKernel(raster, ink, matrix, numbers[1] ?? 0, numbers[2] ?? 0, numbers[4] ?? 0, numbers[5] ?? 0, width))
      return;
  }
  paintFigure(raster, ink, path, strokeStyle(path.length, matrix, pen, penMatrix));
}

/** Whether the point lies in the figure or on its edge. */
export function figureHolds({ numbers }: PathData, style: Style, x: number, y: number): boolean {
  return check(shapes.shapes_holds(numbers, numbers, style, style, x, y)) === 1;
}
