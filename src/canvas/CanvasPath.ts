import type { PathData } from "../graphics/shapes/PathData";
import type { DOMPointInit } from "./DOMPoint";
import { checkCount, checkRadius, toDouble } from "./idl";

/** Gives the library the numbers behind a path. */
export let pathOf: (path: CanvasPath) => PathData;

/** The methods that build a path, which a context and a Path2D share. A call with NaN or an infinity is ignored. */
export abstract class CanvasPath {
  readonly #path: PathData;

  static {
    pathOf = (path) => path.#path;
  }

  protected constructor(path: PathData) {
    this.#path = path;
  }

  /** Begins a subpath. */
  moveTo(x: number, y: number): void {
    checkCount("moveTo", arguments.length, 2);
    this.#path.moveTo(+x, +y);
  }

  /** Adds a straight line. */
  lineTo(x: number, y: number): void {
    checkCount("lineTo", arguments.length, 2);
    this.#path.lineTo(+x, +y);
  }

  /** Adds a curve with one control point. */
  quadraticCurveTo(cpx: number, cpy: number, x: number, y: number): void {
    checkCount("quadraticCurveTo", arguments.length, 4);
    this.#path.quadraticTo(+cpx, +cpy, +x, +y);
  }

  /** Adds a curve with two control points. */
  bezierCurveTo(cp1x: number, cp1y: number, cp2x: number, cp2y: number, x: number, y: number): void {
    checkCount("bezierCurveTo", arguments.length, 6);
    this.#path.cubicTo(+cp1x, +cp1y, +cp2x, +cp2y, +x, +y);
  }

  /** Rounds the corner at the first point, on the way to the second. */
  arcTo(x1: number, y1: number, x2: number, y2: number, radius: number): void {
    checkCount("arcTo", arguments.length, 5);
    const numbers = [+x1, +y1, +x2, +y2, +radius] as const;
    if (!numbers.every(Number.isFinite)) return;
    checkRadius(numbers[4]);
    this.#path.roundCorner(...numbers);
  }

  /** Adds a line to the start of an arc, and the arc. Angles are radians, clockwise from the x axis. */
  arc(x: number, y: number, radius: number, startAngle: number, endAngle: number, counterclockwise = false): void {
    checkCount("arc", arguments.length, 5);
    const size = +radius;
    this.#addEllipse(+x, +y, size, size, 0, +startAngle, +endAngle, counterclockwise);
  }

  /** As `arc`, with two radii, turned by `rotation`. */
  ellipse(
    x: number,
    y: number,
    radiusX: number,
    radiusY: number,
    rotation: number,
    startAngle: number,
    endAngle: number,
    counterclockwise = false,
  ): void {
    checkCount("ellipse", arguments.length, 7);
    this.#addEllipse(+x, +y, +radiusX, +radiusY, +rotation, +startAngle, +endAngle, counterclockwise);
  }

  #addEllipse(
    x: number,
    y: number,
    radiusX: number,
    radiusY: number,
    rotation: number,
    from: number,
    to: number,
    backward: boolean,
  ): void {
    if (!Number.isFinite(x + y + radiusX + radiusY + rotation + from + to)) return;
    checkRadius(Math.min(radiusX, radiusY));
    this.#path.ellipse({ x, y, radiusX, radiusY, rotation }, from, to, backward);
  }

  /** Adds a closed subpath of its own. */
  rect(x: number, y: number, width: number, height: number): void {
    checkCount("rect", arguments.length, 4);
    this.#path.rect(+x, +y, +width, +height);
  }

  /** `radii` is one radius or up to four, as in CSS. A point gives the two radii of an elliptical corner. */
  roundRect(
    x: number,
    y: number,
    width: number,
    height: number,
    radii: number | DOMPointInit | Iterable<number | DOMPointInit> = 0,
  ): void {
    checkCount("roundRect", arguments.length, 4);
    const box = [+x, +y, +width, +height] as const;
    const corners =
      typeof radii === "object" && radii && Symbol.iterator in radii ? Array.from(radii, toRadii) : [toRadii(radii)];
    if (!box.every(Number.isFinite)) return;
    if (corners.length < 1 || corners.length > 4)
      throw new RangeError(`radii must have 1 to 4 items, not ${corners.length}`);
    for (const corner of corners) {
      if (!Number.isFinite(corner.x + corner.y)) return;
      if (corner.x < 0 || corner.y < 0)
        throw new RangeError(`radii must not be negative, as ${Math.min(corner.x, corner.y)} is`);
    }
    this.#path.roundRect(
      ...box,
      corners.map(({ x }) => x),
      corners.map(({ y }) => y),
    );
    this.#path.restartAt(box[0], box[1]);
  }

  /** Joins the subpath to its start. */
  closePath(): void {
    this.#path.close();
  }
}

function toRadii(radius: number | DOMPointInit): { x: number; y: number } {
  if (typeof radius === "object" || radius === undefined)
    return { x: toDouble(radius?.x ?? 0), y: toDouble(radius?.y ?? 0) };
  const both = toDouble(radius);
  return { x: both, y: both };
}
