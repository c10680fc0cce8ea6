// Collating a million cells takes many seconds. So each becomes a key, the keys are radix sorted, and the collator
// checks only the rows whose keys are in doubt. Rows that it finds out of place are merged back in, as new rows are.
import { type Cell, type Cells, compareCells, type Notation, newCell, notationOf, readCell } from "./cells";
import { Keys } from "./Keys";
import { sortKeys } from "./radix";
import type { Order } from "./Selection";

/** If more than this share of the rows has changed, sorting them all is quicker than merging. */
const MOST_MERGED = 1 / 32;

/** Up to this many rows, the texts are kept to see later which have changed. More could take gigabytes. */
const MOST_KEPT_TEXTS = 2 ** 19;

/** What shows that a cell has changed: its number, its text, or a hash of its text. */
type Print = number | string;

let ownCollator: Intl.Collator | undefined;

/** An order, with what is needed to bring it up to date. */
export interface SortedOrder extends Order {
  readonly indices: Uint32Array;
  readonly prints: Print[];
  readonly notation: Notation;
  readonly descending: boolean;
}

/** The rows that are in order, and those that have yet to be put among them. */
interface Draft {
  readonly sorted: Uint32Array;
  readonly strays: number[];
  readonly prints: Print[];
}

interface Rules {
  readonly notation: Notation;
  readonly descending: boolean;
  readonly collator: Intl.Collator;
  read(index: number): Cell;
  /** Equal cells keep the order of their rows. */
  compare(a: Cell, aIndex: number, b: Cell, bIndex: number): number;
}

/** Given the `previous` order, which it uses up, it reads every cell and moves only the new and changed rows. */
export function sortedOrder(
  count: number,
  cells: Cells,
  descending: boolean,
  previous?: SortedOrder,
  collator: Intl.Collator = defaultCollator(),
): SortedOrder {
  const notation = notationOf(count, cells);
  const rules: Rules = {
    notation,
    descending,
    collator,
    read: (index) => readCell(cells(index), notation, newCell()),
    compare: (a, aIndex, b, bIndex) => compareCells(a, b, descending, collator) || aIndex - bIndex,
  };
  const mayCarry = previous?.notation === notation && previous.descending === descending;
  const draft = (mayCarry && carryOver(previous, count, cells)) || sortAll(count, cells, rules);
  const indices = merge(draft, rules);
  let positions: Uint32Array | undefined;
  return {
    indices,
    prints: draft.prints,
    notation,
    descending,
    indexAt: (position) => indices[position] ?? 0,
    positionOf: (index) => {
      positions ??= inverseOf(indices);
      return positions[index] ?? 0;
    },
  };
}

function inverseOf(indices: Uint32Array): Uint32Array {
  const positions = new Uint32Array(indices.length);
  for (let position = 0; position < indices.length; position++) positions[indices[position] as number] = position;
  return positions;
}

function defaultCollator(): Intl.Collator {
  ownCollator ??= new Intl.Collator(undefined, { numeric: true, sensitivity: "base" });
  return ownCollator;
}

function printOf(content: unknown, count: number): Print {
  if (typeof content === "number" && !Number.isNaN(content)) return content;
  const text = typeof content === "string" ? content : `\0${content}`;
  // The scale keeps a hash from being taken for one of the program's numbers.
  return count > MOST_KEPT_TEXTS ? (Bun.hash.xxHash32(text) + 1) * 1e-300 : text;
}

function sortAll(count: number, cells: Cells, rules: Rules): Draft {
  const { notation, descending, collator } = rules;
  const prints = new Array<Print>(count);
  const cell = newCell();
  const readFirst = (index: number): Cell => {
    const content = cells(index);
    prints[index] = printOf(content, count);
    return readCell(content, notation, cell);
  };
  const keys = new Keys(count, readFirst, (index) => readCell(cells(index), notation, cell), descending, collator);
  return { ...takeOutStrays(sortKeys(keys, descending), keys.doubtful, rules), prints };
}

/** How many rows at the start (`step` 1) or at the end (-1) are as they were. */
function unchangedRun(old: readonly Print[], count: number, cells: Cells, step: number, most: number): number {
  const [row, oldRow] = step > 0 ? [0, 0] : [count - 1, old.length - 1];
  let run = 0;
  while (run < most && printOf(cells(row + run * step), count) === old[oldRow + run * step]) run++;
  return run;
}

/** Keeps the unchanged rows, also where rows before them have come or gone. It is null if too few are left. */
function carryOver({ indices, prints: old }: SortedOrder, count: number, cells: Cells): Draft | null {
  const shorter = Math.min(count, old.length);
  const head = unchangedRun(old, count, cells, 1, shorter);
  const tail = unchangedRun(old, count, cells, -1, shorter - head);
  const middle: Print[] = [];
  const stays = (index: number): boolean => index < shorter - tail && middle[index - head] === old[index];
  const strays: number[] = [];
  for (let index = head; index < count - tail; index++) {
    middle.push(printOf(cells(index), count));
    if (!stays(index) && strays.push(index) > count * MOST_MERGED + 1) return null;
  }
  if (head === old.length) {
    // Copying the prints would take most of the time of adding a row.
    for (const print of middle) old.push(print);
    return { sorted: indices, strays, prints: old };
  }

  const prints = old.slice(0, head).concat(middle, old.slice(old.length - tail));
  const sorted = new Uint32Array(count - strays.length);
  for (let position = 0, kept = 0; position < indices.length; position++) {
    const index = indices[position] as number;
    if (index >= old.length - tail) sorted[kept++] = index + count - old.length;
    else if (index < head || stays(index)) sorted[kept++] = index;
  }
  return { sorted, strays, prints };
}

/** Of two neighbours that are out of order either may be at fault, so both go. */
function takeOutStrays(nearly: Uint32Array, doubtful: Uint8Array, { read, compare }: Rules): Omit<Draft, "prints"> {
  const strays: number[] = [];
  let kept = 0;
  let lastCell: Cell | undefined;
  for (let position = 0; position < nearly.length; position++) {
    const index = nearly[position] as number;
    const last = kept > 0 ? (nearly[kept - 1] as number) : -1;
    const cell = last >= 0 && (doubtful[index] || doubtful[last]) ? read(index) : undefined;
    if (cell && compare(lastCell ?? read(last), last, cell, index) > 0) {
      strays.push(last, index);
      kept--;
      lastCell = undefined;
    } else {
      nearly[kept++] = index;
      lastCell = cell;
    }
  }
  return { sorted: nearly.subarray(0, kept), strays };
}

function merge({ sorted, strays }: Draft, { read, compare }: Rules): Uint32Array {
  if (strays.length === 0) return sorted;
  const rows = strays.map((index) => ({ index, cell: read(index) }));
  rows.sort((a, b) => compare(a.cell, a.index, b.cell, b.index));
  const merged = new Uint32Array(sorted.length + rows.length);
  let from = 0;
  for (const [placed, { index, cell }] of rows.entries()) {
    const isBefore = (position: number): boolean =>
      compare(read(sorted[position] as number), sorted[position] as number, cell, index) < 0;
    // Doubling steps find a near place in few comparisons, and halving then finds it exactly.
    let [low, high] = [from, from];
    for (let step = 1; high < sorted.length && isBefore(high); step *= 2) [low, high] = [high + 1, high + step];
    high = Math.min(high, sorted.length);
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (isBefore(middle)) low = middle + 1;
      else high = middle;
    }
    merged.set(sorted.subarray(from, low), from + placed);
    merged[low + placed] = index;
    from = low;
  }
  merged.set(sorted.subarray(from), from + rows.length);
  return merged;
}
