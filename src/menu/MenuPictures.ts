import type { Raster } from "../graphics/Raster";
import type { Point, Size } from "../support/geometry";
import { inset, paintOverlay, SHADOW_REACH, tooltipOverlay } from "../theme/parts";
import type { Theme } from "../theme/themes";
import type { Overlay } from "../window/Layer";
import { BAR_HEIGHT } from "./geometry";
import type { Item } from "./Item";
import type { Panel } from "./Panel";
import { paintBar, paintMenu } from "./paint";
import type { Title } from "./Scene";

/** The painted bar, panels and tooltip. Each is painted again only when what it shows has changed. */
export class MenuPictures {
  readonly #window: Raster;
  readonly #room: Size;
  readonly #theme: Theme;
  readonly #painted = new Map<string | number, { inputs: unknown[]; overlay: Overlay }>();

  constructor(window: Raster, room: Size, theme: Theme) {
    this.#window = window;
    this.#room = room;
    this.#theme = theme;
  }

  bar(titles: readonly Title[], lit: Item | null, isOpen: boolean): Overlay {
    const area = { x: 0, y: 0, width: this.#room.width, height: BAR_HEIGHT };
    return this.#remember("bar", [titles, lit, isOpen], () =>
      paintOverlay(this.#window, area, (surface) => paintBar(surface, area.width, titles, lit, isOpen, this.#theme)),
    );
  }

  panel(panel: Panel): Overlay {
    const { depth, layout, level, box } = panel;
    return this.#remember(depth, [layout, level.highlighted, level.scroll, box.x, box.y, box.height], () =>
      paintOverlay(this.#window, inset(box, -SHADOW_REACH), (surface) => paintMenu(surface, panel, this.#theme)),
    );
  }

  tooltip(tooltip: { text: string; at: Point }): Overlay {
    return this.#remember("tooltip", [tooltip], () =>
      tooltipOverlay(this.#window, this.#room, tooltip.at, tooltip.text, this.#theme),
    );
  }

  #remember(slot: string | number, inputs: unknown[], paint: () => Overlay): Overlay {
    const known = this.#painted.get(slot);
    if (known?.inputs.every((input, index) => input === inputs[index])) return known.overlay;
    const overlay = paint();
    this.#painted.set(slot, { inputs, overlay });
    return overlay;
  }
}
