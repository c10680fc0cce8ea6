import { beforeEach, expect, test } from "bun:test";
import { MouseButton, MouseEventType } from "notcha";
import { createApp, openWindow, record } from "../support/apps";
import { onDesktops } from "../support/desktops";
import { eventually, until } from "../support/wait";

function listen(mouse, methods = ["onMousePress", "onMouseRelease", "onScroll"]) {
  const events = [];
  for (const method of methods) mouse[method]((event) => events.push(event));
  const summary = () => events.map(({ eventType, button, x, y }) => `${MouseEventType[eventType]} ${button} ${x},${y}`);
  return { events, summary };
}

onDesktops(["X11", "sway", "weston", "KWin", "mutter"], (desktop, name) => {
  beforeEach(() => desktop.xdotool("mousemove", 1279, 899));

  // Nested in X, KWin drops the side buttons, and mutter gives them wrong codes.
  if (name !== "KWin" && name !== "mutter") {
    test("buttons report their place, window, modifiers and click count", async () => {
      const window = await openWindow(createApp(desktop));
      const { events, summary } = listen(window.mouse);
      await desktop.pointAt(window, 30, 40, "click", "--repeat", 2, "--delay", 1, 1, "keydown", "shift");
      await desktop.click(9);
      await desktop.xdotool("keyup", "shift");
      await eventually(summary, [
        "Press 1 30,40",
        "Release 1 30,40",
        "Press 1 30,40",
        "Release 1 30,40",
        "Press 9 30,40",
        "Release 9 30,40",
      ]);
      expect(events.map(({ clicks }) => clicks)).toEqual([1, 1, 2, 2, 1, 1]);
      expect(events[4]).toMatchObject({
        button: MouseButton.Forward,
        shift: true,
        ctrl: false,
        windowHandle: window.getNativeHandle(),
      });
    });
  }

  // Nested in X, mutter sends a wheel's source but no distance.
  if (name !== "mutter") {
    test("a wheel notch, sideways too, is one scroll and no press", async () => {
      const window = await openWindow(createApp(desktop));
      const { events, summary } = listen(window.mouse);
      await desktop.pointAt(window, 5, 6);
      for (const button of [4, 5, 6, 7]) await desktop.click(button);
      await eventually(summary, ["Scroll 4 5,6", "Scroll 5 5,6", "Scroll 6 5,6", "Scroll 7 5,6"]);
      expect(events.map(({ deltaX, deltaY }) => [deltaX, deltaY])).toEqual([
        [0, -1],
        [0, 1],
        [-1, 0],
        [1, 0],
      ]);
    });
  }

  test("a press inside is released outside", async () => {
    const window = await openWindow(createApp(desktop));
    const { summary } = listen(window.mouse, ["onEnter", "onLeave", "onMousePress", "onMouseRelease"]);
    await desktop.pointAt(window, 10, 10, "mousedown", 1);
    await until(() => summary().length === 2);
    await desktop.pointAt(window, -50, 300, "mouseup", 1);
    // A compositor says that the pointer has left only once the button is up.
    const [leave, release] = ["Leave 0 -50,300", "Release 1 -50,300"];
    const ending = desktop.backend === "x11" ? [leave, release] : [release, leave];
    await eventually(summary, ["Enter 0 10,10", "Press 1 10,10", ...ending]);
  });

  test("positions and movement are logical", async () => {
    const window = await openWindow(createApp(desktop), { scale: 2 });
    const { events } = listen(window.mouse, ["onMouseMove"]);
    await desktop.pointAt(window, 21, 40);
    await until(() => events.length === 1);
    await desktop.pointAt(window, 31, 20);
    await eventually(
      () => events.map(({ x, y, movementX, movementY }) => [x, y, movementX, movementY]),
      [
        [10, 20, 0, 0],
        [15, 10, 5, -10],
      ],
    );
  });
});

onDesktops(["X11", "sway"], (desktop) => {
  beforeEach(() => desktop.xdotool("mousemove", 1279, 899));

  test.each([false, true])("an unfocused window with mouseWhenUnfocused %p", async (mouseWhenUnfocused) => {
    const app = createApp(desktop);
    const behind = await openWindow(app, { mouseWhenUnfocused });
    await desktop.move(behind, 20, 20);
    const front = await openWindow(app);
    const own = listen(behind.mouse, ["onMouseMove", "onMousePress", "onMouseRelease"]);
    const others = listen(front.mouse, ["onMouseMove", "onMousePress", "onMouseRelease"]);
    const moves = record(
      (handler) => app.mouse.onMouseMove(handler),
      ({ windowHandle }) => windowHandle,
    );

    await desktop.pointAt(behind, 7, 8);
    await eventually(() => moves, [behind.getNativeHandle()]);
    await desktop.xdotool("click", 1);
    await eventually(own.summary, [...(mouseWhenUnfocused ? ["Move 0 7,8"] : []), "Press 1 7,8", "Release 1 7,8"]);
    await until(() => behind.isFocused());
    expect(others.events).toEqual([]);
  });
});
