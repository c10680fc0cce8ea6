import { expect, test } from "bun:test";
import { DOMPoint } from "../../src/canvas/DOMPoint";

test("coordinates have defaults, and are converted to numbers", () => {
  expect(new DOMPoint().toJSON()).toEqual({ x: 0, y: 0, z: 0, w: 1 });
  expect(new DOMPoint("2", null, "z", Infinity).toJSON()).toEqual({ x: 2, y: 0, z: NaN, w: Infinity });
  const { x, y, z, w } = Object.assign(new DOMPoint(), { x: "1", y: [2], z: true, w: undefined });
  expect([x, y, z, w]).toEqual([1, 2, 1, NaN]);
  expect(() => new DOMPoint(1n)).toThrow(TypeError);
});

test("fromPoint takes any object, or nothing", () => {
  expect(JSON.stringify(DOMPoint.fromPoint({ y: 3, w: 2 }))).toBe('{"x":0,"y":3,"z":0,"w":2}');
  expect(DOMPoint.fromPoint(null).w).toBe(1);
  expect(() => DOMPoint.fromPoint(3)).toThrow(TypeError);
});

test("matrixTransform gives a new point, and checks the matrix", () => {
  const point = new DOMPoint(1, 2, 3, 2);
  expect(point.matrixTransform({ a: 2, c: 1, f: 10, m33: 3, m34: 1 }).toJSON()).toEqual({ x: 4, y: 22, z: 9, w: 5 });
  expect(point.matrixTransform().toJSON()).toEqual({ x: 1, y: 2, z: 3, w: 2 });
  expect(() => point.matrixTransform({ is2D: true, m43: 1 })).toThrow(TypeError);
});
