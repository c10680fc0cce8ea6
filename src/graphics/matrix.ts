// Affine transforms, with the letters of DOMMatrix. A matrix is never changed, so it can be shared.

export interface Matrix {
  readonly a: number;
  readonly b: number;
  readonly c: number;
  readonly d: number;
  readonly e: number;
  readonly f: number;
}

/** An upright area, by its edges. */
export interface Box {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

export const IDENTITY: Matrix = { a: 1, b: 0, c: 0, d: 1, e: 0, f: 0 };

/** The six numbers act first. */
export function transform(m: Matrix, a: number, b: number, c: number, d: number, e: number, f: number): Matrix {
  return {
    a: m.a * a + m.c * b,
    b: m.b * a + m.d * b,
    c: m.a * c + m.c * d,
    d: m.b * c + m.d * d,
    e: m.a * e + m.c * f + m.e,
    f: m.b * e + m.d * f + m.f,
  };
}

/** `inner` acts first. */
export function multiply(outer: Matrix, inner: Matrix): Matrix {
  return transform(outer, inner.a, inner.b, inner.c, inner.d, inner.e, inner.f);
}

export function translate(m: Matrix, x: number, y: number): Matrix {
  return transform(m, 1, 0, 0, 1, x, y);
}

export function isFiniteMatrix({ a, b, c, d, e, f }: Matrix): boolean {
  return a * 0 + b * 0 + c * 0 + d * 0 + e * 0 + f * 0 === 0;
}

/** False if it flattens the plane, or is not finite. */
export function isInvertible({ a, b, c, d, e, f }: Matrix): boolean {
  const determinant = a * d - b * c;
  return determinant !== 0 && Number.isFinite(determinant + e + f);
}

export function invert({ a, b, c, d, e, f }: Matrix): Matrix {
  const k = 1 / (a * d - b * c);
  return { a: d * k, b: -b * k, c: -c * k, d: a * k, e: (c * f - d * e) * k, f: (b * e - a * f) * k };
}

/** Whether it keeps level lines level, and upright ones upright. */
export function isUpright(m: Matrix): boolean {
  return m.b === 0 && m.c === 0;
}

/** The factor by which it stretches every length alike; 0 if it stretches them unevenly. */
export function evenScale({ a, b, c, d }: Matrix): number {
  return (a === d && b === -c) || (a === -d && b === c) ? Math.sqrt(a * a + b * b) : 0;
}

/** The smallest box that holds the image of a rectangle. */
export function enclose(m: Matrix, x: number, y: number, width: number, height: number): Box {
  const left = m.a * x + m.c * y + m.e;
  const top = m.b * x + m.d * y + m.f;
  return {
    left: left + Math.min(0, m.a * width) + Math.min(0, m.c * height),
    top: top + Math.min(0, m.b * width) + Math.min(0, m.d * height),
    right: left + Math.max(0, m.a * width) + Math.max(0, m.c * height),
    bottom: top + Math.max(0, m.b * width) + Math.max(0, m.d * height),
  };
}

export function grow({ left, top, right, bottom }: Box, margin: number): Box {
  return { left: left - margin, top: top - margin, right: right + margin, bottom: bottom + margin };
}

/** It may be empty, with its edges crossed. */
export function overlap(a: Box, b: Box): Box {
  return {
    left: Math.max(a.left, b.left),
    top: Math.max(a.top, b.top),
    right: Math.min(a.right, b.right),
    bottom: Math.min(a.bottom, b.bottom),
  };
}

/** Writes it as native code reads it. */
export function storeMatrix(m: Matrix, numbers: Float64Array, at: number): void {
  numbers[at] = m.a;
  numbers[at + 1] = m.b;
  numbers[at + 2] = m.c;
  numbers[at + 3] = m.d;
  numbers[at + 4] = m.e;
  numbers[at + 5] = m.f;
}
