import { type DOMMatrixInit, matrix3D, toDictionary, toDouble } from "./idl";

/** A point's coordinates. `w` is 1 if it is missing, and the others 0. */
export type DOMPointInit = Partial<Record<"x" | "y" | "z" | "w", number>>;

/** A point in homogeneous coordinates, as in the Geometry Interfaces standard. */
export class DOMPoint {
  #x: number;
  #y: number;
  #z: number;
  #w: number;

  constructor(x = 0, y = 0, z = 0, w = 1) {
    this.#x = toDouble(x);
    this.#y = toDouble(y);
    this.#z = toDouble(z);
    this.#w = toDouble(w);
  }

  /** Copies a point, or any object with some of its coordinates. */
  static fromPoint(other?: DOMPointInit): DOMPoint {
    const { w, x, y, z } = toDictionary("The point", other);
    return new DOMPoint(x, y, z, w);
  }

  /** The horizontal coordinate. */
  get x(): number {
    return this.#x;
  }
  set x(value: number) {
    this.#x = toDouble(value);
  }

  /** The vertical coordinate. */
  get y(): number {
    return this.#y;
  }
  set y(value: number) {
    this.#y = toDouble(value);
  }

  /** The depth. */
  get z(): number {
    return this.#z;
  }
  set z(value: number) {
    this.#z = toDouble(value);
  }

  /** The perspective. */
  get w(): number {
    return this.#w;
  }
  set w(value: number) {
    this.#w = toDouble(value);
  }

  /** Gives the point that `matrix` takes this one to, not divided by `w`. */
  matrixTransform(matrix?: DOMMatrixInit): DOMPoint {
    const m = matrix3D(matrix).elements;
    const row = (at: number): number =>
      (m[at] as number) * this.#x +
      (m[at + 4] as number) * this.#y +
      (m[at + 8] as number) * this.#z +
      (m[at + 12] as number) * this.#w;
    return new DOMPoint(row(0), row(1), row(2), row(3));
  }

  /** Gives the coordinates as a plain object. */
  toJSON(): Required<DOMPointInit> {
    return { x: this.#x, y: this.#y, z: this.#z, w: this.#w };
  }

  /** Names the class for `Object.prototype.toString`. */
  get [Symbol.toStringTag](): string {
    return "DOMPoint";
  }
}
