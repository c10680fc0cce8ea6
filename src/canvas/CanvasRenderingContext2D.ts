import { InkKind } from "../ffi/layouts";
import type { Drawable } from "../graphics/Drawable";
import { IDENTITY, isFiniteMatrix, transform } from "../graphics/matrix";
import { Path } from "../graphics/Path";
import type { Surface } from "../graphics/Surface";
import type { PathData } from "../graphics/shapes/PathData";
import { checkChoice, wrongType } from "../support/errors";
import { CanvasGradient, GradientShape } from "./CanvasGradient";
import { CanvasPattern } from "./CanvasPattern";
import { CanvasStyles } from "./CanvasStyles";
import { DOMMatrix } from "./DOMMatrix";
import { Drawing } from "./Drawing";
import { ImageData, type ImageDataSettings } from "./ImageData";
import {
  checkCount,
  checkMadeWithin,
  checkRadius,
  type DOMMatrix2DInit,
  matrix2D,
  toDouble,
  toFinite,
  toLong,
} from "./idl";
import { drawImage, pictureOf } from "./images";
import { checkPath, Path2D } from "./Path2D";
import { getImageData, putImageData } from "./pixels";
import { clearRect, fill, fillRect, holds, stroke, strokeRect } from "./shapes";
import { drawText } from "./text/draw";
import { layOutLine } from "./text/line";
import { CanvasTextMetrics } from "./text/TextMetrics";

/** Which parts of a path that crosses itself are inside it. */
export type CanvasFillRule = "nonzero" | "evenodd";

/** What `drawImage` and `createPattern` take: a canvas, a surface or a window. */
export type CanvasImageSource = Canvas | Drawable;

/** For `getContext`. Only `alpha` changes anything. */
export interface CanvasRenderingContext2DSettings {
  /** With `false`, a canvas of `createCanvas` is opaque, and starts black. Default `true`. */
  alpha?: boolean;
  colorSpace?: "srgb";
  desynchronized?: boolean;
  willReadFrequently?: boolean;
}

/** Pixels that a 2D context draws on. `createCanvas` and `canvasFor` give one. */
export interface Canvas {
  /** Assigning it clears the canvas and resets its context. Only a canvas of `createCanvas` changes its size. */
  width: number;
  /** As `width`. */
  height: number;
  /** The same pixels, with notcha's own drawing methods. */
  readonly surface: Surface;
  /** Gives the canvas's one context. The settings count only in the first call. */
  getContext(kind: "2d", settings?: CanvasRenderingContext2DSettings): CanvasRenderingContext2D;
  /** There is no other kind. */
  getContext(kind: string, settings?: unknown): CanvasRenderingContext2D | null;
  /** Gives the device pixels as a PNG, or with "raw" as premultiplied blue, green, red and alpha. */
  toBuffer(type?: "image/png" | "raw"): Buffer;
  /** Gives a PNG as a `data:` URL, whatever type is asked for. */
  toDataURL(type?: string, quality?: number): string;
}

const RULES = ["nonzero", "evenodd"] as const;

function isEvenOdd(rule: unknown): boolean {
  return rule !== undefined && checkChoice("fillRule", `${rule}`, RULES) === "evenodd";
}

function checkDrawing(drawing: Drawing): Drawing {
  checkMadeWithin(drawing instanceof Drawing, "CanvasRenderingContext2D", 'getContext("2d")');
  return drawing;
}

/** The 2D context of the HTML standard, less `filter`. */
export class CanvasRenderingContext2D extends CanvasStyles {
  readonly #drawing: Drawing;
  readonly #canvas: Canvas;
  readonly #settings: Required<CanvasRenderingContext2DSettings>;

  constructor(drawing: Drawing, canvas: Canvas, settings: Required<CanvasRenderingContext2DSettings>) {
    super(checkDrawing(drawing));
    this.#drawing = drawing;
    this.#canvas = canvas;
    this.#settings = settings;
  }

  /** The canvas that it draws on. */
  get canvas(): Canvas {
    return this.#canvas;
  }

  /** Gives the settings that it was made with. */
  getContextAttributes(): Required<CanvasRenderingContext2DSettings> {
    return { ...this.#settings };
  }

  /** Pixels in memory are never lost. */
  isContextLost(): boolean {
    return false;
  }

  /** Keeps the transform, the clip and the attributes for `restore`. */
  save(): void {
    this.#drawing.save();
  }

  /** Goes back to what the last `save` kept. */
  restore(): void {
    this.#drawing.restore();
  }

  /** Clears the canvas and the path, and gives all state its first value. */
  reset(): void {
    this.#drawing.reset();
  }

  /** Moves the origin. */
  translate(x: number, y: number): void {
    checkCount("translate", arguments.length, 2);
    this.#transform(1, 0, 0, 1, +x, +y);
  }

  /** Stretches the axes. */
  scale(x: number, y: number): void {
    checkCount("scale", arguments.length, 2);
    this.#transform(+x, 0, 0, +y, 0, 0);
  }

  /** Turns the axes clockwise, in radians. */
  rotate(angle: number): void {
    checkCount("rotate", arguments.length, 1);
    const radians = +angle;
    const [cos, sin] = [Math.cos(radians), Math.sin(radians)];
    this.#transform(cos, sin, -sin, cos, 0, 0);
  }

  /** Adds a transform, which acts before the present one. */
  transform(a: number, b: number, c: number, d: number, e: number, f: number): void {
    checkCount("transform", arguments.length, 6);
    this.#transform(+a, +b, +c, +d, +e, +f);
  }

  #transform(a: number, b: number, c: number, d: number, e: number, f: number): void {
    const drawing = this.#drawing;
    if (isFiniteMatrix({ a, b, c, d, e, f })) drawing.setMatrix(transform(drawing.state.matrix, a, b, c, d, e, f));
  }

  /** Replaces the transform. */
  setTransform(a: number, b: number, c: number, d: number, e: number, f: number): void;
  /** Replaces the transform. */
  setTransform(transform?: DOMMatrix2DInit): void;
  setTransform(a?: number | DOMMatrix2DInit, b?: number, c?: number, d?: number, e?: number, f?: number): void {
    if (arguments.length > 1) checkCount("setTransform", arguments.length, 6);
    const matrix =
      arguments.length > 1
        ? { a: toDouble(a), b: toDouble(b), c: toDouble(c), d: toDouble(d), e: toDouble(e), f: toDouble(f) }
        : matrix2D(a as DOMMatrix2DInit);
    if (isFiniteMatrix(matrix)) this.#drawing.setMatrix(matrix);
  }

  /** Takes the transform away. */
  resetTransform(): void {
    this.#drawing.setMatrix(IDENTITY);
  }

  /** Gives a copy of the transform. A surface's scale is no part of it. */
  getTransform(): DOMMatrix {
    const { a, b, c, d, e, f } = this.#drawing.state.matrix;
    return new DOMMatrix([a, b, c, d, e, f]);
  }

  /** Makes a gradient along the line from one point to another. */
  createLinearGradient(x0: number, y0: number, x1: number, y1: number): CanvasGradient {
    return new CanvasGradient(new GradientShape(InkKind.linear, finite({ x0, y0, x1, y1 })));
  }

  /** Makes a gradient from one circle to another. */
  createRadialGradient(x0: number, y0: number, r0: number, x1: number, y1: number, r1: number): CanvasGradient {
    const numbers = finite({ x0, y0, r0, x1, y1, r1 });
    checkRadius(Math.min(numbers[2] ?? 0, numbers[5] ?? 0));
    return new CanvasGradient(new GradientShape(InkKind.radial, numbers));
  }

  /** Makes a gradient that runs clockwise round a point. */
  createConicGradient(startAngle: number, x: number, y: number): CanvasGradient {
    return new CanvasGradient(new GradientShape(InkKind.conic, finite({ x, y, startAngle })));
  }

  /** `repetition` is "repeat", "repeat-x", "repeat-y" or "no-repeat". */
  createPattern(image: CanvasImageSource, repetition: string | null): CanvasPattern {
    checkCount("createPattern", arguments.length, 2);
    return new CanvasPattern(pictureOf(image), repetition === null ? "" : `${repetition}`);
  }

  /** Makes a rectangle transparent. An opaque window gets its background colour back. */
  clearRect(x: number, y: number, width: number, height: number): void {
    checkCount("clearRect", arguments.length, 4);
    clearRect(this.#drawing, +x, +y, +width, +height);
  }

  /** Fills a rectangle, and leaves the path alone. */
  fillRect(x: number, y: number, width: number, height: number): void {
    checkCount("fillRect", arguments.length, 4);
    fillRect(this.#drawing, +x, +y, +width, +height);
  }

  /** Outlines a rectangle, and leaves the path alone. */
  strokeRect(x: number, y: number, width: number, height: number): void {
    checkCount("strokeRect", arguments.length, 4);
    strokeRect(this.#drawing, +x, +y, +width, +height);
  }

  /** Empties the current path. */
  beginPath(): void {
    this.#drawing.path.clear();
  }

  /** Fills the current path. */
  fill(fillRule?: CanvasFillRule): void;
  /** Fills a path. */
  fill(path: Path2D, fillRule?: CanvasFillRule): void;
  fill(first?: unknown, second?: unknown): void {
    const hasPath = first instanceof Path2D || first instanceof Path || arguments.length > 1;
    fill(this.#drawing, this.#pathOf(hasPath, first), isEvenOdd(hasPath ? second : first));
  }

  /** Draws a line along a path, or else the current one. */
  stroke(path?: Path2D): void {
    stroke(this.#drawing, this.#pathOf(arguments.length > 0, path));
  }

  /** Narrows the clip to the current path. */
  clip(fillRule?: CanvasFillRule): void;
  /** Narrows the clip to a path. */
  clip(path: Path2D, fillRule?: CanvasFillRule): void;
  clip(first?: unknown, second?: unknown): void {
    const hasPath = first instanceof Path2D || first instanceof Path || arguments.length > 1;
    this.#drawing.clip(this.#pathOf(hasPath, first), isEvenOdd(hasPath ? second : first));
  }

  /** Whether filling the current path would cover a point, which is not transformed. */
  isPointInPath(x: number, y: number, fillRule?: CanvasFillRule): boolean;
  /** Whether filling a path would cover a point, which is not transformed. */
  isPointInPath(path: Path2D, x: number, y: number, fillRule?: CanvasFillRule): boolean;
  isPointInPath(...given: unknown[]): boolean {
    checkCount("isPointInPath", given.length, 2);
    const hasPath = given.length > (given[0] instanceof Path2D ? 2 : 3);
    const [x, y, rule] = given.slice(Number(hasPath));
    return holds(this.#drawing, this.#pathOf(hasPath, given[0]), toDouble(x), toDouble(y), isEvenOdd(rule));
  }

  /** Whether stroking the current path would cover a point, which is not transformed. */
  isPointInStroke(x: number, y: number): boolean;
  /** Whether stroking a path would cover a point, which is not transformed. */
  isPointInStroke(path: Path2D, x: number, y: number): boolean;
  isPointInStroke(...given: unknown[]): boolean {
    checkCount("isPointInStroke", given.length, 2);
    const hasPath = given.length > 2;
    const [x, y] = given.slice(Number(hasPath));
    return holds(this.#drawing, this.#pathOf(hasPath, given[0]), toDouble(x), toDouble(y));
  }

  /** It draws only for a focused element inside the canvas, and this canvas has no elements. */
  drawFocusIfNeeded(...pathAndElement: unknown[]): void {
    checkCount("drawFocusIfNeeded", pathAndElement.length, 1);
  }

  #pathOf(isGiven: boolean, path: unknown): PathData {
    return isGiven ? checkPath(path) : this.#drawing.path;
  }

  /** Fills one line of text, squeezed to `maxWidth` if it is wider. */
  fillText(text: string, x: number, y: number, maxWidth?: number): void {
    checkCount("fillText", arguments.length, 3);
    drawText(this.#drawing, false, `${text}`, +x, +y, maxWidth === undefined ? undefined : +maxWidth);
  }

  /** Draws a line along the outlines of one line of text. */
  strokeText(text: string, x: number, y: number, maxWidth?: number): void {
    checkCount("strokeText", arguments.length, 3);
    drawText(this.#drawing, true, `${text}`, +x, +y, maxWidth === undefined ? undefined : +maxWidth);
  }

  /** Measures one line of text. */
  measureText(text: string): CanvasTextMetrics {
    checkCount("measureText", arguments.length, 1);
    const state = this.#drawing.state.text;
    return new CanvasTextMetrics(layOutLine(`${text}`, state), state);
  }

  /** Draws a picture at its own size. */
  drawImage(image: CanvasImageSource, x: number, y: number): void;
  /** Draws a picture into a rectangle. */
  drawImage(image: CanvasImageSource, x: number, y: number, width: number, height: number): void;
  /** Draws a part of a picture into a rectangle. */
  drawImage(
    image: CanvasImageSource,
    sourceX: number,
    sourceY: number,
    sourceWidth: number,
    sourceHeight: number,
    x: number,
    y: number,
    width: number,
    height: number,
  ): void;
  drawImage(image: CanvasImageSource, ...numbers: number[]): void {
    drawImage(this.#drawing, image, numbers.slice(0, 8).map(toDouble));
  }

  /** Makes transparent pixels of a size. */
  createImageData(width: number, height: number, settings?: ImageDataSettings): ImageData;
  /** Makes transparent pixels of the size of others. */
  createImageData(imageData: ImageData): ImageData;
  createImageData(first: unknown, height?: number, settings?: ImageDataSettings): ImageData {
    if (arguments.length > 1)
      return new ImageData(Math.abs(toLong("width", first)), Math.abs(toLong("height", height)), settings);
    if (first instanceof ImageData) return new ImageData(first.width, first.height);
    throw wrongType("imageData", "an ImageData", first);
  }

  /** Copies pixels. Those outside the canvas are transparent. */
  getImageData(x: number, y: number, width: number, height: number, settings?: ImageDataSettings): ImageData {
    return getImageData(
      this.#drawing,
      toLong("x", x),
      toLong("y", y),
      toLong("width", width),
      toLong("height", height),
      settings,
    );
  }

  /** Replaces pixels, whatever the transform, the clip and the attributes. */
  putImageData(imageData: ImageData, x: number, y: number): void;
  /** Replaces pixels with a part of others. */
  putImageData(
    imageData: ImageData,
    x: number,
    y: number,
    dirtyX: number,
    dirtyY: number,
    dirtyWidth: number,
    dirtyHeight: number,
  ): void;
  putImageData(imageData: ImageData, x: number, y: number, ...dirty: number[]): void {
    if (dirty.length > 0) checkCount("putImageData", arguments.length, 7);
    const part = dirty.slice(0, 4).map((value) => toLong("the dirty rectangle", value));
    putImageData(this.#drawing, imageData, toLong("x", x), toLong("y", y), part);
  }

  /** Names the class for `Object.prototype.toString`. */
  get [Symbol.toStringTag](): string {
    return "CanvasRenderingContext2D";
  }
}

function finite(named: Record<string, number>): number[] {
  return Object.entries(named).map(([name, value]) => toFinite(name, value));
}
