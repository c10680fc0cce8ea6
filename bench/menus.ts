import { App, MouseEventType } from "notcha";
import { internal } from "../src/support/internal";
import { Desktop } from "../tests/support/Desktop";
import { race, report, round } from "./support/report";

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
  return {
    window,
    toggle,
    open: {
      run() {
        toggle();
        send(MouseEventType.Scroll, 300, 1);
        toggle();
      },
    },
    scroll: { run: (index: number) => send(MouseEventType.Scroll, 300, index % 20 < 10 ? 1 : -1) },
  };
}

export default async function (): Promise<void> {
  const desktop = await Desktop.start({ manager: null });
  process.env.DISPLAY = desktop.display;
  const [short, long] = [await menuOf(50), await menuOf(5000)];
  // So that neither menu is covered.
  await desktop.xdotool("windowmove", "--sync", long.window.getNativeHandle(), 400, 0);
  await Bun.sleep(50);
  for (const [name, title] of [
    ["open", "open, scroll a notch and close"],
    ["scroll", "scroll a notch"],
  ]) {
    const times = race({ short: short[name], long: long[name] });
    report(
      `5,000 items against 50: ${title}`,
      times.long / times.short,
      "×",
      `${round(times.long)} ms against ${round(times.short)} ms`,
      { most: 1.25 },
    );
    for (const menu of [short, long]) menu.toggle();
  }
  for (const { window } of [short, long]) window.close();
  await desktop.stop();
}
