// The title bar and the borders that notcha draws where the compositor draws none.
import { describe, expect, test } from "bun:test";
import { darkTheme, lightTheme } from "notcha";
import { openWindow, record, useDesktop } from "../support/apps";
import { eventually, until } from "../support/wait";
import { boxOf, nextFrame, RED, sizeOf, useWindows } from "./support";

/** Holds the button and moves on until the condition holds, since a compositor takes a drag over in its own time. */
async function drag(hands, from, by, hasBegun, hasArrived = () => true) {
  hands.move(from).button(true);
  let step = 0;
  await until(
    async () => hands.move({ x: from.x + 6 + (step++ % 2), y: from.y + 6 }) && (await hasBegun()),
    "the drag",
  );
  hands.move({ x: from.x + by.x, y: from.y + by.y });
  // weston 14 forgets a move that comes in one batch with the release.
  await until(hasArrived, "the drag's end").finally(() => hands.button(false));
}

describe.each(["weston", "mutter"])("%s", (compositor) => {
  const desktop = useDesktop({ compositor });
  const open = useWindows(desktop);
  const colorAt = async ({ x, y }) => (await desktop.captureScreen()).at(x, y);

  test("the title bar has the window's theme and title, and goes in full screen or when asked", async () => {
    const { window, at } = await open({ width: 400, title: "" });
    const ink = async () => {
      const screen = await desktop.captureScreen();
      return new Set(Array.from({ length: 60 }, (_, index) => screen.at(at(170 + index, 0).x, at(0, -18).y))).size;
    };
    window.setTitle("");
    await eventually(async () => [await colorAt(at(30, -18)), await ink()], [lightTheme.bar, 1]);
    window.setTheme("dark").setTitle("Hello, title");
    await eventually(async () => [await colorAt(at(30, -18)), (await ink()) > 5], [darkTheme.bar, true]);
    window.setDecorations(false);
    await eventually(() => boxOf(desktop, darkTheme.bar).then((box) => box?.width === 400), false);
    window.setDecorations(true);
    await eventually(() => boxOf(desktop, darkTheme.bar).then((box) => box?.width), 400);
    expect(sizeOf(window)).toEqual([400, 150]);
  });

  test("the close button asks to close, but not if the press ends elsewhere, and the program sees no click", async () => {
    const { window, hands, at } = await open();
    const clicks = record(
      (handler) => window.mouse.onMousePress(handler),
      ({ x }) => x,
    );
    hands.move(at(180, -18)).button(true).move(at(60, -18)).button(false).click(at(7, 7));
    await eventually(() => [clicks, window.isOpen()], [[7], true]);
    hands.click(at(180, -18));
    await eventually(() => [clicks, window.isOpen()], [[7], false]);
  });

  test("a double click on the title maximises, the button restores, and the other minimises", async () => {
    const { window, hands, at } = await open({ width: 300 });
    hands.click(at(30, -18)).click(at(30, -18));
    await eventually(() => boxOf(desktop, RED), { x: 0, y: 36, width: 1280, height: 864 });
    hands.click({ x: 1280 - 56, y: 18 });
    await eventually(() => [window.isMaximized(), sizeOf(window)], [false, [300, 150]]);
    await until(async () => (await boxOf(desktop, RED))?.width === 300);
    const { x, y } = await desktop.geometry(window);
    hands.click({ x: x + 300 - 92, y: y - 18 });
    await eventually(async () => [window.isMinimized(), await boxOf(desktop, RED)], [true, null]);
  });

  test("a dialog has no button to minimise it, and a narrow window keeps room to be dragged by", async () => {
    const { app, window } = await open({ width: 600 });
    const buttonsOf = async (shown) => {
      const { x, y, width } = await desktop.geometry(shown);
      const screen = await desktop.captureScreen();
      const isGround = (at) => screen.at(x + at, y - 27) === screen.at(x + 5, y - 18);
      return Array.from({ length: width - 9 }, (_, at) => isGround(at + 5) && !isGround(at + 6)).filter(Boolean).length;
    };
    await eventually(() => buttonsOf(window), 3);
    window.setSize(60, 150);
    await eventually(() => buttonsOf(window), 1);
    const dialog = await openWindow(app, { parent: window, width: 600 });
    await eventually(() => buttonsOf(dialog), 2);
  });

  test("the title bar moves the window", async () => {
    const { hands, at, corner } = await open();
    const moved = async () => (await boxOf(desktop, RED)).x - corner.x;
    await drag(hands, at(30, -18), { x: corner.x > 500 ? -100 : 100, y: 6 }, async () => (await moved()) !== 0);
    await until(async () => Math.abs(await moved()) > 90);
  });

  test("a border resizes the window within its limits", async () => {
    const { window, hands, at } = await open({ minWidth: 120, maxHeight: 170 });
    await drag(
      hands,
      at(203, 153),
      { x: -150, y: 60 },
      () => window.getWidth() !== 200,
      () => window.getWidth() < 200,
    );
    await eventually(() => sizeOf(window), [120, 170]);
  });

  test("with no limits of its own, a window cannot be dragged too small for its buttons", async () => {
    const { window, hands, at } = await open();
    await drag(
      hands,
      at(203, 153),
      { x: -190, y: -140 },
      () => window.getWidth() !== 200,
      () => window.getWidth() < 200,
    );
    await eventually(() => sizeOf(window), [120, 24]);
  });

  test("a window without a frame is moved by its drag regions", async () => {
    const { window, hands, at, corner } = await open({ decorations: false });
    window.setDragRegions([{ x: 0, y: 0, width: 200, height: 40 }]);
    const moved = async () => (await boxOf(desktop, RED)).x - corner.x;
    await drag(hands, at(50, 20), { x: corner.x > 500 ? -100 : 100, y: 6 }, async () => (await moved()) !== 0);
    await until(async () => Math.abs(await moved()) > 90);
  });

  test("a double click on a drag region maximises", async () => {
    const { window, hands, at } = await open({ decorations: false });
    const states = record((handler) => window.on("state", handler));
    window.setDragRegions([{ x: 0, y: 0, width: 200, height: 40 }]);
    // The compositor gets its time to take the first press for a drag.
    hands.move(at(50, 20)).button(true);
    await Bun.sleep(60);
    hands.button(false).click(at(50, 20));
    await eventually(() => states.map(({ maximized }) => maximized), [true]);
  });

  test("a window of one pixel, and one with a very long title, still get their frame", async () => {
    const { window } = await open({ width: 1, height: 1 });
    await nextFrame(window.setTitle("word\n".repeat(100_000)).setSize(300, 100));
    await eventually(() => boxOf(desktop, lightTheme.bar).then((box) => box?.width), 300);
  });
});

describe("sway", () => {
  const desktop = useDesktop({ compositor: "sway" });
  const open = useWindows(desktop);

  test("the compositor's decorations are used where it offers them, and ours where it does not", async () => {
    const { app } = await open();
    expect((await boxOf(desktop, lightTheme.bar))?.width).not.toBe(200);
    app.stop();
    await open({}, ["zxdg_decoration_manager_v1"]);
    await eventually(() => boxOf(desktop, lightTheme.bar).then((box) => box?.width), 200);
  });
});
