// The desktop's file dialogs on Wayland, where a window is named to the portal through xdg-foreign.
import { beforeAll, expect, test } from "bun:test";
import { showOpenDialog, showSaveDialog } from "notcha/ui";
import { internal } from "../../src/support/internal";
import { createApp, openWindow, useDesktop } from "../support/apps";
import { useBus } from "../support/bus";
import { startPortal } from "../support/services";
import { until } from "../support/wait";

// sway tiles a window unless it has a parent or a fixed size.
const desktop = useDesktop({ compositor: "sway", tiled: true });
const bus = useBus();
beforeAll(() => startPortal(bus, desktop));

const nodesOf = (node) => [node, ...[...node.nodes, ...node.floating_nodes].flatMap(nodesOf)];
const find = async (title) => nodesOf(await desktop.swaymsg("-t", "get_tree")).find(({ name }) => name === title);

function appOnBus() {
  bus.enter();
  return createApp(desktop, { nativeDialogs: true });
}

test("a file is named in the portal's dialog, which belongs to our window", async () => {
  const window = await openWindow(appOnBus());
  const defaultPath = `${bus.home}/home/new name.txt`;
  const answer = showSaveDialog(window, { title: "Name it", defaultPath });
  await until(async () => (await find("Name it"))?.focused, "the dialog");
  expect(await find("Name it")).toMatchObject({ app_id: "xdg-desktop-portal-gtk", type: "floating_con" });
  // GTK fills its dialog a little after showing it.
  await until(async () => {
    await desktop.xdotool("key", "Return");
    return Promise.race([answer.then(() => true), Bun.sleep(300)]);
  }, "the dialog's answer");
  expect(await answer).toBe(defaultPath);
  await until(() => window.isFocused());
});

test("a window that was hidden and shown again is still the parent, and closing it takes the dialog away", async () => {
  const app = appOnBus();
  const [, window] = [await openWindow(app), await openWindow(app)];
  // This gives it a name, which goes with the surface.
  window[internal].native.portalName();
  window.hide();
  await until(() => !window.isFocused());
  window.show();
  await until(() => window.isFocused());
  const answer = showOpenDialog(window, { title: "Orphan" });
  expect(await until(() => find("Orphan"))).toMatchObject({ app_id: "xdg-desktop-portal-gtk", type: "floating_con" });
  window.close();
  expect(await answer).toEqual([]);
  await until(async () => !(await find("Orphan")));
});
