import { App } from "notcha";
import { drive } from "notcha/testing";
import { mount, type TextAreaOptions, type Ui } from "notcha/ui";
import { internal } from "../src/support/internal";
import { Desktop } from "../tests/support/Desktop";
import { compare, race, report } from "./support/report";

const LETTER = { keycode: 38, keysym: 0x61, state: 0, key: "a", code: "KeyA" };
const BACKSPACE = { keycode: 22, keysym: 0xff08, state: 0, key: "Backspace", code: "Backspace" };

const WORDS = "the quick brown fox jumps over a well-known lazy dog, and then rests in its shade for an hour.".split(
  " ",
);

const lines = (count: number): string =>
  Array.from({ length: count }, (_, index) => `${100000 + index} The quick brown fox jumps over the lazy dog`).join(
    "\n",
  );

/** Words in an order that does not repeat. */
function paragraph(length: number): string {
  let text = "";
  while (text.length < length) text += `${WORDS[Bun.hash.crc32(`${text.length}`) % WORDS.length]} `;
  return text.slice(0, length);
}

/** Keys go in where the back end delivers them, and a frame is painted and presented after each. */
async function areaOf(first: string, options: TextAreaOptions = {}) {
  const window = new App().createWindow("bench", 800, 600).open();
  let text = first;
  mount(window, (ui) => {
    text = ui.textArea("Text", text, { grow: true, autofocus: true, ...options });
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
      // The letters vary, or each text would be one whose layout is still in the cache.
      const letter = String.fromCharCode(97 + (Bun.hash.crc32(`${index}`) % 26));
      for (const pressed of [true, false]) host.routing.key({ ...key, pressed, text: erases ? "" : letter, time: 0 });
      host.layers.at("content").paint(true);
      if (text.length - length !== (erases ? 19 - (index % 20) : 1 + (index % 20))) throw new Error("A key was lost");
    },
  };
}

/** One pass and its layout, in which nothing has changed. */
function passOf(describe: (ui: Ui) => void) {
  const window = new App({ headless: true }).createWindow("bench", 800, 600).open();
  const handle = mount(window, describe);
  return {
    window,
    run() {
      handle.refresh();
      window[internal].layers.at("content").prepare();
    },
  };
}

function logOf(count: number) {
  let text = lines(count);
  const { window, run } = passOf((ui) => ui.textArea("Log", text, { grow: true, readOnly: true, stickToEnd: true }));
  return {
    window,
    run(index: number) {
      text += `\nline ${index}`;
      run();
    },
  };
}

export default async function (): Promise<void> {
  const desktop = await Desktop.start({ manager: null, screen: "1600x900x24" });
  process.env.DISPLAY = desktop.display;
  const [short, long] = [await areaOf(lines(100)), await areaOf(lines(100_000))];
  // So that neither window is covered.
  await desktop.xdotool("windowmove", "--sync", long.window.getNativeHandle(), 800, 0);
  await Bun.sleep(50);
  const times = race({ short, long });
  compare("a key in 100,000 lines against 100", times.long, times.short, { most: 2 });
  for (const { window } of [short, long]) window.close();

  const wrapped = await areaOf(paragraph(10_000));
  report("a key in a paragraph of 10,000 characters", race({ wrapped }).wrapped, " ms", "", { most: 3 });
  wrapped.window.close();
  await desktop.stop();

  const names = Array.from({ length: 5000 }, (_, index) => `Name ${index}`);
  const passes = {
    "a pass over 5,000 labels": passOf((ui) => {
      for (const name of names) ui.label(name);
    }),
    "a pass over 200 text fields": passOf((ui) => {
      for (const name of names.slice(0, 200)) ui.textField(name, name, { hideLabel: true });
    }),
    "a line added to a log of 10,000": logOf(10_000),
    "a line added to a log of 100,000": logOf(100_000),
  };
  for (const [name, time] of Object.entries(race(passes))) report(name, time, " ms");
  for (const { window } of Object.values(passes)) window.close();
}
