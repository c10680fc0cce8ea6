import { describe, expect, test } from "bun:test";
import { lightTheme, MouseButton } from "notcha";
import { onDesktops } from "../support/desktops";
import { mounted } from "../support/ui";
import { eventually, until } from "../support/wait";

async function settings(options = {}) {
  const values = { open: false, bold: false, size: "S", name: "", below: 0 };
  const setUp = await mounted((ui) => {
    values.open = ui.popover("Style", (close) => {
      values.name = ui.textField("Name", values.name);
      values.bold = ui.checkbox("Bold", values.bold);
      values.size = ui.select("Size", values.size, ["S", "M", "L"]);
      if (ui.button("Done")) close();
    });
    if (ui.button("Below", { width: 440 })) values.below++;
  }, options);
  return { ...setUp, values };
}

describe("a popover", () => {
  test("takes the focus, keeps Tab inside, and gives the focus back", async () => {
    const { user, values, focused } = await settings();
    const order = [];
    for (const key of ["Tab", "Enter", "Tab", "Space", "Tab", "Tab", "Tab", "Escape"])
      order.push(await user.press(key).then(focused));
    expect(order).toEqual(["Style", "Name", "Bold", "Bold", "Size", "Done", "Name", "Style"]);
    expect(values).toMatchObject({ open: false, bold: true });
  });

  test("is closed by its content, and by a click beside it, which does nothing else", async () => {
    const { user, values } = await settings();
    const states = [];
    for (const label of ["Style", "Bold", "Done", "Style", "Style", "Style"])
      states.push(await user.click(label).then(() => values.open));
    expect((await user.screenshot()).getPixel(24, 70)).toBe(lightTheme.panel);
    await user.click(440, 70);
    expect([states, values.open, values.below]).toEqual([[true, true, false, true, false, true], false, 0]);
  });

  onDesktops(["X11", "sway", "weston", "KWin", "mutter"], (desktop) => {
    test("reaches past the window, and stays open under a drop-down's list", async () => {
      const { window, user, values } = await settings({ place: desktop, width: 200, height: 70 });
      const click = async (label) => {
        await until(() => user.find(label));
        const { x, y, height } = (await user.find(label)).bounds;
        await desktop.pointAt(window, x + 10, y + (height >> 1));
        await desktop.xdotool("click", "1");
        return y;
      };
      await click("Style");
      await until(() => values.open);
      await desktop.xdotool("type", "Ada");
      expect(await click("Size")).toBeGreaterThan(70);
      await click("L");
      await eventually(() => values.size, "L");
      await click("Bold");
      await eventually(() => values, { open: true, bold: true, size: "L", name: "Ada", below: 0 });
      await desktop.xdotool("mousemove", "1", "1", "click", "1");
      await until(() => !values.open);
    });
  });
});

describe("a searchable drop-down", () => {
  const TOWNS = [
    "Aarhus",
    "New York",
    "Newcastle",
    "São Paulo",
    "York",
    ...Array.from({ length: 5000 }, (_, index) => `Town ${index}`),
  ];
  async function towns() {
    const values = { town: "Newcastle" };
    const setUp = await mounted((ui) => {
      values.town = ui.select("Town", values.town, TOWNS, { searchable: true });
    });
    const shown = () => setUp.elements().flatMap(({ role, label }) => (role === "option" ? label : []));
    return { ...setUp, values, shown };
  }

  test.each([
    ["york", ["York", "New York"]],
    ["sao", ["São Paulo"]],
    ["99 499", ["Town 499", "Town 1499", "Town 2499", "Town 3499", "Town 4499", "Town 4990", "Town 4991", "Town 4992"]],
    ["zz", []],
  ])("opens when %p is typed, and shows what matches", async (query, matches) => {
    const { user, values, shown, focused } = await towns();
    await user.press("Tab");
    await user.type(query);
    expect(shown()).toEqual(matches);
    await user.press("Enter");
    expect([values.town, focused()]).toEqual(matches[0] ? [matches[0], "Town"] : ["Newcastle", "Search"]);
  });

  test("starts at its value, and is chosen from by arrows or a click, or left by Escape", async () => {
    const { user, values } = await towns();
    const chosen = [];
    for (const last of ["Enter", "Escape"]) {
      await user.click("Town");
      for (const key of ["Down", last]) await user.press(key);
      chosen.push(values.town);
    }
    for (const label of ["Town", "Aarhus"]) await user.click(label);
    expect([...chosen, values.town, await user.find("Search")]).toEqual(["São Paulo", "São Paulo", "Aarhus", null]);
  });
});

test("a context menu comes from the widget or its container, by the right button or the Menu key", async () => {
  const chosen = [];
  const menu = (label) => [{ label, click: () => chosen.push(label) }];
  const { user } = await mounted((ui) => {
    const content = () => {
      ui.button("Own", { contextMenu: () => menu("Rename") });
      ui.label("Plain");
      ui.button("None", { contextMenu: [] });
    };
    ui.column(content, { contextMenu: menu("Tidy") });
  });
  for (const label of ["Own", "Plain", "None"]) {
    await user.click(label, { button: MouseButton.Right });
    for (const item of ["Rename", "Tidy"]) if (await user.find(item)) await user.click(item);
  }
  for (const key of ["Shift+Tab", "Shift+F10", "Enter"]) await user.press(key);
  expect(chosen).toEqual(["Rename", "Tidy", "Rename"]);
});
