import { checkNumber, checkRange, wrongType } from "../support/errors";
import { internal } from "../support/internal";
import { type Color, toChannels } from "./color";
import type { Ink, Stop } from "./paint/Ink";

/** An offset from 0 to 1, and the colour there. */
export type GradientStop = readonly [offset: number, color: Color];

/** What a shape is filled or stroked with. */
export type Paint = Color | Gradient;

export interface GradientData {
  readonly radial: boolean;
  /** x0, y0, x1, y1; or the centre and the radius. */
  readonly geometry: readonly number[];
  readonly stops: readonly Stop[];
  /** Made when it is first drawn with. */
  ink?: Ink;
}

/** Its coordinates are those of the shape that it paints. Past its ends the last colours go on. */
export class Gradient {
  readonly [internal]: GradientData;

  constructor(radial: boolean, geometry: Record<string, number>, stops: readonly GradientStop[]) {
    if (!Array.isArray(stops) || !stops.every(Array.isArray))
      throw wrongType("stops", "an array of [offset, color] pairs", stops);
    this[internal] = {
      radial,
      geometry: Object.entries(geometry).map(([name, value]) => checkNumber(name, value)),
      stops: stops.map(([offset, color]) => ({
        offset: checkRange("a stop's offset", offset, 0, 1),
        channels: toChannels(color, "a stop's color"),
      })),
    };
  }
}

/** A gradient along the line from one point to another. */
export function linearGradient(
  x0: number,
  y0: number,
  x1: number,
  y1: number,
  stops: readonly GradientStop[],
): Gradient {
  return new Gradient(false, { x0, y0, x1, y1 }, stops);
}

/** A gradient from a centre out to a circle. */
export function radialGradient(cx: number, cy: number, r: number, stops: readonly GradientStop[]): Gradient {
  return new Gradient(true, { cx, cy, r }, stops);
}
