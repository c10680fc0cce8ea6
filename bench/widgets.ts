// Timed from outside, in the same way for notcha and its peers: from an XTEST click until the last XDamage event.
import { readFileSync } from "node:fs";
import { Desktop } from "../tests/support/Desktop";
import { output, temporaryFolder } from "../tests/support/processes";
import { compare, median, report, round } from "./support/report";

const PROGRAMS = `${import.meta.dir}/programs`;
const [RUNS, CLICKS] = [3, 100];
const [LEFT_BUTTON, WHEEL_DOWN] = [1, 5];

export default async function (): Promise<void> {
  const folder = temporaryFolder();
  await output(["gcc", "-O2", `${PROGRAMS}/clicker.c`, "-o", `${folder}/clicker`, "-lX11", "-lXtst", "-lXdamage"]);
  await output(["g++", "-O2", `${PROGRAMS}/form.cxx`, "-o", `${folder}/form`, "-lfltk"]);
  const desktop = await Desktop.start({ screen: "1920x1200x24" });

  async function time(command: string[], button: number): Promise<{ times: number[]; megabytes: number }> {
    const child = desktop.spawn(command);
    const window = await desktop.findWindow("form");
    const clicker = [`${folder}/clicker`, window, 26, 30, button, CLICKS].map(String);
    const times = (await output(clicker, { env: desktop.env })).split("\n").map(Number);
    const kilobytes = Number(/VmRSS:\s*(\d+)/.exec(readFileSync(`/proc/${child.pid}/status`, "utf8"))?.[1]);
    await desktop.run("wmctrl", "-i", "-c", window);
    await child.exited;
    return { times, megabytes: kilobytes / 1024 };
  }

  for (const [widgets, most] of [
    [100, 1],
    [1000, 2],
  ]) {
    const [ours, theirs, tk] = [[], [], []];
    for (let run = 0; run < RUNS; run++) {
      ours.push(await time([process.execPath, `${PROGRAMS}/form.ts`, `${widgets}`], LEFT_BUTTON));
      theirs.push(await time([`${folder}/form`, `${widgets}`], LEFT_BUTTON));
      tk.push(await time(["wish", `${PROGRAMS}/form.tcl`, `${widgets}`], LEFT_BUTTON));
    }
    const middle = (runs, count = CLICKS): number => median(runs.flatMap(({ times }) => times.slice(0, count)));
    compare(
      `a click in a form of ${widgets.toLocaleString("en")} widgets: against FLTK`,
      middle(ours),
      middle(theirs),
      { most },
    );
    compare("  against Tk", middle(ours), middle(tk));
    compare("  a program's first ten clicks", middle(ours, 10), middle(theirs, 10));
    const [memory, peers] = [ours, theirs].map((runs) => median(runs.map(({ megabytes }) => megabytes)));
    report(
      "  resident memory afterwards",
      memory,
      " MB",
      `FLTK has ${round(peers)} MB`,
      widgets === 1000 ? { most: 95 } : {},
    );
  }
  const { times } = await time([process.execPath, `${PROGRAMS}/longForm.ts`], WHEEL_DOWN);
  report(
    "a wheel notch over 5,000 rows of a label and a button",
    median(times),
    " ms",
    `the slowest took ${round(Math.max(...times))} ms`,
    { most: 16 },
  );
  await desktop.stop();
}
