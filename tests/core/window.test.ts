import { describe, expect, test } from "bun:test";
import { Surface, System } from "notcha";
import { createApp, openWindow, record, useDesktop } from "../support/apps";
import { eventually, until } from "../support/wait";

const frames = async (window, count) => {
  const times = [];
  while (times.length < count) times.push(await new Promise((resolve) => window.requestAnimationFrame(resolve)));
  return times;
};

describe("under openbox", () => {
  const desktop = useDesktop();

  test("titles are shown as typed", async () => {
    const window = await openWindow(createApp(desktop, { id: "my-tool" }), { title: "Été — 日本" });
    expect(await desktop.run("wmctrl", "-lx")).toMatch(/my-tool\.my-tool .* Été — 日本$/);
    window.title = "two\0parts";
    await eventually(() => desktop.property(window, "_NET_WM_NAME"), '_NET_WM_NAME = "two parts"');
    expect(window.setTitle("x".repeat(30e6)).title.length).toBe(30e6);
  });

  test("icons come from pixels or a surface, before or after opening", async () => {
    const window = createApp(desktop).createWindow().setIcon(Uint32Array.of(1, 0xffffffff), 2, 1).open();
    const icon = () => desktop.run("xprop", "-id", window.getNativeHandle(), "-notype", "32c", " $0+", "_NET_WM_ICON");
    await eventually(icon, "_NET_WM_ICON 2, 1, 1, 4294967295");
    window.setIcon(new Surface(1, 1).setBackground("#ff000080"));
    await eventually(icon, `_NET_WM_ICON 1, 1, ${0x80ff0000}`);
    expect(() => window.setIcon(new Uint32Array(3), 2, 2)).toThrow(RangeError);
  });

  test("onClose runs once per closing, and a closed window opens again, white", async () => {
    const app = createApp(desktop);
    const window = await openWindow(app);
    const closes = record((handler) => window.onClose(handler));
    window.setBackground(0).flush();
    await desktop.run("wmctrl", "-i", "-c", window.getNativeHandle());
    await until(() => !window.isOpen());
    expect([closes.length, app.windows.length]).toEqual([1, 0]);

    window.setBackground(0xff).flush().open();
    await eventually(() => desktop.colors(window, [5, 5]), [0xffffff]);
    window.close().close();
    expect(closes.length).toBe(2);
  });

  test("closeRequest can keep a window open; destroying it from outside cannot be refused", async () => {
    const window = await openWindow(createApp(desktop));
    const requests = record(
      (handler) => window.on("closeRequest", handler),
      (event) => event.preventDefault(),
    );
    await desktop.run("wmctrl", "-i", "-c", window.getNativeHandle());
    await until(() => requests.length === 1);
    expect(window.isOpen()).toBe(true);
    await desktop.xdotool("windowclose", window.getNativeHandle());
    await until(() => !window.isOpen());
  });

  test("onNewFrame runs when first shown and when resized, and once for several causes", async () => {
    const window = createApp(desktop).createWindow("frames", 200, 100);
    const calls = record(
      (handler) => window.onNewFrame(handler),
      (width, height) => `${width}x${height}`,
    );
    window.open();
    await until(() => window.isFocused());
    await frames(window, 3);
    expect(calls).toEqual(["200x100"]);
    await desktop.xdotool("windowsize", window.getNativeHandle(), 150, 80);
    await until(() => calls.length === 2);
    window.requestRedraw().requestRedraw().requestRedraw();
    await frames(window, 3);
    expect(calls).toEqual(["200x100", "150x80", "150x80"]);
  });

  test("animation frames lie on the monitor's grid, can be cancelled, and rest while minimised", async () => {
    const window = await openWindow(createApp(desktop));
    let cancelledRan = false;
    window.cancelAnimationFrame(window.requestAnimationFrame(() => (cancelledRan = true)));
    const times = await frames(window, 20);
    const ticks = times.map((time) => ((time - times[0]) * 60) / 1000);
    for (const tick of ticks) expect(tick).toBeCloseTo(Math.round(tick), 5);
    expect([new Set(times).size, cancelledRan]).toEqual([20, false]);

    const other = await openWindow(createApp(desktop), { width: 50, height: 50 });
    await desktop.xdotool("windowminimize", "--sync", window.getNativeHandle());
    await frames(other, 3);
    const woken = record((handler) => window.requestAnimationFrame(handler));
    await frames(other, 5);
    expect(woken).toEqual([]);
    await desktop.xdotool("windowactivate", window.getNativeHandle());
    await until(() => woken.length === 1);
  });

  test("a redraw that asks for another runs once a frame", async () => {
    const window = await openWindow(createApp(desktop));
    let redraws = 0;
    window.onNewFrame(() => {
      redraws++;
      window.requestRedraw();
    });
    window.requestRedraw();
    const times = await frames(window, 10);
    expect(redraws).toBeWithin(5, (times[9] - times[0]) / (1000 / 60) + 4);
  });

  test.each([
    ["Xft.dpi: 192", 2],
    ["Xft.dpi:\t144.0", 1.5],
    ["Xft.dpi: 0", 1],
    ["Xft.dpi: 99999", 1],
    ["Xft.dpi: big", 1],
    ["Xft.rgba: rgb", 1],
  ])("%j gives scale %d", async (resources, scale) => {
    await desktop.setResources(resources);
    const window = await openWindow(createApp(desktop));
    window.draw(10, 10, 0).flush();
    expect([window.scale, window.getWidth(), (await desktop.geometry(window)).width]).toEqual([
      scale,
      200,
      200 * scale,
    ]);
    const edge = 10 * scale;
    await eventually(
      () => desktop.colors(window, [edge - 1, edge], [edge, edge], [Math.round(11 * scale) - 1, edge]),
      [0xffffff, 0, 0],
    );
    expect(System.getScreenHeight()).toBe(900 / scale);
  });
});

describe("with no window manager", () => {
  const desktop = useDesktop({ manager: null });

  test("windows still get focus and keys, and hand the focus back", async () => {
    const app = createApp(desktop);
    const first = await openWindow(app);
    const second = await openWindow(app);
    const keys = record(
      (handler) => second.keyboard.onKeyPress(handler),
      ({ key }) => key,
    );
    await desktop.xdotool("key", "a");
    await eventually(() => keys, ["a"]);
    second.close();
    await until(() => app.getFocusedWindow() === first);
  });

  test("animation follows the monitor's refresh rate", async () => {
    await desktop.run("xrandr", "--newmode", "fifty", "70", ..."1280 1300 1350 1400 900 910 920 1000".split(" "));
    await desktop.run("xrandr", "--addmode", "screen", "fifty");
    await desktop.run("xrandr", "--output", "screen", "--mode", "fifty");
    const times = await frames(await openWindow(createApp(desktop)), 10);
    expect(Math.min(...times.slice(1).map((time, index) => time - times[index]))).toBeCloseTo(20, 5);
  });
});

describe("under a tiling manager", () => {
  const desktop = useDesktop({ manager: "i3" });

  test("the size given is used and reported", async () => {
    const window = createApp(desktop).createWindow("tiled", 200, 100).open().setBackground(0xff0000).flush();
    await until(() => window.getWidth() > 1000);
    const { width, height } = await desktop.geometry(window);
    expect([window.getWidth(), window.getHeight(), window.surface.pixels.length]).toEqual([
      width,
      height,
      width * height,
    ]);
    await eventually(() => desktop.colors(window, [199, 99], [width - 1, height - 1]), [0xff0000, 0xffffff]);
  });
});
