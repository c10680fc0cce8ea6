import { wrongType } from "../support/errors";
import { DOMPoint, type DOMPointInit } from "./DOMPoint";
import { type DOMMatrixInit, type Matrix3D, matrix3D, toDouble } from "./idl";
import {
  fromList,
  IDENTITY,
  inverseOf,
  PLANE,
  plane,
  product,
  RADIANS,
  rotation,
  scaling,
  skew,
  translation,
} from "./matrix3d";
import { parseTransformList } from "./transformList";

const PLACES = [
  ...PLANE.map((place, index) => ["abcdef".charAt(index), place] as const),
  ...IDENTITY.map((_, place) => [`m${(place >> 2) + 1}${(place & 3) + 1}`, place] as const),
];

/** A 2D or 3D transform, as in the Geometry Interfaces standard. Angles are in degrees. */
export class DOMMatrix {
  /** The horizontal scale, `m11`. */
  declare a: number;
  /** The vertical skew, `m12`. */
  declare b: number;
  /** The horizontal skew, `m21`. */
  declare c: number;
  /** The vertical scale, `m22`. */
  declare d: number;
  /** The horizontal translation, `m41`. */
  declare e: number;
  /** The vertical translation, `m42`. */
  declare f: number;
  /** Column 1, row 1. */
  declare m11: number;
  /** Column 1, row 2. */
  declare m12: number;
  /** Column 1, row 3. */
  declare m13: number;
  /** Column 1, row 4. */
  declare m14: number;
  /** Column 2, row 1. */
  declare m21: number;
  /** Column 2, row 2. */
  declare m22: number;
  /** Column 2, row 3. */
  declare m23: number;
  /** Column 2, row 4. */
  declare m24: number;
  /** Column 3, row 1. */
  declare m31: number;
  /** Column 3, row 2. */
  declare m32: number;
  /** Column 3, row 3. */
  declare m33: number;
  /** Column 3, row 4. */
  declare m34: number;
  /** Column 4, row 1. */
  declare m41: number;
  /** Column 4, row 2. */
  declare m42: number;
  /** Column 4, row 3. */
  declare m43: number;
  /** Column 4, row 4. */
  declare m44: number;

  #matrix: Matrix3D;

  static {
    for (const [name, place] of PLACES) {
      Object.defineProperty(DOMMatrix.prototype, name, {
        enumerable: true,
        configurable: true,
        get(this: DOMMatrix) {
          return this.#matrix.elements[place];
        },
        set(this: DOMMatrix, given: unknown) {
          const value = toDouble(given);
          this.#matrix.elements[place] = value;
          if (value !== IDENTITY[place] && !PLANE.includes(place)) this.#matrix.is2D = false;
        },
      });
    }
  }

  /** Takes 6 numbers, 16 numbers or a CSS transform list. With nothing, it is the identity. */
  constructor(init?: string | Iterable<number>) {
    if (init === undefined) this.#matrix = plane();
    else if (typeof init === "object" && init?.[Symbol.iterator]) this.#matrix = fromList([...init].map(toDouble));
    else this.#matrix = parseTransformList(`${init}`);
  }

  /** Copies a matrix, or any object with some of its elements. */
  static fromMatrix(other?: DOMMatrixInit): DOMMatrix {
    return new DOMMatrix().#become(matrix3D(other));
  }

  /** Makes a matrix of 6 or 16 numbers. */
  static fromFloat32Array(array: Float32Array): DOMMatrix {
    if (!(array instanceof Float32Array)) throw wrongType("array", "a Float32Array", array);
    return new DOMMatrix(array);
  }

  /** Makes a matrix of 6 or 16 numbers. */
  static fromFloat64Array(array: Float64Array): DOMMatrix {
    if (!(array instanceof Float64Array)) throw wrongType("array", "a Float64Array", array);
    return new DOMMatrix(array);
  }

  /** False once the matrix has been given anything 3D, even if that was undone. */
  get is2D(): boolean {
    return this.#matrix.is2D;
  }

  /** Whether the matrix leaves every point where it is. */
  get isIdentity(): boolean {
    return this.#matrix.elements.every((value, place) => value === IDENTITY[place]);
  }

  /** As `multiplySelf`, on a copy. */
  multiply(other?: DOMMatrixInit): DOMMatrix {
    return this.#copy().multiplySelf(other);
  }

  /** As `translateSelf`, on a copy. */
  translate(x?: number, y?: number, z?: number): DOMMatrix {
    return this.#copy().translateSelf(x, y, z);
  }

  /** As `scaleSelf`, on a copy. */
  scale(x?: number, y?: number, z?: number, originX?: number, originY?: number, originZ?: number): DOMMatrix {
    return this.#copy().scaleSelf(x, y, z, originX, originY, originZ);
  }

  /** As `scale`, but `y` is 1 if it is missing. */
  scaleNonUniform(x = 1, y = 1): DOMMatrix {
    return this.#copy().scaleSelf(x, y);
  }

  /** As `scale3dSelf`, on a copy. */
  scale3d(scale?: number, originX?: number, originY?: number, originZ?: number): DOMMatrix {
    return this.#copy().scale3dSelf(scale, originX, originY, originZ);
  }

  /** As `rotateSelf`, on a copy. */
  rotate(aboutX?: number, aboutY?: number, aboutZ?: number): DOMMatrix {
    return this.#copy().rotateSelf(aboutX, aboutY, aboutZ);
  }

  /** As `rotateFromVectorSelf`, on a copy. */
  rotateFromVector(x?: number, y?: number): DOMMatrix {
    return this.#copy().rotateFromVectorSelf(x, y);
  }

  /** As `rotateAxisAngleSelf`, on a copy. */
  rotateAxisAngle(x?: number, y?: number, z?: number, angle?: number): DOMMatrix {
    return this.#copy().rotateAxisAngleSelf(x, y, z, angle);
  }

  /** As `skewXSelf`, on a copy. */
  skewX(angle?: number): DOMMatrix {
    return this.#copy().skewXSelf(angle);
  }

  /** As `skewYSelf`, on a copy. */
  skewY(angle?: number): DOMMatrix {
    return this.#copy().skewYSelf(angle);
  }

  /** Gives a copy that first mirrors left and right. */
  flipX(): DOMMatrix {
    return this.#copy().#append(plane(-1));
  }

  /** Gives a copy that first mirrors top and bottom. */
  flipY(): DOMMatrix {
    return this.#copy().#append(plane(1, 0, 0, -1));
  }

  /** As `invertSelf`, on a copy. */
  inverse(): DOMMatrix {
    return this.#copy().invertSelf();
  }

  /** Becomes this × other, so that points meet `other` first. */
  multiplySelf(other?: DOMMatrixInit): this {
    return this.#append(matrix3D(other));
  }

  /** Becomes other × this, so that points meet `other` last. */
  preMultiplySelf(other?: DOMMatrixInit): this {
    return this.#become(product(matrix3D(other), this.#matrix));
  }

  /** Multiplies by a translation. */
  translateSelf(x = 0, y = 0, z = 0): this {
    return this.#append(translation(toDouble(x), toDouble(y), toDouble(z)));
  }

  /** Multiplies by a scale about an origin. `y` is `x` if it is missing. */
  scaleSelf(x = 1, y = x, z = 1, originX = 0, originY = 0, originZ = 0): this {
    const scale = scaling(toDouble(x), toDouble(y), toDouble(z));
    const origin = [originX, originY, originZ].map(toDouble);
    if (origin.every((value) => value === 0)) return this.#append(scale);
    return this.#append(translation(...origin))
      .#append(scale)
      .#append(translation(...origin.map((value) => -value)));
  }

  /** Multiplies by the same scale on all three axes. */
  scale3dSelf(scale = 1, originX = 0, originY = 0, originZ = 0): this {
    return this.scaleSelf(scale, scale, scale, originX, originY, originZ);
  }

  /** Multiplies by rotations about z, y and x. An angle on its own is about z. */
  rotateSelf(aboutX = 0, aboutY?: number, aboutZ?: number): this {
    const alone = aboutY === undefined && aboutZ === undefined;
    const [x, y, z] = (alone ? [0, 0, aboutX] : [aboutX, aboutY ?? 0, aboutZ ?? 0]).map(toDouble);
    this.#append(rotation(0, 0, 1, z));
    if (y !== 0) this.#append(rotation(0, 1, 0, y));
    return x === 0 ? this : this.#append(rotation(1, 0, 0, x));
  }

  /** Multiplies by the rotation that turns the x axis towards (x, y). */
  rotateFromVectorSelf(x = 0, y = 0): this {
    // Adding 0 turns -0, which atan2 takes for a half turn, into 0.
    const [across, down] = [toDouble(x) + 0, toDouble(y) + 0];
    return this.#append(rotation(0, 0, 1, Math.atan2(down, across) / RADIANS));
  }

  /** Multiplies by a rotation about the axis (x, y, z). */
  rotateAxisAngleSelf(x = 0, y = 0, z = 0, angle = 0): this {
    return this.#append(rotation(...[x, y, z, angle].map(toDouble)));
  }

  /** Multiplies by a skew along x. */
  skewXSelf(angle = 0): this {
    return this.#append(skew(toDouble(angle), 0));
  }

  /** Multiplies by a skew along y. */
  skewYSelf(angle = 0): this {
    return this.#append(skew(0, toDouble(angle)));
  }

  /** Becomes its inverse. If there is none, every element becomes NaN. */
  invertSelf(): this {
    return this.#become(inverseOf(this.#matrix) ?? { elements: IDENTITY.map(() => NaN), is2D: false });
  }

  /** Becomes a CSS transform list, whose lengths must be absolute. */
  setMatrixValue(transformList: string): this;
  setMatrixValue(...given: string[]): this {
    if (given.length === 0) throw wrongType("transformList", "a string", undefined);
    return this.#become(parseTransformList(`${given[0]}`));
  }

  /** Gives the point that this matrix takes `point` to. */
  transformPoint(point?: DOMPointInit): DOMPoint {
    return DOMPoint.fromPoint(point).matrixTransform(this);
  }

  /** Gives the sixteen elements, column by column. */
  toFloat32Array(): Float32Array {
    return new Float32Array(this.#matrix.elements);
  }

  /** Gives the sixteen elements, column by column. */
  toFloat64Array(): Float64Array {
    return new Float64Array(this.#matrix.elements);
  }

  /** Gives CSS's `matrix()` or `matrix3d()`. Every element must be finite. */
  toString(): string {
    const { elements, is2D } = this.#matrix;
    if (!elements.every(Number.isFinite))
      throw new DOMException("CSS cannot express a matrix with NaN or Infinity in it", "InvalidStateError");
    return is2D ? `matrix(${PLANE.map((place) => elements[place]).join(", ")})` : `matrix3d(${elements.join(", ")})`;
  }

  /** Gives every attribute in a plain object. */
  toJSON(): Required<DOMMatrixInit> & { isIdentity: boolean } {
    const numbers = Object.fromEntries(PLACES.map(([name, place]) => [name, this.#matrix.elements[place]]));
    return { ...(numbers as unknown as Required<DOMMatrixInit>), is2D: this.is2D, isIdentity: this.isIdentity };
  }

  /** Names the class for `Object.prototype.toString`. */
  get [Symbol.toStringTag](): string {
    return "DOMMatrix";
  }

  #copy(): DOMMatrix {
    return new DOMMatrix().#become({ elements: [...this.#matrix.elements], is2D: this.#matrix.is2D });
  }

  #append(matrix: Matrix3D): this {
    return this.#become(product(this.#matrix, matrix));
  }

  #become(matrix: Matrix3D): this {
    this.#matrix = matrix;
    return this;
  }
}
