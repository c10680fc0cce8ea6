import { bind, replyBytes } from "../../ffi/native";
import { signatures } from "../../ffi/signatures/typeset";
import { checkString } from "../../support/errors";
import type { Size } from "../../support/geometry";
import { markGraphemes, STARTS_GRAPHEME } from "./graphemes";
import { type EncodedStretches, encodeFont, encodeStretches, isSameFont, type Stretch, WORDS } from "./stretches";
import { DIRECTIONS, type FontSetting, type Setting } from "./style";

export const typeset = bind(signatures);

const load = { pieces: (): typeof import("./pieces") => require("./pieces") };

const MOST_UNITS = 2 ** 22;
/** Shorter texts are quick to shape whole, and the pieces of longer ones would not stay in their cache. */
const IN_PIECES = { shortest: 2048, longest: 2 ** 17 };
const NO_SPANS: readonly FontSpan[] = [];
const spareUnits = new Uint16Array(1024);
const spareViews: Uint16Array[] = [];

function spareOf(length: number): Uint16Array {
  spareViews[length] ??= spareUnits.subarray(0, length);
  return spareViews[length];
}

/** The part of a text from where the last span ends. */
export interface FontSpan {
  readonly end: number;
  readonly font: FontSetting;
  /** The room that it keeps in place of its one grapheme. */
  readonly gap?: Size | undefined;
}

interface Division {
  /** The index of each code unit's span. The end of the text has an entry too. */
  readonly spanAt: Uint32Array;
  /** By span. */
  readonly stretchOf: Stretch[];
  /** The first is empty, and has the font of the text as a whole. */
  readonly stretches: Stretch[];
}

/** A grapheme goes to the span that it starts in, and neighbours in one font make one stretch. */
function divide(marks: Uint16Array, base: FontSetting, spans: readonly FontSpan[]): Division {
  const spanAt = new Uint32Array(marks.length + 1);
  let open: Stretch = { start: 0, end: 0, font: base, record: 0 };
  const stretches = [open];
  const stretchOf = spans.map(({ end: given, font }, index) => {
    const start = open.end;
    let end = Math.max(start, given);
    while (end < marks.length && !((marks[end] ?? 0) & STARTS_GRAPHEME)) end++;
    if (end === start && marks.length > 0) return open;
    spanAt.fill(index, start, end + 1);
    if (start > 0 && isSameFont(font, open.font)) open.end = end;
    else {
      open = { start, end, font, record: 0 };
      stretches.push(open);
    }
    return open;
  });
  return { spanAt, stretchOf, stretches };
}

/** Text as glyphs that hang on graphemes, in logical order and logical pixels. */
export class ShapedText {
  readonly text: string;
  readonly marks: Uint16Array;
  readonly glyphCount: number;
  /** Where each gap is, and how high. */
  readonly gaps: { offset: number; height: number }[] | undefined;
  readonly #font: FontSetting;
  readonly #size: number;
  readonly #division: Division | undefined;
  readonly #floats: Float32Array;
  readonly #words: Uint32Array;

  /** If there are `spans`, they cover the text. */
  constructor(text: string, setting: FontSetting, direction: Setting["direction"], spans?: readonly FontSpan[]) {
    const { length } = checkString("text", text);
    if (length > MOST_UNITS) throw new RangeError(`text must be at most ${MOST_UNITS} code units long, not ${length}`);
    const units = length <= spareUnits.length ? spareOf(length) : new Uint16Array(length);
    for (let index = 0; index < length; index++) units[index] = text.charCodeAt(index);
    const marks = new Uint16Array(length);
    markGraphemes(text, marks);
    const division = spans && divide(marks, setting, spans);
    const base = DIRECTIONS.indexOf(direction);
    const shape = ({ names, records }: EncodedStretches): ArrayBuffer =>
      replyBytes(typeset.typeset_shape(names, names, records, records, base, units, units, marks, marks)).buffer;
    let buffer: ArrayBuffer;
    if (length > IN_PIECES.shortest && length <= IN_PIECES.longest) {
      const stretches = division?.stretches ?? [{ start: 0, end: length, font: setting, record: 0 }];
      buffer = load.pieces().shapeInPieces(text, stretches, marks, shape);
    } else buffer = shape(division ? encodeStretches(division.stretches) : encodeFont(setting, length));
    this.text = text;
    this.marks = marks;
    this.#font = setting;
    this.#size = setting.size;
    this.#division = division;
    this.#floats = new Float32Array(buffer);
    this.#words = new Uint32Array(buffer);
    this.glyphCount = this.#words.length / WORDS - length - (division?.stretches.length ?? 1);
    let offset = 0;
    for (const { end, gap } of spans ?? NO_SPANS) {
      if (gap) {
        this.setAdvance(offset, gap.width);
        this.#words[offset * WORDS + 2] = 0;
        this.gaps ??= [];
        this.gaps.push({ offset, height: gap.height });
      }
      offset = end;
    }
  }

  /** The index of the span whose style a grapheme has. */
  spanAt(offset: number): number {
    return this.#division?.spanAt[offset] ?? 0;
  }

  #stretchAt(offset: number): Stretch | undefined {
    return this.#division?.stretchOf[this.spanAt(offset)];
  }

  fontAt(offset: number): FontSetting {
    return this.#stretchAt(offset)?.font ?? this.#font;
  }

  #sizeAt(offset: number): number {
    return this.#division === undefined ? this.#size : this.fontAt(offset).size;
  }

  #metric(record: number, word: number): number {
    return this.#floats[(this.text.length + this.glyphCount + record) * WORDS + word] ?? 0;
  }

  /** The greatest ascent, or descent, among the fonts from `start` to `end`. With no text there, that of `start`. */
  extent(side: "ascent" | "descent", start: number, end: number): number {
    let greatest = -Infinity;
    let offset = start;
    do {
      const stretch = this.#stretchAt(offset);
      const share = this.#metric(stretch?.record ?? 0, side === "ascent" ? 0 : 1);
      greatest = Math.max(greatest, share * this.#sizeAt(offset));
      offset = stretch?.end ?? end;
    } while (offset < end);
    return greatest;
  }

  /** In the font of the text as a whole. Known only if the text has a tab. */
  get spaceWidth(): number {
    return this.#metric(0, 2) * this.#size;
  }

  /** The width of the grapheme that starts at an offset; 0 inside one. */
  advance(offset: number): number {
    return (this.#floats[offset * WORDS] ?? 0) * this.#sizeAt(offset);
  }

  /** Gives the width as it is stored. */
  setAdvance(offset: number, width: number): number {
    this.#floats[offset * WORDS] = width / this.#sizeAt(offset);
    return this.advance(offset);
  }

  /** Writes id, x and y of a grapheme's glyphs from glyph number `count` of `placed`, and gives the new count. */
  place(offset: number, left: number, placed: Float64Array, count: number): number {
    const words = this.#words;
    const size = this.#sizeAt(offset);
    const unit = offset * WORDS;
    const end = count + (words[unit + 2] ?? 0);
    let from = (this.text.length + (words[unit + 1] ?? 0)) * WORDS;
    for (let to = count * 3; to < end * 3; to += 3, from += WORDS) {
      placed[to] = words[from] ?? 0;
      placed[to + 1] = left + (this.#floats[from + 1] ?? 0) * size;
      placed[to + 2] = (this.#floats[from + 2] ?? 0) * size;
    }
    return end;
  }
}
