import type { RawKey } from "./raw";

export type Step = () => void;

/** Sees a key before anything else does. If it gives a promise, that says whether it has taken the key. */
export type KeyReader = (key: RawKey, isSecret: boolean) => Promise<boolean> | undefined;

/**
 * An app's input, in the order that the user made it. Some of it takes time, such as a key that is with an input
 * method, or a paste. Whatever comes after that waits here, while painting and timers go on.
 */
export class InputStream {
  /** A screen reader, while one is listening. */
  keyReader: KeyReader | undefined;
  readonly #onError: (error: unknown) => void;
  readonly #steps: Step[] = [];
  #waits = 0;
  #running = false;

  constructor(onError: (error: unknown) => void) {
    this.#onError = onError;
  }

  get isWaiting(): boolean {
    return this.#waits > 0;
  }

  /** Runs the step after all earlier ones, which usually means at once. */
  add(step: Step): void {
    this.#steps.push(step);
    this.#run();
  }

  /** Keeps later input back until `work` is done. The steps that it gives are run first. */
  waitFor(work: Promise<readonly Step[]>): void {
    this.#waits++;
    void work
      .then((steps) => this.#steps.unshift(...steps), this.#onError)
      .then(() => {
        this.#waits--;
        this.#run();
      });
  }

  #run(): void {
    if (this.#running) return;
    this.#running = true;
    while (this.#waits === 0 && this.#steps.length > 0) {
      try {
        this.#steps.shift()?.();
      } catch (error) {
        this.#onError(error);
      }
    }
    this.#running = false;
  }
}
