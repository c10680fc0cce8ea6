import { describe, expect, test } from "bun:test";
import { writeFileSync } from "node:fs";
import { hostname } from "node:os";
import { darkTheme, lightTheme } from "notcha";
import { drive } from "notcha/testing";
import { parseSettings } from "../../src/platform/x11/XSettings";
import { createApp, openWindow, record, useDesktop } from "../support/apps";
import { stop, temporaryFolder } from "../support/processes";
import { eventually, until } from "../support/wait";

const openbox = useDesktop();
const sizeOf = (window) => () => [window.getWidth(), window.getHeight()];
const stateOf = (window) => () =>
  [window.isMinimized(), window.isMaximized(), window.isFullScreen()].map(Number).join("");

describe.each([
  ["headless", null],
  ["openbox", openbox],
])("%s", (_, place) => {
  test("size, limits and position; setting the position that it has moves nothing", async () => {
    const window = await openWindow(createApp(place), { x: 40, y: 50, minWidth: 220, maxHeight: 300 });
    const moves = record((handler) => window.on("move", handler));
    expect([sizeOf(window)(), window.getPosition()]).toEqual([[220, 150], { x: 40, y: 50 }]);
    window.setSize(100, 900).setPosition(300, 200);
    await eventually(() => [sizeOf(window)(), moves.at(-1)], [[220, 300], { x: 300, y: 200 }]);
    for (let round = 0; round < 5; round++) await drive(window.setPosition(window.getPosition())).screenshot();
    window.setResizable(false).setSize(250, 260);
    await eventually(() => [sizeOf(window)(), window.getPosition()], [[250, 260], { x: 300, y: 200 }]);
    window.center();
    await until(() => Math.abs(window.getPosition().x - ((place ? 1280 : 1920) - 250) / 2) <= 2);
  });

  test("maximise, minimise, full screen, and back", async () => {
    const window = await openWindow(createApp(place));
    const states = record((handler) => window.on("state", handler));
    for (const [act, state] of [
      [() => window.maximize(), "010"],
      [() => window.minimize(), "110"],
      [() => window.restore(), "010"],
      [() => window.restore(), "000"],
      [() => window.setFullScreen(true), "001"],
    ]) {
      act();
      await eventually(stateOf(window), state);
    }
    await eventually(sizeOf(window), place ? [1280, 900] : [1920, 1080]);
    expect(states.at(-1)).toEqual({ minimized: false, maximized: false, fullscreen: true });
    window.restore();
    await eventually(sizeOf(window), [200, 150]);
  });

  test("a window opens hidden or maximised, and hiding keeps its place", async () => {
    const app = createApp(place);
    const hidden = app.createWindow({ visible: false, x: 70, y: 60, width: 100, height: 100 }).open();
    const large = await openWindow(app, { maximized: true });
    await eventually(stateOf(large), "010");
    expect(hidden.isFocused()).toBe(false);
    for (let round = 0; round < 2; round++) {
      hidden.show();
      await eventually(() => [hidden.isFocused(), hidden.getPosition()], [true, { x: 70, y: 60 }]);
      hidden.hide();
      await until(() => large.isFocused());
    }
  });

  test("a modal window keeps input from its parent, and closes with it", async () => {
    const app = createApp(place);
    const parent = await openWindow(app, { width: 600, height: 500 });
    const presses = record(
      (handler) => parent.mouse.onMousePress(handler),
      ({ x }) => x,
    );
    const child = await openWindow(app, { parent, modal: true });
    if (place) {
      expect(await place.run("xprop", "-id", child.getNativeHandle())).toMatch(
        new RegExp(
          `(?=.*WM_TRANSIENT_FOR.*0x${parent.getNativeHandle().toString(16)})(?=.*STATE_MODAL)(?=.*TYPE_DIALOG)`,
          "s",
        ),
      );
      const moves = record((handler) => app.mouse.onMouseMove(handler));
      await place.pointAt(parent, 5, 5, "click", "--delay", 1, 1);
      await place.pointAt(child, 9, 9);
      await until(() => moves.some(({ x }) => x === 9));
    } else await drive(parent).click(5, 5);
    await drive(child).screenshot();
    child.close();
    await drive(parent).click(6, 6);
    child.open();
    parent.close();
    expect([presses, child.isOpen()]).toEqual([[6], false]);
  });

  test("the window roles, and zoom", async () => {
    const window = await openWindow(createApp(place), { width: 220, height: 110 });
    const scales = record((handler) => window.on("scale", handler));
    window.setMenu([{ role: "viewMenu" }, { role: "windowMenu" }]);
    await drive(window).press("Ctrl+Plus");
    expect([window.zoom, sizeOf(window)(), window.surface.pixelWidth]).toEqual([1.1, [200, 100], 220]);
    for (const key of ["Ctrl+0", "F11"]) await drive(window).press(key);
    await until(() => window.isFullScreen());
    await drive(window).press("Ctrl+M");
    await until(() => window.isMinimized());
    expect(scales).toEqual([1.1, 1]);
  });
});

describe("under openbox", () => {
  test("what xprop sees", async () => {
    const app = createApp(openbox);
    const window = await openWindow(app, {
      minWidth: 50,
      minHeight: 60,
      maxWidth: 700,
      maxHeight: 800,
      scale: 2,
      alwaysOnTop: true,
    });
    const other = await openWindow(app);
    window.setOpacity(0.5).requestAttention();
    const properties = () => openbox.run("xprop", "-notype", "-id", window.getNativeHandle());
    await until(async () => (await properties()).includes("DEMANDS_ATTENTION"));
    for (const text of [
      `_NET_WM_PID = ${process.pid}`,
      `"${hostname()}"`,
      "_NET_WM_PING",
      "_NET_WM_STATE_ABOVE",
      "OPACITY = 2147483648",
      "urgency hint",
      "minimum size: 100 by 120",
      "maximum size: 1400 by 1600",
    ]) {
      expect(await properties()).toContain(text);
    }
    window.focus().setAlwaysOnTop(false);
    await until(async () => !other.isFocused() && !/urgency|STATE_ABOVE|DEMANDS/.test(await properties()));
  });

  test("a frameless window is moved by its drag region and resized by its border", async () => {
    const window = await openWindow(createApp(openbox), { x: 100, y: 100, decorations: false });
    const presses = record((handler) => window.mouse.onMousePress(handler));
    window.setDragRegions([{ x: 0, y: 0, width: 200, height: 40 }]);
    const drag = async (x, y, done) => {
      await openbox.pointAt(window, x, y, "mousedown", 1);
      await until(() => openbox.xdotool("mousemove_relative", 10, 10).then(done));
      await openbox.xdotool("mouseup", 1);
    };
    expect(await openbox.geometry(window)).toEqual({ x: 100, y: 100, width: 200, height: 150 });
    await drag(50, 20, () => window.getPosition().x > 130);
    expect(sizeOf(window)()).toEqual([200, 150]);
    await drag(197, 147, () => window.getWidth() > 230 && window.getHeight() > 180);
    expect(presses).toEqual([]);
  });

  test("a transparent window has real alpha", async () => {
    const window = await openWindow(createApp(openbox), { transparent: true });
    window.fillRect(0, 0, 10, 10, "#ff000080").flush();
    expect(await openbox.run("xwininfo", "-id", window.getNativeHandle())).toContain("Depth: 32");
    await eventually(async () => [5, 50].map((await openbox.capture(window)).raw.bind(null, 5)), [0x80800000, 0]);
  });

  test("a change of Xft.dpi is followed, without seams", async () => {
    const app = createApp(openbox);
    const [window, fixed] = [await openWindow(app, { x: 0, y: 0 }), await openWindow(app, { scale: 1, x: 600, y: 0 })];
    const events = [];
    for (const name of ["scale", "resize"]) window.on(name, (value) => events.push(value));
    window.onNewFrame((width, height) => {
      for (let x = 0; x < width; x++) window.fillRect(x, 0, 1, height, 0x123456);
      window.flush();
    });
    await openbox.setResources("Xft.dpi: 144");
    const picture = async () => [
      (await openbox.geometry(window)).width,
      [...new Set((await openbox.capture(window)).pixels())],
    ];
    await eventually(picture, [300, [0x123456]]);
    expect([events, sizeOf(window)(), fixed.scale]).toEqual([[1.5], [200, 150], 1]);
    await openbox.setResources("Xft.dpi: 96");
    await eventually(picture, [200, [0x123456]]);
  });

  test("screens; one that claims to be 1 mm wide changes nothing", async () => {
    await openbox.run("xrandr", "--fbmm", "1x1");
    expect(await openbox.run("xdpyinfo")).toContain("(1x1 millimeters)");
    await openbox.run("xprop", "-root", "-f", "_NET_WORKAREA", "32c", "-set", "_NET_WORKAREA", "0,30,1280,870");
    const bounds = { x: 0, y: 0, width: 1280, height: 900 };
    expect(createApp(openbox).getScreens()).toEqual([
      { name: "screen", bounds, workArea: { ...bounds, y: 30, height: 870 }, scale: 1, refreshRate: 60, primary: true },
    ]);
  });

  test("the theme follows XSETTINGS, and menus follow it only when asked to", async () => {
    const app = createApp(openbox);
    const themes = record((handler) => app.on("theme", handler));
    const [plain, following] = [await openWindow(app), await openWindow(app, { theme: "system" })];
    const bars = () =>
      Promise.all(
        [plain, following].map(async (window) =>
          (await drive(window.setMenu([{ role: "help" }])).screenshot()).getPixel(190, 5),
        ),
      );
    const file = `${temporaryFolder()}/settings`;
    writeFileSync(file, 'Gtk/Color (1, 2, 3, 4)\nNet/DoubleClickTime 5\nNet/ThemeName "Adwaita-dark"\n');
    const daemon = openbox.spawn(["xsettingsd", "-c", file]);
    await until(() => app.theme === "dark");
    expect(await bars()).toEqual([lightTheme.bar, darkTheme.bar]);
    writeFileSync(file, 'Net/ThemeName "Breeze"\n');
    daemon.kill("SIGHUP");
    await eventually(() => themes, ["dark", "light"]);
    await stop(daemon);
    process.env.GTK_THEME = "Adwaita:dark";
    expect(app.theme).toBe("dark");
    delete process.env.GTK_THEME;
    expect(parseSettings(Uint8Array.of(...Array(12).fill(0), 1, 0, 255, 255, 65)).size).toBe(0);
  });
});

describe.each([
  ["i3", { manager: "i3" }],
  ["no manager", { manager: null }],
  ["XWayland", "xwayland"],
])("%s", (name, options) => {
  const desktop = useDesktop(options);

  test("every request is harmless, and the size reported is the true one", async () => {
    const window = createApp(desktop).createWindow({ width: 200, height: 150, x: 10, y: 10 }).open();
    await drive(window).screenshot();
    window
      .setSize(300, 200)
      .setPosition(50, 60)
      .center()
      .setDecorations(false)
      .setAlwaysOnTop(true)
      .setOpacity(0.9)
      .maximize()
      .restore()
      .requestAttention()
      .focus();
    window.setFullScreen(true);
    if (name !== "no manager") await until(() => window.isFullScreen());
    window
      .setFullScreen(false)
      .onNewFrame(() => window.setBackground(0x336699).flush())
      .requestRedraw();
    await until(() => !window.isFullScreen());
    await eventually(async () => {
      const { width, height } = await desktop.geometry(window);
      return [
        width - window.getWidth(),
        height - window.getHeight(),
        await desktop.colors(window, [width - 1, height - 1]),
      ];
    }, [0, 0, [0x336699]]);
  });
});
