import { readdirSync, readFileSync } from "node:fs";
import { Desktop } from "../tests/support/Desktop";
import { stop } from "../tests/support/processes";
import { median, report, round } from "./support/report";

const command = (name: string) => [process.execPath, `${import.meta.dir}/programs/${name}.ts`];
const field = (path: string, name: string) =>
  Number(new RegExp(`^${name}:\\s+(\\d+)`, "m").exec(readFileSync(path, "utf8"))[1]);

/** Each time that any of its threads went to sleep, it had woken before. */
function wakeUps(pid: number): number {
  return readdirSync(`/proc/${pid}/task`).reduce(
    (sum, task) => sum + field(`/proc/${pid}/task/${task}/status`, "voluntary_ctxt_switches"),
    0,
  );
}

function startUp(desktop: Desktop): void {
  const times = { empty: [] as number[], firstFrame: [] as number[] };
  for (let round = 0; round < 41; round++) {
    for (const [name, list] of Object.entries(times)) {
      const start = performance.now();
      const { exitCode, stderr } = Bun.spawnSync(command(name), { env: { ...process.env, ...desktop.env } });
      if (exitCode !== 0) throw new Error(`${stderr}`);
      list.push(performance.now() - start);
    }
  }
  const [ours, empty] = [median(times.firstFrame), median(times.empty)];
  report(
    "start, first frame with text, exit: against an empty script",
    ours / empty,
    "×",
    `${round(ours)} ms against ${round(empty)} ms`,
    { most: 5 },
  );
}

async function atRest(desktop: Desktop): Promise<void> {
  const SECONDS = 20;
  const children = [desktop.spawn(command("idleWindow")), desktop.spawn(command("idle"))];
  await desktop.findWindow("Notcha");
  await Bun.sleep(2000);
  const [ourMemory, idleMemory] = children.map(({ pid }) => field(`/proc/${pid}/status`, "VmRSS") / 1024);
  // Long enough for Bun's helper threads to have ended, which would take their counts with them.
  await Bun.sleep(10_000);
  const before = children.map(({ pid }) => wakeUps(pid));
  await Bun.sleep(SECONDS * 1000);
  const [ours, idle] = children.map(({ pid }, index) => (wakeUps(pid) - before[index]) / SECONDS);
  report("idle window: wake-ups a second over an idle Bun", ours - idle, "", `${round(ours)} against ${round(idle)}`, {
    most: 3,
  });
  report(
    "memory with an 800×600 window, over an idle Bun",
    ourMemory - idleMemory,
    " MB",
    `${round(ourMemory)} MB against ${round(idleMemory)} MB`,
    { most: 25 },
  );
  for (const child of children) await stop(child);
}

export default async function (): Promise<void> {
  const desktop = await Desktop.start();
  startUp(desktop);
  await atRest(desktop);
  await desktop.stop();
}
