import type { Modifiers } from "../input/Keyboard";
import type { WindowHost } from "../window/WindowHost";
import type { Item } from "./Item";
import type { Role } from "./roles";

const ZOOMS = [0.5, 0.67, 0.8, 0.9, 1, 1.1, 1.25, 1.5, 1.75, 2, 2.5, 3, 4];

/** Each returns whether it did the job; where it did not, the item's own handler runs. */
const ROLE_ACTIONS: Partial<Record<Role, (host: WindowHost) => boolean>> = {
  quit: (host) => done(host.owner.quit()),
  close: (host) => done(host.routing.closeRequested()),
  minimize: (host) => done(host.control.setState({ minimized: true })),
  toggleFullScreen: (host) => done(host.control.setState({ fullscreen: !host.state.fullscreen })),
  zoomIn: (host) => done(host.setZoom(ZOOMS.find((zoom) => zoom > host.zoom) ?? host.zoom)),
  zoomOut: (host) => done(host.setZoom(ZOOMS.findLast((zoom) => zoom < host.zoom) ?? host.zoom)),
  resetZoom: (host) => done(host.setZoom(1)),
};

function done(_: unknown): true {
  return true;
}

/** What choosing an item does to its own mark. */
export function tick(item: Item): void {
  if (item.type === "checkbox") item.checked = !item.checked;
  if (item.type === "radio") item.checked = true;
}

/** Does what choosing an item means, whether by the mouse, the keyboard or its accelerator. */
export function choose(item: Item, host: WindowHost, held: Modifiers, triggeredByAccelerator: boolean): void {
  tick(item);
  const edited = item.role && host.layers.edit(item.role);
  if (!edited) host.finishTyping();
  const handled = edited || (item.role && ROLE_ACTIONS[item.role]?.(host));
  const event = {
    ctrlKey: held.ctrl,
    shiftKey: held.shift,
    altKey: held.alt,
    metaKey: held.meta,
    triggeredByAccelerator,
  };
  if (!handled && item.handler) host.runner.run(item.handler, item, host.face, event);
  host.frames.redrawNow();
}
