import { afterAll, beforeAll, setDefaultTimeout } from "bun:test";
import { App } from "notcha";
import { Desktop } from "./Desktop";
import { NO_BUS } from "./PrivateBus";
import { WaylandDesktop } from "./WaylandDesktop";
import { until } from "./wait";

const apps: App[] = [];

export function stopApps() {
  for (const app of apps.splice(0)) app.stop();
  // Child processes of later tests would inherit it.
  delete process.env.DISPLAY;
  delete process.env.WAYLAND_DISPLAY;
  process.env.DBUS_SESSION_BUS_ADDRESS = NO_BUS;
}

/** Makes it the only display of this process, until the end of the test. */
export function enter(desktop) {
  for (const name of ["DISPLAY", "WAYLAND_DISPLAY"]) {
    if (desktop.env[name]) process.env[name] = desktop.env[name];
    else delete process.env[name];
  }
}

/** An app that is stopped after the test: on a desktop, or else headless. */
export function createApp(desktop = null, options = {}) {
  if (desktop) enter(desktop);
  apps.push(new App({ headless: !desktop, ...options }));
  return apps[apps.length - 1];
}

/** Opens a window and waits until it shows and has focus. */
export async function openWindow(app, options = {}) {
  const window = app.createWindow({ title: "test", width: 200, height: 150, ...options }).open();
  await until(() => window.isFocused(), "focus");
  await new Promise((resolve) => window.requestAnimationFrame(resolve));
  return window;
}

/** One desktop for the tests of the surrounding file or `describe`. With a `compositor` it is a Wayland one. */
export function useDesktop(options = {}): Desktop | WaylandDesktop {
  setDefaultTimeout(60_000);
  const desktop = options.compositor ? new WaylandDesktop(options) : new Desktop();
  beforeAll(async () => {
    if (options.compositor) await desktop.start();
    else Object.assign(desktop, await (options === "xwayland" ? Desktop.startXWayland() : Desktop.start(options)));
  });
  afterAll(() => desktop.stop());
  return desktop;
}

/** The list that a handler's events end up in. */
export function record(subscribe, pick = (event) => event) {
  const events = [];
  subscribe((...args) => events.push(pick(...args)));
  return events;
}
