// The kinds of BMP that Bun does not read: palettes, run lengths, 16 bits and the OS/2 header.
import { NotchaError } from "../../support/errors";
import { premultiply } from "../color";
import { rasterOf } from "../Drawable";
import { Surface } from "../Surface";

const FILE_HEADER = 14;
const OS2_HEADER = 12;
const WINDOWS_HEADER = 40;
const Compression = { none: 0, runs8: 1, runs4: 2, masks: 3 } as const;
const OPAQUE = 0xff000000;

interface Header {
  size: number;
  width: number;
  height: number;
  topDown: boolean;
  depth: number;
  compression: number;
  /** Where the pixels start. */
  start: number;
}

const damaged = (): NotchaError => new NotchaError("BAD_IMAGE", "it is damaged or cut short");

/** Null for any file that is left to Bun. */
export function readBmpHeader(bytes: Buffer): Header | null {
  if (bytes.length < FILE_HEADER + OS2_HEADER || bytes.toString("latin1", 0, 2) !== "BM") return null;
  const [start, size] = [bytes.readUInt32LE(10), bytes.readUInt32LE(14)];
  if (size === OS2_HEADER) {
    const [width, height, depth] = [bytes.readUInt16LE(18), bytes.readUInt16LE(20), bytes.readUInt16LE(24)];
    return { size, start, width, height, depth, topDown: false, compression: Compression.none };
  }
  if (size < WINDOWS_HEADER || bytes.length < FILE_HEADER + size) return null;
  const [width, height, depth] = [bytes.readInt32LE(18), bytes.readInt32LE(22), bytes.readUInt16LE(28)];
  const compression = bytes.readUInt32LE(30);
  return depth > 16 ? null : { size, start, width, height: Math.abs(height), depth, topDown: height < 0, compression };
}

export function decodeBmp(bytes: Buffer, header: Header): Surface {
  const { width, height, depth, compression, start } = header;
  const runs = (compression === Compression.runs8 && depth === 8) || (compression === Compression.runs4 && depth === 4);
  const plain = compression === Compression.none || (compression === Compression.masks && depth === 16);
  const stride = 4 * Math.ceil((width * depth) / 32);
  if (width < 1 || height < 1 || ![1, 2, 4, 8, 16, 24].includes(depth) || !(runs || plain)) throw damaged();
  if (start < FILE_HEADER + header.size || start + (runs ? 2 : stride * height) > bytes.length) throw damaged();

  const colorAt = depth <= 8 ? paletteReader(bytes, header) : directReader(bytes, header);
  const surface = new Surface(width, height);
  const { pixels } = rasterOf(surface);
  const copy = (x: number, y: number, count: number, from: number, period: number): void => {
    const row = (header.topDown ? y : height - 1 - y) * width + x;
    const shown = y < height ? Math.min(count, width - x) : 0;
    for (let index = 0; index < shown; index++) pixels[row + index] = colorAt(from, index % period);
  };
  if (!runs) {
    for (let y = 0; y < height; y++) copy(0, y, width, start + y * stride, width);
    return surface;
  }

  const [END_OF_ROW, END, JUMP] = [0, 1, 2];
  pixels.fill(OPAQUE);
  for (let at = start, x = 0, y = 0; at + 2 <= bytes.length; at += 2) {
    const count = bytes[at] ?? 0;
    const value = bytes[at + 1] ?? 0;
    if (count > 0) {
      copy(x, y, count, at + 1, 8 / depth);
      x += count;
    } else if (value === END) return surface;
    else if (value === END_OF_ROW) [x, y] = [0, y + 1];
    else if (value === JUMP) {
      at += 2;
      [x, y] = [x + (bytes[at] ?? 0), y + (bytes[at + 1] ?? 0)];
    } else {
      copy(x, y, value, at + 2, value);
      x += value;
      at += 2 * Math.ceil((value * depth) / 16);
    }
  }
  throw damaged();
}

/** Gives pixel number `index` of those that start at byte `from`. */
type Reader = (from: number, index: number) => number;

function paletteReader(bytes: Buffer, { size, depth, start }: Header): Reader {
  const entrySize = size === OS2_HEADER ? 3 : 4;
  const palette = Uint32Array.from({ length: 2 ** depth }, (_, index) => {
    const at = FILE_HEADER + size + index * entrySize;
    return OPAQUE | (at + entrySize <= start ? bytes.readUIntLE(at, 3) : 0);
  });
  return (from, index) => {
    const bit = index * depth;
    return palette[((bytes[from + (bit >> 3)] ?? 0) >> (8 - depth - (bit & 7))) & (palette.length - 1)] ?? OPAQUE;
  };
}

function directReader(bytes: Buffer, { depth, compression, start }: Header): Reader {
  if (depth === 24) return (from, index) => OPAQUE | bytes.readUIntLE(from + 3 * index, 3);
  const [red = 0, green = 0, blue = 0, alpha = 0] = [0x7c00, 0x3e0, 0x1f, 0].map((usual, index) => {
    const at = FILE_HEADER + WINDOWS_HEADER + 4 * index;
    return compression === Compression.masks && at + 4 <= start ? bytes.readUInt16LE(at) : usual;
  });
  const channel = (pixel: number, mask: number): number => (mask ? Math.round(((pixel & mask) * 255) / mask) : 255);
  return (from, index) => {
    const pixel = bytes.readUInt16LE(from + 2 * index);
    return premultiply(channel(pixel, red), channel(pixel, green), channel(pixel, blue), channel(pixel, alpha));
  };
}
