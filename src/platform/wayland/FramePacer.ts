import type { Connection } from "./Connection";
import type { WlObject } from "./messages";
import type { WaylandSurface } from "./WaylandSurface";

/**
 * Says when a frame is due, by the compositor's frame callbacks. One is outstanding at most. A window that cannot be
 * seen gets none, and so rests.
 */
export class FramePacer {
  readonly #connection: Connection;
  readonly #surface: WaylandSurface;
  #callback: WlObject<"wl_callback"> | undefined;
  #onFrame: ((time: number) => void) | undefined;
  #lastTick = Number.NEGATIVE_INFINITY;
  /** Whether a frame has begun without waiting for the outstanding callback. */
  #isAhead = false;
  #isDue = false;

  constructor(connection: Connection, surface: WaylandSurface) {
    this.#connection = connection;
    this.#surface = surface;
  }

  /** A frame that took longer than a period is followed at once, where waiting would halve the rate. */
  request(onFrame: (time: number) => void, refreshRate: number): void {
    this.#onFrame = onFrame;
    const isLate = performance.now() - this.#lastTick > 1000 / refreshRate;
    // A frame that drew nothing has made no commit, and the next one still needs a callback to wait for.
    if (!this.#callback && !isLate) this.#surface.commit();
    if (this.#callback && (!isLate || this.#isAhead)) return;
    this.#isAhead = this.#callback !== undefined;
    this.#tickSoon();
  }

  cancel(): void {
    this.#onFrame = undefined;
  }

  /** For just before each commit. */
  committing(): void {
    const done = (): void => {
      this.reset();
      if (this.#onFrame) this.#tickSoon();
    };
    this.#callback ??= this.#surface.object.send("frame").on({ done });
  }

  /** A surface that has been hidden never gets its callback. */
  reset(): void {
    this.#callback?.destroy();
    this.#callback = undefined;
    this.#isAhead = false;
  }

  #tickSoon(): void {
    if (this.#isDue) return;
    this.#isDue = true;
    this.#connection.post(() => {
      const onFrame = this.#onFrame;
      this.#isDue = false;
      this.#onFrame = undefined;
      if (!onFrame) return;
      this.#lastTick = performance.now();
      onFrame(this.#lastTick);
    });
  }
}
