// The desktop's real services, on a private bus and a private X server.
import { mkdirSync, writeFileSync } from "node:fs";
import { collect, output } from "./processes";

export const PORTAL = "org.freedesktop.portal.Desktop";
export const PORTAL_BACKEND = "org.freedesktop.impl.portal.desktop.gtk";

function environment(bus, desktop) {
  const settings = {
    XDG_CURRENT_DESKTOP: "GNOME",
    GSETTINGS_BACKEND: "keyfile",
    NO_AT_BRIDGE: "1",
    GIO_USE_VFS: "local",
  };
  return { ...bus.env, ...desktop.env, ...settings };
}

export async function startPortal(bus, desktop) {
  const env = environment(bus, desktop);
  // GLib notices a new settings file at once only if its folder exists.
  mkdirSync(`${bus.home}/glib-2.0/settings`, { recursive: true });
  // The file chooser gets an empty home.
  const HOME = `${bus.home}/home`;
  mkdirSync(HOME, { recursive: true });
  const backend = await bus.startService(PORTAL_BACKEND, ["/usr/libexec/xdg-desktop-portal-gtk"], {
    env: { ...env, HOME },
  });
  return { backend, front: await startPortalFront(bus, desktop) };
}

export function startPortalFront(bus, desktop, env = {}) {
  return bus.startService(PORTAL, ["/usr/libexec/xdg-desktop-portal"], {
    env: { ...environment(bus, desktop), ...env },
  });
}

/** Takes "default", "prefer-dark" or "prefer-light". */
export function setColorScheme(bus, desktop, scheme) {
  const env = environment(bus, desktop);
  return output(["gsettings", "set", "org.gnome.desktop.interface", "color-scheme", scheme], { env });
}

/** `printed.text` has what it shows. */
export async function startDunst(bus, desktop, markup = "full") {
  writeFileSync(
    `${bus.home}/dunstrc`,
    `[global]\nmarkup = ${markup}\nmouse_left_click = do_action\nmouse_right_click = close_current\n`,
  );
  const command = ["stdbuf", "-oL", "dunst", "-print", "-config", `${bus.home}/dunstrc`];
  const env = environment(bus, desktop);
  const child = await bus.startService("org.freedesktop.Notifications", command, { env, stdout: "pipe" });
  return { child, printed: collect(child.stdout) };
}

/** Xfce's panel, 48 pixels high at the top left, with nothing but its tray. */
export async function startPanel(bus, desktop) {
  const env = environment(bus, desktop);
  if (!(await bus.hasOwner("org.xfce.Xfconf"))) {
    const folder = `${bus.home}/xfce4/xfconf/xfce-perchannel-xml`;
    const property = (name, type, value) => `<property name="${name}" type="${type}" value="${value}"/>`;
    mkdirSync(folder, { recursive: true });
    writeFileSync(
      `${folder}/xfce4-panel.xml`,
      `<channel name="xfce4-panel" version="1.0">${property("configver", "int", 2)}
        <property name="panels" type="array"><value type="int" value="1"/><property name="panel-1" type="empty">
          ${property("position", "string", "p=6;x=0;y=0")}${property("position-locked", "bool", true)}
          ${property("size", "uint", 48)}${property("length", "uint", 20)}
          <property name="plugin-ids" type="array"><value type="int" value="1"/></property></property></property>
        <property name="plugins" type="empty">${property("plugin-1", "string", "systray")}</property></channel>`,
    );
    const [xfconfd] = new Bun.Glob("*/xfce4/xfconf/xfconfd").scanSync({ cwd: "/usr/lib", absolute: true });
    await bus.startService("org.xfce.Xfconf", [xfconfd], { env });
  }
  return bus.startService(
    "org.kde.StatusNotifierWatcher",
    ["xfce4-panel", "--disable-wm-check", "--sm-client-disable"],
    { env },
  );
}
