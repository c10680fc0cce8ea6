import { sessionOf, Window, type WindowOptions } from "../../app/Window";
import { keypadTwin } from "../../input/keysyms";
import { screenOf } from "../../platform/placePopup";
import { NotchaError, wrongType } from "../../support/errors";
import { clamp } from "../../support/geometry";
import { internal } from "../../support/internal";
import { type Mounted, mount } from "../mount";
import type { Ui } from "../Ui";
import type { UiElement } from "../walks";

export function checkParent(window: Window): void {
  if (!(window instanceof Window)) throw wrongType("window", "a Window", window);
  if (!window.isOpen())
    throw new NotchaError("WINDOW_CLOSED", "The window is closed. Open it before showing a dialog.");
}

/** A modal window that looks like its parent, and gives one answer. */
export class Dialog<Answer> {
  readonly window: Window;
  /** Resolves once the window has closed, for whatever reason. */
  readonly answer: Promise<Answer>;
  #given: { answer: Answer } | undefined;

  constructor(parent: Window, options: WindowOptions & { width: number; height: number }, cancelled: Answer) {
    const host = parent[internal];
    const { bounds } = host.control;
    const toScreen = host.scale / host.desktop.scale;
    const area = screenOf(host.owner.screens(), bounds).workArea;
    const centred = (axis: "x" | "y", side: "width" | "height"): number => {
      const length = options[side] * toScreen;
      return Math.round(
        clamp(bounds[axis] + (bounds[side] - length) / 2, area[axis], area[axis] + area[side] - length),
      );
    };
    this.window = new Window(sessionOf(parent), {
      ...options,
      x: centred("x", "width"),
      y: centred("y", "height"),
      parent,
      modal: true,
      background: host.theme.background,
    });
    // It follows the desktop's scale if its parent does, and is enlarged as much.
    const { scale, magnification } = host.settings;
    Object.assign(this.window[internal].settings, { scale, magnification: magnification * host.zoom });
    this.answer = new Promise((resolve) =>
      this.window.onClose(() => resolve(this.#given ? this.#given.answer : cancelled)),
    );
    this.window.keyboard.onKeyPress(({ key, repeat }) => {
      if (key === "Escape" && !repeat) this.finish(cancelled);
    });
  }

  /** The first answer counts. The window closes after the pass that may be running, and before the next key. */
  finish(answer: Answer): void {
    this.#given ??= { answer };
    const close = (): [] => {
      this.window.close();
      return [];
    };
    this.window[internal].owner.stream.waitFor(Promise.resolve().then(close));
  }

  /** Fills and opens the window. `byDefault` is for an Enter while no widget that uses it has the focus. */
  open(describe: (ui: Ui) => void, padding: number, byDefault: () => void): Mounted {
    const view = mount(this.window, describe, { padding });
    this.window.keyboard.onKeyPress(({ key, keysym, repeat }) => {
      if ((keypadTwin(keysym) ?? key) === "Enter" && !repeat && !usesEnter(view.tree())) byDefault();
    });
    this.window.open();
    return view;
  }
}

function usesEnter(element: UiElement | null): boolean {
  if (element?.state.focused) return element.role !== "scrollarea";
  return element?.children.some(usesEnter) ?? false;
}
