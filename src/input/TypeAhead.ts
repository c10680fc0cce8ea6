/** After a pause this long, a letter starts a new search. */
const PAUSE_MS = 1000;
/** A search of millions of rows gives up after this long, so that the window does not seem to hang. */
const LONGEST_SEARCH_MS = 250;

/** Case and accents do not count, since a dead key cannot be typed outside a text field. */
export function fold(text: string): string {
  const lower = text.toLowerCase();
  return /^[ -~]*$/.test(lower) ? lower : lower.normalize("NFKD").replace(/[\u0300-\u036f]/g, "");
}

/** Finds an item by the first letters of its text, as they are typed. */
export class TypeAhead {
  #typed = "";
  #lastTime = 0;

  /** Whether a key at this time would go on with a search, so that a space may be part of it. */
  isUnderWay(time: number): boolean {
    return this.#typed !== "" && Math.abs(time - this.#lastTime) < PAUSE_MS;
  }

  reset(): void {
    this.#typed = "";
  }

  /**
   * Gives the position to go to from `current`, or -1 if there is none. One letter typed again and again steps
   * through the items that start with it, unless an item starts with all of those letters.
   */
  type(text: string, time: number, current: number, count: number, textAt: (position: number) => string): number {
    const letter = fold(text);
    const before = this.isUnderWay(time) ? this.#typed : "";
    this.#typed = before + letter;
    this.#lastTime = time;
    const deadline = performance.now() + LONGEST_SEARCH_MS;
    const search = (start: string, from: number): number => {
      for (let step = 0; step < count && (step % 256 !== 255 || performance.now() < deadline); step++) {
        const position = (from + step) % count;
        // Folding can shorten a text, so more is looked at than was typed.
        const head = textAt(position)
          .trimStart()
          .slice(0, 4 * start.length);
        if (fold(head).startsWith(start)) return position;
      }
      return -1;
    };
    if (letter === "") return -1;
    if (before === "") return search(letter, current + 1);
    const found = search(this.#typed, Math.max(0, current));
    return found < 0 && before.replaceAll(letter, "") === "" ? search(letter, current + 1) : found;
  }
}
