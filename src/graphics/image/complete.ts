// The decoders accept a file that lacks its end, so these walk its structure first.
import { findChunk, findGifFrame, pngChunks } from "./chunks";

/** `format` is Bun's name for it. */
export function isComplete(bytes: Buffer, format: string): boolean {
  if (format === "jpeg") return isCompleteJpeg(bytes);
  if (format === "png") return findChunk(bytes, pngChunks(bytes), "IEND") !== undefined;
  // Only the first frame is read, so only that must be whole.
  return format !== "gif" || findGifFrame(bytes) !== undefined;
}

function isCompleteJpeg(bytes: Uint8Array): boolean {
  const END = 0xd9;
  for (let at = bytes.indexOf(0xff, 2); at >= 0; at = bytes.indexOf(0xff, at)) {
    const marker = bytes[++at] ?? 0;
    if (marker === END) return true;
    // Stuffed bytes, fill bytes and restart marks have no length. Skipping the rest also skips any thumbnail's end.
    const hasLength = marker >= 0xc0 && marker !== 0xff && !(marker >= 0xd0 && marker <= 0xd8);
    if (hasLength) at += 1 + (((bytes[at + 1] ?? 0) << 8) | (bytes[at + 2] ?? 0));
  }
  return false;
}
