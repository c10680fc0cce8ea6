import { gradientInk, type Ink, type Stop } from "../graphics/paint/Ink";
import { describe } from "../support/errors";
import { internal } from "../support/internal";
import { parseColor } from "./color";
import { checkCount, checkMadeWithin, toFinite } from "./idl";

export class GradientShape {
  constructor(
    /** An `InkKind`, and the numbers that it takes. */
    readonly kind: number,
    readonly numbers: readonly number[],
  ) {}
}

/** A gradient for `fillStyle` or `strokeStyle`. A context makes it. */
export class CanvasGradient {
  readonly #shape: GradientShape;
  readonly #stops: Stop[] = [];
  #ink: Ink | undefined;

  constructor(shape: GradientShape) {
    checkMadeWithin(shape instanceof GradientShape, "CanvasGradient", "createLinearGradient() or its like");
    this.#shape = shape;
  }

  /** Gives the gradient a colour at an offset from 0 to 1. */
  addColorStop(offset: number, color: string): void {
    checkCount("addColorStop", arguments.length, 2);
    const place = toFinite("offset", offset);
    const text = `${color}`;
    if (place < 0 || place > 1) throw new DOMException(`offset must be from 0 to 1, not ${place}`, "IndexSizeError");
    const parsed = parseColor(text);
    if (!parsed) throw new DOMException(`color must be a CSS colour, not ${describe(text)}`, "SyntaxError");
    this.#stops.push({ offset: place, channels: parsed.channels });
    this.#ink = undefined;
  }

  get [internal](): Ink {
    this.#ink ??= gradientInk(this.#shape.kind, this.#shape.numbers, this.#stops);
    return this.#ink;
  }

  /** Names the class for `Object.prototype.toString`. */
  get [Symbol.toStringTag](): string {
    return "CanvasGradient";
  }
}
