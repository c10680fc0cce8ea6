import { App } from "notcha";
import { Desktop } from "../tests/support/Desktop";
import { startIbus } from "../tests/support/methods";
import { collect, ROOT, stop } from "../tests/support/processes";
import { until } from "../tests/support/wait";
import { keySender } from "./support/peers";
import { median, report, round } from "./support/report";

const KEYS = 200;
const PROCESSES = 7;
/** Nobody types sooner than this after a window has opened. */
const REACTION_MS = 200;

/** Times each key in a new process, since only there is the first key a first one. */
export async function measureKeys(desktop: Desktop, env = {}): Promise<{ first: number; later: number }> {
  const runs = [];
  for (let count = 0; count < PROCESSES; count++) {
    const child = desktop.spawn([process.execPath, import.meta.path], { cwd: ROOT, stdout: "pipe", env });
    const printed = collect(child.stdout);
    runs.push(JSON.parse(await until(() => printed.text.endsWith("\n") && printed.text)));
    await stop(child);
  }
  return { first: median(runs.map(([first]) => first)), later: median(runs.flatMap((run) => run.slice(1))) };
}

async function timeKeys(): Promise<void> {
  const window = new App().createWindow().open();
  let arrived = (_: number): void => {};
  window.keyboard.onTextInput(() => arrived(performance.now()));
  await until(() => window.isFocused());
  await Bun.sleep(REACTION_MS);
  // A nested compositor gets its keys from the X server around it.
  const sender = keySender(process.env.KEYS_DISPLAY ?? process.env.DISPLAY);
  const delays = [];
  for (let count = 0; count < KEYS; count++) {
    await Bun.sleep(2);
    const arrival = new Promise<number>((resolve) => (arrived = resolve));
    const start = performance.now();
    sender.strike(38);
    delays.push((await arrival) - start);
  }
  console.log(JSON.stringify(delays));
}

export default async function (): Promise<void> {
  const desktop = await Desktop.start();
  const show = (name: string, { first, later }: { first: number; later: number }, bound = {}): void =>
    report(name, later, " ms", `the first key took ${round(first)} ms`, bound);
  show("key sent to text handler called, median", await measureKeys(desktop), { most: 1 });
  await desktop.run("setxkbmap", "ru");
  show("… on a Russian layout", await measureKeys(desktop), { most: 1 });
  await desktop.run("setxkbmap", "us");
  const ibus = await startIbus(desktop);
  show("… through ibus", await measureKeys(desktop, { XMODIFIERS: "@im=ibus" }));
  await ibus.stop();
  await desktop.stop();
}

if (import.meta.main) await timeKeys();
