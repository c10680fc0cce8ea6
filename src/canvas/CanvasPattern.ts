import { IDENTITY, isFiniteMatrix, type Matrix, transform as transformed } from "../graphics/matrix";
import { type Ink, patternInk } from "../graphics/paint/Ink";
import { Raster } from "../graphics/Raster";
import { describe } from "../support/errors";
import { internal } from "../support/internal";
import { checkMadeWithin, type DOMMatrix2DInit, matrix2D } from "./idl";

const REPETITIONS = ["", "repeat", "repeat-x", "repeat-y", "no-repeat"];

/** A repeated picture for `fillStyle` or `strokeStyle`. A context makes it, from the picture as it is then. */
export class CanvasPattern {
  readonly #ink: Ink;
  readonly #pixelSize: number;
  #matrix = IDENTITY;

  constructor(picture: Raster, repetition: string) {
    checkMadeWithin(picture instanceof Raster, "CanvasPattern", "createPattern()");
    if (!REPETITIONS.includes(repetition))
      throw new DOMException(
        `repetition must be one of ${REPETITIONS.slice(1).join(", ")}, not ${describe(repetition)}`,
        "SyntaxError",
      );
    const both = repetition === "" || repetition === "repeat";
    this.#ink = patternInk(picture, both || repetition === "repeat-x", both || repetition === "repeat-y");
    this.#pixelSize = 1 / picture.scale;
  }

  /** Moves, turns or scales the pattern within the coordinates of what it paints. */
  setTransform(transform?: DOMMatrix2DInit): void {
    const matrix = matrix2D(transform);
    if (isFiniteMatrix(matrix)) this.#matrix = matrix;
  }

  /** The matrix leads from the picture's pixels. */
  get [internal](): { ink: Ink; matrix: Matrix } {
    return { ink: this.#ink, matrix: transformed(this.#matrix, this.#pixelSize, 0, 0, this.#pixelSize, 0, 0) };
  }

  /** Names the class for `Object.prototype.toString`. */
  get [Symbol.toStringTag](): string {
    return "CanvasPattern";
  }
}
