import { bind, replyBytes } from "../../ffi/native";
import { signatures } from "../../ffi/signatures/typeset";
import { checkString } from "../../support/errors";
import { markGraphemes } from "./graphemes";
import { DIRECTIONS, type Setting } from "./style";

export const typeset = bind(signatures);

const MOST_UNITS = 2 ** 22;
/** The words of the reply's header, of each unit and of each glyph; see native/abi/typeset.zig. */
const WORDS = 3;
const spareUnits = new Uint16Array(1024);
const encoder = new TextEncoder();
let lastFont = { name: "", bytes: encoder.encode("sans-serif") };
let lastLang = { name: "", bytes: new Uint8Array(0) };

/** Text as glyphs that hang on graphemes, in logical order and logical pixels. */
export class ShapedText {
  readonly text: string;
  readonly marks: Uint16Array;
  readonly #size: number;
  readonly #floats: Float32Array;
  readonly #words: Uint32Array;

  constructor(text: string, { font, size, weight, italic, direction, lang }: Setting) {
    const { length } = checkString("text", text);
    if (length > MOST_UNITS) throw new RangeError(`text must be at most ${MOST_UNITS} code units long, not ${length}`);
    const units = length <= spareUnits.length ? spareUnits.subarray(0, length) : new Uint16Array(length);
    for (let index = 0; index < length; index++) units[index] = text.charCodeAt(index);
    const marks = new Uint16Array(length);
    markGraphemes(text, marks);
    if (font !== lastFont.name) lastFont = { name: font, bytes: encoder.encode(font || "sans-serif") };
    if (lang !== lastLang.name) lastLang = { name: lang, bytes: encoder.encode(lang) };
    const { bytes } = lastFont;
    const tag = lastLang.bytes;
    const base = DIRECTIONS.indexOf(direction);
    const { buffer } = replyBytes(
      typeset.typeset_shape(bytes, bytes, tag, tag, weight, italic, base, units, units, marks, marks),
    );
    this.text = text;
    this.marks = marks;
    this.#size = size;
    this.#floats = new Float32Array(buffer);
    this.#words = new Uint32Array(buffer);
  }

  get ascent(): number {
    return (this.#floats[0] ?? 0) * this.#size;
  }

  get descent(): number {
    return (this.#floats[1] ?? 0) * this.#size;
  }

  /** Known only if the text has a tab. */
  get spaceWidth(): number {
    return (this.#floats[2] ?? 0) * this.#size;
  }

  get glyphCount(): number {
    return this.#words.length / WORDS - 1 - this.text.length;
  }

  /** The width of the grapheme that starts at an offset; 0 inside one. */
  advance(offset: number): number {
    return (this.#floats[(offset + 1) * WORDS] ?? 0) * this.#size;
  }

  /** Gives the width as it is stored. */
  setAdvance(offset: number, width: number): number {
    this.#floats[(offset + 1) * WORDS] = width / this.#size;
    return this.advance(offset);
  }

  /** Writes id, x and y of a grapheme's glyphs from glyph number `count` of `placed`, and gives the new count. */
  place(offset: number, left: number, placed: Float64Array, count: number): number {
    const words = this.#words;
    const unit = (offset + 1) * WORDS;
    const end = count + (words[unit + 2] ?? 0);
    let from = (1 + this.text.length + (words[unit + 1] ?? 0)) * WORDS;
    for (let to = count * 3; to < end * 3; to += 3, from += WORDS) {
      placed[to] = words[from] ?? 0;
      placed[to + 1] = left + (this.#floats[from + 1] ?? 0) * this.#size;
      placed[to + 2] = (this.#floats[from + 2] ?? 0) * this.#size;
    }
    return end;
  }
}
