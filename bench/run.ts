// bun run bench [suite...]: every figure is a ratio to a baseline from the same run.
import os from "node:os";
import { output, ROOT } from "../tests/support/processes";
import { missedTargets } from "./support/report";

const SUITES = [
  "present",
  "keys",
  "process",
  "wayland",
  "bus",
  "sound",
  "menus",
  "canvas",
  "shapes",
  "images",
  "text",
  "widgets",
  "rows",
  "editing",
  "accessibility",
];
const chosen = process.argv.length > 2 ? process.argv.slice(2) : SUITES;
const unknown = chosen.find((name) => !SUITES.includes(name));
if (unknown) throw new Error(`There is no suite "${unknown}". There are: ${SUITES.join(", ")}.`);

const installed = await output(["bash", "-c", ". scripts/lib/setup.sh; need_bench_tools"], { cwd: ROOT });
if (installed) console.log(installed);
console.log(`${os.cpus()[0].model}, ${os.cpus().length} cores, Bun ${Bun.version}`);
for (const name of chosen) {
  console.log(`\n${name}`);
  await (await import(`./${name}.ts`)).default();
}
console.log(missedTargets.length > 0 ? `\nMissed: ${missedTargets.join("; ")}` : "\nEvery target was met.");
process.exit(missedTargets.length > 0 ? 1 : 0);
