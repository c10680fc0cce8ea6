import { CpuLevel } from "../../src/ffi/layouts";
import { native } from "../../src/ffi/native";
import { race, report, round } from "./report";

export const [WIDTH, HEIGHT] = [800, 600];

/** Gives the same numbers in every run. */
export function seeded(): (below: number) => number {
  let seed = 1;
  return (below) => {
    seed = (seed * 48271) % 2147483647;
    return (seed / 2147483647) * below;
  };
}

export interface Scene {
  name: string;
  /** The least that Skia's time may be, as a multiple of ours. */
  least?: number;
  ours(): void;
  skia(): void;
}

/** Races a scene at every CPU level, and gives Skia's time over that of the best level. */
export function againstSkia(
  { name, least, ours, skia }: Scene,
  context: { getImageData(...area: number[]): unknown },
): number {
  const levels = Object.entries(CpuLevel).filter(([, level]) => native.raster_useCpuLevel(level) === level);
  const times = race({
    // Skia only records until its pixels are read.
    skia: { run: () => skia() ?? context.getImageData(0, 0, 1, 1) },
    ...Object.fromEntries(
      levels.map(([title, level]) => [title, { run: () => native.raster_useCpuLevel(level) >= 0 && ours() }]),
    ),
  });
  const best = times[levels.at(-1)[0]];
  const lower = levels.slice(0, -1).map(([title]) => `; ${title} ${round(times.skia / times[title])}×`);
  report(
    `${name}: faster than Skia`,
    times.skia / best,
    "×",
    `${round(best)} ms against ${round(times.skia)} ms${lower.join("")}`,
    least ? { least } : {},
  );
  return times.skia / best;
}
