// What a session bus with a portal costs a program, against the same program with no bus.
import { Desktop } from "../tests/support/Desktop";
import { NO_BUS, PrivateBus } from "../tests/support/PrivateBus";
import { stop } from "../tests/support/processes";
import { startPortal } from "../tests/support/services";
import { command, field, wakeUps } from "./support/processes";
import { compare, median, report, round } from "./support/report";

type Environment = Record<string, string>;

async function startUp(title: string, program: string, pair: Environment[]): Promise<void> {
  const times = pair.map(() => [] as number[]);
  for (let round = 0; round < 61; round++) {
    for (const [index, env] of pair.entries()) {
      await Bun.sleep(25);
      const start = performance.now();
      const { exitCode, stderr } = Bun.spawnSync(command(program), {
        env: { ...process.env, ...env },
        timeout: 10_000,
      });
      if (exitCode !== 0) throw new Error(`${program} failed: ${stderr}`);
      times[index].push(performance.now() - start);
    }
  }
  compare(title, median(times[0]), median(times[1]), { most: 1.05 });
}

async function atRest(desktop: Desktop, pair: Environment[]): Promise<void> {
  const SECONDS = 20;
  const children = pair.map((env) => desktop.spawn([...command("themed"), "stay"], { env }));
  await desktop.findWindow("Notcha");
  // Long enough for Bun's helper threads to have ended, which would take their counts with them.
  await Bun.sleep(12_000);
  const [memory, memoryWithout] = children.map(({ pid }) => field(`/proc/${pid}/status`, "VmRSS") / 1024);
  const before = children.map(({ pid }) => wakeUps(pid));
  await Bun.sleep(SECONDS * 1000);
  const [wakes, wakesWithout] = children.map(({ pid }, index) => (wakeUps(pid) - before[index]) / SECONDS);
  const memories = `${round(memory)} MB against ${round(memoryWithout)} MB`;
  report("memory, over no bus", memory - memoryWithout, " MB", memories, { most: 4 });
  // Bun's own timers make two equal programs differ by about this much.
  const counts = `${round(wakes)} against ${round(wakesWithout)}`;
  report("idle: wake-ups a second, over no bus", wakes - wakesWithout, "", counts, { most: 0.5 });
  for (const child of children) await stop(child);
}

export default async function (): Promise<void> {
  const desktop = await Desktop.start();
  const bus = await new PrivateBus().start();
  await startPortal(bus, desktop);
  const withBus = { ...desktop.env, DBUS_SESSION_BUS_ADDRESS: bus.address, XDG_STATE_HOME: bus.home };
  const pair = [withBus, { ...withBus, DBUS_SESSION_BUS_ADDRESS: NO_BUS }];
  await startUp("start, first frame, exit: against no bus", "firstFrame", pair);
  await startUp('  with theme: "system"', "themed", pair);
  await atRest(desktop, pair);
  await bus.stop();
  await desktop.stop();
}
