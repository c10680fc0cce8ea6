import { describe, expect, spyOn, test } from "bun:test";
import { MouseButton, MouseEventType, Surface } from "notcha";
import * as layouts from "../../src/graphics/text/cache";
import { internal } from "../../src/support/internal";
import { pixels, sendPointer } from "../support/editing";
import { rgbPixels } from "../support/pictures";
import { mounted } from "../support/ui";
import { eventually, until } from "../support/wait";

const STYLE = { font: "sans-serif", size: 13 };

/** One label, and a button after it. `at` is a point on a line of it, after some of its text. */
async function shown(content, options = {}) {
  const parts = await mounted((ui) => {
    ui.label(content, options);
    ui.button("Next");
  });
  const element = () => parts.elements().find(({ role }) => role === "text");
  const { x, y } = element().bounds;
  const at = (before, line = 0) => {
    const { width, height } = parts.window.measureText(before, STYLE);
    return { x: Math.round(x + width), y: y + (line + 0.5) * height };
  };
  const selected = () => element().label.slice(...element().state.selection);
  return { ...parts, element, at, selected, x, y };
}

const count = async (user, color) => rgbPixels(await user.screenshot()).filter((pixel) => pixel === color).length;

test("spans look as drawText draws them", async () => {
  const spans = [{ text: "big ", size: 30, color: "red" }, "and plain words ".repeat(9)];
  const label = await mounted((ui) => ui.label(spans, { lineHeight: 34 }));
  const { background, text } = label.window.theme;
  const drawn = new Surface(480, 360).setBackground(background);
  drawn.drawText(16, 16, spans, { ...STYLE, color: text, maxWidth: 448, lineHeight: 34 });
  expect(await pixels(label.user)).toBe(Bun.hash(drawn.toImageData().data));
});

test("a label is measured again only when something about it changes", async () => {
  const span = { text: "wrapping words ".repeat(9), weight: "normal" };
  const { handle, elements } = await mounted((ui) => {
    ui.heading("plain words ".repeat(9));
    ui.label([{ ...span }]);
  });
  const spy = spyOn(layouts, "layoutOf");
  const callsInPass = () => {
    handle.refresh();
    elements();
    return spy.mock.calls.length;
  };
  const same = callsInPass();
  span.weight = "bold";
  const changed = callsInPass();
  spy.mockRestore();
  expect([same, changed]).toEqual([0, 2]);
});

test("a picture raises its line, shrinks to fit, and is copied as its description", async () => {
  const image = new Surface(400, 100).setBackground(0xff0000);
  const spans = ["a ", { text: "red dot", image, width: 20 }, " b ", { text: "", image }, " c"];
  const { app, user, element } = await shown(spans, { width: 200, selectable: true, autofocus: true });
  expect(await count(user, 0xff0000)).toBe(20 * 5 + 200 * 50);
  expect(element().bounds.height).toBeWithin(80, 100);
  for (const key of ["Ctrl+A", "Ctrl+C"]) await user.press(key);
  expect(await app.clipboard.readText()).toBe("a red dot b  c");
});

test.each([
  [[1], {}, "spans[0] must"],
  [["a", { text: 1 }], {}, "spans[1].text must"],
  [[{ text: "a", onClick: 1 }], {}, "spans[0].onClick must"],
  [[{ text: "a", background: "nope" }], {}, "spans[0].background"],
  [[{ text: "a", image: {} }], {}, "spans[0].image must"],
  [[{ text: "a", size: 0 }], {}, "spans[0].size must"],
  ["a", { selectable: 1 }, "selectable must"],
  ["a", { selectable: { paragraphs: ["a"], index: 1 } }, "selectable.index must"],
])("%j with %j is refused", async (content, options, message) => {
  let thrown = null;
  await mounted((ui) => {
    try {
      ui.label(content, options);
    } catch (error) {
      thrown = error;
    }
  });
  expect(thrown.message).toStartWith(message);
});

describe.each([false, true])("links, with selectable %p", (selectable) => {
  test("are in the tree, and are followed by a click and by the keyboard", async () => {
    const heard = [];
    const [first, second] = [() => heard.push(1), () => heard.push(2)];
    const spans = ["See ", { text: "th", onClick: first }, { text: "is", weight: "bold", onClick: first }];
    const label = await shown([...spans, " or ", { text: "that", onClick: second }], { selectable });
    const { user, element, focused, at } = label;
    expect(element().children).toMatchObject([
      { role: "link", label: "this" },
      { role: "link", label: "that" },
    ]);
    await user.click(at("S").x, at("S").y);
    await user.click("this");
    for (const key of ["Tab", "Enter", "Tab"]) await user.press(key);
    expect([heard, focused()]).toEqual([[1, 2], "Next"]);
  });

  test("work on each line that they wrap over, and nowhere else", async () => {
    let clicks = 0;
    const spans = ["Plain start ", { text: "wraps around", onClick: () => clicks++ }, " end"];
    const { window, user, at } = await shown(spans, { selectable, width: 125 });
    const cursor = spyOn(window[internal].input, "overrideCursor");
    const results = [];
    for (const { x, y } of [at("Plain start wr"), at("aro", 1), at("Pl"), at("around en", 1)]) {
      await user.move(x, y);
      const isPointer = cursor.mock.lastCall[0] === "pointer";
      await user.click(x, y);
      results.push(`${isPointer} ${clicks}`);
    }
    expect(results).toEqual(["true 1", "true 2", "false 2", "false 2"]);
  });

  test("are found where they are the whole label, and rest while it is disabled", async () => {
    let clicks = 0;
    const options = { selectable, disabled: false };
    const { user, handle } = await shown([{ text: "Go", onClick: () => clicks++ }], options);
    await user.click("Go");
    options.disabled = true;
    handle.refresh();
    await user.click("Go");
    expect(clicks).toBe(1);
  });
});

describe("a selectable label", () => {
  test("selects by drags and clicks over its lines, until the focus leaves", async () => {
    const label = await shown("alpha beta gamma delta\nlast", { selectable: true, width: 100 });
    const { app, window, user, at, selected } = label;
    await user.drag(at("alpha "), at("gamma", 1));
    expect([selected(), await app.clipboard.readText("primary")]).toEqual(["beta gamma", "beta gamma"]);
    expect(await count(user, window.theme.selection)).toBeGreaterThan(300);
    await user.click(at("al").x, at("al").y, { shift: true });
    expect(selected()).toBe("pha ");
    await user.click(at("ga", 1).x, at("ga", 1).y, { clicks: 2 });
    expect(selected()).toBe("gamma");
    await user.click(at("ga", 1).x, at("ga", 1).y, { clicks: 3 });
    expect(selected()).toBe("alpha beta gamma delta");
    await user.press("Tab");
    expect([selected(), await count(user, window.theme.selection)]).toEqual(["", 0]);
  });

  test("selects in the order of the text where it runs from right to left", async () => {
    const { user, at, selected } = await shown(["ab ", { text: "שלום עולם", color: "red" }, " cd"], {
      selectable: true,
    });
    await user.drag(at("a"), at("ab ום"));
    expect(selected()).toBe("b שלום עו");
  });

  test("copies by key and from its menu, which has the program's items", async () => {
    const { app, user, at } = await shown("one two", { selectable: true, contextMenu: [{ label: "Mine" }] });
    await user.click(at("o").x, at("o").y, { clicks: 2 });
    await user.click(at("o").x, at("o").y, { button: MouseButton.Right });
    expect(await user.find("Mine")).not.toBeNull();
    await user.click("Copy");
    expect(await app.clipboard.readText()).toBe("one");
    for (const key of ["Ctrl+A", "Ctrl+C"]) await user.press(key);
    expect(await app.clipboard.readText()).toBe("one two");
  });

  test("selects from within a link without following it", async () => {
    let clicks = 0;
    const spans = [{ text: "a long link", onClick: () => clicks++ }, " after"];
    const { user, at, selected } = await shown(spans, { selectable: true });
    await user.drag(at("a "), at("a long"));
    expect([selected(), clicks]).toEqual(["long", 0]);
  });
});

describe("labels that share paragraphs", () => {
  const paragraphs = Array.from({ length: 60 }, (_, index) => `p${index}${index === 1 ? "\t" : ""}`);
  async function article(range) {
    const parts = await mounted((ui) => {
      for (let index = range.from; index < range.to; index++)
        ui.label(paragraphs[index].trim(), { selectable: { paragraphs, index } });
      ui.button("Next");
    });
    const point = async (label, right) => {
      const { x, y } = (await parts.user.find(label)).bounds;
      return { x: x + right, y: y + 8 };
    };
    const copied = async () => {
      await parts.user.press("Ctrl+C");
      return parts.app.clipboard.readText();
    };
    return { ...parts, point, copied };
  }

  test("have one selection and one stop for Tab", async () => {
    const { user, point, copied, focused } = await article({ from: 0, to: 5 });
    for (const key of ["Tab", "Tab"]) await user.press(key);
    expect(focused()).toBe("Next");
    await user.drag(await point("p3", 8), await point("p0", 8));
    expect(await copied()).toBe("0\np1\tp2\np");
  });

  test("keep it, and the focus, while their labels come and go", async () => {
    const range = { from: 0, to: 5 };
    const { user, handle, point, copied } = await article(range);
    await user.drag(await point("p2", 0), await point("p3", 99));
    for (const next of [{ to: 2 }, { from: 30, to: 35 }]) {
      Object.assign(range, next);
      handle.refresh();
      expect(await copied()).toBe("p2\np3");
    }
    await user.press("Ctrl+A");
    expect(await copied()).toEndWith("p58\np59");
  });

  test("scroll while the pointer is held below them, and with the arrows", async () => {
    const { app, window, user, point } = await article({ from: 0, to: 60 });
    sendPointer(window, MouseEventType.Press, await point("p2", 0));
    sendPointer(window, MouseEventType.Move, { x: 200, y: 500 });
    await until(async () => (await user.find("Next")).bounds.y < 330);
    sendPointer(window, MouseEventType.Release, { x: 200, y: 500 });
    await eventually(() => app.clipboard.readText("primary"), paragraphs.slice(2).join("\n"));
    const { y } = await point("p50", 0);
    await user.press("Up");
    expect((await point("p50", 0)).y).toBeGreaterThan(y + 40);
  });
});
