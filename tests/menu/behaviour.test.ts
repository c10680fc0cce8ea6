import { afterEach, describe, expect, test } from "bun:test";
import { darkTheme, lightTheme } from "notcha";
import { drive } from "notcha/testing";
import { createApp, openWindow, record } from "../support/apps";
import { onDesktops } from "../support/desktops";
import { fingerprint, rgbPixels } from "../support/pictures";
import { eventually, until } from "../support/wait";

const [RED, BLUE] = [0xff0000, 0x0000ff];

async function setUp(place, options = {}) {
  if (place) await place.xdotool("mousemove", 0, 899);
  const app = createApp(place);
  const window = await openWindow(app, { width: 500, height: 360, ...options });
  const chosen = [];
  const item = (label, more = {}) => ({
    label,
    id: label,
    click: (live, owner) => chosen.push(owner === window && live.id),
    ...more,
  });
  window.setMenu([
    {
      label: "&File",
      id: "file",
      items: [
        item("Save", { accelerator: "ctrl+s" }),
        { label: "More", submenu: ["One", "Two", "Three", "Four"].map((label) => item(label)) },
        item("Below"),
        item("Off", { enabled: false, accelerator: "F2" }),
      ],
    },
    {
      label: "&Вид",
      submenu: [
        item("Wrap", { type: "checkbox" }),
        item("Zoom", { accelerator: "Ctrl+Plus", visible: false }),
        item("Mac", { accelerator: "Cmd+K" }),
        item("Shown", { accelerator: "F3", registerAccelerator: false }),
      ],
    },
  ]);
  window.setBackground(RED).flush();
  const user = drive(window);
  await user.screenshot();
  const showing = async (label) => (await user.find(label)) !== null;
  const pointAt = async (label, ...rest) => {
    const { x, y, width, height } = (await until(() => user.find(label), label)).bounds;
    await place.pointAt(
      window,
      Math.round((x + width / 2) * window.scale),
      Math.round((y + height / 2) * window.scale),
      ...rest,
    );
  };
  return { app, window, chosen, user, showing, pointAt, item };
}
const CLICK = ["click", "--delay", 1, 1];

function testFlushesUnderMenu(place) {
  test("an open menu stays right while the picture under it is flushed and resized", async () => {
    const { window, user } = await setUp(place);
    const paint = (target, color) =>
      target
        .drawMenuBar()
        .setBackground(color)
        .fillRect(20, 60, 400, 7, color ^ 0xffffff)
        .flush();
    await user.click("File");
    for (const color of [1, 0x808080, 3]) paint(window, color);
    await user.resize(430, 300);
    paint(window, BLUE);
    const seen = fingerprint((await user.screenshot()).pixels);
    const reference = await setUp(place, { width: 430, height: 300 });
    paint(reference.window, BLUE);
    await reference.user.click("File");
    expect(seen).toBe(fingerprint((await reference.user.screenshot()).pixels));
    await user.press("Escape");
    expect(fingerprint(rgbPixels(await user.screenshot()).subarray(430 * 30))).toBe(
      fingerprint(rgbPixels(window.surface).subarray(430 * 30)),
    );
  });
}

onDesktops(["X11", "sway", "weston", "KWin"], (desktop) => {
  describe("with a real mouse", () => {
    test.each([1, 1.5])("clicks choose at scale %d, and the program sees none of them", async (scale) => {
      const { app, window, chosen, pointAt } = await setUp(desktop, { scale });
      const seen = [];
      app.mouse.onMousePress(() => seen.push("press"));
      app.mouse.onMouseRelease(() => seen.push("release"));
      for (const name of ["menuOpen", "menuClose"]) window.on(name, () => seen.push(name));
      window.onNewFrame(() => seen.push("frame"));
      await pointAt("File", ...CLICK);
      await pointAt("Off", ...CLICK);
      await pointAt("Save", ...CLICK);
      await eventually(() => [chosen, seen], [["Save"], ["menuOpen", "menuClose", "frame"]]);
    });

    test("press, drag along the bar, and release", async () => {
      const { window, chosen, pointAt, user } = await setUp(desktop);
      await pointAt("File", "mousedown", 1);
      await pointAt("Вид");
      await pointAt("Wrap", "mouseup", 1);
      await eventually(() => chosen, ["Wrap"]);
      await user.click("Вид");
      expect(await user.find("Wrap")).toMatchObject({ role: "menuitemcheckbox", value: true, enabled: true });
      expect(window.getMenuItemById("Wrap").checked).toBe(true);
    });

    test("a click outside, a second click on the title, and loss of focus each close", async () => {
      const { app, window, pointAt, showing } = await setUp(desktop);
      const presses = record((handler) => window.mouse.onMousePress(handler));
      for (const close of [
        () => desktop.pointAt(window, 450, 300, ...CLICK),
        () => pointAt("File", ...CLICK),
        () => openWindow(app),
      ]) {
        await pointAt("File", ...CLICK);
        await until(() => showing("Save"));
        await close();
        await eventually(() => showing("Save"), false);
      }
      expect(presses).toEqual([]);
    });

    test("hovering and closing need no redraw, and never show unflushed drawing", async () => {
      const { window, pointAt, user } = await setUp(desktop);
      // weston draws the cursor into what it shows.
      window.setCursor("none").setBackground(BLUE);
      await pointAt("File", ...CLICK);
      await pointAt("Save");
      const { x, y } = (await user.find("Save")).bounds;
      const corner = await desktop.geometry(window);
      const points = [
        [x + 4, y + 14],
        [400, 10],
        [400, 31],
        [400, 300],
      ];
      const onScreen = async () => {
        const screen = await desktop.captureScreen();
        return points.map(([across, down]) => screen.at(corner.x + across, corner.y + down));
      };
      await eventually(onScreen, [lightTheme.accent, lightTheme.bar, RED, RED]);
      await desktop.xdotool("key", "Escape");
      const below = async () => [...new Set((await desktop.capture(window)).pixels().subarray(500 * 30))];
      await eventually(below, [RED]);
      expect(window.getPixel(x + 4, y + 14)).toBe(BLUE);
      window.flush();
      await eventually(below, [BLUE]);
    });

    test("a context menu opens at a right click, which does not choose", async () => {
      const { window, chosen, pointAt, showing, item } = await setUp(desktop);
      const presses = record(
        (handler) => window.mouse.onMousePress(handler),
        ({ x }) => x,
      );
      const remove = window.setContextMenu(({ x }) => (x > 100 ? [item(`At ${x}`)] : null));
      await desktop.pointAt(window, 50, 200, "click", "--delay", 1, 3);
      await desktop.pointAt(window, 490, 350, "click", "--delay", 1, 3);
      await until(() => showing("At 490"));
      await pointAt("At 490", ...CLICK);
      remove();
      await desktop.pointAt(window, 300, 200, "click", "--delay", 1, 3);
      await eventually(() => [chosen, presses], [["At 490"], [50, 300]]);
    });
  });

  describe("with a real keyboard", () => {
    afterEach(() => desktop.setLayout("us"));

    test("F10, mnemonics and letters; the program hears nothing while a menu is open", async () => {
      const { window, chosen, item } = await setUp(desktop);
      const keys = record(
        (handler) => window.keyboard.onKeyPress(handler),
        ({ key }) => key,
      );
      const texts = record((handler) => window.keyboard.onTextInput(handler));
      window.setContextMenu([item("Context")]);
      await desktop.xdotool(
        "key",
        "F10",
        "Down",
        "Right",
        "t",
        "t",
        "Return",
        "alt+f",
        "b",
        "space",
        "shift+F10",
        "Return",
        "Menu",
        "Return",
      );
      await eventually(() => chosen, ["Three", "Below", "Context", "Context"]);
      expect([keys, texts]).toEqual([["F10", "Alt", "f", "Shift", "F10", "Menu"], []]);
    });

    test("accelerators fire under Caps Lock and Num Lock, on hidden items, and on a Russian layout", async () => {
      const { window, chosen, showing } = await setUp(desktop);
      await desktop.xdotool(
        "key",
        "F2",
        "F3",
        "super+k",
        "ctrl+shift+s",
        "Caps_Lock",
        "Num_Lock",
        "ctrl+39",
        "Caps_Lock",
        "Num_Lock",
        "ctrl+shift+21",
      );
      await eventually(() => chosen, ["Save", "Zoom"]);
      await desktop.setLayout("ru");
      await desktop.xdotool("key", "ctrl+39", "alt+40");
      await until(() => showing("Wrap"));
      await desktop.xdotool("key", "alt+41");
      await until(() => showing("Save"));

      window.keyboard.onKeyPress((event) => event.ctrl && event.preventDefault());
      await desktop.xdotool("key", "Escape", "ctrl+39", "F10", "End", "Return");
      await eventually(() => chosen, ["Save", "Zoom", "Save", "Below"]);
    });
  });

  describe("driven", () => testFlushesUnderMenu(desktop));
});

describe("driven", () => {
  testFlushesUnderMenu(null);

  test("a diagonal move keeps a submenu open; resting or moving straight down does not", async () => {
    const { user, showing } = await setUp(null);
    await user.click("File");
    await user.move("More");
    const { x, y, width } = (await user.find("Below")).bounds;
    await user.move(x + width - 20, y + 5);
    expect(await showing("Four")).toBe(true);
    await eventually(() => showing("Four"), false);
    await user.move("More");
    await user.move("Below");
    expect(await showing("Four")).toBe(false);
  });

  test("live items, and changes to a 0.7 template, show by themselves", async () => {
    const { window, user, chosen, showing, item } = await setUp(null);
    await user.click("File");
    const before = fingerprint((await user.screenshot()).pixels);
    Object.assign(window.getMenuItemById("Off"), { label: "On", enabled: true });
    expect(fingerprint((await user.screenshot()).pixels)).not.toBe(before);
    const { submenu } = window.getMenuItemById("file");
    submenu.splice(0, 1, item("First"), item("Second"));
    expect(() => submenu.push(window.getMenuItemById("file"))).toThrow("contains itself");
    expect([await showing("Save"), await showing("On")]).toEqual([false, true]);
    await user.click("Second");

    const menu = { label: "Old", items: [item("Early", { enabled: false })] };
    window.addMenu(menu);
    menu.items[0].enabled = true;
    menu.items.push(item("Late"));
    for (const label of ["Old", "Early", "Old", "Late"]) await user.click(label);
    expect(chosen).toEqual(["Second", "Early", "Late"]);
  });

  test("a popup resolves to its item or null, and a tall one scrolls", async () => {
    const { window, user } = await setUp(null);
    const items = Array.from({ length: 5000 }, (_, index) => ({ label: `Row ${index}` }));
    const popup = window.popupMenu(items, { x: 10, y: 10 });
    await user.move(30, 100);
    const top = async () => (await user.find("Row 0")).bounds.y;
    const start = await top();
    await user.scroll(2);
    expect(await top()).toBe(start - 112);
    await user.move(30, 1075);
    await until(async () => (await top()) < start - 150);
    await user.click("Row 4321");
    expect((await popup).label).toBe("Row 4321");

    const results = [window.popupMenu(items), window.popupMenu(items)];
    window.closePopup();
    results.push(window.popupMenu(items));
    window.close();
    expect(await Promise.all([...results, window.popupMenu(items)])).toEqual([null, null, null, null]);
  });

  test("tooltips, themes, a narrow bar, and no bar", async () => {
    const { window, user, chosen, showing } = await setUp(null);
    window.setTheme("dark").getMenuItemById("Save").toolTip = "A tip that is wider than its menu is";
    await user.click("File");
    await user.move("Save");
    await until(async () => rgbPixels(await user.screenshot()).includes(darkTheme.tooltip));
    expect((await user.screenshot()).getPixel(400, 10)).toBe(darkTheme.bar);
    await user.press("Escape");
    window.addMenu({
      label: "A very long title that cannot fit in this window at all, not by a long way, however one tries",
      items: [{ label: "Inside" }],
    });
    await user.resize(300, 300);
    await user.click("»");
    for (const key of ["End", "Right"]) await user.press(key);
    expect(await showing("Inside")).toBe(true);
    await user.press("Ctrl+S");
    expect([chosen, window.getMenuBarHeight(), window.setMenu(null).getMenuBarHeight(), await showing("File")]).toEqual(
      [["Save"], 30, 0, false],
    );
    expect((await user.screenshot()).getPixel(200, 10)).toBe(RED);
    await expect(user.click("File")).rejects.toMatchObject({ code: "NOT_FOUND" });
  });

  test("the quit role asks every window", async () => {
    const { app, window, user } = await setUp(null);
    const stubborn = await openWindow(app);
    stubborn.on("closeRequest", (event) => event.preventDefault());
    window.setMenu([{ role: "fileMenu" }]);
    await user.press("Ctrl+Q");
    expect([window.isOpen(), stubborn.isOpen()]).toEqual([false, true]);
  });
});
