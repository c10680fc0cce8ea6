import { screenOf } from "../platform/placePopup";
import { SCROLLBAR_THICKNESS } from "../scroll/ScrollView";
import type { Size } from "../support/geometry";
import type { WindowHost } from "../window/WindowHost";
import { measureColumn } from "./layout";
import type { Node } from "./Node";

/** How much of the screen the window may take. */
const SHARE = 0.9;

/** Gives a window the size of its widgets, until the user gives it another. */
export class WindowFit {
  readonly #host: WindowHost;
  readonly #padding: number;
  #asked: Size | undefined;
  /** Whether the window has had the size that was last asked for. Until then, another size is not the user's. */
  #hasArrived = false;

  constructor(host: WindowHost, padding: number) {
    this.#host = host;
    this.#padding = padding;
  }

  follow(widgets: readonly Node[]): void {
    const host = this.#host;
    const asked = this.#asked;
    // Rounding to device pixels may leave it a pixel off.
    const isAsAsked = (["width", "height"] as const).every(
      (side) => Math.abs(host.settings[side] - (asked?.[side] ?? -2)) <= 1,
    );
    if (this.#hasArrived && !isAsAsked) return;
    this.#hasArrived = isAsAsked;
    const size = this.#sizeFor(widgets);
    if (Bun.deepEquals(size, asked)) return;
    [this.#asked, this.#hasArrived] = [size, false];
    host.control.setSize(size.width, size.height);
  }

  #sizeFor(widgets: readonly Node[]): Size {
    const host = this.#host;
    const { workArea } = screenOf(host.owner.screens(), host.control.bounds);
    const most = (length: number): number => Math.floor((length * SHARE * host.desktop.scale) / host.scale);
    const wanted = measureColumn(widgets, most(workArea.width), { padding: this.#padding });
    const height = wanted.height + host.contentArea.y;
    const width = wanted.width + (height > most(workArea.height) ? SCROLLBAR_THICKNESS : 0);
    return {
      width: Math.max(1, Math.min(width, most(workArea.width))),
      height: Math.max(1, Math.min(height, most(workArea.height))),
    };
  }
}
