// What libsndfile does not tell: it plays a cut-off WAV, AIFF or Ogg file without a word.

export interface Inspection {
  readonly isMp3: boolean;
  /** The container says that there should be more. */
  readonly isCutOff: boolean;
  /** Whether the decoder's length is a fact. That of an MP3 with no Xing header is a guess. */
  readonly knowsLength: boolean;
}

type ReadAt = (position: number, length: number) => Promise<Buffer>;

/** A program that writes to a pipe cannot go back to fill in the length, and leaves one this large. */
const UNKNOWN_LENGTH = 0x7f000000;
const LONGEST_OGG_PAGE = 65_307;

export async function inspect(readAt: ReadAt, size: number): Promise<Inspection> {
  const plain = { isMp3: false, isCutOff: false, knowsLength: true };
  let head = await readAt(0, 512);
  if (head.length < 12) return plain;
  const magic = head.toString("latin1", 0, 4);
  if (magic === "RIFF" || magic === "FORM") {
    const claimed = magic === "RIFF" ? head.readUInt32LE(4) : head.readUInt32BE(4);
    // Rightly it is the size less 8; some programs write the whole size.
    return { ...plain, isCutOff: claimed > size && claimed < UNKNOWN_LENGTH };
  }
  if (magic === "OggS") {
    return {
      ...plain,
      isCutOff: !hasLastOggPage(await readAt(Math.max(0, size - LONGEST_OGG_PAGE), LONGEST_OGG_PAGE)),
    };
  }
  if (magic.startsWith("ID3")) {
    const tagLength = head.subarray(6, 10).reduce((sum, byte) => sum * 128 + (byte & 127), 0);
    head = await readAt(10 + tagLength, 512);
  }
  const isMp3 = head.length > 2 && head.readUInt16BE(0) >= 0xffe0;
  return { ...plain, isMp3, knowsLength: !isMp3 || /Xing|Info/.test(head.toString("latin1", 0, 48)) };
}

/** Whether the bytes hold a whole page with the end-of-stream flag. */
function hasLastOggPage(tail: Buffer): boolean {
  for (let start = tail.indexOf("OggS\0"); start >= 0; start = tail.indexOf("OggS\0", start + 1)) {
    const segments = tail[start + 26] ?? 0;
    const body = tail.subarray(start + 27, start + 27 + segments).reduce((sum, length) => sum + length, 0);
    if ((tail[start + 5] ?? 0) & 4 && start + 27 + segments + body <= tail.length) return true;
  }
  return false;
}
