import type { Window } from "../app/Window";
import type { Composition } from "../input/Keyboard";
import type { KeyPress } from "../input/KeyPress";
import { isModifier } from "../input/keysyms";
import type { MouseEvent } from "../input/Mouse";
import type { TextPurpose } from "../input/raw";
import { contains } from "../support/geometry";
import { internal } from "../support/internal";
import { fillBox } from "../theme/parts";
import type { Findable, Layer } from "../window/Layer";
import type { WindowHost } from "../window/WindowHost";
import { Context } from "./Context";
import { Input } from "./Input";
import { place } from "./layout";
import type { EditCommand, Node } from "./Node";
import { Slot } from "./Slot";
import { isEditingKey } from "./text/keys";
import { describeTree, paintTree, toElement, type UiElement } from "./tree";
import { Ui } from "./Ui";
import { scrollArea } from "./widgets/scrollArea";

/** A change, its echo in earlier widgets, and a list that learns its size: real interfaces come to rest within these. */
const MOST_PASSES = 5;
const EDIT_COMMANDS: readonly string[] = [
  "undo",
  "redo",
  "cut",
  "copy",
  "paste",
  "delete",
  "selectAll",
] satisfies EditCommand[];

/** A mounted interface. It runs the program's function after input, lays the widgets out, and paints them. */
export class UiLayer implements Layer {
  readonly #host: WindowHost;
  readonly #context: Context;
  readonly #input: Input;
  readonly #describe: () => void;
  readonly #rootSlot = new Slot<Node>();
  #root: Node | undefined;
  #stale = true;
  #running = false;

  constructor(window: Window, describe: (ui: Ui) => void, padding: number) {
    this.#host = window[internal];
    this.#context = new Context(window, {
      invalidate: () => {
        this.#stale = true;
        if (!this.#running) this.#context.repaint();
      },
      deliver: (action) =>
        void this.#deliver(() => {
          action();
          return true;
        }),
    });
    this.#input = new Input(this.#context);
    const ui = new Ui(this.#context);
    this.#describe = () => scrollArea(this.#context, () => describe(ui), { padding }, true);
  }

  tree(): UiElement | null {
    const root = this.#current();
    return root ? describeTree(root) : null;
  }

  pointer(event: MouseEvent): boolean {
    return this.#deliver((root) => this.#input.pointer(root, event));
  }

  endPress(): void {
    this.#input.endPress();
  }

  key(press: KeyPress): boolean {
    return this.#deliver((root) => this.#input.key(root, press));
  }

  isTyping(press: KeyPress): boolean {
    return this.#input.isTyping(press);
  }

  get textPurpose(): TextPurpose | undefined {
    return this.#context.focused?.node?.purpose;
  }

  text(text: string, time: number): boolean {
    const { refusesText } = this.#host;
    return this.#toFocused(({ text: hook, purpose }) =>
      hook && !(purpose && refusesText) ? () => hook(text, time) : undefined,
    );
  }

  finishEdit(cause?: KeyPress | MouseEvent): void {
    const node = this.#context.focused?.node;
    if (!node?.finishEdit) return;
    const goesOn =
      cause &&
      ("event" in cause
        ? isModifier(cause.event.keysym) || this.isTyping(cause) || isEditingKey(cause)
        : contains(node.bounds, cause));
    if (!goesOn) this.#toFocused(({ finishEdit }) => finishEdit);
  }

  composition(composition: Composition): void {
    this.#toFocused(({ composition: hook }) => hook && (() => hook(composition)));
  }

  edit(command: string): boolean {
    return (
      EDIT_COMMANDS.includes(command) && this.#toFocused(({ edit }) => edit && (() => edit(command as EditCommand)))
    );
  }

  /** Widgets that take input come before plain text with the same label. */
  find(label: string): Findable | undefined {
    const matches = [...(this.#current()?.walk() ?? [])].filter((node) => node.parent && node.label === label);
    const node = matches.find(({ focusable, activate }) => focusable || activate) ?? matches[0];
    return node && { ...toElement(node), reveal: () => this.#context.scrollTo(node) };
  }

  prepare(): void {
    this.#current();
  }

  paint(afresh: boolean): void {
    this.#stale ||= afresh;
    const root = this.#current();
    const { surface, theme } = this.#context;
    if (!this.#isMounted || !this.#host.isOpen) return;
    for (const slot of new Set([this.#context.focused, this.#context.pressed])) slot?.node?.tick?.();
    const area = this.#host.contentArea;
    if (!this.#host.raster.opaque) surface.setBackground("transparent");
    fillBox(surface, area, theme.background);
    if (root) paintTree(root, surface, area);
    this.#host.flush();
  }

  changed(): void {
    this.#stale = true;
  }

  focusChanged(): void {
    this.#context.repaint();
  }

  closed(): void {
    this.#input.letGo();
  }

  get #isMounted(): boolean {
    return this.#host.layers.at("content") === this;
  }

  #toFocused(choose: (node: Node) => (() => void) | undefined): boolean {
    return this.#deliver(() => {
      const node = this.#context.focused?.node;
      const action = node && choose(node);
      action?.();
      if (action) this.#context.invalidate();
      return action !== undefined;
    });
  }

  /** Each event meets an interface that is up to date, and its effect reaches the program before the next. */
  #deliver(action: (root: Node) => boolean): boolean {
    const root = this.#current();
    const taken = root !== undefined && action(root);
    this.#current();
    return taken;
  }

  #current(): Node | undefined {
    if (this.#running || !this.#host.isOpen) return this.#root;
    this.#running = true;
    for (let count = 0; this.#stale && count < MOST_PASSES && this.#isMounted; count++) {
      this.#stale = false;
      this.#host.runner.run(() => this.#pass());
    }
    this.#running = false;
    this.#host.input.follow();
    return this.#root;
  }

  #pass(): void {
    const context = this.#context;
    context.theme = this.#host.theme;
    const before = this.#root;
    const root = context.build(this.#rootSlot, this.#describe);
    const area = this.#host.contentArea;
    root.bounds = area;
    for (const child of root.children) place(child, area);
    const newcomer = context.built.find(
      ({ options, slot, focusable, enabled }) => options.autofocus && !slot.node && focusable && enabled,
    );
    const lostFocus = context.focused && !context.built.some(({ focused, enabled }) => focused && enabled);
    if (lostFocus) context.focus(before && successor(before, root));
    if (context.pressed && !context.built.some(({ pressed, enabled }) => pressed && enabled))
      context.pressed = undefined;
    for (const node of context.built) node.slot.node = node;
    this.#root = root;
    if (newcomer) context.focus(newcomer, true);
  }
}

/** A button whose label changes is a new widget; the focus stays with whatever of its kind now has its place. */
function successor(before: Node, after: Node): Node | undefined {
  const stops = (root: Node): Node[] => [...root.walk()].filter(({ focusable }) => focusable);
  const old = stops(before);
  const index = old.findIndex(({ focused }) => focused);
  const heir = stops(after)[index];
  return heir?.enabled && heir.role === old[index]?.role && !heir.slot.node ? heir : undefined;
}
