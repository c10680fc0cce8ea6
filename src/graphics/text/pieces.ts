// A long text is shaped in pieces, which are kept, so that after an edit only those around it are shaped again.
import { INSIDE_LIGATURE, STARTS_GRAPHEME } from "./graphemes";
import { type EncodedStretches, encodeStretches, isSameFont, type Stretch, WORDS } from "./stretches";
import type { FontSetting } from "./style";
import { TextCache } from "./TextCache";

const SHORTEST_PIECE = 128;
const LONG_PIECE = 768;
/** A longer piece had no place for a cut, and is too likely to be the one that is edited. */
const LONGEST_KEPT = 2048;
/** One in so many of the places for a cut is taken. */
const RARITY = 32;

/** The glyphs of a piece, numbered from its own first. */
interface Glyphs {
  readonly font: FontSetting;
  readonly marks: Uint16Array;
  readonly units: Uint32Array;
  readonly glyphs: Uint32Array;
}

interface Piece extends Stretch {
  /** Its text, unless it borders on another font, whose letters may join with its own. */
  readonly key: string | undefined;
  shaped: Glyphs | undefined;
}

const cache = new TextCache<Glyphs>();

/** Nothing joins across a space, or across the comma and full stop of Chinese and Japanese. */
function mayCutBefore(unit: number): boolean {
  return unit === 32 || unit === 0x3001 || unit === 0x3002 || unit === 0xff0c;
}

/** The last few code units decide on a cut, and not its offset, so that an edit moves none but the nearest. */
function cut(text: string, marks: Uint16Array, { start: first, end: last, font }: Stretch, pieces: Piece[]): void {
  let start = first;
  let hash = 0;
  for (let end = first + 1; end <= last; end++) {
    hash = (hash << 4) + text.charCodeAt(end - 1);
    if (end < last) {
      if (end - start < SHORTEST_PIECE || !mayCutBefore(text.charCodeAt(end))) continue;
      const isChosen = (Math.imul(hash, 0x9e3779b1) >>> 16) % RARITY === 0 || end - start >= LONG_PIECE;
      if (!isChosen || !((marks[end] ?? 0) & STARTS_GRAPHEME)) continue;
    }
    const borders = (start === first && first > 0) || (end === last && last < text.length);
    const key = borders || end - start > LONGEST_KEPT ? undefined : text.slice(start, end);
    const known = key === undefined ? undefined : (cache.get(key) ?? cache.getOld(key));
    pieces.push({
      start,
      end,
      font,
      record: 0,
      key,
      shaped: known && isSameFont(known.font, font) ? known : undefined,
    });
    start = end;
  }
}

/** Takes a piece out of a reply. Its glyphs lie together there. */
function extract(reply: Uint32Array, marks: Uint16Array, { start, end, font }: Piece): Glyphs {
  const units = reply.slice(start * WORDS, end * WORDS);
  let [first, last] = [Infinity, 0];
  for (let at = 0; at < units.length; at += WORDS) {
    const [from, count] = [units[at + 1] ?? 0, units[at + 2] ?? 0];
    if (count === 0) continue;
    first = Math.min(first, from);
    last = Math.max(last, from + count);
  }
  first = Math.min(first, last);
  for (let at = 1; at < units.length; at += WORDS) units[at] = (units[at] ?? 0) - first;
  const glyphs = reply.slice((marks.length + first) * WORDS, (marks.length + last) * WORDS);
  return { font, marks: marks.slice(start, end), units, glyphs };
}

/** What lies elsewhere in the paragraph can turn the direction of a piece. */
function runsAlike(marks: Uint16Array, { start, shaped }: Piece): boolean {
  const old = shaped?.marks ?? [];
  for (let at = 0; at < old.length; at++)
    if (((old[at] ?? 0) ^ (marks[start + at] ?? 0)) & ~INSIDE_LIGATURE) return false;
  return true;
}

/** Gives what `shape` would give for the stretches, and sets their records. Each call of `shape` completes the marks. */
export function shapeInPieces(
  text: string,
  stretches: readonly Stretch[],
  marks: Uint16Array,
  shape: (stretches: EncodedStretches) => ArrayBuffer,
): ArrayBuffer {
  const pieces: Piece[] = [];
  for (const stretch of stretches) cut(text, marks, stretch, pieces);
  if (pieces.every(({ key }) => key === undefined)) return shape(encodeStretches(stretches));
  const metrics = new Uint32Array(stretches.length * WORDS);
  const shapeSome = (some: Piece[]): void => {
    // An empty stretch gives the metrics of its font.
    const empty = stretches.map((stretch) => ({ ...stretch, end: stretch.start }));
    const reply = new Uint32Array(shape(encodeStretches([...empty, ...some])));
    for (const piece of some) piece.shaped = extract(reply, marks, piece);
    for (const [index, { record }] of empty.entries()) {
      const at = reply.length - (empty.length + some.length - record) * WORDS;
      metrics.set(reply.subarray(at, at + WORDS), index * WORDS);
    }
  };
  shapeSome(pieces.filter(({ shaped }) => !shaped));
  const turned = pieces.filter((piece) => !runsAlike(marks, piece));
  if (turned.length > 0) shapeSome(turned);
  for (const [index, stretch] of stretches.entries()) stretch.record = index;
  for (const { key, shaped } of pieces)
    if (key !== undefined && shaped && cache.get(key) !== shaped) cache.add(key, key.length, () => shaped);
  return join(pieces, marks, metrics);
}

function join(pieces: readonly Piece[], marks: Uint16Array, metrics: Uint32Array): ArrayBuffer {
  const glyphWords = pieces.reduce((sum, { shaped }) => sum + (shaped?.glyphs.length ?? 0), 0);
  const reply = new Uint32Array(marks.length * WORDS + glyphWords + metrics.length);
  let count = 0;
  for (const { start, end, shaped } of pieces) {
    if (!shaped) continue;
    marks.set(shaped.marks, start);
    reply.set(shaped.units, start * WORDS);
    for (let at = start * WORDS + 1; at < end * WORDS; at += WORDS) reply[at] = (reply[at] ?? 0) + count;
    reply.set(shaped.glyphs, (marks.length + count) * WORDS);
    count += shaped.glyphs.length / WORDS;
  }
  reply.set(metrics, reply.length - metrics.length);
  return reply.buffer;
}
