import type { Keys } from "./Keys";

/** Runs shorter than this are sorted by insertion. */
const SHORT_RUN = 20;

/** A stable radix sort from the first byte. It gives the keys' indices. */
export function sortKeys(keys: Keys, descending: boolean): Uint32Array {
  const { bytes, starts, lengths, window } = keys;
  const count = starts.length;
  const indices = new Uint32Array(count);
  for (let index = 0; index < count; index++) indices[index] = index;
  const [spare, digits, places] = [new Uint32Array(count), new Uint16Array(count), new Uint32Array(257)];
  // Four numbers each: the positions `from` and `to`, whose keys are equal up to `depth` in the window at `offset`.
  const runs = [0, count, 0, 0];
  const ended = descending ? 256 : 0;
  const digitOf = (index: number, depth: number): number => {
    if (depth >= (lengths[index] as number)) return ended;
    const byte = bytes[(starts[index] as number) + depth] as number;
    return descending ? 255 - byte : 1 + byte;
  };
  const compare = (a: number, b: number, from: number): number => {
    for (let depth = from; ; depth++) {
      const digit = digitOf(a, depth);
      const other = digitOf(b, depth);
      if (digit !== other || digit === ended) return digit - other;
    }
  };
  const insert = (from: number, to: number, offset: number, depth: number): void => {
    for (let next = from + 1; next < to; next++) {
      const index = indices[next] as number;
      let at = next;
      for (; at > from && compare(index, indices[at - 1] as number, depth) < 0; at--)
        indices[at] = indices[at - 1] as number;
      indices[at] = index;
    }
    for (let start = from, end = from + 1; start < to; start = end++) {
      const first = indices[start] as number;
      if (lengths[first] !== window) continue;
      while (end < to && compare(first, indices[end] as number, depth) === 0) end++;
      if (end - start > 1) runs.push(start, end, offset, window);
    }
  };
  /** Paths share long beginnings, which this passes in one visit to each key. */
  const endOfShared = (from: number, to: number, depth: number): number => {
    const model = starts[indices[from] as number] as number;
    let shared = lengths[indices[from] as number] as number;
    for (let at = from + 1; at < to && shared > depth; at++) {
      const index = indices[at] as number;
      const start = starts[index] as number;
      const most = Math.min(shared, lengths[index] as number);
      for (shared = depth; shared < most && bytes[start + shared] === bytes[model + shared]; ) shared++;
    }
    return shared;
  };
  const split = (from: number, to: number, offset: number, known: number): void => {
    const depth = endOfShared(from, to, known);
    if (depth === window) return void runs.push(from, to, offset, depth);
    places.fill(0);
    for (let at = from; at < to; at++) {
      const digit = digitOf(indices[at] as number, depth);
      digits[at] = digit;
      (places[digit] as number)++;
    }
    for (let digit = 0, start = from; start < to; digit++) {
      const size = places[digit] as number;
      if (size > 1 && digit !== ended) runs.push(start, start + size, offset, depth + 1);
      places[digit] = start;
      start += size;
    }
    for (let at = from; at < to; at++) spare[(places[digits[at] as number] as number)++] = indices[at] as number;
    for (let at = from; at < to; at++) indices[at] = spare[at] as number;
  };
  const slide = (from: number, to: number, offset: number): void => {
    for (let at = from; at < to; at++) keys.slide(indices[at] as number, offset + window);
    runs.push(from, to, offset + window, 0);
  };
  while (runs.length > 0) {
    const depth = runs.pop() as number;
    const offset = runs.pop() as number;
    const to = runs.pop() as number;
    const from = runs.pop() as number;
    if (depth === window) slide(from, to, offset);
    else if (to - from < SHORT_RUN) insert(from, to, offset, depth);
    else split(from, to, offset, depth);
  }
  return indices;
}
