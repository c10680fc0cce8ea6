import type { Window } from "../app/Window";
import { screenOf } from "../platform/placePopup";
import type { Size } from "../support/geometry";
import { Context } from "./Context";
import { Floats } from "./Floats";
import { measureColumn, place } from "./layout";
import type { Node } from "./Node";
import { Requests } from "./Requests";
import { Slot } from "./Slot";
import { heirOfFocus, relabelled } from "./succession";
import { Ui } from "./Ui";
import { tabStops } from "./walks";
import { scrollArea } from "./widgets/scrollArea";

export interface PassOptions {
  padding: number;
  fit: boolean;
}

/** A change, its echo in earlier widgets, and a list that learns its size: real interfaces come to rest within these. */
const MOST_PASSES = 5;
/** How much of the screen a window that fits its content may take. */
const FITTED_SHARE = 0.9;

/** Runs the program's function until the interface is at rest, and lays the widgets out. */
export class Passes {
  readonly context: Context;
  readonly floats: Floats;
  readonly #options: PassOptions;
  readonly #isMounted: () => boolean;
  readonly #describe: () => void;
  readonly #requests = new Requests();
  readonly #rootSlot = new Slot<Node>();
  #root: Node | undefined;
  #isStale = true;
  #isExpired = false;
  #isRunning = false;
  #fitted: Size | undefined;

  constructor(window: Window, describe: (ui: Ui) => void, options: PassOptions, isMounted: () => boolean) {
    this.#options = options;
    this.#isMounted = isMounted;
    this.context = new Context(window, {
      invalidate: () => {
        this.#isStale = true;
        if (!this.#isRunning) this.context.repaint();
      },
      expire: () => {
        this.#isExpired = true;
        if (!this.#isRunning) this.context.repaint();
      },
      deliver: (action) =>
        void this.deliver(() => {
          action();
          return true;
        }),
    });
    this.floats = new Floats(this.context.host);
    const ui = new Ui(this.context, this.#requests);
    this.#describe = () => scrollArea(this.context, () => describe(ui), { padding: options.padding }, true);
  }

  outdate(): void {
    this.#isStale = true;
  }

  windowChanged(): void {
    this.outdate();
    // The window should have its size before its first frame.
    if (this.#options.fit) queueMicrotask(() => this.settle());
  }

  /** Each event meets an interface that is up to date, and its effect reaches the program before the next. */
  deliver(action: (root: Node) => boolean, isRelease = false): boolean {
    const root = this.settle(!isRelease);
    const taken = root !== undefined && action(root);
    this.settle(false);
    return taken;
  }

  /** Gives the tree, after the passes that are due. Unless it is `thorough`, one that has only expired will do. */
  settle(thorough = true): Node | undefined {
    const { host } = this.context;
    if (this.#isRunning || !host.isOpen) return this.#root;
    this.#isRunning = true;
    const isDue = (): boolean => this.#isStale || (thorough && this.#isExpired);
    for (let count = 1; isDue() && count <= MOST_PASSES && this.#isMounted(); count++) {
      this.#isStale = this.#isExpired = false;
      host.runner.run(() => this.#pass(count));
    }
    // A pass that threw has taken some of the last tree's nodes into its own.
    if (this.context.built[0] !== this.#root)
      for (const node of this.#root?.walk() ?? []) for (const child of node.children) child.parent = node;
    this.#isRunning = false;
    host.input.follow();
    return this.#root;
  }

  #pass(count: number): void {
    const { context } = this;
    context.theme = context.host.theme;
    const root = context.build(this.#rootSlot, this.#describe);
    // The pass that hands the program a click is always followed by another, which makes its layout needless.
    if ((count === 1 && this.#isStale && this.#root) || !context.host.isOpen || !this.#isMounted()) return;
    const { built } = context;
    if (this.#options.fit) this.#fitWindow(root);
    root.bounds = context.host.contentArea;
    for (const child of root.children) place(child, root.bounds);
    this.floats.follow(built.filter(({ floating }) => floating));
    this.#adopt(root, built);
    this.#requests.carryOut(built, () => !this.#isStale || count === MOST_PASSES);
  }

  /** Makes a laid-out tree the current one, and finds the focus and the press a place in it. */
  #adopt(root: Node, built: readonly Node[]): void {
    const { context } = this;
    const { focused, pressed } = context;
    let [keepsFocus, keepsPress] = [!focused, !pressed];
    let newcomer: Node | undefined;
    for (const node of built) {
      const { slot, enabled } = node;
      if (slot === focused) keepsFocus = enabled;
      if (slot === pressed) keepsPress = enabled;
      if (!slot.node && node.focusable && enabled && node.options.autofocus) newcomer ??= node;
    }
    if (pressed && !keepsPress) context.pressed = relabelled(pressed, built)?.slot;
    if (focused && !keepsFocus)
      context.focus(relabelled(focused, built) ?? (focused.node && heirOfFocus(focused.node, root)));
    for (const node of built) {
      if (node.slot.node === node) continue;
      node.slot.spare = node.slot.node;
      node.slot.node = node;
    }
    this.#root = root;
    const float = this.floats.top;
    if (float && !context.focused?.node?.lineage.includes(float)) newcomer ??= tabStops(float)[0];
    if (newcomer) context.focus(newcomer, true);
  }

  /** The size follows the content when that changes, so the user may resize the window in between. */
  #fitWindow(root: Node): void {
    const { host } = this.context;
    const { workArea } = screenOf(host.owner.screens(), host.control.bounds);
    const share = (FITTED_SHARE * host.desktop.scale) / host.scale;
    const wanted = measureColumn(root.children[0]?.children ?? [], Math.floor(workArea.width * share), this.#options);
    const size = {
      width: Math.max(1, Math.min(wanted.width, workArea.width * share)),
      height: Math.max(1, Math.min(wanted.height + host.contentArea.y, workArea.height * share)),
    };
    if (Bun.deepEquals(size, this.#fitted)) return;
    this.#fitted = size;
    host.control.setSize(size.width, size.height);
  }
}
