import { checkObject, checkRange } from "../support/errors";
import { Drawable, rasterOf } from "./Drawable";
import { checkSize, LEAST_SCALE, MOST_SCALE, Raster, toLogicalLength } from "./Raster";

/** For `new Surface()`. */
export interface SurfaceOptions {
  /** Device pixels per logical pixel. Default 1. */
  scale?: number;
}

/** A picture in memory. It needs no App and no display. */
export class Surface extends Drawable {
  /** Starts transparent. A side may be 16,384 device pixels, and the whole 2^27. */
  constructor(width: number, height: number, options: SurfaceOptions = {}) {
    const given: unknown = width;
    super(given instanceof Raster ? given : createRaster(width, height, options));
  }

  /** In logical pixels. */
  get width(): number {
    return toLogicalLength(this.pixelWidth, this.scale);
  }

  /** In logical pixels. */
  get height(): number {
    return toLogicalLength(this.pixelHeight, this.scale);
  }

  /** In device pixels. */
  get pixelWidth(): number {
    return rasterOf(this).width;
  }

  /** In device pixels. */
  get pixelHeight(): number {
    return rasterOf(this).height;
  }

  /** Device pixels per logical pixel. */
  get scale(): number {
    return rasterOf(this).scale;
  }

  /**
   * Premultiplied 0xAARRGGBB, `pixelWidth` × `pixelHeight`, rows packed. Programs may write to it.
   * A window gets a new array when it is resized; the old one stays safe to touch.
   */
  get pixels(): Uint32Array<ArrayBuffer> {
    return rasterOf(this).share();
  }
}

function createRaster(width: number, height: number, options: SurfaceOptions): Raster {
  const scale = checkRange("scale", checkObject("options", options).scale ?? 1, LEAST_SCALE, MOST_SCALE);
  const raster = new Raster();
  raster.resize(...checkSize(width, height, scale), scale, 0);
  return raster;
}

/** A Surface over pixels that exist already. */
export function surfaceOver(raster: Raster): Surface {
  return Reflect.construct(Surface, [raster]);
}
