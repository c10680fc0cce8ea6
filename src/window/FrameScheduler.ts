import type { Runner } from "../support/handlers";

export interface FrameScope {
  readonly runner: Runner;
  refreshRate(): number;
  redraw(): void;
}

/**
 * Decides when a window redraws and when its animation callbacks run. Ticks lie on a fixed grid, so late
 * timers cause no drift. No timer runs while nothing is wanted, or while the window cannot be seen.
 */
export class FrameScheduler {
  readonly #scope: FrameScope;
  readonly #callbacks = new Map<number, (time: number) => void>();
  #lastId = 0;
  #visible = false;
  #redrawWanted = false;
  #lastRedraw = Number.NEGATIVE_INFINITY;
  #lastTick = 0;
  #timer: Timer | undefined;
  #immediate: ReturnType<typeof setImmediate> | undefined;

  constructor(scope: FrameScope) {
    this.#scope = scope;
  }

  /** Whether a redraw is on its way. */
  get redrawPending(): boolean {
    return this.#redrawWanted && this.#visible;
  }

  setVisible(visible: boolean): void {
    if (visible === this.#visible) return;
    this.#visible = visible;
    clearTimeout(this.#timer);
    clearImmediate(this.#immediate);
    this.#timer = this.#immediate = undefined;
    if (this.#redrawWanted) this.redrawNow();
    if (this.#callbacks.size > 0) this.#awaitTick();
  }

  /** Redraws once the events at hand have been handled. */
  redrawNow(): void {
    this.#redrawWanted = true;
    if (!this.#visible) return;
    this.#immediate ??= setImmediate(() => {
      this.#immediate = undefined;
      this.#redrawIfWanted();
    });
  }

  /** As `redrawNow` after a pause; otherwise at the next tick, so at most once a frame. */
  redrawPaced(): void {
    if (this.#redrawWanted) return;
    this.#redrawWanted = true;
    if (!this.#visible) return;
    if (performance.now() - this.#lastRedraw >= this.#period()) this.redrawNow();
    else this.#awaitTick();
  }

  request(callback: (time: number) => void): number {
    this.#callbacks.set(++this.#lastId, callback);
    this.#awaitTick();
    return this.#lastId;
  }

  cancel(id: number): void {
    this.#callbacks.delete(id);
  }

  #period(): number {
    return 1000 / this.#scope.refreshRate();
  }

  #awaitTick(): void {
    if (this.#timer || !this.#visible) return;
    const period = this.#period();
    const now = performance.now();
    const due = this.#lastTick + period * Math.max(1, Math.ceil((now - this.#lastTick) / period));
    this.#timer = setTimeout(() => this.#tick(due, period), Math.ceil(due - now));
  }

  #tick(due: number, period: number): void {
    this.#timer = undefined;
    // After a stall the missed ticks are skipped, not made up for.
    this.#lastTick = due + period * Math.max(0, Math.floor((performance.now() - due) / period));
    const newest = this.#lastId;
    for (const [id, callback] of this.#callbacks) {
      if (id > newest || !this.#visible) break;
      this.#callbacks.delete(id);
      this.#scope.runner.run(callback, this.#lastTick);
    }
    this.#redrawIfWanted();
  }

  #redrawIfWanted(): void {
    if (!this.redrawPending) return;
    this.#redrawWanted = false;
    this.#lastRedraw = performance.now();
    this.#scope.redraw();
  }
}
