import { check } from "../../ffi/native";
import { checkBoolean, checkNumber, checkObject, checkRange, checkRect, wrongType } from "../../support/errors";
import type { Rect } from "../../support/geometry";
import { MOST_SIDE, Raster, toLogicalLength } from "../Raster";
import { Format, images } from "./native";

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
}

/** What drawing needs of its source, be that a Raster or a program's own pixels. */
interface Picture {
  pixels: NodeJS.TypedArray;
  width: number;
  height: number;
  scale: number;
  edge(position: number): number;
}

/** `Placement` in native/image/transform.zig. */
const placement = new Float64Array(9);
const unscaled = (position: number): number => position;

function checkSide(name: string, value: number): number {
  if (Number.isInteger(checkRange(name, value, 0, MOST_SIDE))) return value;
  throw new RangeError(`${name} must be a whole number, not ${value}`);
}

function checkImageLike(image: ImageLike): Picture {
  const data = image?.data;
  if (!(data instanceof Uint8ClampedArray || data instanceof Uint8Array))
    throw wrongType("image", "a Surface, or an object with width, height and RGBA bytes as data", image);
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
  const left = raster.edgeX(checkNumber("x", x));
  const top = raster.edgeY(checkNumber("y", y));
  const { width, height, source, opacity = 1, smooth = true, rotate = 0 } = checkObject("options", options);
  const alpha = (checkRange("opacity", opacity, 0, 1) * 255 + 0.5) | 0;
  checkBoolean("smooth", smooth);
  checkNumber("rotate", rotate);
  const surface = image instanceof Raster ? image : undefined;
  const from: Picture = surface ?? checkImageLike(image as ImageLike);
  const format = !surface ? Format.rgba : surface.opaque ? Format.solid : Format.premultiplied;
  const { pixels, header } = raster;
  const bytes = from.pixels;
  const ownSize = width === undefined && height === undefined && from.scale === raster.scale;

  if (ownSize && source === undefined && rotate === 0 && left === (left << 2) >> 2 && top === (top << 2) >> 2) {
    check(images.images_blit(pixels, pixels, header, bytes, bytes, from.width, from.height, format, left, top, alpha));
    return;
  }

  const crop = source === undefined ? undefined : checkRect("source", source);
  const size = crop ?? {
    width: toLogicalLength(from.width, from.scale),
    height: toLogicalLength(from.height, from.scale),
  };
  const right = raster.edgeX(x + (width === undefined ? size.width : checkNumber("width", width)));
  const bottom = raster.edgeY(y + (height === undefined ? size.height : checkNumber("height", height)));
  const fromLeft = crop ? from.edge(crop.x) : 0;
  const fromTop = crop ? from.edge(crop.y) : 0;
  const fromRight = crop ? from.edge(crop.x + crop.width) : from.width;
  const fromBottom = crop ? from.edge(crop.y + crop.height) : from.height;
  // At a fractional scale, rounded edges may be a pixel apart from the picture's size, which would blur it.
  placement[0] = left;
  placement[1] = ownSize ? left + (fromRight - fromLeft) : right;
  placement[2] = fromLeft;
  placement[3] = fromRight;
  placement[4] = top;
  placement[5] = ownSize ? top + (fromBottom - fromTop) : bottom;
  placement[6] = fromTop;
  placement[7] = fromBottom;
  placement[8] = rotate;
  check(
    images.images_draw(pixels, pixels, header, bytes, bytes, from.width, from.height, format, placement, alpha, smooth),
  );
}

export function toImageData(raster: Raster): ImageLike & { data: Uint8ClampedArray<ArrayBuffer> } {
  const pixels = raster.straightPixels();
  for (let index = 0; index < pixels.length; index++) {
    const pixel = pixels[index] ?? 0;
    pixels[index] = (pixel & 0xff00ff00) | ((pixel >> 16) & 0xff) | ((pixel & 0xff) << 16);
  }
  return { width: raster.width, height: raster.height, data: new Uint8ClampedArray(pixels.buffer) };
}
