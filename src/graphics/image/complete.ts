// The decoders accept a file that lacks its end, so these walk its structure first.

/** `format` is Bun's name for it. */
export function isComplete(bytes: Buffer, format: string): boolean {
  if (format === "jpeg") return isCompleteJpeg(bytes);
  if (format === "png") return isCompletePng(bytes);
  return format !== "gif" || isCompleteGif(bytes);
}

function isCompletePng(bytes: Buffer): boolean {
  const IEND = 0x49454e44;
  for (let at = 8; at + 12 <= bytes.length; at += 12 + bytes.readUInt32BE(at))
    if (bytes.readUInt32BE(at + 4) === IEND) return true;
  return false;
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

/** Only the first frame is read, so only that must be whole. */
function isCompleteGif(bytes: Uint8Array): boolean {
  const [EXTENSION, FRAME] = [0x21, 0x2c];
  const paletteSize = (flags = 0): number => (flags & 0x80 ? 6 << (flags & 7) : 0);
  const afterBlocks = (start: number): number => {
    let at = start;
    while (bytes[at]) at += 1 + (bytes[at] ?? 0);
    return at + 1;
  };
  let at = 13 + paletteSize(bytes[10]);
  while (bytes[at] === EXTENSION) at = afterBlocks(at + 2);
  return bytes[at] === FRAME && afterBlocks(at + 11 + paletteSize(bytes[at + 9])) <= bytes.length;
}
