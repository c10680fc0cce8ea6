import { bind, check } from "../../ffi/native";
import { signatures } from "../../ffi/signatures/shapes";
import { internal } from "../../support/internal";
import { premultiply, toPixel } from "../color";
import { Gradient, type GradientData, type Paint } from "../Gradient";
import type { Raster } from "../Raster";

export const shapes = bind(signatures);

/** The colour that tells native code to use the gradient that it was last given. */
export const GRADIENT = 1;
const RAMP_LENGTH = 1024;

/** The colour to pass to the next native call; 0 if nothing would show. */
export function useBrush(raster: Raster, paint: Paint): number {
  if (!(paint instanceof Gradient)) return toPixel(paint, "paint");
  const gradient = paint[internal];
  const { scale, shiftX, shiftY } = raster;
  const [x0 = 0, y0 = 0, x1 = 0, y1 = 0] = gradient.geometry;
  const [x, y] = [(x0 + shiftX) * scale, (y0 + shiftY) * scale];
  const squared = ((x1 - x0) ** 2 + (y1 - y0) ** 2) * scale;
  const [perX, perY] = [(x1 - x0) / squared, (y1 - y0) / squared];
  const [a, b, c] = gradient.radial ? [x, y, 1 / (Math.max(0, x1) * scale)] : [perX, perY, -x * perX - y * perY];
  if (gradient.stops.length === 0 || !Number.isFinite(a + b + c)) return 0;
  gradient.ramp ??= buildRamp(gradient);
  check(shapes.shapes_useGradient(gradient.ramp, gradient.ramp, gradient.radial, a, b, c));
  return GRADIENT;
}

/** As in Canvas 2D, colours are mixed before they are multiplied by their alpha. */
function buildRamp({ stops }: GradientData): Uint32Array {
  const ramp = new Uint32Array(RAMP_LENGTH);
  let next = 0;
  for (let index = 0; index < RAMP_LENGTH; index++) {
    const offset = index / (RAMP_LENGTH - 1);
    while ((stops[next]?.offset ?? 2) < offset) next++;
    const from = stops[next - 1] ?? stops[next];
    const to = stops[next] ?? from;
    if (!from || !to) break;
    const share = to === from ? 0 : (offset - from.offset) / (to.offset - from.offset);
    const mix = (channel: number): number =>
      Math.round((from.channels[channel] ?? 0) * (1 - share) + (to.channels[channel] ?? 0) * share);
    ramp[index] = premultiply(mix(0), mix(1), mix(2), mix(3));
  }
  return ramp;
}
