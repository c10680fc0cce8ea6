import type { Order, Selection } from "./Selection";

type KeyOf = (index: number) => string | number;

/** A selection of more rows than this is dropped when they move, since reading each one's key would take too long. */
const MOST_FOLLOWED = 10_000;
/** So many of the selected rows are looked at in each pass, to notice that they have moved. */
const SAMPLED = 100;
/** How many rows a log may drop at once and still hold its place. */
const REACH = 10_000;

/** Keeps a selection with its rows, by their keys, when the program moves, adds or removes rows. */
export class Following {
  readonly #selection: Selection;
  /** The selection that the keys were read for. */
  #indices: readonly number[] | undefined;
  #cursor = -1;
  #keys = new Map<number, unknown>();
  #top: { position: number; key: unknown } | undefined;

  constructor(selection: Selection) {
    this.#selection = selection;
  }

  /** Reads the keys of a selection that has changed. It must be called while its indices still mean what the user saw. */
  note(key: KeyOf | undefined, count: number): void {
    const { indices, cursor, anchor } = this.#selection;
    if (key && indices === this.#indices && cursor === this.#cursor) return;
    const step = indices.length > MOST_FOLLOWED ? Math.ceil(indices.length / SAMPLED) : 1;
    const noted = [cursor, anchor, indices.at(-1) ?? -1, ...indices.filter((_, place) => place % step === 0)];
    [this.#indices, this.#cursor] = [key && indices, cursor];
    this.#keys = new Map(noted.flatMap((index) => (key && index >= 0 && index < count ? [[index, key(index)]] : [])));
  }

  follow(key: KeyOf, count: number): void {
    const selection = this.#selection;
    if (selection.indices !== this.#indices || !this.#hasMoved(key, count)) return;
    const places = new Map<unknown, number>(Array.from(this.#keys.values(), (name) => [name, -1]));
    for (let index = 0, missing = places.size; index < count && missing > 0; index++) {
      const name = key(index);
      if (places.get(name) !== -1) continue;
      places.set(name, index);
      missing--;
    }
    const moved = (index: number): number => (this.#keys.has(index) ? (places.get(this.#keys.get(index)) ?? -1) : -1);
    const indices = selection.indices.length > MOST_FOLLOWED ? [] : selection.indices.map(moved);
    selection.indices = [...new Set(indices)].filter((index) => index >= 0).sort((a, b) => a - b);
    [selection.cursor, selection.anchor] = [moved(selection.cursor), moved(selection.anchor)];
  }

  noteTop(key: KeyOf | undefined, order: Order, position: number, count: number): void {
    this.#top = key && position < count ? { position, key: key(order.indexAt(position)) } : undefined;
  }

  /** How many rows have gone from above the top of the view. */
  dropped(key: KeyOf, order: Order, count: number): number {
    const { position = 0, key: name } = this.#top ?? {};
    for (let at = Math.min(position, count - 1); at >= 0 && position - at <= REACH; at--)
      if (key(order.indexAt(at)) === name) return position - at;
    return 0;
  }

  #hasMoved(key: KeyOf, count: number): boolean {
    const step = Math.ceil(this.#keys.size / SAMPLED);
    let place = 0;
    // The cursor, the anchor and the last row come first.
    for (const [index, name] of this.#keys)
      if ((place++ < 3 || place % step === 0) && (index >= count || key(index) !== name)) return true;
    return false;
  }
}
