import { Verb } from "../../ffi/layouts";
import { check } from "../../ffi/native";
import { type Box, grow, isInvertible, type Matrix, overlap } from "../matrix";
import { fillStyle } from "../paint/figure";
import type { Mask, Raster } from "../Raster";
import type { PathData } from "./PathData";
import { shapes } from "./painting";

/** An edge this near a pixel's side lies on it. */
const SLACK = 1 / 512;
const NOWHERE: Box = { left: 0, top: 0, right: 0, bottom: 0 };

/** Narrows the raster's clip to a path. `matrix` leads from the path to device pixels. */
export function clipTo(raster: Raster, path: PathData, matrix: Matrix, evenOdd: boolean): void {
  const before = raster.clip;
  const bounds = path.bounds(matrix);
  const area = overlap(before, outward(grow(bounds, -SLACK)));
  if (!(area.left < area.right && area.top < area.bottom) || !isInvertible(matrix)) {
    raster.setClip(0, 0, 0, 0);
    return;
  }
  raster.setClip(area.left, area.top, area.right, area.bottom);
  const full = isUprightRectangle(path, matrix) ? overlap(area, inward(grow(bounds, SLACK))) : NOWHERE;
  if (full.left === area.left && full.top === area.top && full.right === area.right && full.bottom === area.bottom)
    return;

  const { pixels, header, maskBytes } = raster;
  const { numbers, length } = path;
  try {
    const alike = alikeRows(full, before.mask);
    const [top, bottom] = alike;
    const bytes = new Uint8Array((area.right - area.left) * (area.bottom - area.top - Math.max(0, bottom - top - 1)));
    const style = fillStyle(length, matrix, evenOdd);
    check(
      shapes.shapes_clip(
        pixels,
        pixels,
        header,
        maskBytes,
        maskBytes,
        numbers,
        numbers,
        style,
        style,
        bytes,
        bytes,
        top,
        bottom,
      ),
    );
    raster.clip = { ...area, mask: { bytes, area, alike, open: before.mask ? overlap(full, before.mask.open) : full } };
  } catch (error) {
    raster.clip = before;
    throw error;
  }
}

/** A rectangle covers its `full` rows alike, and they stay so where the mask before does too. */
function alikeRows(full: Box, before: Mask | undefined): [number, number] {
  const top = before ? Math.max(full.top, before.alike[0]) : full.top;
  const bottom = before ? Math.min(full.bottom, before.alike[1]) : full.bottom;
  return top < bottom ? [top, bottom] : [0, 0];
}

export function outward({ left, top, right, bottom }: Box): Box {
  return { left: Math.floor(left), top: Math.floor(top), right: Math.ceil(right), bottom: Math.ceil(bottom) };
}

function inward({ left, top, right, bottom }: Box): Box {
  return { left: Math.ceil(left), top: Math.ceil(top), right: Math.floor(right), bottom: Math.floor(bottom) };
}

/** Four corners, perhaps with a line back to the first and a close. */
function isUprightRectangle({ numbers, length }: PathData, { a, b, c, d }: Matrix): boolean {
  if (length < 12 || length > 16) return false;
  const points: [number, number][] = [];
  for (let at = 0; at + 3 <= length; at += 3) {
    if (at > 0 && numbers[at] !== Verb.line) return false;
    const [x, y] = [numbers[at + 1] ?? 0, numbers[at + 2] ?? 0];
    points.push([a * x + c * y, b * x + d * y]);
  }
  const share = (axis: number, one: number, other: number): boolean =>
    Math.abs((points[one]?.[axis] ?? 0) - (points[other]?.[axis] ?? 0)) < SLACK;
  const startsAlong = (axis: number): boolean =>
    share(axis, 0, 1) && share(1 - axis, 1, 2) && share(axis, 2, 3) && share(1 - axis, 3, 0);
  return (points.length === 4 || (share(0, 0, 4) && share(1, 0, 4))) && (startsAlong(0) || startsAlong(1));
}
