import { describe, expect, onTestFinished, test } from "bun:test";
import { lightTheme } from "notcha";
import { record } from "../support/apps";
import { rgbPixels } from "../support/pictures";
import { stop } from "../support/processes";
import { mounted } from "../support/ui";
import { eventually, until } from "../support/wait";
import { onTypingDesktops, openForm, openUi } from "./support";

const COUNTRIES = ["Spain", "Österreich", "Saudi Arabia", "Sweden", "New York", "New Zealand", "Wales"];

onTypingDesktops(["X11", "sway"], (place) => {
  const { desktop } = place;

  /** Has another program own a selection. */
  async function offer(text, selection = "clipboard") {
    const owner = desktop.offer(selection, text);
    onTestFinished(() => stop(owner, "SIGKILL"));
    await eventually(() => desktop.selection(selection), text);
    return owner;
  }

  describe("a number out of range is brought in before", () => {
    const causes = {
      "an accelerator": () => place.hands.press("Ctrl+s"),
      "a menu item": () => place.hands.press("Alt+f s"),
      "a button": ({ at }) => place.hands.click(at("Save")),
      "a key handler": ({ window, save }) => {
        window.keyboard.onKeyPress(({ key }) => key === "F5" && save());
        place.hands.press("F5");
      },
      "a global shortcut": ({ app, save }) => {
        app.globalShortcut.register("Ctrl+G", save);
        place.hands.press("Ctrl+g");
      },
      "a close request": ({ window, save }) => {
        window.on("closeRequest", save);
        return desktop.requestClose(window);
      },
      "a loss of focus": ({ app, window, save }) => {
        window.on("blur", save);
        app.createWindow().open();
      },
    };
    // Wayland has none.
    if (desktop.backend === "wayland") delete causes["a global shortcut"];
    test.each(Object.keys(causes))("%s", async (cause) => {
      const form = await openForm(desktop, { max: 100 });
      place.hands.press("Tab Tab Tab").type("250");
      await causes[cause](form);
      await eventually(() => form.saved.map(({ amount }) => amount), [100]);
    });

    test("but not before the keys that edit it", async () => {
      const { data } = await openForm(desktop, { max: 100 });
      place.hands.press("Tab Tab Tab").type("250").press("Ctrl+Left Shift+Right Ctrl+x Enter");
      await eventually(() => data.amount, 50);
    });
  });

  describe("a paste", () => {
    test("comes before the keys after it", async () => {
      await offer("P");
      const { submitted } = await openForm(desktop);
      place.hands.press("Ctrl+v x Enter Ctrl+v Ctrl+v Enter");
      await eventually(() => submitted, ["Px", "PxPP"]);
    });

    test("by the middle button does too, and stays in its field", async () => {
      await offer("M", "primary");
      const { data, at } = await openForm(desktop);
      place.hands.click(at("Second"), 2).type("x").click(at("First")).type("y");
      await eventually(() => [data.first, data.second], ["y", "Mx"]);
    });

    test("from a program that hangs holds the keys, but not the frames, and loses neither", async () => {
      const owner = await offer("P");
      const { window, data } = await openForm(desktop);
      owner.kill("SIGSTOP");
      place.hands.press("a Ctrl+v x");
      await eventually(() => data.first, "a");
      for (let frame = 0; frame < 5; frame++) await new Promise((resolve) => window.requestAnimationFrame(resolve));
      expect(data.first).toBe("a");
      owner.kill("SIGCONT");
      await eventually(() => data.first, "aPx");
    });
  });

  describe("type-ahead", () => {
    test.each([
      ["sw", "Sweden"],
      ["ss", "Sweden"],
      ["os", "Österreich"],
      ["new z", "New Zealand"],
      ["swx", "Sweden"],
    ])("%s finds %s in a drop-down, open or closed", async (typed, expected) => {
      for (const [before, after] of [
        ["Space", "Enter"],
        ["Shift", "Shift"],
      ]) {
        const data = { country: "Spain" };
        const { window } = await openUi(desktop, (ui) => {
          data.country = ui.select("Country", data.country, COUNTRIES, { autofocus: true });
        });
        const ended = record(
          (handler) => window.keyboard.onKeyPress(handler),
          ({ key }) => key,
        );
        place.hands.press(before).type(typed).press(`${after} F5`);
        await until(() => ended.includes("F5"));
        expect(data.country).toBe(expected);
      }
    });
  });
});

describe("a number field", () => {
  async function field(value = 7, options = {}) {
    const data = { value };
    const parts = await mounted((ui) => {
      data.value = ui.numberField("It", data.value, { autofocus: true, ...options });
      ui.button("Next");
    });
    const isWrong = () => parts.elements().find(({ label }) => label === "It").state.invalid === true;
    const paste = async (text) => {
      await parts.app.clipboard.writeText(text);
      for (const key of ["Ctrl+A", "Ctrl+V", "Enter"]) await parts.user.press(key);
    };
    return { ...parts, data, isWrong, paste };
  }

  test.each([
    ["1,234.5", 1234.5],
    ["1.234,5", 1234.5],
    ["1,234", 1.234],
    ["1,234,567", 1234567],
    ["1 234,5", 1234.5],
    ["1'234'567.25", 1234567.25],
    ["12,34,567.8", 1234567.8],
    ["1,2345,6789", 123456789],
    ["-.5e3", -500],
    ["1.234 567 89", 1.23456789],
    ["１２．５", 12.5],
  ])("reads %s as it is typed", async (text, value) => {
    const { user, data, isWrong } = await field();
    for (const character of text) {
      await user.type(character);
      // The group of four is the one thing that only its last digit shows.
      if (!text.includes("2345")) expect(isWrong()).toBe(false);
    }
    await user.press("Tab");
    expect([data.value, isWrong()]).toEqual([value, false]);
  });

  test("reads what every locale writes", async () => {
    const { data, paste } = await field();
    const locales =
      "en de de-CH fr fr-CH es pt it nl sv fi nb pl ru tr he ar-EG fa hi hi-u-nu-deva bn my ne ja zh th-u-nu-thai";
    for (const locale of locales.split(" ")) {
      for (const value of [-1234567.5, 1234.5, 98765432]) {
        await paste(`${new Intl.NumberFormat(locale, { minimumFractionDigits: value % 1 ? 2 : 0 }).format(value)}\n`);
        expect([locale, data.value]).toEqual([locale, value]);
      }
    }
  });

  test.each(["12x3", "1,2,3", "1.2.3", "1,23.4", "0,123,456", "1 2", "5k", "0x10", "5²", "1e999", "-", "1,234,", "$5"])(
    "shows %s as wrong, and keeps the value from before",
    async (text) => {
      const { user, data, isWrong } = await field();
      await user.type(`${text}\t`);
      expect([data.value, isWrong()]).toEqual([7, true]);
      expect(rgbPixels(await user.screenshot())).toContain(lightTheme.danger);
    },
  );

  test.each(["1\t234", "12\n345", "9".repeat(2000)])(
    "does not make a number of pasted cells or endless digits %#",
    async (text) => {
      const { data, isWrong, paste } = await field();
      await paste(text);
      expect([data.value, isWrong()]).toEqual([7, true]);
    },
  );

  test.each(["42\t", "\t42\r\n", "\u202d42\u202c", "42\u200b"])("reads the pasted cell %j", async (text) => {
    const { data, paste } = await field();
    await paste(text);
    expect(data.value).toBe(42);
  });

  test("stops being wrong when the text is mended, or the program sets a value", async () => {
    const { user, data, isWrong, handle } = await field();
    await user.type("12x");
    expect([data.value, isWrong()]).toEqual([7, true]);
    await user.press("Backspace");
    expect([data.value, isWrong()]).toEqual([12, false]);
    await user.type("y\t");
    data.value = 3;
    handle.refresh();
    expect([isWrong(), data.value]).toEqual([false, 3]);
  });

  test("that is emptied goes back to the value from before", async () => {
    const { user, data, isWrong } = await field(250);
    for (const key of ["End", "Backspace", "Backspace", "Backspace", "Tab"]) await user.press(key);
    expect([data.value, isWrong()]).toEqual([250, false]);
  });
});

test.each([
  ["numberField", 37.77777777777778, 37.77777777777771],
  ["textField", "the start of a long text, and one end", "the start of a long text, and another"],
  ["textField", "ההתחלה של טקסט ארוך מאוד, וסוף אחד", "ההתחלה של טקסט ארוך מאוד, וסוף אדח"],
])("a %s without focus shows its start", async (kind, one, other) => {
  const picture = async (value, visit) => {
    const { user } = await mounted((ui) => ui.row(() => [ui[kind]("It", value, { width: 90 }), ui.button("Next")]));
    for (const key of visit ? ["Tab", "End", "Escape"] : []) await user.press(key);
    return Bun.hash(rgbPixels(await user.screenshot()));
  };
  const first = await picture(one, false);
  expect([await picture(other, false), await picture(other, true)]).toEqual([first, first]);
});

describe("type-ahead", () => {
  test.each([
    ["text", (_, name) => name],
    ["widgets", (ui, name) => void [ui.checkbox("", false), ui.label(name)]],
  ])("finds a row of %s far out of view, and starts anew after a pause", async (_, row) => {
    const names = [...Array.from({ length: 3000 }, (_, index) => `Row ${index}`), ...COUNTRIES];
    let selected = [];
    const { user, elements } = await mounted((ui) => {
      selected = ui.list("Rows", names.length, (index) => row(ui, names[index]), { autofocus: true });
    });
    const found = [];
    for (const typed of ["sw", "w", "row 2999"]) {
      await user.type(typed);
      found.push(names[selected[0]]);
      expect(elements().map(({ label }) => label)).toContain(found.at(-1));
    }
    expect(found).toEqual(["Sweden", "Wales", "Row 2999"]);
  });

  test("leaves a letter to its accelerator", async () => {
    let selected = [];
    const fired = [];
    const { window, user } = await mounted((ui) => {
      selected = ui.list("Rows", COUNTRIES.length, (index) => COUNTRIES[index], { autofocus: true });
    });
    window.setMenu([{ label: "Go", submenu: [{ label: "Next", accelerator: "N", click: () => fired.push("N") }] }]);
    await user.type("n");
    expect([fired, selected]).toEqual([["N"], []]);
  });
});

test("setTextInput checks its argument, and null stops text but not keys", async () => {
  const data = { text: "" };
  const { window, user } = await mounted((ui) => {
    data.text = ui.textField("Text", data.text, { autofocus: true });
  });
  expect(() => window.setTextInput("email")).toThrow("purpose must be one of auto, text, number, password");
  const texts = record((handler) => window.keyboard.onTextInput(handler));
  const presses = record((handler) => window.keyboard.onKeyPress(handler));
  window.setTextInput(null);
  await user.type("a");
  window.setTextInput("auto");
  await user.type("b");
  expect([data.text, texts, presses.length]).toEqual(["b", ["b"], 2]);
});
