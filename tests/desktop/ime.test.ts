import { afterEach, expect, test } from "bun:test";
import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { createApp, openWindow, record, stopApps, useDesktop } from "../support/apps";
import { stop, temporaryFolder } from "../support/processes";
import { eventually, until } from "../support/wait";

const desktop = useDesktop();
let method: Bun.Subprocess;

afterEach(async () => {
  stopApps();
  delete process.env.XMODIFIERS;
  await stop(method, "SIGKILL");
});

function startMethod() {
  const home = temporaryFolder();
  // uim serves only clients whose locale it finds installed, and Xlib takes C.UTF-8 for en_US.UTF-8.
  for (const name of ["en_US.UTF-8", "ko_KR.UTF-8"]) symlinkSync("/usr/lib/locale/C.utf8", join(home, name));
  const env = { HOME: home, XDG_RUNTIME_DIR: home, LOCPATH: home, LC_ALL: "ko_KR.UTF-8" };
  method = desktop.spawn(["uim-xim", "--engine=byeoru"], { env });
}

async function listen() {
  process.env.XMODIFIERS = "@im=uim";
  const app = createApp(desktop);
  const window = await openWindow(app);
  const { keyboard } = window.setTextInputRect({ x: 20, y: 30, width: 1, height: 16 });
  const presses = record(
    (handler) => keyboard.onKeyPress(handler),
    ({ key }) => key,
  );
  const texts = record((handler) => keyboard.onTextInput(handler));
  const compositions = record((handler) => keyboard.onComposition(handler));
  const composing = () => compositions.at(-1)?.text;
  /** Shift+Space turns Hangul on, once the method is there to hear it. */
  const beginSyllable = async () => {
    await until(async () => {
      await desktop.xdotool("key", "--delay", 60, "shift+space", "g", "k");
      await Bun.sleep(100);
      return composing() === "하";
    }, "a composition");
    presses.length = texts.length = 0;
  };
  return { app, keyboard, presses, texts, compositions, composing, beginSyllable };
}

test("Hangul is composed and committed; only the keys that the method passes on are presses, once each", async () => {
  startMethod();
  const { keyboard, presses, texts, compositions, composing, beginSyllable } = await listen();
  await beginSyllable();
  expect(compositions.at(-1)).toEqual({ text: "하", cursor: 1 });
  await desktop.xdotool("key", "s", "r", "m", "f", "Return");
  await eventually(() => [texts.join(""), composing(), presses], ["한글", "", ["Enter"]]);
  await desktop.xdotool("key", "shift+space", "key", "--delay", 0, "a", "b", "b");
  await eventually(() => texts.join(""), "한글abb");
  expect(presses.filter((key) => key !== "Shift")).toEqual(["Enter", "a", "b", "b"]);
  await eventually(() => ["Enter", "KeyA", "KeyB", "ShiftLeft"].filter((code) => keyboard.isDown(code)), []);
});

test("typing goes on when the method dies, and it is used again when it is back", async () => {
  startMethod();
  const { texts, composing, beginSyllable } = await listen();
  await beginSyllable();
  await stop(method, "SIGKILL");
  await eventually(composing, "");
  await desktop.xdotool("key", "g", "k");
  await eventually(() => texts.join(""), "gk");
  startMethod();
  await beginSyllable();
  await desktop.xdotool("key", "Return");
  await eventually(() => texts.join(""), "하");
});

test("a composition ends when focus leaves", async () => {
  startMethod();
  const { app, composing, beginSyllable } = await listen();
  await beginSyllable();
  await openWindow(app);
  await eventually(composing, "");
});
