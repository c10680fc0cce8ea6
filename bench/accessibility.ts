// What a listening screen reader costs. The client is pyatspi, which takes every event and reads its source's name.
import { readdirSync, readFileSync } from "node:fs";
import { Desktop } from "../tests/support/Desktop";
import { PrivateBus } from "../tests/support/PrivateBus";
import { output, stop, temporaryFolder } from "../tests/support/processes";
import { Launcher, Reader } from "../tests/support/Reader";
import { compare, median } from "./support/report";

const PROGRAMS = `${import.meta.dir}/programs`;
const [RUNS, CLICKS, READS] = [5, 100, 200];
const [LEFT_BUTTON, WHEEL_DOWN] = [1, 5];

/** Of all its threads. */
function processorMs(pid: number): number {
  const nanoseconds = (task: string) =>
    Number.parseInt(readFileSync(`/proc/${pid}/task/${task}/schedstat`, "utf8"), 10);
  return readdirSync(`/proc/${pid}/task`).reduce((sum, task) => sum + nanoseconds(task), 0) / 1e6;
}

export default async function (): Promise<void> {
  const clicker = `${temporaryFolder()}/clicker`;
  await output(["gcc", "-O2", `${PROGRAMS}/clicker.c`, "-o", clicker, "-lX11", "-lXtst", "-lXdamage"]);
  const desktop = await Desktop.start({ screen: "1920x1200x24" });
  const session = await new PrivateBus().start();
  const launcher = await new Launcher().start(session);

  async function time(program: "form" | "table", size: number, isHeard: boolean) {
    await launcher.turn(isHeard);
    const child = desktop.spawn([process.execPath, `${PROGRAMS}/${program}.ts`, `${size}`], { env: session.env });
    const window = await desktop.findWindow("form");
    const reader = isHeard ? new Reader(session, desktop) : undefined;
    await reader?.until(`len(list(walk(find("form", title="form")))) > 50`);
    await reader?.ask("listen()");
    const before = processorMs(child.pid);
    const click = program === "form" ? [26, 30, LEFT_BUTTON] : [100, 200, WHEEL_DOWN];
    const times = (await output([clicker, window, ...click, CLICKS].map(String), { env: desktop.env })).split("\n");
    const processor = (processorMs(child.pid) - before) / CLICKS;
    if (reader && program === "form" && (await reader.ask("len(events)")) < CLICKS / 2)
      throw new Error("The listener did not hear the clicks");
    const reading = reader && program === "table" ? await timeReading(reader, size) : 0;
    await reader?.stop();
    await stop(child);
    return { delay: median(times.map(Number)), processor, reading };
  }

  async function timeReading(reader: Reader, rows: number): Promise<number> {
    await reader.ask(`kept.update(table=find("Rows", title="form").queryTable())`);
    const start = performance.now();
    await reader.ask(`[kept["table"].getAccessibleAt(row, 0).name for row in range(0, ${rows}, ${rows / READS})]`);
    return (performance.now() - start) / READS;
  }

  const runs = { heard: [], unheard: [], million: [], thousand: [] };
  for (let run = 0; run < RUNS; run++) {
    runs.heard.push(await time("form", 100, true));
    runs.unheard.push(await time("form", 100, false));
    runs.million.push(await time("table", 1e6, true));
    runs.thousand.push(await time("table", 1e3, true));
  }
  const both = (ours, theirs, figure): [number, number] =>
    [ours, theirs].map((results) => median(results.map((result) => result[figure])));
  const { heard, unheard, million, thousand } = runs;
  compare("a click in a form of 100 widgets: a listener against none", ...both(heard, unheard, "delay"), { most: 1.5 });
  compare("  processor time, with the events that follow the frame", ...both(heard, unheard, "processor"));
  compare("a wheel notch with a listener: a million rows against 1,000", ...both(million, thousand, "delay"), {
    most: 1.2,
  });
  compare("  processor time", ...both(million, thousand, "processor"), { most: 1.2 });
  compare("  the listener reads a cell that is out of view", ...both(million, thousand, "reading"), { most: 1.2 });
  await launcher.stop();
  await session.stop();
  await desktop.stop();
}
