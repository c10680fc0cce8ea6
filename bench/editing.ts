import { App } from "notcha";
import { drive } from "notcha/testing";
import { mount } from "notcha/ui";
import { internal } from "../src/support/internal";
import { Desktop } from "../tests/support/Desktop";
import { compare, race } from "./support/report";

const LETTER = { keycode: 38, keysym: 0x61, state: 0, key: "a", code: "KeyA" };
const BACKSPACE = { keycode: 22, keysym: 0xff08, state: 0, key: "Backspace", code: "Backspace" };

/** Keys go in where the back end delivers them, and a frame is painted and presented after each. */
async function areaOf(lines: number) {
  const window = new App().createWindow("bench", 800, 600).open();
  let text = Array.from(
    { length: lines },
    (_, index) => `${100000 + index} The quick brown fox jumps over the lazy dog`,
  ).join("\n");
  mount(window, (ui) => {
    text = ui.textArea("Text", text, { grow: true, autofocus: true });
  });
  const user = drive(window);
  for (const key of ["Ctrl+End", "PageUp"]) await user.press(key);
  const host = window[internal];
  const { length } = text;
  return {
    window,
    run(index: number) {
      const erases = index % 20 >= 10;
      const key = erases ? BACKSPACE : LETTER;
      for (const pressed of [true, false]) host.routing.key({ ...key, pressed, text: erases ? "" : "a", time: 0 });
      host.layers.at("content").paint(true);
      if (text.length - length !== (erases ? 19 - (index % 20) : 1 + (index % 20))) throw new Error("A key was lost");
    },
  };
}

export default async function (): Promise<void> {
  const desktop = await Desktop.start({ manager: null, screen: "1600x900x24" });
  process.env.DISPLAY = desktop.display;
  const [short, long] = [await areaOf(100), await areaOf(100_000)];
  // So that neither window is covered.
  await desktop.xdotool("windowmove", "--sync", long.window.getNativeHandle(), 800, 0);
  await Bun.sleep(50);
  const times = race({ short, long });
  compare("a key in 100,000 lines against 100", times.long, times.short, { most: 2 });
  for (const { window } of [short, long]) window.close();
  await desktop.stop();
}
