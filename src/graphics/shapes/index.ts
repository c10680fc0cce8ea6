// Rectangles, circles and lines. Most have a kernel of their own and allocate nothing; the rest go as paths.
import { check } from "../../ffi/native";
import { checkNumber, checkObject } from "../../support/errors";
import type { Paint } from "../Gradient";
import { Path } from "../Path";
import type { Raster } from "../Raster";
import { GRADIENT, shapes, useBrush } from "./brush";
import { isFinitePair, PathData } from "./PathData";
import { strokePath } from "./paths";

export { fillPath, strokePath } from "./paths";

/** For `strokeRect`. */
export interface StrokeRectOptions {
  /** Default 1. The line is centred on the rectangle's edge. */
  width?: number;
  radius?: number;
}

/** Left, top, right, bottom and radius in device pixels: of a box, and then of its hole. */
const boxes = new Float64Array(10);
const HOLE = 5;

/** Returns whether the box has an inside. */
function setBox(at: number, left: number, top: number, right: number, bottom: number, radius: number): boolean {
  boxes[at] = left;
  boxes[at + 1] = top;
  boxes[at + 2] = right;
  boxes[at + 3] = bottom;
  boxes[at + 4] = Math.max(0, Math.min(radius, (right - left) / 2, (bottom - top) / 2));
  return left < right && top < bottom && Number.isFinite(right - left + (bottom - top));
}

function setRect(
  at: number,
  raster: Raster,
  x: number,
  y: number,
  width: number,
  height: number,
  radius: number,
  growth: number,
): boolean {
  const corner = radius > 0 ? (radius + growth) * raster.scale : 0;
  return setBox(
    at,
    raster.edgeX(x - growth),
    raster.edgeY(y - growth),
    raster.edgeX(x + width + growth),
    raster.edgeY(y + height + growth),
    corner,
  );
}

function setCircle(at: number, { scale, shiftX, shiftY }: Raster, cx: number, cy: number, r: number): boolean {
  const x = (cx + shiftX) * scale;
  const y = (cy + shiftY) * scale;
  const radius = r * scale;
  return setBox(at, x - radius, y - radius, x + radius, y + radius, radius);
}

function paintBoxes({ pixels, header }: Raster, hollow: boolean, color: number): void {
  if (
    color === 0 ||
    (color !== GRADIENT && check(shapes.shapes_box(pixels, pixels, header, boxes, hollow, color)) === 1)
  )
    return;
  const path = new PathData();
  for (const at of hollow ? [0, HOLE] : [0]) {
    const [left = 0, top = 0, right = 0, bottom = 0, radius = 0] = boxes.subarray(at);
    path.roundRect(left, top, right - left, bottom - top, radius);
  }
  check(shapes.shapes_fillPath(pixels, pixels, header, path.numbers, path.numbers, 0, 0, 1, true, color));
}

function isRect(x: number, y: number, width: number, height: number, radius: number): boolean {
  const placed = isFinitePair("x", x, "y", y);
  return (
    isFinitePair("width", width, "height", height) &&
    !Number.isNaN(checkNumber("radius", radius)) &&
    placed &&
    width > 0 &&
    height > 0
  );
}

export function fillRect(
  raster: Raster,
  x: number,
  y: number,
  width: number,
  height: number,
  paint: Paint,
  radius: number,
): void {
  const color = useBrush(raster, paint);
  if (isRect(x, y, width, height, radius) && setRect(0, raster, x, y, width, height, radius, 0))
    paintBoxes(raster, false, color);
}

export function strokeRect(
  raster: Raster,
  x: number,
  y: number,
  width: number,
  height: number,
  paint: Paint,
  options: StrokeRectOptions | undefined,
): void {
  const half =
    checkNumber("options.width", options === undefined ? 1 : (checkObject("options", options).width ?? 1)) / 2;
  const radius = options?.radius ?? 0;
  const color = useBrush(raster, paint);
  if (!isRect(x, y, width, height, radius) || !(half > 0)) return;
  const corner = Math.min(radius, width / 2, height / 2);
  if (setRect(0, raster, x, y, width, height, corner, half))
    paintBoxes(raster, setRect(HOLE, raster, x, y, width, height, corner, -half), color);
}

export function fillCircle(raster: Raster, cx: number, cy: number, r: number, paint: Paint): void {
  const color = useBrush(raster, paint);
  if (setCircle(0, raster, checkNumber("cx", cx), checkNumber("cy", cy), checkNumber("r", r)))
    paintBoxes(raster, false, color);
}

export function strokeCircle(raster: Raster, cx: number, cy: number, r: number, paint: Paint, width: number): void {
  const color = useBrush(raster, paint);
  const half = checkNumber("width", width) / 2;
  if (
    !setCircle(0, raster, checkNumber("cx", cx), checkNumber("cy", cy), checkNumber("r", r) + half) ||
    !(r > 0 && half > 0)
  )
    return;
  paintBoxes(raster, setCircle(HOLE, raster, cx, cy, r - half), color);
}

export function drawLine(
  raster: Raster,
  x0: number,
  y0: number,
  x1: number,
  y1: number,
  paint: Paint,
  width: number,
): void {
  const { pixels, header, scale, shiftX, shiftY } = raster;
  const color = useBrush(raster, paint);
  const starts = isFinitePair("x0", x0, "y0", y0);
  if (
    !isFinitePair("x1", x1, "y1", y1) ||
    !(checkNumber("width", width) > 0) ||
    !starts ||
    !Number.isFinite(shiftX + shiftY)
  )
    return;
  const drawn =
    color !== GRADIENT &&
    check(
      shapes.shapes_line(
        pixels,
        pixels,
        header,
        (x0 + shiftX) * scale,
        (y0 + shiftY) * scale,
        (x1 + shiftX) * scale,
        (y1 + shiftY) * scale,
        width * scale,
        color,
      ),
    );
  if (!drawn) strokePath(raster, new Path().moveTo(x0, y0).lineTo(x1, y1), paint, { width });
}
