import { contains, type Point, type Rect } from "../support/geometry";
import { BAR_HEIGHT, layOutPanel, type Metrics, type PanelLayout, TITLE_PADDING } from "./geometry";
import { Item } from "./Item";

export interface Title {
  readonly item: Item;
  readonly box: Rect;
}

const FIRST_TITLE_X = 3;

/** Lays out a window's bar and open menus. It is made anew when the window's size or theme changes. */
export class Scene {
  readonly #width: number;
  readonly #metrics: Metrics;
  readonly #layouts = new WeakMap<readonly Item[], PanelLayout>();
  #bar: { source: readonly Item[]; root: Item; titles: Title[] } | undefined;

  constructor(width: number, metrics: Metrics) {
    this.#width = width;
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
      const fitting = titles.filter(({ box }) => box.x + box.width + more <= this.#width).length;
      root = Item.root([...all.slice(0, fitting), { label: "»", submenu: all.slice(fitting) }]);
      titles = this.#layOutTitles(root.shown);
    }
    this.#bar = { source: menus.shown, root, titles };
    return this.#bar;
  }

  titleAt(menus: Item, point: Point): Item | null {
    return this.bar(menus).titles.find(({ box }) => contains(box, point))?.item ?? null;
  }

  layoutOf(items: readonly Item[]): PanelLayout {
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
      if (x + width > this.#width) break;
      titles.push({ item, box: { x, y: 0, width, height: BAR_HEIGHT } });
      x += width;
    }
    return titles;
  }
}
