import { expect, onTestFinished, test } from "bun:test";
import { createApp, openWindow, record, useDesktop } from "../support/apps";
import { Desktop } from "../support/Desktop";
import { collect, output, stop, temporaryFolder } from "../support/processes";
import { eventually, until } from "../support/wait";

const desktop = useDesktop();
const sum = (events, field) => events.reduce((total, event) => total + event[field], 0);

/** Prints the name of the server's cursor, and whether any of its pixels show. */
const READ_CURSOR = `
import { dlopen, read, CString } from "bun:ffi";
const { XOpenDisplay } = dlopen("libX11.so.6", { XOpenDisplay: { args: ["ptr"], returns: "ptr" } }).symbols;
const fixes = dlopen("libXfixes.so.3", { XFixesGetCursorImage: { args: ["ptr"], returns: "ptr" } }).symbols;
const image = fixes.XFixesGetCursorImage(XOpenDisplay(null));
const pixels = Array.from({ length: read.u16(image, 4) * read.u16(image, 6) }, (_, at) => read.u32(read.ptr(image, 24), at * 8));
console.log(pixels.some(Boolean) ? String(new CString(read.ptr(image, 40))) : "hidden");`;
const cursor = () => output([process.execPath, "-e", READ_CURSOR], { env: desktop.env });

test("cursors come from the theme, none hides, and the choice outlasts a close", async () => {
  const window = await openWindow(createApp(desktop));
  await desktop.pointAt(window, 50, 50);
  window.setCursor("none");
  await eventually(cursor, "hidden");
  window.setCursor("ew-resize");
  await eventually(cursor, "ew-resize");
  window.close();
  window.open();
  await until(() => window.isFocused());
  await desktop.pointAt(window, 50, 50);
  await eventually(cursor, "ew-resize");
  expect(() => window.setCursor("hand")).toThrow("name must be one of");
});

test("a locked pointer moves without bound, stays still, and is free while focus is elsewhere", async () => {
  const app = createApp(desktop);
  const window = await openWindow(app);
  const moves = record((handler) => app.mouse.onMouseMove(handler));
  const presses = record((handler) => window.mouse.onMousePress(handler));
  await desktop.pointAt(window, 30, 40);
  await until(() => moves.at(-1)?.x === 30);
  window.setPointerLock(true);
  moves.length = 0;
  for (let step = 1; step <= 10; step++) {
    await desktop.xdotool("mousemove_relative", "--", 300, -120);
    await eventually(() => [sum(moves, "movementX"), sum(moves, "movementY")], [300 * step, -120 * step]);
  }
  await desktop.xdotool("click", 1);
  await until(() => presses.length > 0);
  expect(new Set([...moves, ...presses].map(({ x, y }) => `${x},${y}`))).toEqual(new Set(["30,40"]));

  const other = await openWindow(app);
  await desktop.pointAt(other, 7, 9);
  await eventually(() => [moves.at(-1).windowHandle, moves.at(-1).x], [other.getNativeHandle(), 7]);
  other.close();
  await eventually(cursor, "hidden");
  window.close();
  await until(async () => (await cursor()) !== "hidden");
});

test("on a device with scroll axes, each notch is one event, also after scrolling elsewhere", async () => {
  // Xvfb has no such device; XWayland makes one from the wheel of a compositor that runs in Xvfb.
  const command = [
    "weston",
    "--backend=x11-backend.so",
    "--xwayland",
    "--use-pixman",
    "--no-config",
    "--width=700",
    "--height=500",
  ];
  const weston = desktop.spawn(command, { stderr: "pipe", env: { XDG_RUNTIME_DIR: temporaryFolder() } });
  onTestFinished(() => stop(weston));
  const log = collect(weston.stderr);
  const inner = new Desktop();
  inner.display = (await until(() => /listening on display (:\d+)/.exec(log.text), "weston"))[1];
  const outer = Number(await desktop.xdotool("search", "--sync", "--onlyvisible", "--class", "Weston"));
  const app = createApp(inner);
  const window = await openWindow(app, { fullscreen: true });
  const moves = record((handler) => app.mouse.onMouseMove(handler));
  const scrolls = record(
    (handler) => app.mouse.onScroll(handler),
    ({ deltaX, deltaY }) => [deltaX, deltaY],
  );
  const enter = async () => {
    moves.length = 0;
    let step = 0;
    await until(async () => {
      await desktop.pointAt(outer, 340 + (step++ % 20), 260);
      return moves.length >= 3;
    });
  };
  await enter();
  await desktop.xdotool("click", "--repeat", 3, "--delay", 30, 5, "click", 4);
  await eventually(
    () => scrolls,
    [
      [0, 1],
      [0, 1],
      [0, 1],
      [0, -1],
    ],
  );
  const other = await openWindow(createApp(inner), { fullscreen: true });
  await desktop.pointAt(outer, 345, 265, "click", "--repeat", 5, "--delay", 30, 5);
  other.close();
  await enter();
  scrolls.length = 0;
  await desktop.xdotool("click", "--repeat", 2, "--delay", 30, 4);
  await eventually(
    () => scrolls,
    [
      [0, -1],
      [0, -1],
    ],
  );
  window.close();
});
