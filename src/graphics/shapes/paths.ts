import { Cap, Join } from "../../ffi/layouts";
import { check } from "../../ffi/native";
import { checkChoice, checkNumber, checkObject, checkRange, wrongType } from "../../support/errors";
import type { Paint } from "../Gradient";
import { dataOf, type Path } from "../Path";
import type { Raster } from "../Raster";
import { shapes, useBrush } from "./brush";

/** For `fillPath`. */
export interface FillOptions {
  /** Default "nonzero". */
  rule?: "nonzero" | "evenodd";
}

/** For `strokePath`. */
export interface StrokeOptions {
  /** Default 1. */
  width?: number;
  /** Default "butt". */
  cap?: "butt" | "round" | "square";
  /** Default "miter". */
  join?: "miter" | "round" | "bevel";
  /** A mitre that is longer than this many widths is cut off. Default 10. */
  miterLimit?: number;
  /** Lengths of dashes and gaps, in turn. */
  dash?: readonly number[];
  /** How far into the dashes the stroke starts. */
  dashOffset?: number;
}

const RULES = ["nonzero", "evenodd"] as const;
const CAPS = Object.keys(Cap) as (keyof typeof Cap)[];
const JOINS = Object.keys(Join) as (keyof typeof Join)[];
/** In device pixels. A finer pattern cannot be seen, and is drawn solid. */
const FINEST_PATTERN = 0.25;
const WIDEST = 1e12;

export function fillPath(raster: Raster, path: Path, paint: Paint, options: FillOptions | undefined): void {
  const { numbers } = dataOf(path);
  const rule =
    options === undefined ? "nonzero" : checkChoice("rule", checkObject("options", options).rule ?? "nonzero", RULES);
  const color = useBrush(raster, paint);
  const { pixels, header, shiftX, shiftY, scale } = raster;
  if (color === 0 || !Number.isFinite(shiftX + shiftY)) return;
  check(
    shapes.shapes_fillPath(pixels, pixels, header, numbers, numbers, shiftX, shiftY, scale, rule === "evenodd", color),
  );
}

export function strokePath(raster: Raster, path: Path, paint: Paint, options: StrokeOptions): void {
  const { numbers } = dataOf(path);
  const {
    width = 1,
    cap = "butt",
    join = "miter",
    miterLimit = 10,
    dash = [],
    dashOffset = 0,
  } = checkObject("options", options);
  const { pixels, header, shiftX, shiftY, scale } = raster;
  const pen = Float64Array.from([
    Math.min(checkNumber("width", width) * scale, WIDEST),
    Cap[checkChoice("cap", cap, CAPS)],
    Join[checkChoice("join", join, JOINS)],
    checkRange("miterLimit", miterLimit, 0, 1e6),
    checkRange("dashOffset", dashOffset, -1e15, 1e15) * scale,
    ...dashPattern(dash, scale),
  ]);
  const color = useBrush(raster, paint);
  if (color === 0 || !(width > 0 && Number.isFinite(width + shiftX + shiftY))) return;
  check(shapes.shapes_strokePath(pixels, pixels, header, numbers, numbers, shiftX, shiftY, scale, pen, pen, color));
}

function dashPattern(dash: readonly number[], scale: number): number[] {
  if (!Array.isArray(dash) || dash.length > 256) throw wrongType("dash", "an array of at most 256 lengths", dash);
  const lengths = Array.from(dash, (length) => checkRange("each length of dash", length, 0, 1e15) * scale);
  if (lengths.reduce((sum, length) => sum + length, 0) < FINEST_PATTERN) return [];
  return lengths.length % 2 === 0 ? lengths : [...lengths, ...lengths];
}
