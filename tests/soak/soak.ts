import { join } from "node:path";
import { Pulse, sox } from "../support/audio";
import { Desktop } from "../support/Desktop";
import { ROOT, run } from "../support/processes";
import { WaylandDesktop } from "../support/WaylandDesktop";

const HUNG_AFTER_MS = 15 * 60_000;

const makeFiles = () =>
  Promise.all([
    sox("a.wav", "-r 44100 -c 2 -b 16", "synth 0.02 sine 440"),
    sox("b.flac", "-r 48000 -c 1 -b 16", "synth 0.02 sine 550"),
    sox("c.ogg", "-r 22050 -c 2", "synth 0.02 sine 660"),
  ]);

/** Runs a workload in a child with servers of its own. Gives the gauges after the warm-up and at the end. */
export async function soak(workload, { warmUp, steps, seed = 1, readings = 5, compositor = undefined }) {
  const audible = workload === "sounds";
  const [desktop, pulse, files] = await Promise.all([
    compositor ? WaylandDesktop.start({ compositor }) : Desktop.start(),
    audible ? new Pulse().start() : null,
    audible ? makeFiles() : [],
  ]);
  try {
    const nesting = compositor && { outer: desktop.display, control: desktop.compositor.control };
    const plan = JSON.stringify({ workload, warmUp, steps, seed, readings, files, nesting });
    const env = {
      ...desktop.env,
      ...pulse?.env,
      NOTCHA_BACKEND: "",
      NOTCHA_HEADLESS: "",
      NOTCHA_SCALE: "",
      NOTCHA_SHM: "",
      XMODIFIERS: "",
    };
    const { stdout, stderr, code } = await run([process.execPath, join(import.meta.dir, "child.ts"), plan], {
      cwd: ROOT,
      env,
      timeout: HUNG_AFTER_MS,
    });
    if (code !== 0 || stderr) throw new Error(`The ${workload} soak (seed ${seed}) ended with ${code}: ${stderr}`);
    return JSON.parse(stdout);
  } finally {
    await Promise.all([desktop.stop(), pulse?.stop()]);
  }
}
