// The arithmetic behind DOMMatrix. Angles are in degrees.
import type { Matrix3D } from "./idl";

/** The places of a to f among the sixteen elements. */
export const PLANE = [0, 1, 4, 5, 12, 13];
export const IDENTITY = [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1];
export const RADIANS = Math.PI / 180;

export function plane(a = 1, b = 0, c = 0, d = 1, e = 0, f = 0): Matrix3D {
  return { elements: [a, b, 0, 0, c, d, 0, 0, 0, 0, 1, 0, e, f, 0, 1], is2D: true };
}

export function fromList(numbers: number[]): Matrix3D {
  if (numbers.length === 6) return plane(...numbers);
  if (numbers.length === 16) return { elements: numbers, is2D: false };
  throw new TypeError(`A matrix must have 6 or 16 numbers, not ${numbers.length}`);
}

export function translation(x = 0, y = 0, z = 0): Matrix3D {
  return { elements: [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, x, y, z, 1], is2D: z === 0 };
}

export function scaling(x = 1, y = x, z = 1): Matrix3D {
  return { elements: [x, 0, 0, 0, 0, y, 0, 0, 0, 0, z, 0, 0, 0, 0, 1], is2D: z === 1 };
}

export function skew(alongX = 0, alongY = 0): Matrix3D {
  return plane(1, Math.tan(alongY * RADIANS), Math.tan(alongX * RADIANS));
}

export function rotation(axisX = 0, axisY = 0, axisZ = 0, angle = 0): Matrix3D {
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

export function product(left: Matrix3D, right: Matrix3D): Matrix3D {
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
export function inverseOf({ elements, is2D }: Matrix3D): Matrix3D | undefined {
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
