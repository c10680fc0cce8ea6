import { check } from "../../ffi/native";
import { clamp, type Rect } from "../../support/geometry";
import type { Raster } from "../Raster";
import { graphemeEnd, graphemeStart } from "./graphemes";
import { isAllLeftToRight, levelAt, visualOrder } from "./ordering";
import { ShapedText, typeset } from "./shaping";
import { checkStyle, type Setting, type TextStyle } from "./style";
import { type Line, widthOf, wrap } from "./wrapping";

export interface TextLine {
  readonly start: number;
  /** Before the newline, if one ends the line; else where the next line starts. */
  readonly end: number;
  readonly left: number;
  readonly top: number;
  readonly width: number;
}

export interface Caret {
  x: number;
  y: number;
  height: number;
  line: number;
}

/** No glyph is taken to reach further from its baseline than this many font sizes. */
const REACH_IN_SIZES = 3;
/** The width of a selected newline, in font sizes. */
const NEWLINE_WIDTH = 0.3;
const ALIGNMENT_SHARES = { left: 0, center: 0.5, right: 1 };

/** A layout is the same at every scale, and is drawn at the scale of the raster that it is given. */
export function layOutText(text: string, style: TextStyle): TextLayout {
  return new TextLayout(text, checkStyle(style));
}

/** Text in lines, in logical pixels from where it is drawn, and UTF-16 offsets. It holds no native memory. */
export class TextLayout {
  readonly width: number;
  readonly height: number;
  /** From a line's top to its baseline. */
  readonly ascent: number;
  readonly descent: number;
  readonly lineHeight: number;

  readonly #lines: Line[];
  readonly #shaped: ShapedText;
  readonly #ellipsis: ShapedText | undefined;
  readonly #hyphen: ShapedText | undefined;
  readonly #size: number;
  /** Id, x and y of each glyph, line by line from left to right. */
  readonly #placed: Float64Array;
  /** The left edge of each grapheme, by offset. It is filled in when first asked for. */
  #edges: Float64Array | undefined;

  constructor(text: string, setting: Setting) {
    const shaped = new ShapedText(text, setting);
    const signs: { "…"?: ShapedText; "-"?: ShapedText } = {};
    this.#lines = wrap(shaped, setting, (sign) => {
      signs[sign] ??= new ShapedText(sign, setting);
      return signs[sign].advance(0);
    });
    this.#shaped = shaped;
    this.#ellipsis = signs["…"];
    this.#hyphen = signs["-"];
    this.#size = setting.size;
    const signGlyphs = (this.#ellipsis?.glyphCount ?? 0) + (this.#hyphen?.glyphCount ?? 0) * this.#lines.length;
    this.#placed = new Float64Array(3 * (shaped.glyphCount + signGlyphs));

    const ascent = Math.round(shaped.ascent);
    const natural = Math.max(1, ascent + Math.round(shaped.descent));
    this.lineHeight = setting.lineHeight ?? natural;
    this.ascent = ascent + Math.round((this.lineHeight - natural) / 2);
    this.descent = this.lineHeight - this.ascent;
    this.height = this.#lines.length * this.lineHeight;

    const room = setting.maxWidth === Infinity ? 0 : setting.maxWidth;
    let widest = 0;
    let glyphs = 0;
    let index = 0;
    for (const line of this.#lines) {
      line.top = index++ * this.lineHeight;
      line.left = (room - line.width) * ALIGNMENT_SHARES[setting.align] + 0;
      line.firstGlyph = glyphs;
      line.endGlyph = glyphs = this.#placeGlyphs(line, glyphs);
      widest = Math.max(widest, line.width);
    }
    this.width = widest;
  }

  get lines(): readonly TextLine[] {
    return this.#lines;
  }

  #line(index: number): Line {
    return this.#lines[index] as Line;
  }

  /** The left edge of a line's leftmost grapheme. */
  #leftEdge(line: Line): number {
    if (!line.rightToLeft) return line.left;
    const ellipsis = line.hasEllipsis && this.#ellipsis ? this.#ellipsis.advance(0) : 0;
    return line.left + ellipsis - widthOf(this.#shaped, line.hangStart, line.end);
  }

  #placeGlyphs(line: Line, first: number): number {
    const shaped = this.#shaped;
    const placed = this.#placed;
    const ellipsis = line.hasEllipsis ? this.#ellipsis : undefined;
    let count = ellipsis && line.rightToLeft ? ellipsis.place(0, line.left, placed, first) : first;
    const hyphen = line.hasHyphen ? this.#hyphen : undefined;
    let x = this.#leftEdge(line);
    const order = isAllLeftToRight(shaped.marks, line) ? undefined : visualOrder(shaped.marks, line);
    const length = order ? order.length : line.end - line.start;
    for (let index = 0; index < length; index++) {
      const offset = order ? (order[index] ?? 0) : line.start + index;
      count = shaped.place(offset, x, placed, count);
      if (hyphen && offset === line.end - 1) count = hyphen.place(0, x, placed, count);
      x += shaped.advance(offset);
    }
    return ellipsis && !line.rightToLeft ? ellipsis.place(0, x, placed, count) : count;
  }

  #edgesOf(line: Line): Float64Array {
    const { marks } = this.#shaped;
    this.#edges ??= new Float64Array(marks.length).fill(Number.NaN);
    if (Number.isNaN(this.#edges[line.start])) {
      let x = this.#leftEdge(line);
      for (const offset of visualOrder(marks, line)) {
        this.#edges[offset] = x;
        x += this.#shaped.advance(offset);
      }
    }
    return this.#edges;
  }

  /** The side of a grapheme where reading it starts, or with `trailing` where it ends. */
  #side(line: Line, offset: number, trailing: boolean): number {
    const rightToLeft = (levelAt(this.#shaped.marks, line, offset) & 1) === 1;
    return (this.#edgesOf(line)[offset] ?? 0) + (rightToLeft === trailing ? 0 : this.#shaped.advance(offset));
  }

  #snap(offset: number): number {
    return graphemeStart(this.#shaped.marks, clamp(Math.floor(offset) || 0, 0, this.#line(this.#lines.length - 1).end));
  }

  #lineIndexOf(offset: number): number {
    let low = 0;
    let high = this.#lines.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.#line(middle).start <= offset) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  /** An offset has two places at a wrap or a change of direction; `upstream` picks the one by the grapheme before it. */
  caretAt(offset: number, upstream = false): Caret {
    const at = this.#snap(offset);
    let index = this.#lineIndexOf(at);
    if (upstream && this.#lines[index - 1]?.end === at) index--;
    const line = this.#line(index);
    let x = line.left;
    if (at > line.start && (upstream || at >= line.end))
      x = this.#side(line, graphemeStart(this.#shaped.marks, at - 1), true);
    else if (at < line.end) x = this.#side(line, at, false);
    return { x, y: line.top, height: this.lineHeight, line: index };
  }

  /** The nearest grapheme boundary. Past the end of a wrapped line it is that line's `end`, whose caret there is upstream. */
  offsetAt(x: number, y: number): number {
    const line = this.#line(clamp(Math.floor(y / this.lineHeight) || 0, 0, this.#lines.length - 1));
    const { marks } = this.#shaped;
    const edges = this.#edgesOf(line);
    let hit = -1;
    for (const offset of visualOrder(marks, line)) if (hit < 0 || (edges[offset] ?? 0) <= x) hit = offset;
    if (hit < 0) return line.start;
    const inRightHalf = x >= (edges[hit] ?? 0) + this.#shaped.advance(hit) / 2;
    const rightToLeft = (levelAt(marks, line, hit) & 1) === 1;
    return inRightHalf === rightToLeft ? hit : graphemeEnd(marks, hit);
  }

  /** One rectangle for each unbroken stretch of each line. A selected newline shows as a narrow one. */
  selectionRects(start: number, end: number): Rect[] {
    const from = this.#snap(Math.min(start, end));
    const to = this.#snap(Math.max(start, end));
    const rects: Rect[] = [];
    for (let index = this.#lineIndexOf(from); from < to && (this.#lines[index]?.start ?? to) < to; index++) {
      const line = this.#line(index);
      const edges = this.#edgesOf(line);
      let open: Rect | undefined;
      const add = (x: number, width: number): void => {
        if (open) open.width = x + width - open.x;
        else {
          open = { x, y: line.top, width, height: this.lineHeight };
          rects.push(open);
        }
      };
      const newline = to > line.end && this.#line(index + 1).start > line.end ? this.#size * NEWLINE_WIDTH : 0;
      let x = this.#leftEdge(line);
      if (newline && line.rightToLeft) add(x - newline, newline);
      for (const offset of visualOrder(this.#shaped.marks, line)) {
        x = (edges[offset] ?? 0) + this.#shaped.advance(offset);
        if (offset >= from && offset < to) add(edges[offset] ?? 0, this.#shaped.advance(offset));
        else open = undefined;
      }
      if (newline && !line.rightToLeft) add(x, newline);
    }
    return rects;
  }

  /** Draws the lines that are in view. `pixel` is premultiplied. */
  draw(raster: Raster, x: number, y: number, pixel: number): void {
    const { pixels, header, scale, shiftY } = raster;
    const left = raster.edgeX(x);
    if (!Number.isFinite(left + y + shiftY) || pixel === 0) return;
    const baseline = y + this.ascent;
    const reach = this.#size * REACH_IN_SIZES;
    const first = Math.max(0, Math.ceil((raster.clipTop / scale - shiftY - baseline - reach) / this.lineHeight));
    const last = Math.floor((raster.clipBottom / scale - shiftY - baseline + reach) / this.lineHeight);
    const placed = this.#placed;
    for (let index = first; index <= last && index < this.#lines.length; index++) {
      const { top, firstGlyph, endGlyph } = this.#line(index);
      if (firstGlyph === endGlyph) continue;
      const row = Math.round(raster.edgeY(baseline + top));
      check(
        typeset.typeset_paintLine(
          pixels,
          pixels,
          header,
          placed,
          placed,
          firstGlyph,
          endGlyph,
          left,
          row,
          scale,
          this.#size,
          pixel,
        ),
      );
    }
  }
}
