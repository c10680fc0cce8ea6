import { afterAll, afterEach, setDefaultTimeout } from "bun:test";
import { stopApps } from "./apps";
import { cleanUp } from "./processes";

setDefaultTimeout(30_000);

// Tests never touch the desktop that they were started from.
for (const name of ["DISPLAY", "WAYLAND_DISPLAY", "XMODIFIERS", "NOTCHA_HEADLESS", "NOTCHA_SCALE", "NOTCHA_SHM"]) {
  delete process.env[name];
}

afterEach(stopApps);
afterAll(cleanUp);
