import type { Clipboard } from "../app/Clipboard";
import { sessionOf, type Window } from "../app/Window";
import type { Surface } from "../graphics/Surface";
import type { ItemTemplate } from "../menu/types";
import { checkFunction, checkObject, checkRange, checkString, NotchaError, wrongType } from "../support/errors";
import type { Point, Rect } from "../support/geometry";
import { internal } from "../support/internal";
import { lightTheme, type Theme } from "../theme/themes";
import type { WindowHost } from "../window/WindowHost";
import { NO_OPTIONS, Node, type Surroundings, type WidgetOptions } from "./Node";
import { type Kind, Slot } from "./Slot";

export type Scheduler = Pick<Surroundings, "invalidate" | "expire" | "deliver">;

const load = { menus: (): typeof import("../menu") => require("../menu") };

const LARGEST = 1e7;

/** What the widgets of one mounted interface share. */
export class Context implements Surroundings {
  readonly host: WindowHost;
  readonly surface: Surface;
  readonly invalidate: Scheduler["invalidate"];
  readonly expire: Scheduler["expire"];
  readonly deliver: Scheduler["deliver"];
  theme: Theme = lightTheme;
  hovered: Slot<Node> | undefined;
  pressed: Slot<Node> | undefined;
  focused: Slot<Node> | undefined;
  usingKeyboard = false;
  /** The nodes that the running pass has made, in order. Those that it took from the last are not among them. */
  built: Node[] = [];
  readonly #window: Window;
  #pass = 0;
  #parent: Node | undefined;

  constructor(window: Window, scheduler: Scheduler) {
    this.#window = window;
    this.host = window[internal];
    this.surface = window.surface;
    this.invalidate = scheduler.invalidate;
    this.expire = scheduler.expire;
    this.deliver = scheduler.deliver;
  }

  get clipboard(): Clipboard {
    return sessionOf(this.#window).clipboard;
  }

  get isDescribing(): boolean {
    return this.#parent !== undefined;
  }

  repaint(afterMs?: number): void {
    this.host.frames.repaint(afterMs);
  }

  popup(items: readonly ItemTemplate[], at: Point | Rect, first?: number): Promise<unknown> {
    const { Item, MenuLayer } = load.menus();
    const root = Item.root(items);
    return MenuLayer.of(this.host).popup(root, at, first === undefined ? undefined : root.shown[first]);
  }

  /** Runs one pass, and gives its tree. If `describe` throws, the last tree stays valid. */
  build(rootSlot: Slot<Node>, describe: () => void): Node {
    const root = new Node(this, rootSlot, "window").begin(undefined, this.host.settings.title, NO_OPTIONS);
    rootSlot.enter(++this.#pass);
    this.built = [root];
    this.inside(root, describe);
    for (const node of this.built) node.slot.prune();
    return root;
  }

  add(role: string, label: string, options = NO_OPTIONS, kind: Kind = "built-in"): Node {
    const parent = this.#parent;
    if (!parent)
      throw new NotchaError(
        "NOT_IN_PASS",
        "Widgets can be added only while the mounted function runs. Change your values and call refresh() instead.",
      );
    const id = options === NO_OPTIONS ? undefined : checkOptions(options).id;
    checkString("label", label);
    const slot = parent.slot.child(role, kind, id ?? label, id !== undefined, this.#pass);
    // The widget is about to change its state, which the last node then no longer stands for.
    if (slot.node) slot.node.call = undefined;
    slot.spare ??= new Node(this, slot, role);
    const node = slot.spare.begin(parent, label, options);
    parent.append(node);
    this.built.push(node);
    return node;
  }

  /** The node that came next here in the last pass. */
  get expected(): Node | undefined {
    return this.#parent?.slot.expected?.node;
  }

  /** Adds that node as it is, if it can stand for the next widget. */
  addAgain(node: Node): boolean {
    const parent = this.#parent;
    if (!parent || node.enabled !== (parent.enabled && !node.options.disabled) || !parent.slot.takeExpected(this.#pass))
      return false;
    node.parent = parent;
    // Its caption is as wide as the widest among its siblings, which may be others now.
    if (node.captionWidth > 0) [node.captionWidth, node.measuredFor] = [0, -1];
    parent.append(node);
    return true;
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
    const container = new Node(this, new Slot(), "group");
    this.built = [];
    try {
      return this.inside(container, () => describe(container));
    } finally {
      this.built = built;
    }
  }

  focus(node: Node | undefined, byKeyboard = false): void {
    const before = this.focused;
    if (before && before !== node?.slot) this.host.input.resetText();
    this.focused = node?.slot;
    if (before !== this.focused) {
      before?.node?.focusChanged?.(false, byKeyboard);
      node?.focusChanged?.(true, byKeyboard);
      if (before?.node?.focusChanged || node?.focusChanged) this.invalidate();
    }
    if (node && byKeyboard) this.scrollTo(node);
    this.expire();
  }

  scrollTo(node: Node, area = node.bounds): void {
    const { x, y } = node.bounds;
    for (const ancestor of node.lineage.slice(1)) {
      if (ancestor.floating) break;
      ancestor.reveal?.({ ...area, x: area.x + node.bounds.x - x, y: area.y + node.bounds.y - y });
      if (ancestor.reveal) ancestor.arrange?.();
    }
    this.invalidate();
  }
}

function checkOptions(options: WidgetOptions): WidgetOptions {
  const { id, tooltip, width, height, grow, contextMenu } = checkObject("options", options);
  if (id !== undefined) checkString("id", id);
  if (tooltip !== undefined) checkString("tooltip", tooltip);
  if (width !== undefined) checkRange("width", width, 0, LARGEST);
  if (height !== undefined) checkRange("height", height, 0, LARGEST);
  if (grow !== undefined && typeof grow !== "boolean") checkRange("grow", grow, 0, LARGEST);
  if (contextMenu !== undefined && typeof contextMenu !== "function" && !Array.isArray(contextMenu))
    throw wrongType("contextMenu", "an array of menu items, or a function that gives one", contextMenu);
  return options;
}
