import { describe, wrongType } from "../support/errors";
import { DOMPoint, type DOMPointInit } from "./DOMPoint";
import { type DOMMatrixInit, type Matrix3D, matrix3D, toDouble } from "./idl";

/** The places of a to f among the sixteen elements. */
const PLANE = [0, 1, 4, 5, 12, 13];
const IDENTITY = [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1];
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

const RADIANS = Math.PI / 180;

function plane(a = 1, b = 0, c = 0, d = 1, e = 0, f = 0): Matrix3D {
  return { elements: [a, b, 0, 0, c, d, 0, 0, 0, 0, 1, 0, e, f, 0, 1], is2D: true };
}

function fromList(numbers: number[]): Matrix3D {
  if (numbers.length === 6) return plane(...numbers);
  if (numbers.length === 16) return { elements: numbers, is2D: false };
  throw new TypeError(`A matrix must have 6 or 16 numbers, not ${numbers.length}`);
}

function translation(x = 0, y = 0, z = 0): Matrix3D {
  return { elements: [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, x, y, z, 1], is2D: z === 0 };
}

function scaling(x = 1, y = x, z = 1): Matrix3D {
  return { elements: [x, 0, 0, 0, 0, y, 0, 0, 0, 0, z, 0, 0, 0, 0, 1], is2D: z === 1 };
}

function skew(alongX = 0, alongY = 0): Matrix3D {
  return plane(1, Math.tan(alongY * RADIANS), Math.tan(alongX * RADIANS));
}

function rotation(axisX = 0, axisY = 0, axisZ = 0, angle = 0): Matrix3D {
  const length = Math.hypot(axisX, axisY, axisZ);
  if (length === 0) return plane();
  const [x, y, z] = [axisX / length, axisY / length, axisZ / length];
  // Quarter turns are exact, so that they keep to the pixel grid.
  const exact = (value: number): number => (angle % 90 === 0 ? Math.round(value) + 0 : value);
  const [sin, cos] = [exact(Math.sin((angle % 360) * RADIANS)), exact(Math.cos((angle % 360) * RADIANS))];
  if (axisX === 0 && axisY === 0) return plane(cos, z * sin, -z * sin, cos);
  const rest = 1 - cos;
  return fromList(
    [
      [cos + x * x * rest, x * y * rest + z * sin, x * z * rest - y * sin, 0],
      [x * y * rest - z * sin, cos + y * y * rest, y * z * rest + x * sin, 0],
      [x * z * rest + y * sin, y * z * rest - x * sin, cos + z * z * rest, 0],
      [0, 0, 0, 1],
    ].flat(),
  );
}

function product(left: Matrix3D, right: Matrix3D): Matrix3D {
  const is2D = left.is2D && right.is2D;
  const element = (place: number): number => {
    let sum = 0;
    for (let step = 0; step < 4; step++) {
      const column = (place & 12) + step;
      // In 2D the constant zeros are left out, as an infinite element would make NaN of them.
      if (is2D && IDENTITY[column] === 0 && !PLANE.includes(column)) continue;
      sum += (left.elements[step * 4 + (place & 3)] as number) * (right.elements[column] as number);
    }
    return sum;
  };
  return { elements: IDENTITY.map((same, place) => (is2D && !PLANE.includes(place) ? same : element(place))), is2D };
}

/** By cofactors, which are exact for whole numbers. */
function inverseOf({ elements, is2D }: Matrix3D): Matrix3D | undefined {
  const cofactor = (column: number, row: number): number => {
    const at = (i: number, j: number): number =>
      elements[(i < column ? i : i + 1) * 4 + (j < row ? j : j + 1)] as number;
    const term = (i: number, j: number, k: number): number => at(0, i) * (at(1, j) * at(2, k) - at(1, k) * at(2, j));
    return (term(0, 1, 2) + term(1, 2, 0) + term(2, 0, 1)) * ((column + row) % 2 ? -1 : 1);
  };
  const determinant = elements.slice(0, 4).reduce((sum, value, row) => sum + value * cofactor(0, row), 0);
  if (determinant === 0 || !Number.isFinite(determinant)) return undefined;
  return { elements: IDENTITY.map((_, place) => cofactor(place & 3, place >> 2) / determinant + 0), is2D };
}

/** Number, length, angle or percentage. */
type Kind = "n" | "l" | "a" | "%";
type Quantity = [kind: Kind, value: number];

const UNITS = new Map<string, Quantity>([
  ["", ["n", 1]],
  ["%", ["%", 0.01]],
  ["px", ["l", 1]],
  ["in", ["l", 96]],
  ["cm", ["l", 96 / 2.54]],
  ["mm", ["l", 96 / 25.4]],
  ["q", ["l", 96 / 101.6]],
  ["pt", ["l", 96 / 72]],
  ["pc", ["l", 16]],
  ["deg", ["a", 1]],
  ["grad", ["a", 0.9]],
  ["rad", ["a", 1 / RADIANS]],
  ["turn", ["a", 360]],
]);

/** For each function, a pattern for the kinds of its arguments, and its matrix. "0" is a zero with no unit. */
const FUNCTIONS = new Map<string, [kinds: RegExp, make: (...values: number[]) => Matrix3D]>([
  ["matrix(", [/^[n0]{6}$/, plane]],
  ["matrix3d(", [/^[n0]{16}$/, (...values) => fromList(values)]],
  ["translate(", [/^[l0]{1,2}$/, translation]],
  ["translatex(", [/^[l0]$/, translation]],
  ["translatey(", [/^[l0]$/, (y) => translation(0, y)]],
  ["translatez(", [/^[l0]$/, (z) => translation(0, 0, z)]],
  ["translate3d(", [/^[l0]{3}$/, translation]],
  ["scale(", [/^[n0%]{1,2}$/, scaling]],
  ["scalex(", [/^[n0%]$/, (x) => scaling(x, 1)]],
  ["scaley(", [/^[n0%]$/, (y) => scaling(1, y)]],
  ["scalez(", [/^[n0%]$/, (z) => scaling(1, 1, z)]],
  ["scale3d(", [/^[n0%]{3}$/, scaling]],
  ["rotate(", [/^[a0]$/, (angle) => rotation(0, 0, 1, angle)]],
  ["rotatex(", [/^[a0]$/, (angle) => rotation(1, 0, 0, angle)]],
  ["rotatey(", [/^[a0]$/, (angle) => rotation(0, 1, 0, angle)]],
  ["rotatez(", [/^[a0]$/, (angle) => rotation(0, 0, 1, angle)]],
  ["rotate3d(", [/^[n0]{3}[a0]$/, rotation]],
  ["skew(", [/^[a0]{1,2}$/, skew]],
  ["skewx(", [/^[a0]$/, skew]],
  ["skewy(", [/^[a0]$/, (angle) => skew(0, angle)]],
  ["perspective(", [/^[l0]$/, (depth) => fromList(IDENTITY.with(11, -1 / Math.max(1, depth)))]],
]);

const NUMBER = /^([+-]?(?:\d*\.\d+|\d+)(?:e[+-]?\d+)?)(.*)/;
const TOKEN = /[+-]?(?:\d*\.\d+|\d+)(?:e[+-]?\d+)?(?:%|[a-z][\w-]*)?|[a-z][\w-]*\(?|[^ \t\n\f\r]/g;

function parseTransformList(text: string): Matrix3D {
  const tokens: string[] =
    text
      .toLowerCase()
      .replace(/\/\*.*?(\*\/|$)/gs, " ")
      .match(TOKEN) ?? [];
  if (text === "" || tokens.join() === "none") return plane();
  let at = 0;
  const fail = (): never => {
    throw new DOMException(`${describe(text)} is not a CSS transform list with absolute lengths`, "SyntaxError");
  };
  const take = (token: string): boolean => tokens[at] === token && ++at > 0;
  // CSS closes what is open at the end of the text.
  const close = (): boolean => take(")") || at === tokens.length || fail();

  const quantity = (inCalc: boolean): Quantity => {
    if (take("calc(") || (inCalc && take("("))) {
      const result = sum();
      close();
      return result;
    }
    const [, digits, unit] = NUMBER.exec(tokens[at++] ?? "") ?? fail();
    const [kind, size] = UNITS.get(unit as string) ?? fail();
    return [kind, Number(digits) * size];
  };
  const term = (): Quantity => {
    let [kind, value] = quantity(true);
    while (tokens[at] === "*" || tokens[at] === "/") {
      const divides = tokens[at++] === "/";
      const [otherKind, other] = quantity(true);
      if (otherKind !== "n") kind = kind === "n" && !divides ? otherKind : fail();
      value = divides ? value / other : value * other;
    }
    return [kind, value];
  };
  const sum = (): Quantity => {
    let [kind, value] = term();
    while (tokens[at] === "+" || tokens[at] === "-") {
      const sign = tokens[at++] === "-" ? -1 : 1;
      const [otherKind, other] = term();
      value += otherKind === kind ? sign * other : fail();
    }
    return [kind, value];
  };
  const transform = (): Matrix3D => {
    const name = tokens[at++] ?? "";
    const [pattern, make] = FUNCTIONS.get(name) ?? fail();
    const values: number[] = [];
    let kinds = "";
    do {
      const [kind, value]: Quantity = name === "perspective(" && take("none") ? ["l", Infinity] : quantity(false);
      kinds += kind === "n" && value === 0 ? "0" : kind;
      values.push(value);
    } while (take(","));
    close();
    if (!pattern.test(kinds) || (name === "perspective(" && (values[0] as number) < 0)) fail();
    const { elements, is2D } = make(...values);
    return { elements, is2D: is2D && !/(z|3d)\(/.test(name) };
  };

  let matrix = plane();
  do matrix = product(matrix, transform());
  while (at < tokens.length);
  return matrix;
}
