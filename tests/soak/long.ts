// bun run soak [seed]
import { grown } from "./gauges";
import { soak } from "./soak";

const STEPS = { windows: 10_000, frames: 100_000, sounds: 10_000 };
/** The workloads that run together, and their compositor if they have one. */
const ROUNDS = [
  [["windows"], ["frames"], ["sounds"]],
  [
    ["windows", "sway"],
    ["windows", "weston"],
    ["frames", "sway"],
  ],
];

const seed = Number(process.argv[2] ?? 1);
if (!Number.isInteger(seed)) {
  console.error("Usage: bun run soak [seed], where the seed is a whole number");
  process.exit(2);
}

console.log(`Soaking with seed ${seed}. This takes a few minutes.`);

async function measure([workload, compositor]) {
  const steps = STEPS[workload];
  const title = compositor ? `${workload} on ${compositor}` : workload;
  const result = await soak(workload, { warmUp: steps / 5, steps, seed, readings: 25, compositor });
  const { before, after, counts, seconds } = result;
  const tally = Object.entries(counts).map(([name, times]) => `${name} ${times}`);
  console.log(`${steps} ${title} in ${seconds.toFixed(0)} s: ${tally.join(", ")}`);
  const changes = Object.keys(before).map((name) => [name, `${before[name]} → ${after[name]}`]);
  if (grown(result).length > 0) process.exitCode = 1;
  return [title, { ...Object.fromEntries(changes), grown: grown(result).join(", ") || "nothing" }];
}

for (const round of ROUNDS) console.table(Object.fromEntries(await Promise.all(round.map(measure))));
