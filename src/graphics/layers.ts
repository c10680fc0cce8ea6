// Drawing that goes by way of a picture of its own: for operators that clear around a shape, and for shadows.
import { check } from "../ffi/native";
import { paintWhole } from "./image/painting";
import { type Box, grow, IDENTITY, multiply, overlap } from "./matrix";
import { Raster } from "./Raster";
import { outward } from "./shapes/clipping";
import { shapes } from "./shapes/painting";

/** In device pixels. */
export interface Shadow {
  readonly x: number;
  readonly y: number;
  /** The standard deviation of its blur. */
  readonly deviation: number;
  /** Premultiplied. */
  readonly pixel: number;
}

/** A wider blur is done on a smaller picture, so that no blur costs more than this one. */
const MOST_DEVIATION = 4;
/** In deviations. */
const BLUR_REACH = 3;

let spare: WeakRef<Raster> | undefined;

/** Lets `draw` paint on an empty picture, and gives the operator all of that picture within the clip. */
export function throughLayer(raster: Raster, draw: (layer: Raster) => void): void {
  const { width, height, scale } = raster;
  let layer = spare?.deref();
  spare = undefined;
  if (layer?.width !== width || layer.height !== height || layer.scale !== scale)
    layer = createRaster(width, height, scale);
  layer.setTransform(raster.transform, raster.shiftX, raster.shiftY);
  layer.setClip(raster.clipLeft, raster.clipTop, raster.clipRight, raster.clipBottom);
  layer.clear(0);
  draw(layer);
  paintWhole(raster, layer, IDENTITY);
  spare = new WeakRef(layer);
}

/** Paints the shadow of what `draw` paints within `bounds`, which are in device pixels. */
export function castShadow(
  raster: Raster,
  bounds: Box,
  { x, y, deviation, pixel }: Shadow,
  draw: (layer: Raster) => void,
): void {
  const shrink = Math.min(1, MOST_DEVIATION / deviation);
  const reach = BLUR_REACH * deviation + 1 / shrink;
  const moved = { left: bounds.left + x, top: bounds.top + y, right: bounds.right + x, bottom: bounds.bottom + y };
  const { left, top, right, bottom } = outward(grow(overlap(moved, raster.clip), reach));
  if (!(left < right && top < bottom && Number.isFinite(right - left + bottom - top))) return;
  const layer = createRaster(Math.ceil((right - left) * shrink), Math.ceil((bottom - top) * shrink), 1);
  layer.setTransform(
    multiply({ a: shrink, b: 0, c: 0, d: shrink, e: (x - left) * shrink, f: (y - top) * shrink }, raster.device),
    0,
    0,
  );
  draw(layer);
  check(shapes.shapes_castShadow(layer.pixels, layer.pixels, layer.width, deviation * shrink, pixel));
  paintWhole(raster, layer, { a: 1 / shrink, b: 0, c: 0, d: 1 / shrink, e: left, f: top });
}

/** It starts transparent. The size is in device pixels, and is not checked. */
export function createRaster(width: number, height: number, scale: number): Raster {
  const raster = new Raster();
  raster.resize(width, height, scale, 0);
  return raster;
}
