import type { Raster } from "../graphics/Raster";
import type { Toplevel } from "../platform/Backend";

/** A second shared buffer takes milliseconds to make, which a window that is drawn once, or being resized, would not win back. */
const WHOLE_FRAMES_BEFORE_EXCHANGE = 8;

/** Gets the back buffer to the back end: by a copy or, for a program that draws whole frames, by exchanging buffers. */
export class Presenting {
  readonly #back: Raster;
  readonly #window: Toplevel;
  readonly #stale: Uint8Array;
  #wholeFrames = 0;

  /** It serves until the window's size changes. */
  constructor(back: Raster, window: Toplevel) {
    this.#back = back;
    this.#window = window;
    this.#stale = new Uint8Array(back.marks.length);
  }

  present(): void {
    const back = this.#back;
    // An array that the program holds must stay the one that shows.
    const canExchange = this.#window.exchange && !back.shared && !back.marks.includes(0);
    if (canExchange && ++this.#wholeFrames >= WHOLE_FRAMES_BEFORE_EXCHANGE) this.#exchange();
    else this.#window.present(back);
    back.wasWiped = false;
  }

  #exchange(): void {
    const back = this.#back;
    const stale = this.#stale;
    const pixels = this.#window.exchange?.(back, stale);
    if (!pixels) {
      this.#wholeFrames = 0;
      return;
    }
    back.moveTo(pixels, () => {
      back.marks.set(stale);
      this.#window.readFront(back);
    });
    // After a frame with a wipe the next will likely start with one. Otherwise the copy is best made while the server works.
    if (!back.wasWiped) back.catchUp();
  }
}
