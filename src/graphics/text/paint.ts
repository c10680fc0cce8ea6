// Puts laid-out text on a raster. Coordinates are logical, and pixels premultiplied.
import { check } from "../../ffi/native";
import type { Raster } from "../Raster";
import { typeset } from "./shaping";

/** The top and bottom of what is in view. */
export function visibleRows({ clipTop, clipBottom, scale, shiftY }: Raster): [top: number, bottom: number] {
  return [clipTop / scale - shiftY, clipBottom / scale - shiftY];
}

/** Paints glyphs `first` to `end` of `placed`, which holds id, x and y of each from left to right. */
export function paintGlyphs(
  raster: Raster,
  placed: Float64Array,
  first: number,
  end: number,
  x: number,
  baseline: number,
  size: number,
  pixel: number,
): void {
  const { pixels, header, scale } = raster;
  const left = raster.edgeX(x);
  const row = Math.round(raster.edgeY(baseline));
  if (!Number.isFinite(left + row) || pixel === 0 || first === end) return;
  check(typeset.typeset_paintLine(pixels, pixels, header, placed, placed, first, end, left, row, scale, size, pixel));
}

/** Paints an underline or a strike for text of a size, on whole device pixels. `y` is its top. */
export function paintRule(raster: Raster, x: number, y: number, width: number, size: number, pixel: number): void {
  const thickness = Math.max(1, Math.round((size * raster.scale) / 14));
  const top = Math.round(raster.edgeY(y));
  const left = raster.edgeX(x);
  raster.fill(Math.round(left), top, Math.round(left + width * raster.scale), top + thickness, pixel);
}
