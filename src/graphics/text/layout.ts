import { clamp, type Rect } from "../../support/geometry";
import { graphemeEnd, graphemeStart } from "./graphemes";
import { isAllLeftToRight, levelAt, visualOrder } from "./ordering";
import { type FontSpan, ShapedText } from "./shaping";
import { checkStyle, type FontSetting, type Setting, type TextStyle } from "./style";
import { type Line, type ShapeSign, widthOf, wrap } from "./wrapping";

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

/** Shapes each sign once for each font. */
function signsFor(shaped: ShapedText, { direction }: Setting): ShapeSign {
  let byFont: Map<FontSetting, { "…"?: ShapedText; "-"?: ShapedText }> | undefined;
  return (sign, offset) => {
    const font = shaped.fontAt(offset);
    byFont ??= new Map();
    const signs = byFont.get(font) ?? {};
    byFont.set(font, signs);
    signs[sign] ??= new ShapedText(sign, font, direction);
    return signs[sign];
  };
}

/** Sets each line's top, height and ascent. With a `lineHeight` all have one ascent, to keep their baselines that far apart. */
function stack(shaped: ShapedText, lines: Line[], lineHeight: number | undefined): void {
  const { end: textEnd } = lines[lines.length - 1] as Line;
  let previous: Line | undefined;
  let index = 0;
  for (const line of lines) {
    if (previous && lineHeight) {
      line.top = index * lineHeight;
      line.height = lineHeight;
      line.ascent = previous.ascent;
    } else {
      const end = lineHeight ? textEnd : line.end;
      const ascent = Math.round(shaped.extent("ascent", line.start, end));
      const natural = Math.max(1, ascent + Math.round(shaped.extent("descent", line.start, end)));
      line.top = previous ? previous.top + previous.height : 0;
      line.height = lineHeight ?? natural;
      line.ascent = ascent + Math.round((line.height - natural) / 2);
    }
    previous = line;
    index++;
  }
}

/** Makes lines high enough for their gaps, and gives the height that this has added. */
function raiseForGaps({ gaps }: ShapedText, lines: Line[]): number {
  if (!gaps) return 0;
  let [added, next] = [0, 0];
  for (const line of lines) {
    let rise = 0;
    for (let gap = gaps[next]; gap && gap.offset < line.end; gap = gaps[++next])
      rise = Math.max(rise, gap.height - line.ascent);
    line.top += added;
    line.ascent += rise;
    line.height += rise;
    added += rise;
  }
  return added;
}

/** Text in lines, in logical pixels from where it is drawn, and UTF-16 offsets. It holds no native memory. */
export class TextLayout {
  readonly width: number;
  readonly height: number;
  /** From the first line's top to its baseline. */
  readonly ascent: number;
  readonly descent: number;
  /** Of the first line. */
  readonly lineHeight: number;
  /** Id, x and y of each glyph, line by line from left to right. */
  readonly placed: Float64Array;
  /** No ink is further than this above or below its line. */
  readonly reach: number;

  readonly #lines: Line[];
  readonly #shaped: ShapedText;
  /** The left edge of each grapheme, by offset. It is filled in when first asked for. */
  #edges: Float64Array | undefined;

  constructor(text: string, setting: Setting, spans?: readonly FontSpan[]) {
    const shaped = new ShapedText(text, setting, setting.direction, spans);
    const lines = wrap(shaped, setting, signsFor(shaped, setting));
    this.#shaped = shaped;
    this.#lines = lines;
    let glyphs = shaped.glyphCount;
    for (const { ellipsis, hyphen } of lines) glyphs += (ellipsis ?? hyphen)?.glyphCount ?? 0;
    this.placed = new Float64Array(3 * glyphs);
    this.reach = REACH_IN_SIZES * (spans?.reduce((most, { font }) => Math.max(most, font.size), 0) ?? setting.size);

    stack(shaped, lines, setting.lineHeight);
    const raised = raiseForGaps(shaped, lines);
    const last = this.#line(lines.length - 1);
    this.lineHeight = this.#line(0).height;
    this.ascent = this.#line(0).ascent;
    this.descent = this.lineHeight - this.ascent;
    this.height = setting.lineHeight ? lines.length * setting.lineHeight + raised : last.top + last.height;

    const room = setting.maxWidth === Infinity ? 0 : setting.maxWidth;
    let widest = 0;
    glyphs = 0;
    for (const line of lines) {
      line.left = (room - line.width) * ALIGNMENT_SHARES[setting.align] + 0;
      line.segments = spans && [];
      line.firstGlyph = line.endGlyph = glyphs;
      this.#placeGlyphs(line);
      glyphs = line.endGlyph;
      widest = Math.max(widest, line.width);
    }
    this.width = widest;
  }

  get lines(): readonly Readonly<Line>[] {
    return this.#lines;
  }

  /** The index of the first line that reaches below a height, or else the number of lines. */
  firstLineBelow(y: number): number {
    return y < this.height ? this.#lastLineUpTo("top", y) : this.#lines.length;
  }

  #line(index: number): Line {
    return this.#lines[index] as Line;
  }

  /** The left edge of a line's leftmost grapheme. */
  #leftEdge(line: Line): number {
    if (!line.rightToLeft) return line.left;
    return line.left + (line.ellipsis?.advance(0) ?? 0) - widthOf(this.#shaped, line.hangStart, line.end);
  }

  #placeGlyphs(line: Line): void {
    const shaped = this.#shaped;
    const { placed } = this;
    const { hyphen, segments } = line;
    if (line.rightToLeft) this.#placeEllipsis(line, line.left);
    let count = line.endGlyph;
    let x = this.#leftEdge(line);
    const order = isAllLeftToRight(shaped.marks, line) ? undefined : visualOrder(shaped.marks, line);
    const length = order ? order.length : line.end - line.start;
    for (let index = 0; index < length; index++) {
      const offset = order ? (order[index] ?? 0) : line.start + index;
      count = shaped.place(offset, x, placed, count);
      if (hyphen && offset === line.end - 1) count = hyphen.place(0, x, placed, count);
      const right = x + shaped.advance(offset);
      if (segments) this.#extend(line, offset, x, right, count);
      x = right;
    }
    line.endGlyph = count;
    if (!line.rightToLeft) this.#placeEllipsis(line, x);
  }

  #placeEllipsis(line: Line, x: number): void {
    if (!line.ellipsis) return;
    line.endGlyph = line.ellipsis.place(0, x, this.placed, line.endGlyph);
    this.#extend(line, line.last, x, x + line.ellipsis.advance(0), line.endGlyph);
  }

  /** Adds what was just placed to the line's segments. */
  #extend({ segments, firstGlyph }: Line, offset: number, left: number, right: number, endGlyph: number): void {
    const span = this.#shaped.spanAt(offset);
    const open = segments?.at(-1);
    if (open?.span === span) {
      open.right = right;
      open.endGlyph = endGlyph;
    } else {
      const { size } = this.#shaped.fontAt(offset);
      segments?.push({ span, size, firstGlyph: open?.endGlyph ?? firstGlyph, endGlyph, left, right });
    }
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

  #lastLineUpTo(measure: "start" | "top", limit: number): number {
    let low = 0;
    let high = this.#lines.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.#line(middle)[measure] <= limit) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  /** An offset has two places at a wrap or a change of direction; `upstream` picks the one by the grapheme before it. */
  caretAt(offset: number, upstream = false): Caret {
    const at = this.#snap(offset);
    let index = this.#lastLineUpTo("start", at);
    if (upstream && this.#lines[index - 1]?.end === at) index--;
    const line = this.#line(index);
    let x = line.left;
    if (at > line.start && (upstream || at >= line.end))
      x = this.#side(line, graphemeStart(this.#shaped.marks, at - 1), true);
    else if (at < line.end) x = this.#side(line, at, false);
    return { x, y: line.top, height: line.height, line: index };
  }

  /** The nearest grapheme boundary. Past the end of a wrapped line it is that line's `end`, whose caret there is upstream. */
  offsetAt(x: number, y: number): number {
    const line = this.#line(this.#lastLineUpTo("top", y));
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
    for (let index = this.#lastLineUpTo("start", from); from < to && (this.#lines[index]?.start ?? to) < to; index++) {
      const line = this.#line(index);
      const edges = this.#edgesOf(line);
      let open: Rect | undefined;
      const add = (x: number, width: number): void => {
        if (open) open.width = x + width - open.x;
        else {
          open = { x, y: line.top, width, height: line.height };
          rects.push(open);
        }
      };
      const hasNewline = to > line.end && this.#line(index + 1).start > line.end;
      const newline = hasNewline ? this.#shaped.fontAt(line.end).size * NEWLINE_WIDTH : 0;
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
}
