import { afterAll, afterEach } from "bun:test";
import { stopApps } from "./apps";
import { cleanUp } from "./processes";

// Tests never touch the desktop that they were started from.
for (const name of ["DISPLAY", "WAYLAND_DISPLAY", "XMODIFIERS", "NOTCHA_HEADLESS", "NOTCHA_SCALE", "NOTCHA_SHM"]) {
  delete process.env[name];
}

afterEach(stopApps);
afterAll(cleanUp);
