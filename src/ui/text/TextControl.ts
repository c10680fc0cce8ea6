import type { Drawable } from "../../graphics/Drawable";
import type { TextStyle } from "../../graphics/text/style";
import { fontsVersion } from "../../graphics/text/TextCache";
import type { Composition } from "../../input/Keyboard";
import { asksForContextMenu, type KeyPress } from "../../input/KeyPress";
import type { MouseEvent } from "../../input/Mouse";
import { scrollColors } from "../../scroll/ScrollView";
import { intersection } from "../../support/geometry";
import { fillBox, inset } from "../../theme/parts";
import { paintField } from "../look";
import type { EditCommand, Node, ScrollPlace } from "../Node";
import { Blink } from "./Blink";
import type { Range } from "./boundaries";
import { offer, openMenu, runCommand } from "./commands";
import type { Editing } from "./Editing";
import { Editor } from "./Editor";
import { Highlights } from "./Highlights";
import { commandOf, EditingKeys } from "./keys";
import { laidOut } from "./laidOut";
import { paintLineNumbers, paintText } from "./paintText";
import type { TextBuffer } from "./TextBuffer";
import { TextPointer } from "./TextPointer";
import { TextView, type ViewSettings } from "./TextView";

export interface ControlSettings extends ViewSettings {
  style: TextStyle;
  placeholder: string;
  /** Room on the right that the widget keeps for itself. */
  reserved?: number;
  /** What Tab inserts, if it indents. */
  indent?: string | undefined;
  /** Hears of the user's edits. Without it, the text is committed. */
  changed?(text: string): void;
  /** Hears of each new selection, once the program has the text that it lies in. */
  selected?: ((start: number, end: number) => void) | undefined;
  /** Takes Enter, if it is there. */
  submit?: (() => void) | undefined;
  focusChanged?(focused: boolean): void;
}

/** The lasting part of a text widget: it joins an editor and its view to each pass's node. Its hooks are made once. */
export class TextControl implements Editing {
  readonly editor: Editor;
  readonly view: TextView;
  readonly #keys: EditingKeys;
  readonly #pointer = new TextPointer(this);
  readonly #blink = new Blink();
  #latest: Node;
  #settings: ControlSettings = { style: {}, placeholder: "" };
  #wantsCaret = true;
  /** A field without focus is not laid out until it is painted or used. */
  #isResting = false;
  #isLeaving = false;
  /** The text that the program had in the latest pass. */
  #given: TextBuffer | undefined;
  #reported: Range = [0, 0];

  constructor(node: Node, multiline: boolean) {
    this.#latest = node;
    this.editor = new Editor(multiline);
    const highlights = new Highlights(node.context.host.runner, () => this.#given === this.editor.buffer);
    this.view = new TextView(this.editor, highlights);
    this.#keys = new EditingKeys(this.editor, this.view);
  }

  get node(): Node {
    return laidOut(this.#latest);
  }

  /** The view, once it has been laid out. */
  get wakefulView(): TextView {
    this.#wake();
    return this.view;
  }

  /** Shows the program's text. */
  adopt(text: string): void {
    const { buffer } = this.editor;
    this.editor.adopt(text);
    if (buffer !== this.editor.buffer && !buffer.multiline) this.#wantsCaret = true;
  }

  /** For a widget whose value is its text: gives the user's edit once, and otherwise follows the program. */
  exchange(node: Node, value: string): string {
    const edited = node.take<string | undefined>(undefined);
    if (edited === undefined) this.adopt(value);
    return edited ?? value;
  }

  attach(node: Node, settings: ControlSettings): void {
    const { editor } = this;
    const { readOnly, secret } = editor.rules;
    this.#latest = node;
    this.#settings = settings;
    this.#given = editor.buffer;
    node.focusable = node.stretches = true;
    node.cursor = this.#pointer.cursor;
    node.state = { readOnly, selection: editor.selection };
    node.arrange = this.#arrange;
    node.look = this.#look;
    node.paint = this.#paint;
    node.tick = this.#tick;
    node.pointer = this.#point;
    node.key = this.#key;
    node.edit = this.#edit;
    node.focusChanged = this.#focusChanged;
    if (editor.buffer.multiline) node.scrollTo = this.#scrollTo;
    if (readOnly) return;
    node.purpose = secret ? "password" : "text";
    node.text = this.#type;
    node.composition = this.#compose;
  }

  act(action: () => void): void {
    const { node, editor, view } = this;
    const { buffer, anchor, head } = editor;
    this.#wake();
    action();
    this.#blink.restart();
    view.revealCaret();
    node.context.scrollTo(node, (buffer.multiline && view.caretRect()) || node.bounds);
    if (editor.buffer === buffer) {
      if (!this.#pointer.isSelecting && (anchor !== editor.anchor || head !== editor.head)) offer(this);
    } else if (this.#settings.changed) this.#settings.changed(editor.value);
    else node.commit(editor.value);
  }

  submit(): void {
    this.#settings.submit?.();
  }

  #configure(): void {
    const frame = inset(this.node.bounds, 2);
    frame.width = Math.max(0, frame.width - (this.#settings.reserved ?? 0));
    this.view.configure(frame, this.#settings);
  }

  #wake(): void {
    if (!this.#isResting) return;
    this.#isResting = false;
    this.#configure();
    this.view.revealStart();
  }

  readonly #arrange = (): void => {
    const wantsCaret = this.#wantsCaret;
    this.#wantsCaret = this.#pointer.selectionIsHidden = false;
    if (!this.node.focused && !this.editor.buffer.multiline) {
      this.#isResting = true;
      return;
    }
    this.#wake();
    this.#configure();
    if (wantsCaret && !this.#settings.sticksToEnd) this.view.revealCaret();
    else this.view.settle();
    this.#reportSelection();
  };

  #reportSelection(): void {
    const { selected } = this.#settings;
    const { selection } = this.editor;
    // Scrolling arranges it between passes too, when an edit may still be on its way to the program.
    if (!selected || this.#given !== this.editor.buffer || Bun.deepEquals(selection, this.#reported)) return;
    this.#reported = selection;
    this.node.context.host.runner.run(selected, ...selection);
    this.node.context.invalidate();
  }

  readonly #scrollTo = (place: ScrollPlace): void => this.view.scrollTo(place);

  readonly #type = (text: string): void => this.act(() => this.editor.insert(text, true));

  readonly #compose = (composition: Composition): void =>
    this.act(() => {
      this.view.composition = composition.text === "" ? undefined : composition;
    });

  readonly #edit = (command: EditCommand): void => runCommand(this, command);

  readonly #point = (event: MouseEvent): boolean => {
    this.#wake();
    const taken = this.#pointer.handle(event);
    if (taken && this.#pointer.isSelecting) this.#blink.restart();
    return taken;
  };

  readonly #focusChanged = (focused: boolean, byKeyboard: boolean): void => {
    const { editor } = this;
    this.view.composition = undefined;
    this.#blink.restart();
    this.#settings.focusChanged?.(focused);
    if (!focused || editor.buffer.multiline) return;
    this.#isResting = this.#pointer.selectionIsHidden = true;
    this.#wantsCaret = byKeyboard;
    if (byKeyboard) editor.select(0, editor.buffer.length);
  };

  readonly #key = (press: KeyPress): boolean => {
    const { node, view } = this;
    const { key, ctrl } = press;
    const { submit, indent } = this.#settings;
    if (!node.focused || press.alt || press.meta) return false;
    const command = commandOf(press);
    if (key === "Escape") return this.#pointer.cancel();
    if (key === "Tab" && (indent === undefined || this.#isLeaving)) return false;
    if (key === "Tab" && ctrl) return this.#leave(press);
    if (command) runCommand(this, command);
    else if (key === "Enter" && submit && !ctrl) submit();
    else if (asksForContextMenu(press))
      openMenu(this, intersection(view.caretRect() ?? view.area, view.area) ?? node.bounds);
    else {
      if (!/^(Left|Right|Home|End|(Page)?(Up|Down)|Backspace|Delete|Enter|Tab)$/.test(key)) return false;
      let taken = false;
      this.act(() => {
        taken = this.#keys.press(press, indent);
      });
      return taken;
    }
    return true;
  };

  /** Where Tab indents, Ctrl+Tab does what Tab does elsewhere. */
  #leave(press: KeyPress): boolean {
    this.#isLeaving = true;
    try {
      return this.node.context.host.layers.key({ ...press, ctrl: false, text: "" });
    } finally {
      this.#isLeaving = false;
    }
  }

  get #hasCaret(): boolean {
    return this.node.focused && (!this.editor.hasSelection || this.view.composition !== undefined);
  }

  readonly #tick = (): void => {
    const { context, focused } = this.node;
    this.#wake();
    this.#pointer.tick();
    const caret = focused && this.view.caretRect();
    if (!caret) return;
    if (this.#hasCaret) this.#blink.tick(context);
    const seen = intersection(caret, context.host.contentArea);
    if (seen) context.host.input.setTextInputRect(seen);
  };

  readonly #look = (): readonly unknown[] => {
    const { node, editor } = this;
    const { placeholder, reserved } = this.#settings;
    const look = [editor.buffer, editor.rules.secret, placeholder, reserved, fontsVersion()];
    if (!node.focused && !editor.buffer.multiline) return look;
    const caret = this.#hasCaret && this.#blink.isOn && (node.context.host.focused ? "active" : "idle");
    const drop = this.#pointer.dropPlace;
    return [
      ...look,
      ...this.view.look,
      editor.anchor,
      editor.head,
      editor.upstream,
      caret,
      drop?.offset,
      drop?.upstream,
    ];
  };

  readonly #paint = (target: Drawable): void => {
    const { node, view } = this;
    const { theme, host } = node.context;
    const { placeholder, style, lineNumbers } = this.#settings;
    this.#wake();
    paintField(target, node, node.bounds, node.focused);
    if (lineNumbers) paintLineNumbers(target, this, style);
    target.clipped(view.area, () => {
      paintText(target, this, placeholder, style);
      const caret = this.#hasCaret && this.#blink.isOn && view.caretRect();
      if (caret) fillBox(target, caret, host.focused ? theme.text : theme.disabledText);
      const drop = this.#pointer.dropPlace;
      const landing = drop && view.caretRect(drop);
      if (landing) fillBox(target, { ...landing, x: landing.x - 1, width: 2 }, theme.link);
    });
    if (this.editor.buffer.multiline) view.scroll.paint(target, scrollColors(theme));
  };
}
