import type { PopupGroup } from "../platform/Backend";
import type { Rect } from "../support/geometry";
import type { Theme } from "../theme/themes";
import type { Overlay } from "../window/Layer";
import { Popup, type PopupRequest } from "../window/Popup";
import { PANEL_PADDING, type PanelLayout } from "./geometry";
import type { Item } from "./Item";
import type { Navigation } from "./Navigation";
import { Panel } from "./Panel";
import { paintMenu } from "./paint";
import type { Scene } from "./Scene";

/** How far a submenu lies over the edge of its parent. */
const OVERLAP = 2;

/** What the first panel hangs from: a title of the bar, a widget, or a point. */
export type Origin = Pick<PopupRequest, "role" | "anchor">;

/** The pop-ups of the menus that are open, one for each. */
export class Panels {
  readonly #group: PopupGroup;
  readonly #open: { popup: Popup; panel: Panel }[] = [];

  constructor(group: PopupGroup) {
    this.#group = group;
  }

  /** Opens, moves and closes pop-ups until they match the navigation. */
  follow({ levels, firstPanel }: Navigation, origin: Origin, scene: Scene, scale: number): Panel[] {
    const open = this.#open;
    for (const [index, level] of levels.slice(firstPanel).entries()) {
      const layout = scene.layoutOf(level.menu.shown);
      const request = this.#requestFor(index, level.menu, layout, origin);
      if (!Bun.deepEquals(open[index]?.popup.request, request)) this.closeFrom(index);
      const popup = open[index]?.popup ?? new Popup(this.#group, request, scale);
      open[index] = { popup, panel: new Panel(firstPanel + index, level, layout, popup.box) };
    }
    this.closeFrom(levels.length - firstPanel);
    return open.map(({ panel }) => panel);
  }

  show(theme: Theme): Overlay[] {
    return this.#open.map(({ popup, panel }) =>
      popup.show([panel.layout, panel.level.highlighted, panel.level.scroll.offset], (surface, isRaised) =>
        paintMenu(surface, panel, theme, isRaised),
      ),
    );
  }

  closeFrom(index: number): void {
    while (this.#open.length > index) this.#open.pop()?.popup.close();
  }

  close(): void {
    this.#group.close();
  }

  #requestFor(index: number, menu: Item, { width, height }: PanelLayout, origin: Origin): PopupRequest {
    const [parent, grandparent] = [this.#open[index - 1]?.panel, this.#open[index - 2]?.panel];
    if (!parent) return { ...origin, side: "below", width: Math.max(width, origin.anchor.width), height };
    const row = parent.boxOf(menu);
    const anchor: Rect = {
      x: parent.box.x + OVERLAP,
      y: row.y - PANEL_PADDING,
      width: parent.box.width - 2 * OVERLAP,
      height: row.height,
    };
    // A cascade that has had to turn left goes on that way, so that it does not cover itself.
    const side = grandparent && parent.box.x < grandparent.box.x ? "left" : "right";
    return { role: "menu", anchor, side, width, height };
  }
}
