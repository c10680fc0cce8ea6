// Where a line may end: by the Unicode line breaking algorithm (UAX #14), and by a dictionary where that asks for one.
import { checkString } from "../../support/errors";
import { INSIDE_LIGATURE, markGraphemes, STARTS_GRAPHEME } from "./graphemes";

/**
 * Finds anything but Latin, Greek and Cyrillic words and numbers with simple punctuation after them. Text without
 * such a thing breaks after its spaces and newlines alone, which spares most programs the loading of the library.
 */
const NOT_PLAIN = /[^ \n!"',.:;?0-9A-Za-zÀ-ÖØ-öø-ɏΑ-Ρ\u03A3-ώЀ-ҁ]| [!,.:;?]|[!,.:;?][^ \n!"',.:;?]/;
/** Nothing that comes before a letter bears on the breaks after it, so the algorithm can start at one. */
const LETTER = /[\p{Lu}\p{Ll}\p{Lo}]/u;
/** The code units before an overflow that are searched first. */
const LOOK_BACK = 8;
/** Some rules look at the next three characters, not counting their marks. */
const LOOK_AHEAD = 12;
/** Thai, Lao, Myanmar and Khmer letters, whose words only a dictionary can tell apart. */
const WITHOUT_SPACES =
  /(?<=[\u0E00-\u0EFF\u1000-\u109F\u1780-\u17FF])(?=\p{Lo})[\u0E00-\u0EFF\u1000-\u109F\u1780-\u17FF]/uy;
/** The code units that the dictionary sees on each side of a place. */
const CONTEXT = 96;

let library: typeof import("linebreak") | undefined;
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

/** The last place after `start`, up to `limit`, where a line may end. It is `start` if there is none. */
export function findBreak(text: string, marks: Uint16Array, start: number, limit: number): number {
  const startsWord = dictionary(text, Math.max(start, limit - CONTEXT), limit + CONTEXT);
  for (let to = limit, length = LOOK_BACK; to > start; length *= 2) {
    let from = Math.max(start, to - length);
    while (from > start && !LETTER.test(text.charAt(from))) from--;
    const isBreak = unicodeBreaks(text.slice(from, to + LOOK_AHEAD), to - from);
    for (; to > from; to--) if (canCut(marks, to) && (isBreak(to - from) || startsWord(to))) return to;
  }
  return start;
}

/** Cuts a text wherever a line may end. */
export function splitWords(text: string): string[] {
  const marks = new Uint16Array(checkString("text", text).length);
  markGraphemes(text, marks);
  const isBreak = unicodeBreaks(text, text.length);
  const words: string[] = [];
  let start = 0;
  for (let piece = 0; piece < text.length; piece += 8 * CONTEXT) {
    const startsWord = dictionary(text, Math.max(0, piece - CONTEXT), piece + 9 * CONTEXT);
    for (let offset = piece + 1; offset <= Math.min(text.length, piece + 8 * CONTEXT); offset++) {
      if (offset < text.length && !(canCut(marks, offset) && (isBreak(offset) || startsWord(offset)))) continue;
      words.push(text.slice(start, offset));
      start = offset;
    }
  }
  return words;
}

/** Tells whether the algorithm lets a line end before an offset inside a text, up to `last`. */
function unicodeBreaks(text: string, last: number): (offset: number) => boolean {
  if (!NOT_PLAIN.test(text.slice(0, last + 1))) {
    return (offset) =>
      text[offset - 1] === "\n" || (text[offset - 1] === " " && text[offset] !== " " && text[offset] !== "\n");
  }
  library ??= require("linebreak") as typeof import("linebreak");
  const breaker = new library.LineBreaker(text);
  const breaks = new Uint8Array(last + 1);
  for (let found = breaker.nextBreak(); found && found.position <= last; found = breaker.nextBreak())
    breaks[found.position] = 1;
  return (offset) => breaks[offset] === 1;
}

/** Tells where a word without a space before it starts within a stretch of a text, which it looks up when first asked. */
function dictionary(text: string, from: number, to: number): (offset: number) => boolean {
  let words: Intl.Segments | undefined;
  return (offset) => {
    if (offset <= from || text.charCodeAt(offset) < 0xe00) return false;
    WITHOUT_SPACES.lastIndex = offset;
    if (!WITHOUT_SPACES.test(text)) return false;
    segmenter ??= new Intl.Segmenter(undefined, { granularity: "word" });
    words ??= segmenter.segment(text.slice(from, to));
    return words.containing(offset - from)?.index === offset - from;
  };
}
