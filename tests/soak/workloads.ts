// Each workload gives `step`, one unit of work, and may give `rest`, which returns to the state that is measured.
import { dlopen } from "bun:ffi";
import { openSync, readFileSync } from "node:fs";
import { Surface } from "notcha";
import { mount } from "notcha/ui";
import { until } from "../support/wait";
import { ALLOWANCES } from "./gauges";

const nextTurn = () => new Promise((resolve) => setImmediate(resolve));

function menuItems(count) {
  const click = () => count("menuChoices");
  return [
    { label: "&One", accelerator: "Ctrl+O", click },
    { label: "&Check", type: "checkbox", click },
    { label: "&More", submenu: ["&A", "&B", "&C"].map((label) => ({ label, type: "radio", click })) },
  ];
}

const menuBar = (count) => [{ label: "&File", submenu: menuItems(count) }, { role: "editMenu" }];

function form(count) {
  let [text, level, checked] = ["", 50, false];
  return (ui) => {
    count("uiPasses");
    text = ui.textField("Name", text).slice(-40);
    level = ui.slider("Level", level, { min: 0, max: 100 });
    checked = ui.checkbox("Checked", checked);
    for (let row = 0; row < 6; row++) if (ui.button(`Button ${row}`, { tooltip: "A tip" })) count("buttonClicks");
  };
}

function windows({ app, random, count }) {
  const icon = new Surface(16, 16);
  // Following the layout costs the server one resource. Left to a timer, that could start after the warm-up.
  app.globalShortcut.register("Ctrl+Alt+F12", () => {});
  const extras = [
    () => {},
    (window) => window.setMenu(menuBar(count)),
    (window) => window.enableScrolling().setContentHeight(900),
    (window) => window.setIcon(icon),
    (window) => window.requestAnimationFrame(() => {}),
    (window) => mount(window, form(count)),
    (window) => window.popupMenu(menuItems(count), { x: 5, y: 5 }),
    (window) => app.createWindow({ parent: window, modal: true, width: 40, height: 40 }).open(),
  ];
  const open = [];
  return {
    async step() {
      const [width, height] = [40 + random(120), 40 + random(80)];
      const window = app.createWindow({ width, height, transparent: random(8) === 0, decorations: random(2) === 0 });
      window.onClose(() => count("closed"));
      open.push(window.open());
      extras[random(extras.length)](window);
      window.setBackground(random(1 << 24)).write(4, 4, "Soak");
      // The others close before they were ever shown.
      if (random(4) > 0) window.flush();
      if (open.length > 3) open.splice(random(open.length), 1)[0].close();
      await nextTurn();
    },
    rest() {
      for (const window of open.splice(0)) window.close();
    },
  };
}

const KEYS = "a b o c m space Tab Return Escape Escape F10 Up Down Left Right Next Prior BackSpace Shift_L+Tab"
  .split(" ")
  .concat(["o", "a", "c", "v", "z"].map((key) => `Control_L+${key}`));

async function frames({ app, client, random, count }) {
  const [width, height] = [200, 160];
  const places = [100, 500].map((x) => ({ title: `At ${x}`, x, y: 100 }));
  const [drawn, mounted] = places.map((place) => app.createWindow({ ...place, width, height }).open());
  for (const [index, { x, y }] of places.entries()) await client.place?.([drawn, mounted][index], x, y);
  for (const window of [drawn, mounted]) {
    window.setMenu(menuBar(count));
    window.on("resize", () => count("resizes"));
  }
  drawn.enableScrolling().setContentHeight(2000).setContextMenu(menuItems(count));
  mount(mounted, form(count));
  app.keyboard.onKeyPress(() => count("keys"));
  app.mouse.onMousePress(() => count("presses"));
  // The first cursor and the first copy each make one resource that lasts as long as the connection.
  drawn.setCursor("text");
  await app.clipboard.writeText("pasted");
  drawn.flush();
  await until(() => app.getFocusedWindow(), "focus");

  // Within the smallest size, so that the manager's own buttons and menus are never hit.
  const point = (window) => client.pointAt(window, random(width), random(height));
  const actions = [
    point,
    (window) => [point(window), client.click(1)],
    (window) => [point(window), client.click(1 + random(3))],
    (window) => [point(window), client.click(4 + random(2))],
    (window) => [point(window), client.button(1, true), point(window), client.button(1, false)],
    (window) => [client.pointAt(window, random(80), 15), client.click(1)],
    () => client.press(KEYS[random(KEYS.length)]),
    () => client.press(KEYS[random(KEYS.length)]),
    (window) => window.setSize(width + random(120), height + random(120)),
  ];
  let offset = 0;
  return {
    async step() {
      if (random(3) === 0) {
        actions[random(actions.length)](random(2) ? drawn : mounted);
        client.sync();
      }
      if (offset !== drawn.getScrollOffset()) count("scrolls");
      offset = drawn.getScrollOffset();
      drawn.setBackground(random(1 << 24));
      drawn.write(random(width), random(height), `Row ${offset % 50}`).flush();
      await nextTurn();
    },
    async rest() {
      // No menu is left open, and the pointer rests where no tooltip comes.
      client.pointAt(drawn, width / 2, height - 10);
      for (const window of [drawn, mounted]) {
        window.setSize(width, height).focus();
        await until(() => window.isFocused() && window.getWidth() === width && window.getHeight() === height);
        for (let level = 0; level < 4; level++) client.press("Escape");
        client.sync();
        await new Promise((resolve) => window.requestAnimationFrame(resolve));
      }
      drawn.flush();
    },
  };
}

function sounds({ app: { sound }, random, count, files }) {
  const file = () => files[random(files.length)];
  const stoppedSoon = (stop, done) => {
    setTimeout(stop, random(20));
    return done.then((ended) => !ended);
  };
  const kinds = {
    tones: () => sound.playTone(200 + random(800), 1 + random(3), 0.1),
    clips: () => sound.createClip(new Float32Array(4000).fill(0.01)).play({ rate: 2 + random(4) }).done,
    loaded: async () => (await sound.load(file())).play().done,
    files: () => sound.playFile(file()),
    bytes: () => sound.playFile(readFileSync(file())),
    stoppedClips() {
      const playback = sound.createClip(new Float32Array(500)).play({ loop: true });
      return stoppedSoon(() => playback.stop(), playback.done);
    },
    stoppedFiles() {
      const control = new AbortController();
      return stoppedSoon(() => control.abort(), sound.playFile(file(), { loop: true, signal: control.signal }));
    },
    refused: async () => !(await sound.playFile(Buffer.from("This is not a sound."))),
  };
  const names = Object.keys(kinds);
  const playing = [];
  const finish = () => Promise.all(playing.splice(0));
  const play = async (name) => {
    if (!(await kinds[name]())) throw new Error(`${name} went wrong: ${sound.lastError?.message}`);
    count(name);
  };
  return {
    async step() {
      if (playing.length === 0) sound.init();
      if (playing.push(play(names[random(names.length)])) < 25) return;
      await finish();
      if (random(10) > 0) return;
      sound.close();
      count("reopenings");
    },
    async rest() {
      await finish();
      sound.close();
    },
  };
}

/** Leaks something of every kind, to show that each gauge notices. */
function leaks({ app }) {
  const libc = dlopen("libc.so.6", {
    malloc: { args: ["u64"], returns: "ptr" },
    memset: { args: ["ptr", "i32", "u64"], returns: "ptr" },
    dlsym: { args: ["ptr", "ptr"], returns: "ptr" },
    pthread_create: { args: ["ptr", "ptr", "ptr", "ptr"], returns: "i32" },
  }).symbols;
  const kept = [];
  const bytes = 2 * ALLOWANCES.memoryKB * 1024;
  return {
    step() {
      libc.memset(libc.malloc(bytes), 1, bytes);
      kept.push(Array.from({ length: 2 * ALLOWANCES.objects }, () => ({})));
      openSync(import.meta.path, "r");
      libc.pthread_create(new BigUint64Array(1), null, libc.dlsym(null, Buffer.from("pause\0")), null);
      const windows = app.backend === "wayland" ? 2 * ALLOWANCES.buffers : 1;
      for (let count = 0; count < windows; count++) app.createWindow("Forgotten", 50, 50).open().flush();
    },
  };
}

export const WORKLOADS = { windows, frames, sounds, leaks };
