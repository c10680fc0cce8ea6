import { commonEnds } from "../../support/commonEnds";
import { type Direction, graphemeStops, type Range, rangeAt, snap, stepGrapheme, stepWord } from "./boundaries";
import { TextBuffer } from "./TextBuffer";

interface Version {
  readonly buffer: TextBuffer;
  readonly anchor: number;
  readonly head: number;
}

/** Edits of one kind in a row are undone together. */
type Run = "typing" | "spacing" | "erasing" | undefined;

export interface Rules {
  readOnly: boolean;
  /** It is one word, and has no history. */
  secret: boolean;
  /** In UTF-16 units. */
  maxLength: number;
  /** What pasted line ends and tabs become in a text of one line. Default: a space. */
  separator?: string;
}

const MOST_UNDO_STEPS = 500;

/** The text, selection and history of one field or area. It knows nothing of pixels. */
export class Editor {
  rules: Rules = { readOnly: false, secret: false, maxLength: Infinity };
  /** At a wrap or a change of direction, whether the caret is by the grapheme before it. */
  upstream = false;
  #now: Version;
  #value = "";
  /** The first line end of the program's text. It lasts while the user empties the text. */
  #lineEnd = "\n";
  #past: readonly Version[] = [];
  #future: readonly Version[] = [];
  #run: Run;
  /** How things were before the edits that the program has yet to accept, change or refuse. */
  #unanswered: { now: Version; value: string; past: readonly Version[]; future: readonly Version[] } | undefined;

  constructor(multiline: boolean) {
    this.#now = { buffer: TextBuffer.empty(multiline), anchor: 0, head: 0 };
  }

  get buffer(): TextBuffer {
    return this.#now.buffer;
  }

  get value(): string {
    return this.#value;
  }

  /** The end of the selection that stays. */
  get anchor(): number {
    return this.#now.anchor;
  }

  /** The end that moves: the caret. */
  get head(): number {
    return this.#now.head;
  }

  get selection(): Range {
    return [Math.min(this.anchor, this.head), Math.max(this.anchor, this.head)];
  }

  get hasSelection(): boolean {
    return this.anchor !== this.head;
  }

  get canUndo(): boolean {
    return !this.rules.readOnly && this.#past.length > 0;
  }

  get canRedo(): boolean {
    return !this.rules.readOnly && this.#future.length > 0;
  }

  /** Follows the program's value. The answer to an edit keeps the history; any other change starts a new one. */
  adopt(value: string): void {
    const before = this.#unanswered;
    this.#unanswered = undefined;
    if (isSame(value, this.#value)) return;
    if (before && isSame(value, before.value)) {
      [this.#now, this.#past, this.#future, this.#run] = [before.now, before.past, before.future, undefined];
    } else {
      const old = this.#value;
      const [start, tail] = commonEnds(old, value);
      const buffer = this.buffer.replace(start, old.length - tail, value.slice(start, value.length - tail));
      const follow = (offset: number): number => {
        if (old.length === value.length || offset < start || (offset === start && !before)) return snap(buffer, offset);
        if (offset >= old.length - tail) return snap(buffer, offset + value.length - old.length);
        return snap(buffer, before ? value.length - tail : start);
      };
      this.#now = { buffer, anchor: follow(this.anchor), head: follow(this.head) };
      if (!before) [this.#past, this.#future, this.#run] = [[], [], undefined];
      this.#lineEnd = /\r?\n/.exec(value)?.[0] ?? (before ? this.#lineEnd : "\n");
    }
    this.#value = value;
  }

  select(anchor: number, head = anchor, upstream = false): void {
    const { buffer } = this;
    this.#now = { buffer, anchor: snap(buffer, anchor), head: snap(buffer, head) };
    this.upstream = upstream;
    this.#run = undefined;
  }

  /** The next boundary from the caret. */
  step(unit: "grapheme" | "word", direction: Direction): number {
    if (unit === "grapheme") return stepGrapheme(this.buffer, this.head, direction);
    if (this.rules.secret) return direction < 0 ? 0 : this.buffer.length;
    return stepWord(this.buffer, this.head, direction);
  }

  /** What so many clicks select at an offset: nothing, a word or a paragraph. */
  rangeAt(offset: number, clicks: number): Range {
    return rangeAt(this.buffer, offset, clicks === 2 && this.rules.secret ? 3 : clicks);
  }

  /** Replaces the selection with as much of a text as fits. */
  insert(given: string, typed = false): void {
    const [start, end] = this.selection;
    let text = this.buffer.multiline
      ? given.replace(/\r\n?|\n/g, this.#lineEnd)
      : given.replace(/(?<![\r\n])[\r\n]+$/, "").replace(/\r\n|[\r\n\t]/g, this.rules.separator ?? " ");
    text = cutTo(text, this.rules.maxLength - this.buffer.length + end - start);
    if (text === "") return;
    const run = !typed ? undefined : text.trim() === "" ? "spacing" : "typing";
    // A word and the spaces after it are one step.
    if (run === "spacing" && this.#run === "typing") this.#run = run;
    this.#replace(start, end, text, run);
  }

  /** Removes the selection, or without one, the text from the caret to an offset. */
  erase(to = this.head): void {
    if (this.hasSelection) this.#replace(...this.selection, "", undefined);
    else if (to !== this.head) this.#replace(Math.min(to, this.head), Math.max(to, this.head), "", "erasing");
  }

  /** Replaces a range and selects anew, as one step. */
  rewrite([start, end]: Range, text: string, anchor: number, head: number): void {
    if (this.rules.readOnly) return;
    this.#replace(start, end, text, undefined);
    this.select(anchor, head);
  }

  /** Moves or copies the selected text to an offset outside it, and selects it there. */
  drop(at: number, copies: boolean): void {
    const { buffer } = this;
    const [start, end] = this.selection;
    const text = buffer.slice(start, end);
    if (copies) {
      const copy = cutTo(text, this.rules.maxLength - buffer.length);
      if (copy !== "") this.rewrite([at, at], copy, at, at + copy.length);
    } else if (at < start) this.rewrite([at, end], text + buffer.slice(at, start), at, at + text.length);
    else if (at > end) this.rewrite([start, at], buffer.slice(end, at) + text, at - text.length, at);
  }

  undo(): void {
    const version = this.#past.at(-1);
    if (version && this.canUndo) this.#become(version, this.#past.slice(0, -1), [...this.#future, this.#now]);
  }

  redo(): void {
    const version = this.#future.at(-1);
    if (version && this.canRedo) this.#become(version, [...this.#past, this.#now], this.#future.slice(0, -1));
  }

  #replace(start: number, end: number, text: string, run: Run): void {
    const { readOnly, secret } = this.rules;
    if (readOnly) return;
    const buffer = this.buffer.replace(start, end, text);
    const caret = snap(buffer, start + text.length, text === "" ? -1 : 1);
    const goesOn = run !== undefined && run === this.#run;
    const past = secret ? [] : goesOn ? this.#past : [...this.#past.slice(1 - MOST_UNDO_STEPS), this.#now];
    this.#become({ buffer, anchor: caret, head: caret }, past, []);
    this.#run = run;
    this.upstream = run === "typing";
  }

  #become(version: Version, past: readonly Version[], future: readonly Version[]): void {
    this.#unanswered ??= { now: this.#now, value: this.#value, past: this.#past, future: this.#future };
    [this.#now, this.#past, this.#future, this.#run] = [version, past, future, undefined];
    this.#value = version.buffer.toString();
    this.upstream = false;
  }
}

/** As many whole graphemes as fit. */
function cutTo(text: string, room: number): string {
  if (text.length <= room) return text;
  // Two more units show whether the last grapheme that fits is whole.
  const stops = graphemeStops(text.slice(0, Math.max(0, room) + 2));
  return text.slice(0, stops.findLast((at) => at <= room) ?? 0);
}

function isSame(one: string, other: string): boolean {
  return one.length === other.length && one === other;
}
