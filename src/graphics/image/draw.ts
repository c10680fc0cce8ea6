import { check } from "../../ffi/native";
import { checkBoolean, checkNumber, checkObject, checkRange, checkRect, wrongType } from "../../support/errors";
import type { Rect } from "../../support/geometry";
import { IDENTITY, type Matrix, transform } from "../matrix";
import { MOST_SIDE, Raster, toLogicalLength } from "../Raster";
import { images } from "./native";
import { ACROSS, DOWN, formatOf, type Picture, paintPicture, placeAxis, toBytes } from "./painting";

/** Pixels shaped like the web's `ImageData`. */
export interface ImageLike {
  /** In pixels. */
  readonly width: number;
  /** In pixels. */
  readonly height: number;
  /** Red, green, blue and straight alpha, a byte each, with rows packed. */
  readonly data: Uint8ClampedArray | Uint8Array;
}

/** How `drawImage` draws a picture. */
export interface ImageOptions {
  /** The width to draw at. Default: that of `source`, or of the picture. */
  width?: number;
  /** The height to draw at. Default: that of `source`, or of the picture. */
  height?: number;
  /** The part to draw, in the picture's logical pixels. Default: all of it. */
  source?: Rect;
  /** From 0 to 1. Default 1. */
  opacity?: number;
  /** Whether to filter. With `false`, each pixel takes the nearest one of the picture. Default `true`. */
  smooth?: boolean;
  /** Radians, clockwise about the centre of the drawn rectangle. Default 0. */
  rotate?: number;
  /** Mirrors it left to right in its place, before it is rotated. Default `false`. */
  flipX?: boolean;
  /** Mirrors it top to bottom. Default `false`. */
  flipY?: boolean;
}

/** What drawing needs of its source, be that a Raster or a program's own pixels. */
interface Source extends Picture {
  scale: number;
  edge(position: number): number;
}

const unscaled = (position: number): number => position;

function checkSide(name: string, value: number): number {
  if (Number.isInteger(checkRange(name, value, 0, MOST_SIDE))) return value;
  throw new RangeError(`${name} must be a whole number, not ${value}`);
}

function checkImageLike(image: ImageLike): Source {
  const data = image?.data;
  if (!(data instanceof Uint8ClampedArray || data instanceof Uint8Array))
    throw wrongType(
      "image",
      "a Surface, such as a canvas's `surface`, or an object with width, height and RGBA bytes as data",
      image,
    );
  const width = checkSide("image.width", image.width);
  const height = checkSide("image.height", image.height);
  if (data.length !== width * height * 4)
    throw new RangeError(`image.data must hold ${width * height * 4} bytes, not ${data.length}`);
  // Native code reads whole pixels, which must be aligned.
  const pixels = data.byteOffset % 4 === 0 ? data : new Uint8Array(data);
  return { pixels, width, height, scale: 1, edge: unscaled };
}

export function drawImage(
  raster: Raster,
  x: number,
  y: number,
  image: Raster | ImageLike,
  options: ImageOptions,
): void {
  // Under a transform, edges stay in the program's coordinates.
  const isFree = raster.transform !== undefined;
  checkNumber("x", x);
  checkNumber("y", y);
  const left = isFree ? x : raster.edgeX(x);
  const top = isFree ? y : raster.edgeY(y);
  const {
    width,
    height,
    source,
    opacity = 1,
    smooth = true,
    rotate = 0,
    flipX = false,
    flipY = false,
  } = checkObject("options", options);
  const alpha = (checkRange("opacity", opacity, 0, 1) * 255 + 0.5) | 0;
  checkBoolean("smooth", smooth);
  checkBoolean("flipX", flipX);
  checkBoolean("flipY", flipY);
  const isTurned = checkNumber("rotate", rotate) !== 0 || flipX || flipY;
  const from: Source = image instanceof Raster ? image : checkImageLike(image);
  const ownSize = width === undefined && height === undefined && from.scale === raster.scale && !isFree;

  if (
    ownSize &&
    source === undefined &&
    !isTurned &&
    raster.plain &&
    left === (left << 2) >> 2 &&
    top === (top << 2) >> 2
  ) {
    const { pixels, header } = raster;
    const bytes = from.pixels;
    check(
      images.images_blit(
        pixels,
        pixels,
        header,
        bytes,
        bytes,
        from.width,
        from.height,
        formatOf(from),
        left,
        top,
        alpha,
      ),
    );
    return;
  }

  const crop = source === undefined ? undefined : checkRect("source", source);
  const size = crop ?? {
    width: toLogicalLength(from.width, from.scale),
    height: toLogicalLength(from.height, from.scale),
  };
  const endX = x + (width === undefined ? size.width : checkNumber("width", width));
  const endY = y + (height === undefined ? size.height : checkNumber("height", height));
  const fromLeft = crop ? from.edge(crop.x) : 0;
  const fromTop = crop ? from.edge(crop.y) : 0;
  const fromRight = crop ? from.edge(crop.x + crop.width) : from.width;
  const fromBottom = crop ? from.edge(crop.y + crop.height) : from.height;
  // At a fractional scale, rounded edges may be a pixel apart from the picture's size, which would blur it.
  const right = isFree ? endX : ownSize ? left + (fromRight - fromLeft) : raster.edgeX(endX);
  const bottom = isFree ? endY : ownSize ? top + (fromBottom - fromTop) : raster.edgeY(endY);
  placeAxis(ACROSS, left, right, fromLeft, fromRight);
  placeAxis(DOWN, top, bottom, fromTop, fromBottom);
  const outer = isFree ? raster.device : IDENTITY;
  const matrix = isTurned ? turnAbout(outer, (left + right) / 2, (top + bottom) / 2, rotate, flipX, flipY) : outer;
  paintPicture(raster, from, matrix, alpha, smooth);
}

function turnAbout(outer: Matrix, x: number, y: number, angle: number, flipX: boolean, flipY: boolean): Matrix {
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  const [a, b] = flipX ? [-cos, -sin] : [cos, sin];
  const [c, d] = flipY ? [sin, -cos] : [-sin, cos];
  return transform(outer, a, b, c, d, x - a * x - c * y, y - b * x - d * y);
}

export function toImageData(raster: Raster): ImageLike & { data: Uint8ClampedArray<ArrayBuffer> } {
  return { width: raster.width, height: raster.height, data: toBytes(raster) };
}
