import { dlopen } from "bun:ffi";
import { App } from "notcha";
import { internal } from "../src/support/internal";
import { enter, stopApps } from "../tests/support/apps";
import { Desktop } from "../tests/support/Desktop";
import { output, temporaryFolder } from "../tests/support/processes";
import { WaylandDesktop } from "../tests/support/WaylandDesktop";
import { measureKeys } from "./keys";
import { atRest, startTimes } from "./process";
import { sdlWindow } from "./support/peers";
import { command } from "./support/processes";
import { compare, race, report, round } from "./support/report";

const [WIDTH, HEIGHT] = [1920, 1080];

async function bareClient() {
  const folder = temporaryFolder();
  const xml = "/usr/share/wayland-protocols/stable/xdg-shell/xdg-shell.xml";
  await output(["wayland-scanner", "client-header", xml, `${folder}/xdg-shell.h`]);
  await output(["wayland-scanner", "private-code", xml, `${folder}/xdg-shell.c`]);
  const sources = [`${import.meta.dir}/programs/shm.c`, `${folder}/xdg-shell.c`];
  await output([
    "gcc",
    "-O2",
    "-shared",
    "-fPIC",
    `-I${folder}`,
    ...sources,
    "-o",
    `${folder}/shm.so`,
    "-lwayland-client",
  ]);
  return dlopen(`${folder}/shm.so`, {
    bare_open: { args: ["cstring", "i32", "i32"] },
    bare_frame: { args: ["i32"] },
    bare_close: {},
  }).symbols;
}

/** Each window is tiled over a monitor of its own, so that the compositor has the same to draw for all. */
async function frames(): Promise<void> {
  const options = { compositor: "sway", tiled: true, outputs: 3, width: WIDTH, height: HEIGHT };
  const desktop = await WaylandDesktop.start(options);
  const onOutput = (number: number) => desktop.swaymsg(`default_border none; focus output X11-${number}`);
  enter(desktop);
  await onOutput(1);
  const window = new App().createWindow("bench", WIDTH, HEIGHT).open();
  await desktop.geometry(window);
  if (window.getWidth() !== WIDTH || window.getHeight() !== HEIGHT)
    throw new Error("The window does not fill its monitor");
  const { connection } = window[internal].owner.backend().seat;
  const bare = await bareClient();
  await onOutput(2);
  bare.bare_open(desktop.env.WAYLAND_DISPLAY, WIDTH, HEIGHT);
  bare.bare_frame(0);
  await onOutput(3);
  const sdl = sdlWindow(desktop.env, 0, 0, WIDTH, HEIGHT);
  const times = race({
    clear: { run: (frame) => window.setBackground(frame).flush() && connection.roundTrip() },
    bare: { run: bare.bare_frame },
    sdl: { run: (frame) => sdl.fill(null, frame) || sdl.update(null) },
    square: {
      run: (frame) =>
        window.fillRect((frame * 37) % 1880, (frame * 23) % 1040, 32, 32, frame).flush() && connection.roundTrip(),
    },
  });
  compare("1920×1080 clear and flush: against a bare wl_shm client", times.clear, times.bare, { most: 1.2 });
  compare("  against SDL2", times.clear, times.sdl, { most: 1.2 });
  compare("one 32×32 fillRect and flush: against a whole frame", times.square, times.clear, { most: 0.1 });
  compare("  against the bare client's whole frame", times.square, times.bare);
  window.close();
  sdl.close();
  bare.bare_close();
  stopApps();
  await desktop.stop();
}

export default async function (): Promise<void> {
  await frames();
  const [sway, weston] = [
    await WaylandDesktop.start({ compositor: "sway" }),
    await WaylandDesktop.start({ compositor: "weston" }),
  ];
  const x11 = await Desktop.start();
  const { first, later } = await measureKeys(sway, { KEYS_DISPLAY: sway.display });
  report("key sent to text handler called, median", later, " ms", `the first key took ${round(first)} ms`, { most: 1 });
  const [onSway, onWeston, onX11] = await startTimes(
    [sway, weston, x11].map(({ env }) => [command("firstFrame"), env]),
  );
  compare("start, first frame with text, exit: against X11", onSway, onX11, { most: 1 });
  compare("  with a title bar of our own", onWeston, onX11);
  await atRest(sway);
  for (const desktop of [sway, weston, x11]) await desktop.stop();
}
