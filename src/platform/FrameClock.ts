/**
 * Says when a frame is due, for a back end whose display does not. Frames keep to a grid, so that late timers cause
 * no drift. A frame that is overdue when it is asked for comes at once, and the grid starts again there.
 */
export class FrameClock {
  /** The time of the last frame. */
  #last = Number.NEGATIVE_INFINITY;
  #timer: Timer | undefined;
  #immediate: ReturnType<typeof setImmediate> | undefined;

  request(onFrame: (time: number) => void, lastDrawn: number, refreshRate: number): void {
    this.cancel();
    const period = 1000 / refreshRate;
    if (lastDrawn - this.#last >= period) this.#last = lastDrawn;
    const due = this.#last + period;
    const wait = due - performance.now();
    const tick = (): void => {
      const now = performance.now();
      this.#last = wait > 0 && now - due < period ? due : now;
      onFrame(this.#last);
    };
    if (wait > 0) this.#timer = setTimeout(tick, Math.ceil(wait));
    else this.#immediate = setImmediate(tick);
  }

  cancel(): void {
    clearTimeout(this.#timer);
    clearImmediate(this.#immediate);
  }
}
