import { checkBoolean, checkNumber, checkObject, wrongType } from "../../support/errors";
import { toPixel } from "../color";
import type { Raster } from "../Raster";
import { cachedLayout, cachedSpanLayout } from "./cache";
import type { TextLayout } from "./layout";
import { paintGlyphs, paintRule, visibleRows } from "./paint";
import { readSpans, type Span, type SpannedText, type TextSpan } from "./spans";
import type { TextStyle } from "./style";
import type { Line, Segment } from "./wrapping";

export type { TextSpan, TextStyle };

const RULES = ["underline", "strike"] as const;
/** In font sizes from the baseline. */
const RULE_DROPS = { underline: 0.1, strike: -0.3 };

/** The size of a text, in logical pixels. */
export interface TextMetrics {
  /** Of the widest line. */
  width: number;
  /** Of all lines. */
  height: number;
  /** From the first line's top to its baseline. */
  ascent: number;
  /** From the first line's baseline to its bottom. */
  descent: number;
  /** The number of lines. */
  lines: number;
}

type Text = string | readonly TextSpan[];

function read(spans: readonly TextSpan[], style: TextStyle): SpannedText {
  if (!Array.isArray(spans)) throw wrongType("text", "a string or an array of spans", spans);
  return readSpans(spans, checkObject("style", style));
}

export function measureText(_raster: Raster, text: Text, style: TextStyle): TextMetrics {
  if (typeof text === "string") return metricsOf(cachedLayout(text, style));
  return metricsOf(cachedSpanLayout(read(text, style), style));
}

function metricsOf({ width, height, ascent, descent, lines }: TextLayout): TextMetrics {
  return { width, height, ascent, descent, lines: lines.length };
}

export function drawText(raster: Raster, x: number, y: number, text: Text, style: TextStyle): void {
  checkNumber("x", x);
  if (typeof text === "string") drawPlain(raster, x, y, cachedLayout(text, style), style);
  else drawSpans(raster, x, y, read(text, style), style);
}

function topOf(layout: TextLayout, y: number, { baseline = false }: TextStyle): number {
  return checkNumber("y", y) - (checkBoolean("baseline", baseline) ? layout.ascent : 0);
}

function drawPlain(raster: Raster, x: number, y: number, layout: TextLayout, style: TextStyle): void {
  const { color = 0, size = 14, underline = false, strike = false } = style;
  const top = topOf(layout, y, style);
  const pixel = toPixel(color);
  checkBoolean("underline", underline);
  checkBoolean("strike", strike);
  const rows = visibleRows(raster);
  const { lines, placed, reach } = layout;
  for (let index = layout.firstLineBelow(rows[0] - top - reach); index < lines.length; index++) {
    const line = lines[index] as Line;
    if (!(top + line.top - reach < rows[1])) break;
    const baseline = top + line.ascent + line.top;
    paintGlyphs(raster, placed, line.firstGlyph, line.endGlyph, x, baseline, size, pixel);
    if (underline) paintRule(raster, x + line.left, baseline + size * RULE_DROPS.underline, line.width, size, pixel);
    if (strike) paintRule(raster, x + line.left, baseline + size * RULE_DROPS.strike, line.width, size, pixel);
  }
}

function drawSpans(raster: Raster, x: number, y: number, text: SpannedText, style: TextStyle): void {
  const layout = cachedSpanLayout(text, style);
  const top = topOf(layout, y, style);
  const rows = visibleRows(raster);
  const { lines, placed, reach } = layout;
  for (let index = layout.firstLineBelow(rows[0] - top - reach); index < lines.length; index++) {
    const line = lines[index] as Line;
    if (!(top + line.top - reach < rows[1])) break;
    const baseline = top + line.ascent + line.top;
    forEachRun(line, text.spans, undefined, (first, last, pixel) => {
      paintGlyphs(raster, placed, first.firstGlyph, last.endGlyph, x, baseline, first.size, pixel);
    });
    for (const rule of RULES) {
      forEachRun(line, text.spans, rule, ({ left, size }, { right }, pixel) => {
        // Spaces that hang outside the line get no rule.
        const from = Math.max(left, line.left);
        const width = Math.min(right, line.left + line.width) - from;
        if (width > 0) paintRule(raster, x + from, baseline + size * RULE_DROPS[rule], width, size, pixel);
      });
    }
  }
}

/** Joins a line's neighbouring segments of one size and colour. Given a `rule`, it leaves out those without it. */
function forEachRun(
  { segments = [] }: Line,
  spans: readonly Span[],
  rule: (typeof RULES)[number] | undefined,
  paint: (first: Segment, last: Segment, pixel: number) => void,
): void {
  const pixelOf = (segment: Segment): number => {
    const span = spans[segment.span];
    return span && (!rule || span[rule]) ? span.pixel : 0;
  };
  let first: Segment | undefined;
  for (let index = 0; index < segments.length; index++) {
    const segment = segments[index] as Segment;
    const next = segments[index + 1];
    const pixel = pixelOf(segment);
    first ??= segment;
    if (next?.size === segment.size && pixelOf(next) === pixel) continue;
    if (pixel !== 0) paint(first, segment, pixel);
    first = undefined;
  }
}
