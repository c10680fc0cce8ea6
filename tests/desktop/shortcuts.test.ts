import { afterEach, expect, test } from "bun:test";
import { createApp, useDesktop } from "../support/apps";
import { eventually, until } from "../support/wait";

const desktop = useDesktop();
const Key = { y: 29, z: 52, capsLock: 66, numLock: 77 };
afterEach(() => desktop.run("setxkbmap", "us"));

function listen(...accelerators) {
  const app = createApp(desktop);
  const fired = [];
  for (const each of accelerators) expect(app.globalShortcut.register(each, () => fired.push(each))).toBe(true);
  return { app, fired };
}

test("a shortcut fires under the locks, and once while held", async () => {
  const { fired } = listen("Ctrl+Y", "Ctrl+Plus");
  const press = ["keydown", "ctrl", "key", Key.y, "keyup", "ctrl"];
  for (const lock of [Key.capsLock, Key.numLock, Key.capsLock, Key.numLock])
    await desktop.xdotool("key", lock, ...press);
  await desktop.xdotool("keydown", "ctrl+y", "sleep", 1, "keyup", "ctrl+y", "key", "ctrl+plus");
  await eventually(() => fired, [...Array(5).fill("Ctrl+Y"), "Ctrl+Plus"]);
});

test("keys belong to one client, until it unregisters or stops", () => {
  const { app } = listen("Ctrl+F7", "Ctrl+F8");
  const other = createApp(desktop).globalShortcut;
  const tryBoth = () => ["Ctrl+F7", "Ctrl+F8"].map((keys) => other.register(keys, () => {}));
  expect(tryBoth()).toEqual([false, false]);
  app.globalShortcut.unregister("control+f7");
  expect(tryBoth()).toEqual([true, false]);
  app.stop();
  expect(tryBoth()).toEqual([true, true]);
  expect(app.globalShortcut.register("Ctrl+F8", () => {})).toBe(false);
  expect(() => other.register("Ctrl+Nope", () => {})).toThrow("unknown key");
});

test.each([
  ["de", Key.z],
  ["ru", Key.y],
])("a shortcut follows the layout %s", async (layout, keycode) => {
  const { fired } = listen("Ctrl+Y");
  await desktop.run("setxkbmap", layout);
  await until(async () => {
    await desktop.xdotool("keydown", 37, "key", keycode, "keyup", 37);
    return fired.length > 0;
  });
  expect(fired[0]).toBe("Ctrl+Y");
});
