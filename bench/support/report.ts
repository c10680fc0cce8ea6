export const missedTargets: string[] = [];

export function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

export function round(value: number): string {
  return `${Number(value.toPrecision(3))}`;
}

/** Prints one figure, and notes it if it misses its bound. */
export function report(
  name: string,
  value: number,
  unit: string,
  detail = "",
  bound: { most?: number; least?: number } = {},
): void {
  const { most = Infinity, least = -Infinity } = bound;
  const met = value <= most && value >= least;
  if (!met) missedTargets.push(name);
  const target = "most" in bound ? `≤ ${most}` : "least" in bound ? `≥ ${least}` : "";
  const verdict = target && `${met ? "ok" : "MISSED"} (${target})`;
  console.log(`  ${name.padEnd(58)}${`${round(value)}${unit}`.padStart(11)}  ${verdict.padEnd(16)}${detail}`);
}

/** Reports one time as a multiple of another. */
export function compare(name: string, ours: number, theirs: number, bound: { most?: number } = {}): void {
  report(name, ours / theirs, "×", `${round(ours)} ms against ${round(theirs)} ms`, bound);
}

export interface Contender {
  /** One repetition; the number lets it vary what it draws. */
  run(index: number): void;
  /** Waits for work that `run` left under way. It is timed too. */
  finish?(): void;
}

const ROUNDS = 9;
const ROUND_MS = 60;

/** Milliseconds a repetition: the median of rounds taken in turn, so that all meet the same noise. */
export function race<Name extends string>(contenders: Record<Name, Contender>): Record<Name, number> {
  const entries = Object.entries<Contender>(contenders).map(([name, contender]) => ({
    name,
    contender,
    times: [] as number[],
    index: 0,
  }));
  for (let round = -2; round < ROUNDS; round++) {
    for (const entry of entries) {
      const first = entry.index;
      const start = performance.now();
      do entry.contender.run(entry.index++);
      while (performance.now() - start < ROUND_MS);
      entry.contender.finish?.();
      if (round >= 0) entry.times.push((performance.now() - start) / (entry.index - first));
    }
  }
  return Object.fromEntries(entries.map(({ name, times }) => [name, median(times)])) as Record<Name, number>;
}
