import type { Drawable } from "../../graphics/Drawable";
import type { TextStyle } from "../../graphics/text/style";
import { asksForContextMenu, type KeyPress } from "../../input/KeyPress";
import { MouseButton, type MouseEvent, MouseEventType } from "../../input/Mouse";
import { scrollColors } from "../../scroll/ScrollView";
import { clamp, contains, intersection, type Point, type Rect } from "../../support/geometry";
import { inset } from "../../theme/parts";
import { paintField } from "../look";
import type { EditCommand, Node } from "../Node";
import { scrollByPointer } from "../scrolling";
import type { Range } from "./boundaries";
import { Editor } from "./Editor";
import { commandOf, EditingKeys } from "./keys";
import { paintCaret, paintText } from "./paintText";
import { TextView } from "./TextView";

export interface ControlSettings {
  style: TextStyle;
  placeholder: string;
  wrap?: boolean;
  /** Room on the right that the widget keeps for itself. */
  reserved?: number;
  /** Hears of the user's edits. */
  changed(text: string): void;
  /** Takes Enter, if it is there. */
  submit?: (() => void) | undefined;
  blurred?(): void;
}

const DRAG_SCROLL_MS = 40;
/** A longer selection is offered to the middle button once it has stopped changing. */
const LONG_SELECTION = { length: 2 ** 14, delayMs: 300 };

/** The lasting part of a text widget: it joins an editor and its view to each pass's node. */
export class TextControl {
  readonly editor: Editor;
  readonly #view: TextView;
  readonly #keys: EditingKeys;
  #node: Node;
  #settings: ControlSettings | undefined;
  #lastInput = 0;
  #lastDragScroll = 0;
  #drag: { origin: Range; clicks: number; pointer: Point } | undefined;
  #wantsCaret = true;
  #overBar = false;
  #offerTimer: Timer | undefined;

  constructor(node: Node, multiline: boolean) {
    this.#node = node;
    this.editor = new Editor(multiline);
    this.#view = new TextView(this.editor);
    this.#keys = new EditingKeys(this.editor, this.#view);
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
    const view = this.#view;
    const { readOnly, secret } = editor.rules;
    this.#node = node;
    this.#settings = settings;
    Object.assign(node, { focusable: true, stretches: true });
    node.cursor = view.scroll.y.dragging || this.#overBar ? "default" : "text";
    node.state = { readOnly, selection: editor.selection };
    node.arrange = () => {
      const frame = inset(node.bounds, 2);
      frame.width = Math.max(0, frame.width - (settings.reserved ?? 0));
      view.configure(frame, { style: settings.style, wrap: settings.wrap ?? false, masked: secret });
      if (!node.focused && !editor.buffer.multiline) view.revealStart();
      else if (this.#wantsCaret) view.revealCaret();
      else view.settle();
      this.#wantsCaret = false;
    };
    node.paint = (target) => this.#paint(target, settings);
    node.pointer = (event) => this.#pointer(event);
    node.key = (event) => node.focused && this.#key(event);
    node.edit = (command) => this.#command(command);
    node.focusChanged = (focused, byKeyboard) => {
      view.composition = undefined;
      this.#lastInput = performance.now();
      if (!focused) settings.blurred?.();
      else if (byKeyboard && !editor.buffer.multiline) {
        editor.select(0, editor.buffer.length);
        this.#wantsCaret = true;
      }
    };
    if (readOnly) return;
    node.purpose = secret ? "password" : "text";
    node.text = (text) => this.#act(() => editor.insert(text, true));
    node.composition = (composition) =>
      this.#act(() => {
        view.composition = composition.text === "" ? undefined : composition;
      });
  }

  /** Runs what the user asked for, and has the program, the view and other programs follow. */
  #act(action: () => void): void {
    const { editor } = this;
    const { buffer, anchor, head } = editor;
    const node = this.#node;
    action();
    this.#lastInput = performance.now();
    this.#view.revealCaret();
    node.context.scrollTo(node, (buffer.multiline && this.#view.caretRect()) || node.bounds);
    if (editor.buffer !== buffer) this.#settings?.changed(editor.value);
    else if (!this.#drag && (anchor !== editor.anchor || head !== editor.head)) this.#offerSelection();
  }

  #key(event: KeyPress): boolean {
    if (event.alt || event.meta) return false;
    const { key } = event;
    const command = commandOf(event);
    const submit = this.#settings?.submit;
    if (command) this.#command(command);
    else if (key === "Enter" && submit && !event.ctrl) submit();
    else if (asksForContextMenu(event))
      this.#openMenu(intersection(this.#view.caretRect() ?? this.#view.area, this.#view.area) ?? this.#node.bounds);
    else {
      if (!/^(Left|Right|Home|End|(Page)?(Up|Down)|Backspace|Delete|Enter)$/.test(key)) return false;
      let taken = false;
      this.#act(() => {
        taken = this.#keys.press(event);
      });
      return taken;
    }
    return true;
  }

  #command(command: EditCommand): void {
    const { editor } = this;
    if (!this.#allows(command)) return;
    if (command === "copy" || command === "cut") this.#write("clipboard");
    if (command === "paste") this.#paste("clipboard");
    else if (command === "cut" || command === "delete") this.#act(() => editor.erase());
    else if (command === "undo" || command === "redo") this.#act(() => editor[command]());
    else if (command === "selectAll") {
      editor.select(0, editor.buffer.length);
      this.#offerSelection();
    }
  }

  #allows(command: EditCommand): boolean {
    const { hasSelection, canUndo, canRedo, buffer, rules } = this.editor;
    const copy = hasSelection && !rules.secret;
    return {
      undo: canUndo,
      redo: canRedo,
      cut: copy && !rules.readOnly,
      copy,
      paste: !rules.readOnly,
      delete: hasSelection && !rules.readOnly,
      selectAll: buffer.length > 0,
    }[command];
  }

  #openMenu(at: Point | Rect): void {
    const groups: EditCommand[][] = [["undo", "redo"], ["cut", "copy", "paste", "delete"], ["selectAll"]];
    const items = groups.flatMap((roles) => [
      { type: "separator" as const },
      ...roles.map((role) => ({ role, enabled: this.#allows(role) })),
    ]);
    void this.#node.context.popup(items.slice(1), at);
  }

  #write(selection: "clipboard" | "primary"): void {
    const { editor } = this;
    const { host, clipboard } = this.#node.context;
    if (!this.#allows("copy") || !host.isOpen) return;
    // As in other programs, a copy or paste that fails does nothing.
    clipboard.writeText(editor.buffer.slice(...editor.selection), selection).catch(() => {});
  }

  #offerSelection(): void {
    const [start, end] = this.editor.selection;
    clearTimeout(this.#offerTimer);
    if (end - start < LONG_SELECTION.length) this.#write("primary");
    else this.#offerTimer = setTimeout(() => this.#write("primary"), LONG_SELECTION.delayMs).unref();
  }

  /** What the user does next waits for the text, which may have to come from another program. */
  #paste(selection: "clipboard" | "primary"): void {
    const { host, clipboard } = this.#node.context;
    const insert = (text: string): void => {
      if (host.isOpen && this.#node.enabled)
        this.#node.context.deliver(() => this.#act(() => this.editor.insert(text)));
    };
    const reading = clipboard.readText(selection);
    host.owner.stream.waitFor(
      reading.then(
        (text) => [() => insert(text)],
        () => [],
      ),
    );
  }

  #pointer(event: MouseEvent): boolean {
    const view = this.#view;
    const { eventType } = event;
    if (!this.#node.pressed) this.#drag = undefined;
    if (this.#drag && eventType === MouseEventType.Move) {
      this.#drag.pointer = event;
      this.#extendDrag();
      return true;
    }
    if (this.#drag && eventType === MouseEventType.Release) {
      this.#drag = undefined;
      this.#offerSelection();
      return true;
    }
    if (this.editor.buffer.multiline) {
      const wasOverBar = this.#overBar;
      this.#overBar = view.scroll.bars().some(({ area }) => contains(area, event));
      if (scrollByPointer(view.scroll, event)) return true;
      if (eventType === MouseEventType.Move) return wasOverBar !== this.#overBar;
    }
    return eventType === MouseEventType.Press && this.#press(event);
  }

  #press(event: MouseEvent): boolean {
    const { editor } = this;
    const { offset, upstream } = this.#view.placeAt(event);
    const [start, end] = editor.selection;
    this.#lastInput = performance.now();
    if (event.button === MouseButton.Left) {
      const clicks = ((Math.max(1, event.clicks) - 1) % 3) + 1;
      const origin: Range = event.shift ? [editor.anchor, editor.anchor] : editor.rangeAt(offset, clicks);
      this.#drag = { origin, clicks, pointer: event };
      this.#extendDrag();
    } else if (event.button === MouseButton.Right) {
      if (!editor.hasSelection || offset < start || offset > end) editor.select(offset, offset, upstream);
      this.#openMenu({ x: event.x, y: event.y });
    } else if (event.button === MouseButton.Middle && !editor.rules.readOnly) {
      editor.select(offset, offset, upstream);
      this.#paste("primary");
    } else return false;
    return true;
  }

  /** The selection grows by what the press selected: graphemes, words or paragraphs. */
  #extendDrag(): void {
    if (!this.#drag) return;
    const { origin, clicks, pointer } = this.#drag;
    const { offset, upstream } = this.#view.placeAt(pointer);
    const [start, end] = this.editor.rangeAt(offset, clicks);
    if (start < origin[0]) this.editor.select(origin[1], start, upstream);
    else this.editor.select(origin[0], Math.max(end, origin[1]), upstream);
    this.#lastInput = performance.now();
  }

  /** While the pointer is held outside, the text scrolls, the faster the further out it is. */
  #scrollToDrag({ x, y }: Point): void {
    const view = this.#view;
    const { area } = view;
    const dx = x - clamp(x, area.x, area.x + area.width);
    const dy = this.editor.buffer.multiline ? y - clamp(y, area.y, area.y + area.height) : 0;
    if (dx === 0 && dy === 0) return;
    const now = performance.now();
    const share = Math.min(1, (now - this.#lastDragScroll) / DRAG_SCROLL_MS) / 2;
    this.#lastDragScroll = now;
    view.scroll.x.scrollBy(dx * share);
    view.scrollBy(Math.round(dy * share));
    this.#extendDrag();
    // No pass follows a repaint.
    this.#node.state = { ...this.#node.state, selection: this.editor.selection };
    this.#node.context.repaint(DRAG_SCROLL_MS);
  }

  #paint(target: Drawable, { placeholder, style }: ControlSettings): void {
    const [node, view, editor] = [this.#node, this.#view, this.editor];
    if (this.#drag && node.pressed) this.#scrollToDrag(this.#drag.pointer);
    paintField(target, node, node.bounds, node.focused);
    target.clipped(view.area, () => {
      paintText(target, node, editor, view, placeholder, style);
      if (node.focused && (!editor.hasSelection || view.composition))
        paintCaret(target, node, view, performance.now() - this.#lastInput);
    });
    if (editor.buffer.multiline) view.scroll.paint(target, scrollColors(node.context.theme));
    const caret = node.focused && view.caretRect();
    const seen = caret && intersection(caret, node.context.host.contentArea);
    if (seen) node.context.host.input.setTextInputRect(seen);
  }
}
