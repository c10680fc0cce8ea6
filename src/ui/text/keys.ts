// What the keys do in a text.
import type { KeyPress } from "../../input/KeyPress";
import type { EditCommand } from "../Node";
import type { Direction } from "./boundaries";
import type { Editor } from "./Editor";
import { breakLine, indent, outdent } from "./indenting";
import type { Place } from "./ShownParagraph";
import type { TextView } from "./TextView";

const COMMANDS: Readonly<Record<string, EditCommand>> = {
  "Ctrl+a": "selectAll",
  "Ctrl+c": "copy",
  "Ctrl+Insert": "copy",
  "Ctrl+x": "cut",
  "Shift+Delete": "cut",
  "Ctrl+v": "paste",
  "Shift+Insert": "paste",
  "Ctrl+z": "undo",
  "Ctrl+Shift+z": "redo",
  "Ctrl+y": "redo",
};

export function commandOf({ ctrl, shift, key }: KeyPress): EditCommand | undefined {
  return COMMANDS[`${ctrl ? "Ctrl+" : ""}${shift ? "Shift+" : ""}${key}`];
}

/** Whether a field of one line keeps the key for itself. */
export function isEditingKey(press: KeyPress): boolean {
  if (press.alt || press.meta) return false;
  return commandOf(press) !== undefined || /^(Left|Right|Home|End|Backspace|Delete)$/.test(press.key);
}

/** The keys that move the caret, erase, indent, and start a line. */
export class EditingKeys {
  readonly #editor: Editor;
  readonly #view: TextView;
  /** The x that Up and Down keep to, for as long as nothing else moves the caret. */
  #goal: { x: number; head: number } | undefined;

  constructor(editor: Editor, view: TextView) {
    this.#editor = editor;
    this.#view = view;
  }

  /** Returns whether the key is one of them. `unit` is a level of indentation, where Tab indents. */
  press(event: KeyPress, unit?: string): boolean {
    const editor = this.#editor;
    const { key, ctrl, shift } = event;
    const goal = this.#goal?.head === editor.head ? this.#goal.x : undefined;
    if (key === "Backspace" || key === "Delete") {
      const direction = key === "Delete" ? 1 : -1;
      if (ctrl && shift) editor.erase(editor.buffer.paragraphAt(editor.head)[direction < 0 ? "start" : "end"]);
      else editor.erase(editor.step(ctrl ? "word" : "grapheme", direction));
    } else if (key === "Tab" && unit) (shift ? outdent : indent)(editor, unit);
    else if (key === "Enter" && editor.buffer.multiline && !ctrl && !editor.rules.readOnly) {
      if (unit) breakLine(editor);
      else editor.insert("\n", true);
    } else {
      this.#goal = undefined;
      const place = this.#destination(key, event, goal);
      if (!place) return false;
      editor.select(shift ? editor.anchor : place.offset, place.offset, place.upstream);
      return true;
    }
    this.#goal = undefined;
    return true;
  }

  #destination(key: string, event: KeyPress, goal: number | undefined): Place | undefined {
    const [editor, view] = [this.#editor, this.#view];
    const { buffer, head } = editor;
    if (key === "Left" || key === "Right") return this.#sideways(key === "Left" ? -1 : 1, event);
    if (key === "Home" || key === "End") {
      if (event.ctrl || !buffer.multiline) return at(key === "Home" ? 0 : buffer.length);
      return view.shownAt(head).lineEdge(view.caret, key === "Home" ? -1 : 1);
    }
    if (!buffer.multiline || !/^(Page)?(Up|Down)$/.test(key)) return undefined;
    const direction = key.endsWith("Up") ? -1 : 1;
    const paging = key.startsWith("Page");
    if (event.ctrl) {
      if (paging) return undefined;
      return at(buffer.paragraphAt(editor.step("grapheme", direction))[direction < 0 ? "start" : "end"]);
    }
    const lines = paging ? Math.max(1, Math.floor(view.area.height / view.lineHeight) - 1) : 1;
    const distance = direction * lines * view.lineHeight;
    const x = goal ?? view.shownAt(head).caretAt(view.caret).x;
    const place = view.placeBelow(distance, x);
    if (paging) view.scrollBy(distance);
    this.#goal = { x, head: place.offset };
    return place;
  }

  /** The arrows go where they point, also in text that runs from right to left. */
  #sideways(side: Direction, { ctrl, shift }: KeyPress): Place {
    const [editor, view] = [this.#editor, this.#view];
    const shown = view.shownAt(editor.head);
    const direction = (shown.rightToLeft ? -side : side) as Direction;
    if (ctrl) return at(editor.step("word", direction));
    if (editor.hasSelection && !shift) return at(editor.selection[direction < 0 ? 0 : 1]);
    if (!shown.isReordered) return at(editor.step("grapheme", direction));
    const neighbour = shown.beside(view.caret, side);
    if (neighbour) return neighbour;
    const { offset } = shown.lineEdge(view.caret, direction);
    const { paragraph } = shown;
    if (offset !== paragraph[direction < 0 ? "start" : "end"]) return { offset, upstream: direction < 0 };
    const next = editor.buffer.paragraph(Math.max(0, paragraph.index - 1));
    if (direction < 0) return paragraph.index > 0 ? at(next.end) : view.caret;
    return paragraph.end < editor.buffer.length ? at(editor.buffer.after(paragraph)) : view.caret;
  }
}

function at(offset: number): Place {
  return { offset, upstream: false };
}
