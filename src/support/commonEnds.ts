/** Comparing so many code units at a time is many times quicker than comparing each. */
const STRIDE = 4096;

/** How many code units two texts share at their starts, and then at their ends. */
export function commonEnds(one: string, other: string): [number, number] {
  const most = Math.min(one.length, other.length);
  let start = 0;
  let tail = 0;
  const endOf = (text: string): string => text.slice(text.length - tail - STRIDE, text.length - tail);
  while (start + STRIDE <= most && one.slice(start, start + STRIDE) === other.slice(start, start + STRIDE))
    start += STRIDE;
  while (start < most && one.charCodeAt(start) === other.charCodeAt(start)) start++;
  while (start + tail + STRIDE <= most && endOf(one) === endOf(other)) tail += STRIDE;
  while (start + tail < most && one.charCodeAt(one.length - 1 - tail) === other.charCodeAt(other.length - 1 - tail))
    tail++;
  return [start, tail];
}
