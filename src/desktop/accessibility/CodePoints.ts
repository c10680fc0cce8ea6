import { clamp } from "../../support/geometry";

/** AT-SPI counts a text in code points, and JavaScript in UTF-16 units. */
export class CodePoints {
  static #last = new CodePoints("");

  readonly text: string;
  /** Where each character of two units starts. */
  readonly #pairs: number[];

  /** A client asks about one text many times in a row. */
  static of(text: string): CodePoints {
    if (CodePoints.#last.text !== text) CodePoints.#last = new CodePoints(text);
    return CodePoints.#last;
  }

  constructor(text: string) {
    this.text = text;
    this.#pairs = Array.from(text.matchAll(/[\ud800-\udbff][\udc00-\udfff]/g), ({ index }) => index);
  }

  get length(): number {
    return this.text.length - this.#pairs.length;
  }

  fromUnits(offset: number): number {
    return offset - this.#countWhile((start) => start < offset);
  }

  /** What lies outside the text is taken to its nearer end. */
  toUnits(offset: number): number {
    const inside = clamp(offset, 0, this.length);
    return inside + this.#countWhile((start, rank) => start - rank < inside);
  }

  #countWhile(holds: (start: number, rank: number) => boolean): number {
    let [low, high] = [0, this.#pairs.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (holds(this.#pairs[middle] ?? 0, middle)) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
