// Where graphemes and words begin and end.
import { graphemeEnd, graphemeStart, markGraphemes, STARTS_GRAPHEME } from "../../graphics/text/graphemes";
import { clamp } from "../../support/geometry";
import type { TextBuffer } from "./TextBuffer";

export type Direction = -1 | 1;
export type Range = [start: number, end: number];

const IN_WORD = /[\p{L}\p{N}_\p{Extended_Pictographic}\p{Regional_Indicator}]/u;
let words: Intl.Segmenter | undefined;

/** One key asks about its paragraph several times. */
let marked = { text: "", marks: new Uint16Array(0) };

function marksOf(text: string): Uint16Array {
  if (text !== marked.text) {
    marked = { text, marks: new Uint16Array(text.length) };
    markGraphemes(text, marked.marks);
  }
  return marked.marks;
}

/** Every grapheme boundary, with both ends of the text. */
export function graphemeStops(text: string): number[] {
  const marks = marksOf(text);
  const stops: number[] = [];
  for (let at = 0; at < text.length; at++) if ((marks[at] ?? 0) & STARTS_GRAPHEME) stops.push(at);
  stops.push(text.length);
  return stops;
}

/** The grapheme boundary at an offset, or else the next one in a direction. */
export function snap(buffer: TextBuffer, offset: number, direction: Direction = -1): number {
  const at = clamp(offset, 0, buffer.length);
  const paragraph = buffer.paragraphAt(at);
  const { start, end, text } = paragraph;
  if (at === start || at === end) return at;
  if (at > end) return direction < 0 ? end : buffer.after(paragraph);
  const marks = marksOf(text);
  return start + (direction < 0 ? graphemeStart(marks, at - start) : graphemeEnd(marks, at - start - 1));
}

export function stepGrapheme(buffer: TextBuffer, offset: number, direction: Direction): number {
  return snap(buffer, offset + direction, direction);
}

function segmentAt(text: string, offset: number): { range: Range; isWord: boolean } {
  words ??= new Intl.Segmenter(undefined, { granularity: "word" });
  const { index = offset, segment = "" } = words.segment(text).containing(offset) ?? {};
  return { range: [index, index + segment.length], isWord: IN_WORD.test(segment) };
}

/** To the next word's end or the last one's start. It also stops at the ends of a paragraph. */
export function stepWord(buffer: TextBuffer, offset: number, direction: Direction): number {
  const edge = buffer.paragraphAt(offset)[direction < 0 ? "start" : "end"];
  const from = offset === edge ? stepGrapheme(buffer, offset, direction) : offset;
  const { start, text } = buffer.paragraphAt(from);
  let at = from - start;
  while (direction < 0 ? at > 0 : at < text.length) {
    const { range, isWord } = segmentAt(text, direction < 0 ? at - 1 : at);
    at = range[direction < 0 ? 0 : 1];
    if (isWord) break;
  }
  return snap(buffer, start + at, direction);
}

/** What so many clicks select at an offset: nothing, a word or a paragraph. */
export function rangeAt(buffer: TextBuffer, offset: number, clicks: number): Range {
  if (clicks < 2) return [offset, offset];
  if (clicks === 2) return wordAt(buffer, offset);
  const { start, end } = buffer.paragraphAt(offset);
  return [start, end];
}

/** The word at or just before an offset; where there is none, the spaces or the sign. */
function wordAt(buffer: TextBuffer, offset: number): Range {
  const { start, text } = buffer.paragraphAt(offset);
  if (text === "") return [start, start];
  const here = segmentAt(text, Math.min(offset - start, text.length - 1));
  const before = segmentAt(text, Math.max(0, offset - start - 1));
  const { range } = !here.isWord && before.isWord ? before : here;
  return [start + range[0], start + range[1]];
}
