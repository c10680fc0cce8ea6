// Where a line may end: the common cases of the Unicode line breaking algorithm.
import { checkString } from "../../support/errors";
import { INSIDE_LIGATURE, markGraphemes, STARTS_GRAPHEME } from "./graphemes";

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
  const startsWord = dictionary(text, Math.max(start, overflow - CONTEXT), overflow + CONTEXT);
  let cut = start;
  for (let offset = overflow; offset > start; offset--) {
    if (!canCut(marks, offset)) continue;
    cut = Math.max(cut, offset);
    if (allowsBreak(text, start, offset, startsWord)) return offset;
  }
  return cut;
}

/** Cuts a text wherever a line may end. */
export function splitWords(text: string): string[] {
  const marks = new Uint16Array(checkString("text", text).length);
  markGraphemes(text, marks);
  const words: string[] = [];
  let start = 0;
  for (let piece = 0; piece < text.length; piece += 8 * CONTEXT) {
    const startsWord = dictionary(text, Math.max(0, piece - CONTEXT), piece + 9 * CONTEXT);
    for (let offset = piece + 1; offset <= Math.min(text.length, piece + 8 * CONTEXT); offset++) {
      const forced = offset === text.length || (canCut(marks, offset) && isNewline(text.charCodeAt(offset - 1)));
      if (
        !forced &&
        (!canCut(marks, offset) || isNewline(text.charCodeAt(offset)) || !allowsBreak(text, start, offset, startsWord))
      )
        continue;
      words.push(text.slice(start, offset));
      start = offset;
    }
  }
  return words;
}

function allowsBreak(text: string, start: number, offset: number, startsWord: (offset: number) => boolean): boolean {
  if (isSpace(text.charCodeAt(offset))) return false;
  if (isSpace(text.charCodeAt(offset - 1))) return true;
  const before = text.charAt(offset - 1);
  const after = text.charAt(offset);
  if (before > "-" && before <= "~" && after <= "~") return false;
  if (NEVER_FIRST.test(after) || NEVER_LAST.test(before) || GLUE.test(before + after)) return false;
  if (DASH.test(before) && offset - 1 > start && text[offset - 2] !== " " && !/[-\d]/.test(after)) return true;
  if (breaksEitherSide(text, offset)) return true;
  if (breaksEitherSide(text, offset - ((text.codePointAt(offset - 2) ?? 0) > 0xffff ? 2 : 1))) return true;
  return WITHOUT_SPACES.test(before) && WITHOUT_SPACES.test(after) && startsWord(offset);
}

/** Tells where words start within a stretch of a text, which it looks up when first asked. */
function dictionary(text: string, from: number, to: number): (offset: number) => boolean {
  let words: Intl.Segments | undefined;
  return (offset) => {
    if (offset <= from) return false;
    segmenter ??= new Intl.Segmenter(undefined, { granularity: "word" });
    words ??= segmenter.segment(text.slice(from, to));
    return words.containing(offset - from)?.index === offset - from;
  };
}

function breaksEitherSide(text: string, offset: number): boolean {
  BREAKS_EITHER_SIDE.lastIndex = offset;
  return BREAKS_EITHER_SIDE.test(text);
}
