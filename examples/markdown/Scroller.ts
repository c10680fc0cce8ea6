import type { Rect } from "notcha";
import type { Ui } from "notcha/ui";
import { Page, type Place } from "./Page";

export const TOP: Place = { block: 0, below: 0 };
export const END: Place = { block: Number.POSITIVE_INFINITY, below: 0 };
const BOTTOM_MARGIN = 32;
/** No widget may be higher than ten million pixels. */
const TALLEST_SPACE = 1e7;
/** Blocks have widgets for at least this far outside the view. */
const RESERVE = 120;

/** A widget whose bounds tell where something has been laid out. */
export interface Marker {
  readonly bounds: Readonly<Rect>;
}

export function space(ui: Ui, size: { width?: number; height?: number }): void {
  ui.column(() => {}, size);
}

function leaveOut(ui: Ui, height: number): void {
  for (let left = height; left > 0; left -= TALLEST_SPACE) space(ui, { height: Math.min(left, TALLEST_SPACE) });
}

function marker(ui: Ui, id: string, grow = false): Marker {
  const spec = { role: "none", size: { width: 1, height: 0 }, focusable: false, clickable: false, look: [] };
  return ui.widget("", { ...spec, paint() {} }, { id, grow });
}

/** A scroll area with widgets only for the blocks near the view. It holds still while guessed heights become real. */
export class Scroller {
  readonly #page: Page;
  #first = 0;
  #markers: Marker[] = [];
  #offset = 0;
  /** The place that is held at the top until the blocks around it have been measured. */
  #goal: Place | undefined;
  #asked = Number.NaN;
  viewHeight = 0;

  constructor(guesses: number[], place: Place) {
    this.#page = new Page(guesses);
    this.#goal = place;
  }

  get place(): Place {
    return this.#goal ?? this.#page.placeAt(this.#offset);
  }

  get isSettled(): boolean {
    return this.#goal === undefined;
  }

  goTo(place: Place): void {
    [this.#goal, this.#asked] = [place, Number.NaN];
  }

  /** `describeBlock` adds one widget, and gives a marker that is as high as that. */
  describe(ui: Ui, id: string, windowHeight: number, describeBlock: (index: number) => Marker): void {
    const content = (view: Rect): void => {
      const page = this.#page;
      const offset = view.y - marker(ui, "origin").bounds.y;
      this.viewHeight = view.height || windowHeight;
      if (!this.#goal) [this.#goal, this.#asked] = [this.#scrolledTo(offset), offset];
      const haveChanged = this.#takeHeights();
      const wanted = this.#goal === END ? page.height + BOTTOM_MARGIN : page.top(this.#goal.block) + this.#goal.below;
      const mustScroll = haveChanged || wanted !== this.#asked;
      if (mustScroll) ui.scrollTo(id, Math.max(0, wanted));
      [this.#offset, this.#asked] = [offset, wanted];

      const [first, end] = this.#rangeAround(Math.max(0, Math.min(wanted, page.height - this.viewHeight)));
      leaveOut(ui, page.top(first));
      this.#first = first;
      this.#markers = Array.from({ length: end - first }, (_, index) => describeBlock(first + index));
      leaveOut(ui, page.height - page.top(end) + BOTTOM_MARGIN);
      // Having read their bounds, the pass is repeated when those change.
      const unmeasured = this.#markers.filter(({ bounds }) => bounds.width === 0);
      if (!mustScroll && unmeasured.length === 0) this.#goal = undefined;
    };
    const area = (): void => {
      const { bounds } = marker(ui, "view", true);
      ui.scrollArea(() => content(bounds), { id, grow: true, gap: 0, padding: 0, background: ui.theme.field });
    };
    ui.stack(area, { grow: true });
  }

  #scrolledTo(offset: number): Place {
    const page = this.#page;
    const distance = offset - this.#offset;
    // A jump to the guessed end means the real one.
    if (distance > 0 && offset >= page.height + BOTTOM_MARGIN - this.viewHeight) return END;
    if (offset === 0 || Math.abs(distance) > 2 * this.viewHeight) return page.placeAt(offset);
    // A short move counts from what was showing, whose heights are real.
    const { block, below } = page.placeAt(this.#offset);
    return { block, below: below + distance };
  }

  #takeHeights(): boolean {
    const changed = this.#markers.filter(
      ({ bounds }, index) => bounds.width > 0 && this.#page.setHeight(this.#first + index, bounds.height),
    );
    return changed.length > 0;
  }

  /** The blocks that have widgets stay while they will do, so that most steps of the wheel add none. */
  #rangeAround(offset: number): [first: number, end: number] {
    const page = this.#page;
    const within = (reach: number): [number, number] => [
      page.placeAt(Math.max(0, offset - reach)).block,
      Math.min(page.count, page.placeAt(offset + this.viewHeight + reach).block + 1),
    ];
    const [first, end] = within(RESERVE);
    const oldEnd = this.#first + this.#markers.length;
    return this.#first <= first && end <= oldEnd ? [this.#first, oldEnd] : within(RESERVE + this.viewHeight / 2);
  }
}
