import { wrongType } from "../support/errors";

/** A number `0xRRGGBB` (opaque; higher bits are ignored), or a CSS colour, which may carry alpha. */
export type Color = number | string;

const MOST_REMEMBERED = 4096;
const parsed = new Map<string, number>();

/** Gives premultiplied 0xAARRGGBB as a signed 32-bit number, which the JIT keeps unboxed. */
export function toPixel(color: Color, name = "color"): number {
  return typeof color === "number" ? color | 0xff000000 : (parsed.get(color) ?? parse(color, name));
}

function parse(color: string, name: string): number {
  const pixel = premultiply(...toChannels(color, name));
  if (parsed.size === MOST_REMEMBERED) parsed.clear();
  parsed.set(color, pixel);
  return pixel;
}

/** Red, green, blue and straight alpha. */
export function toChannels(color: Color, name: string): [number, number, number, number] {
  if (typeof color === "number") return [(color >> 16) & 255, (color >> 8) & 255, color & 255, 255];
  const channels = typeof color === "string" && color.length <= 1000 ? parseCss(color) : null;
  if (!channels) throw wrongType(name, "a number 0xRRGGBB or a CSS colour", color);
  return channels;
}

function parseCss(color: string): [number, number, number, number] | null {
  try {
    return Bun.color(color, "[rgba]");
  } catch {
    return null;
  }
}

export function premultiply(red: number, green: number, blue: number, alpha: number): number {
  const scale = (channel: number): number => ((channel * alpha + 127) / 255) | 0;
  return (alpha << 24) | (scale(red) << 16) | (scale(green) << 8) | scale(blue);
}

/** Multiplies a premultiplied colour by `opacity` of 255. */
export function fade(pixel: number, opacity: number): number {
  const scale = (pair: number): number => {
    const products = Math.imul(pair & 0xff00ff, opacity) + 0x800080;
    return ((products + ((products >>> 8) & 0xff00ff)) >>> 8) & 0xff00ff;
  };
  return scale(pixel) | (scale(pixel >> 8) << 8);
}

/** Gives 0xAARRGGBB with straight alpha. */
export function unpremultiply(pixel: number): number {
  const alpha = pixel >>> 24;
  if (alpha === 255) return pixel;
  if (alpha === 0) return 0;
  const restore = (shift: number): number =>
    Math.min(255, Math.round((((pixel >> shift) & 255) * 255) / alpha)) << shift;
  return (alpha << 24) | restore(16) | restore(8) | restore(0);
}
