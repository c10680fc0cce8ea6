// Drawable's scopes that need more than a rectangle and a shift.
import { Operator } from "../ffi/layouts";
import { checkChoice, wrongType } from "../support/errors";
import type { Rect, Transform } from "../support/geometry";
import { enclose, IDENTITY, isInvertible, isUpright, multiply, translate } from "./matrix";
import { dataOf, type Path } from "./Path";
import { colorInk } from "./paint/Ink";
import type { Raster } from "./Raster";
import { clipTo } from "./shapes/clipping";
import { checkTransform, type PathData } from "./shapes/PathData";
import { paintRect, sparePath } from "./shapes/painting";
import { type FillOptions, isEvenOdd } from "./shapes/paths";

export { throughLayer } from "./layers";

/** How new paint combines with what is there: the names of Canvas 2D's `globalCompositeOperation`. */
export type BlendMode =
  | "source-over"
  | "source-atop"
  | "destination-over"
  | "destination-out"
  | "lighter"
  | "xor"
  | "source-in"
  | "source-out"
  | "destination-in"
  | "destination-atop"
  | "copy"
  | "multiply"
  | "screen"
  | "overlay"
  | "darken"
  | "lighten"
  | "color-dodge"
  | "color-burn"
  | "hard-light"
  | "soft-light"
  | "difference"
  | "exclusion"
  | "hue"
  | "saturation"
  | "color"
  | "luminosity";

const MODES = Object.keys(Operator) as BlendMode[];

export function transformed(raster: Raster, transform: Transform, draw: () => void): void {
  // A list has none of the names, and would pass for no transform at all.
  if (Array.isArray(transform)) throw wrongType("transform", "an object { a, b, c, d, e, f }", transform);
  const given = checkTransform(transform);
  // A shift alone keeps edges on whole pixels, as `translated` does.
  if (given?.a === 1 && given.d === 1 && isUpright(given)) {
    raster.withShift(given.e, given.f, draw);
    return;
  }
  const matrix = given && multiply(translate(raster.transform ?? IDENTITY, raster.shiftX, raster.shiftY), given);
  if (matrix && isInvertible(matrix)) raster.withTransform(matrix, 0, 0, draw);
  else raster.withClip(0, 0, 0, 0, draw);
}

export function clippedToPath(raster: Raster, path: Path, options: FillOptions | undefined, draw: () => void): void {
  withMask(raster, dataOf(path), isEvenOdd(options), draw);
}

/** Under a transform. Edges that stay upright are rounded to device pixels, as they are without one. */
export function clippedToRect(raster: Raster, { x, y, width, height }: Rect, draw: () => void): void {
  const path = sparePath();
  if (width > 0 && height > 0) path.rect(x, y, width, height);
  if (path.length > 0 && isUpright(raster.device)) {
    const { left, top, right, bottom } = enclose(raster.device, x, y, width, height);
    raster.withClip(left, top, right, bottom, draw);
  } else withMask(raster, path, false, draw);
}

function withMask(raster: Raster, path: PathData, evenOdd: boolean, draw: () => void): void {
  const { header, clip } = raster;
  clipTo(raster, path, raster.device, evenOdd);
  try {
    draw();
  } finally {
    // `draw` may have closed the window, and the old clip then fits nothing.
    if (header === raster.header) raster.clip = clip;
  }
}

export function blended(raster: Raster, mode: BlendMode, draw: () => void): void {
  const { operator } = raster;
  raster.setOperator(Operator[checkChoice("mode", mode, MODES)]);
  try {
    draw();
  } finally {
    raster.setOperator(operator);
  }
}

/** `setBackground`, under a mask or an operator. */
export function fillClip(raster: Raster, pixel: number): void {
  const fill = (): void => paintRect(raster, colorInk(pixel), 0, 0, raster.width, raster.height);
  if (raster.opaque || raster.operator !== Operator["source-over"]) fill();
  else blended(raster, "copy", fill);
}
