interface Step {
  /** Exchanges what the step holds with what the picture has, so the same call undoes and redoes. */
  swap(): void;
  bytes: number;
}

const MOST_BYTES = 256 * 2 ** 20;
const MOST_STEPS = 1000;

/** Undo and redo. The oldest steps are forgotten to stay within a budget of memory. */
export class History {
  readonly #budget: number;
  readonly #steps: Step[] = [];
  /** One more than there are steps: the states before, between and after them. */
  readonly #states = [Symbol()];
  #done = 0;

  constructor(budget = MOST_BYTES) {
    this.#budget = budget;
  }

  /** Is the same again when undo or redo has brought the same picture back. */
  get state(): symbol | undefined {
    return this.#states[this.#done];
  }

  get canUndo(): boolean {
    return this.#done > 0;
  }

  get canRedo(): boolean {
    return this.#done < this.#steps.length;
  }

  /** Takes a step that has been made already. */
  add(step: Step): void {
    this.#steps.splice(this.#done, Infinity, step);
    this.#states.splice(this.#done + 1, Infinity, Symbol());
    let bytes = this.#steps.reduce((sum, each) => sum + each.bytes, 0);
    while (bytes > this.#budget || this.#steps.length > MOST_STEPS) {
      bytes -= this.#steps.shift()?.bytes ?? 0;
      this.#states.shift();
    }
    this.#done = this.#steps.length;
  }

  undo(): void {
    if (this.canUndo) this.#steps[--this.#done]?.swap();
  }

  redo(): void {
    if (this.canRedo) this.#steps[this.#done++]?.swap();
  }
}
