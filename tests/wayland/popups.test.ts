import { describe, expect, test } from "bun:test";
import { openWindow, record, useDesktop } from "../support/apps";
import { KEYCODES } from "../support/Hands";
import { eventually, until } from "../support/wait";
import { BLUE, boxOf, GREEN, useWindows } from "./support";

const theme = { panel: GREEN, radius: 0 };
const items = (count, click) =>
  Array.from({ length: count }, (_, index) => ({ label: `Item ${index}`, click: () => click?.(index) }));

describe.each([
  ["sway", 1],
  ["sway", 2],
  ["weston", 1],
  ["kwin", 1.25],
  ["mutter", 1],
])("%s at %d", (compositor, scale) => {
  const desktop = useDesktop({ compositor, scale });
  const open = useWindows(desktop);
  const menuBox = () => boxOf(desktop, GREEN);

  /** A border lies between, and a compositor places pop-ups by whole logical pixels. */
  function expectNextTo(gaps) {
    for (const gap of gaps) expect(gap).toBeWithin(0, Math.floor(scale) + Math.ceil(scale) + 1);
  }

  async function withMenu(menu, options = {}) {
    const opened = await open({ theme, height: 60, ...options });
    const events = [];
    for (const name of ["menuOpen", "menuClose", "blur"]) opened.window.on(name, () => events.push(name));
    opened.window.setContextMenu(menu);
    return { ...opened, events };
  }

  test("a menu opens at the pointer, leaves the window, and its last item can be clicked", async () => {
    const chosen = [];
    const { hands, at, events } = await withMenu(items(5, (index) => chosen.push(index)));
    hands.click(at(40, 40), 3);
    const box = await until(menuBox);
    expectNextTo([box.x - at(40, 40).x, box.y - at(40, 40).y]);
    hands.click({ x: box.x + 30, y: box.y + box.height - 12 * scale });
    await eventually(async () => [chosen, events, await menuBox()], [[4], ["menuOpen", "menuClose"], null]);
  });

  test("keys reach a submenu, and Left closes it again", async () => {
    const chosen = [];
    const { hands, at, events } = await withMenu([{ label: "More", submenu: items(3, (index) => chosen.push(index)) }]);
    hands.click(at(40, 40), 3);
    const { width } = await until(menuBox);
    hands.press("Down Right");
    await until(async () => (await menuBox()).width > width);
    hands.press("Left Right Down Enter");
    await eventually(async () => [chosen, events, await menuBox()], [[1], ["menuOpen", "menuClose"], null]);
  });

  test("a menu that Alt and a letter open takes keys once they are released, wherever the pointer rests", async () => {
    const chosen = [];
    const { window, hands, at } = await open({ theme, height: 60 });
    window.setMenu([{ label: "&File", submenu: items(6, (index) => chosen.push(index)) }]);
    // One place is over the window, and the other is not.
    for (const [round, y] of [58, 140].entries()) {
      hands.move(at(41, y));
      await desktop.xdotool("keydown", KEYCODES.Alt, "keydown", KEYCODES.f);
      await until(menuBox);
      await desktop.xdotool("keyup", KEYCODES.f, "keyup", KEYCODES.Alt);
      hands.press("Down Down Enter");
      await eventually(async () => [chosen[round], await menuBox()], [2, null]);
    }
  });

  test("a click on the desktop closes it, and the next one opens", async () => {
    const { hands, at, events } = await withMenu(items(3));
    for (const round of [1, 2]) {
      hands.click(at(40, 40), 3);
      await until(menuBox);
      hands.click({ x: 1275, y: 895 });
      await eventually(
        async () => [events.filter((name) => name === "menuClose").length, await menuBox()],
        [round, null],
      );
    }
  });

  test("a menu that no press has opened shows all the same, and goes with its window", async () => {
    const { window, hands, at } = await withMenu(items(3));
    const clicks = record((handler) => window.mouse.onMouseRelease(handler));
    window.popupMenu(items(3), { x: 10, y: 10 });
    await until(menuBox);
    window.closePopup();
    hands.click(at(150, 5));
    await until(async () => clicks.length > 0 && !(await menuBox()));
    window.popupMenu(items(3), { x: 10, y: 10 });
    await until(menuBox);
    window.close();
    await eventually(menuBox, null);
  });

  test("a press on the bar, dragged to an item and released, chooses it", async () => {
    const chosen = [];
    const { window, hands, at } = await open({ theme, height: 60 });
    window.setMenu([{ label: "File", submenu: items(4, (index) => chosen.push(index)) }]);
    hands.move(at(15, 12)).button(true);
    const box = await until(menuBox);
    const last = { x: box.x + 30, y: box.y + box.height - 12 * scale };
    hands
      .move({ ...last, x: last.x - 3 })
      .move(last)
      .button(false);
    await eventually(() => chosen, [3]);
  });

  test("a click on another of the app's windows closes it", async () => {
    const { app, hands, at, events, corner } = await withMenu(items(3), { width: 600, height: 400 });
    const small = await openWindow(app, { theme, width: 60, height: 40 });
    const closes = record((handler) => small.on("menuClose", handler));
    small.setContextMenu(items(1));
    const place = await desktop.geometry(small);
    hands.click({ x: place.x + 5, y: place.y + 5 }, 3);
    await until(menuBox);
    hands.click(place.x > corner.x + 100 || place.y > corner.y + 100 ? at(5, 5) : at(590, 390));
    await eventually(async () => [closes.length, await menuBox(), events.includes("menuOpen")], [1, null, false]);
  });

  // weston ignores a pop-up's wishes for staying on the screen.
  if (compositor === "weston")
    test("a very long menu ends on the screen, where its last item can be seen", async () => {
      const { window, hands } = await open({ theme: { ...theme, accent: BLUE }, fullscreen: true });
      await until(() => window.isFullScreen());
      window.setMenu([{ label: "&Long", submenu: items(200) }]);
      hands.press("Alt+l End");
      await until(async () => (await boxOf(desktop, BLUE))?.y > 700, "the last item");
      // The border below it shows too.
      const { y, height } = await menuBox();
      expect(y + height).toBeLessThan(900);
    });
  else
    test("at the screen's corner it flips, and a long one is cut to the screen", async () => {
      const { window, hands } = await withMenu(items(3), { fullscreen: true });
      await until(() => window.isFullScreen());
      hands.click({ x: 1270, y: 890 }, 3);
      const box = await until(menuBox);
      expectNextTo([1270 - box.x - box.width, 890 - box.y - box.height]);
      window.closePopup().popupMenu(items(200), { x: 100, y: 300 });
      await until(async () => (await menuBox())?.height > 880);
    });
});
