// Against Xfce's panel.
import { beforeAll, expect, test } from "bun:test";
import { buildMenu, Surface } from "notcha";
import { variant } from "../../src/desktop/bus";
import { createApp, record, useDesktop } from "../support/apps";
import { useBus, useConnections } from "../support/bus";
import { ROOT, run, stop, temporaryFolder } from "../support/processes";
import { startPanel } from "../support/services";
import { eventually, until } from "../support/wait";

const desktop = useDesktop({ screen: "640x480x24" });
const bus = useBus();
const connect = useConnections();
const WATCHER = "org.kde.StatusNotifierWatcher";
const DIAL_FACE = 0xffffff;
let panel: Bun.Subprocess;
beforeAll(async () => {
  panel = await startPanel(bus, desktop);
});

const square = (color) => new Surface(32, 32).setBackground(color);

function appOnBus() {
  bus.enter();
  return createApp(desktop);
}

/** Where a colour first shows on the screen. */
async function placeOf(color) {
  const screen = await desktop.captureScreen();
  for (let y = 0; y < 200; y += 2)
    for (let x = 0; x < 300; x += 2) if (screen.at(x, y) === color) return [x + 4, y + 4];
  return null;
}
const click = async (color, button) =>
  desktop.xdotool("mousemove", ...(await until(() => placeOf(color))), "click", button);

test("the panel shows the icon and its changes, and passes a click on", async () => {
  const app = appOnBus();
  const stops = record((handler) => app.on("stop", handler));
  let clicks = 0;
  const tray = app.createTray({ icon: square(0xff8000), onClick: () => clicks++ });
  await click(0xff8000, 1);
  await eventually(() => [clicks, tray.isShown], [1, true]);
  const icon = `${temporaryFolder()}/icon.png`;
  await Bun.write(icon, await square(0x0080ff).toPNG());
  tray.update({ icon });
  await until(() => placeOf(0x0080ff));
  app.createWindow().open().close();
  await Bun.sleep(0);
  expect(stops).toHaveLength(0);
  tray.remove();
  await until(async () => !(await placeOf(0x0080ff)));
  expect([stops.length, tray.isShown]).toEqual([1, false]);
});

test("the panel's menu follows live items, and chooses them", async () => {
  const chosen = [];
  const note = (item, window) => chosen.push([item.label, item.checked, window]);
  const menu = buildMenu([
    { label: "&Mute", type: "checkbox", click: note },
    { label: "Later", icon: square(0x00ff80), visible: false, click: note },
  ]);
  appOnBus().createTray({ icon: square(0xff0080), menu });
  await until(() => placeOf(0xff0080));
  menu[1].visible = true;
  await click(0xff0080, 3);
  await until(() => placeOf(0x00ff80));
  await desktop.xdotool("key", "m");
  await eventually(() => chosen, [["&Mute", true, undefined]]);
  await until(async () => !(await placeOf(0x00ff80)));
  await click(0xff0080, 1);
  await until(() => placeOf(0x00ff80));
  await desktop.xdotool("key", "End", "Return");
  await eventually(() => chosen[1], ["Later", false, undefined]);
});

test("a panel is told only what has changed, and cannot choose what is disabled or gone", async () => {
  const client = connect(bus);
  const watcher = { destination: WATCHER, path: "/StatusNotifierWatcher", interface: WATCHER };
  const items = () => client.get({ ...watcher, member: "RegisteredStatusNotifierItems" });
  await eventually(items, []);
  const chosen = [];
  const item = (label, more) => ({ label, click: () => chosen.push(label), ...more });
  const menu = buildMenu([
    item("a_b && &c"),
    item("Off", { enabled: false, submenu: [item("Inner")] }),
    { type: "separator" },
    item("One", { type: "radio" }),
  ]);
  const tray = appOnBus().createTray({ icon: "folder", tooltip: "<b>", menu });
  const [destination] = (await until(async () => (await items())[0])).split("/");
  const at = (member) => ({ destination, path: "/MenuBar", interface: "com.canonical.dbusmenu", member });
  const own = (member) =>
    client.get({ destination, path: "/StatusNotifierItem", interface: "org.kde.StatusNotifierItem", member });
  const signals = record((handler) => client.onSignal({ sender: destination }, handler));
  const [, [, , rows]] = await client.call(at("GetLayout"), "iias", [0, -1, []]);
  expect(rows.map(([, properties]) => properties)).toEqual([
    { label: "a__b & _c" },
    { label: "Off", enabled: false, "children-display": "submenu" },
    { type: "separator" },
    { label: "One", "toggle-type": "radio", "toggle-state": 1 },
  ]);
  const [first, off, inner] = [rows[0][0], rows[1][0], rows[1][2][0][0]];
  const clicks = [inner, 999, first].map((id) => [id, "clicked", variant("i", 0), 0]);
  expect([await client.call(at("EventGroup"), "a(isvu)", [clicks]), chosen]).toEqual([[[999]], ["a_b && &c"]]);
  menu[0].label = "New";
  menu[1].enabled = true;
  await eventually(() => signals, [[[[first, { label: "New" }]], [[off, ["enabled"]]]]]);
  tray.update({ menu: menu.slice(0, 1), tooltip: "a & b" });
  await eventually(() => signals.slice(1), [[], [2, 0]]);
  expect([await own("IconName"), await own("ToolTip")]).toEqual(["folder", ["", [], "a & b", ""]]);
});

test("the timer example lives on in the tray, and its Quit ends it", async () => {
  const child = desktop.spawn([process.execPath, "examples/timer.ts"], { cwd: ROOT, env: bus.env, stderr: "pipe" });
  const window = await desktop.findWindow("^Timer$");
  await desktop.run("xdotool", "windowmove", "--sync", window, 310, 300);
  await until(() => placeOf(DIAL_FACE));
  await desktop.run("wmctrl", "-i", "-c", window);
  await until(async () => (await run(["xwininfo", "-id", `${window}`], { env: desktop.env })).code !== 0);
  await click(DIAL_FACE, 3);
  await until(async () => {
    await desktop.xdotool("key", "q");
    return child.exitCode !== null;
  });
  expect([child.exitCode, await child.stderr.text()]).toEqual([0, ""]);
});

test("with no panel it is not shown, and it registers with one that starts", async () => {
  const app = appOnBus();
  const [tray, other] = [0x8000ff, 0x80ff00].map((color) => app.createTray({ icon: square(color) }));
  await until(() => tray.isShown);
  await stop(panel);
  await until(() => !tray.isShown && !other.isShown);
  await until(async () => !(await bus.hasOwner("org.xfce.Panel")));
  panel = await startPanel(bus, desktop);
  await until(async () => tray.isShown && (await placeOf(0x8000ff)) && placeOf(0x80ff00));
  app.stop();
  await until(async () => !(await placeOf(0x8000ff)));
  process.env.DBUS_SESSION_BUS_ADDRESS = "disabled:";
  expect(createApp(desktop).createTray({ icon: "folder" }).isShown).toBe(false);
});
