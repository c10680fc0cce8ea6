import { Cap, InkKind, Join } from "../../ffi/layouts";
import { checkChoice, checkNumber, checkObject, checkRange, wrongType } from "../../support/errors";
import { internal } from "../../support/internal";
import { toPixel } from "../color";
import { Gradient, type Paint } from "../Gradient";
import { isInvertible } from "../matrix";
import { dataOf, type Path } from "../Path";
import type { Pen } from "../paint/figure";
import { colorInk, gradientInk, type Ink } from "../paint/Ink";
import type { Raster } from "../Raster";
import { fillFigure, strokeFigure } from "./painting";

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
const NO_DASH: readonly number[] = [];

/** It is valid until the next call. */
export function inkOf(raster: Raster, paint: Paint): Ink {
  if (!(paint instanceof Gradient)) return colorInk(toPixel(paint, "paint"));
  const gradient = paint[internal];
  if (!gradient.ink) {
    const { radial, geometry, stops } = gradient;
    const [x = 0, y = 0, r = 0] = geometry;
    gradient.ink = radial
      ? gradientInk(InkKind.radial, [x, y, 0, x, y, Math.max(0, r)], stops)
      : gradientInk(InkKind.linear, geometry, stops);
  }
  return gradient.ink.placed(raster.device);
}

export function isEvenOdd(options: FillOptions | undefined): boolean {
  return (
    options !== undefined && checkChoice("rule", checkObject("options", options).rule ?? "nonzero", RULES) === "evenodd"
  );
}

export function fillPath(raster: Raster, path: Path, paint: Paint, options: FillOptions | undefined): void {
  const data = dataOf(path);
  const evenOdd = isEvenOdd(options);
  const ink = inkOf(raster, paint);
  if (isInvertible(raster.device)) fillFigure(raster, ink, data, raster.device, evenOdd);
}

export function strokePath(raster: Raster, path: Path, paint: Paint, options: StrokeOptions): void {
  const data = dataOf(path);
  const {
    width = 1,
    cap = "butt",
    join = "miter",
    miterLimit = 10,
    dash,
    dashOffset = 0,
  } = checkObject("options", options);
  const pen: Pen = {
    width: checkNumber("width", width),
    cap: Cap[checkChoice("cap", cap, CAPS)],
    join: Join[checkChoice("join", join, JOINS)],
    miterLimit: checkRange("miterLimit", miterLimit, 0, 1e6),
    dashOffset: checkRange("dashOffset", dashOffset, -1e15, 1e15),
    dash: dash === undefined ? NO_DASH : checkDash(dash),
    drawsDots: true,
  };
  const ink = inkOf(raster, paint);
  const { device } = raster;
  if (width > 0 && Number.isFinite(width) && isInvertible(device)) strokeFigure(raster, ink, data, device, pen, device);
}

function checkDash(dash: readonly number[]): number[] {
  if (!Array.isArray(dash) || dash.length > 256) throw wrongType("dash", "an array of at most 256 lengths", dash);
  const lengths = Array.from(dash, (length) => checkRange("each length of dash", length, 0, 1e15));
  return lengths.length % 2 === 0 ? lengths : [...lengths, ...lengths];
}
