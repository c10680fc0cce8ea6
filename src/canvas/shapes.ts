// A context's rectangles and paths. The numbers have been converted.
import { Join } from "../ffi/layouts";
import { type Box, enclose, grow, IDENTITY, isInvertible, isUpright, type Matrix } from "../graphics/matrix";
import { fillStyle, type Pen, strokeStyle } from "../graphics/paint/figure";
import { colorInk, type Ink } from "../graphics/paint/Ink";
import type { Raster } from "../graphics/Raster";
import type { PathData } from "../graphics/shapes/PathData";
import { figureHolds, fillFigure, paintRect, sparePath, strokeFigure } from "../graphics/shapes/painting";
import type { Drawing } from "./Drawing";

const BLACK = 0xff000000 | 0;

export function fillRect(drawing: Drawing, x: number, y: number, width: number, height: number): void {
  if (!isRect(x, y, width, height) || width === 0 || height === 0) return;
  const { raster } = drawing;
  if (drawing.isDirect)
    coverRect(
      raster,
      drawing.inkOn(raster, drawing.state.fill),
      drawing.matrixForRect(raster, x, y, width, height),
      x,
      y,
      width,
      height,
    );
  else fill(drawing, rectPath(x, y, width, height), false);
}

export function strokeRect(drawing: Drawing, x: number, y: number, width: number, height: number): void {
  if (isRect(x, y, width, height) && (width !== 0 || height !== 0)) stroke(drawing, rectPath(x, y, width, height));
}

/** An opaque picture cannot be transparent, and gets its background back. */
export function clearRect(drawing: Drawing, x: number, y: number, width: number, height: number): void {
  if (!isRect(x, y, width, height) || !isInvertible(drawing.state.matrix)) return;
  const { opaque, background } = drawing.owner;
  drawing.withOperator(opaque ? "source-over" : "destination-out", (raster) => {
    coverRect(
      raster,
      colorInk(opaque ? background | BLACK : BLACK),
      drawing.matrixForRect(raster, x, y, width, height),
      x,
      y,
      width,
      height,
    );
  });
}

function isRect(x: number, y: number, width: number, height: number): boolean {
  return x * 0 + y * 0 + width * 0 + height * 0 === 0;
}

function rectPath(x: number, y: number, width: number, height: number): PathData {
  const path = sparePath();
  path.rect(x, y, width, height);
  return path;
}

function coverRect(raster: Raster, ink: Ink, m: Matrix, x: number, y: number, width: number, height: number): void {
  if (!isUpright(m)) {
    fillFigure(raster, ink, rectPath(x, y, width, height), m, false);
    return;
  }
  const [x0, x1] = [m.a * x + m.e, m.a * (x + width) + m.e];
  const [y0, y1] = [m.d * y + m.f, m.d * (y + height) + m.f];
  const [left, top] = [Math.min(x0, x1), Math.min(y0, y1)];
  const [right, bottom] = [Math.max(x0, x1), Math.max(y0, y1)];
  if (raster.plain && ink.pixel !== undefined) raster.fill(left, top, right, bottom, ink.pixel);
  else paintRect(raster, ink, left, top, right, bottom);
}

export function fill(drawing: Drawing, path: PathData, evenOdd: boolean): void {
  const { raster } = drawing;
  if (drawing.isDirect) fillOn(raster, drawing, path, evenOdd);
  else if (path.length > 0)
    drawing.paint(
      (target) => fillOn(target, drawing, path, evenOdd),
      () => path.bounds(drawing.pathMatrix(raster, path)),
    );
}

function fillOn(target: Raster, drawing: Drawing, path: PathData, evenOdd: boolean): void {
  fillFigure(target, drawing.inkOn(target, drawing.state.fill), path, drawing.pathMatrix(target, path), evenOdd);
}

export function stroke(drawing: Drawing, path: PathData): void {
  const { raster } = drawing;
  const bounds = (): Box =>
    grow(path.bounds(drawing.pathMatrix(raster, path)), reachOf(drawing.state, drawing.matrixOn(raster)));
  if (drawing.isDirect) strokeOn(raster, drawing, path);
  else if (path.length > 0) drawing.paint((target) => strokeOn(target, drawing, path), bounds);
}

function strokeOn(target: Raster, drawing: Drawing, path: PathData): void {
  const { state } = drawing;
  strokeFigure(
    target,
    drawing.inkOn(target, state.stroke),
    path,
    drawing.pathMatrix(target, path),
    state,
    drawing.matrixOn(target),
  );
}

/** How far a stroke can reach from its path, in device pixels. */
export function reachOf({ width, join, miterLimit }: Pen, matrix: Matrix): number {
  const side = width * Math.max(Math.SQRT2, join === Join.miter ? miterLimit : 1);
  const { left, top, right, bottom } = enclose(matrix, 0, 0, side, side);
  return Math.max(right - left, bottom - top) / 2;
}

/** The point is in the canvas's coordinates. Without a fill rule, it is the stroke that is asked. */
export function holds(drawing: Drawing, path: PathData, x: number, y: number, evenOdd?: boolean): boolean {
  const { state } = drawing;
  if (!Number.isFinite(x + y) || !isInvertible(state.matrix)) return false;
  const matrix = path === drawing.path ? IDENTITY : state.matrix;
  const style =
    evenOdd === undefined
      ? strokeStyle(path.length, matrix, state, state.matrix)
      : fillStyle(path.length, matrix, evenOdd);
  return figureHolds(path, style, x, y);
}
