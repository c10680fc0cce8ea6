// bun run soak [seed]
import { ALLOWANCES, grown } from "./gauges";
import { soak } from "./soak";

const STEPS = { windows: 10_000, frames: 100_000, sounds: 10_000 };

const seed = Number(process.argv[2] ?? 1);
if (!Number.isInteger(seed)) {
  console.error("Usage: bun run soak [seed], where the seed is a whole number");
  process.exit(2);
}

console.log(`Soaking with seed ${seed}. This takes a few minutes.`);
const table = {};
await Promise.all(
  Object.entries(STEPS).map(async ([workload, steps]) => {
    const result = await soak(workload, { warmUp: steps / 5, steps, seed, readings: 25 });
    const { before, after, counts, seconds } = result;
    const tally = Object.entries(counts).map(([name, times]) => `${name} ${times}`);
    console.log(`${steps} ${workload} in ${seconds.toFixed(0)} s: ${tally.join(", ")}`);
    const changes = Object.keys(ALLOWANCES).map((name) => [name, `${before[name]} → ${after[name]}`]);
    table[workload] = { ...Object.fromEntries(changes), grown: grown(result).join(", ") || "nothing" };
    if (grown(result).length > 0) process.exitCode = 1;
  }),
);
console.table(table);
