import { IDENTITY, isFiniteMatrix } from "../graphics/matrix";
import { PathData } from "../graphics/shapes/PathData";
import { addSvgPath } from "../graphics/shapes/svgPath";
import { wrongType } from "../support/errors";
import { CanvasPath, pathOf } from "./CanvasPath";
import { type DOMMatrix2DInit, matrix2D } from "./idl";

/** A path that is kept, to be drawn under whatever transform holds then. */
export class Path2D extends CanvasPath {
  /** Copies a path, or reads SVG path data up to its first fault. */
  constructor(source?: Path2D | string) {
    super(new PathData());
    if (source instanceof Path2D) pathOf(this).add(pathOf(source), IDENTITY);
    else if (source !== undefined) addSoundPart(pathOf(this), `${source}`);
  }

  /** Adds another path's subpaths. */
  addPath(path: Path2D, transform?: DOMMatrix2DInit): void {
    const added = checkPath(path);
    const matrix = matrix2D(transform);
    if (isFiniteMatrix(matrix)) pathOf(this).add(added, matrix);
  }

  /** Names the class for `Object.prototype.toString`. */
  get [Symbol.toStringTag](): string {
    return "Path2D";
  }
}

export function checkPath(path: unknown): PathData {
  if (path instanceof Path2D) return pathOf(path);
  throw wrongType("path", "a Path2D", path);
}

function addSoundPart(path: PathData, data: string): void {
  try {
    addSvgPath(path, data);
  } catch (error) {
    if (!(error instanceof TypeError)) throw error;
  }
}
