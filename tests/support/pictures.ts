/** The box around the device pixels that differ from `background`, or null. */
export function inkBounds(surface, background = 0xffffffff) {
  const { pixels, pixelWidth } = surface;
  let box = null;
  pixels.forEach((pixel, index) => {
    if (pixel === background) return;
    const [x, y] = [index % pixelWidth, Math.floor(index / pixelWidth)];
    box ??= { left: x, top: y, right: x, bottom: y };
    box = { left: Math.min(box.left, x), top: box.top, right: Math.max(box.right, x + 1), bottom: y + 1 };
  });
  return box;
}

export function rgbPixels(surface) {
  return surface.pixels.map((pixel) => pixel & 0xffffff);
}

/** A number that changes with any pixel, and keeps a failure's output short. */
export function fingerprint(pixels) {
  return Bun.hash(pixels).toString(16);
}
