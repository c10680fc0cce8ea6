import { checkBoolean, checkString, wrongType } from "../../support/errors";
import type { Size } from "../../support/geometry";
import { toPixel } from "../color";
import type { FontSpan } from "./shaping";
import { checkStyle, type Setting, type TextStyle } from "./style";

type FontKey = "font" | "size" | "weight" | "italic" | "lang";

/** A part of a text. What it leaves out of its style comes from the style of the whole. */
export type TextSpan = string | ({ text: string } & Pick<TextStyle, FontKey | "color" | "underline" | "strike">);

/** A copy of a span. Its font is as it was given, and is checked only when it has to be shaped. */
export type Span = { readonly [Key in FontKey]: TextStyle[Key] | undefined } & {
  readonly end: number;
  readonly pixel: number;
  readonly underline: boolean;
  readonly strike: boolean;
  readonly gap: Size | undefined;
};

export interface SpannedText {
  readonly text: string;
  readonly spans: readonly Span[];
}

const UNSTYLED: TextStyle = {};
const GAP = Symbol("gap");

/** A span of so many code units that only keeps room above the baseline, as for a picture. It is one grapheme. */
export function gapSpan(length: number, size: Size): TextSpan {
  const span = { text: "\ufffc".padEnd(length, "\ufe00"), [GAP]: size };
  return span;
}

/** A check names only a field. This puts the span before it, so that no name is built for a span that is right. */
export function blame(index: number, error: unknown): unknown {
  if (error instanceof RangeError) return new RangeError(`spans[${index}].${error.message}`);
  return error instanceof TypeError ? new TypeError(`spans[${index}].${error.message}`) : error;
}

export function readSpans(given: readonly TextSpan[], style: TextStyle): SpannedText {
  const { color = 0, underline: allUnderlined = false, strike: allStruck = false } = style;
  const pixel = toPixel(color);
  checkBoolean("underline", allUnderlined);
  checkBoolean("strike", allStruck);
  const spans: Span[] = [];
  let text = "";
  for (const span of given) {
    const isPlain = typeof span === "string";
    if (!isPlain && (typeof span !== "object" || span === null))
      throw wrongType(`spans[${spans.length}]`, "a string or an object", span);
    const own = isPlain ? UNSTYLED : span;
    const { font, size, weight, italic, lang, color, underline = allUnderlined, strike = allStruck } = own;
    try {
      text += isPlain ? span : checkString("text", span.text);
      spans.push({
        end: text.length,
        font,
        size,
        weight,
        italic,
        lang,
        pixel: color === undefined ? pixel : toPixel(color),
        underline: checkBoolean("underline", underline),
        strike: checkBoolean("strike", strike),
        gap: (own as { [GAP]?: Size })[GAP],
      });
    } catch (error) {
      throw blame(spans.length, error);
    }
  }
  return { text, spans };
}

/** The span in the colour of the whole. */
export function uncolored(span: TextSpan): TextSpan {
  return typeof span === "string" ? span : { ...span, color: undefined };
}

/** Whether two lists divide a text alike and give it the same fonts. */
export function areSetAlike(some: readonly Span[], others: readonly Span[]): boolean {
  return (
    some.length === others.length &&
    some.every((a, index) => {
      const b = others[index] as Span;
      const isSameFace = a.font === b.font && a.weight === b.weight && a.italic === b.italic;
      const isSameGap = a.gap?.width === b.gap?.width && a.gap?.height === b.gap?.height;
      return isSameGap && a.end === b.end && a.size === b.size && a.lang === b.lang && isSameFace;
    })
  );
}

export function checkFonts(spans: readonly Span[], base: Setting): FontSpan[] {
  return spans.map((span, index) => {
    const { font = base.font, size = base.size, weight = base.weight, italic = base.italic, lang = base.lang } = span;
    try {
      return { end: span.end, gap: span.gap, font: checkStyle({ font, size, weight, italic, lang }) };
    } catch (error) {
      throw blame(index, error);
    }
  });
}
