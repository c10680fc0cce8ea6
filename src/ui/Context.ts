import type { Surface } from "../graphics/Surface";
import { checkFunction, checkObject, checkRange, checkString, NotchaError } from "../support/errors";
import { lightTheme, type Theme } from "../theme/themes";
import type { WindowHost } from "../window/WindowHost";
import { Node, type WidgetOptions } from "./Node";
import { Slot } from "./Slot";

export interface Scheduler {
  /** Runs the program's function again before the next frame. */
  invalidate(): void;
  /** Paints again without running it, now or after a delay. Only the earliest delay counts. */
  repaint(afterMs?: number): void;
  /** Runs an action as input is run: the program knows of its effect before the next event. */
  deliver(action: () => void): void;
}

const LARGEST = 1e7;

/** What the widgets of one mounted interface share. */
export class Context {
  readonly host: WindowHost;
  /** The window's framebuffer, for measuring text. */
  readonly surface: Surface;
  readonly invalidate: Scheduler["invalidate"];
  readonly repaint: Scheduler["repaint"];
  readonly deliver: Scheduler["deliver"];
  theme: Theme = lightTheme;
  hovered: Slot | undefined;
  pressed: Slot | undefined;
  focused: Slot | undefined;
  usingKeyboard = false;
  /** The nodes of the running pass, in order. */
  built: Node[] = [];
  #pass = 0;
  #parent: Node | undefined;

  constructor(host: WindowHost, scheduler: Scheduler) {
    this.host = host;
    this.surface = host.owner.window().surface;
    this.invalidate = scheduler.invalidate;
    this.repaint = scheduler.repaint;
    this.deliver = scheduler.deliver;
  }

  /** Runs one pass, and gives its tree. If `describe` throws, the last tree stays valid. */
  build(rootSlot: Slot, describe: () => void): Node {
    const root = new Node(this, rootSlot, undefined, "window", this.host.settings.title, {});
    this.#pass++;
    this.built = [root];
    this.inside(root, describe);
    rootSlot.prune(this.#pass);
    return root;
  }

  /** Adds a widget to the container that is being described. */
  add(role: string, label: string, options: WidgetOptions = {}): Node {
    const parent = this.#parent;
    if (!parent)
      throw new NotchaError(
        "NOT_IN_PASS",
        "Widgets can be added only while the mounted function runs. Change your values and call refresh() instead.",
      );
    const { id, tooltip, width, height, grow } = checkObject("options", options);
    checkString("label", label);
    if (tooltip !== undefined) checkString("tooltip", tooltip);
    if (width !== undefined) checkRange("width", width, 0, LARGEST);
    if (height !== undefined) checkRange("height", height, 0, LARGEST);
    if (grow !== undefined && typeof grow !== "boolean") checkRange("grow", grow, 0, LARGEST);
    const slot = parent.slot.child(
      id === undefined ? `${role} ${label}` : `${role}#${checkString("id", id)}`,
      this.#pass,
    );
    const node = new Node(this, slot, parent, role, label, options);
    parent.children.push(node);
    this.built.push(node);
    return node;
  }

  /** What `describe` adds goes into `container`. */
  inside<Result>(container: Node, describe: () => Result): Result {
    checkFunction("content", describe);
    const outer = this.#parent;
    this.#parent = container;
    try {
      return describe();
    } finally {
      this.#parent = outer;
    }
  }

  /** Runs `describe` outside a pass, to learn what it would add. The widgets have no state and never show. */
  aside<Result>(describe: (container: Node) => Result): Result {
    const { built } = this;
    const container = new Node(this, new Slot(), undefined, "group", "", {});
    this.built = [];
    try {
      return this.inside(container, () => describe(container));
    } finally {
      this.built = built;
    }
  }

  /** Moves the focus. By keyboard, it also shows the ring and scrolls the widget into view. */
  focus(node: Node | undefined, byKeyboard = false): void {
    const before = this.focused;
    if (before && before !== node?.slot) this.host.input.resetText();
    this.focused = node?.slot;
    if (before !== this.focused) {
      before?.node?.focusChanged?.(false, byKeyboard);
      node?.focusChanged?.(true, byKeyboard);
    }
    if (node && byKeyboard) this.scrollTo(node);
    this.invalidate();
  }

  /** Has the scrolling ancestors of a widget, innermost first, bring it or a part of it into view. */
  scrollTo(node: Node, area = node.bounds): void {
    const { x, y } = node.bounds;
    for (const ancestor of node.lineage.slice(1)) {
      ancestor.reveal?.({ ...area, x: area.x + node.bounds.x - x, y: area.y + node.bounds.y - y });
      if (ancestor.reveal) ancestor.arrange?.();
    }
    this.invalidate();
  }
}
