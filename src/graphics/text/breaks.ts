// Where a line may end: the common cases of the Unicode line breaking algorithm.
import { INSIDE_LIGATURE, STARTS_GRAPHEME } from "./graphemes";

const BREAKS_EITHER_SIDE = /[\u2E80-\uA4CF\uAC00-\uD7A3\uF900-\uFAFF\uFE30-\uFE4F\uFF00-\uFFEF\u{1F000}-\u{3FFFF}]/uy;
const NEVER_FIRST =
  /[\p{Pe}\p{Pf}!%,.:;?…‥、。，．：；？！・ー々ゝゞヽヾ〜ぁぃぅぇぉっゃゅょゎァィゥェォッャュョヮヵヶ]/u;
const NEVER_LAST = /[\p{Ps}\p{Pi}$£¥￥]/u;
const GLUE = /[\u00A0\u2007\u2011\u202F\u2060\uFEFF]/;
const DASH = /[-\u2010\u2012-\u2014\u0F0B]/;
/** Thai, Lao, Myanmar and Khmer, whose words only a dictionary can tell apart. */
const WITHOUT_SPACES = /[\u0E00-\u0EFF\u1000-\u109F\u1780-\u17FF]/;
/** The code units that the dictionary sees on each side of an overflow. */
const CONTEXT = 96;

let segmenter: Intl.Segmenter | undefined;

export function isSpace(unit: number): boolean {
  return unit === 32 || unit === 9 || unit === 0x3000 || (unit >= 0x2000 && unit <= 0x200b && unit !== 0x2007);
}

export function isNewline(unit: number): boolean {
  return unit === 10 || unit === 13 || unit === 0x2028 || unit === 0x2029;
}

/** Whether cutting here leaves graphemes and ligatures whole. */
export function canCut(marks: Uint16Array, offset: number): boolean {
  return ((marks[offset] ?? 0) & (STARTS_GRAPHEME | INSIDE_LIGATURE)) === STARTS_GRAPHEME;
}

/** The last place after `start`, up to `overflow`, where a line may end; a word is cut if there is none. Else `start`. */
export function findBreak(text: string, marks: Uint16Array, start: number, overflow: number): number {
  const from = Math.max(start, overflow - CONTEXT);
  let words: Intl.Segments | undefined;
  let cut = start;
  for (let offset = overflow; offset > start; offset--) {
    if (!canCut(marks, offset)) continue;
    cut = Math.max(cut, offset);
    if (isSpace(text.charCodeAt(offset))) continue;
    if (isSpace(text.charCodeAt(offset - 1))) return offset;
    const before = text.charAt(offset - 1);
    const after = text.charAt(offset);
    if (before > "-" && before <= "~" && after <= "~") continue;
    if (NEVER_FIRST.test(after) || NEVER_LAST.test(before) || GLUE.test(before + after)) continue;
    if (DASH.test(before) && offset - 1 > start && text[offset - 2] !== " " && !/[-\d]/.test(after)) return offset;
    if (breaksEitherSide(text, offset)) return offset;
    if (breaksEitherSide(text, offset - ((text.codePointAt(offset - 2) ?? 0) > 0xffff ? 2 : 1))) return offset;
    if (offset > from && WITHOUT_SPACES.test(before) && WITHOUT_SPACES.test(after)) {
      segmenter ??= new Intl.Segmenter(undefined, { granularity: "word" });
      words ??= segmenter.segment(text.slice(from, overflow + CONTEXT));
      if (words.containing(offset - from)?.index === offset - from) return offset;
    }
  }
  return cut;
}

function breaksEitherSide(text: string, offset: number): boolean {
  BREAKS_EITHER_SIDE.lastIndex = offset;
  return BREAKS_EITHER_SIDE.test(text);
}
