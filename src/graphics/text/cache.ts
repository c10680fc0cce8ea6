import { checkObject, checkString } from "../../support/errors";
import { TextLayout } from "./layout";
import { areSetAlike, checkFonts, readSpans, type Span, type SpannedText, type TextSpan } from "./spans";
import { checkStyle, type TextStyle } from "./style";
import { TextCache } from "./TextCache";

/** A layout, with its style as it was given, so that a hit needs no checks. */
type Entry = {
  [Key in Exclude<keyof TextStyle, "color" | "baseline" | "underline" | "strike">]: TextStyle[Key] | undefined;
} & {
  spans: readonly Span[] | undefined;
  layout: TextLayout;
  /** The same text in another style. */
  next: Entry | undefined;
};

/** What a span weighs in the cache, in code units. */
const SPAN_COST = 8;
const MOST_STYLES = 16;

const plain = new TextCache<Entry>();
const spanned = new TextCache<Entry>();

export function cachedLayout(text: string, style: TextStyle): TextLayout {
  checkObject("style", style);
  return find(plain.get(text), style, undefined) ?? remember(checkString("text", text), style, undefined);
}

/** Spans that differ only in colours and rules share a layout. */
export function cachedSpanLayout({ text, spans }: SpannedText, style: TextStyle): TextLayout {
  return find(spanned.get(text), style, spans) ?? remember(text, style, spans);
}

/** The layout that `drawText` uses. */
export function layoutOf(content: string | readonly TextSpan[], style: TextStyle): TextLayout {
  return typeof content === "string"
    ? cachedLayout(content, style)
    : cachedSpanLayout(readSpans(content, style), style);
}

function find(first: Entry | undefined, style: TextStyle, spans: Entry["spans"]): TextLayout | undefined {
  let tried = 0;
  for (let entry = first; entry && tried < MOST_STYLES; entry = entry.next, tried++) {
    if (
      entry.size === style.size &&
      entry.font === style.font &&
      entry.weight === style.weight &&
      entry.italic === style.italic &&
      entry.align === style.align &&
      entry.direction === style.direction &&
      entry.lang === style.lang &&
      entry.maxWidth === style.maxWidth &&
      entry.maxLines === style.maxLines &&
      entry.lineHeight === style.lineHeight &&
      (spans === undefined || areSetAlike(spans, entry.spans ?? []))
    )
      return entry.layout;
  }
  return undefined;
}

function layOut(text: string, style: TextStyle, spans: Entry["spans"]): TextLayout {
  const setting = checkStyle(style);
  return new TextLayout(text, setting, spans && checkFonts(spans, setting));
}

function remember(text: string, style: TextStyle, spans: Entry["spans"]): TextLayout {
  const { font, size, weight, italic, align, direction, lang, maxWidth, maxLines, lineHeight } = style;
  const cache = spans ? spanned : plain;
  const layout = find(cache.getOld(text), style, spans) ?? layOut(text, style, spans);
  cache.add(text, text.length + SPAN_COST * (spans?.length ?? 0), (next) => {
    return { font, size, weight, italic, align, direction, lang, maxWidth, maxLines, lineHeight, spans, layout, next };
  });
  return layout;
}
