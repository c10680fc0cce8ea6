import { compile } from "../src/cli/compile";
import { Desktop } from "../tests/support/Desktop";
import { output, ROOT, stop, temporaryFolder } from "../tests/support/processes";
import { command, field, wakeUps } from "./support/processes";
import { compare, median, report, round } from "./support/report";

/** The median time of each command in its environment. They take turns. */
export async function startTimes(commands: [string[], object][]): Promise<number[]> {
  const times = commands.map(() => [] as number[]);
  for (let round = 0; round < 41; round++) {
    for (const [index, [line, env]] of commands.entries()) {
      // The manager is given time to forget the last window, so that no run pays for the one before it.
      await Bun.sleep(25);
      const start = performance.now();
      const { exitCode, stderr } = Bun.spawnSync(line, { env: { ...process.env, ...env }, timeout: 10_000 });
      if (exitCode !== 0) throw new Error(`${line} failed: ${stderr}`);
      times[index].push(performance.now() - start);
    }
  }
  return times.map(median);
}

async function startUp(desktop: Desktop): Promise<void> {
  const folder = temporaryFolder();
  const [hello, built] = [`${folder}/hello`, `${folder}/built`];
  await output(["g++", "-O2", `${import.meta.dir}/programs/hello.cxx`, "-o", hello, "-lfltk"]);
  await compile({ entry: { path: `${ROOT}/bench/programs/firstFrame.ts` }, id: "bench", folder: ROOT }, built, folder);
  const { env } = desktop;
  const [ours, cached, compiled, fltk, empty] = await startTimes([
    [command("firstFrame"), env],
    [command("firstFrame"), { ...env, NODE_COMPILE_CACHE: `${folder}/cache` }],
    [[built], env],
    [[hello], env],
    [command("empty"), env],
  ]);
  compare("start, first frame with text, exit: against FLTK", ours, fltk, { most: 0.7 });
  compare("  against an empty script", ours, empty, { most: 5 });
  compare("  with Bun's compile cache, against FLTK", cached, fltk);
  compare("  as `notcha build` makes it, against FLTK", compiled, fltk);
}

export async function atRest(desktop: Desktop): Promise<void> {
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
  await startUp(desktop);
  await atRest(desktop);
  await desktop.stop();
}
