import { type Color, toPixel } from "../../graphics/color";
import { checkChoice, checkObject, checkRange, checkString, wrongType } from "../../support/errors";
import type { Extent } from "./axis";

/** One line, or one set of bars. */
export interface PlotSeries {
  /** For the legend and the read-out. */
  label?: string;
  /** A value that is not finite leaves a gap. */
  y: ArrayLike<number>;
  /** As many as `y`. Default: 0, 1, 2 and so on. */
  x?: ArrayLike<number>;
  /** Default "line". */
  kind?: "line" | "bar";
  color?: Color;
}

/** What one look through a series finds. */
export interface Survey {
  x: Extent;
  y: Extent;
  /** The least distance along x between neighbours, if any differ. */
  spacing: number;
  ascends: boolean;
}

const MOST_SERIES = 100;
const MOST_POINTS = 1e8;

/** Beyond this, the length of an axis would overflow. */
export function isPlottable(value: unknown): value is number {
  return typeof value === "number" && Math.abs(value) <= 1e300;
}

function checkValues(name: string, values: ArrayLike<number>): number {
  if (typeof values !== "object" || !Number.isInteger(values?.length))
    throw wrongType(name, "an array of numbers", values);
  return checkRange(`${name}.length`, values.length, 0, MOST_POINTS);
}

export function checkSeries(all: readonly PlotSeries[]): void {
  if (!Array.isArray(all)) throw wrongType("series", "an array", all);
  checkRange("series.length", all.length, 0, MOST_SERIES);
  for (const [index, series] of all.entries()) {
    const name = `series[${index}]`;
    const { label, x, y, kind, color } = checkObject(name, series);
    const length = checkValues(`${name}.y`, y);
    if (x !== undefined && checkValues(`${name}.x`, x) !== length)
      throw new RangeError(`${name}.x must have as many values as y (${length}), not ${x.length}`);
    if (label !== undefined) checkString(`${name}.label`, label);
    if (kind !== undefined) checkChoice(`${name}.kind`, kind, ["line", "bar"]);
    if (color !== undefined) toPixel(color, `${name}.color`);
  }
}

export function xOf({ x }: PlotSeries, index: number): number {
  return x ? (x[index] as number) : index;
}

const PRINTED_AT_ONCE = 4096;
const printed = new Float64Array(PRINTED_AT_ONCE);

function printOf(values: ArrayLike<number> | undefined): bigint {
  if (ArrayBuffer.isView(values)) return BigInt(Bun.hash(values as unknown as Uint8Array));
  let print = 0n;
  for (let start = 0; values && start < values.length; start += PRINTED_AT_ONCE) {
    const length = Math.min(PRINTED_AT_ONCE, values.length - start);
    for (let step = 0; step < length; step++) {
      const value = values[start + step];
      printed[step] = typeof value === "number" ? value : Number.NaN;
    }
    print = BigInt(Bun.hash(printed.subarray(0, length), print));
  }
  return print;
}

/** It differs if any point does. */
export function printOfSeries({ x, y, kind }: PlotSeries): string {
  return `${kind} ${y.length} ${printOf(x)} ${printOf(y)}`;
}

export function survey(series: PlotSeries): Survey {
  let left = Infinity;
  let right = -Infinity;
  let low = Infinity;
  let high = -Infinity;
  let spacing = Infinity;
  let previous = -Infinity;
  let ascends = true;
  for (let index = 0; index < series.y.length; index++) {
    const x = xOf(series, index);
    const y = series.y[index];
    if (!isPlottable(x) || x < previous) ascends = false;
    if (!isPlottable(x)) continue;
    if (x !== previous && Math.abs(x - previous) < spacing) spacing = Math.abs(x - previous);
    previous = x;
    if (x < left) left = x;
    if (x > right) right = x;
    if (!isPlottable(y)) continue;
    if (y < low) low = y;
    if (y > high) high = y;
  }
  return { x: { min: left, max: right }, y: { min: low, max: high }, spacing, ascends };
}

/** The index of the point nearest to `x`, or -1. With a `side`, only points past `x` on that side count. */
export function nearest(series: PlotSeries, { ascends }: Survey, x: number, side = 0): number {
  let [from, to] = [0, series.y.length];
  if (ascends) {
    while (from < to) {
      const middle = (from + to) >>> 1;
      if (xOf(series, middle) < x || (side > 0 && xOf(series, middle) === x)) from = middle + 1;
      else to = middle;
    }
    [from, to] = [Math.max(0, from - 1), Math.min(series.y.length, from + 1)];
  }
  let [best, least] = [-1, Infinity];
  for (let index = from; index < to; index++) {
    const own = xOf(series, index);
    const distance = isPlottable(own) ? own - x : Number.NaN;
    if (Math.abs(distance) < least && (side === 0 || distance * side > 0)) [best, least] = [index, Math.abs(distance)];
  }
  return best;
}

/** A series with one value range for each column of pixels. An empty column has `low` above `high`. */
export interface Envelope {
  low: Float64Array;
  high: Float64Array;
  hasGap: Uint8Array;
}

export function reduce(series: PlotSeries, { min, max }: Extent, columns: number): Envelope {
  const low = new Float64Array(columns).fill(Infinity);
  const high = new Float64Array(columns).fill(-Infinity);
  const hasGap = new Uint8Array(columns);
  const scale = columns / (max - min);
  for (let index = 0; index < series.y.length; index++) {
    const x = xOf(series, index);
    const y = series.y[index];
    if (!isPlottable(x)) continue;
    const column = Math.min(columns - 1, ((x - min) * scale) | 0);
    if (!isPlottable(y)) hasGap[column] = 1;
    else {
      if (y < (low[column] as number)) low[column] = y;
      if (y > (high[column] as number)) high[column] = y;
    }
  }
  return { low, high, hasGap };
}
