import { checkSize } from "../graphics/Raster";
import type { Toplevel, WindowState } from "../platform/Backend";
import { intersection, type Rect } from "../support/geometry";
import type { WindowOwner } from "./contracts";
import { loadState, type SavedState, saveState, statePath } from "./savedState";

/** What the memory needs of its window. */
export interface MemoryScope {
  readonly owner: WindowOwner;
  readonly native: Toplevel | null;
  readonly state: WindowState;
  readonly baseScale: number;
  readonly hasBeenShown: boolean;
}

/** Long enough for a maximising window's new size and new state both to have arrived. */
const SETTLE_MS = 300;
/** This much of the top of a window must be on a screen, for the user to get hold of it. */
const HANDLE = { width: 40, height: 20 };

const unsaved = new Set<Memory>();

function saveAll(): void {
  for (const memory of unsaved) memory.save();
}

/** Remembers the size, position and maximised state of a window with an id. */
export class Memory {
  readonly #host: MemoryScope;
  readonly #bounds: () => Rect;
  readonly #path: string;
  #normal: Rect | undefined;
  #timer: Timer | undefined;

  constructor(host: MemoryScope, bounds: () => Rect, id: string) {
    this.#host = host;
    this.#bounds = bounds;
    this.#path = statePath(host.owner.id, id);
  }

  /** Null unless there is a state that fits today's screens. */
  recall(): SavedState | null {
    const state = loadState(this.#path);
    if (!state) return null;
    try {
      checkSize(state.width, state.height, this.#host.baseScale);
    } catch {
      return null;
    }
    const { owner } = this.#host;
    const onScreen =
      !owner.backend().placesWindows ||
      owner.screens().some(({ bounds }) => {
        const shared = intersection(bounds, { ...state, height: 2 * HANDLE.height });
        return shared && shared.width >= Math.min(HANDLE.width, state.width) && shared.height >= HANDLE.height;
      });
    if (onScreen) this.#normal = state;
    return onScreen ? state : null;
  }

  changed(): void {
    this.#normal ??= this.#bounds();
    if (unsaved.size === 0) process.on("exit", saveAll);
    unsaved.add(this);
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.save(), SETTLE_MS).unref();
  }

  save(): void {
    clearTimeout(this.#timer);
    unsaved.delete(this);
    if (unsaved.size === 0) process.off("exit", saveAll);
    const { maximized, fullscreen, minimized } = this.#host.state;
    if (!this.#host.hasBeenShown) return;
    if (!(maximized || fullscreen || minimized) && this.#host.native?.isAlive) this.#normal = this.#bounds();
    if (!this.#normal) return;
    const { x, y, width, height } = this.#normal;
    saveState(this.#path, { x, y, width, height, maximized });
  }
}
