import { MOST_PIXELS } from "../graphics/Raster";
import { checkChoice } from "../support/errors";
import { toDictionary, toUnsignedLong } from "./idl";

/** Only the standard's defaults are supported. */
export interface ImageDataSettings {
  colorSpace?: "srgb";
  pixelFormat?: "rgba-unorm8";
}

/** Pixels as bytes of red, green, blue and straight alpha, as in the HTML standard. */
export class ImageData {
  readonly #data: Uint8ClampedArray;
  readonly #width: number;
  readonly #height: number;

  /** Makes transparent black pixels. */
  constructor(width: number, height: number, settings?: ImageDataSettings);
  /** Wraps `data`, and does not copy it. */
  constructor(data: Uint8ClampedArray, width: number, height?: number, settings?: ImageDataSettings);
  constructor(...given: unknown[]) {
    if (given.length < 2) throw new TypeError(`ImageData needs at least 2 arguments, not ${given.length}`);
    const [first, second, third, fourth] = given;
    if (first instanceof Float16Array) {
      throw new DOMException("data must be a Uint8ClampedArray: only rgba-unorm8 is supported", "InvalidStateError");
    }
    const data = first instanceof Uint8ClampedArray ? first : undefined;
    if (!data && given.length > 3) throw new TypeError("With 4 arguments, the first must be a Uint8ClampedArray");
    const width = toUnsignedLong(data ? second : first);
    const stated = data && third === undefined ? undefined : toUnsignedLong(data ? third : second);
    checkSettings((data ? fourth : third) as ImageDataSettings | undefined);
    const height = data ? rowsIn(data, width, stated) : (stated as number);
    if (width === 0 || height === 0)
      throw new DOMException(`ImageData cannot be ${width} × ${height} pixels`, "IndexSizeError");
    if (width * height > MOST_PIXELS)
      throw new RangeError(`ImageData can have at most ${MOST_PIXELS} pixels, not ${width} × ${height}`);
    this.#data = data ?? new Uint8ClampedArray(width * height * 4);
    this.#width = width;
    this.#height = height;
  }

  /** Four bytes for each pixel, row by row from the top left. */
  get data(): Uint8ClampedArray {
    return this.#data;
  }

  /** The number of pixels in a row. */
  get width(): number {
    return this.#width;
  }

  /** The number of rows. */
  get height(): number {
    return this.#height;
  }

  /** Always sRGB. */
  get colorSpace(): "srgb" {
    return "srgb";
  }

  /** Always a byte for each channel. */
  get pixelFormat(): "rgba-unorm8" {
    return "rgba-unorm8";
  }

  /** Names the class for `Object.prototype.toString`. */
  get [Symbol.toStringTag](): string {
    return "ImageData";
  }
}

export function checkSettings(settings: ImageDataSettings | undefined): void {
  const { colorSpace = "srgb", pixelFormat = "rgba-unorm8" } = toDictionary("settings", settings);
  checkChoice("colorSpace", `${colorSpace}`, ["srgb"]);
  checkChoice("pixelFormat", `${pixelFormat}`, ["rgba-unorm8"]);
}

function rowsIn({ length }: Uint8ClampedArray, width: number, stated: number | undefined): number {
  if (length === 0 || length % 4 !== 0)
    throw new DOMException(`data must have 4 bytes for each of its pixels, not ${length} bytes`, "InvalidStateError");
  const rows = length / 4 / width;
  if (Number.isInteger(rows) && rows === (stated ?? rows)) return rows;
  throw new DOMException(`${length / 4} pixels do not make ${stated ?? "whole"} rows of ${width}`, "IndexSizeError");
}
