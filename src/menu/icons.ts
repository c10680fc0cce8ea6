import { loadImage } from "../graphics/loaders";
import type { Surface } from "../graphics/Surface";
import { describe } from "../support/errors";

/** An item's picture. One from a file has no surface until it has loaded, and never if it is not a picture. */
export interface Icon {
  surface?: Surface;
  readonly loaded?: Promise<void>;
}

const MOST_KEPT = 256;
/** A context menu's function builds its items anew for every click. */
const kept = new Map<string, Icon>();

export function iconFromFile(path: string): Icon {
  const { size, lastModified } = Bun.file(path);
  if (!(size > 0)) throw new TypeError(`its icon, ${describe(path)}, is not a file or is empty`);
  const key = `${lastModified} ${size} ${path}`;
  const known = kept.get(key);
  if (known) return known;
  const show = (surface: Surface): void => {
    icon.surface = surface;
  };
  const icon: Icon = { loaded: loadImage(path).then(show, () => {}) };
  if (kept.size === MOST_KEPT) kept.clear();
  kept.set(key, icon);
  return icon;
}
