// Drawable's rectangles, circles and lines: their arguments, and their place in device pixels.
import { checkNumber, checkObject } from "../../support/errors";
import type { Paint } from "../Gradient";
import { evenScale, type Matrix } from "../matrix";
import type { Raster } from "../Raster";
import { isFinitePair } from "./PathData";
import { HOLE, PLAIN_PEN, paintBoxes, paintRect, setBox, sparePath, strokeFigure, tryLineKernel } from "./painting";
import { inkOf } from "./paths";

export { fillPath, strokePath } from "./paths";

/** For `strokeRect`. */
export interface StrokeRectOptions {
  /** Default 1. The line is centred on the rectangle's edge. */
  width?: number;
  radius?: number;
}

/** Under a transform the box stays in the program's coordinates. */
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
  const corner = radius > 0 ? radius + growth : 0;
  if (raster.transform) return setBox(at, x - growth, y - growth, x + width + growth, y + height + growth, corner);
  return setBox(
    at,
    raster.edgeX(x - growth),
    raster.edgeY(y - growth),
    raster.edgeX(x + width + growth),
    raster.edgeY(y + height + growth),
    corner * raster.scale,
  );
}

/** Under a transform that makes an ellipse of it, it stays in the program's coordinates. */
function setCircle(at: number, { device }: Raster, cx: number, cy: number, r: number): boolean {
  const radius = r * evenScale(device);
  if (radius === 0) return setBox(at, cx - r, cy - r, cx + r, cy + r, r);
  const x = device.a * cx + device.c * cy + device.e;
  const y = device.b * cx + device.d * cy + device.f;
  return setBox(at, x - radius, y - radius, x + radius, y + radius, radius);
}

const rectMatrix = ({ transform, device }: Raster): Matrix | undefined => transform && device;
const circleMatrix = ({ device }: Raster): Matrix | undefined => (evenScale(device) === 0 ? device : undefined);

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
  const ink = inkOf(raster, paint);
  if (!isRect(x, y, width, height, radius)) return;
  if (radius <= 0 && !raster.transform)
    paintRect(raster, ink, raster.edgeX(x), raster.edgeY(y), raster.edgeX(x + width), raster.edgeY(y + height));
  else if (setRect(0, raster, x, y, width, height, radius, 0)) paintBoxes(raster, ink, false, rectMatrix(raster));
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
  const ink = inkOf(raster, paint);
  if (!isRect(x, y, width, height, radius) || !(half > 0)) return;
  const corner = Math.min(radius, width / 2, height / 2);
  if (setRect(0, raster, x, y, width, height, corner, half))
    paintBoxes(raster, ink, setRect(HOLE, raster, x, y, width, height, corner, -half), rectMatrix(raster));
}

export function fillCircle(raster: Raster, cx: number, cy: number, r: number, paint: Paint): void {
  const ink = inkOf(raster, paint);
  if (setCircle(0, raster, checkNumber("cx", cx), checkNumber("cy", cy), checkNumber("r", r)))
    paintBoxes(raster, ink, false, circleMatrix(raster));
}

export function strokeCircle(raster: Raster, cx: number, cy: number, r: number, paint: Paint, width: number): void {
  const ink = inkOf(raster, paint);
  const half = checkNumber("width", width) / 2;
  if (
    !setCircle(0, raster, checkNumber("cx", cx), checkNumber("cy", cy), checkNumber("r", r) + half) ||
    !(r > 0 && half > 0)
  )
    return;
  paintBoxes(raster, ink, setCircle(HOLE, raster, cx, cy, r - half), circleMatrix(raster));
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
  const { device } = raster;
  const ink = inkOf(raster, paint);
  const starts = isFinitePair("x0", x0, "y0", y0);
  const ends = isFinitePair("x1", x1, "y1", y1);
  if (!Number.isFinite(checkNumber("width", width) + device.e + device.f) || !(width > 0) || !starts || !ends) return;
  if (tryLineKernel(raster, ink, device, x0, y0, x1, y1, width * evenScale(device))) return;
  const path = sparePath();
  path.moveTo(x0, y0);
  path.lineTo(x1, y1);
  strokeFigure(raster, ink, path, device, { ...PLAIN_PEN, width }, device);
}
