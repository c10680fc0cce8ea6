// Walks the parts that PNG, WebP and GIF files are made of. Each walk ends where the file is cut short.

/** `start` and `end` enclose its data. */
export interface Chunk {
  name: string;
  start: number;
  end: number;
}

export const PNG_SIGNATURE = Buffer.from("89504e470d0a1a0a", "hex");

const hasText = (bytes: Buffer, at: number, text: string): boolean =>
  bytes.toString("latin1", at, at + text.length) === text;

export const isPng = (bytes: Buffer): boolean => PNG_SIGNATURE.equals(bytes.subarray(0, PNG_SIGNATURE.length));
export const isWebp = (bytes: Buffer): boolean => hasText(bytes, 0, "RIFF") && hasText(bytes, 8, "WEBP");
export const isGif = (bytes: Buffer): boolean => hasText(bytes, 0, "GIF8");

export function* pngChunks(bytes: Buffer): Generator<Chunk> {
  for (let at = PNG_SIGNATURE.length; at + 12 <= bytes.length; ) {
    const chunk = {
      name: bytes.toString("latin1", at + 4, at + 8),
      start: at + 8,
      end: at + 8 + bytes.readUInt32BE(at),
    };
    at = chunk.end + 4;
    if (at > bytes.length) return;
    yield chunk;
    if (chunk.name === "IEND") return;
  }
}

export function* webpChunks(bytes: Buffer): Generator<Chunk> {
  const length = Math.min(bytes.length, 8 + bytes.readUInt32LE(4));
  for (let at = 12; at + 8 <= length; ) {
    const chunk = {
      name: bytes.toString("latin1", at, at + 4),
      start: at + 8,
      end: at + 8 + bytes.readUInt32LE(at + 4),
    };
    if (chunk.end > length) return;
    yield chunk;
    at = chunk.end + (chunk.end % 2);
  }
}

/** The data of the first chunk of that name. */
export function findChunk(bytes: Buffer, chunks: Iterable<Chunk>, wanted: string): Buffer | undefined {
  for (const { name, start, end } of chunks) if (name === wanted) return bytes.subarray(start, end);
  return undefined;
}

/** A GIF's first frame, from its place and size on, if the frame is whole. */
export function findGifFrame(bytes: Buffer): Buffer | undefined {
  const [EXTENSION, FRAME] = [0x21, 0x2c];
  const paletteSize = (flags = 0): number => (flags & 0x80 ? 6 << (flags & 7) : 0);
  const afterBlocks = (start: number): number => {
    let at = start;
    while (bytes[at]) at += 1 + (bytes[at] ?? 0);
    return at + 1;
  };
  let at = 13 + paletteSize(bytes[10]);
  while (bytes[at] === EXTENSION) at = afterBlocks(at + 2);
  const end = afterBlocks(at + 11 + paletteSize(bytes[at + 9]));
  return bytes[at] === FRAME && end <= bytes.length ? bytes.subarray(at + 1, end) : undefined;
}
