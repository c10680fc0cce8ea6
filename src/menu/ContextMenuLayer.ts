import { asksForContextMenu, type KeyPress } from "../input/KeyPress";
import { MouseButton, type MouseEvent, MouseEventType } from "../input/Mouse";
import { clamp } from "../support/geometry";
import type { Layer } from "../window/Layer";
import type { WindowHost } from "../window/WindowHost";
import { Item } from "./Item";
import { MenuLayer } from "./MenuLayer";
import type { ContextSource } from "./types";

/** Opens a window's context menu on a right click, the Menu key or Shift+F10. */
export class ContextMenuLayer implements Layer {
  readonly #host: WindowHost;
  /** A fixed template is built once, so that its faults are thrown at once and its check marks last. */
  readonly #source: Item | Extract<ContextSource, (event: MouseEvent) => unknown>;

  constructor(host: WindowHost, source: NonNullable<ContextSource>) {
    this.#host = host;
    this.#source = typeof source === "function" ? source : Item.root(source);
  }

  itemById(id: string): Item | undefined {
    return this.#source instanceof Item ? this.#source.find((item) => item.id === id) : undefined;
  }

  pointer(event: MouseEvent): boolean {
    return event.eventType === MouseEventType.Press && event.button === MouseButton.Right && this.#open(event, false);
  }

  key(event: KeyPress): boolean {
    if (!asksForContextMenu(event)) return false;
    const { pointerPosition, contentArea: area, handle } = this.#host;
    const place = {
      x: clamp(pointerPosition.x, 0, area.width - 1),
      y: clamp(pointerPosition.y, area.y, area.y + area.height - 1),
    };
    const still = {
      deltaX: 0,
      deltaY: 0,
      movementX: 0,
      movementY: 0,
      clicks: 0,
      shift: event.shift,
      ctrl: false,
      alt: false,
      meta: false,
    };
    return this.#open(
      { ...place, ...still, eventType: MouseEventType.Press, button: MouseButton.None, windowHandle: handle },
      true,
    );
  }

  #open(event: MouseEvent, byKeyboard: boolean): boolean {
    const source = this.#source;
    let root = source instanceof Item ? source : undefined;
    if (typeof source === "function") {
      this.#host.runner.run(() => {
        const items = source(event);
        root = items ? Item.root(items) : undefined;
      });
    }
    if (!root?.shown.length) return false;
    void MenuLayer.of(this.#host).popup(
      root,
      { x: event.x, y: event.y },
      byKeyboard ? root.shown.find(({ isSelectable }) => isSelectable) : undefined,
    );
    return true;
  }
}
