/** The least and the greatest of some values. With none, `min` is above `max`. */
export interface Extent {
  min: number;
  max: number;
}

export interface Axis extends Extent {
  ticks: { value: number; text: string }[];
}

/** Gives empty and constant data some room. */
function widened({ min, max }: Extent): Extent {
  if (min > max) return { min: 0, max: 1 };
  const size = Math.max(Math.abs(min), Math.abs(max));
  if (max - min > Math.max(size * 1e-13, 1e-300)) return { min, max };
  const margin = size > 1e-290 ? size / 10 : 1;
  return { min: min - margin, max: max + margin };
}

/** Up to about `most` ticks, at 1, 2 or 5 times a power of ten. `reaches` extends the axis to end on ticks. */
export function axisOver(extent: Extent, most: number, reaches: boolean, leastStep = 0): Axis {
  const { min, max } = widened(extent);
  const rough = Math.max(leastStep, (max - min) / Math.max(2, Math.min(100, most)));
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * ([1, 2, 5].find((factor) => factor * power >= rough * 0.999) ?? 10);
  const first = reaches ? Math.floor(min / step + 1e-9) : Math.ceil(min / step - 1e-9);
  const last = reaches ? Math.ceil(max / step - 1e-9) : Math.floor(max / step + 1e-9);
  const size = Math.max(Math.abs(first), Math.abs(last)) * step;
  const place = Math.floor(Math.log10(step) + 1e-9);
  const usesExponent = place >= 7 || size >= 1e15 || place < -6;
  const ticks = Array.from({ length: last - first + 1 }, (_, index) => {
    const value = Number(((first + index) * step).toPrecision(15));
    if (!usesExponent) return { value, text: value.toFixed(Math.max(0, -place)) };
    return { value, text: value === 0 ? "0" : value.toExponential().replace("+", "") };
  });
  return reaches ? { min: first * step, max: last * step, ticks } : { min, max, ticks };
}

/** How far along an axis a value lies, from 0 to 1. */
export function shareOf({ min, max }: Extent, value: number): number {
  return (value - min) / (max - min);
}
