import { MouseButton, type MouseEvent, MouseEventType } from "../../input/Mouse";
import { contains, type Point } from "../../support/geometry";
import type { CursorName } from "../../window/InputSettings";
import { scrollByPointer } from "../scrolling";
import type { Range } from "./boundaries";
import { offer, openMenu, paste } from "./commands";
import { clicksOf, DragScroll, hasLeft } from "./dragging";
import type { Editing } from "./Editing";
import type { Place } from "./ShownParagraph";
import type { TextBuffer } from "./TextBuffer";

/** The selection grows by what the press selected: graphemes, words or paragraphs. */
interface Selecting {
  kind: "selecting";
  origin: Range;
  clicks: number;
}

/** A press on the selected text. It is a click until the pointer leaves the spot. */
interface Carrying {
  kind: "carrying";
  press: Point;
  hasMoved: boolean;
  /** The text and selection that were picked up. A change to either ends it. */
  buffer: TextBuffer;
  selection: Range;
}

/** What the pointer does in a field or area: it selects, carries the selected text, scrolls, and opens the menu. */
export class TextPointer {
  /** Set while the selection may not have been painted, so that a press on it cannot mean to pick it up. */
  selectionIsHidden = false;
  readonly #editing: Editing;
  readonly #scroll = new DragScroll();
  #gesture: Selecting | Carrying | undefined;
  #last: MouseEvent | undefined;
  #besideText = false;

  constructor(editing: Editing) {
    this.#editing = editing;
  }

  get cursor(): CursorName {
    if (this.#carried) return "grabbing";
    return this.#besideText || this.#editing.view.scroll.y.dragging ? "default" : "text";
  }

  get isSelecting(): boolean {
    return this.#current?.kind === "selecting";
  }

  /** Where the carried text would land. */
  get dropPlace(): Place | undefined {
    const { node, view } = this.#editing;
    const [carried, last] = [this.#carried, this.#last];
    if (!carried || !last || !contains(node.bounds, last)) return undefined;
    const place = view.placeAt(last);
    return place.offset > carried.selection[0] && place.offset < carried.selection[1] ? undefined : place;
  }

  get #current(): Selecting | Carrying | undefined {
    const gesture = this.#gesture;
    const { node, editor } = this.#editing;
    if (!gesture || !node.pressed) return undefined;
    if (gesture.kind === "selecting") return gesture;
    return gesture.buffer === editor.buffer && Bun.deepEquals(gesture.selection, editor.selection)
      ? gesture
      : undefined;
  }

  get #carried(): Carrying | undefined {
    const gesture = this.#current;
    return gesture?.kind === "carrying" && gesture.hasMoved ? gesture : undefined;
  }

  /** Leaves carried text where it was, and returns whether there was any. */
  cancel(): boolean {
    if (!this.#carried) return false;
    this.#gesture = undefined;
    return true;
  }

  handle(event: MouseEvent): boolean {
    const { editor, view } = this.#editing;
    const { eventType } = event;
    const gesture = this.#current;
    this.#gesture = gesture;
    if (gesture && (eventType === MouseEventType.Move || eventType === MouseEventType.Release)) {
      if (eventType === MouseEventType.Release) this.#release(gesture, event);
      else this.#follow(gesture, event);
      return true;
    }
    if (editor.buffer.multiline) {
      const wasBeside = this.#besideText;
      this.#besideText = contains(view.gutter, event) || view.scroll.bars().some(({ area }) => contains(area, event));
      if (scrollByPointer(view.scroll, event)) return true;
      if (eventType === MouseEventType.Move) return wasBeside !== this.#besideText;
    }
    return eventType === MouseEventType.Press && this.#press(event);
  }

  /** While the pointer is held outside, the text scrolls. */
  tick(): void {
    const { node, editor, view } = this.#editing;
    const [gesture, last] = [this.#current, this.#last];
    if (!gesture || !last || (gesture.kind === "carrying" && !gesture.hasMoved)) return;
    const pointer = editor.buffer.multiline ? last : { x: last.x, y: view.area.y };
    const step = this.#scroll.step(node.context, pointer, view.area);
    if (!step) return;
    const { head } = editor;
    view.scroll.x.scrollBy(step.x);
    view.scrollBy(step.y);
    this.#follow(gesture, last);
    if (editor.head !== head) node.context.invalidate();
  }

  #press(event: MouseEvent): boolean {
    const { editor, view } = this.#editing;
    const { offset, upstream } = view.placeAt(event);
    const { buffer, selection, rules } = editor;
    if (event.button === MouseButton.Left) {
      const onNumber = contains(view.gutter, event);
      const clicks = onNumber ? 3 : clicksOf(event);
      const mayCarry = clicks === 1 && !event.shift && !rules.readOnly && !rules.secret && !this.selectionIsHidden;
      const origin: Range = event.shift ? [editor.anchor, editor.anchor] : editor.rangeAt(offset, clicks);
      this.#gesture =
        mayCarry && view.selectionRects().some((rect) => contains(rect, event))
          ? { kind: "carrying", press: event, hasMoved: false, buffer, selection }
          : { kind: "selecting", origin, clicks };
      this.#follow(this.#gesture, event);
    } else if (event.button === MouseButton.Right) {
      if (!editor.hasSelection || offset < selection[0] || offset > selection[1])
        editor.select(offset, offset, upstream);
      openMenu(this.#editing, { x: event.x, y: event.y });
    } else if (event.button === MouseButton.Middle && !rules.readOnly) {
      editor.select(offset, offset, upstream);
      paste(this.#editing, "primary");
    } else return false;
    return true;
  }

  #follow(gesture: Selecting | Carrying, event: MouseEvent): void {
    this.#last = event;
    if (gesture.kind === "carrying") {
      gesture.hasMoved ||= hasLeft(gesture.press, event);
      return;
    }
    const { editor, view } = this.#editing;
    const { origin, clicks } = gesture;
    const { offset, upstream } = view.placeAt(event);
    const [start, end] = editor.rangeAt(offset, clicks);
    if (start < origin[0]) editor.select(origin[1], start, upstream);
    else editor.select(origin[0], Math.max(end, origin[1]), upstream);
  }

  #release(gesture: Selecting | Carrying, event: MouseEvent): void {
    const editing = this.#editing;
    const { editor, view } = editing;
    const drop = this.dropPlace;
    this.#gesture = undefined;
    if (gesture.kind === "selecting") offer(editing);
    else if (!gesture.hasMoved) {
      const { offset, upstream } = view.placeAt(gesture.press);
      editor.select(offset, offset, upstream);
    }
    // The release that ends a broken-off drag counts no clicks.
    else if (drop && event.clicks > 0) editing.act(() => editor.drop(drop.offset, event.ctrl));
  }
}
