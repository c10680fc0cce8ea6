import type { Toplevel } from "../platform/Backend";
import type { Runner } from "../support/handlers";

/** How much a frame does. Each includes those before it. */
export const Work = { none: 0, overlays: 1, layers: 2, program: 3 } as const;

export interface FrameScope {
  readonly runner: Runner;
  readonly native: Pick<Toplevel, "requestFrame" | "cancelFrame"> | null;
  /** `work` is one of `Work`. */
  drawFrame(work: number): void;
}

/**
 * Decides when a window draws: the program's frames, its animation callbacks, widgets and overlays. Whatever is asked
 * for in one turn of the event loop is one frame. The program's frames rest while the window cannot be seen.
 */
export class FrameScheduler {
  readonly #scope: FrameScope;
  readonly #callbacks = new Map<number, (time: number) => void>();
  #lastId = 0;
  #visible = false;
  /** What the layers have asked for. */
  #work: number = Work.none;
  #redraw: "now" | "paced" | null = null;
  #lastDrawn = Number.NEGATIVE_INFINITY;
  #awaitsTick = false;
  #isRunning = false;
  #immediate: ReturnType<typeof setImmediate> | undefined;
  #delayed: { at: number; timer: Timer } | undefined;

  constructor(scope: FrameScope) {
    this.#scope = scope;
  }

  /** Whether something is about to be drawn. */
  get isBusy(): boolean {
    return this.#work !== Work.none || this.#isRedrawDue;
  }

  get #isRedrawDue(): boolean {
    return this.#redraw !== null && this.#visible;
  }

  get isVisible(): boolean {
    return this.#visible;
  }

  setVisible(visible: boolean): void {
    this.#visible = visible;
    if (!visible) {
      this.#scope.native?.cancelFrame();
      this.#awaitsTick = false;
    }
    if (visible && this.#redraw) this.#redraw = "now";
    this.#schedule();
  }

  /** For a window that has closed. The program's own requests wait for it to open again. */
  close(): void {
    this.#work = Work.none;
    this.#cancelDelayed();
    this.setVisible(false);
  }

  /** Has the program draw once the events at hand have been handled. */
  redrawNow(): void {
    this.#redraw = "now";
    this.#schedule();
  }

  /** Has the program draw when the next frame is due, which after a pause is at once. */
  redrawPaced(): void {
    this.#redraw ??= "paced";
    this.#schedule();
  }

  /** Has the layers paint, soon or after a delay. Only the earliest delay counts. */
  repaint(afterMs?: number): void {
    if (afterMs === undefined) {
      this.#ask(Work.layers);
      return;
    }
    const at = performance.now() + afterMs;
    if (this.#delayed && this.#delayed.at <= at) return;
    this.#cancelDelayed();
    this.#delayed = { at, timer: setTimeout(() => this.repaint(), afterMs) };
  }

  /** Shows the layers' overlays and pop-ups anew. */
  overlaysChanged(): void {
    this.#ask(Work.overlays);
  }

  request(callback: (time: number) => void): number {
    this.#callbacks.set(++this.#lastId, callback);
    this.#schedule();
    return this.#lastId;
  }

  cancel(id: number): void {
    this.#callbacks.delete(id);
  }

  #ask(work: number): void {
    if (!this.#scope.native) return;
    this.#work = Math.max(this.#work, work);
    this.#schedule();
  }

  #cancelDelayed(): void {
    clearTimeout(this.#delayed?.timer);
    this.#delayed = undefined;
  }

  /** Layers wait for a frame of the program's that is on its way, so that a scrollbar moves with its content. */
  get #isDueAtOnce(): boolean {
    return this.#isRedrawDue ? this.#redraw === "now" : this.#work !== Work.none;
  }

  /** During a frame it waits for the end, since only then can the back end tell whether the next is late. */
  #schedule(): void {
    if (this.#isRunning) return;
    if (this.#isDueAtOnce) {
      this.#immediate ??= setImmediate(() => {
        this.#immediate = undefined;
        if (this.#isDueAtOnce) this.#run();
      });
    }
    if (this.#awaitsTick || !this.#visible || (this.#callbacks.size === 0 && this.#redraw !== "paced")) return;
    this.#awaitsTick = true;
    this.#scope.native?.requestFrame((time) => {
      this.#awaitsTick = false;
      this.#run(time);
    }, this.#lastDrawn);
  }

  /** Animation callbacks run only in the frames that the back end has timed. */
  #run(time?: number): void {
    const { runner } = this.#scope;
    const start = time ?? performance.now();
    this.#isRunning = true;
    const newest = time === undefined ? 0 : this.#lastId;
    for (const [id, callback] of this.#callbacks) {
      if (id > newest || !this.#visible) break;
      this.#callbacks.delete(id);
      runner.run(callback, start);
    }
    const work = this.#isRedrawDue ? Work.program : this.#work;
    this.#work = Work.none;
    if (work >= Work.layers) this.#cancelDelayed();
    if (work === Work.program) [this.#redraw, this.#lastDrawn] = [null, start];
    if (work !== Work.none) runner.run(() => this.#scope.drawFrame(work));
    this.#isRunning = false;
    this.#schedule();
  }
}
