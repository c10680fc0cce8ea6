import { Raster } from "../graphics/Raster";
import { type Surface, surfaceOver } from "../graphics/Surface";
import type { Rect } from "../support/geometry";
import type { Overlay } from "./Layer";

/** Paints a part of a window, in the window's coordinates, into a picture of its own. */
export function paintOverlay(window: Raster, area: Rect, paint: (surface: Surface) => void): Overlay {
  const left = Math.max(0, window.edge(Math.floor(area.x)));
  const top = Math.max(0, window.edge(Math.floor(area.y)));
  const right = Math.min(window.width, window.edge(Math.ceil(area.x + area.width)));
  const bottom = Math.min(window.height, window.edge(Math.ceil(area.y + area.height)));
  const picture = new Raster();
  picture.resize(Math.max(0, right - left), Math.max(0, bottom - top), window.scale, 0);
  picture.withShift(-Math.max(0, Math.floor(area.x)), -Math.max(0, Math.floor(area.y)), () =>
    paint(surfaceOver(picture)),
  );
  return { picture, left, top };
}
