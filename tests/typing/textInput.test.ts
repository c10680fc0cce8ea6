// Input methods on Wayland. The compositor stands between the two programs, so these tests keep a person's pace:
// they act on what is showing.
import { afterAll, afterEach, beforeAll, describe, expect, test } from "bun:test";
import { internal } from "../../src/support/internal";
import { createApp, openWindow, record } from "../support/apps";
import { startFcitx } from "../support/methods";
import { run } from "../support/processes";
import { eventually, until } from "../support/wait";
import { openForm, openUi, useTypingDesktop } from "./support";

/** For each engine: keys that leave `shown` half typed, and keys that give a text `whole`. */
const ENGINES = {
  pinyin: { keys: "nihao", shown: "ni hao", whole: ["wo ", "我"] },
  hangul: { keys: "gks", shown: "한", whole: ["rk ", "가 "] },
};

/** Waits until fcitx5 has acted on what the window has asked for, and has the keys or not. */
async function settled(method, window, hasKeys = true) {
  const ask = ["dbus-send", "--print-reply", "--dest=org.fcitx.Fcitx5", "/controller"];
  const hasOwner = [
    "dbus-send",
    "--print-reply",
    "--dest=org.freedesktop.DBus",
    "/",
    "org.freedesktop.DBus.NameHasOwner",
  ];
  // Asking it sooner would have the bus start another.
  await until(async () => (await run([...hasOwner, "string:org.fcitx.Fcitx5"], method)).stdout.includes("true"));
  await until(async () => {
    window[internal].owner.backend().sync();
    const { stdout } = await run([...ask, "org.fcitx.Fcitx.Controller1.DebugInfo"], method);
    return stdout.includes("focus:1") === hasKeys;
  }, "fcitx5");
}

function useFcitx({ desktop }, engine) {
  let method = null;
  beforeAll(async () => {
    method = await startFcitx(desktop, { engine });
  });
  afterAll(() => method.stop());
  return (window, hasKeys) => settled(method, window, hasKeys);
}

function listen({ keyboard }) {
  const log = [];
  const compositions = record((handler) => keyboard.onComposition(handler));
  keyboard.onComposition(({ text }) => log.push(`[${text}]`));
  keyboard.onTextInput((text) => log.push(text));
  const texts = record((handler) => keyboard.onTextInput(handler));
  return { log, composition: () => compositions.at(-1), typed: () => texts.join("") };
}

const place = useTypingDesktop({ compositor: "sway" });
const { desktop } = place;

describe.each(Object.keys(ENGINES))("fcitx5 with %s", (engine) => {
  const { keys, shown, whole } = ENGINES[engine];
  const ready = useFcitx(place, engine);

  async function openComposing(options) {
    const form = await openForm(desktop, options);
    const { composition } = listen(form.window);
    const compose = async () => {
      await ready(form.window);
      place.hands.type(keys);
      await eventually(() => composition()?.text, shown);
    };
    const finish = async (window = form.window) => {
      await ready(window);
      place.hands.type(whole[0]);
    };
    await compose();
    return { ...form, composition, compose, finish };
  }

  test("a click leaves the composition in its field, once", async () => {
    const { data, at, finish } = await openComposing();
    place.hands.click(at("Second"));
    await eventually(() => data.first, shown);
    await finish();
    await eventually(() => [data.first, data.second], [shown, whole[1]]);
  });

  test("a button, a menu item and a close request find the whole text, and none of it comes again", async () => {
    const { window, data, saved, at, save, compose, finish } = await openComposing();
    window.on("closeRequest", (event) => event.preventDefault(save()));
    place.hands.click(at("Save")).click(at("First", 0.95));
    await until(() => saved.length === 1);
    await compose();
    const { x, y } = await desktop.geometry(window);
    place.hands.click({ x: x + 20, y: y + 15 });
    await ready(window, false);
    place.hands.press("s");
    await until(() => saved.length === 2);
    await compose();
    await desktop.swaymsg("kill");
    await eventually(
      () => saved.map(({ first }) => first),
      [1, 2, 3].map((count) => shown.repeat(count)),
    );
    await finish();
    await eventually(() => data.first, shown.repeat(3) + whole[1]);
  });

  test("the text is in its field before the focus leaves for another window", async () => {
    const { app, window, data, finish } = await openComposing();
    const atBlur = record(
      (handler) => window.on("blur", handler),
      () => data.first,
    );
    const other = await openForm(desktop, { app });
    await finish(other.window);
    await eventually(() => [atBlur, data.first, other.data.first], [[shown], shown, whole[1]]);
  });

  test("when the program opens a menu, the composition is committed once", async () => {
    const { window, data, composition, finish } = await openComposing();
    const popup = window.popupMenu([{ label: "One" }]);
    expect([data.first, composition().text]).toEqual([shown, ""]);
    await ready(window, false);
    place.hands.press("Escape");
    await popup;
    await finish();
    await eventually(() => data.first, shown + whole[1]);
  });

  test("a password and a number get their keys untouched, and nothing of the composition before", async () => {
    const { window, data, at, composition } = await openComposing();
    place.hands.click(at("Secret"));
    await ready(window, false);
    place.hands.type("gks").press("Tab").type("12.5").press("Tab");
    await eventually(() => [data.first, data.secret, data.amount, composition().text], [shown, "gks", 12.5, ""]);
  });

  test("the same text may be typed again after it was committed by a click", async () => {
    const { data, at, compose } = await openComposing();
    place.hands.click(at("Second"));
    await eventually(() => data.first, shown);
    await compose();
    place.hands.press("Enter");
    await eventually(() => [data.first, data.second], [shown, shown.replace(" ", "")]);
  });

  test("a shortcut's handler finds the whole text, and none of it comes again", async () => {
    const { window, data, finish } = await openComposing();
    const found = [];
    window.keyboard.onKeyPress(({ key, ctrl }) => ctrl && key === "q" && found.push(data.first));
    place.hands.press("Ctrl+q");
    await eventually(() => found, [shown]);
    await finish();
    await eventually(() => data.first, shown + whole[1]);
  });

  test("a field in a popover takes a composition, and keeps it at a click outside", async () => {
    let text = "";
    const { window, at } = await openUi(desktop, (ui) => {
      ui.popover("Open", () => {
        text = ui.textField("Name", text, { autofocus: true });
      });
    });
    const { composition } = listen(window);
    place.hands.click(at("Open"));
    await until(() => window[internal].layers.textPurpose === "text");
    await ready(window);
    place.hands.type(whole[0] + keys);
    await eventually(() => [text, composition()?.text], [whole[1], shown]);
    place.hands.click({ x: at("Open").x, y: at("Open").y + 300 });
    await eventually(() => [text, composition().text], [whole[1] + shown, ""]);
  });

  test("a game gets every key, until it asks for text", async () => {
    const window = await openWindow(createApp(desktop));
    const presses = record(
      (handler) => window.keyboard.onKeyPress(handler),
      ({ key }) => key,
    );
    await ready(window, false);
    place.hands.type("wasd");
    await eventually(() => presses.join(""), "wasd");
    const { typed } = listen(window);
    await ready(window);
    place.hands.type(whole[0]);
    await eventually(typed, whole[1]);
    expect(presses.filter((key) => key !== "Space").join("")).toBe("wasd");
  });

  if (engine === "pinyin") {
    test("a composition ends before its text arrives", async () => {
      const window = await openWindow(createApp(desktop));
      const { log, composition } = listen(window);
      await ready(window);
      place.hands.type("nihao");
      await eventually(() => composition()?.text, "ni hao");
      place.hands.press("Space");
      await eventually(() => log.slice(-3), ["[ni hao]", "[]", "你好"]);
    });
    return;
  }

  test("a syllable is committed before the next one shows, and the cursor counts UTF-16 units", async () => {
    const window = await openWindow(createApp(desktop));
    const { log, composition } = listen(window);
    await ready(window);
    place.hands.type("gksr");
    await eventually(() => [log.slice(-3), composition()], [["[]", "한", "[ㄱ]"], { text: "ㄱ", cursor: 1 }]);
  });

  test("Enter, Tab and a shortcut come after the syllable that they end", async () => {
    const { window, data, saved, submitted } = await openComposing();
    place.hands.press("Enter").type("rmf").press("Tab");
    await eventually(() => [submitted, data.first], [["한"], "한글"]);
    await ready(window);
    place.hands.type("rk").press("Ctrl+s");
    await eventually(() => saved.map(({ first, second }) => [first, second]), [["한글", "가"]]);
  });

  test("keys that follow a Tab at once go to the next field", async () => {
    const { data } = await openComposing();
    place.hands.press("Tab").type("rkskek ");
    await eventually(() => [data.first, data.second], ["한", "가나다 "]);
  });

  test("a key that the method passes on repeats until it is released", async () => {
    const window = await openWindow(createApp(desktop));
    const { typed } = listen(window);
    await ready(window);
    await desktop.xdotool("keydown", "1");
    await until(() => typed().startsWith("111")).finally(() => desktop.xdotool("keyup", "1"));
    await until(() => !window.keyboard.isDown("Digit1"));
    place.hands.type("rk ");
    await until(() => /^1+가 $/.test(typed()));
  });
});

describe("a method that fails", () => {
  let method = null;
  afterEach(() => method.stop());

  test("one that starts late is used, its composition is kept when it dies, and it is used when it is back", async () => {
    const window = await openWindow(createApp(desktop));
    const { typed, composition } = listen(window);
    place.hands.type("a");
    await eventually(typed, "a");
    method = await startFcitx(desktop, { engine: "hangul" });
    await settled(method, window);
    place.hands.type("gk");
    await eventually(() => composition()?.text, "하");
    await method.stop();
    await eventually(() => [typed(), composition().text], ["a하", ""]);
    place.hands.type("gk");
    await eventually(typed, "a하gk");
    method = await startFcitx(desktop, { engine: "hangul" });
    await settled(method, window);
    place.hands.type("gk ");
    await eventually(typed, "a하gk하 ");
  });
});
