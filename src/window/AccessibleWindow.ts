import type { Accessible, Facts, Role, Stage } from "../desktop/accessibility/model";
import type { Toplevel } from "../platform/Backend";
import type { Point, Rect } from "../support/geometry";
import type { Layers } from "./Layers";

/** What a screen reader needs of a window. */
interface Scope {
  readonly settings: { title: string; width: number; height: number };
  readonly owner: { readonly stream: { add(step: () => void): void } };
  readonly native: Toplevel | null;
  readonly layers: Layers;
  readonly scale: number;
  readonly focused: boolean;
  readonly isModal: boolean;
  readonly state: { minimized: boolean };
  readonly frames: { readonly isVisible: boolean };
  readonly isBlocked: boolean;
  finishTyping(): void;
}

const MESSAGE_PARTS: readonly Role[] = ["filler", "scroll pane", "label", "heading", "image", "push button"];

/** A dialog with only text and buttons is an alert, of which a screen reader reads every word. */
function isMessage(object: Accessible): boolean {
  return object.children().every((child) => MESSAGE_PARTS.includes(child.facts().role) && isMessage(child));
}

/** A window as a screen reader sees it. Its layers give it its children. */
export class AccessibleWindow implements Accessible, Stage {
  readonly stage = this;
  readonly #host: Scope;

  constructor(host: Scope) {
    this.#host = host;
  }

  get scale(): number {
    return this.#host.scale;
  }

  facts(): Facts {
    const { settings, focused, isModal, state, frames, layers } = this.#host;
    return {
      role: isModal ? (isMessage(this) ? "alert" : "dialog") : "frame",
      name: settings.title,
      description: "",
      states: {
        enabled: true,
        sensitive: true,
        visible: true,
        showing: frames.isVisible,
        iconified: state.minimized,
        active: focused,
        // Until something has the focus, Orca looks for it at each key, in every row of every list.
        focused: focused && !layers.topFirst.some(({ grabsKeys, holdsFocus }) => grabsKeys || holdsFocus),
        modal: isModal,
      },
    };
  }

  bounds(): Rect {
    const { width, height } = this.#host.settings;
    return { x: 0, y: 0, width, height };
  }

  children(): readonly Accessible[] {
    return this.#host.layers.topFirst.flatMap((layer) => layer.accessibles?.() ?? []);
  }

  origin(): Point {
    return this.#host.native?.management.position?.origin() ?? { x: 0, y: 0 };
  }

  perform(action: () => void): boolean {
    const host = this.#host;
    const isFree = (): boolean => host.native !== null && !host.isBlocked;
    if (!isFree()) return false;
    host.owner.stream.add(() => {
      if (!isFree()) return;
      host.finishTyping();
      action();
    });
    return true;
  }
}
