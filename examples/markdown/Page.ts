import type { Laid } from "./flow";
import type { Layout } from "./layout";
import type { Block } from "./parse";

const KEPT_LAYOUTS = 500;
const BOTTOM_MARGIN = 32;

/** A place that keeps its meaning when heights change: a block, and how far below its top. */
export interface Place {
  block: number;
  below: number;
}

/** The blocks, one under another. A height is a guess until its block has come into view. */
export class Page {
  readonly #blocks: Block[];
  readonly #heights: Float64Array;
  /** A Fenwick tree of the heights, so that one can change without moving every block below it. */
  readonly #sums: Float64Array;
  readonly #laid = new Map<number, Laid>();
  #layout: Layout;

  constructor(blocks: Block[], layout: Layout) {
    this.#blocks = blocks;
    this.#layout = layout;
    this.#heights = new Float64Array(blocks.length);
    this.#sums = new Float64Array(blocks.length + 1);
    for (const [index, block] of blocks.entries()) this.#setHeight(index, layout.guessHeight(block));
  }

  get layout(): Layout {
    return this.#layout;
  }

  /** The old heights stay as guesses. */
  set layout(layout: Layout) {
    this.#layout = layout;
    this.#laid.clear();
  }

  get height(): number {
    return this.#top(this.#blocks.length) + BOTTOM_MARGIN;
  }

  get end(): Place {
    return { block: this.#blocks.length, below: BOTTOM_MARGIN };
  }

  placeAt(y: number): Place {
    let [block, below] = [0, y];
    for (let step = 2 ** 30; step > 0; step >>= 1) {
      const sum = this.#sums[block + step];
      if (sum !== undefined && sum <= below) [block, below] = [block + step, below - sum];
    }
    return { block, below };
  }

  /** Lays out a view that starts at a place, which may lie above its block, and returns the view's offset. */
  settle(place: Place, viewHeight: number): number {
    let [block, below] = [Math.min(place.block, this.#blocks.length), place.below];
    while (below < 0 && block > 0) below += this.#layOut(--block).height;
    const offset = Math.max(0, this.#top(block) + below);
    this.inView(offset, viewHeight);
    return offset;
  }

  /** The blocks in a view, each with its top from the view's. */
  inView(offset: number, viewHeight: number): { y: number; laid: Laid }[] {
    const shown = [];
    const { block, below } = this.placeAt(offset);
    for (let [index, y] = [block, -below]; index < this.#blocks.length && y < viewHeight; index++) {
      const laid = this.#layOut(index);
      shown.push({ y, laid });
      y += laid.height;
    }
    return shown;
  }

  #layOut(index: number): Laid {
    const laid = this.#laid.get(index) ?? this.#layout.layOut(this.#blocks[index] as Block, this.#blocks[index - 1]);
    this.#laid.delete(index);
    this.#laid.set(index, laid);
    if (this.#laid.size > KEPT_LAYOUTS) this.#laid.delete(this.#laid.keys().next().value as number);
    this.#setHeight(index, laid.height);
    return laid;
  }

  #top(index: number): number {
    let top = 0;
    for (let at = index; at > 0; at -= at & -at) top += this.#sums[at] ?? 0;
    return top;
  }

  #setHeight(index: number, height: number): void {
    const change = height - (this.#heights[index] ?? 0);
    this.#heights[index] = height;
    for (let at = index + 1; change !== 0 && at < this.#sums.length; at += at & -at)
      this.#sums[at] = (this.#sums[at] ?? 0) + change;
  }
}
