// Pictures in device pixels, for Drawable and the canvas alike.
import { check } from "../../ffi/native";
import { type Matrix, storeMatrix } from "../matrix";
import type { Raster } from "../Raster";
import { Format, images } from "./native";

/** Pixels with rows packed: a Raster's, or else RGBA bytes with straight alpha. */
export interface Picture {
  readonly pixels: NodeJS.TypedArray;
  readonly width: number;
  readonly height: number;
  /** Undefined for RGBA. */
  readonly opaque?: boolean;
}

/** `Placement` in native/image/transform.zig. */
const placement = new Float64Array(14);
export const ACROSS = 0;
export const DOWN = 4;
const MATRIX = 8;

export function formatOf({ opaque }: Picture): number {
  return opaque === undefined ? Format.rgba : opaque ? Format.solid : Format.premultiplied;
}

/** For the next `paintPicture`: along one axis, the picture's pixels `from` to `fromEnd` land on `to` to `toEnd`. */
export function placeAxis(axis: number, to: number, toEnd: number, from: number, fromEnd: number): void {
  placement[axis] = to;
  placement[axis + 1] = toEnd;
  placement[axis + 2] = from;
  placement[axis + 3] = fromEnd;
}

/** `matrix` leads from where the axes land to device pixels. `opacity` runs to 255. */
export function paintPicture(raster: Raster, picture: Picture, matrix: Matrix, opacity: number, smooth: boolean): void {
  const { pixels, header, maskBytes } = raster;
  const { pixels: from, width } = picture;
  storeMatrix(matrix, placement, MATRIX);
  check(
    images.images_draw(
      pixels,
      pixels,
      header,
      maskBytes,
      maskBytes,
      from,
      from,
      width,
      formatOf(picture),
      placement,
      opacity,
      smooth,
    ),
  );
}

/** `matrix` leads from the picture's pixels to device pixels. */
export function paintWhole(raster: Raster, picture: Picture, matrix: Matrix, smooth = true): void {
  placeAxis(ACROSS, 0, picture.width, 0, picture.width);
  placeAxis(DOWN, 0, picture.height, 0, picture.height);
  paintPicture(raster, picture, matrix, 255, smooth);
}

/** Turns a raster's pixels, or a copy of them, into RGBA with straight alpha. */
export function straighten(raster: Raster, pixels = raster.pixels): Uint8ClampedArray<ArrayBuffer> {
  check(images.images_straighten(pixels, pixels, formatOf(raster)));
  return new Uint8ClampedArray(pixels.buffer);
}

/** A copy of a raster's pixels, as RGBA with straight alpha. */
export function toBytes(raster: Raster): Uint8ClampedArray<ArrayBuffer> {
  const copy = new Uint32Array(raster.width * raster.height);
  // The program may have transferred the array away.
  if (raster.pixels.length > 0) copy.set(raster.pixels);
  return straighten(raster, copy);
}
