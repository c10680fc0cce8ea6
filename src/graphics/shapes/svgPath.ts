// Reads the `d` attribute of an SVG path.
import { describe } from "../../support/errors";
import type { PathData } from "./PathData";

const NUMBER = /[\s,]*([+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?)/iy;
/** An arc's flags need nothing between them. */
const FLAG = /[\s,]*([01])/y;
const COMMAND = /[\s,]*([mlhvcsqtaz]|$)/iy;

export function addSvgPath(path: PathData, text: string): void {
  let position = 0;
  const take = (pattern: RegExp): string | undefined => {
    pattern.lastIndex = position;
    const found = pattern.exec(text)?.[1];
    if (found !== undefined) position = pattern.lastIndex;
    return found;
  };
  const fault = (expected: string): TypeError =>
    new TypeError(
      `SVG path data must have ${expected} at position ${position}, not ${describe(text.slice(position, position + 12))}`,
    );
  const number = (pattern = NUMBER): number => {
    const found = take(pattern);
    if (found === undefined) throw fault(pattern === FLAG ? "0 or 1" : "a number");
    return Number(found);
  };

  let command = "";
  let control: { family: string; x: number; y: number } | undefined;
  for (let given = take(COMMAND); given !== ""; given = take(COMMAND)) {
    if (command === "" ? given?.toLowerCase() !== "m" : given === undefined && command.toLowerCase() === "z")
      throw fault(command ? "a command" : "a move");
    // More numbers repeat the command; after a move they are lines.
    command = given ?? { m: "l", M: "L" }[command] ?? command;
    const kind = command.toLowerCase();
    const [originX, originY] = command === kind ? [path.x, path.y] : [0, 0];
    const point = (): [number, number] => [originX + number(), originY + number()];
    const previous = control;
    const mirrored = (family: string): [number, number] =>
      previous?.family === family ? [2 * path.x - previous.x, 2 * path.y - previous.y] : [path.x, path.y];
    const remembered = (family: string, [x, y]: [number, number]): [number, number] => {
      control = { family, x, y };
      return [x, y];
    };
    control = undefined;

    if (kind === "m") path.moveTo(...point());
    else if (kind === "l") path.lineTo(...point());
    else if (kind === "h") path.lineTo(originX + number(), path.y);
    else if (kind === "v") path.lineTo(path.x, originY + number());
    else if (kind === "c" || kind === "s")
      path.cubicTo(...(kind === "c" ? point() : mirrored("c")), ...remembered("c", point()), ...point());
    else if (kind === "q" || kind === "t")
      path.quadraticTo(...remembered("q", kind === "q" ? point() : mirrored("q")), ...point());
    else if (kind === "a")
      addArc(path, [number(), number()], (number() * Math.PI) / 180, number(FLAG) === 1, number(FLAG) === 1, point());
    else path.close();
  }
}

/** SVG gives an arc by its ends; this finds its centre, enlarging radii that are too small to reach. */
function addArc(
  path: PathData,
  radii: [number, number],
  rotation: number,
  large: boolean,
  clockwise: boolean,
  [x, y]: [number, number],
): void {
  const [cos, sin] = [Math.cos(rotation), Math.sin(rotation)];
  const [halfX, halfY] = [(path.x - x) / 2, (path.y - y) / 2];
  // Half the chord, in the space where the ellipse is a unit circle.
  const [u, v] = [(cos * halfX + sin * halfY) / Math.abs(radii[0]), (cos * halfY - sin * halfX) / Math.abs(radii[1])];
  const half = Math.hypot(u, v);
  if (!(half > 0 && Number.isFinite(half))) {
    if (halfX !== 0 || halfY !== 0) path.lineTo(x, y);
    return;
  }
  const growth = Math.max(1, half);
  const [radiusX, radiusY] = [Math.abs(radii[0]) * growth, Math.abs(radii[1]) * growth];
  const reach = (Math.sqrt(Math.max(0, 1 - half * half)) / half) * (large === clockwise ? -1 : 1);
  const [centreU, centreV] = [reach * v, -reach * u];
  const centre = {
    x: x + halfX + cos * centreU * radiusX - sin * centreV * radiusY,
    y: y + halfY + sin * centreU * radiusX + cos * centreV * radiusY,
  };
  const small = 2 * Math.asin(Math.min(1, half));
  const sweep = (large ? 2 * Math.PI - small : small) * (clockwise ? 1 : -1);
  path.arc({ ...centre, radiusX, radiusY, rotation }, Math.atan2(v / growth - centreV, u / growth - centreU), sweep);
  // The next command starts exactly where the data says.
  path.x = x;
  path.y = y;
}
