import { afterEach, describe, expect, test } from "bun:test";
import { showMessageBox } from "notcha/ui";
import { createApp, openWindow, record, stopApps } from "../support/apps";
import { startFcitx, startIbus, startUim } from "../support/methods";
import { eventually, until } from "../support/wait";
import { openForm, useMethod, useTypingDesktop } from "./support";

const place = useTypingDesktop();
const { desktop } = place;

/** For each method: keys that give `text` but may leave its end half typed, and keys that give a text `whole`. */
const METHODS = {
  "ibus with plain Latin": { start: (at) => startIbus(at), keys: "abc", text: "abc", whole: ["x", "x"] },
  "ibus with hangul": { start: (at) => startIbus(at, "hangul"), keys: "gksrmf", text: "한글", whole: ["rk ", "가 "] },
  "ibus with hangul, answering out of turn": {
    start: (at) => startIbus(at, "hangul", { IBUS_ENABLE_SYNC_MODE: "0" }),
    keys: "gksrmf",
    text: "한글",
    whole: ["rk ", "가 "],
  },
  "ibus with anthy": { start: (at) => startIbus(at, "anthy"), keys: "kana", text: "かな", whole: ["a Enter", "あ"] },
  "fcitx5 with pinyin": { start: (at) => startFcitx(at), keys: "nihao ", text: "你好", whole: ["wo ", "我"] },
  "fcitx5 with pinyin, on the spot": {
    start: (at) => startFcitx(at, { onTheSpot: true }),
    keys: "nihao wo",
    text: "你好wo",
    whole: ["wo ", "我"],
  },
};

const typeWhole = (keys) => (keys.includes("Enter") ? place.hands.press(keys) : place.hands.type(keys));

describe.each(Object.keys(METHODS))("%s", (name) => {
  const { start, keys, text, whole } = METHODS[name];
  useMethod(place, start);

  test("a click waits for the keys before it, and the text stays in its field", async () => {
    const { data, at } = await openForm(desktop);
    place.hands.type(keys).click(at("Second"));
    typeWhole(whole[0]);
    Bun.sleepSync(900);
    await eventually(() => [data.first, data.second], [text, whole[1]]);
  });

  test("keys arrive before the focus leaves for another window", async () => {
    const other = await openForm(desktop, { x: 600, y: 0 });
    const { app, window, data } = await openForm(desktop, { app: other.app, x: 0, y: 0 });
    const atBlur = record(
      (handler) => window.on("blur", handler),
      () => data.first,
    );
    place.hands.type(keys).focus(other.window);
    typeWhole(whole[0]);
    await eventually(() => [atBlur, data.first, other.data.first], [[text], text, whole[1]]);
    expect(app.getFocusedWindow()).toBe(other.window);
  });

  test("a button, a menu item and a close request find the whole text, and none of it comes again", async () => {
    const { window, data, saved, at, save } = await openForm(desktop);
    window.on("closeRequest", (event) => event.preventDefault(save()));
    place.hands.type(keys).click(at("Save")).click(at("First", 0.95)).type(keys);
    const { x, y } = await desktop.geometry(window);
    place.hands.click({ x: x + 20, y: y + 15 }).press("s");
    place.hands.type(keys);
    await desktop.run("wmctrl", "-i", "-c", window.getNativeHandle());
    await eventually(
      () => saved.map(({ first }) => first),
      [1, 2, 3].map((count) => text.repeat(count)),
    );
    place.hands.click(at("Second"));
    typeWhole(whole[0]);
    await eventually(() => [data.first, data.second], [text.repeat(3), whole[1]]);
  });

  test("a password, a number, a checkbox and a mnemonic get their keys untouched", async () => {
    const { window, data, saved, at } = await openForm(desktop);
    const compositions = [];
    const remove = window.keyboard.onComposition((composition) => compositions.push(composition));
    place.hands.click(at("Secret")).type("gks").press("Tab").type("12.5").press("Tab");
    await eventually(() => [data.secret, data.amount, compositions], ["gks", 12.5, []]);
    remove();
    place.hands.press("Space Alt+f s");
    await eventually(() => saved, [{ first: "", second: "", secret: "gks", amount: 12.5, agreed: true }]);
  });

  test("a game gets every key, until it asks for text", async () => {
    const window = await openWindow(createApp(desktop));
    const presses = record(
      (handler) => window.keyboard.onKeyPress(handler),
      ({ key }) => key,
    );
    const play = async () => {
      presses.length = 0;
      place.hands.type("wasd");
      await eventually(() => presses.join(""), "wasd");
    };
    await play();
    const texts = [];
    const remove = window.keyboard.onTextInput((typed) => texts.push(typed));
    typeWhole(whole[0]);
    await eventually(() => texts.join(""), whole[1]);
    window.setTextInput("password");
    await play();
    window.setTextInput(null);
    await play();
    expect(texts.join("")).toBe(`${whole[1]}wasd`);
    window.setTextInput("auto");
    remove();
    await play();
  });

  test("the first key after a dialog that was slow to close goes through the method", async () => {
    const { app, window, data } = await openForm(desktop);
    app.keyboard.onKeyPress(({ key }) => key === "Escape" && Bun.sleepSync(100));
    const answer = showMessageBox(window, { message: "Sure?" });
    await until(() => app.getFocusedWindow() && !window.isFocused());
    place.hands.press("Escape");
    await answer;
    await until(() => window.isFocused());
    typeWhole(whole[0]);
    await eventually(() => data.first, whole[1]);
  });
});

describe("ibus with hangul", () => {
  useMethod(place, (at) => startIbus(at, "hangul"));

  test("Enter, Tab and a shortcut come after the syllable that they end", async () => {
    const { data, saved, submitted } = await openForm(desktop);
    place.hands.type("gks").press("Enter").type("rmf").press("Tab").type("rk").press("Ctrl+s");
    await eventually(() => [submitted, saved.length], [["한"], 1]);
    expect([saved[0].first, saved[0].second, data.second]).toEqual(["한글", "가", "가"]);
  });

  test("when the program opens a menu, the syllable is committed once", async () => {
    const { window, data } = await openForm(desktop);
    const compositions = record((handler) => window.keyboard.onComposition(handler));
    place.hands.type("gks");
    await eventually(() => compositions.at(-1), { text: "한", cursor: 1 });
    const popup = window.popupMenu([{ label: "One" }]);
    expect([data.first, compositions.at(-1).text]).toEqual(["한", ""]);
    place.hands.press("Escape").type("rk ");
    await popup;
    await eventually(() => data.first, "한가 ");
  });

  test("a number field asks for no method while it has focus, whatever the program listens to", async () => {
    const { window, data, at } = await openForm(desktop);
    window.setTextInput("text");
    place.hands.click(at("Secret")).type("gks").click(at("Amount", 0.3)).press("Ctrl+a").type("1e3");
    await eventually(() => [data.secret, data.amount], ["gks", 1000]);
  });
});

describe("ibus with plain Latin", () => {
  useMethod(place, (at) => startIbus(at));

  test("dead keys work, and one that is left hanging is no text", async () => {
    await place.layout("de");
    const { data, at } = await openForm(desktop);
    place.hands.press("= a b = Backspace e =").click(at("Second")).press("a");
    await eventually(() => [data.first, data.second], ["ábe", "a"]);
  });

  test("500 keys arrive once each and in order, and none stays down", async () => {
    const window = await openWindow(createApp(desktop));
    const texts = record((handler) => window.keyboard.onTextInput(handler));
    const releases = record((handler) => window.keyboard.onKeyRelease(handler));
    const text = Array.from({ length: 500 }, (_, index) => "abcdefghijklmnopq"[(index * index) % 17]).join("");
    place.hands.type(text);
    await eventually(() => [texts.join(""), releases.length], [text, 500]);
  });
});

describe("a method that fails", () => {
  let method = null;
  afterEach(async () => {
    stopApps();
    delete process.env.XMODIFIERS;
    await method.stop();
  });

  async function listen(name) {
    process.env.XMODIFIERS = `@im=${name}`;
    const window = await openWindow(createApp(desktop));
    const texts = record((handler) => window.keyboard.onTextInput(handler));
    const compositions = record((handler) => window.keyboard.onComposition(handler));
    const composing = () => compositions.at(-1)?.text;
    /** Types until the method is there to hear it. */
    const beginSyllable = async (keys) => {
      await until(async () => {
        place.hands.press(keys);
        await Bun.sleep(150);
        return composing() === "하";
      }, "a composition");
      texts.length = 0;
    };
    return { window, typed: () => texts.join(""), composing, beginSyllable };
  }

  test.each([
    ["all of ibus", /./],
    ["its X11 bridge", /ibus-x11/],
    ["its engine", /ibus-engine-hangul/],
  ])("with %s frozen, frames and typing go on, and nothing comes twice when it wakes", async (_, which) => {
    method = await startIbus(desktop, "hangul");
    const { window, typed, composing, beginSyllable } = await listen("ibus");
    await beginSyllable("g k");
    method.signal("SIGSTOP", which);
    place.hands.type("abc");
    let frames = 0;
    const animate = () => window.requestAnimationFrame(() => typed() === "" && animate(frames++));
    animate();
    await eventually(() => [typed(), composing()], ["하abc", ""]);
    expect(frames).toBeGreaterThan(10);
    method.signal("SIGCONT");
    await until(async () => {
      place.hands.press("1 k");
      await Bun.sleep(150);
      return composing() === "ㅏ";
    });
    place.hands.press("Space");
    await until(() => typed().endsWith(" "));
    expect(typed()).toMatch(/^하abc(1k)*1ㅏ $/);
  });

  test("one that is frozen from the start delays the keys, and loses none", async () => {
    method = await startFcitx(desktop);
    method.signal("SIGSTOP");
    const { typed } = await listen("fcitx");
    place.hands.type("abc");
    await eventually(typed, "abc");
  });

  test("when uim dies its composition is kept, and it is used again when it is back", async () => {
    method = await startUim(desktop);
    const { typed, composing, beginSyllable } = await listen("uim");
    await beginSyllable("Shift+Space g k");
    await method.stop();
    await eventually(composing, "");
    place.hands.type("gk");
    await eventually(typed, "하gk");
    method = await startUim(desktop);
    await beginSyllable("Shift+Space g k");
    place.hands.press("s r m f Enter");
    await eventually(() => [typed(), composing()], ["한글", ""]);
  });
});

describe("uim", () => {
  useMethod(place, startUim);

  test("only the keys that it passes on are presses, once each, and leaving the window commits", async () => {
    const app = createApp(desktop);
    const { keyboard } = (await openWindow(app)).setTextInputRect({ x: 20, y: 30, width: 1, height: 16 });
    const presses = record(
      (handler) => keyboard.onKeyPress(handler),
      ({ key }) => key,
    );
    const texts = record((handler) => app.keyboard.onTextInput(handler));
    const compositions = record((handler) => keyboard.onComposition(handler));
    place.hands.press("a b b Shift+Space g k s r m f Enter g k");
    await eventually(() => [texts.join(""), compositions.at(-1)], ["abb한글", { text: "하", cursor: 1 }]);
    expect(presses.filter((key) => key !== "Shift")).toEqual(["a", "b", "b", "Enter"]);
    await eventually(() => ["Enter", "KeyA", "KeyB", "ShiftLeft"].filter((code) => keyboard.isDown(code)), []);
    await openWindow(app);
    await eventually(() => [texts.join(""), compositions.at(-1).text], ["abb한글하", ""]);
  });
});
