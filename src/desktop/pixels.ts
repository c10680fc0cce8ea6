import type { Icon } from "../platform/Backend";

/** Four bytes a pixel, with straight alpha. */
export function bytesOf({ pixels }: Icon, order: "argb" | "rgba"): Buffer {
  const bytes = Buffer.alloc(pixels.length * 4);
  for (const [index, pixel] of pixels.entries())
    bytes.writeInt32BE(order === "argb" ? pixel | 0 : (pixel << 8) | (pixel >>> 24), index * 4);
  return bytes;
}
