import { describe, expect, test } from "bun:test";
import { System } from "notcha";
import { createApp, openWindow, record, useDesktop } from "../support/apps";
import { eventually, until } from "../support/wait";
import { boxOf, expectShown, GREEN, RED, sizeOf, useWindows } from "./support";

/** Single device pixels of black and white, which any resampling turns grey. */
function drawChecks(window) {
  const { pixels, pixelWidth } = window.surface;
  for (const index of pixels.keys())
    pixels[index] = ((index % pixelWidth) + Math.floor(index / pixelWidth)) % 2 ? 0xffffffff : 0xff000000;
  window.flush();
}

const expectSharp = (desktop, window) => expectShown(desktop, window, window.surface.pixels);

describe.each([
  ["sway", 2],
  ["weston", 2],
  ["mutter", 2],
  ["kwin", 1.25],
  ["kwin", 1.5],
])("%s at %d", (compositor, scale) => {
  // It is a whole number of logical pixels at each scale.
  const size = { width: 1260, height: 900 };
  const desktop = useDesktop({ compositor, scale, ...size });
  const open = useWindows(desktop);

  test("a window has the scale straight after open(), and every device pixel shows as drawn", async () => {
    const app = createApp(desktop);
    const window = app.createWindow({ width: 200, height: 120 }).open();
    const changes = ["scale", "resize"].map((name) => record((handler) => window.on(name, handler)));
    expect([window.scale, window.surface.pixelWidth]).toEqual([scale, 200 * scale]);
    drawChecks(window);
    await expectSharp(desktop, window);
    const bounds = { x: 0, y: 0, width: size.width / scale, height: size.height / scale };
    expect(app.getScreens()).toMatchObject([{ bounds, workArea: bounds, scale, primary: true }]);
    expect([changes, System.getScreenWidth()]).toEqual([[[], []], bounds.width]);
  });

  test("an odd number of device pixels is rounded to what the scale allows", async () => {
    const { window } = await open({ width: 301, height: 151, scale: 1 });
    const rounded = [301, 151].map((length) => Math.round(Math.round(length / scale) * scale));
    expect([window.scale, sizeOf(window)]).toEqual([1, rounded]);
    // A compositor may draw the last pixel only in part.
    expect((await boxOf(desktop, RED)).width).toBeWithin(Math.floor(Math.round(301 / scale) * scale), rounded[0] + 1);
  });

  test("clicks arrive in logical pixels", async () => {
    const { window, hands, at } = await open();
    const clicks = record(
      (handler) => window.mouse.onMousePress(handler),
      ({ x, y }) => [x, y],
    );
    hands.click(at(40, 80)).click(at(196, 4));
    await eventually(
      () => clicks,
      [
        [40, 80],
        [196, 4],
      ],
    );
  });
});

describe("sway with two monitors", () => {
  const desktop = useDesktop({ compositor: "sway", outputs: 2 });

  test("each monitor has its scale, and a window follows a move between them with no drift", async () => {
    await desktop.setScale(2, 1);
    const app = createApp(desktop);
    await desktop.swaymsg("focus", "output", "X11-1");
    const window = await openWindow(app, { width: 401, height: 301 });
    window.onNewFrame(() => drawChecks(window));
    const [scales, sizes] = ["scale", "resize"].map((name) => record((handler) => window.on(name, handler)));
    const screens = app.getScreens().map(({ name, scale, bounds }) => [name, scale, bounds.width]);
    expect(screens.sort()).toEqual([
      ["X11-1", 1, 1280],
      ["X11-2", 2, 640],
    ]);
    for (const [output, scale] of [
      ["X11-2", 2],
      ["X11-1", 1],
    ]) {
      await desktop.swaymsg(`move container to output ${output}; focus output ${output}; move position center`);
      await eventually(() => [window.scale, window.surface.pixelWidth], [scale, 401 * scale]);
      await expectSharp(desktop, window);
    }
    expect([scales, sizes]).toEqual([[2, 1], []]);
  });

  test("a picture that was drawn only once keeps its place and size at a new scale", async () => {
    await desktop.setScale(1, 0);
    await desktop.swaymsg("focus", "output", "X11-1");
    const window = await openWindow(createApp(desktop));
    window.fillRect(100, 100, 60, 30, GREEN).flush();
    await desktop.setScale(2, 0);
    await until(() => window.scale === 2);
    await desktop.swaymsg("move position center");
    await eventually(() => desktop.colors(window, [204, 204], [316, 256], [130, 110]), [GREEN, GREEN, 0xffffff]);
    await desktop.setScale(1, 0);
  });
});

describe("kwin", () => {
  const desktop = useDesktop({ compositor: "kwin", outputs: 2 });

  test("a monitor that goes and comes back is followed", async () => {
    const app = createApp(desktop);
    const window = await openWindow(app);
    for (const [command, count] of [
      ["disable", 1],
      ["enable", 2],
    ]) {
      await desktop.compositor.configure(`output.X11-1.${command}`);
      await eventually(() => app.getScreens().length, count);
    }
    expect(window.isOpen()).toBe(true);
  });

  test("a change of the fractional scale is followed, and the logical size stays", async () => {
    const window = await openWindow(createApp(desktop), { width: 401, height: 301 });
    const sizes = record((handler) => window.on("resize", handler));
    for (const scale of [1.25, 1.5, 1]) {
      for (const output of [0, 1]) await desktop.setScale(scale, output);
      await eventually(() => [window.scale, window.surface.pixelWidth], [scale, Math.round(401 * scale)]);
    }
    expect(sizes).toEqual([]);
  });
});
