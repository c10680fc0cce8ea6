import { describe, expect, test } from "bun:test";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { showMessageBox } from "notcha/ui";
import { createApp, openWindow, record } from "../support/apps";
import { Desktop } from "../support/Desktop";
import { Hands } from "../support/Hands";
import { collect, output, program, ROOT, temporaryFolder } from "../support/processes";
import { eventually, until } from "../support/wait";
import { onTypingDesktops, openForm, openUi } from "./support";

/** Runs a program that prints what is typed, and gives its lines. */
async function typedInChild(at, hands, env, chords, source = "window.keyboard.onTextInput(console.log);") {
  const opening = `const window = new App().createWindow().open(); window.on("focus", () => console.log("ready"));`;
  const ending = `window.keyboard.onKeyPress(({ key }) => key === "F5" && window.close());`;
  const child = at.spawn(program(opening + ending + source), { cwd: ROOT, stdout: "pipe", env });
  const printed = collect(child.stdout);
  await until(() => printed.text.startsWith("ready\n"));
  hands.press(`${chords} F5`);
  expect(await child.exited).toBe(0);
  return printed.text.trim().split("\n").slice(1);
}

/** Gives a function that moves the focus in step with the keys. On sway, only a click on a title bar does so. */
async function focuser({ desktop, hands }, windows) {
  if (desktop.backend === "x11") return (window) => hands.focus(window);
  const titleBars = new Map();
  for (const [index, window] of windows.entries()) {
    await desktop.move(window, 600 * index, 0);
    const { x, y } = await desktop.geometry(window);
    titleBars.set(window, { x: x + 100, y: y - 10 });
  }
  return (window) => hands.click(titleBars.get(window));
}

function declareTests(place, desktopName) {
  const { desktop, layout } = place;

  /** A window whose menu has these accelerators. */
  async function withAccelerators(...accelerators) {
    const window = await openWindow(createApp(desktop));
    const fired = [];
    const items = accelerators.map((accelerator) => ({
      label: accelerator,
      accelerator,
      click: () => fired.push(accelerator),
    }));
    window.setMenu([{ label: "Keys", submenu: items }]);
    return { window, fired };
  }

  describe("dead keys", () => {
    // weston cannot be told where to put a window.
    if (desktopName !== "weston") {
      test("work in each window in turn, and after a dialog", async () => {
        await layout("de");
        const two = await openForm(desktop, { x: 600, y: 0 });
        const one = await openForm(desktop, { app: two.app, x: 0, y: 0 });
        const turnTo = await focuser(place, [one.window, two.window]);
        place.hands.press("= a");
        for (const { window } of [two, one]) turnTo(window).press("= a");
        await eventually(() => [one.data.first, two.data.first], ["áá", "á"]);
        const answer = showMessageBox(one.window, { message: "Sure?" });
        await until(() => one.app.windows[2]?.isFocused());
        place.hands.press("Escape");
        await answer;
        turnTo(one.window).press("= a");
        await eventually(() => one.data.first, "ááá");
      });
    }

    test.each([
      ["Backspace only calls one off", "de", "a b = Backspace e", "abe"],
      ["an arrow or Enter only types the accent", "de", "a = Left b = Enter", "a´b´"],
      ["Ctrl with one starts nothing", "de", "Ctrl+` a", "a"],
      ["a shortcut calls one off, and works", "de", "b = Ctrl+a a", "a"],
      ["one that does not fit its letter is typed before it", "de", "= x = Space = =", "´x'´"],
      ["Shift may come in between", "de", "= Shift+e Shift+= Shift+a", "ÉÀ"],
      ["two go on one letter", "de", "= ` a", "ấ"],
      ["Caps Lock makes capitals of letters that the layout leaves alone", "fr", "CapsLock 2 q CapsLock 2", "ÉAé"],
      ["Greek has them too", "gr", "; a Shift+; i", "άϊ"],
      ["an Arabic key types two letters", "ara", "b", "لا"],
      ["Polish letters need AltGr", "pl", "AltGr+l AltGr+o d AltGr+x", "łódź"],
      ["braille is typed in chords", "brai", "f f+d", "⠁⠃"],
    ])("%s", async (_, name, chords, text) => {
      await layout(name);
      const { data, submitted } = await openForm(desktop);
      place.hands.press(`${chords} Enter`);
      await eventually(() => [submitted, data.first], [[text], text]);
    });

    test("a key that calls one off reaches no handler, and one does not outlast a click", async () => {
      await layout("de");
      const { window, data, at } = await openForm(desktop);
      const presses = record(
        (handler) => window.keyboard.onKeyPress(handler),
        ({ key }) => key,
      );
      place.hands.press("= Escape =").click(at("Secret")).press("a = a");
      await eventually(() => [data.secret, presses], ["aá", ["dead_acute", "dead_acute", "a", "dead_acute", "a"]]);
    });

    test("a game that takes no text loses no key to one", async () => {
      await layout("de");
      const { window, fired } = await withAccelerators("A", "Backspace");
      const presses = record((handler) => window.keyboard.onKeyPress(handler));
      place.hands.press("= a = Backspace");
      await eventually(() => [fired, presses.length], [["A", "Backspace"], 4]);
    });

    test("the user's own Compose table may start a sequence with any key", async () => {
      const HOME = temporaryFolder();
      writeFileSync(`${HOME}/.XCompose`, `include "%L"\n<q> <q> : "${"long ".repeat(30)}end"\n`);
      expect(await typedInChild(desktop, place.hands, { HOME }, "a q q")).toEqual(["a", `${"long ".repeat(30)}end`]);
    });
  });

  describe("shortcuts", () => {
    // It takes long, so one compositor is enough.
    if (desktopName !== "sway") {
      test("all 26 letters fire in their US places, with Caps Lock on or off, on every layout of another script", async () => {
        const letters = [..."abcdefghijklmnopqrstuvwxyz"];
        const { window, fired } = await withAccelerators(
          ...letters.map((letter) => `Ctrl+${letter}`),
          "Ctrl+Shift+z",
          "F5",
        );
        const list = readFileSync("/usr/share/X11/xkb/rules/evdev.lst", "utf8");
        const section = (name) => list.split(`! ${name}\n`)[1].split("\n!")[0];
        const layouts = [
          ...Array.from(section("layout").matchAll(/^ +(\S+)/gm), ([, name]) => [name, ""]),
          ...Array.from(section("variant").matchAll(/^ +(\S+) +(\w+):/gm), ([, variant, name]) => [name, variant]),
        ].filter(([name]) => name !== "custom");
        const texts = record((handler) => window.keyboard.onTextInput(handler));
        const keys = [..."1234567890-=qwertyuiop[]asdfghjkl;'`\\zxcvbnm,./"];
        const strike = async (chords) => {
          fired.length = texts.length = 0;
          place.hands.press(`${chords} Escape F5`);
          await until(() => fired.at(-1) === "F5");
          return fired
            .slice(0, -1)
            .map((accelerator) => accelerator.slice(5))
            .join("");
        };
        const found = {};
        for (const [name, variant] of layouts) {
          await layout(name, variant, "caps:capslock");
          await strike(keys.join(" Escape "));
          if (/[a-z]/.test(texts.join(""))) continue;
          const chords = `${keys.map((key) => `Ctrl+${key}`).join(" ")} Ctrl+Shift+z`;
          found[`${name}(${variant})`] = [await strike(chords), await strike(`CapsLock ${chords} CapsLock`)];
        }
        const expected = "qwertyuiopasdfghjklzxcvbnmShift+z";
        expect(Object.entries(found).filter(([, both]) => both.some((each) => each !== expected))).toEqual([]);
        expect(Object.keys(found).length).toBeGreaterThan(150);
      }, 300_000);
    }

    const CASES = [
      ["il", "Ctrl+q Ctrl+w Ctrl+Shift+z Ctrl+/ Ctrl+,", "Ctrl+Q Ctrl+W Ctrl+Shift+Z Ctrl+/ Ctrl+,"],
      ["il,us", "CapsLock Ctrl+q Ctrl+w Ctrl+Shift+z CapsLock", "Ctrl+Q Ctrl+W Ctrl+Shift+Z"],
      ["gr", "Ctrl+q Ctrl+w", "Ctrl+Q Ctrl+W"],
      // The letters are where the user's own Latin layout has them.
      ["ru,fr", "Ctrl+a Ctrl+z Ctrl+1", "Ctrl+Q Ctrl+W Ctrl+1"],
      ["fr", "Ctrl+1 Ctrl+Shift+1 Ctrl+6 Ctrl+Shift+6 Ctrl+0 Ctrl+a", "Ctrl+1 Ctrl+1 Ctrl+- Ctrl+6 Ctrl+0 Ctrl+Q"],
      ["cz", "Ctrl+1 Ctrl+Shift+1 Ctrl+0", "Ctrl+Plus Ctrl+1 Ctrl+0"],
      [
        "us",
        "Ctrl+NumMinus Ctrl+NumPlus Ctrl+Num0 NumLock Ctrl+Num0 Ctrl+Num1 NumLock",
        "Ctrl+- Ctrl+Plus Ctrl+0 Ctrl+0 Ctrl+1",
      ],
      ["de", "NumLock NumDot Ctrl+Num6 NumLock NumDot", "numdec Ctrl+num6 Delete"],
    ];
    // Nested in X, sway loses the group.
    test.each(CASES.filter(([name]) => desktopName !== "sway" || !name.includes(",")))(
      "on %s, %s fire %s",
      async (name, chords, expected) => {
        await layout(name);
        const signs = ["Q", "W", "Shift+Z", "/", "'", ";", ",", "1", "6", "num6", "0", "-", "Plus"];
        const { fired } = await withAccelerators(...signs.map((key) => `Ctrl+${key}`), "numdec", "Delete", "F5");
        place.hands.press(`${chords} F5`);
        await eventually(() => fired.join(" "), `${expected} F5`);
      },
    );

    test("a Hebrew letter's key is not also the sign that it types", async () => {
      await layout("il");
      const { fired } = await withAccelerators("Ctrl+/", "Ctrl+'", "F5");
      place.hands.press("Ctrl+q Ctrl+w F5");
      await eventually(() => fired, ["F5"]);
    });

    test.each(["ru", "il", "gr", "ara"])("mnemonics and editing keys work on %s", async (name) => {
      await layout(name);
      const { data, saved } = await openForm(desktop);
      place.hands.press("7 Ctrl+a Ctrl+x Ctrl+v Ctrl+v Alt+f s");
      await eventually(() => [saved.length, data.first], [1, "77"]);
    });

    if (desktop.backend === "x11") {
      test("a global one is found on Hebrew and French keys", async () => {
        const app = createApp(desktop);
        const fired = [];
        await layout("il");
        expect(app.globalShortcut.register("Ctrl+Q", () => fired.push("Q"))).toBe(true);
        place.hands.press("Ctrl+q");
        await eventually(() => fired, ["Q"]);
        await layout("fr");
        expect(app.globalShortcut.register("Ctrl+1", () => fired.push("1"))).toBe(true);
        place.hands.press("Ctrl+1 Ctrl+Shift+1");
        await eventually(() => fired, ["Q", "1", "1"]);
      });
    }
  });

  test("the keypad's arrows work as the main ones in every widget, and its digits type", async () => {
    const data = { level: 5, size: "S", tab: "", text: "" };
    await openUi(desktop, (ui) => {
      data.level = ui.slider("Level", data.level, { max: 10, step: 1, autofocus: true });
      data.size = ui.radioGroup("Size", data.size, ["S", "M", "L"]);
      data.tab = ui.tabs("Pages", { One() {}, Two() {} });
      data.text = ui.textField("Text", data.text);
    });
    place.hands.press("Num6 Num6 Num4 Tab Num2 Tab Num6 Tab NumLock Num4 Num6 Shift+Num4 Num1 NumLock");
    await eventually(() => data, { level: 6, size: "M", tab: "Two", text: "41" });
  });

  test("Neo's fourth layer has Backspace and the arrows", async () => {
    await layout("de", "neo");
    const { window, data } = await openForm(desktop);
    const keys = record(
      (handler) => window.keyboard.onKeyRelease(handler),
      ({ key }) => key,
    );
    place.hands.press("d f f Less+w Less+s g");
    await eventually(() => data.first, "aoe");
    await eventually(() => keys.filter((key) => !key.startsWith("ISO")), ["a", "e", "e", "Backspace", "Left", "o"]);
  });
}
// openbox would take half a minute to follow all the changes of layout.
onTypingDesktops(["X11", "sway", "weston"], declareTests, { manager: null });

test("no other installed table starts one with a Latin-1 key, which lets those keys skip the table", () => {
  const folder = "/usr/share/X11/locale";
  const starters = (name) => readFileSync(`${folder}/${name}/Compose`, "utf8").match(/^<[^>]+>/gm) ?? [];
  const isOrdinary = (name) => !/^<(dead_|Multi_key|Greek_accentdieresis|U(?!00)[0-9a-f]{4})/i.test(name);
  const tables = readdirSync(folder).filter((name) => name.endsWith(".UTF-8"));
  expect(tables.filter((name) => starters(name).some(isOrdinary))).toEqual(["am_ET.UTF-8"]);
});

test("with an untrusted cookie, which hides XKB, keys have their usual codes", async () => {
  const folder = temporaryFolder();
  const [trusted, untrusted] = [`${folder}/trusted`, `${folder}/untrusted`];
  const cookie = "0123456789abcdef0123456789abcdef";
  await output(["xauth", "-f", trusted, "add", ":0", ".", cookie]);
  const guarded = await Desktop.start({ flags: ["-auth", trusted, "-ac"] });
  const hands = new Hands(guarded);
  try {
    await output(["xauth", "-f", untrusted, "add", guarded.display, ".", cookie]);
    const env = { ...guarded.env, XAUTHORITY: untrusted };
    await output(["xauth", "-f", untrusted, "generate", guarded.display, ".", "untrusted"], { env });
    expect(await output(["xdpyinfo"], { env })).not.toContain("XKEYBOARD");
    const source = "window.keyboard.onKeyPress(({ code }) => console.log(code));";
    const chords = "w 1 Space Enter Up Home Num4 NumEnter RightCtrl Less";
    expect((await typedInChild(guarded, hands, env, chords, source)).join(" ")).toBe(
      "KeyW Digit1 Space Enter ArrowUp Home Numpad4 NumpadEnter ControlRight IntlBackslash F5",
    );
  } finally {
    hands.close();
    await guarded.stop();
  }
});
