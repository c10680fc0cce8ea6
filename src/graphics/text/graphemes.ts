/** The bits of a code unit's mark; see native/text/unicode.zig. Its high byte is the bidirectional level. */
export const STARTS_GRAPHEME = 1;
const EMOJI = 2;
const WIDE = 4;
export const INSIDE_LIGATURE = 8;
export const IN_RTL_PARAGRAPH = 16;

/** The segmenter gets this many code units at a time, so no grapheme is longer. */
const PIECE = 256;
const SHOWN_AS_EMOJI = /^\p{Emoji_Presentation}(?!\uFE0E)|^\p{Emoji}(?:\uFE0F|\u20E3|\p{Emoji_Modifier})/u;

let segmenter: Intl.Segmenter | undefined;

/** Whether a unit joins no neighbour of the same kind, CR LF apart: the plain letters and signs of common scripts. */
function standsAlone(unit: number): boolean {
  return (
    unit < 0x300 ||
    (unit >= 0x370 && unit < 0x483) ||
    (unit >= 0x5d0 && unit < 0x5eb) ||
    (unit >= 0x620 && unit < 0x64b) ||
    (unit >= 0x2010 && unit < 0x2028) ||
    (unit >= 0x3000 && unit < 0x302a) ||
    (unit >= 0x3041 && unit < 0x3097) ||
    (unit >= 0x30a0 && unit < 0x3100) ||
    (unit >= 0x4e00 && unit < 0xa000) ||
    (unit >= 0xac00 && unit < 0xd7a4) ||
    (unit >= 0xff01 && unit < 0xff5f)
  );
}

/** Marks where each grapheme starts, and whether it is an emoji. `marks` starts as zeros. */
export function markGraphemes(text: string, marks: Uint16Array): void {
  const { length } = text;
  let start = 0;
  while (start < length) {
    const unit = text.charCodeAt(start);
    const next = start + 1 < length ? text.charCodeAt(start + 1) : 0;
    if (standsAlone(unit) && standsAlone(next)) {
      marks[start] = STARTS_GRAPHEME;
      start += unit === 13 && next === 10 ? 2 : 1;
    } else start = markPiece(text, start, marks);
  }
}

/** Gives the offset to go on from. The last grapheme may go on past the piece, and is left for the next. */
function markPiece(text: string, start: number, marks: Uint16Array): number {
  segmenter ??= new Intl.Segmenter();
  let end = Math.min(text.length, start + PIECE);
  if ((text.codePointAt(end - 1) ?? 0) > 0xffff) end++;
  let last = start;
  for (const { segment, index } of segmenter.segment(text.slice(start, end))) {
    last = start + index;
    const mayBeEmoji = segment.length > 1 || segment.charCodeAt(0) >= 0x231a;
    marks[last] = mayBeEmoji && SHOWN_AS_EMOJI.test(segment) ? STARTS_GRAPHEME | EMOJI : STARTS_GRAPHEME;
  }
  return end === text.length || last === start ? end : last;
}

/** The marks of text on a grid, where wide graphemes take two cells. */
export function markCells(text: string): Uint8Array {
  const marks = new Uint16Array(text.length);
  markGraphemes(text, marks);
  for (let start = 0, end = 0; start < text.length; start = end) {
    end = graphemeEnd(marks, start);
    if ((marks[start] ?? 0) & EMOJI || Bun.stringWidth(text.slice(start, end)) >= 2)
      marks[start] = (marks[start] ?? 0) | WIDE;
  }
  return new Uint8Array(marks);
}

export function graphemeEnd(marks: Uint16Array, start: number): number {
  let end = start + 1;
  while (end < marks.length && !((marks[end] ?? 0) & STARTS_GRAPHEME)) end++;
  return end;
}

/** The start of the grapheme that holds an offset. */
export function graphemeStart(marks: Uint16Array, offset: number): number {
  let start = offset;
  while (start > 0 && start < marks.length && !((marks[start] ?? 0) & STARTS_GRAPHEME)) start--;
  return start;
}
