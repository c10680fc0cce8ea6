import { keypadTwin } from "../../input/keysyms";
import { NotchaError, wrongType } from "../../support/errors";
import { contains } from "../../support/geometry";
import { internal } from "../../support/internal";
import type { WindowOptions } from "../../window/options";
import { Window } from "../../window/Window";
import { type Mounted, mount } from "../mount";
import type { UiElement } from "../tree";
import type { Ui } from "../Ui";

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
    const { x, y, width, height } = host.control.bounds;
    const toScreen = host.scale / host.owner.desktopScale();
    const area = host.owner
      .screens()
      .find(({ bounds }) => contains(bounds, { x: x + width / 2, y: y + height / 2 }))?.workArea;
    const centred = (middle: number, length: number, from = 0, room = Number.POSITIVE_INFINITY): number =>
      Math.round(Math.max(from, Math.min(middle - length / 2, from + room - length)));
    this.window = host.owner.createWindow({
      ...options,
      x: centred(x + width / 2, options.width * toScreen, area?.x, area?.width),
      y: centred(y + height / 2, options.height * toScreen, area?.y, area?.height),
      parent,
      modal: true,
      scale: host.scale,
      theme: host.settings.theme,
      background: host.theme.background,
    });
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
