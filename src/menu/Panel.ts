import { distanceToShow } from "../scroll/Scrollbar";
import { contains, type Point, type Rect } from "../support/geometry";
import { ARROW_HEIGHT, PANEL_PADDING, type PanelLayout, rowAt } from "./geometry";
import type { Item } from "./Item";
import type { Level } from "./Navigation";

/** An open menu in its place. One that is too tall scrolls between two arrows. */
export class Panel {
  readonly depth: number;
  readonly level: Level;
  readonly layout: PanelLayout;
  readonly box: Rect;
  /** Where rows show. */
  readonly view: Rect;

  constructor(depth: number, level: Level, layout: PanelLayout, box: Rect) {
    this.depth = depth;
    this.level = level;
    this.layout = layout;
    this.box = box;
    const margin = layout.height > box.height ? ARROW_HEIGHT : PANEL_PADDING;
    this.view = {
      x: box.x + PANEL_PADDING,
      y: box.y + margin,
      width: box.width - 2 * PANEL_PADDING,
      height: Math.max(0, box.height - 2 * margin),
    };
    level.scroll.fit(layout.tops.at(-1) ?? 0, this.view.height);
  }

  rowBox(index: number): Rect {
    const [top = 0, bottom = 0] = this.layout.tops.subarray(index, index + 2);
    return {
      x: this.view.x,
      y: this.view.y + top - this.level.scroll.offset,
      width: this.view.width,
      height: bottom - top,
    };
  }

  boxOf(item: Item): Rect {
    return this.rowBox(this.layout.items.indexOf(item));
  }

  itemAt(point: Point): Item | null {
    return (
      (contains(this.view, point) &&
        this.layout.items[rowAt(this.layout, point.y - this.view.y + this.level.scroll.offset)]) ||
      null
    );
  }

  /** -1 over the upper arrow, 1 over the lower one, else 0. */
  arrowAt(point: Point): number {
    if (this.level.scroll.range === 0 || !contains(this.box, point)) return 0;
    return point.y < this.view.y ? -1 : Number(point.y >= this.view.y + this.view.height);
  }

  /** Returns whether it moved. */
  scrollBy(distance: number): boolean {
    const { scroll } = this.level;
    const before = scroll.offset;
    scroll.scrollBy(distance);
    return scroll.offset !== before;
  }

  reveal(item: Item): void {
    const row = this.boxOf(item);
    this.scrollBy(distanceToShow(row.y - this.view.y, row.height, this.view.height));
  }
}
