import { describe, expect, test } from "bun:test";
import fc from "fast-check";
import { MouseButton, MouseEventType } from "notcha";
import { internal } from "../../src/support/internal";
import { onDesktops } from "../support/desktops";
import { lineOf, numbered, pixels, widget } from "../support/editing";
import { mounted } from "../support/ui";
import { eventually, until } from "../support/wait";

describe("textField", () => {
  test("edits by grapheme and word, and undoes a word at a time", async () => {
    const { user, data, keys } = await widget("textField", "old");
    await user.type("one two 👨‍👩‍👧");
    await keys("Backspace Ctrl+Backspace");
    expect(data.value).toBe("one ");
    await keys("Ctrl+Z Ctrl+Z");
    expect(data.value).toBe("one two ");
    await keys("Ctrl+Z Ctrl+Z");
    expect(data.value).toBe("old");
    await keys("Ctrl+Y Ctrl+Shift+Z Home Ctrl+Shift+Right Delete");
    expect(data.value).toBe(" two ");
  });

  test("submits on Enter, and lets Tab and Escape by", async () => {
    const sent = [];
    const { user, keys, focused } = await widget("textField", "", {
      maxLength: 3,
      onSubmit: (value) => sent.push(value),
    });
    await user.type("abcd\n\t");
    expect([sent, focused()]).toEqual([["abc"], "Next"]);
    await keys("Shift+Tab Escape");
    expect(focused()).toBeUndefined();
  });

  test("keeps the caret when the program changes or refuses an edit", async () => {
    const filter = (next, old) => (/\d/.test(next) ? old : next.toUpperCase());
    const { user, data, keys, selection } = await widget("textField", "AD", {}, { filter });
    await keys("Home Right");
    await user.type("b1c");
    expect([data.value, selection()]).toEqual(["ABCD", [3, 3]]);
    await keys("Ctrl+Z Ctrl+Z");
    expect(data.value).toBe("AD");
  });

  test("selects by clicks and drags", async () => {
    const { user, selection, x, y } = await widget("textField", "alpha beta gamma");
    await user.click(x + 60, y + 14, { clicks: 2 });
    expect(selection()).toEqual([6, 10]);
    await user.click(x + 20, y + 14, { clicks: 3 });
    expect(selection()).toEqual([0, 16]);
    await user.drag({ x: x + 250, y: y + 14 }, { x: x + 48, y: y + 14 });
    expect(selection()).toEqual([6, 16]);
  });

  test("moves the way the arrows point in right-to-left text", async () => {
    const { keys, selection } = await widget("textField", "שלום");
    await keys("Home Left Left Left Right");
    expect(selection()).toEqual([2, 2]);
    await keys("Left Left Left");
    expect(selection()).toEqual([4, 4]);
  });

  test("copies and pastes, also from its menu, but never a password", async () => {
    const { app, user, data, keys, x, y } = await widget("textField", "text");
    await keys("Ctrl+X");
    expect([data.value, await app.clipboard.readText()]).toEqual(["", "text"]);
    await app.clipboard.writeText("a\r\nb\n");
    await user.click(x + 20, y + 14, { button: MouseButton.Right });
    await user.click("Paste");
    await eventually(() => data.value, "a b");

    const secret = await widget("textField", "pw😀", { password: true });
    for (const selection of ["clipboard", "primary"]) await secret.app.clipboard.writeText("before", selection);
    await secret.keys("Ctrl+A Ctrl+C Ctrl+X");
    for (const selection of ["clipboard", "primary"])
      expect(await secret.app.clipboard.readText(selection)).toBe("before");
    expect([secret.data.value, secret.element().value, secret.selection()]).toEqual(["pw😀", "•••", [0, 3]]);
  });

  test("shows a composition without making it the value", async () => {
    const { window, user, data } = await widget("textField", "");
    const empty = await pixels(user);
    window[internal].routing.composition({ text: "ni", cursor: 2 });
    expect(await pixels(user)).not.toBe(empty);
    expect(data.value).toBe("");
    window[internal].routing.composition({ text: "", cursor: 0 });
    await user.type("你");
    expect(data.value).toBe("你");
  });
});

describe("textArea", () => {
  test("keeps its column over short lines, and takes CR LF as one", async () => {
    const { user, keys, data, selection } = await widget("textArea", "abcdef\r\nx\r\nabcdef");
    await keys("End Left Down Down");
    expect(selection()).toEqual([16, 16]);
    await keys("Home Backspace");
    await user.type("\n");
    expect(data.value).toBe("abcdef\r\nx\r\nabcdef");
  });

  test("Home and End keep to the wrapped line", async () => {
    const { keys, selection } = await widget("textArea", "word ".repeat(60));
    await keys("End End");
    const [end] = selection();
    expect(end).toBeWithin(20, 120);
    await keys("Home");
    expect(selection()).toEqual([0, 0]);
    await keys("Down");
    expect(selection()).toEqual([end, end]);
  });

  test("scrolls through many wrapped lines by key, wheel and bar", async () => {
    const text = numbered(20_000, " and so on".repeat(9));
    const { user, keys, selection, element, x, y } = await widget("textArea", text, { readOnly: true });
    const { width, height } = element().bounds;
    const lineAt = async (down) => {
      await user.click(x + 30, y + down);
      return lineOf(text, selection()[0]);
    };
    await keys("Ctrl+End");
    expect(await lineAt(height - 12)).toBe(19_999);
    const top = await lineAt(12);
    await user.scroll(-3);
    expect(top - (await lineAt(12))).toBe(4);
    await user.click(x + width - 8, y + height / 2);
    expect(await lineAt(12)).toBeWithin(9000, 11_000);
    await user.drag({ x: x + width - 8, y: y + height / 2 }, { x: x + width - 8, y: y + height + 50 });
    expect(await lineAt(height - 12)).toBe(19_999);
    await keys("Ctrl+Home PageDown PageDown");
    expect(lineOf(text, selection()[0])).toBe(5);
  });

  test("goes on selecting while the pointer is held below it", async () => {
    const text = numbered(40);
    const { window, selection, x, y } = await widget("textArea", text);
    const send = (type, down) =>
      window[internal].routing.pointer({ type, button: 1, x: x + 10, y: y + down, state: 0, time: 0 });
    send(MouseEventType.Press, 12);
    send(MouseEventType.Move, 220);
    await until(() => lineOf(text, selection()[1]) === 39);
    expect(selection()[0]).toBe(0);
  });

  test("follows a program that replaces the text", async () => {
    const { user, keys, data, handle } = await widget("textArea", numbered(500));
    await keys("Ctrl+End Backspace");
    data.value = "";
    handle.refresh();
    await keys("Ctrl+Z");
    await user.type("new");
    expect(data.value).toBe("new");
  });
});

test("any keys in mixed text, at any size, keep the selection inside the value", async () => {
  const moves = "Left Right Up Down Home End PageUp PageDown Backspace Delete Enter Z".split(" ");
  const key = fc
    .tuple(fc.constantFrom("", "Ctrl+", "Shift+"), fc.constantFrom(...moves))
    .map((parts) => parts.join(""));
  const text = fc.array(fc.constantFrom("abc ", "שלום ", "12", "\n", "\r\n", "\r", "😀", "\t"), { size: "medium" });
  const size = fc.constantFrom(0, 30, 200);
  const options = fc.record({ width: size, height: size, wrap: fc.boolean(), password: fc.boolean() });
  const kind = fc.constantFrom("textField", "textArea");
  await fc.assert(
    fc.asyncProperty(kind, text, options, fc.array(key, { minLength: 15 }), async (name, parts, given, list) => {
      const { window, keys, selection, element } = await widget(name, parts.join(""), given);
      await keys(list.join(" "));
      for (const offset of selection()) expect(offset).toBeWithin(0, element().value.length + 1);
      window.close();
    }),
    { seed: 7, numRuns: 40 },
  );
});

test("an arrow key crosses mixed text from end to end", async () => {
  const text = "ab שלום 12 cd";
  const { keys, selection } = await widget("textArea", text);
  const seen = new Set();
  for (let count = 0; count < 13; count++) {
    await keys("Right");
    seen.add(selection()[0]);
  }
  expect(selection()).toEqual([13, 13]);
  expect(seen.size).toBeGreaterThan(10);
});

describe("numberField", () => {
  test("takes a decimal comma, and steps without binary error", async () => {
    const { user, data, keys } = await widget("numberField", 5, { step: 0.2 });
    await user.type("0,1");
    expect(data.value).toBe(0.1);
    await keys("Up");
    expect(data.value).toBe(0.3);
    await keys("PageDown");
    expect(data.value).toBe(-1.7);
  });

  test("lets typing pass through values out of range, and clamps at the end", async () => {
    const { user, data, keys, element, x, y } = await widget("numberField", 20, { min: 10, max: 50 });
    await user.type("1");
    expect(data.value).toBe(20);
    await user.type("5");
    expect(data.value).toBe(15);
    await user.type("0\n");
    expect(data.value).toBe(50);
    await keys("Ctrl+A Delete Tab");
    await user.click(x + element().bounds.width - 10, y + 22);
    expect(element()).toMatchObject({ role: "spinbutton", value: 49, state: { min: 10, max: 50 } });
  });
});

onDesktops(["X11", "sway", "KWin"], (desktop) => {
  async function focusedField(value) {
    const field = await widget("textField", value, {}, { place: desktop });
    await until(() => field.window.isFocused());
    return field;
  }

  test("real keys type, select and copy, and the middle button pastes", async () => {
    const { window, data, x, y } = await focusedField("");
    await desktop.xdotool("type", "hello world");
    await desktop.xdotool("key", "ctrl+shift+Left", "ctrl+c");
    for (const name of ["clipboard", "primary"]) await eventually(() => desktop.selection(name), "world");
    await desktop.pointAt(window, x + 300, y + 14, "click", 2);
    await eventually(() => data.value, "hello worldworld");
  });

  test("the caret blinks", async () => {
    const { user } = await focusedField("");
    const first = await pixels(user);
    await until(async () => (await pixels(user)) !== first);
    await eventually(() => pixels(user), first);
  });

  test("shortcuts work on a Russian layout", async () => {
    await desktop.setLayout("ru");
    const { data } = await focusedField("привет");
    // The keys where a US keyboard has A and X.
    await desktop.xdotool("key", "End", "ctrl+38", "ctrl+53", "38");
    await eventually(() => data.value, "ф");
    expect(await desktop.selection("clipboard")).toBe("привет");
  });
});

test.each([
  ["a\r\nb", "a\r\nb\r\nc\r\nd", "\r\n"],
  ["a\nb", "a\nb\nc\nd", "\n"],
  ["b", "b\nc\nd", "\n"],
])("Enter and a paste keep the line ends of %j", async (start, extended, lineEnd) => {
  let value = start;
  const { app, user } = await mounted((ui) => {
    value = ui.textArea("Text", value);
  });
  await app.clipboard.writeText("c\r\nd");
  await user.click("Text");
  for (const key of ["Ctrl+End", "Enter", "Ctrl+V"]) await user.press(key);
  expect(value).toBe(extended);
  for (const key of ["Ctrl+A", "Backspace", "Enter"]) await user.press(key);
  expect(value).toBe(lineEnd);
});
