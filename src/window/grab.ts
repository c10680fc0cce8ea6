// A window has one pointer grab. A menu that opens from a popover joins it, where a second one would end the first.
import type { Popup, PopupGroup, Toplevel } from "../platform/Backend";

interface Grab {
  readonly group: PopupGroup;
  readonly holders: Set<() => void>;
}

const grabs = new WeakMap<Toplevel, Grab>();

function take(window: Toplevel): Grab | undefined {
  const holders = new Set<() => void>();
  const group = window.openPopups(true, () => {
    if (grabs.get(window)?.holders === holders) grabs.delete(window);
    for (const dismiss of [...holders].reverse()) dismiss();
  });
  if (group) grabs.set(window, { group, holders });
  return grabs.get(window);
}

/** As the back end's `openPopups` with a grab, which is let go when the last of its groups closes. */
export function grabPopups(window: Toplevel, onDismiss: () => void): PopupGroup | undefined {
  const grab = grabs.get(window) ?? take(window);
  if (!grab) return undefined;
  const { group, holders } = grab;
  const open = new Set<Popup>();
  holders.add(onDismiss);
  return {
    translucent: group.translucent,
    open(spec) {
      const popup = group.open(spec);
      open.add(popup);
      return {
        box: popup.box,
        present: (picture) => popup.present(picture),
        destroy: () => open.delete(popup) && popup.destroy(),
      };
    },
    close(): void {
      for (const popup of [...open].reverse()) popup.destroy();
      open.clear();
      if (!holders.delete(onDismiss) || holders.size > 0) return;
      if (grabs.get(window) === grab) grabs.delete(window);
      group.close();
    },
  };
}
