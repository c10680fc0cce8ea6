// Bun decodes still pictures, and knows nothing of the canvas that an animation's frames lie on.
import { findChunk, findGifFrame, isGif, isPng, isWebp, PNG_SIGNATURE, pngChunks, webpChunks } from "./chunks";

export interface Frame {
  /** A file of which Bun decodes just this frame. */
  still: Buffer;
  left: number;
  top: number;
  canvasWidth: number;
  canvasHeight: number;
}

/** Undefined if Bun reads the file right as it is, or if the frame is not all there. */
export function firstFrame(bytes: Buffer): Frame | undefined {
  if (isGif(bytes)) return firstOfGif(bytes);
  if (isWebp(bytes)) return firstOfWebp(bytes);
  return isPng(bytes) ? firstOfPng(bytes) : undefined;
}

function firstOfGif(bytes: Buffer): Frame | undefined {
  const frame = findGifFrame(bytes);
  if (!frame) return undefined;
  const [left, top] = [frame.readUInt16LE(0), frame.readUInt16LE(2)];
  // Some programs state a canvas that is too small, or none. Browsers enlarge it too.
  const canvasWidth = Math.max(bytes.readUInt16LE(6), left + frame.readUInt16LE(4));
  const canvasHeight = Math.max(bytes.readUInt16LE(8), top + frame.readUInt16LE(6));
  return { still: bytes, left, top, canvasWidth, canvasHeight };
}

function firstOfWebp(bytes: Buffer): Frame | undefined {
  const [CANVAS_HEADER, FRAME_HEADER, HAS_ALPHA] = [10, 16, 0x10];
  const canvas = findChunk(bytes, webpChunks(bytes), "VP8X");
  const frame = findChunk(bytes, webpChunks(bytes), "ANMF");
  if (!canvas || !frame || canvas.length < CANVAS_HEADER || frame.length < FRAME_HEADER) return undefined;
  // A frame holds the same chunks as a still picture does, so it needs only a new header, with the frame's size.
  const header = Buffer.from("RIFF\0\0\0\0WEBPVP8X".padEnd(20 + CANVAS_HEADER, "\0"), "latin1");
  header.writeUInt32LE(header.length - 8 + frame.length - FRAME_HEADER, 4);
  header.writeUInt32LE(CANVAS_HEADER, 16);
  header[20] = HAS_ALPHA;
  frame.copy(header, 24, 6, 12);
  return {
    still: Buffer.concat([header, frame.subarray(FRAME_HEADER)]),
    left: 2 * frame.readUIntLE(0, 3),
    top: 2 * frame.readUIntLE(3, 3),
    canvasWidth: 1 + canvas.readUIntLE(4, 3),
    canvasHeight: 1 + canvas.readUIntLE(7, 3),
  };
}

/** An animated PNG's ordinary picture may be no part of the animation, but a notice for programs that cannot play it. */
function firstOfPng(bytes: Buffer): Frame | undefined {
  const [HEADER, CONTROL, SEQUENCE_NUMBER] = [13, 26, 4];
  const parts = new Map<string, Buffer>();
  let data: Buffer | undefined;
  let length = 0;
  for (const { name, start, end } of pngChunks(bytes)) {
    if (name === "IDAT" && (!parts.has("acTL") || parts.has("fcTL"))) return undefined;
    if (data && (name === "fcTL" || name === "IEND")) break;
    if (name === "fdAT") {
      data ??= Buffer.allocUnsafe(bytes.length - start);
      length += bytes.copy(data, length, Math.min(start + SEQUENCE_NUMBER, end), end);
    } else if (["IHDR", "PLTE", "tRNS", "acTL", "fcTL"].includes(name)) parts.set(name, bytes.subarray(start, end));
  }
  const [canvas, control] = [parts.get("IHDR"), parts.get("fcTL")];
  if (!data || canvas?.length !== HEADER || control?.length !== CONTROL) return undefined;
  const still = Buffer.concat([
    PNG_SIGNATURE,
    ...pngChunk("IHDR", Buffer.concat([control.subarray(4, 12), canvas.subarray(8)])),
    ...pngChunk("PLTE", parts.get("PLTE")),
    ...pngChunk("tRNS", parts.get("tRNS")),
    ...pngChunk("IDAT", data.subarray(0, length)),
    ...pngChunk("IEND", Buffer.alloc(0)),
  ]);
  const [left, top] = [control.readUInt32BE(12), control.readUInt32BE(16)];
  return { still, left, top, canvasWidth: canvas.readUInt32BE(0), canvasHeight: canvas.readUInt32BE(4) };
}

function pngChunk(name: string, data: Buffer | undefined): Buffer[] {
  if (!data) return [];
  const [head, checksum] = [Buffer.from(`\0\0\0\0${name}`, "latin1"), Buffer.alloc(4)];
  head.writeUInt32BE(data.length);
  checksum.writeUInt32BE(Bun.hash.crc32(data, Bun.hash.crc32(name)));
  return [head, data, checksum];
}
