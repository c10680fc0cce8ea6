import { describe } from "bun:test";
import { useDesktop } from "./apps";

/** What `useDesktop` is given for each desktop that shares tests with others. */
export const DESKTOPS = {
  X11: {},
  sway: { compositor: "sway" },
  weston: { compositor: "weston" },
  KWin: { compositor: "kwin" },
  mutter: { compositor: "mutter" },
  "XWayland in sway": { compositor: "sway", xwayland: true },
  "XWayland in weston": { compositor: "weston", xwayland: true },
};

/** Declares the same tests for each of the named desktops. */
export function onDesktops(names, declare) {
  describe.each(names)("on %s", (name) => declare(useDesktop(DESKTOPS[name]), name));
}
