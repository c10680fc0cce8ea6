// Glyphs that have been placed, for Drawable and the canvas alike.
import { check } from "../../ffi/native";
import { enclose, invert, isUpright, type Matrix, translate } from "../matrix";
import { fillStyle, type Style } from "../paint/figure";
import { colorInk, type Ink } from "../paint/Ink";
import type { Raster } from "../Raster";
import { typeset } from "./shaping";

const load = { shapes: (): typeof import("../shapes/painting") => require("../shapes/painting") };

/** In device pixels. Text of other sizes is drawn as outlines, of which only the visible part costs anything. */
const SMALLEST_BITMAP = 1;
const LARGEST_BITMAP = 256;
/** `Origin` in native/text/line.zig. */
const origin = new Float64Array(4);

/** `placed` has the id, x and y of each glyph. `matrix` leads from there to device pixels. */
export function fillGlyphs(
  raster: Raster,
  ink: Ink,
  placed: Float64Array,
  first: number,
  end: number,
  size: number,
  matrix: Matrix,
): void {
  const { a: scale, d, e, f } = matrix;
  if (!(isUpright(matrix) && scale === d && size * scale >= SMALLEST_BITMAP && size * scale <= LARGEST_BITMAP)) {
    outlineGlyphs(raster, ink, placed, first, end, size, fillStyle(0, matrix, false));
    return;
  }
  const { pixels, header, maskBytes } = raster;
  const { words } = ink;
  origin[0] = e;
  origin[1] = Math.round(f);
  origin[2] = scale;
  origin[3] = size;
  check(
    typeset.typeset_paintLine(
      pixels,
      pixels,
      header,
      maskBytes,
      maskBytes,
      words,
      words,
      placed,
      placed,
      first,
      end,
      origin,
    ),
  );
}

/** Fills or strokes their outlines. */
export function outlineGlyphs(
  raster: Raster,
  { words }: Ink,
  placed: Float64Array,
  first: number,
  end: number,
  size: number,
  style: Style,
): void {
  const { pixels, header, maskBytes } = raster;
  check(
    typeset.typeset_paintOutlines(
      pixels,
      pixels,
      header,
      maskBytes,
      maskBytes,
      words,
      words,
      placed,
      placed,
      first,
      end,
      size,
      style,
      style,
    ),
  );
}

/** As `fillGlyphs`, from a place in the program's coordinates. */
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
  const { scale } = raster;
  const matrix = raster.transform
    ? translate(raster.device, x, baseline)
    : { a: scale, b: 0, c: 0, d: scale, e: raster.edgeX(x), f: Math.round(raster.edgeY(baseline)) };
  if (pixel !== 0 && first < end && Number.isFinite(matrix.e + matrix.f))
    fillGlyphs(raster, colorInk(pixel), placed, first, end, size, matrix);
}

/** An underline or a strike for text of `size`. Without a transform it lies on whole device pixels. */
export function paintRule(raster: Raster, x: number, y: number, width: number, size: number, pixel: number): void {
  const { paintBoxes, paintRect, setBox } = load.shapes();
  if (raster.transform) {
    if (setBox(0, x, y, x + width, y + size / 14, 0)) paintBoxes(raster, colorInk(pixel), false, raster.device);
    return;
  }
  const thickness = Math.max(1, Math.round((size * raster.scale) / 14));
  const top = Math.round(raster.edgeY(y));
  const left = raster.edgeX(x);
  paintRect(raster, colorInk(pixel), Math.round(left), top, Math.round(left + width * raster.scale), top + thickness);
}

/** The top and bottom of the clip, in the program's coordinates. */
export function visibleRows({
  transform,
  device,
  scale,
  shiftY,
  clipLeft,
  clipTop,
  clipRight,
  clipBottom,
}: Raster): [number, number] {
  if (!transform) return [clipTop / scale - shiftY, clipBottom / scale - shiftY];
  const { top, bottom } = enclose(invert(device), clipLeft, clipTop, clipRight - clipLeft, clipBottom - clipTop);
  return [top, bottom];
}
