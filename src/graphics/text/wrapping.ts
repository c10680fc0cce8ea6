import { canCut, findBreak, isNewline, isSpace } from "./breaks";
import { graphemeEnd, IN_RTL_PARAGRAPH } from "./graphemes";
import type { ShapedText } from "./shaping";
import type { Setting } from "./style";

const SPACES_PER_TAB = 8;
const SOFT_HYPHEN = 0xad;
/** Text must fit a `maxWidth` that is its own measured width, whatever the rounding. */
const SLACK = 1e-3;

/** Gives a sign that wrapping adds to a line, in the font of the grapheme at an offset. */
export type ShapeSign = (sign: "…" | "-", offset: number) => ShapedText;

/** Neighbours on a line that belong to one span. */
export interface Segment {
  readonly span: number;
  readonly size: number;
  readonly firstGlyph: number;
  endGlyph: number;
  readonly left: number;
  right: number;
}

export class Line {
  readonly start: number;
  /** Before the newline, if one ends the line. */
  end: number;
  /** Where the spaces start that hang outside a wrapped line. */
  hangStart: number;
  top = 0;
  height = 0;
  /** From its top to its baseline. */
  ascent = 0;
  left = 0;
  /** With the ellipsis or hyphen, and without hanging spaces. */
  width = 0;
  rightToLeft = false;
  ellipsis: ShapedText | undefined;
  /** Set if it ends in a soft hyphen, which shows. */
  hyphen: ShapedText | undefined;
  firstGlyph = 0;
  endGlyph = 0;
  /** From left to right. Only text in spans has them. */
  segments: Segment[] | undefined;

  constructor(start: number) {
    this.start = this.end = this.hangStart = start;
  }

  /** The offset whose style an ellipsis takes. */
  get last(): number {
    return Math.max(this.start, this.end - 1);
  }
}

/** Splits text into lines, and gives tabs and the soft hyphens that show their widths. There is always a line. */
export function wrap(shaped: ShapedText, setting: Setting, shapeSign: ShapeSign): Line[] {
  const { text, marks } = shaped;
  const lines: Line[] = [];
  let start = 0;
  for (;;) {
    const line = new Line(start);
    line.rightToLeft =
      start < text.length ? ((marks[start] ?? 0) & IN_RTL_PARAGRAPH) !== 0 : setting.direction === "rtl";
    lines.push(line);
    fill(shaped, line, setting.maxWidth, shapeSign);
    if (line.end === text.length) return lines;
    start = isNewline(text.charCodeAt(line.end)) ? graphemeEnd(marks, line.end) : line.end;
    if (lines.length < setting.maxLines) continue;
    if (start < text.length) truncate(shaped, line, setting.maxWidth, shapeSign);
    return lines;
  }
}

/** The first offset whose grapheme passes `room`, or else the end of the paragraph. Spaces never pass it. */
function findOverflow(shaped: ShapedText, start: number, room: number): number {
  const { text } = shaped;
  let x = 0;
  for (let offset = start; offset < text.length; offset++) {
    const unit = text.charCodeAt(offset);
    if (isNewline(unit)) return offset;
    const advance = unit === 9 ? shaped.setAdvance(offset, toTabStop(shaped, x)) : shaped.advance(offset);
    x += advance;
    if (x > room + SLACK && advance > 0 && !isSpace(unit)) return offset;
  }
  return text.length;
}

function toTabStop({ spaceWidth }: ShapedText, x: number): number {
  const interval = Math.max(1, spaceWidth * SPACES_PER_TAB);
  return (Math.floor((x + spaceWidth / 2) / interval) + 1) * interval - x;
}

function endsParagraph(text: string, offset: number): boolean {
  return offset === text.length || isNewline(text.charCodeAt(offset));
}

/** Where to end a line that has no place to break before `overflow`. */
function cutWord({ text, marks }: ShapedText, start: number, overflow: number): number {
  let end = overflow;
  while (end > start && !canCut(marks, end)) end--;
  if (end > start) return end;
  // Not even one grapheme fits, and a line must take something.
  do end++;
  while (end < text.length && (!canCut(marks, end) || isSpace(text.charCodeAt(end))));
  return end;
}

/** The last break up to `overflow` that leaves room for the hyphen, if it needs one. It is `start` if there is none. */
function findFittingBreak(
  shaped: ShapedText,
  start: number,
  overflow: number,
  room: number,
  shapeSign: ShapeSign,
): number {
  const { text, marks } = shaped;
  const hyphenWidth = (end: number): number => shapeSign("-", end - 1).advance(0);
  const fits = (end: number): boolean =>
    end === start ||
    text.charCodeAt(end - 1) !== SOFT_HYPHEN ||
    widthOf(shaped, start, end) + hyphenWidth(end) <= room + SLACK;
  const last = findBreak(text, marks, start, overflow);
  if (fits(last)) return last;
  let end = findBreak(text, marks, start, last - 1);
  while (!fits(end))
    end = findBreak(text, marks, start, Math.min(end - 1, findOverflow(shaped, start, room - hyphenWidth(end))));
  return end;
}

function fill(shaped: ShapedText, line: Line, maxWidth: number, shapeSign: ShapeSign): void {
  const { text } = shaped;
  const overflow = findOverflow(shaped, line.start, maxWidth);
  let end = overflow;
  if (!endsParagraph(text, overflow)) {
    end = findFittingBreak(shaped, line.start, overflow, maxWidth, shapeSign);
    if (end === line.start) end = cutWord(shaped, line.start, overflow);
    else if (text.charCodeAt(end - 1) === SOFT_HYPHEN) {
      line.hyphen = shapeSign("-", end - 1);
      shaped.setAdvance(end - 1, line.hyphen.advance(0));
    }
  }
  line.end = line.hangStart = end;
  line.width = widthOf(shaped, line.start, end);
  if (endsParagraph(text, end) && line.width <= maxWidth + SLACK) return;
  line.hangStart = trimEnd(shaped, line.start, end);
  line.width = widthOf(shaped, line.start, line.hangStart);
}

function truncate(shaped: ShapedText, line: Line, maxWidth: number, shapeSign: ShapeSign): void {
  if (line.hyphen) shaped.setAdvance(line.end - 1, 0);
  line.hyphen = undefined;
  // The cut decides the ellipsis's font, which may need more room than was left for it.
  for (let reserved = 0; ; ) {
    let end = findOverflow(shaped, line.start, maxWidth - reserved);
    while (end > line.start && end < shaped.text.length && !canCut(shaped.marks, end)) end--;
    line.end = line.hangStart = trimEnd(shaped, line.start, end);
    line.ellipsis = shapeSign("…", line.last);
    if (line.ellipsis.advance(0) <= reserved) break;
    reserved = line.ellipsis.advance(0);
  }
  if (line.ellipsis.advance(0) > maxWidth + SLACK) line.ellipsis = undefined;
  line.width = widthOf(shaped, line.start, line.end) + (line.ellipsis?.advance(0) ?? 0);
}

/** Takes off spaces, and whatever has no width between or after them. */
function trimEnd(shaped: ShapedText, start: number, end: number): number {
  let trimmed = end;
  for (let offset = end - 1; offset >= start; offset--) {
    if (isSpace(shaped.text.charCodeAt(offset))) trimmed = offset;
    else if (shaped.advance(offset) > 0) break;
  }
  return trimmed;
}

export function widthOf(shaped: ShapedText, start: number, end: number): number {
  let width = 0;
  for (let offset = start; offset < end; offset++) width += shaped.advance(offset);
  return width;
}
