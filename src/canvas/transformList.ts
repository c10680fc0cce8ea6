// Reads a CSS transform list, such as "rotate(45deg) scale(2)".
import { describe } from "../support/errors";
import type { Matrix3D } from "./idl";
import { fromList, IDENTITY, plane, product, RADIANS, rotation, scaling, skew, translation } from "./matrix3d";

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

export function parseTransformList(text: string): Matrix3D {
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
