import type { Rect } from "../support/geometry";
import { fillBox } from "../theme/parts";
import type { Context } from "./Context";
import type { Node } from "./Node";
import { Painting } from "./Painting";

/** Keeps the window's picture up to date with the widgets. */
export class Screen {
  readonly #context: Context;
  readonly #painting = new Painting();
  /** The window's count of flushes after ours, or -1 if the whole picture is due. */
  #flushes = -1;

  constructor(context: Context) {
    this.#context = context;
  }

  /** Has the next frame paint everything. */
  forget(): void {
    this.#flushes = -1;
  }

  show(root: Node | undefined): void {
    const { host, surface } = this.#context;
    const { raster, contentArea } = host;
    const isIntact = host.flushes === this.#flushes && !raster.hasUnmarkedChanges && !raster.marks.includes(1);
    const changed = root ? this.#painting.update(root, contentArea) : [];
    if (!isIntact && !raster.opaque) surface.setBackground("transparent");
    for (const area of isIntact ? changed : [contentArea]) this.#paint(area);
    host.flush();
    this.#flushes = host.flushes;
  }

  #paint(area: Rect): void {
    const { host, surface, theme } = this.#context;
    // A translucent background must not build up from frame to frame.
    if (typeof theme.background !== "number")
      surface.clipped(area, () => host.raster.clear(host.raster.opaque ? host.raster.background : 0));
    fillBox(surface, area, theme.background);
    this.#painting.paint(surface, area);
  }
}
