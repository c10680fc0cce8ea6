import { checkString, wrongType } from "../support/errors";
import type { Transform } from "../support/geometry";
import type { PathData } from "./shapes/PathData";

const load = {
  data: (): typeof import("./shapes/PathData") => require("./shapes/PathData"),
  svg: (): typeof import("./shapes/svgPath") => require("./shapes/svgPath"),
};

// The work is done in shapes/, which is loaded with the first path.
let work: typeof import("./shapes/PathData") | undefined;

/** Gives the library the numbers behind a Path. */
export let dataOf: (path: Path) => PathData;

/** An outline to fill or stroke, with the methods of Path2D. They chain, and a call with NaN or an infinity is ignored. */
export class Path {
  readonly #data: PathData;

  static {
    dataOf = (path) => {
      if (!(path instanceof Path)) throw wrongType("path", "a Path", path);
      return path.#data;
    };
  }

  /** From SVG path data or another path. Faulty data is a TypeError that gives its position. */
  constructor(source?: string | Path) {
    work ??= load.data();
    this.#data = new work.PathData();
    if (source instanceof Path) this.addPath(source);
    else if (source !== undefined) load.svg().addSvgPath(this.#data, checkString("source", source));
  }

  /** Begins a subpath. */
  moveTo(x: number, y: number): this {
    this.#data.moveTo(x, y);
    return this;
  }

  /** On an empty path it is a move. */
  lineTo(x: number, y: number): this {
    this.#data.lineTo(x, y);
    return this;
  }

  /** A curve with one control point. */
  quadraticCurveTo(cpx: number, cpy: number, x: number, y: number): this {
    this.#data.quadraticTo(cpx, cpy, x, y);
    return this;
  }

  /** A curve with two control points. */
  bezierCurveTo(cp1x: number, cp1y: number, cp2x: number, cp2y: number, x: number, y: number): this {
    this.#data.cubicTo(cp1x, cp1y, cp2x, cp2y, x, y);
    return this;
  }

  /** Angles are radians, clockwise from the x axis. */
  arc(x: number, y: number, radius: number, startAngle: number, endAngle: number, counterclockwise = false): this {
    return this.ellipse(x, y, radius, radius, 0, startAngle, endAngle, counterclockwise);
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
  ): this {
    this.#data.ellipse({ x, y, radiusX, radiusY, rotation }, startAngle, endAngle, counterclockwise);
    return this;
  }

  /** Rounds the corner at the first point, on the way to the second. */
  arcTo(x1: number, y1: number, x2: number, y2: number, radius: number): this {
    this.#data.roundCorner(x1, y1, x2, y2, radius);
    return this;
  }

  /** A closed subpath of its own. */
  rect(x: number, y: number, width: number, height: number): this {
    this.#data.rect(x, y, width, height);
    return this;
  }

  /** `radii` is one radius, or up to four as in CSS, from the top left. */
  roundRect(x: number, y: number, width: number, height: number, radii: number | readonly number[] = 0): this {
    this.#data.roundRect(x, y, width, height, radii);
    return this;
  }

  /** Joins the subpath to its start. */
  closePath(): this {
    this.#data.close();
    return this;
  }

  /** Adds another path's subpaths. */
  addPath(path: Path, transform: Transform = {}): this {
    const data = dataOf(path);
    const matrix = work?.checkTransform(transform);
    if (matrix) this.#data.add(data, matrix);
    return this;
  }
}
