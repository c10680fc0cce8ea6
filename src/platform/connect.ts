import type { Backend, BackendOptions } from "./Backend";

const load = {
  headless: (): typeof import("./headless/HeadlessBackend") => require("./headless/HeadlessBackend"),
  x11: (): typeof import("./x11/X11Backend") => require("./x11/X11Backend"),
};

/** Throws `NO_DISPLAY` if there is no display to connect to. */
export function connect(headless: boolean, options: BackendOptions): Backend {
  return headless ? new (load.headless().HeadlessBackend)() : new (load.x11().X11Backend)(options);
}
