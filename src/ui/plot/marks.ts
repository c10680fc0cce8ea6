// Painting the lines and bars themselves.
import type { Color } from "../../graphics/color";
import type { Drawable } from "../../graphics/Drawable";
import { Path } from "../../graphics/Path";
import { clamp, type Rect } from "../../support/geometry";
import { type Axis, shareOf } from "./axis";
import { type Envelope, isPlottable, type PlotSeries, xOf } from "./series";

/** The area inside the axes, and what it spans. */
export interface Frame {
  area: Rect;
  x: Axis;
  y: Axis;
}

const LINE = 1.75;

export function toX({ area, x }: Frame, value: number): number {
  return area.x + shareOf(x, value) * area.width;
}

/** Values far off a fixed axis are held where the rasterizer can still take them. */
export function toY({ area, y }: Frame, value: number): number {
  return area.y + (1 - clamp(shareOf(y, value), -1000, 1000)) * area.height;
}

/** Joins `count` points. `pointAt` gives null for a gap, and undefined for a point to skip. */
function paintJoined(
  target: Drawable,
  count: number,
  color: Color,
  pointAt: (index: number) => [number, number] | null | undefined,
): void {
  const path = new Path();
  let run = 0;
  let last: [number, number] = [0, 0];
  for (let index = 0; index <= count; index++) {
    const point = index < count ? pointAt(index) : null;
    if (point) {
      if (run++ === 0) path.moveTo(...point);
      else path.lineTo(...point);
      last = point;
    } else if (point === null) {
      if (run === 1) target.fillCircle(...last, LINE + 0.5, color);
      run = 0;
    }
  }
  target.strokePath(path, color, { width: LINE, join: "round", cap: "round" });
}

export function paintCurve(target: Drawable, frame: Frame, series: PlotSeries, color: Color): void {
  paintJoined(target, series.y.length, color, (index) => {
    const [x, y] = [xOf(series, index), series.y[index]];
    return isPlottable(x) && isPlottable(y) ? [toX(frame, x), toY(frame, y)] : null;
  });
}

/** `offset` and `width` are in pixels, from each point's x. */
export function paintBars(
  target: Drawable,
  frame: Frame,
  series: PlotSeries,
  color: Color,
  offset: number,
  width: number,
): void {
  const base = Math.round(toY(frame, 0));
  for (let index = 0; index < series.y.length; index++) {
    const [x, y] = [xOf(series, index), series.y[index]];
    if (!isPlottable(x) || !isPlottable(y)) continue;
    const [left, top] = [Math.round(toX(frame, x) + offset), Math.round(toY(frame, y))];
    target.fillRect(left, Math.min(top, base), Math.max(1, Math.round(width) - 1), Math.abs(top - base), color);
  }
}

export function paintEnvelope(
  target: Drawable,
  frame: Frame,
  { low, high, hasGap }: Envelope,
  color: Color,
  isBars: boolean,
): void {
  const width = frame.area.width / low.length;
  paintJoined(target, low.length, color, (column) => {
    const [least, most] = [low[column] as number, high[column] as number];
    if (least > most) return hasGap[column] ? null : undefined;
    const x = frame.area.x + column * width;
    const top = toY(frame, isBars ? Math.max(0, most) : most);
    const bottom = toY(frame, isBars ? Math.min(0, least) : least);
    if (isBars || bottom - top > LINE) target.fillRect(x, top, width, bottom - top, color);
    return isBars ? undefined : [x + width / 2, (top + bottom) / 2];
  });
}
