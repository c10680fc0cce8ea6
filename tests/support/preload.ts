import { afterAll, afterEach } from "bun:test";
import { stopApps } from "./apps";
import { NO_BUS } from "./PrivateBus";
import { cleanUp, temporaryFolder } from "./processes";

// Tests never touch the desktop that they were started from.
for (const name of [
  "DISPLAY",
  "WAYLAND_DISPLAY",
  "AT_SPI_BUS_ADDRESS",
  "XMODIFIERS",
  "WAYLAND_SOCKET",
  "NOTCHA_BACKEND",
  "NOTCHA_HEADLESS",
  "NOTCHA_SCALE",
  "NOTCHA_SHM",
  "NOTCHA_THEME",
  "GTK_THEME",
]) {
  delete process.env[name];
}

process.env.DBUS_SESSION_BUS_ADDRESS = NO_BUS;
process.env.XDG_STATE_HOME = temporaryFolder();

afterEach(stopApps);
afterAll(cleanUp);
