import { describe, expect, onTestFinished, test } from "bun:test";
import { writeFileSync } from "node:fs";
import { darkTheme, lightTheme } from "notcha";
import { drive } from "notcha/testing";
import { mount, showMessageBox, showSaveDialog } from "notcha/ui";
import { FrameClock } from "../../src/platform/FrameClock";
import { createApp, openWindow, record, useDesktop } from "../support/apps";
import { collect, program, ROOT, runProgram, stop, temporaryFolder } from "../support/processes";
import { eventually, until } from "../support/wait";

const desktops = Object.fromEntries(["openbox", "xfwm4", "i3"].map((manager) => [manager, useDesktop({ manager })]));
const { openbox, xfwm4 } = desktops;
const sizeOf = (window) => () => [window.getWidth(), window.getHeight()];
const nextTurn = () => new Promise((resolve) => setImmediate(resolve));

describe("frames", () => {
  test("one that is overdue comes in the next turn, and one that is not waits", async () => {
    const [clock, times] = [new FrameClock(), []];
    const asked = performance.now();
    clock.request((time) => times.push(time), asked - 18, 60);
    await nextTurn();
    expect(times[0]).toBeGreaterThanOrEqual(asked);
    clock.request((time) => times.push(time), times[0], 10);
    await nextTurn();
    expect(times).toHaveLength(1);
    clock.cancel();
  });

  test.each(["start", "end"])("a slow frame is followed at once by one that was asked for at its %s", async (when) => {
    const window = await openWindow(createApp(null));
    const order = [];
    window.requestAnimationFrame(() => {
      if (when === "end") Bun.sleepSync(18);
      window.requestAnimationFrame(() => order.push("frame"));
      if (when === "start") Bun.sleepSync(18);
      setImmediate(() => setImmediate(() => order.push("two turns")));
    });
    await eventually(() => order, ["frame", "two turns"]);
  });

  test.each(Object.keys(desktops))(
    "they rest on another workspace of %s, and go on when it is back",
    async (manager) => {
      const desktop = desktops[manager];
      const app = createApp(desktop);
      const window = await openWindow(app);
      const goTo = (index) =>
        manager === "i3" ? desktop.run("i3-msg", `workspace ${index + 1}`) : desktop.run("wmctrl", "-s", index);
      await goTo(1);
      const other = await openWindow(app);
      let frames = 0;
      window.requestAnimationFrame(() => frames++);
      for (let count = 0; count < 5; count++) await new Promise((resolve) => other.requestAnimationFrame(resolve));
      const whileAway = frames;
      await goTo(0);
      await eventually(() => [whileAway, frames], [0, 1]);
    },
  );
});

describe.each(Object.entries(desktops))("under %s", (manager, desktop) => {
  test("a window of fixed size goes full screen, and has its own size afterwards whatever was set meanwhile", async () => {
    const window = await openWindow(createApp(desktop), { width: 300, height: 200, resizable: false });
    await eventually(sizeOf(window.setFullScreen(true)), [1280, 900]);
    await drive(window.setOpacity(0.9).setAlwaysOnTop(true).setResizable(false)).screenshot();
    await eventually(sizeOf(window.setFullScreen(false)), [300, 200]);
    await eventually(
      async () => /maximum size: 300 by 200/.test(await desktop.property(window, "WM_NORMAL_HINTS")),
      true,
    );
  });

  // i3 has neither of these states.
  test.skipIf(manager === "i3")(
    "hiding and showing at once keeps its state, also while the manager is behind",
    async () => {
      const window = await openWindow(createApp(desktop), { width: 300, height: 200, alwaysOnTop: true });
      const has = async () => (await desktop.property(window, "_NET_WM_STATE")).match(/MAXIMIZED_VERT|ABOVE/g)?.sort();
      await until(() => window.maximize().isMaximized());
      for (let round = 0; round < 5; round++) {
        const returned = new Promise((resolve) => window.on("focus", resolve));
        desktop.manager.kill("SIGSTOP");
        window.hide().show();
        desktop.manager.kill("SIGCONT");
        await returned;
        await eventually(
          async () => [await has(), window.isMaximized(), window.getWidth() > 1000],
          [["ABOVE", "MAXIMIZED_VERT"], true, true],
        );
      }
      await eventually(sizeOf(window.restore()), [300, 200]);
    },
  );

  test("after the save dialog's question, the focus is the dialog's", async () => {
    const app = createApp(desktop);
    const folder = temporaryFolder();
    writeFileSync(`${folder}/a.txt`, "");
    const window = await openWindow(app);
    const answer = showSaveDialog(window, { defaultPath: `${folder}/a.txt` });
    const dialog = app.windows[1];
    await until(() => dialog.isFocused());
    await desktop.xdotool("key", "Return");
    await until(() => app.windows[2]?.isFocused());
    await desktop.xdotool("key", "Escape");
    await eventually(
      async () => [app.windows.length, Number(await desktop.xdotool("getwindowfocus"))],
      [2, dialog.getNativeHandle()],
    );
    await desktop.xdotool("key", "Escape");
    expect(await answer).toBeNull();
  });

  test("a modal window leaves the app's other windows free", async () => {
    const app = createApp(desktop);
    const [other, parent] = [await openWindow(app, { x: 900, y: 600 }), await openWindow(app, { x: 0, y: 0 })];
    await openWindow(app, { parent, modal: true, x: 50, y: 50 });
    const typed = record((handler) => other.keyboard.onTextInput(handler));
    await desktop.pointAt(other, 10, 10, "click", 1);
    await until(() => other.isFocused());
    await desktop.xdotool("key", "a");
    await eventually(() => typed, ["a"]);
  });

  test("its windows name one leader, and offer a counter for resizing", async () => {
    const app = createApp(desktop);
    const windows = [await openWindow(app), await openWindow(app)];
    const [leader, other] = await Promise.all(windows.map((window) => desktop.property(window, "WM_CLIENT_LEADER")));
    expect([other, await desktop.property(Number(/0x\w+/.exec(leader)[0]), "WM_CLIENT_LEADER")]).toEqual([
      leader,
      leader,
    ]);
    expect(await desktop.property(windows[0], "WM_PROTOCOLS")).toContain("_NET_WM_SYNC_REQUEST");
  });
});

test("a window that opens late leaves the keyboard with whoever is typing, and a prompt one takes it", async () => {
  const source = `console.log("started"); await Bun.stdin.text(); new App().createWindow(process.env.TITLE).open();`;
  const launch = (title) =>
    xfwm4.spawn(program(source), { cwd: ROOT, stdin: "pipe", stdout: "pipe", env: { TITLE: title } });
  const window = await openWindow(createApp(xfwm4));
  const typed = record((handler) => window.keyboard.onTextInput(handler));
  const late = launch("late");
  const printed = collect(late.stdout);
  await until(() => printed.text);
  await xfwm4.xdotool("key", "a");
  await eventually(() => typed, ["a"]);
  late.stdin.end();
  const id = await xfwm4.findWindow("late");
  await until(
    async () => (await xfwm4.property(id, "_NET_WM_STATE")).includes("DEMANDS_ATTENTION") || !window.isFocused(),
  );
  await xfwm4.xdotool("key", "b");
  await eventually(() => typed, ["a", "b"]);
  const prompt = launch("prompt");
  prompt.stdin.end();
  await eventually(() => window.isFocused(), false);
  for (const child of [late, prompt]) await stop(child);
});

// It depends on whether a key is answered within its own millisecond, so it is tried several times.
test.each([1, 2, 3, 4, 5])("nor does a program's second window take the keyboard, under openbox (%d)", async () => {
  const [app, typist] = [createApp(openbox), createApp(openbox)];
  await openWindow(app, { x: 0, y: 0 });
  const window = await openWindow(typist, { x: 600, y: 600 });
  const typed = record((handler) => window.keyboard.onTextInput(handler));
  await openbox.xdotool("key", "a");
  await eventually(() => typed, ["a"]);
  const late = app.createWindow().open();
  await new Promise((resolve) => late.requestAnimationFrame(resolve));
  await openbox.xdotool("key", "b");
  await eventually(() => typed, ["a", "b"]);
});

test("a state that i3 lacks is not reported after hiding and showing", async () => {
  const window = await openWindow(createApp(desktops.i3));
  const returned = new Promise((resolve) => window.on("focus", resolve));
  window.maximize().hide().show();
  await returned;
  expect(await desktops.i3.property(window, "_NET_WM_STATE")).not.toContain("MAXIMIZED");
});

test("a resize that the manager announces is confirmed once it has been drawn, and not before", async () => {
  const source = `
import sys, ctypes as c
x, ext = c.CDLL("libX11.so.6"), c.CDLL("libXext.so.6")
x.XOpenDisplay.restype = c.c_void_p
display, (window, counter) = c.c_void_p(x.XOpenDisplay(None)), (c.c_ulong(int(word)) for word in sys.argv[1:3])
ext.XSyncInitialize(display, c.byref(c.c_int()), c.byref(c.c_int()))
if len(sys.argv) > 3:
    atom = lambda name: x.XInternAtom(display, name, 0)
    event = (c.c_long * 24)(33, 0, 0, 0, window.value, atom(b"WM_PROTOCOLS"), 32, atom(b"_NET_WM_SYNC_REQUEST"), 0, 77, 0)
    x.XSendEvent(display, window, 0, c.c_long(0), event)
    x.XResizeWindow(display, window, 333, 222)
value = (c.c_uint * 2)()
ext.XSyncQueryCounter(display, counter, value)
print(value[1])`;
  const window = await openWindow(createApp(openbox));
  const [counter] = /\d+$/.exec(await openbox.property(window, "_NET_WM_SYNC_REQUEST_COUNTER"));
  const ask = (...more) =>
    Number(
      Bun.spawnSync(["/usr/bin/python3", "-c", source, `${window.getNativeHandle()}`, counter, ...more], {
        env: openbox.env,
      }).stdout.toString() || Number.NaN,
    );
  const whileDrawing = [];
  window.onNewFrame((width) => width === 333 && whileDrawing.push(ask()));
  ask("resize");
  await eventually(() => [whileDrawing[0], ask()], [0, 77]);
});

test("the launcher is told that the program has started, and its children do not inherit the id", async () => {
  const id = 'a launcher\'s "id", longer than one message_TIME1234';
  const listener = openbox.spawn(
    [
      "/usr/bin/python3",
      "-uc",
      `
import ctypes as c
x = c.CDLL("libX11.so.6")
x.XOpenDisplay.restype = c.c_void_p
display, event, text = c.c_void_p(x.XOpenDisplay(None)), (c.c_long * 24)(), b""
x.XSelectInput(display, c.c_ulong(x.XDefaultRootWindow(display)), c.c_long(1 << 22))
kinds = [x.XInternAtom(display, name, 0) for name in (b"_NET_STARTUP_INFO_BEGIN", b"_NET_STARTUP_INFO")]
print("ready")
while b"\\0" not in text:
    x.XNextEvent(display, event)
    if event[0] & 127 == 33 and event[5] == kinds[len(text) > 0]: text += bytes(event)[56:76]
print(text.split(b"\\0")[0].decode())`,
    ],
    { stdout: "pipe" },
  );
  const heard = collect(listener.stdout);
  await until(() => heard.text);
  process.env.DESKTOP_STARTUP_ID = id;
  const window = createApp(openbox).createWindow().open();
  await eventually(
    () => heard.text,
    `ready\nremove: ID=a\\ launcher's\\ \\"id\\",\\ longer\\ than\\ one\\ message_TIME1234\n`,
  );
  expect([process.env.DESKTOP_STARTUP_ID, await openbox.property(window, "_NET_WM_USER_TIME")]).toEqual([
    undefined,
    "_NET_WM_USER_TIME = 1234",
  ]);
  expect(await openbox.property(window, "_NET_STARTUP_ID")).toContain("longer than one message");
});

describe("the desktop's settings", () => {
  const desktop = useDesktop();

  async function settingsDaemon(text) {
    const file = `${temporaryFolder()}/settings`;
    writeFileSync(file, text);
    const daemon = desktop.spawn(["xsettingsd", "-c", file]);
    onTestFinished(() => stop(daemon));
    return (changed) => {
      writeFileSync(file, changed);
      daemon.kill("SIGHUP");
    };
  }

  test("Xfce's scale, double-click time and blinking are followed live", async () => {
    const window = await openWindow(createApp(desktop));
    const clicks = record(
      (handler) => window.mouse.onMousePress(handler),
      (event) => event.clicks,
    );
    mount(window, (ui) => ui.textField("Name", "", { autofocus: true }));
    const change = await settingsDaemon(
      `Gdk/WindowScalingFactor 2\nXft/DPI ${192 * 1024}\nNet/DoubleClickTime 5000\nNet/CursorBlinkTime 100\n`,
    );
    await eventually(async () => [window.scale, (await desktop.geometry(window)).width], [2, 400]);
    await desktop.pointAt(window, 390, 290, "click", "--repeat", 2, "--delay", 600, 1);
    await eventually(() => clicks, [1, 2]);

    // At the default rate the caret comes to rest after sixteen changes.
    await drive(window).click("Name");
    const looks = [];
    await until(async () => {
      const look = Bun.hash((await drive(window).screenshot()).pixels);
      return look !== looks.at(-1) && looks.push(look) > 20;
    });
    expect(new Set(looks.slice(2)).size).toBe(2);

    change("Gdk/WindowScalingFactor 1\nNet/DoubleClickTime 50\n");
    await eventually(() => window.scale, 1);
    await desktop.pointAt(window, 190, 140, "click", "--repeat", 2, "--delay", 100, 1);
    await eventually(() => clicks.slice(-2), [1, 1]);
  });

  test("a window and its open dialog follow Xft.dpi, and no size drifts", async () => {
    const app = createApp(desktop);
    const window = await openWindow(app, { width: 401, height: 301 });
    void showMessageBox(window, { message: "Hello" });
    const dialog = app.windows[1];
    await until(() => dialog.isFocused());
    const sizes = [sizeOf(window)(), sizeOf(dialog)()];
    for (const dpi of [120, 144, 96, 120, 144, 96]) {
      await desktop.setResources(`Xft.dpi: ${dpi}`);
      const widths = () => Promise.all([window, dialog].map(async (each) => (await desktop.geometry(each)).width));
      await eventually(
        async () => [window.scale, dialog.scale, sizeOf(window)(), sizeOf(dialog)(), await widths()],
        [dpi / 96, dpi / 96, ...sizes, sizes.map(([width]) => Math.round((width * dpi) / 96))],
      );
    }
  });

  test("monitors that xrandr defines are listed, and a menu stays on its own", async () => {
    const app = createApp(desktop);
    const window = await openWindow(app, { x: 500, y: 100, decorations: false });
    await desktop.run("xrandr", "--setmonitor", "left", "600/160x900/240+0+0", "screen");
    await desktop.run("xrandr", "--setmonitor", "*right", "680/180x900/240+600+0", "none");
    expect(app.getScreens().map(({ name, bounds, primary }) => [name, bounds.x, bounds.width, primary])).toEqual([
      ["right", 600, 680, true],
      ["left", 0, 600, false],
    ]);
    void window.popupMenu([{ label: "A" }], { x: 90, y: 10 });
    await eventually(async () => (await desktop.popups()).map(({ x, width }) => x + width), [590]);
    // A panel on the right monitor, which ends higher than the left one.
    const strut = [
      "-f",
      "_NET_WM_STRUT_PARTIAL",
      "32c",
      "-set",
      "_NET_WM_STRUT_PARTIAL",
      "0,0,0,330,0,0,0,0,0,0,600,1279",
    ];
    await desktop.run("xprop", "-id", window.getNativeHandle(), ...strut);
    await eventually(() => app.getScreens().map(({ workArea }) => workArea.height), [570, 900]);
  });
});

test("a child has its parent's theme, and follows it, unless it is given one", async () => {
  const app = createApp(null);
  const parent = await openWindow(app, { theme: "dark" });
  const [child, own] = [await openWindow(app, { parent }), await openWindow(app, { parent, theme: "light" })];
  mount(child, () => {});
  const ground = async () => (await drive(child).screenshot()).getPixel(5, 5);
  expect([await ground(), own.theme]).toEqual([darkTheme.background, lightTheme]);
  parent.setTheme({ background: 0x123456 });
  expect(await ground()).toBe(0x123456);
});

test("the stop event comes once each time, after the windows have closed, and lets the process end", async () => {
  const source = `const app = new App({ headless: true }); const timer = setInterval(() => {}, 1000);
    app.on("stop", () => console.log("stop", app.windows.length) ?? clearInterval(timer));
    app.stop(); app.start().stop().stop();
    app.createWindow().onClose(() => console.log("closed")).open().close();`;
  expect((await runProgram(source)).stdout).toBe("stop 0\nclosed\nstop 0\n");
});

test("all the apps of a process give the same time for its start", async () => {
  const times = new Set();
  for (let count = 0; count < 20; count++) {
    const app = createApp(openbox);
    times.add(await openbox.property(await openWindow(app), "_NET_WM_USER_TIME"));
    app.stop();
  }
  expect([...times]).toEqual([expect.stringMatching(/= \d+$/)]);
});
