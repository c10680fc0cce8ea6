import { Drawable, rasterOf } from "../graphics/Drawable";
import { encodePngNow } from "../graphics/image/png";
import { createRaster } from "../graphics/layers";
import { checkSize, type Raster } from "../graphics/Raster";
import { type Surface, surfaceOver } from "../graphics/Surface";
import { checkChoice, checkNumber, wrongType } from "../support/errors";
import {
  type Canvas,
  CanvasRenderingContext2D,
  type CanvasRenderingContext2DSettings,
} from "./CanvasRenderingContext2D";
import { Drawing } from "./Drawing";
import { checkSettings } from "./ImageData";
import { checkCount, toDictionary, toUnsignedLong } from "./idl";

/** What HTML makes of a size that is negative. */
const DEFAULT_SIZE = { width: 300, height: 150 };

class PixelCanvas implements Canvas {
  readonly #surface: Surface;
  readonly #drawing: Drawing;
  /** Whether the pixels are its own, and not a window's or a surface's. */
  readonly #isOwner: boolean;
  #context: CanvasRenderingContext2D | undefined;

  constructor(raster: Raster, isOwner: boolean) {
    this.#surface = surfaceOver(raster);
    this.#drawing = new Drawing(raster);
    this.#isOwner = isOwner;
  }

  get surface(): Surface {
    return this.#surface;
  }

  get width(): number {
    return this.#surface.width;
  }
  set width(value: number) {
    this.#resize(toSide(value, "width"), this.height);
  }

  get height(): number {
    return this.#surface.height;
  }
  set height(value: number) {
    this.#resize(this.width, toSide(value, "height"));
  }

  #resize(width: number, height: number): void {
    if (this.#isOwner && (width !== this.width || height !== this.height)) {
      checkSides(width, height);
      // From nothing, so that the old picture is not copied.
      this.#drawing.owner.resize(0, 0, 1, 0);
      this.#drawing.owner.resize(width, height, 1, 0);
    }
    this.#drawing.reset();
  }

  getContext(kind: "2d", settings?: CanvasRenderingContext2DSettings): CanvasRenderingContext2D;
  getContext(kind: string, settings?: unknown): CanvasRenderingContext2D | null;
  getContext(kind: string, settings?: unknown): CanvasRenderingContext2D | null {
    checkCount("getContext", arguments.length, 1);
    if (`${kind}` !== "2d") return null;
    this.#context ??= this.#createContext(typeof settings === "object" ? toDictionary("settings", settings) : {});
    return this.#context;
  }

  #createContext(settings: CanvasRenderingContext2DSettings): CanvasRenderingContext2D {
    const { owner } = this.#drawing;
    const { alpha = true, desynchronized, willReadFrequently } = settings;
    checkSettings(settings);
    if (this.#isOwner && !alpha) owner.opaque = true;
    this.#drawing.raster.follow(owner);
    return new CanvasRenderingContext2D(this.#drawing, this, {
      alpha: !owner.opaque,
      colorSpace: "srgb",
      desynchronized: Boolean(desynchronized),
      willReadFrequently: Boolean(willReadFrequently),
    });
  }

  toBuffer(type = "image/png"): Buffer {
    const { owner } = this.#drawing;
    if (checkChoice("type", type, ["image/png", "raw"]) === "raw")
      return Buffer.from(owner.pixels.map((pixel) => (owner.opaque ? pixel | 0xff000000 : pixel)).buffer);
    if (owner.width * owner.height > 0) return Buffer.from(encodePngNow(owner).buffer);
    throw new DOMException(`A canvas of ${owner.width} × ${owner.height} has no picture`, "IndexSizeError");
  }

  toDataURL(): string {
    return this.width * this.height === 0 ? "data:," : `data:image/png;base64,${this.toBuffer().toString("base64")}`;
  }
}

function toSide(value: unknown, name: "width" | "height"): number {
  const side = toUnsignedLong(value);
  return side < 2 ** 31 ? side : DEFAULT_SIZE[name];
}

/** Unlike a surface, a canvas may be empty. */
function checkSides(width: number, height: number): void {
  checkSize(width === 0 ? 1 : width, height === 0 ? 1 : height, 1);
}

/** Makes a transparent canvas in memory. It needs no display. A side may be 16,384 pixels, and the whole 2^27. */
export function createCanvas(width = DEFAULT_SIZE.width, height = DEFAULT_SIZE.height): Canvas {
  const [columns, rows] = [Math.floor(checkNumber("width", width)), Math.floor(checkNumber("height", height))];
  checkSides(columns, rows);
  return register(createRaster(columns, rows, 1), true);
}

/** Gives the canvas that draws straight on a window or a surface, in its logical pixels. Each has one. */
export function canvasFor(target: Drawable): Canvas {
  if (!(target instanceof Drawable)) throw wrongType("target", "a Window or a Surface", target);
  return canvases.get(rasterOf(target)) ?? register(rasterOf(target), false);
}

const canvases = new WeakMap<Raster, Canvas>();

function register(raster: Raster, isOwner: boolean): Canvas {
  const canvas = new PixelCanvas(raster, isOwner);
  canvases.set(raster, canvas);
  return canvas;
}
