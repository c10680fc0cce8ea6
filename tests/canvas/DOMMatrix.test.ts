import { expect, test } from "bun:test";
import { DOMMatrix } from "../../src/canvas/DOMMatrix";
import { matrix2D } from "../../src/canvas/idl";

const SIX = [2, 3, 5, 7, 11, 13];
const SIXTEEN = [2, 1, 0, 1, 3, 5, 1, 0, 0, 2, 4, 1, 7, 8, 9, 3];
const named = (name) => expect.objectContaining({ name });
const rounded = (matrix) => `${matrix}`.replace(/-?\d[\d.e-]*(?=[,)])/g, (number) => `${+(+number).toFixed(6)}`);

test("a matrix is made of nothing, 6 numbers or 16, from any iterable", () => {
  expect(new DOMMatrix()).toMatchObject({ is2D: true, isIdentity: true });
  expect(new DOMMatrix(new Set(SIX.map(String)))).toMatchObject({ a: 2, m12: 3, m21: 5, d: 7, e: 11, m42: 13 });
  expect([...DOMMatrix.fromFloat32Array(new Float32Array(SIXTEEN)).toFloat64Array()]).toEqual(SIXTEEN);
  expect(DOMMatrix.fromFloat64Array(new DOMMatrix().toFloat64Array())).toMatchObject({ is2D: false, isIdentity: true });
  expect(new DOMMatrix(SIXTEEN).toFloat32Array()).toEqual(new Float32Array(SIXTEEN));
  expect(`${new DOMMatrix(new DOMMatrix(SIX))}`).toBe("matrix(2, 3, 5, 7, 11, 13)");
  for (const make of [
    () => new DOMMatrix([1, 2, 3]),
    () => DOMMatrix.fromFloat32Array(SIX),
    () => DOMMatrix.fromFloat64Array(new Float32Array(6)),
    () => new DOMMatrix().setMatrixValue(),
  ])
    expect(make).toThrow(TypeError);
});

test("setting a 3D element makes the matrix 3D for good", () => {
  const matrix = Object.assign(new DOMMatrix(), { e: "4", m22: 2, m13: -0, m44: 1 });
  expect([matrix.m41, matrix.d, matrix.is2D]).toEqual([4, 2, true]);
  matrix.m33 = 2;
  matrix.m33 = 1;
  expect(matrix.is2D).toBe(false);
});

test("a dictionary is completed, and must not contradict itself", () => {
  expect(matrix2D()).toEqual({ a: 1, b: 0, c: 0, d: 1, e: 0, f: 0 });
  const mixed = { a: NaN, m11: NaN, b: -0, m12: 0, m21: "3", d: null, f: 5, m33: 9, is2D: true };
  expect(matrix2D(mixed)).toEqual({ a: NaN, b: 0, c: 3, d: 0, e: 0, f: 5 });
  for (const init of [1, "none", { a: 1, m11: 2 }, { f: 0, m42: NaN }]) expect(() => matrix2D(init)).toThrow(TypeError);
  const inits = [null, { m31: -0 }, { m34: 1 }, { is2D: false }];
  expect(inits.map((init) => DOMMatrix.fromMatrix(init).is2D)).toEqual([true, true, false, false]);
  expect(() => DOMMatrix.fromMatrix({ is2D: true, m44: 2 })).toThrow(TypeError);
});

test.each([
  ["multiply", [{ a: 2, c: 1, f: 1 }], "matrix(2, 0, 1, 1, 0, 1)"],
  ["translate", [3, "4"], "matrix(1, 0, 0, 1, 3, 4)"],
  ["translate", [0, 0, 5], "translateZ(5px)"],
  ["scale", [3], "matrix(3, 0, 0, 3, 0, 0)"],
  ["scale", [3, 2, 1, 10, 20], "matrix(3, 0, 0, 2, -20, -20)"],
  ["scale3d", [2, 0, 0, 1], "translateZ(-1px) scale3d(2, 2, 2)"],
  ["rotate", [30], "rotate(30deg)"],
  ["rotate", [10, 20, 30], "rotateZ(30deg) rotateY(20deg) rotateX(10deg)"],
  ["rotate", [40, 0], "rotateX(40deg)"],
  ["rotateFromVector", [-2, 2], "rotate(135deg)"],
  ["rotateFromVector", [-0, 0], "none"],
  ["rotateAxisAngle", [0, 0, -3, 20], "rotate(-20deg)"],
  ["rotateAxisAngle", [1, 1, 1, 120], "matrix3d(0,1,0,0, 0,0,1,0, 1,0,0,0, 0,0,0,1)"],
  ["rotateAxisAngle", [0, 0, 0, 20], "none"],
  ["skewX", [45], "matrix(1, 0, 1, 1, 0, 0)"],
  ["skewY", [-45], "matrix(1, -1, 0, 1, 0, 0)"],
])("%s(%j) multiplies by %s, on a copy or on itself", (method, given, factor) => {
  const matrix = new DOMMatrix(SIX);
  const expected = rounded(new DOMMatrix(`matrix(${SIX}) ${factor === "none" ? "" : factor}`));
  expect(rounded(matrix[method](...given))).toBe(expected);
  expect(matrix[`${method}Self`](...given)).toBe(matrix);
  expect(rounded(matrix)).toBe(expected);
});

test("products are taken in the right order", () => {
  const matrix = new DOMMatrix(SIX);
  expect(`${matrix.multiply({ a: 2, c: 1, f: 1 })}`).toBe("matrix(4, 6, 7, 10, 16, 20)");
  expect(`${matrix.flipX()} ${matrix.flipY()}`).toBe("matrix(-2, -3, 5, 7, 11, 13) matrix(2, 3, -5, -7, 11, 13)");
  expect(`${matrix.scaleNonUniform(2)}`).toBe("matrix(4, 6, 5, 7, 11, 13)");
  expect(`${matrix.preMultiplySelf({ a: 2, f: 1 })}`).toBe("matrix(4, 3, 10, 7, 22, 14)");
  expect(matrix.transformPoint({ x: 1, y: 2 }).toJSON()).toEqual({ x: 46, y: 31, z: 0, w: 1 });
});

test("quarter turns are exact, and an infinite translation spoils nothing else", () => {
  expect(`${new DOMMatrix().rotate(-3690)}`).toBe("matrix(0, -1, 1, 0, 0, 0)");
  expect(new DOMMatrix([1, 0, 0, 1, Infinity, 0]).scale(2)).toMatchObject({ a: 2, e: Infinity, m43: 0, is2D: true });
});

test("the inverse undoes a matrix, and is NaN if nothing can", () => {
  expect(`${new DOMMatrix(SIX).inverse()}`).toBe("matrix(-7, 3, 5, -2, 12, -7)");
  const deep = new DOMMatrix(SIXTEEN);
  expect(rounded(deep.inverse().multiply(deep))).toBe("matrix3d(1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1)");
  const flat = new DOMMatrix([1, 2, 2, 4, 0, 0]).invertSelf();
  expect([flat.is2D, ...flat.toFloat64Array()]).toEqual([false, ...Array(16).fill(NaN)]);
  expect(() => `${flat}`).toThrow(named("InvalidStateError"));
});

test("JSON has every attribute, and leads back to the matrix", () => {
  const json = JSON.parse(JSON.stringify(new DOMMatrix(SIXTEEN)));
  expect(Object.keys(json)).toHaveLength(24);
  expect(`${DOMMatrix.fromMatrix(json)}`).toBe(`matrix3d(${SIXTEEN.join(", ")})`);
});

test.each([
  ["", "matrix(1, 0, 0, 1, 0, 0)"],
  [" NONE /* at all */", "matrix(1, 0, 0, 1, 0, 0)"],
  ["translate(1in,-3pt)Scale(2, 50%", "matrix(2, 0, 0, 0.5, 96, -4)"],
  ["translateX(2.54cm) translateY(1e1px) translate(0) scaleX(2) scaleY(3)", "matrix(2, 0, 0, 3, 96, 10)"],
  ["rotate(.25turn) rotate(100grad) rotate(0)", "matrix(-1, 0, 0, -1, 0, 0)"],
  ["skew(45deg, -0.7853982rad) skewX(0) skewY(0)", "matrix(1, -1, 1, 1, 0, 0)"],
  ["translate(calc(2 * (1pc - 4px) + 6px / 3))", "matrix(1, 0, 0, 1, 26, 0)"],
  ["translate3d(1px, 2px, 0) scaleZ(1)", "matrix3d(1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 1, 2, 0, 1)"],
  ["rotateX(90deg)", "matrix3d(1, 0, 0, 0, 0, 0, 1, 0, 0, -1, 0, 0, 0, 0, 0, 1)"],
  ["rotate3d(0, 2, 0, 90deg)", "matrix3d(0, 0, -1, 0, 0, 1, 0, 0, 1, 0, 0, 0, 0, 0, 0, 1)"],
  ["perspective(4px) perspective(none)", "matrix3d(1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, -0.25, 0, 0, 0, 1)"],
])("the transform list %j", (list, expected) => {
  expect(rounded(new DOMMatrix(list))).toBe(expected);
  expect(rounded(new DOMMatrix(SIXTEEN).setMatrixValue(list))).toBe(expected);
});

test("a bad transform list is a SyntaxError, and changes nothing", () => {
  const lists = ` |inherit|none scale(2)|scale(2), scale(2)|scale (2)|scale()|scale(1 2)|scale(1,)|scale(2);|scale(2px)
    |scale(1.)|translate(5)|translate(1em)|translate(5%)|rotate(5)|matrix(1, 2, 3)|perspective(-1px)|spin(1deg)
    |translate(calc(1px + 1))|translate(calc(1px * 1px))|translate((1px))`;
  const matrix = new DOMMatrix(SIX);
  for (const list of [...lists.split(/\s*\n\s*\||\|/), null, 5, {}]) {
    expect(() => new DOMMatrix(list), `${list}`).toThrow(named("SyntaxError"));
    expect(() => matrix.setMatrixValue(list)).toThrow(DOMException);
  }
  expect(matrix.f).toBe(13);
});
