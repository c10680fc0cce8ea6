import { afterAll, beforeAll, describe, expect, test } from "bun:test";
import { lightTheme } from "notcha";
import { drive } from "notcha/testing";
import { createApp, openWindow, record, useDesktop } from "../support/apps";
import { Hands } from "../support/Hands";
import { collect, program, ROOT, stop } from "../support/processes";
import { eventually, until } from "../support/wait";
import { openUi } from "../typing/support";

const OPTIONS = Array.from({ length: 30 }, (_, index) => `Option ${index}`);
const ITEMS = [..."ABCDEFG"].map((label) => ({ label }));

describe.each(["openbox", "xfwm4", "i3"])("under %s", (manager) => {
  let hands: Hands;
  afterAll(() => hands.close());
  const desktop = useDesktop({ manager });
  beforeAll(() => {
    hands = new Hands(desktop);
  });
  const margin = manager === "xfwm4" ? 10 : 0;
  const types = async () => (await desktop.popups()).map(({ type }) => type);

  /** A window of fixed size, which i3 lets float. */
  async function small(place = { x: 100, y: 40 }) {
    const data = { option: OPTIONS[0], chosen: [] };
    hands.move({ x: 1279, y: 0 });
    const parts = await openUi(
      desktop,
      (ui) => {
        data.option = ui.select("Pick", data.option, OPTIONS);
        ui.button("Help", { tooltip: "A tip that is much wider than the small window that it belongs to, by far" });
      },
      { width: 300, height: 150, resizable: false, ...place },
    );
    const click = ({ label }) => data.chosen.push(label);
    const more = { label: "More", submenu: [{ label: "Deep", click }] };
    parts.window.setMenu([{ label: "&File", submenu: [...ITEMS.map((item) => ({ ...item, click })), more] }]);
    const corner = await desktop.geometry(parts.window);
    const at = async (label) => {
      const { x, y, width, height } = (await until(() => drive(parts.window).find(label), label)).bounds;
      return { x: corner.x + x + (width >> 1), y: corner.y + y + (height >> 1) };
    };
    return { ...parts, data, corner, at };
  }

  test("a menu and its submenu leave a small window whole, and the window keeps the focus", async () => {
    const { window, data, corner, at } = await small();
    const blurs = record((handler) => window.on("blur", handler));
    hands.click(await at("File")).move(await at("More"));
    await eventually(types, ["DROPDOWN_MENU", "POPUP_MENU"]);
    const [menu] = await desktop.popups();
    expect(menu).toMatchObject({
      parent: window.getNativeHandle(),
      y: corner.y + 30 - margin,
      height: 234 + 2 * margin,
    });
    expect((await desktop.run("wmctrl", "-l")).split("\n")).toHaveLength(1);
    const row = await at("More");
    await eventually(async () => (await desktop.captureScreen()).at(row.x + 20, row.y), lightTheme.accent);
    hands.click(await at("Deep"));
    await eventually(async () => [data.chosen, await types(), blurs], [["Deep"], [], []]);
    expect(hands.isPointerFree()).toBe(true);
  });

  test("a drop-down shows all 30 options, and the last can be clicked", async () => {
    const { data, at } = await small({ x: 100, y: 400 });
    hands.click(await at("Pick"));
    await eventually(
      async () => (await desktop.popups()).map(({ type, height }) => [type, height]),
      [["COMBO", 850 + 2 * margin]],
    );
    hands.click(await at("Option 29"));
    await eventually(() => data.option, "Option 29");
  });

  test("a tooltip keeps clear of what it explains, and takes no grab", async () => {
    const { element, corner, at } = await small();
    hands.move(await at("Help"));
    await eventually(types, ["TOOLTIP"]);
    const [[tip], { y, height }] = [await desktop.popups(), element("Help").bounds];
    expect([tip.y + margin >= corner.y + y + height, tip.width > 300]).toEqual([true, true]);
    expect(hands.isPointerFree()).toBe(true);
    hands.move(corner);
    await eventually(types, []);
  });

  test("corners are round and shadowed only under a compositor, and never black", async () => {
    const window = await openWindow(createApp(desktop), { width: 500, height: 400, resizable: false });
    window.setBackground(0xff0000).flush();
    void window.popupMenu(ITEMS, { x: 50, y: 50 });
    const { x, y } = await desktop.geometry(window);
    await eventually(async () => (await desktop.captureScreen()).at(x + 120, y + 53), lightTheme.panel);
    const screen = await desktop.captureScreen();
    const [corner, below] = [screen.at(x + 50, y + 50), screen.at(x + 120, y + 50 + 207)];
    const isShadedRed = (color) => (color & 0xffff) === 0 && color >> 16 > 0xc0 && color < 0xff0000;
    if (margin) expect([corner, below].map(isShadedRed)).toEqual([true, true]);
    else expect([corner, below]).toEqual([lightTheme.border, 0xff0000]);
  });

  test("at the screen's corner a context menu flips", async () => {
    const { window, corner } = await small();
    void window.popupMenu(ITEMS, { x: 1270 - corner.x, y: 890 - corner.y });
    const farCorner = ({ x, y, width, height }) => [x + width - margin, y + height - margin];
    await eventually(async () => (await desktop.popups()).map(farCorner), [[1270, 890]]);
  });

  test.each([
    ["a click on the desktop", () => hands.click({ x: 1200, y: 800 })],
    ["a move of the window", ({ window }) => window.setPosition(300, 300)],
    ["hiding the window", ({ window }) => window.hide()],
    ["closing the window", ({ window }) => window.close()],
    ["another window's getting the focus", ({ app }) => app.createWindow().open()],
  ])("%s closes a menu and frees the pointer", async (_, cause) => {
    const parts = await small();
    const answer = parts.window.popupMenu(ITEMS, { x: 5, y: 5 });
    await eventually(types, ["POPUP_MENU"]);
    expect(hands.isPointerFree()).toBe(false);
    cause(parts);
    expect(await answer).toBeNull();
    await eventually(async () => [await types(), hands.isPointerFree()], [[], true]);
  });

  test("while another program has the pointer a menu does not open, and afterwards it does", async () => {
    const { window, data, at } = await small();
    const opened = record((handler) => window.on("menuOpen", handler));
    hands.grabPointer(true);
    expect([await window.popupMenu(ITEMS), opened]).toEqual([null, []]);
    hands.grabPointer(false).click(await at("File"));
    hands.click(await at("B"));
    await eventually(() => data.chosen, ["B"]);
  });

  test("the menu of a window without focus takes the keys, and gives them back", async () => {
    const { window } = await small();
    const other = await openWindow(createApp(desktop));
    const typed = record((handler) => other.keyboard.onTextInput(handler));
    await until(() => !window.isFocused());
    const answers = [];
    void window.popupMenu(ITEMS, { x: 5, y: 5 }).then((item) => answers.push(item?.label));
    hands.press("c Enter");
    await eventually(() => answers, ["C"]);
    hands.type("x");
    await eventually(() => typed, ["x"]);
  });

  test("a click that slips does not choose from a list that has opened under it", async () => {
    const { window, at } = await small({ x: 100, y: 400 });
    const closings = record((handler) => window.on("menuClose", handler));
    const point = await at("Pick");
    hands.move(point).button(true);
    await eventually(types, ["COMBO"]);
    hands
      .move({ x: point.x + 8, y: point.y })
      .button(false)
      .move(await at("Option 3"));
    const row = await at("Option 3");
    await eventually(
      async () => [(await desktop.captureScreen()).at(row.x + 40, row.y), closings],
      [lightTheme.accent, []],
    );
  });

  test("a menu that is asked for before its window shows opens with it", async () => {
    const window = createApp(desktop).createWindow().open();
    const answer = window.popupMenu(ITEMS, { x: 5, y: 5 });
    await eventually(types, ["POPUP_MENU"]);
    await until(() => window.isFocused());
    hands.press("Down Down Enter");
    expect((await answer).label).toBe("B");
  });

  test("a program that hangs with a menu open lets the desktop go, and the menu has closed when it wakes", async () => {
    const source = `const window = new App().createWindow().open();
      window.on("focus", () => {
        window.popupMenu([{ label: "A" }], { x: 5, y: 5 }).then((item) => console.log(item) ?? window.close());
        setTimeout(() => console.log("hanging") ?? require("fs").readSync(0, Buffer.alloc(1)), 200);
      });`;
    const child = desktop.spawn(program(source), { cwd: ROOT, stdin: "pipe", stdout: "pipe" });
    const printed = collect(child.stdout);
    await until(() => printed.text);
    expect([await types(), hands.isPointerFree()]).toEqual([["POPUP_MENU"], false]);
    hands.move({ x: 3, y: 4 }).move({ x: 30, y: 40 });
    await eventually(async () => [await types(), hands.isPointerFree()], [[], true]);
    child.stdin.end();
    await eventually(() => printed.text, "hanging\nnull\n");
    await stop(child);
  });
});
