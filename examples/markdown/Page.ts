/** A place that keeps its meaning when heights change: a block, and how far below its top. */
export interface Place {
  block: number;
  below: number;
}

/** The heights of the blocks, one under another. Each is a guess until its block has been near the view. */
export class Page {
  readonly #heights: Float64Array;
  /** A Fenwick tree of the heights, so that one can change without moving every block below it. */
  readonly #sums: Float64Array;

  constructor(guesses: number[]) {
    this.#heights = new Float64Array(guesses.length);
    this.#sums = new Float64Array(guesses.length + 1);
    for (const [index, guess] of guesses.entries()) this.setHeight(index, guess);
  }

  get count(): number {
    return this.#heights.length;
  }

  get height(): number {
    return this.top(this.count);
  }

  placeAt(y: number): Place {
    let [block, below] = [0, y];
    for (let step = 2 ** 30; step > 0; step >>= 1) {
      const sum = this.#sums[block + step];
      if (sum !== undefined && sum <= below && below > 0) [block, below] = [block + step, below - sum];
    }
    return { block, below };
  }

  top(block: number): number {
    let top = 0;
    for (let at = Math.min(block, this.count); at > 0; at -= at & -at) top += this.#sums[at] ?? 0;
    return top;
  }

  /** Returns whether that is news. */
  setHeight(index: number, height: number): boolean {
    const change = height - (this.#heights[index] ?? 0);
    this.#heights[index] = height;
    for (let at = index + 1; change !== 0 && at < this.#sums.length; at += at & -at)
      this.#sums[at] = (this.#sums[at] ?? 0) + change;
    return change !== 0;
  }
}
