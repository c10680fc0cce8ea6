import { contains, type Point, type Rect, type Size } from "../support/geometry";
import {
  BAR_HEIGHT,
  layOutPanel,
  type Metrics,
  type PanelLayout,
  placeDropdown,
  placePopup,
  placeSubmenu,
  TITLE_PADDING,
} from "./geometry";
import { Item } from "./Item";
import type { Navigation } from "./Navigation";
import { Panel } from "./Panel";

export interface Title {
  readonly item: Item;
  readonly box: Rect;
}

const FIRST_TITLE_X = 3;

/** Lays out a window's bar and open menus. It is made anew when the window's size or theme changes. */
export class Scene {
  readonly #room: Size;
  readonly #metrics: Metrics;
  readonly #layouts = new WeakMap<readonly Item[], PanelLayout>();
  #bar: { source: readonly Item[]; root: Item; titles: Title[] } | undefined;

  constructor(room: Size, metrics: Metrics) {
    this.#room = room;
    this.#metrics = metrics;
  }

  /** The titles that fit; the rest go into a last one, "»". `root` has exactly these as its items. */
  bar(menus: Item): { root: Item; titles: Title[] } {
    if (this.#bar?.source === menus.shown) return this.#bar;
    const all = menus.shown.filter(({ type }) => type !== "separator");
    let titles = this.#layOutTitles(all);
    let root = menus;
    if (titles.length < all.length) {
      const more = this.#widthOf("»");
      const fitting = titles.filter(({ box }) => box.x + box.width + more <= this.#room.width).length;
      root = Item.root([...all.slice(0, fitting), { label: "»", submenu: all.slice(fitting) }]);
      titles = this.#layOutTitles(root.shown);
    }
    this.#bar = { source: menus.shown, root, titles };
    return this.#bar;
  }

  titleAt(menus: Item, point: Point): Item | null {
    return this.bar(menus).titles.find(({ box }) => contains(box, point))?.item ?? null;
  }

  /** `anchor` is the title or box that the first panel hangs from, or the point of a popup. */
  panels({ levels, firstPanel }: Navigation, anchor: Rect | Point): Panel[] {
    const top = firstPanel * BAR_HEIGHT;
    const area = { x: 0, y: top, width: this.#room.width, height: Math.max(0, this.#room.height - top) };
    const panels: Panel[] = [];
    for (const [index, level] of levels.slice(firstPanel).entries()) {
      const layout = this.#layoutOf(level.menu.shown);
      const [parent, grandparent] = [panels[index - 1], panels[index - 2]];
      const box = parent
        ? placeSubmenu(layout, parent.box, parent.boxOf(level.menu).y, area, parent.box.x < (grandparent?.box.x ?? 0))
        : "width" in anchor
          ? placeDropdown({ width: Math.max(layout.width, anchor.width), height: layout.height }, anchor, this.#room)
          : placePopup(layout, anchor, this.#room);
      panels.push(new Panel(firstPanel + index, level, layout, box));
    }
    return panels;
  }

  #layoutOf(items: readonly Item[]): PanelLayout {
    const layout = this.#layouts.get(items) ?? layOutPanel(items, this.#metrics);
    this.#layouts.set(items, layout);
    return layout;
  }

  #widthOf(text: string): number {
    return Math.ceil(this.#metrics.measure(text)) + 2 * TITLE_PADDING;
  }

  #layOutTitles(items: readonly Item[]): Title[] {
    const titles: Title[] = [];
    let x = FIRST_TITLE_X;
    for (const item of items) {
      const width = this.#widthOf(item.caption.text);
      if (x + width > this.#room.width) break;
      titles.push({ item, box: { x, y: 0, width, height: BAR_HEIGHT } });
      x += width;
    }
    return titles;
  }
}
