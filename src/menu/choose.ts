import type { WindowHost } from "../window/WindowHost";
import type { Item } from "./Item";
import type { Role } from "./roles";

/** Each returns whether it did the job; where it did not, the item's own handler runs. */
const ROLE_ACTIONS: Partial<Record<Role, (host: WindowHost) => boolean>> = {
  quit: (host) => done(host.owner.quit()),
  close: (host) => done(host.closeRequested()),
};

function done(_: unknown): true {
  return true;
}

/** Does what choosing an item means, whether by the mouse, the keyboard or its accelerator. */
export function choose(item: Item, host: WindowHost): void {
  if (item.type === "checkbox") item.checked = !item.checked;
  if (item.type === "radio") item.checked = true;
  const handled = item.role && ROLE_ACTIONS[item.role]?.(host);
  if (!handled && item.handler) host.runner.run(item.handler, item, host.owner.window());
  host.frames.redrawNow();
}
