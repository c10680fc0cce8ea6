import { canCut, findBreak, isNewline, isSpace } from "./breaks";
import { graphemeEnd, IN_RTL_PARAGRAPH } from "./graphemes";
import type { ShapedText } from "./shaping";
import type { Setting } from "./style";

const SPACES_PER_TAB = 8;
/** Text must fit a `maxWidth` that is its own measured width, whatever the rounding. */
const SLACK = 1e-3;

export class Line {
  readonly start: number;
  /** Before the newline, if one ends the line. */
  end: number;
  /** Where the spaces start that hang outside a wrapped line. */
  hangStart: number;
  top = 0;
  left = 0;
  /** With the ellipsis, and without hanging spaces. */
  width = 0;
  rightToLeft = false;
  hasEllipsis = false;
  firstGlyph = 0;
  endGlyph = 0;

  constructor(start: number) {
    this.start = this.end = this.hangStart = start;
  }
}

/** Splits text into lines, and gives tabs their widths. There is always a line. */
export function wrap(shaped: ShapedText, setting: Setting, ellipsisWidth: () => number): Line[] {
  const { text, marks } = shaped;
  const lines: Line[] = [];
  let start = 0;
  for (;;) {
    const line = new Line(start);
    line.rightToLeft =
      start < text.length ? ((marks[start] ?? 0) & IN_RTL_PARAGRAPH) !== 0 : setting.direction === "rtl";
    lines.push(line);
    fill(shaped, line, setting.maxWidth);
    if (line.end === text.length) return lines;
    start = isNewline(text.charCodeAt(line.end)) ? graphemeEnd(marks, line.end) : line.end;
    if (lines.length < setting.maxLines) continue;
    if (start < text.length) truncate(shaped, line, setting.maxWidth, ellipsisWidth());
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

function fill(shaped: ShapedText, line: Line, maxWidth: number): void {
  const { text, marks } = shaped;
  let end = findOverflow(shaped, line.start, maxWidth);
  if (!endsParagraph(text, end)) {
    end = findBreak(text, marks, line.start, end);
    if (end === line.start) {
      // Not even one grapheme fits, and a line must take something.
      do end++;
      while (end < text.length && (!canCut(marks, end) || isSpace(text.charCodeAt(end))));
    }
  }
  line.end = line.hangStart = end;
  line.width = widthOf(shaped, line.start, end);
  if (endsParagraph(text, end) && line.width <= maxWidth + SLACK) return;
  line.hangStart = trimEnd(text, line.start, end);
  line.width = widthOf(shaped, line.start, line.hangStart);
}

function truncate(shaped: ShapedText, line: Line, maxWidth: number, ellipsisWidth: number): void {
  let end = findOverflow(shaped, line.start, maxWidth - ellipsisWidth);
  while (end > line.start && end < shaped.text.length && !canCut(shaped.marks, end)) end--;
  line.end = line.hangStart = trimEnd(shaped.text, line.start, end);
  line.hasEllipsis = ellipsisWidth <= maxWidth + SLACK;
  line.width = widthOf(shaped, line.start, line.end) + (line.hasEllipsis ? ellipsisWidth : 0);
}

function trimEnd(text: string, start: number, end: number): number {
  let trimmed = end;
  while (trimmed > start && isSpace(text.charCodeAt(trimmed - 1))) trimmed--;
  return trimmed;
}

export function widthOf(shaped: ShapedText, start: number, end: number): number {
  let width = 0;
  for (let offset = start; offset < end; offset++) width += shaped.advance(offset);
  return width;
}
