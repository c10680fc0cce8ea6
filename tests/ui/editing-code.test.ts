import { describe, expect, test } from "bun:test";
import { MouseButton, MouseEventType } from "notcha";
import { Modifier } from "../../src/input/Keyboard";
import { internal } from "../../src/support/internal";
import { lineOf, numbered, pixels, sendPointer, widget } from "../support/editing";
import { rgbPixels } from "../support/pictures";
import { mounted } from "../support/ui";

describe("indenting", () => {
  test("Tab types up to the next level, and Enter keeps the indentation", async () => {
    const { user, data, keys } = await widget("textArea", "", { tab: "indent", indent: 4 });
    await user.type("\ta\tb\nc");
    expect(data.value).toBe("    a   b\n    c");
    await keys("Shift+Tab Shift+Tab");
    await user.type("d\ne");
    expect(data.value).toBe("    a   b\ncd\ne");
  });

  test("a selection of lines moves as one step, and stays selected", async () => {
    const text = "ab\r\n\r\n  cd\r\nef";
    const { data, keys, selection } = await widget("textArea", text, { tab: "indent" });
    await keys("Right Shift+Down Shift+Down Shift+Down Shift+Home Tab");
    expect([data.value, selection()]).toEqual(["\tab\r\n\r\n\t  cd\r\nef", [2, 14]]);
    await keys("Shift+Tab Shift+Tab");
    expect([data.value, selection()]).toEqual(["ab\r\n\r\ncd\r\nef", [1, 10]]);
    await keys("Shift+Tab Ctrl+Z");
    expect([data.value, selection()]).toEqual([text, [1, 12]]);
  });

  test.each([
    [{}, "Ctrl+Tab"],
    [{}, "Ctrl+Shift+Tab"],
    [{ readOnly: true }, "Tab"],
  ])("with %j, %s leaves the area", async (options, key) => {
    const { data, keys, focused } = await widget("textArea", "a", { tab: "indent", ...options });
    await keys(key);
    expect([data.value, focused()]).toEqual(["a", "Next"]);
  });
});

describe("highlight", () => {
  const reds = async (user) => rgbPixels(await user.screenshot()).filter((pixel) => pixel === 0xff0000).length;

  test.each([60, 50_000])("is asked only for what is in view of %d lines", async (count) => {
    const asked = new Map();
    const highlight = (text, index) => {
      asked.set(index, text);
      return [{ text, color: "red", underline: true }];
    };
    const { user, keys } = await widget("textArea", numbered(count), { highlight });
    await keys("Ctrl+End");
    expect(await reds(user)).toBeGreaterThan(100);
    expect([...asked].filter(([index, text]) => text !== `line ${index}`)).toEqual([]);
    expect([...asked.keys()].filter((index) => index > 8 && index < count - 9)).toEqual([]);
    expect(asked.has(count - 1)).toBe(true);
  });

  test("clicks follow the widths of the spans, and a composition shows among them", async () => {
    const highlight = (line) => [{ text: line.slice(0, 8), font: "monospace" }, line.slice(8)];
    const { window, user, selection, x, y } = await widget("textArea", "iiiiiiiiWWWW", { highlight });
    await user.click(x + 10 + window.measureText("iiiiiiii", { font: "monospace", size: 13 }).width, y + 14);
    expect(selection()).toEqual([8, 8]);
    window[internal].routing.composition({ text: "ab", cursor: 0 });
    const first = await pixels(user);
    window[internal].routing.composition({ text: "ba", cursor: 0 });
    expect(await pixels(user)).not.toBe(first);
  });

  test("spans that are not the line are reported, and the text stays usable", async () => {
    const highlight = (line) => (line === "x" ? ["y"] : [line]);
    const { app, user, data } = await widget("textArea", "", { highlight });
    const errors = new Set();
    app.on("error", (error) => errors.add(`${error}`));
    await user.type("xz");
    expect([data.value, ...errors]).toEqual([
      "xz",
      'RangeError: highlight must give spans that join to the line "x", not to "y"',
    ]);
  });
});

test("line numbers take room, and a click on one selects its line", async () => {
  const { user, selection, x, y } = await widget("textArea", "one\ntwo words", { lineNumbers: true });
  await user.click(x + 12, y + 32);
  expect(selection()).toEqual([4, 13]);
  await user.click(x + 38, y + 32);
  expect(selection()).toEqual([4, 4]);
});

test("onSelect hears of each new selection, after the program has the text", async () => {
  const heard = [];
  let text = "ab";
  const { user, handle } = await mounted((ui) => {
    const onSelect = (start, end) => heard.push([text, start, end]);
    text = ui.textArea("It", text, { autofocus: true, onSelect });
  });
  for (const key of ["Left", "X", "Ctrl+A", "Ctrl+C"]) await user.press(key);
  text = "x";
  handle.refresh();
  await user.screenshot();
  expect(heard).toEqual([
    ["xab", 1, 1],
    ["xab", 0, 3],
    ["x", 0, 1],
  ]);
});

test("stickToEnd follows a log until the user scrolls away, and again once they are back", async () => {
  const tail = " and so on".repeat(9);
  const log = await widget("textArea", numbered(300, tail), { readOnly: true, stickToEnd: true });
  const { user, data, handle, selection, element, x, y } = log;
  const lastShownOf = async (count) => {
    data.value = numbered(count, tail);
    handle.refresh();
    await user.click(x + 30, y + element().bounds.height - 12);
    return lineOf(data.value, selection()[0]);
  };
  expect([await lastShownOf(300), await lastShownOf(340)]).toEqual([299, 339]);
  await user.scroll(-3);
  expect(await lastShownOf(400)).toBe(335);
  await user.scroll(100);
  expect(await lastShownOf(420)).toBe(419);
});

test("ui.scrollTo brings a line or an end of an area into view", async () => {
  const text = numbered(5000, " and so on".repeat(9));
  let place = null;
  const { user, handle, elements } = await mounted((ui) => {
    ui.textArea("It", text);
    if (place !== null) ui.scrollTo("It", place);
    place = null;
  });
  const area = () => elements().find(({ label }) => label === "It");
  const tops = [];
  for (place of [3000, "start", "end", Infinity]) {
    handle.refresh();
    await user.click(area().bounds.x + 30, area().bounds.y + 12);
    tops.push(lineOf(text, area().state.selection[0]));
  }
  expect(tops).toEqual([3000, 0, 4997, 4997]);
});

test("a growing area shrinks with its window, but one that grows along a row keeps its height", async () => {
  const alone = await mounted((ui) => ui.textArea("It", "", { grow: true }), { height: 100 });
  const { y, height } = (await alone.user.find("It")).bounds;
  expect(y + height).toBe(100 - 16);
  const beside = await mounted((ui) => ui.row(() => ui.textArea("It", "", { grow: true })));
  expect((await beside.user.find("It")).bounds.height).toBe(120);
});

test.each([
  [{ tab: "yes" }, "tab must"],
  [{ indent: 0 }, "indent must"],
  [{ lineNumbers: 1 }, "lineNumbers must"],
  [{ highlight: [] }, "highlight must"],
  [{ onSelect: 1 }, "onSelect must"],
  [{ stickToEnd: 1 }, "stickToEnd must"],
  [{ error: 1 }, "error must"],
])("an area refuses %j", async (options, message) => {
  let thrown = null;
  await mounted((ui) => {
    try {
      ui.textArea("It", "", options);
    } catch (error) {
      thrown = error;
    }
  });
  expect(thrown.message).toStartWith(message);
});

describe.each([
  ["textField", "a"],
  ["textArea", "a"],
  ["numberField", 1],
])("%s", (kind, value) => {
  test("is invalid while it has an error", async () => {
    const options = { error: "Too short" };
    const { element, handle } = await widget(kind, value, options);
    expect(element().state.invalid).toBe(true);
    options.error = "";
    handle.refresh();
    expect(element().state.invalid).toBeUndefined();
  });

  test("has the program's items in its own menu", async () => {
    let clicks = 0;
    const { user } = await widget(kind, value, { contextMenu: () => [{ label: "Mine", click: () => clicks++ }] });
    await user.click("It", { button: MouseButton.Right });
    expect(await user.find("Paste")).not.toBeNull();
    await user.click("Mine");
    expect(clicks).toBe(1);
  });
});

describe("numberField", () => {
  test("an optional one gives NaN when it is emptied, and stays empty", async () => {
    const { user, data, keys } = await widget("numberField", 5, { optional: true, min: 2 });
    await keys("Delete");
    expect(data.value).toBeNaN();
    await keys("Tab Shift+Tab");
    expect(data.value).toBeNaN();
    await user.type("7");
    expect(data.value).toBe(7);
  });

  test("shows its format at rest, and the bare number to edit", async () => {
    const format = (value) => `$${value.toLocaleString("en-US")}`;
    const { app, user, data, keys } = await widget("numberField", 1234, { format });
    await keys("Ctrl+C End Backspace Tab");
    expect([await app.clipboard.readText(), data.value]).toEqual(["1234", 123]);
    const same = await widget("numberField", 0, { format: () => "$123" });
    await same.keys("Tab");
    expect(await pixels(user)).toBe(await pixels(same.user));
    const bare = await widget("numberField", 123);
    await bare.keys("Tab");
    expect(await pixels(user)).not.toBe(await pixels(bare.user));
  });

  test("dims an arrow when its limit comes to the value", async () => {
    const options = { max: 9 };
    const { user, handle } = await widget("numberField", 5, options);
    const before = await pixels(user);
    options.max = 5;
    handle.refresh();
    expect(await pixels(user)).not.toBe(before);
  });

  test("keeps a format that only adds zeros while it steps", async () => {
    const { app, keys } = await widget("numberField", 1, { step: 0.5, format: (value) => value.toFixed(2) });
    await keys("Up Ctrl+A Ctrl+C");
    expect(await app.clipboard.readText()).toBe("1.50");
  });
});

describe.each(["textField", "textArea"])("dragging the selected text of a %s", (kind) => {
  const TEXT = "alpha beta gamma";
  async function selected(options = {}) {
    const field = await widget(kind, TEXT, options);
    const at = (offset) => ({
      x: Math.round(field.x + 10 + field.window.measureText(TEXT.slice(0, offset), { size: 13 }).width),
      y: field.y + 14,
    });
    await field.user.click(at(8).x, at(8).y, { clicks: 2 });
    const send = (type, offset, details) => sendPointer(field.window, MouseEventType[type], at(offset), details);
    return { ...field, at, send };
  }

  test("moves it either way, each time as one step", async () => {
    const { user, data, keys, selection, at } = await selected();
    await user.drag(at(8), at(16));
    expect([data.value, selection()]).toEqual(["alpha  gammabeta", [12, 16]]);
    await user.drag(at(14), at(0));
    expect([data.value, selection()]).toEqual(["betaalpha  gamma", [0, 4]]);
    await keys("Ctrl+Z Ctrl+Z");
    expect([data.value, selection()]).toEqual([TEXT, [6, 10]]);
  });

  test("copies it with Ctrl", async () => {
    const { data, selection, send } = await selected({ maxLength: 18 });
    send("Press", 8);
    send("Move", 0);
    send("Release", 0, { state: Modifier.ctrl });
    const copy = kind === "textField" ? "be" : "beta";
    expect([data.value, selection()]).toEqual([copy + TEXT, [0, copy.length]]);
  });

  test("shows where it would land, until Escape cancels it", async () => {
    const { user, data, keys, selection, focused, send } = await selected();
    const before = await pixels(user);
    send("Press", 8);
    send("Move", 13);
    const first = await pixels(user);
    send("Move", 14);
    expect(new Set([before, first, await pixels(user)]).size).toBe(3);
    await keys("Escape");
    expect(await pixels(user)).toBe(before);
    send("Release", 13);
    expect([data.value, selection(), focused()]).toEqual([TEXT, [6, 10], "It"]);
  });

  test("does nothing outside the field or when the drag is broken off, and a click places the caret", async () => {
    const { user, data, selection, at, send } = await selected();
    await user.drag(at(8), { x: at(0).x, y: 340 });
    send("Press", 8);
    send("Move", 0);
    send("Release", 0, { lost: true });
    expect([data.value, selection()]).toEqual([TEXT, [6, 10]]);
    await user.click(at(8).x, at(8).y);
    expect([data.value, selection()]).toEqual([TEXT, [8, 8]]);
  });

  test("selects anew where the text is read-only", async () => {
    const { user, selection, at } = await selected({ readOnly: true });
    await user.drag(at(8), at(16));
    expect(selection()).toEqual([8, 16]);
  });
});

test("a drag into a field whose selection does not show selects", async () => {
  const { user, data, keys, selection, x, y } = await widget("textField", "alpha beta");
  await keys("Tab");
  await user.drag({ x: x + 11, y: y + 14 }, { x: x + 44, y: y + 14 });
  expect([data.value, selection()]).toEqual(["alpha beta", [0, 5]]);
});

test("highlight is never asked about a text that the program has not been given", async () => {
  let text = "a";
  const strangers = [];
  const highlight = (line, index) => {
    if (text.split("\n")[index] !== line) strangers.push(line);
    return [line];
  };
  const { user } = await mounted((ui) => {
    text = ui.textArea("Code", text, { highlight, autofocus: true });
  });
  await user.type("b\nc");
  expect([text, strangers]).toEqual(["b\nca", []]);
});
