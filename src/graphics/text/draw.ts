import { bind, check } from "../../ffi/native";
import { signatures } from "../../ffi/signatures/typeset";
import { checkNumber, checkObject, checkRange, checkString } from "../../support/errors";
import { type Color, toPixel } from "../color";
import type { Raster } from "../Raster";

const native = bind(signatures);

export interface TextStyle {
  font?: string;
  /** In logical pixels. Default 14. */
  size?: number;
  color?: Color;
  maxWidth?: number;
  maxLines?: number;
}

export interface TextMetrics {
  width: number;
  height: number;
  ascent: number;
}

function line(raster: Raster, text: string, size: number, x: number, y: number, pixel: number): number {
  const units = Uint16Array.from({ length: checkString("text", text).length }, (_, index) => text.charCodeAt(index));
  const { pixels, header, scale } = raster;
  return (
    check(
      native.typeset_line(pixels, pixels, header, units, units, checkRange("size", size, 1, 256) * scale, x, y, pixel),
    ) /
    64 /
    scale
  );
}

export function measureText(raster: Raster, text: string, style: TextStyle): TextMetrics {
  const { size = 14 } = checkObject("style", style);
  return { width: line(raster, text, size, 0, 0, 0), height: Math.ceil(size * 1.17), ascent: Math.ceil(size * 0.92) };
}

export function drawText(raster: Raster, x: number, y: number, text: string, style: TextStyle): void {
  const { size = 14, color = 0 } = checkObject("style", style);
  const baseline = checkNumber("y", y) + measureText(raster, "", style).ascent;
  if (Number.isFinite(checkNumber("x", x) + y))
    line(raster, text, size, raster.edgeX(x), raster.edgeY(baseline), toPixel(color));
}
