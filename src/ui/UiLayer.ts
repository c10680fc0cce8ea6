import type { Window } from "../app/Window";
import type { Accessible } from "../desktop/accessibility/model";
import type { Composition } from "../input/Keyboard";
import type { KeyPress } from "../input/KeyPress";
import { isModifier } from "../input/keysyms";
import { MouseButton, type MouseEvent, MouseEventType } from "../input/Mouse";
import type { TextPurpose } from "../input/raw";
import { contains } from "../support/geometry";
import { internal } from "../support/internal";
import type { Findable, Layer, Overlay } from "../window/Layer";
import type { WindowHost } from "../window/WindowHost";
import type { Context } from "./Context";
import { Input } from "./Input";
import type { EditCommand, Node } from "./Node";
import { Passes, type PassOptions } from "./Passes";
import { Screen } from "./Screen";
import { isEditingKey } from "./text/keys";
import type { Ui } from "./Ui";
import { describeTree, toElement, type UiElement } from "./walks";

const load = {
  accessible: (): typeof import("./accessibility/AccessibleWidget") => require("./accessibility/AccessibleWidget"),
};

const EDIT_COMMANDS: readonly string[] = [
  "undo",
  "redo",
  "cut",
  "copy",
  "paste",
  "delete",
  "selectAll",
] satisfies EditCommand[];

/** A mounted interface, as its window sees it. */
export class UiLayer implements Layer {
  readonly #host: WindowHost;
  readonly #passes: Passes;
  readonly #context: Context;
  readonly #input: Input;
  readonly #screen: Screen;
  #accessible: Accessible | undefined;

  constructor(window: Window, describe: (ui: Ui) => void, options: PassOptions) {
    this.#host = window[internal];
    this.#passes = new Passes(window, describe, options, () => this.#isMounted);
    this.#context = this.#passes.context;
    this.#input = new Input(this.#context, this.#passes.floats);
    this.#screen = new Screen(this.#context);
  }

  get grabsPointer(): boolean {
    return this.#passes.floats.top !== undefined;
  }

  tree(): UiElement | null {
    const root = this.#passes.settle();
    return root ? describeTree(root) : null;
  }

  pointer(event: MouseEvent): boolean {
    const { eventType, button } = event;
    const hadPopover = this.grabsPointer;
    const taken = this.#passes.deliver(
      (root) => this.#input.pointer(root, event),
      eventType === MouseEventType.Release,
    );
    if (eventType !== MouseEventType.Press || button !== MouseButton.Right) return taken;
    const isSpent = this.#context.pressed || this.#host.layers.grabsKeys || hadPopover !== this.grabsPointer;
    // A pass has run since the press, so the menu is the one for the row that the press selected.
    return (!isSpent && this.#passes.deliver((root) => this.#input.openContextMenu(root, event))) || taken;
  }

  endPress(): void {
    this.#input.endPress();
  }

  key(press: KeyPress): boolean {
    return this.#passes.deliver((root) => this.#input.key(root, press));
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
    const press = cause && "event" in cause ? cause : undefined;
    if (!goesOn) this.#toFocused(({ finishEdit }) => finishEdit && (() => finishEdit(press)));
  }

  composition(composition: Composition): void {
    this.#toFocused(({ composition: hook }) => hook && (() => hook(composition)));
  }

  edit(command: string): boolean {
    return (
      EDIT_COMMANDS.includes(command) && this.#toFocused(({ edit }) => edit && (() => edit(command as EditCommand)))
    );
  }

  /** Those in a popover come first, and widgets that take input before plain text with the same label. */
  find(label: string): Findable | undefined {
    const matches = (this.#passes.settle()?.walk() ?? []).filter((node) => node.parent && node.label === label);
    const float = this.#passes.floats.top;
    const inFloat = matches.filter(({ lineage }) => float && lineage.indexOf(float) > 0);
    const near = inFloat.length > 0 ? inFloat : matches;
    const node = near.find(({ focusable, activate }) => focusable || activate) ?? near[0];
    return node && { ...toElement(node), reveal: () => this.#context.scrollTo(node) };
  }

  get holdsFocus(): boolean {
    return this.#context.focused !== undefined;
  }

  accessibles(): readonly Accessible[] {
    const root = this.#passes.settle();
    if (!root) return [];
    this.#accessible ??= new (load.accessible().AccessibleWidget)(root.slot);
    return this.#accessible.children();
  }

  prepare(): void {
    this.#passes.settle();
  }

  paint(afresh: boolean): void {
    if (afresh) this.#passes.outdate();
    const root = this.#passes.settle();
    if (!this.#isMounted || !this.#host.isOpen) return;
    const { focused, pressed } = this.#context;
    focused?.node?.tick?.();
    if (pressed !== focused) pressed?.node?.tick?.();
    this.#screen.show(root);
  }

  showPopups(): Overlay[] {
    return this.#passes.floats.show();
  }

  /** The program's values may have changed. */
  refresh(): void {
    this.#passes.outdate();
  }

  changed(): void {
    this.#passes.floats.close();
    this.#passes.windowChanged();
    this.#screen.forget();
  }

  focusChanged(focused: boolean): void {
    if (!focused) this.#passes.floats.dismiss();
    this.#screen.forget();
    this.#context.repaint();
  }

  closed(): void {
    this.#passes.floats.dismiss();
    this.#passes.floats.close();
    this.#input.letGo();
  }

  get #isMounted(): boolean {
    return this.#host.layers.at("content") === this;
  }

  #toFocused(choose: (node: Node) => (() => void) | undefined): boolean {
    return this.#passes.deliver(() => {
      const node = this.#context.focused?.node;
      const action = node && choose(node);
      action?.();
      if (action) this.#context.invalidate();
      return action !== undefined;
    });
  }
}
