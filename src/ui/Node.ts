import type { Clipboard } from "../app/Clipboard";
import type { MenuItem } from "../app/Window";
import type { Drawable } from "../graphics/Drawable";
import type { Surface } from "../graphics/Surface";
import type { Composition } from "../input/Keyboard";
import type { KeyPress } from "../input/KeyPress";
import type { MouseEvent } from "../input/Mouse";
import type { TextPurpose } from "../input/raw";
import type { ItemTemplate } from "../menu/types";
import type { Point, Rect, Size } from "../support/geometry";
import type { Theme } from "../theme/themes";
import type { CursorName } from "../window/InputSettings";
import type { WindowHost } from "../window/WindowHost";
import type { Kind, Slot } from "./Slot";

/** What every widget takes. */
export interface WidgetOptions {
  /** Its identity among its siblings, in place of its label: for labels that change, or lists that are reordered. */
  id?: string;
  tooltip?: string;
  /** On a container, it disables all that is inside. */
  disabled?: boolean;
  /** In logical pixels. */
  width?: number;
  height?: number;
  /** Its share of the room that is left along its row or column. `true` is 1. */
  grow?: number | boolean;
  /** Keeps the label for tests and screen readers without showing it. */
  hideLabel?: boolean;
  /** Gives it focus when it first appears. */
  autofocus?: boolean;
  /** Opens on a right click, or with the Menu key. A function is asked each time, and may give no items. */
  contextMenu?: readonly MenuItem[] | (() => readonly MenuItem[]);
}

/** What fields and drop-downs take beyond the options of every widget. */
export interface FieldOptions extends WidgetOptions {
  /** Marks the value as wrong, and shows this text below the field. An empty text, null or false is no error. */
  error?: string | null | false | undefined;
}

/** Where `ui.scrollTo` goes: an end, a row of a list or table, a line of a text area, or else pixels from the top. */
export type ScrollPlace = "start" | "end" | number;

/** A widget's condition, beyond being enabled. Each is there only where it applies. */
export interface WidgetState {
  focused?: boolean;
  checked?: boolean;
  selected?: boolean;
  expanded?: boolean;
  readOnly?: boolean;
  /** Whether its text is no value. */
  invalid?: boolean;
  min?: number;
  max?: number;
  /** Of a row among `count`, from 0. */
  index?: number;
  count?: number;
  /** Of a row in a tree, from 1. */
  level?: number;
  /** Whether its content is on its way. */
  busy?: boolean;
  sort?: "ascending" | "descending";
  /** The selected text's start and end. */
  selection?: [number, number];
}

export type EditCommand = "undo" | "redo" | "cut" | "copy" | "paste" | "delete" | "selectAll";

/** What a widget can learn and ask of the interface that it is part of. */
export interface Surroundings {
  readonly host: WindowHost;
  /** The window's framebuffer, for measuring text. */
  readonly surface: Surface;
  readonly clipboard: Clipboard;
  readonly theme: Theme;
  readonly hovered: Slot<Node> | undefined;
  readonly pressed: Slot<Node> | undefined;
  readonly focused: Slot<Node> | undefined;
  readonly usingKeyboard: boolean;
  /** Whether the program's function is running. */
  readonly isDescribing: boolean;
  /** Runs the program's function again before the next frame. */
  invalidate(): void;
  /** Runs it before the next frame too, but lets a release go first: for changes that only the widgets' looks follow. */
  expire(): void;
  /** Paints again without running it, now or after a delay. Only the earliest delay counts. */
  repaint(afterMs?: number): void;
  /** Runs an action as input is run: the program knows of its effect before the next event. */
  deliver(action: () => void): void;
  /** Adds a widget to the container that is being described. */
  add(role: string, label: string, options?: WidgetOptions, kind?: Kind): Node;
  /** Moves the focus. By keyboard, it also shows the ring and scrolls the widget into view. */
  focus(node: Node | undefined, byKeyboard?: boolean): void;
  /** Has the scrolling ancestors of a widget, innermost first, bring it or a part of it into view. */
  scrollTo(node: Node, area?: Rect): void;
  /** Opens a menu at a point, or hanging from a box. The item at index `first` is highlighted. It resolves on closing. */
  popup(items: readonly ItemTemplate[], at: Point | Rect, first?: number): Promise<unknown>;
}

/** A node that is a pop-up of its own, and takes no room in its parent. */
export interface Floating {
  /** The user has clicked elsewhere, pressed Escape or left the window. */
  dismiss(): void;
}

export const NOWHERE: Rect = { x: 0, y: 0, width: 0, height: 0 };
export const NO_OPTIONS: WidgetOptions = {};
const NO_CHILDREN: Node[] = [];

/**
 * One widget in one pass. A widget's function fills in the hooks that it needs; layout, painting and the
 * next input then use them. Input hooks change `remember`ed state or `commit` a value, and a pass follows.
 */
export class Node {
  readonly context: Surroundings;
  readonly slot: Slot<Node>;
  readonly role: string;
  parent: Node | undefined;
  label = "";
  options: WidgetOptions = NO_OPTIONS;
  enabled = true;
  /** The call that made it, if another like it may take it as it is. See reuse.ts. */
  call: unknown;
  /** Whether it was given a committed value. */
  hasTaken = false;
  children: readonly Node[] = NO_CHILDREN;
  value: unknown = null;
  state: WidgetState | undefined;
  focusable = false;
  cursor: CursorName | undefined;
  /** Where layout shows the label, outside `bounds`. Labels on the left line up within a column. */
  caption: "left" | "above" | "none" = "none";
  /** What is wrong with its value. Layout shows it below `bounds`. */
  error = "";
  /** Whether it takes the whole width of a column. */
  stretches = false;
  /** How far its painting may reach past `bounds`. The rest is cut off. */
  overhang = 4;
  /** Whether the pointer changes nothing but its `look`, so that no pass need follow. */
  isPassive = false;
  floating: Floating | undefined;
  /** Whatever the widget's function keeps with this node for its next turn, such as hooks. */
  kept: unknown;
  /** What a screen reader needs of a table, a drop-down or a number field, beyond the rest. */
  details: unknown;

  /** In the window's logical pixels, and whole. Known after layout. */
  bounds = NOWHERE;
  captionBounds: Rect | undefined;
  /** Set by `arrange` to keep the children's painting and input inside it. */
  clip: Rect | undefined;
  /** Layout's own notes. */
  measuredFor = -1;
  measured: Size = NOWHERE;
  captionWidth = 0;
  errorHeight = 0;

  /** The size that it would like, given at most `width`. */
  measure: ((width: number) => Size) | undefined;
  /** Places the children with `place()`, once `bounds` is set. */
  arrange: (() => void) | undefined;
  /** It may be skipped, or run under any clip, so it must change nothing. */
  paint: ((target: Drawable) => void) | undefined;
  /** After the children. */
  paintOver: ((target: Drawable) => void) | undefined;
  /**
   * What its painting depends on, beyond the theme and its bounds, label, error, and being enabled, hovered, pressed or
   * focused. It is painted again when one of these values changes. Without this hook, it is painted in every frame.
   */
  look: (() => readonly unknown[]) | undefined;
  /** Runs before each frame while it is focused or pressed: the place for blinking, and for scrolling during a drag. */
  tick: (() => void) | undefined;
  /** For `ui.scrollTo`. It runs after layout, and a pass follows. */
  scrollTo: ((place: ScrollPlace) => void) | undefined;
  /** Scrolls so that an area of the window comes into view. */
  reveal: ((area: Rect) => void) | undefined;

  /** A click, Enter or Space. */
  activate: (() => void) | undefined;
  /**
   * Presses, wheel turns and moves, at the innermost widget first; true stops them there. The widget that
   * takes a press gets every move until its release. It gets a Leave when the pointer goes elsewhere.
   */
  pointer: ((event: MouseEvent) => boolean) | undefined;
  /** Key presses, at the focused widget first and then at its ancestors; true stops them there, and drops their text. */
  key: ((press: KeyPress) => boolean) | undefined;
  /** While a focused widget has this, text input is on, and keys that type do not reach accelerators or scrolling. */
  purpose: TextPurpose | undefined;
  /** What is typed while it has focus. Without a `purpose`, that is only what no accelerator has taken. */
  text: ((text: string, time: number) => void) | undefined;
  /** Commits a value that is half typed, because something is about to read it. `press` is the key, if one is the cause. */
  finishEdit: ((press?: KeyPress) => void) | undefined;
  /** Gives up what it has left unfinished, on an Escape that nothing has taken, wherever the focus is. */
  escape: (() => void) | undefined;
  composition: ((composition: Composition) => void) | undefined;
  edit: ((command: EditCommand) => void) | undefined;
  focusChanged: ((focused: boolean, byKeyboard: boolean) => void) | undefined;

  constructor(context: Surroundings, slot: Slot<Node>, role: string) {
    this.context = context;
    this.slot = slot;
    this.role = role;
  }

  /** Makes it as new, for a pass. A slot takes turns with two nodes, since making thousands for each pass is slow. */
  begin(parent: Node | undefined, label: string, options: WidgetOptions): this {
    this.parent = parent;
    this.label = label;
    this.options = options;
    this.enabled = !options.disabled && (parent?.enabled ?? true);
    this.children = NO_CHILDREN;
    this.value = null;
    this.caption = "none";
    this.error = "";
    this.overhang = 4;
    this.bounds = this.measured = NOWHERE;
    this.measuredFor = -1;
    this.captionWidth = this.errorHeight = 0;
    this.focusable = this.stretches = this.isPassive = this.hasTaken = false;
    this.call = this.details = undefined;
    this.state = this.cursor = this.floating = this.captionBounds = this.clip = this.purpose = undefined;
    this.measure = this.arrange = this.paint = this.paintOver = this.look = this.tick = undefined;
    this.scrollTo = this.reveal = this.activate = this.pointer = this.key = this.text = undefined;
    this.finishEdit = this.escape = this.composition = this.edit = this.focusChanged = undefined;
    return this;
  }

  get theme(): Theme {
    return this.context.theme;
  }

  get hovered(): boolean {
    return this.enabled && this.context.hovered === this.slot;
  }

  /** Whether it took a press that has not been released. */
  get pressed(): boolean {
    return this.context.pressed === this.slot;
  }

  get focused(): boolean {
    return this.context.focused === this.slot;
  }

  /** Whether to paint a focus ring: it has focus, and the keyboard was used last. */
  get showsFocus(): boolean {
    return this.focused && this.context.usingKeyboard;
  }

  /** The items of the program's context menu for this widget, or else for the nearest container that has one. */
  get contextMenu(): readonly ItemTemplate[] {
    const menu = this.options.contextMenu;
    return (
      ((typeof menu === "function" ? menu() : menu) as readonly ItemTemplate[] | undefined) ??
      this.parent?.contextMenu ??
      []
    );
  }

  append(child: Node): void {
    if (this.children === NO_CHILDREN) this.children = [child];
    else (this.children as Node[]).push(child);
  }

  /** The widget's lasting state. */
  remember<State>(create: () => State): State {
    this.slot.data ??= create();
    return this.slot.data as State;
  }

  /** Has the widget's next call return `value`. It works at any time, also after an await. */
  commit(value: unknown): void {
    this.slot.pending = { value };
    this.context.invalidate();
  }

  /** What was committed, exactly once; otherwise the program's own value. */
  take<Value>(current: Value): Value {
    const { pending } = this.slot;
    if (!pending) return current;
    this.slot.pending = undefined;
    this.hasTaken = true;
    // The program may now change values that earlier widgets of this pass have shown.
    this.context.invalidate();
    return pending.value as Value;
  }

  /** This one, its descendants, and theirs, in order. */
  walk(found: Node[] = []): Node[] {
    found.push(this);
    for (const child of this.children) child.walk(found);
    return found;
  }

  /** This one and its ancestors, innermost first. */
  get lineage(): Node[] {
    const nodes: Node[] = [];
    for (let node: Node | undefined = this; node; node = node.parent) nodes.push(node);
    return nodes;
  }
}
