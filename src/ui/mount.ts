import { Window } from "../app/Window";
import { checkBoolean, checkFunction, checkObject, checkRange, wrongType } from "../support/errors";
import { internal } from "../support/internal";
import type { ThemeChoice } from "../theme/themes";
import type { Ui } from "./Ui";
import { UiLayer } from "./UiLayer";
import type { UiElement } from "./walks";

/** For `mount`. */
export interface MountOptions {
  /** Becomes the window's theme. */
  theme?: ThemeChoice;
  /** Around the widgets. Default 16. */
  padding?: number;
  /** Gives the window the size of its content, at first and whenever that changes. Default false. */
  fit?: boolean;
}

/** An interface that is on a window. */
export interface Mounted {
  /** Runs the function again, within a frame. Call it when values have changed without input. */
  refresh(): void;
  /** Takes the widgets off the window. Their last picture stays until the program flushes. */
  unmount(): void;
  /** The widgets as they are now; null while the window is closed or the function has never run to its end. */
  tree(): UiElement | null;
}

/**
 * Fills a window, below its menu bar, with the widgets that `describe` adds. The function runs again after
 * input or `refresh()`, possibly more than once. It replaces what was mounted there before.
 */
export function mount(window: Window, describe: (ui: Ui) => void, options: MountOptions = {}): Mounted {
  if (!(window instanceof Window)) throw wrongType("window", "a Window", window);
  const { theme, padding = 16, fit = false } = checkObject("options", options);
  const host = window[internal];
  const layer = new UiLayer(window, checkFunction("describe", describe), {
    padding: checkRange("padding", padding, 0, 1000),
    fit: checkBoolean("fit", fit),
  });
  if (theme !== undefined) window.setTheme(theme);
  host.layers.at("content")?.closed?.();
  host.layers.register("content", layer);
  host.layoutChanged();
  return {
    refresh(): void {
      layer.refresh();
      if (host.layers.at("content") === layer) host.frames.redrawPaced();
    },
    unmount(): void {
      if (host.layers.at("content") !== layer) return;
      layer.closed();
      host.layers.register("content", undefined);
      host.input.overrideCursor(null);
      host.input.follow();
      host.layoutChanged();
    },
    tree: () => (host.isOpen ? layer.tree() : null),
  };
}
