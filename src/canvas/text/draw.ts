import { type Box, enclose, grow, type Matrix, transform } from "../../graphics/matrix";
import { strokeStyle } from "../../graphics/paint/figure";
import type { Raster } from "../../graphics/Raster";
import { fillGlyphs, outlineGlyphs } from "../../graphics/text/paint";
import type { Drawing } from "../Drawing";
import { reachOf } from "../shapes";
import { anchorX, anchorY, layOutLine } from "./line";
import { inkBounds } from "./TextMetrics";

/** In device pixels: hinting and rounding move glyphs by less than this. */
const HINTING_REACH = 2;

/** Text that is wider than `maxWidth` is squeezed. */
export function drawText(
  drawing: Drawing,
  stroked: boolean,
  text: string,
  x: number,
  y: number,
  maxWidth: number | undefined,
): void {
  if (!Number.isFinite(x + y + (maxWidth ?? 0)) || (maxWidth ?? 1) <= 0) return;
  const { state, raster } = drawing;
  const line = layOutLine(text, state.text);
  if (line.runs.length === 0) return;
  const squeeze = maxWidth !== undefined && line.width > maxWidth ? maxWidth / line.width : 1;
  const [left, baseline] = [x + anchorX(line, state.text) * squeeze, y + anchorY(line, state.text)];
  const lineMatrix = (target: Raster): Matrix => transform(drawing.matrixOn(target), squeeze, 0, 0, 1, left, baseline);

  const draw = (target: Raster): void => {
    const matrix = lineMatrix(target);
    const ink = drawing.inkOn(target, stroked ? state.stroke : state.fill);
    for (const { placed, size } of line.runs) {
      if (stroked)
        outlineGlyphs(
          target,
          ink,
          placed,
          0,
          placed.length / 3,
          size,
          strokeStyle(0, matrix, state, drawing.matrixOn(target)),
        );
      else fillGlyphs(target, ink, placed, 0, placed.length / 3, size, matrix);
    }
  };
  const bounds = (): Box => {
    const { left, top, right, bottom } = inkBounds(line);
    const reach = HINTING_REACH + (stroked ? reachOf(state, drawing.matrixOn(raster)) : 0);
    return grow(enclose(lineMatrix(raster), left, top, right - left, bottom - top), reach);
  };
  if (drawing.isDirect) draw(raster);
  else drawing.paint(draw, bounds);
}
