// The services of a headless app, and their arguments.
import { expect, test } from "bun:test";
import { App, darkTheme } from "notcha";
import { drive, driveDesktop } from "notcha/testing";
import { mount, showSaveDialog } from "notcha/ui";
import { createApp, record } from "../support/apps";
import { temporaryFolder } from "../support/processes";
import { until } from "../support/wait";

test("a test sees what was asked for, and no bus does", async () => {
  const unix = `${temporaryFolder()}/bus`;
  let connections = 0;
  using _server = Bun.listen({ unix, socket: { open: () => void connections++, data() {} } });
  process.env.DBUS_SESSION_BUS_ADDRESS = `unix:path=${unix}`;
  const app = createApp(null, { nativeDialogs: true });
  const window = app.createWindow({ theme: "system" }).open();
  const actions = [{ id: "yes", label: "Yes" }];
  const [asked, told] = [await app.notify({ title: "Asked", actions }), await app.notify({ title: "Told", body: "<" })];
  expect([await app.openExternal("https://example.invalid"), await app.openExternal("a")]).toEqual([true, true]);
  expect(app.createTray({ icon: "folder" }).isShown).toBe(true);
  const answer = showSaveDialog(window);
  await drive(app.windows[1]).press("Escape");

  const desktop = driveDesktop(app);
  await desktop.setTheme("dark");
  expect([app.theme, window.theme.background, await answer]).toEqual(["dark", darkTheme.background, null]);
  await desktop.notifications[0].choose("Yes");
  expect(desktop.notifications).toMatchObject([
    { title: "Asked", actions, isOpen: false },
    { body: "<", urgency: "normal", isOpen: true },
  ]);
  await expect(desktop.notifications[0].choose("Yes")).rejects.toMatchObject({ code: "NOT_FOUND" });
  await desktop.notifications[1].dismiss();
  expect([await asked.done, await told.done]).toEqual(["yes", null]);
  app.stop();
  expect([driveDesktop(app).opened, desktop.trays]).toEqual([["https://example.invalid", `${process.cwd()}/a`], []]);

  // The one connection is this app's, which shows that the others would have been counted.
  const real = new App({ headless: false });
  void real.notify({ title: "Real" });
  await until(() => connections > 0);
  expect(connections).toBe(1);
  real.stop();
});

test("a tray's handlers get the window, redraw it and report their errors", async () => {
  const app = createApp();
  const errors = record(
    (handler) => app.on("error", handler),
    ({ message }) => message,
  );
  const window = app.createWindow().open();
  let text = "before";
  mount(window, (ui) => void ui.label(text));
  const rename = { label: "&Rename", click: (_, owner) => (text = `${owner === window}`) };
  const menu = [
    { label: "More", submenu: [rename] },
    { label: "Hidden", visible: false },
  ];
  const tray = app.createTray({ icon: "folder", menu, onClick: () => (text = "clicked") });
  const [shown] = driveDesktop(app).trays;
  expect(await drive(window).find("before")).not.toBeNull();
  await shown.click();
  expect(await drive(window).find("clicked")).not.toBeNull();
  await shown.choose("Rename");
  expect(await drive(window).find("true")).not.toBeNull();
  rename.enabled = false;
  expect(shown.menu).toMatchObject([{ label: "More", submenu: [{ label: "Rename", enabled: false }] }]);
  await expect(shown.choose("Rename")).rejects.toMatchObject({ code: "NOT_FOUND" });
  tray.update({ tooltip: "Tip", onClick: () => Promise.reject(new Error("failed")) });
  await shown.click();
  expect([shown.tooltip, errors]).toEqual(["Tip", ["failed"]]);
});

test("Quit stops an app with a tray, unless a window refuses", async () => {
  const app = createApp();
  const stops = record((handler) => app.on("stop", handler));
  const allow = app
    .createWindow()
    .open()
    .on("closeRequest", (event) => event.preventDefault());
  app.createTray({ icon: "folder", menu: [{ role: "quit" }] });
  const [tray] = driveDesktop(app).trays;
  await tray.choose("Quit");
  expect([stops.length, driveDesktop(app).trays.length]).toEqual([0, 1]);
  allow();
  await tray.choose("Quit");
  expect(stops).toHaveLength(1);
});

test("a wrong argument is named, and changes nothing", async () => {
  const app = createApp();
  const tray = app.createTray({ icon: "folder", tooltip: "kept" });
  for (const [call, message] of [
    [() => app.notify(), /^TypeError: options/],
    [() => app.notify({}), /^TypeError: title/],
    [() => app.notify({ title: "", urgency: "high" }), /^TypeError: urgency/],
    [() => app.notify({ title: "", actions: [{ id: "a" }] }), /^TypeError: an action's label/],
    [() => app.notify({ title: "", icon: "missing.png" }), /^RangeError: icon/],
    [() => app.openExternal(7), /^TypeError: urlOrPath/],
    [() => app.openExternal("a\0"), /^RangeError: urlOrPath/],
    [() => app.createTray({}), /^TypeError: icon/],
    [() => app.createTray({ icon: "folder", onClick: 1 }), /^TypeError: onClick/],
    [() => tray.update({ tooltip: "lost", menu: [{ label: "Bad", type: "x" }] }), /^TypeError: Menu item "Bad"/],
    [() => new App({ nativeDialogs: 1 }), /^TypeError: nativeDialogs/],
    [() => driveDesktop(new App({ headless: false })), /^TypeError: app must be headless/],
  ])
    expect(await Promise.try(call).catch(String)).toMatch(message);
  expect(driveDesktop(app)).toMatchObject({ trays: [{ tooltip: "kept" }], notifications: [], opened: [] });
});
