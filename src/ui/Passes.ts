import type { Window } from "../app/Window";
import { Context } from "./Context";
import { Floats } from "./Floats";
import { place } from "./layout";
import type { Node } from "./Node";
import { Requests } from "./Requests";
import { Slot } from "./Slot";
import { heirOfFocus, relabelled } from "./succession";
import { Ui } from "./Ui";
import { WindowFit } from "./WindowFit";
import { tabStops } from "./walks";
import { scrollArea } from "./widgets/scrollArea";

export interface PassOptions {
  padding: number;
  fit: boolean;
}

/** A change, its echo in earlier widgets, and a list that learns its size: real interfaces come to rest within these. */
const MOST_PASSES = 5;

/** Runs the program's function until the interface is at rest, and lays the widgets out. */
export class Passes {
  readonly context: Context;
  readonly floats: Floats;
  readonly #fitting: WindowFit | undefined;
  readonly #isMounted: () => boolean;
  readonly #describe: () => void;
  readonly #requests = new Requests();
  readonly #rootSlot = new Slot<Node>();
  #root: Node | undefined;
  #isStale = true;
  #isExpired = false;
  #isRunning = false;

  constructor(window: Window, describe: (ui: Ui) => void, options: PassOptions, isMounted: () => boolean) {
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
    this.#fitting = options.fit ? new WindowFit(this.context.host, options.padding) : undefined;
    this.floats = new Floats(this.context.host);
    const ui = new Ui(this.context, this.#requests);
    const content = (): void => {
      const result: unknown = describe(ui);
      // The error handlers must hear why a function that awaits cannot add its widgets.
      if (result instanceof Promise) this.context.host.runner.run(() => result);
    };
    this.#describe = () => scrollArea(this.context, content, { padding: options.padding }, true);
  }

  outdate(): void {
    this.#isStale = true;
  }

  windowChanged(): void {
    this.outdate();
    // The window should have its size before its first frame.
    if (this.#fitting) queueMicrotask(() => this.settle());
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
    this.#fitting?.follow(root.children[0]?.children ?? []);
    root.bounds = context.host.contentArea;
    for (const child of root.children) place(child, root.bounds);
    this.floats.follow(built.filter(({ floating }) => floating));
    this.#adopt(root, built);
    this.#requests.carryOut(root, () => !this.#isStale || count === MOST_PASSES);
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
      node.slot.spare = node.slot.node;
      node.slot.node = node;
    }
    this.#root = root;
    const float = this.floats.top;
    if (float && !context.focused?.node?.lineage.includes(float)) newcomer ??= tabStops(float)[0];
    if (newcomer) context.focus(newcomer, true);
  }
}
