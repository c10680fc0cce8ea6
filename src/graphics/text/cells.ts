import { check, native } from "../../ffi/native";
import type { Raster } from "../Raster";

/** By size; layouts written for notcha 0.7 count on these. */
const CELL_WIDTHS: Readonly<Record<number, number>> = { 1: 6, 2: 7, 3: 9, 4: 12 };
/** Below this, every code unit is a whole grapheme of one cell. */
const FIRST_COMBINING_MARK = 0x300;
/** No grapheme in real text is longer; the bound keeps a pile of marks from costing without end. */
const MOST_UNITS_PER_CELL = 32;

const ONE_CELL_EACH = new Uint8Array(0);
const place = new Float64Array(3);
/** In place of a figure's style, for glyphs that need no outlines. */
const UPRIGHT = new Float64Array(0);
// Loaded on first use, to keep them out of start-up.
const figure = (): typeof import("../paint/figure") => require("../paint/figure");
const graphemes = (): typeof import("./graphemes") => require("./graphemes");

export function writeCells(raster: Raster, x: number, y: number, text: string, pixel: number, size: number): void {
  if (!Number.isFinite(x + y + raster.shiftX + raster.shiftY) || raster.width === 0) return;
  const { transform, device, shiftX, shiftY } = raster;
  const cellWidth = ((typeof size === "number" && CELL_WIDTHS[size]) || 7) * (transform ? 1 : raster.scale);
  const left = transform ? Math.trunc(x) : raster.edge(Math.trunc(x + shiftX));
  const baseline = transform ? Math.trunc(y) : raster.edge(Math.trunc(y + shiftY));
  const cellsToEdge = transform ? Infinity : Math.max(0, (raster.clipRight - left) / cellWidth + 1);
  const shown = text.slice(0, cellsToEdge * MOST_UNITS_PER_CELL);

  const units = new Uint16Array(shown.length);
  let highest = 0;
  for (let index = 0; index < units.length; index++) {
    const unit = shown.charCodeAt(index);
    units[index] = unit;
    highest = Math.max(highest, unit);
  }
  const marks = highest < FIRST_COMBINING_MARK ? ONE_CELL_EACH : graphemes().markCells(shown);
  const { pixels, header, maskBytes } = raster;
  const style = transform ? figure().fillStyle(0, device, false) : UPRIGHT;
  place.set([left, baseline, cellWidth]);
  check(
    native.text_write(
      pixels,
      pixels,
      header,
      maskBytes,
      maskBytes,
      units,
      units,
      marks,
      marks,
      place,
      style,
      style,
      pixel,
    ),
  );
}

/** Starts loading the default fonts in the background. */
export function prepareText(): void {
  native.text_prepare();
}
