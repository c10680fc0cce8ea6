// One line of a canvas's text, by the standard's text preparation algorithm.
import { visualOrder } from "../../graphics/text/ordering";
import { ShapedText } from "../../graphics/text/shaping";
import { TextCache } from "../../graphics/text/TextCache";
import { Line } from "../../graphics/text/wrapping";
import { shrinkCapitals } from "./capitals";
import { Lettering } from "./Lettering";
import type { TextState } from "./TextState";

/** Glyphs of one size. */
export interface GlyphRun {
  /** Id, x and y of each, from left to right, in CSS pixels from the line's left end and alphabetic baseline. */
  readonly placed: Float64Array;
  readonly size: number;
}

export interface TextLine {
  /** From left to right. None is empty or of size 0. */
  readonly runs: readonly GlyphRun[];
  readonly width: number;
  readonly lettering: Lettering;
}

interface Entry {
  readonly font: string;
  readonly typographyKey: string;
  readonly line: TextLine;
  /** The same text in another state. */
  readonly next: Entry | undefined;
}

const MOST_STATES = 16;
const ASCII_WHITESPACE = /[\t\n\f\r]/g;
const WORD_SEPARATOR = /[ \u00a0\u1361\u{10100}\u{10101}\u{1039f}\u{1091f}]/uy;
/** Spacing would tear these scripts' letters apart. */
const CURSIVE = /[\p{sc=Arab}\p{sc=Syrc}\p{sc=Mong}\p{sc=Nkoo}\p{sc=Mand}\p{sc=Phag}\p{sc=Rohg}\u0640]/uy;

const cache = new TextCache<Entry>();

/** The result is shared between calls, and is the same for every `textAlign` and `textBaseline`. */
export function layOutLine(text: string, state: TextState): TextLine {
  return find(cache.get(text), state) ?? remember(text, state);
}

/** From the x of `fillText` to the line's left end. There is no element to inherit from, so "inherit" is "ltr". */
export function anchorX({ width }: TextLine, { textAlign, direction }: TextState): number {
  if (textAlign === "center") return 0 - width / 2;
  return textAlign === "right" || textAlign === (direction === "rtl" ? "start" : "end") ? 0 - width : 0;
}

/** From the y of `fillText` down to the line's alphabetic baseline. */
export function anchorY({ lettering }: TextLine, { textBaseline }: TextState): number {
  return lettering.baselines[textBaseline];
}

function find(first: Entry | undefined, { font, typographyKey }: TextState): TextLine | undefined {
  for (let entry = first, tried = 0; entry && tried < MOST_STATES; entry = entry.next, tried++)
    if (entry.font === font && entry.typographyKey === typographyKey) return entry.line;
  return undefined;
}

function remember(text: string, state: TextState): TextLine {
  const { font, typographyKey } = state;
  const line = find(cache.getOld(text), state) ?? prepare(text.replace(ASCII_WHITESPACE, " "), state);
  cache.add(text, text.length, (next) => ({ font, typographyKey, line, next }));
  return line;
}

function prepare(given: string, state: TextState): TextLine {
  const lettering = Lettering.of(state);
  const { font, shrunk } = lettering;
  const { text, spans } = shrunk ? shrinkCapitals(given, shrunk, font) : { text: given, spans: undefined };
  const shaped = new ShapedText(text, font, state.direction === "rtl" ? "rtl" : "ltr", spans);
  const whole = new Line(0);
  whole.end = whole.hangStart = text.length;

  const placed = new Float64Array(3 * shaped.glyphCount);
  const runs: GlyphRun[] = [];
  const mayRunBack = Math.min(lettering.letterSpacing, lettering.wordSpacing) < 0;
  let [x, first, count, size] = [0, 0, 0, 0];
  const endRun = (): void => {
    const glyphs = placed.subarray(3 * first, 3 * count);
    if (count > first && size > 0) runs.push({ placed: mayRunBack ? sortedByX(glyphs) : glyphs, size });
    first = count;
  };
  for (const offset of visualOrder(shaped.marks, whole)) {
    if (shaped.fontAt(offset).size !== size) endRun();
    size = shaped.fontAt(offset).size;
    count = shaped.place(offset, x, placed, count);
    const advance = shaped.advance(offset);
    if (advance > 0) x += advance + spacingAt(text, offset, lettering);
  }
  endRun();
  return { runs, width: x, lettering };
}

function sortedByX(placed: Float64Array): Float64Array {
  const glyphs = Array.from({ length: placed.length / 3 }, (_, index) => [
    ...placed.subarray(3 * index, 3 * index + 3),
  ]);
  return Float64Array.from(glyphs.sort((a, b) => (a[1] ?? 0) - (b[1] ?? 0)).flat());
}

/** The room that is added on the right of a grapheme. */
function spacingAt(text: string, offset: number, { letterSpacing, wordSpacing }: Lettering): number {
  if (letterSpacing === 0 && wordSpacing === 0) return 0;
  CURSIVE.lastIndex = WORD_SEPARATOR.lastIndex = offset;
  return (CURSIVE.test(text) ? 0 : letterSpacing) + (WORD_SEPARATOR.test(text) ? wordSpacing : 0);
}
