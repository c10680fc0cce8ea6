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
  // After a frame with a wipe the next will likely start with one. Otherwise the copy is best made while the display works.
  if (!back.wasWiped) back.catchUp();
  back.wasWiped = false;
  return true;
}
