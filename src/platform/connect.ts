import { NotchaError } from "../support/errors";
import type { Backend, BackendName, BackendOptions } from "./Backend";

const load = {
  x11: (): typeof import("./x11/X11Backend") => require("./x11/X11Backend"),
  wayland: (): typeof import("./wayland/WaylandBackend") => require("./wayland/WaylandBackend"),
  headless: (): typeof import("./headless/HeadlessBackend") => require("./headless/HeadlessBackend"),
};

export const BACKEND_NAMES: readonly BackendName[] = ["x11", "wayland"];

/** Tries `first`, and then the other display. If neither works, it throws the failure of the first that is named. */
export function connect(first: BackendName | "headless", options: BackendOptions): Backend {
  if (first === "headless") return new (load.headless().HeadlessBackend)();
  const addresses = { x11: process.env.DISPLAY, wayland: process.env.WAYLAND_DISPLAY };
  let failure: NotchaError | undefined;
  for (const name of new Set([first, ...BACKEND_NAMES])) {
    const address = addresses[name];
    if (!address) continue;
    try {
      return new (name === "x11" ? load.x11().X11Backend : load.wayland().WaylandBackend)(address, options);
    } catch (error) {
      if (!(error instanceof NotchaError)) throw error;
      failure ??= error;
    }
  }
  throw (
    failure ??
    new NotchaError(
      "NO_DISPLAY",
      "DISPLAY is not set, and neither is WAYLAND_DISPLAY, so there is nowhere to show windows. Set one of them (over ssh, log in with -X), or set NOTCHA_HEADLESS=1.",
    )
  );
}
