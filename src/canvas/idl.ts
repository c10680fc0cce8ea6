// WebIDL's conversions of arguments, which coerce where the rest of notcha refuses.
import { describe, wrongType } from "../support/errors";

/** The elements that a 2D matrix lacks. */
type DepthElement = `m${13 | 14 | 23 | 24 | 31 | 32 | 33 | 34 | 43 | 44}`;

/** The six numbers of a 2D transform: x′ = ax + cy + e, and y′ = bx + dy + f. */
export type Matrix2D = Record<"a" | "b" | "c" | "d" | "e" | "f", number>;

/** A 2D transform by either set of names. What is missing comes from the identity. */
export type DOMMatrix2DInit = Partial<Matrix2D & Record<"m11" | "m12" | "m21" | "m22" | "m41" | "m42", number>>;

/** A 2D or 3D transform. What is missing comes from the identity. */
export type DOMMatrixInit = DOMMatrix2DInit & Partial<Record<DepthElement, number>> & { is2D?: boolean };

/** A 4 × 4 matrix, as m11, m12 … m44. */
export interface Matrix3D {
  elements: number[];
  is2D: boolean;
}

/** The elements that a 2D matrix leaves as in the identity, with their places. */
const DEPTH: Record<DepthElement, number> = {
  m13: 2,
  m14: 3,
  m23: 6,
  m24: 7,
  m31: 8,
  m32: 9,
  m33: 10,
  m34: 11,
  m43: 14,
  m44: 15,
};

/** Converts to `unrestricted double`. Unlike `Number()`, it refuses a BigInt. */
export function toDouble(value: unknown): number {
  return +(value as number);
}

/** Converts to `unsigned long`, which wraps. */
export function toUnsignedLong(value: unknown): number {
  return toDouble(value) >>> 0;
}

/** Converts to `double`, which is finite. */
export function toFinite(name: string, value: unknown): number {
  const number = toDouble(value);
  if (Number.isFinite(number)) return number;
  throw wrongType(name, "a finite number", value);
}

/** Converts to `[EnforceRange] long`. */
export function toLong(name: string, value: unknown): number {
  const whole = Math.trunc(toFinite(name, value));
  if (whole === (whole | 0)) return whole | 0;
  throw new TypeError(`${name} must fit in 32 bits, which ${describe(value)} does not`);
}

/** A missing argument is an error, where an undefined one becomes NaN. */
export function checkCount(method: string, given: number, needed: number): void {
  if (given < needed) throw new TypeError(`${method} needs ${needed} arguments, not ${given}`);
}

export function checkRadius(radius: number): void {
  if (radius < 0) throw new DOMException(`A radius must not be negative, as ${radius} is`, "IndexSizeError");
}

/** For the classes that only the library can construct. */
export function checkMadeWithin(isWithin: boolean, name: string, maker: string): void {
  if (!isWithin) throw new TypeError(`A ${name} cannot be constructed. Use ${maker}.`);
}

/** Converts to a dictionary, for which null and undefined are empty. */
export function toDictionary<Members extends object>(name: string, value?: Members | null): Partial<Members> {
  if (value === undefined || value === null) return {};
  if (typeof value !== "object" && typeof value !== "function") throw wrongType(name, "an object", value);
  return value;
}

/** The Geometry standard's "validate and fixup (2D)". The numbers need not be finite. */
export function matrix2D(init?: DOMMatrix2DInit | null): Matrix2D {
  const { a, b, c, d, e, f, m11, m12, m21, m22, m41, m42 } = toDictionary("The matrix", init);
  return {
    a: agreed("a and m11", a, m11, 1),
    b: agreed("b and m12", b, m12, 0),
    c: agreed("c and m21", c, m21, 0),
    d: agreed("d and m22", d, m22, 1),
    e: agreed("e and m41", e, m41, 0),
    f: agreed("f and m42", f, m42, 0),
  };
}

function agreed(names: string, alias: unknown, element: unknown, fallback: number): number {
  if (alias === undefined) return element === undefined ? fallback : toDouble(element);
  const first = toDouble(alias);
  const second = element === undefined ? first : toDouble(element);
  if (first === second || Object.is(first, second)) return second;
  throw new TypeError(`The matrix's ${names} must be equal, not ${first} and ${second}`);
}

/** The Geometry standard's "validate and fixup". */
export function matrix3D(init?: DOMMatrixInit | null): Matrix3D {
  const members = toDictionary("The matrix", init);
  const { a, b, c, d, e, f } = matrix2D(members);
  const { is2D } = members;
  const elements = [a, b, 0, 0, c, d, 0, 0, 0, 0, 1, 0, e, f, 0, 1];
  let flat = true;
  for (const [name, index] of Object.entries(DEPTH)) {
    const given = members[name as DepthElement];
    if (given === undefined) continue;
    const value = toDouble(given);
    flat &&= value === elements[index];
    elements[index] = value;
  }
  if (is2D && !flat) throw new TypeError("The matrix has 3D elements, so its is2D must not be true");
  return { elements, is2D: is2D === undefined ? flat : Boolean(is2D) };
}
