import { afterEach, expect, test } from "bun:test";
import { createApp, openWindow, record } from "../support/apps";
import { onDesktops } from "../support/desktops";
import { collect, program, ROOT, stop } from "../support/processes";
import { eventually, until } from "../support/wait";

// X keycodes, by the US keys in those places. xdotool takes a number as a keycode.
const Key = {
  q: 24,
  y: 29,
  a: 38,
  equal: 21,
  apostrophe: 48,
  e: 26,
  rightAlt: 108,
  capsLock: 66,
  menu: 135,
  numLock: 77,
  keypad1: 87,
};

onDesktops(["X11", "sway", "weston", "KWin", "mutter", "XWayland in sway", "XWayland in weston"], (desktop, name) => {
  afterEach(() => desktop.setLayout("us"));

  async function listen() {
    const app = createApp(desktop);
    const window = await openWindow(app);
    const events = [];
    window.keyboard.onKeyPress((event) => events.push(event));
    window.keyboard.onKeyRelease((event) => events.push(event));
    const texts = record((handler) => window.keyboard.onTextInput(handler));
    const names = () => events.map(({ pressed, key }) => `${pressed ? "+" : "-"}${key}`).join(" ");
    return { app, window, events, texts, names };
  }

  test("a key has X11's values, a name without Shift and a physical code", async () => {
    const { events, texts, names } = await listen();
    await desktop.xdotool("keydown", "shift", "keydown", Key.a, "keyup", "shift", "keyup", Key.a);
    await eventually(names, "+Shift +a -Shift -a");
    expect(events[1]).toMatchObject({
      keycode: 38,
      keysym: 0x41,
      state: 1,
      code: "KeyA",
      shift: true,
      ctrl: false,
      repeat: false,
    });
    expect([events[0].shift, events[2].shift, texts]).toEqual([true, false, ["A"]]);
  });

  test("named keys", async () => {
    const { events, texts } = await listen();
    const keys = {
      Return: "Enter Enter",
      Escape: "Escape Escape",
      Tab: "Tab Tab",
      space: "Space Space",
      BackSpace: "Backspace Backspace",
      Up: "Up ArrowUp",
      Left: "Left ArrowLeft",
      F1: "F1 F1",
      F12: "F12 F12",
      Delete: "Delete Delete",
      Prior: "PageUp PageUp",
      Next: "PageDown PageDown",
      Home: "Home Home",
      Insert: "Insert Insert",
      comma: "comma Comma",
      KP_Enter: "KP_Enter NumpadEnter",
      16: "7 Digit7",
      105: "Control ControlRight",
      64: "Alt AltLeft",
      133: "Meta MetaLeft",
    };
    await desktop.xdotool("key", ...Object.keys(keys));
    await eventually(
      () => events.filter(({ pressed }) => pressed).map(({ key, code }) => `${key} ${code}`),
      Object.values(keys),
    );
    expect(texts).toEqual(["7", " ", ","]);
  });

  test("Num Lock and Caps Lock change the text; only Num Lock changes the name", async () => {
    const { events, texts } = await listen();
    await desktop.xdotool("key", Key.keypad1, Key.numLock, Key.keypad1, Key.numLock, Key.capsLock, Key.a, Key.capsLock);
    await until(() => events.length === 14);
    expect(events.filter(({ pressed }) => pressed).map(({ key }) => key)).toEqual([
      "KP_End",
      "Num_Lock",
      "KP_1",
      "Num_Lock",
      "CapsLock",
      "a",
      "CapsLock",
    ]);
    expect(texts).toEqual(["1", "A"]);
  });

  test("shortcuts and prevented keys type nothing", async () => {
    const { window, texts } = await listen();
    window.keyboard.onKeyPress((event) => event.key === "x" && event.preventDefault());
    await desktop.xdotool("key", "ctrl+1", "alt+b", "x", "z");
    await eventually(() => texts, ["z"]);
  });

  test("1,000 keys that arrive while the program is busy are all delivered, in order", async () => {
    const { events, texts } = await listen();
    const text = Array.from({ length: 1000 }, (_, index) => "abcdefghijklmnopq"[(index * index) % 17]).join("");
    Bun.spawnSync(["xdotool", "type", "--delay", "0", text], { env: { ...process.env, DISPLAY: desktop.display } });
    await eventually(() => events.length, 2000);
    expect(texts.join("")).toBe(text);
  });

  test("a held key repeats and is released once, and the desktop's setting is untouched", async () => {
    const { app, window, events } = await listen();
    await desktop.xdotool("keydown", "w");
    await until(() => events.length >= 3);
    expect([window.keyboard.isDown("KeyW"), app.keyboard.isDown("KeyW")]).toEqual([true, true]);
    if (desktop.backend === "x11") expect(await desktop.run("xset", "q")).toMatch(/auto repeat: +on/);
    await desktop.xdotool("keyup", "w");
    await until(() => !window.keyboard.isDown("KeyW"));
    expect(events.map(({ pressed, repeat }) => (repeat ? "r" : pressed ? "+" : "-")).join("")).toMatch(/^\+r{2,}-$/);
  });

  test("held keys are released when focus leaves, and keys go only to the focused window, then to the app", async () => {
    const { app, window, names } = await listen();
    await desktop.xdotool("keydown", "alt");
    await until(() => window.keyboard.isDown("AltLeft"));
    const other = await openWindow(app);
    expect([names(), app.keyboard.isDown("AltLeft")]).toEqual(["+Alt -Alt", false]);

    const order = [];
    app.keyboard.onKeyPress(() => order.push("app"));
    other.keyboard.onKeyPress(() => order.push("window"));
    await desktop.xdotool("keyup", "alt", "key", "b");
    await eventually(() => order, ["window", "app"]);
    expect(names()).toBe("+Alt -Alt");
  });

  test("a layout set while running is followed: dead keys and AltGr", async () => {
    const { events, texts } = await listen();
    await desktop.xdotool("key", Key.y);
    await eventually(() => texts, ["y"]);
    await desktop.setLayout("de");
    await desktop.xdotool("key", Key.y, Key.equal, Key.a, "keydown", Key.rightAlt, "key", Key.q, "keyup", Key.rightAlt);
    await eventually(() => texts, ["y", "z", "á", "@"]);
    expect(events.filter(({ pressed }) => pressed).map(({ key, code }) => `${key} ${code}`)).toEqual([
      "y KeyY",
      "z KeyY",
      "dead_acute Equal",
      "a KeyA",
      "ISO_Level3_Shift AltRight",
      "q KeyQ",
    ]);
  });

  // Nested in X, sway loses the group, and KWin has one of its own.
  if (!/sway|KWin/.test(name)) {
    test("a change of group is followed", async () => {
      await desktop.setLayout("us,ru", "", "grp:caps_toggle");
      const { texts } = await listen();
      await desktop.xdotool("key", Key.a, "Cyrillic_ef", Key.a);
      await eventually(() => texts, ["a", "ф", "a"]);
    });
  }

  test.each([[{ LC_ALL: "C" }], [{ LC_ALL: "xx_YY.UTF-8" }], [{ XMODIFIERS: "@im=absent" }]])(
    "Compose works with %j",
    async (env) => {
      await desktop.setLayout("us", "", "compose:menu");
      const source = `const window = new App().createWindow().open(); window.on("focus", () => console.log("ready"));
    window.keyboard.onTextInput((text) => console.log(text));`;
      const child = desktop.spawn(program(source), { cwd: ROOT, stdout: "pipe", env });
      const printed = collect(child.stdout);
      await until(() => printed.text === "ready\n");
      await desktop.xdotool("key", Key.menu, Key.apostrophe, Key.e, Key.menu, Key.equal, Key.e, Key.a);
      await eventually(() => printed.text, "ready\né\n€\na\n");
      await stop(child);
    },
  );
});
