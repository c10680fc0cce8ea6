import { bind, check } from "../ffi/native";
import { signatures } from "../ffi/signatures/shapes";
import { checkNumber } from "../support/errors";
import { type Color, toPixel } from "./color";
import type { Raster } from "./Raster";

const native = bind(signatures);

export function fillRoundedRect(
  raster: Raster,
  x: number,
  y: number,
  width: number,
  height: number,
  color: Color,
  radius: number,
): void {
  const [left, top] = [raster.edgeX(checkNumber("x", x)), raster.edgeY(checkNumber("y", y))];
  const halfWidth = (raster.edgeX(x + checkNumber("width", width)) - left) / 2;
  const halfHeight = (raster.edgeY(y + checkNumber("height", height)) - top) / 2;
  const corner = Math.min(checkNumber("radius", radius) * raster.scale, halfWidth, halfHeight);
  if (!(corner > 0 && Number.isFinite(halfWidth + halfHeight))) return;
  const { pixels, header } = raster;
  check(
    native.shapes_box(
      pixels,
      pixels,
      header,
      left + halfWidth,
      top + halfHeight,
      halfWidth,
      halfHeight,
      corner,
      0,
      0,
      toPixel(color),
    ),
  );
}

export function drawLine(
  raster: Raster,
  x0: number,
  y0: number,
  x1: number,
  y1: number,
  color: Color,
  width: number,
): void {
  const { pixels, header, scale, shiftX, shiftY } = raster;
  const dx = checkNumber("x1", x1) - checkNumber("x0", x0);
  const dy = checkNumber("y1", y1) - checkNumber("y0", y0);
  if (!(checkNumber("width", width) > 0 && Number.isFinite(dx + dy + width))) return;
  const [x, y] = [(x0 + dx / 2 + shiftX) * scale, (y0 + dy / 2 + shiftY) * scale];
  check(
    native.shapes_box(
      pixels,
      pixels,
      header,
      x,
      y,
      (Math.hypot(dx, dy) * scale) / 2,
      (width * scale) / 2,
      0,
      Math.atan2(dy, dx),
      0,
      toPixel(color),
    ),
  );
}
