import type { Point, Surface } from "notcha";

/** Colours the pixels that are joined to `start` and differ from it by at most `tolerance`, of 255, in each channel. */
export function floodFill({ pixels, width }: Surface, start: Point, color: number, tolerance: number): void {
  const first = start.y * width + start.x;
  const target = pixels[first] as number;
  const filled = new Uint8Array(pixels.length);
  const isOpen = (index: number): boolean => {
    if (filled[index]) return false;
    const pixel = pixels[index] as number;
    if (pixel === target) return true;
    for (let shift = 0; shift < 32; shift += 8) {
      if (Math.abs(((pixel >>> shift) & 255) - ((target >>> shift) & 255)) > tolerance) return false;
    }
    return true;
  };
  const seeds = [first];
  for (let seed = seeds.pop(); seed !== undefined; seed = seeds.pop()) {
    if (!isOpen(seed)) continue;
    const rowStart = seed - (seed % width);
    let [left, right] = [seed, seed + 1];
    while (left > rowStart && isOpen(left - 1)) left--;
    while (right < rowStart + width && isOpen(right)) right++;
    pixels.fill(0xff000000 | color, left, right);
    filled.fill(1, left, right);
    for (const step of [-width, width]) {
      if (left + step < 0 || left + step >= pixels.length) continue;
      for (let index = left + step, wasOpen = false; index < right + step; index++) {
        const open = isOpen(index);
        if (open && !wasOpen) seeds.push(index);
        wasOpen = open;
      }
    }
  }
}
