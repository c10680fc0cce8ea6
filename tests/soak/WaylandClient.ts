import { readFileSync } from "node:fs";
import { Wire } from "../../src/platform/wayland/Wire";
import { output } from "../support/processes";
import { until } from "../support/wait";
import { XClient } from "./XClient";

/** The ids of the objects that this process has asked for and not destroyed. No compositor tells what it holds. */
function trackObjects() {
  const ids = new Set();
  const { request, destroy } = Wire.prototype;
  Wire.prototype.request = function (object, message, ...rest) {
    const made = request.call(this, object, message, ...rest);
    if (message?.ends) ids.delete(object.id);
    if (made) ids.add(made.id);
    return made;
  };
  Wire.prototype.destroy = function (object) {
    destroy.call(this, object);
    // One that could be destroyed, and is only forgotten, stays with the compositor.
    if (![...object.definition.requests.values()].some(({ ends }) => ends)) ids.delete(object.id);
  };
  return ids;
}

/** Plays the user on the X server that a compositor is nested in. It must be made before the app connects. */
export class WaylandClient extends XClient {
  #objects = trackObjects();
  #corners = new Map();
  #control;

  /** `control` is sway's socket, without which no window can be placed or pointed at. */
  constructor({ outer, control }) {
    super(outer);
    this.#control = control;
  }

  gauges() {
    const buffers = readFileSync("/proc/self/maps", "utf8").split("memfd:notcha").length - 1;
    return { buffers, waylandObjects: this.#objects.size };
  }

  /** The first cursor opens a descriptor for good. Left to chance, that could come after the warm-up. */
  async showCursor(window) {
    let hasEntered = false;
    window.mouse.onEnter(() => {
      hasEntered = true;
    });
    window.setFullScreen(true);
    await until(() => window.isFullScreen());
    this.move(2, 2);
    super.sync();
    await until(() => hasEntered);
    window.setFullScreen(false);
  }

  async place(window, x, y) {
    const command = `[title="^${window.title}$"] border none, move absolute position ${x} ${y}`;
    await until(() => output(["swaymsg", "--socket", this.#control, command]).catch(() => false), window.title);
    this.#corners.set(window, { x, y });
  }

  pointAt(window, left, top) {
    const { x, y } = this.#corners.get(window);
    this.move(x + left, y + top);
  }

  /**
   * Sends the input between two moments at which sway has caught up. wlroots 0.15 drops a client whose picture for a
   * pop-up crosses with the click that dismisses it, which at the soak's speed is soon.
   */
  sync() {
    const catchUp = () => Bun.spawnSync(["swaymsg", "--socket", this.#control, "nop"]);
    catchUp();
    super.sync();
    catchUp();
  }
}
