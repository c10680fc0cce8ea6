import { clamp } from "../../../support/geometry";
import { type Range, rangeAt } from "../boundaries";
import { LONG_SELECTION } from "../sharing";
import { TextBuffer } from "../TextBuffer";
import { UNDESCRIBED } from "./spans";

/** The texts of labels that share a selection, in order. An array of strings will do. */
export interface Paragraphs {
  readonly length: number;
  at(index: number): string | undefined;
}

/** An offset into one of the paragraphs. */
export interface Spot {
  readonly index: number;
  readonly offset: number;
}

const START: Spot = { index: 0, offset: 0 };
/** What a paragraph is taken to hold, where reading them all would be slow. */
const USUAL_LENGTH = 256;

export function isBefore(one: Spot, other: Spot): boolean {
  return (one.index - other.index || one.offset - other.offset) < 0;
}

/** What so many clicks select at a spot, in its paragraph's text. */
export function around({ index, offset }: Spot, text: string, clicks: number): [Spot, Spot] {
  const [start, end] =
    clicks < 2 ? [offset, offset] : rangeAt(TextBuffer.empty(true).replace(0, 0, text), offset, clicks);
  return [
    { index, offset: start },
    { index, offset: end },
  ];
}

/** What is selected of some paragraphs. It knows nothing of labels, so it also holds those that do not show. */
export class Selection {
  readonly #paragraphs: Paragraphs;
  /** The end that stays. There is none until the user has pointed at the text. */
  anchor: Spot | undefined;
  head = START;

  constructor(paragraphs: Paragraphs) {
    this.#paragraphs = paragraphs;
  }

  get #ends(): [Spot, Spot] {
    const { head, anchor = head } = this;
    return isBefore(head, anchor) ? [head, anchor] : [anchor, head];
  }

  get isEmpty(): boolean {
    return !isBefore(...this.#ends);
  }

  get isLong(): boolean {
    const [start, end] = this.#ends;
    return (end.index - start.index) * USUAL_LENGTH + end.offset - start.offset >= LONG_SELECTION;
  }

  /** Paragraphs are joined by a newline, unless the first ends in white space of its own. */
  get text(): string {
    const [start, end] = this.#ends;
    let text = "";
    for (let index = start.index; index <= end.index && index < this.#paragraphs.length; index++) {
      const whole = this.#at(index);
      text += whole.slice(...this.rangeIn(index, whole.length));
      if (index < end.index && !/\s/.test(whole.slice(-1))) text += "\n";
    }
    return text.replaceAll(UNDESCRIBED, "");
  }

  /** The selected part of one paragraph. */
  rangeIn(index: number, length: number): Range {
    const [start, end] = this.#ends;
    if (!this.anchor || index < start.index || index > end.index) return [0, 0];
    const offsetOf = (spot: Spot, beyond: number): number =>
      clamp(spot.index === index ? spot.offset : beyond, 0, length);
    return [offsetOf(start, 0), offsetOf(end, length)];
  }

  selectAll(): void {
    const index = this.#paragraphs.length - 1;
    [this.anchor, this.head] = [START, { index, offset: this.#at(index).length }];
  }

  #at(index: number): string {
    return this.#paragraphs.at(index) ?? "";
  }
}
