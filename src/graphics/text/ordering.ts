import { STARTS_GRAPHEME } from "./graphemes";
import type { Line } from "./wrapping";

/** The bidirectional level of a grapheme on its line: odd runs right to left. Hanging spaces follow the paragraph. */
export function levelAt(marks: Uint16Array, line: Line, offset: number): number {
  return offset < line.hangStart ? (marks[offset] ?? 0) >> 8 : Number(line.rightToLeft);
}

export function isAllLeftToRight(marks: Uint16Array, line: Line): boolean {
  let bits = 0;
  for (let offset = line.start; offset < line.end; offset++) bits |= marks[offset] ?? 0;
  return bits >> 8 === 0 && !line.rightToLeft;
}

/** The offsets of a line's graphemes from left to right, by rule L2 of the Unicode bidirectional algorithm. */
export function visualOrder(marks: Uint16Array, line: Line): number[] {
  const order: number[] = [];
  let highest = 0;
  for (let offset = line.start; offset < line.end; offset++) {
    if (!((marks[offset] ?? 0) & STARTS_GRAPHEME)) continue;
    order.push(offset);
    highest = Math.max(highest, levelAt(marks, line, offset));
  }
  for (let level = highest; level > 0; level--) {
    for (let next = 0; next < order.length; next++) {
      let first = next;
      while (next < order.length && levelAt(marks, line, order[next] ?? 0) >= level) next++;
      for (let last = next - 1; first < last; first++, last--) {
        const offset = order[first] ?? 0;
        order[first] = order[last] ?? 0;
        order[last] = offset;
      }
    }
  }
  return order;
}
