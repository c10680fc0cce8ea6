import { checkNumber, wrongType } from "../../support/errors";

/** How the program's indices are arranged on the screen. */
export interface Order {
  indexAt(position: number): number;
  positionOf(index: number): number;
}

export const NATURAL_ORDER: Order = { indexAt: (position) => position, positionOf: (index) => index };

/** Where `value` is in an ascending array, or would go. */
export function placeIn(sorted: readonly number[], value: number): number {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((sorted[middle] as number) < value) low = middle + 1;
    else high = middle;
  }
  return low;
}

function same(a: readonly number[], b: readonly number[]): boolean {
  return a === b || (a.length === b.length && a.every((value, index) => value === b[index]));
}

/** The chosen rows, in the program's indices. `indices` is replaced and never changed, since the program holds it. */
export class Selection {
  indices: readonly number[] = [];
  /** The row that the keyboard is on, or -1. */
  cursor = -1;
  /** Where a range starts, or -1. */
  anchor = -1;

  has(index: number): boolean {
    return this.indices[placeIn(this.indices, index)] === index;
  }

  isAt(indices: readonly number[]): boolean {
    return Array.isArray(indices) && same(indices, this.indices);
  }

  /** Takes on the program's choice, less what is not a row. Returns whether that put the cursor on a row. */
  adopt(wanted: readonly number[], count: number): boolean {
    if (!Array.isArray(wanted)) throw wrongType("selected", "an array of indices", wanted);
    if (same(wanted, this.indices)) return false;
    const rows = wanted.filter((index) => Number.isInteger(checkNumber("selected[]", index)) && index >= 0);
    const indices = [...new Set(rows)].filter((index) => index < count).sort((a, b) => a - b);
    if (same(indices, this.indices)) return false;
    this.cursor = this.anchor = indices.find((index) => !this.has(index)) ?? indices[0] ?? -1;
    this.indices = indices;
    return this.cursor >= 0;
  }

  /** Forgets the rows that are gone. */
  trim(count: number): void {
    if ((this.indices.at(-1) ?? -1) >= count) this.indices = this.indices.slice(0, placeIn(this.indices, count));
    if (this.cursor >= count) this.cursor = -1;
    if (this.anchor >= count) this.anchor = -1;
  }

  only(index: number): void {
    this.cursor = this.anchor = index;
    if (!same(this.indices, [index])) this.indices = [index];
  }

  toggle(index: number): void {
    const place = placeIn(this.indices, index);
    this.cursor = this.anchor = index;
    this.indices = this.has(index) ? this.indices.toSpliced(place, 1) : this.indices.toSpliced(place, 0, index);
  }

  /** Selects what lies on the screen from the anchor to `index`. */
  extend(index: number, order: Order, keepsOthers: boolean): void {
    if (this.anchor < 0) this.anchor = index;
    const ends = [order.positionOf(this.anchor), order.positionOf(index)];
    const [first, length] = [Math.min(...ends), Math.max(...ends) - Math.min(...ends) + 1];
    const kept = keepsOthers ? this.indices : [];
    const all = new Uint32Array(length + kept.length);
    for (let step = 0; step < length; step++) all[step] = order.indexAt(first + step);
    all.set(kept, length);
    this.indices = Array.from(all.sort().filter((value, place) => value !== all[place - 1]));
    this.cursor = index;
  }

  clear(): void {
    if (this.indices.length > 0) this.indices = [];
  }

  all(count: number): void {
    if (this.indices.length < count) this.indices = Array.from({ length: count }, (_, index) => index);
  }
}
