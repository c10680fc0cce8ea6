import { afterAll, afterEach } from "bun:test";
import { stopApps } from "./apps";
import { cleanUp, temporaryFolder } from "./processes";

// Tests never touch the desktop that they were started from.
for (const name of [
  "DISPLAY",
  "WAYLAND_DISPLAY",
  "XMODIFIERS",
  "NOTCHA_HEADLESS",
  "NOTCHA_SCALE",
  "NOTCHA_SHM",
  "NOTCHA_THEME",
  "GTK_THEME",
]) {
  delete process.env[name];
}

process.env.XDG_STATE_HOME = temporaryFolder();

afterEach(stopApps);
afterAll(cleanUp);
