import { type Rect, type Size, Surface } from "notcha";
import { History } from "./History";

export const PAPER = 0xffffff;
const MOST_PIXELS = 2 ** 25;

function checkSize({ width, height }: Size): void {
  if (width * height > MOST_PIXELS) {
    throw new RangeError(`${width} × ${height} is too large. A picture must have at most 33 million pixels.`);
  }
}

/** The document. Tools draw on `surface` in drafts, which `commit` turns into one step of the history. */
export class Picture {
  readonly history = new History();
  surface: Surface;
  path: string | null;
  /** The state of the history that is on disk. */
  saved = this.history.state;
  /** The pixels without the draft. */
  #committed: Uint32Array;
  #draft: { left: number; top: number; right: number; bottom: number } | null = null;

  constructor(surface = new Surface(800, 560).setBackground(PAPER), path: string | null = null) {
    checkSize(surface);
    this.surface = surface;
    this.path = path;
    this.#committed = surface.pixels.slice();
  }

  get changed(): boolean {
    return this.#draft !== null || this.history.state !== this.saved;
  }

  /** Says that an area of `surface` has been drawn on. */
  touch({ x, y, width, height }: Rect): void {
    const left = Math.max(0, Math.floor(x));
    const top = Math.max(0, Math.floor(y));
    const right = Math.min(this.surface.width, Math.ceil(x + width));
    const bottom = Math.min(this.surface.height, Math.ceil(y + height));
    if (left >= right || top >= bottom) return;
    const draft = this.#draft ?? { left, top, right, bottom };
    this.#draft = {
      left: Math.min(left, draft.left),
      top: Math.min(top, draft.top),
      right: Math.max(right, draft.right),
      bottom: Math.max(bottom, draft.bottom),
    };
  }

  revert(): void {
    const { pixels } = this.surface;
    for (const [start, end] of this.#takeDraft()) pixels.set(this.#committed.subarray(start, end), start);
  }

  /** Only the changed part of each row is kept, so a long thin stroke costs little. */
  commit(): void {
    const [now, before] = [this.surface.pixels, this.#committed];
    const runs: number[] = [];
    let length = 0;
    for (let [start, end] of this.#takeDraft()) {
      while (start < end && now[start] === before[start]) start++;
      while (start < end && now[end - 1] === before[end - 1]) end--;
      if (start < end) runs.push(start, end);
      length += end - start;
    }
    if (length === 0) return;
    const held = new Uint32Array(length);
    const exchange = (restore: boolean): void => {
      const { pixels } = this.surface;
      for (let run = 0, at = 0; run < runs.length; run += 2) {
        const [start = 0, end = 0] = [runs[run], runs[run + 1]];
        if (restore) pixels.set(held.subarray(at, at + end - start), start);
        held.set(this.#committed.subarray(start, end), at);
        this.#committed.set(pixels.subarray(start, end), start);
        at += end - start;
      }
    };
    exchange(false);
    this.history.add({ swap: () => exchange(true), bytes: held.byteLength + runs.length * 8 });
  }

  /** Crops, or adds paper to the right and below. */
  resize({ width, height }: Size): void {
    checkSize({ width, height });
    const old = this.surface;
    if (width === old.width && height === old.height) return;
    let other = new Surface(width, height)
      .fillRect(old.width, 0, width, height, PAPER)
      .fillRect(0, old.height, width, height, PAPER)
      .drawImage(0, 0, old);
    const bytes = Math.max(old.pixels.byteLength, other.pixels.byteLength);
    const swap = (): void => {
      [this.surface, other] = [other, this.surface];
      this.#committed = this.surface.pixels.slice();
    };
    swap();
    this.history.add({ swap, bytes });
  }

  /** Ends the draft, and gives the start and end of each of its rows. */
  #takeDraft(): [number, number][] {
    if (!this.#draft) return [];
    const { left, top, right, bottom } = this.#draft;
    const { width } = this.surface;
    this.#draft = null;
    return Array.from({ length: bottom - top }, (_, row) => [(top + row) * width + left, (top + row) * width + right]);
  }
}
