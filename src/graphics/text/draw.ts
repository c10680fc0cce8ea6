import { checkNumber } from "../../support/errors";
import { toPixel } from "../color";
import type { Raster } from "../Raster";
import { cachedLayout } from "./cache";
import type { TextStyle } from "./style";

export type { TextStyle };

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
  const { color = 0 } = style;
  layout.draw(raster, checkNumber("x", x), checkNumber("y", y), toPixel(color));
}
