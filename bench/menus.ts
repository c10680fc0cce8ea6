import { App, MouseEventType } from "notcha";
import { internal } from "../src/support/internal";
import { Desktop } from "../tests/support/Desktop";
import { output, ROOT, stop, temporaryFolder } from "../tests/support/processes";
import { onlooker } from "./support/peers";
import { compare, median, race } from "./support/report";

/** Input goes in where the back end delivers it, and the menu is presented after each step. */
async function menuOf(count: number) {
  const window = new App().createWindow("bench", 800, 600).open();
  window.setMenu([
    { label: "Menu", submenu: Array.from({ length: count }, (_, index) => ({ label: `Item ${1000 + index}` })) },
  ]);
  await new Promise((resolve) => window.requestAnimationFrame(resolve));
  const host = window[internal];
  const send = (type: MouseEventType, y: number, deltaY = 0) => {
    host.routing.pointer({ type, button: 1, x: 20, y, state: 0, time: 0, deltaY });
    host.presentOverlays();
  };
  const toggle = () => send(MouseEventType.Press, 10);
  const close = () => {
    if (!host.layers.grabsKeys) throw new Error("The menu did not open.");
    send(MouseEventType.Press, -100);
    host.owner.backend().sync();
  };
  return {
    window,
    open: {
      run() {
        toggle();
        send(MouseEventType.Scroll, 300, 1);
        close();
      },
    },
    // Only one program can have a menu open, so each round opens and closes its own.
    scroll: {
      run(index: number) {
        if (!host.layers.grabsKeys) toggle();
        send(MouseEventType.Scroll, 300, index % 16 < 8 ? 1 : -1);
      },
      finish: () => close(),
    },
  };
}

async function longMenus(): Promise<void> {
  const desktop = await Desktop.start({ manager: null });
  process.env.DISPLAY = desktop.display;
  const [short, long] = [await menuOf(50), await menuOf(5000)];
  // So that neither window is covered.
  await desktop.xdotool("windowmove", "--sync", long.window.getNativeHandle(), 400, 0);
  await Bun.sleep(50);
  const opening = race({ short: short.open, long: long.open });
  compare("5,000 items against 50: open, scroll a notch and close", opening.long, opening.short, { most: 1.25 });
  const scrolling = race({ short: short.scroll, long: long.scroll });
  compare("5,000 items against 50: scroll a notch", scrolling.long, scrolling.short, { most: 1.25 });
  for (const { window } of [short, long]) window.close();
  await desktop.stop();
}

/** The times from a click on the title until the menu's text is on the screen, in one process. */
async function timeClicks(desktop: Desktop, command: string[]): Promise<number[]> {
  const child = desktop.spawn(command, { cwd: ROOT, env: { NO_AT_BRIDGE: "1" } });
  const window = await desktop.findWindow("^menu$");
  await Bun.sleep(500);
  const { x, y } = await desktop.geometry(window);
  await desktop.pointAt(window, 20, 12);
  const eyes = onlooker(desktop.display);
  const times = [];
  for (let count = 0; count < 8; count++) {
    await Bun.sleep(200);
    const isOpen = () => eyes.showsText(x + 10, y + 100, 80, 40);
    if (isOpen()) throw new Error(`The menu of ${command} did not close.`);
    const start = performance.now();
    eyes.click();
    while (!isOpen()) {
      if (performance.now() - start > 5000) throw new Error(`The menu of ${command} did not open.`);
      Bun.sleepSync(0.2);
    }
    times.push(performance.now() - start);
    await desktop.xdotool("key", "Escape", "Escape");
  }
  eyes.close();
  await stop(child);
  return times;
}

async function againstGtk(): Promise<void> {
  const gtk = `${temporaryFolder()}/menu`;
  await output(["sh", "-c", 'gcc -O2 bench/programs/menu.c -o "$0" $(pkg-config --cflags --libs gtk+-3.0)', gtk], {
    cwd: ROOT,
  });
  for (const manager of ["openbox", "xfwm4"]) {
    const desktop = await Desktop.start({ manager });
    const [ours, theirs] = [[], []];
    for (let count = 0; count < 5; count++) {
      ours.push(await timeClicks(desktop, [process.execPath, "bench/programs/menu.ts"]));
      theirs.push(await timeClicks(desktop, [gtk]));
    }
    const later = (runs: number[][]) => median(runs.flatMap((run) => run.slice(1)));
    const first = (runs: number[][]) => median(runs.map(([time]) => time));
    compare(`click to menu on screen, ${manager}: against GTK 3`, later(ours), later(theirs), { most: 1 });
    compare("  a program's first menu", first(ours), first(theirs), { most: 1 });
    await desktop.stop();
  }
}

export default async function (): Promise<void> {
  await longMenus();
  await againstGtk();
}
