import { check, native } from "../../ffi/native";
import type { Raster } from "../Raster";

/** By size; layouts written for notcha 0.7 count on these. */
const CELL_WIDTHS: Readonly<Record<number, number>> = { 1: 6, 2: 7, 3: 9, 4: 12 };
/** Below this, every code unit is a whole grapheme of one cell. */
const FIRST_COMBINING_MARK = 0x300;
/** No grapheme in real text is longer; the bound keeps a pile of marks from costing without end. */
const MOST_UNITS_PER_CELL = 32;

const ONE_CELL_EACH = new Uint8Array(0);
let segmenter: Intl.Segmenter | undefined;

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
  const widths = highest < FIRST_COMBINING_MARK ? ONE_CELL_EACH : graphemeWidths(shown);
  const { pixels, header } = raster;
  check(
    native.text_write(
      pixels,
      pixels,
      header,
      units,
      units,
      widths,
      widths,
      left,
      raster.edge(Math.trunc(y + raster.shiftY)),
      cellWidth,
      pixel,
    ),
  );
}

/** For each code unit, the cells of the grapheme that starts there, else 0. */
function graphemeWidths(text: string): Uint8Array {
  segmenter ??= new Intl.Segmenter();
  const widths = new Uint8Array(text.length);
  for (const { segment, index } of segmenter.segment(text)) widths[index] = Bun.stringWidth(segment) >= 2 ? 2 : 1;
  return widths;
}
