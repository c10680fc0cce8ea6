import { checkBoolean, checkNumber } from "../../support/errors";
import { toPixel } from "../color";
import type { Raster } from "../Raster";
import { cachedLayout } from "./cache";
import type { TextLayout } from "./layout";
import type { TextStyle } from "./style";

export type { TextStyle };

/** In font sizes from the baseline. */
const UNDERLINE_DROP = 0.1;
const STRIKE_RISE = 0.3;

/** The size of a text, in logical pixels. */
export interface TextMetrics {
  /** Of the widest line. */
  width: number;
  /** Of all lines. */
  height: number;
  /** From a line's top to its baseline. */
  ascent: number;
  /** From a line's baseline to its bottom. */
  descent: number;
  /** The number of lines. */
  lines: number;
}

export function measureText(_raster: Raster, text: string, style: TextStyle): TextMetrics {
  const { width, height, ascent, descent, lines } = cachedLayout(text, style);
  return { width, height, ascent, descent, lines: lines.length };
}

export function drawText(raster: Raster, x: number, y: number, text: string, style: TextStyle): void {
  const layout = cachedLayout(text, style);
  const { color = 0, size = 14, baseline = false, underline = false, strike = false } = style;
  const top = checkNumber("y", y) - (checkBoolean("baseline", baseline) ? layout.ascent : 0);
  const pixel = toPixel(color);
  layout.draw(raster, checkNumber("x", x), top, pixel);
  if (checkBoolean("underline", underline))
    drawRules(raster, layout, x, top + layout.ascent + size * UNDERLINE_DROP, size, pixel);
  if (checkBoolean("strike", strike))
    drawRules(raster, layout, x, top + layout.ascent - size * STRIKE_RISE, size, pixel);
}

/** One along each line, on whole device pixels. `y` is that of the first. */
function drawRules(raster: Raster, layout: TextLayout, x: number, y: number, size: number, pixel: number): void {
  const thickness = Math.max(1, Math.round((size * raster.scale) / 14));
  for (const line of layout.lines) {
    const top = Math.round(raster.edgeY(y + line.top));
    const left = raster.edgeX(x + line.left);
    raster.fill(Math.round(left), top, Math.round(left + line.width * raster.scale), top + thickness, pixel);
  }
}
