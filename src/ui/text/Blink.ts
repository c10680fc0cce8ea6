import type { Surroundings } from "../Node";

const BLINK_MS = 600;
/** After this long the caret stays on, and the window can rest. */
const BLINKING_MS = 9600;

/** The caret blinks for a while after the last input, in a window that has focus. */
export class Blink {
  isOn = true;
  #since = 0;

  restart(): void {
    this.#since = performance.now();
  }

  /** Sets `isOn` for this frame, and asks for the frame in which it changes. */
  tick(context: Surroundings): void {
    const { focused, desktop } = context.host;
    const { blinkMs = BLINK_MS } = desktop;
    const idleMs = performance.now() - this.#since;
    const phase = Math.floor(idleMs / blinkMs);
    const blinks = focused && blinkMs > 0 && phase < 2 * Math.ceil(BLINKING_MS / (2 * blinkMs));
    if (blinks) context.repaint(blinkMs - (idleMs % blinkMs) + 1);
    this.isOn = !blinks || phase % 2 === 0;
  }
}
