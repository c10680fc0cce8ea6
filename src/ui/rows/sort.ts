// Comparing a million cells takes seconds, so each becomes bytes that sort as it should, and those are radix sorted.
import type { Order } from "./Selection";

/** Characters past this do not decide the order. */
const LONGEST_KEY = 256;
/** Runs shorter than this are sorted by insertion. */
const SHORT_RUN = 20;
const [NUMBER, TEXT, NOT_A_NUMBER] = [0, 1, 2];
const NOT_ASCII = /[\u0080-\uffff]/;

const isDigit = (code: number): boolean => code >= 48 && code <= 57;

function writeNumber(view: DataView, start: number, value: number): number {
  view.setUint8(start, Number.isNaN(value) ? NOT_A_NUMBER : NUMBER);
  if (Number.isNaN(value)) return start + 1;
  // Big-endian floats sort as bytes once positive ones have their sign flipped, and negative ones every bit.
  view.setFloat64(start + 1, value + 0);
  view.setInt32(start + 1, view.getInt32(start + 1) ^ (value < 0 ? -1 : 1 << 31));
  if (value < 0) view.setInt32(start + 5, ~view.getInt32(start + 5));
  return start + 9;
}

/** Case and accents are left out. A run of digits is led by its length, so that "9" comes before "10". */
function writeText(bytes: Uint8Array, start: number, cell: string): number {
  const text = NOT_ASCII.test(cell) ? cell.normalize("NFD").toLowerCase() : cell;
  const length = Math.min(text.length, LONGEST_KEY);
  let end = start;
  bytes[end++] = TEXT;
  for (let at = 0; at < length; ) {
    const code = text.charCodeAt(at);
    if (isDigit(code)) {
      while (at < length && text.charCodeAt(at) === 48) at++;
      const lead = end;
      for (end += 2; at < length && isDigit(text.charCodeAt(at)); ) bytes[end++] = text.charCodeAt(at++);
      bytes[lead] = 48;
      bytes[lead + 1] = Math.min(255, end - lead - 2);
      continue;
    }
    at++;
    if (code < 128) bytes[end++] = code >= 65 && code <= 90 ? code + 32 : code;
    else if (code < 0x300 || code > 0x36f) {
      bytes[end++] = 128 | (code >> 14);
      bytes[end++] = (code >> 7) & 127;
      bytes[end++] = code & 127;
    }
  }
  return end;
}

function keysOf(count: number, cell: (index: number) => unknown): { bytes: Uint8Array; starts: Uint32Array } {
  const most = 1 + 3 * LONGEST_KEY;
  const starts = new Uint32Array(count + 1);
  let bytes = new Uint8Array(count * 9 + 2 * most);
  let view = new DataView(bytes.buffer);
  for (let index = 0, end = 0; index < count; index++) {
    if (end + most > bytes.length) {
      const larger = new Uint8Array(bytes.length * 2);
      larger.set(bytes);
      bytes = larger;
      view = new DataView(bytes.buffer);
    }
    const value = cell(index);
    end = typeof value === "number" ? writeNumber(view, end, value) : writeText(bytes, end, `${value ?? ""}`);
    starts[index + 1] = end;
  }
  return { bytes, starts };
}

function sortKeys(bytes: Uint8Array, starts: Uint32Array, descending: boolean): Uint32Array {
  const count = starts.length - 1;
  const indices = new Uint32Array(count);
  for (let index = 0; index < count; index++) indices[index] = index;
  const [spare, digits, places] = [new Uint32Array(count), new Uint16Array(count), new Uint32Array(257)];
  const ended = descending ? 256 : 0;
  const digitOf = (index: number, depth: number): number => {
    const at = (starts[index] as number) + depth;
    if (at >= (starts[index + 1] as number)) return ended;
    return descending ? 255 - (bytes[at] as number) : 1 + (bytes[at] as number);
  };
  const precedes = (a: number, b: number, from: number): boolean => {
    for (let depth = from; ; depth++) {
      const digit = digitOf(a, depth);
      const other = digitOf(b, depth);
      if (digit !== other || digit === ended) return digit < other;
    }
  };
  const insert = (from: number, to: number, depth: number): void => {
    for (let next = from + 1; next < to; next++) {
      const index = indices[next] as number;
      let at = next;
      for (; at > from && precedes(index, indices[at - 1] as number, depth); at--)
        indices[at] = indices[at - 1] as number;
      indices[at] = index;
    }
  };
  const runs: [number, number, number][] = [[0, count, 0]];
  const split = (from: number, to: number, depth: number): void => {
    places.fill(0);
    for (let at = from; at < to; at++) {
      const digit = digitOf(indices[at] as number, depth);
      digits[at] = digit;
      (places[digit] as number)++;
    }
    if (places[digits[from] as number] === to - from) {
      if (digits[from] !== ended) runs.push([from, to, depth + 1]);
      return;
    }
    for (let digit = 0, start = from; start < to; digit++) {
      const size = places[digit] as number;
      if (size > 1 && digit !== ended) runs.push([start, start + size, depth + 1]);
      places[digit] = start;
      start += size;
    }
    for (let at = from; at < to; at++) spare[(places[digits[at] as number] as number)++] = indices[at] as number;
    for (let at = from; at < to; at++) indices[at] = spare[at] as number;
  };
  for (let run = runs.pop(); run; run = runs.pop())
    (run[1] - run[0] < SHORT_RUN ? insert : split)(run[0], run[1], run[2]);
  return indices;
}

/** Ascending, it has numbers first, then text, then NaN. Equal cells keep their order. */
export function sortedOrder(count: number, cell: (index: number) => unknown, descending: boolean): Order {
  const { bytes, starts } = keysOf(count, cell);
  return orderOf(sortKeys(bytes, starts, descending));
}

function orderOf(indices: Uint32Array): Order {
  const positions = new Uint32Array(indices.length);
  for (let position = 0; position < indices.length; position++) positions[indices[position] as number] = position;
  return { indexAt: (position) => indices[position] ?? 0, positionOf: (index) => positions[index] ?? 0 };
}
