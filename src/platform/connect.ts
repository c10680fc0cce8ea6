import type { Backend, BackendOptions } from "./Backend";
import { X11Backend } from "./x11/X11Backend";

const load = {
  headless: (): typeof import("./headless/HeadlessBackend") => require("./headless/HeadlessBackend"),
};

/** Throws `NO_DISPLAY` if there is no display to connect to. */
export function connect(headless: boolean, options: BackendOptions): Backend {
  return headless ? new (load.headless().HeadlessBackend)() : new X11Backend(options);
}
