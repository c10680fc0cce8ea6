import { check, native } from "../../ffi/native";
import type { Raster } from "../Raster";

/** By size; layouts written for notcha 0.7 count on these. */
const CELL_WIDTHS: Readonly<Record<number, number>> = { 1: 6, 2: 7, 3: 9, 4: 12 };
/** Below this, every code unit is a whole grapheme of one cell. */
const FIRST_COMBINING_MARK = 0x300;
/** No grapheme in real text is longer; the bound keeps a pile of marks from costing without end. */
const MOST_UNITS_PER_CELL = 32;

const ONE_CELL_EACH = new Uint8Array(0);
// Loaded on first use, to keep it out of start-up.
const graphemes = (): typeof import("./graphemes") => require("./graphemes");

export function writeCells(raster: Raster, x: number, y: number, text: string, pixel: number, size: number): void {
  if (!Number.isFinite(x + y + raster.shiftX + raster.shiftY) || raster.width === 0) return;
  const cellWidth = ((typeof size === "number" && CELL_WIDTHS[size]) || 7) * raster.scale;
  const left = raster.edge(Math.trunc(x + raster.shiftX));
  const cellsToEdge = Math.max(0, (raster.clipRight - left) / cellWidth + 1);
  const shown = text.slice(0, cellsToEdge * MOST_UNITS_PER_CELL);

  const units = new Uint16Array(shown.length);
  let highest = 0;
  for (let index = 0; index < units.length; index++) {
    const unit = shown.charCodeAt(index);
    units[index] = unit;
    highest = Math.max(highest, unit);
  }
  const marks = highest < FIRST_COMBINING_MARK ? ONE_CELL_EACH : graphemes().markCells(shown);
  const { pixels, header } = raster;
  check(
    native.text_write(
      pixels,
      pixels,
      header,
      units,
      units,
      marks,
      marks,
      left,
      raster.edge(Math.trunc(y + raster.shiftY)),
      cellWidth,
      pixel,
    ),
  );
}

/** Starts loading the default fonts in the background. */
export function prepareText(): void {
  native.text_prepare();
}
