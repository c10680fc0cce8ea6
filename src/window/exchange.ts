import type { Raster } from "../graphics/Raster";
import type { Toplevel } from "../platform/Backend";

/** Shows a whole frame, and goes on in the back end's memory, from which the next needs no copy. False if it has none to lend. */
export function exchangeBuffers(back: Raster, window: Toplevel): boolean {
  const stale = new Uint8Array(back.marks.length);
  const pixels = window.exchange?.(back, stale);
  if (!pixels) return false;
  back.moveTo(pixels, () => {
    back.marks.set(stale);
    window.readFront(back);
  });
  // A copy that will be needed is best made now, while the display works.
  if (!back.expectsWipe) back.catchUp();
  return true;
}
