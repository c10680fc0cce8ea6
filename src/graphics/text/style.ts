import { checkBoolean, checkChoice, checkNumber, checkObject, checkRange, checkString } from "../../support/errors";
import type { Color } from "../color";

/** How `drawText` and `measureText` set text. Lengths are in logical pixels. */
export interface TextStyle {
  /** A family, or several separated by commas. Default `"sans-serif"`. */
  font?: string;
  /** From 1 to 512. Default 14. */
  size?: number;
  /** From 100 to 900. Default `"normal"`, which is 400; `"bold"` is 700. */
  weight?: number | "normal" | "bold";
  /** Default false. */
  italic?: boolean;
  /** Default black. Colour emoji take only its alpha. */
  color?: Color;
  /** Within `maxWidth` if that is given, else about `x`. Default `"left"`. */
  align?: "left" | "center" | "right";
  /** The base direction of paragraphs. Default `"auto"`: that of each one's first letter. */
  direction?: "auto" | "ltr" | "rtl";
  /** The text's language, such as `"ja"` or `"zh-Hant"`, which decides the forms of letters. Default: the locale's. */
  lang?: string;
  /** Longer lines wrap. */
  maxWidth?: number;
  /** Text that needs more lines ends in an ellipsis. */
  maxLines?: number;
  /** From one baseline to the next. Default: the font's own. */
  lineHeight?: number;
  /** Makes `y` the first line's baseline, so that different fonts line up. Default false. */
  baseline?: boolean;
  /** Default false. */
  underline?: boolean;
  /** Draws a line through the text. Default false. */
  strike?: boolean;
}

/** What decides the glyphs of a text. */
export interface FontSetting {
  font: string;
  size: number;
  weight: number;
  italic: boolean;
  /** In canonical form, or empty for the locale's. */
  lang: string;
  /** In percent of the normal width. */
  width: number;
  /** Bits of `Feature`. */
  features: number;
}

/** A checked copy of a style, less its colour. */
export interface Setting extends FontSetting {
  align: (typeof ALIGNMENTS)[number];
  direction: (typeof DIRECTIONS)[number];
  maxWidth: number;
  maxLines: number;
  lineHeight: number | undefined;
}

const ALIGNMENTS = ["left", "center", "right"] as const;
/** In the order of native/text/bidi.zig. */
export const DIRECTIONS = ["auto", "ltr", "rtl"] as const;
const NAMED_WEIGHTS = ["normal", "bold"] as const;
const LONGEST_FONT = 1000;
const LONGEST_LANG = 100;

let lastLang = { given: "", canonical: "" };

export function checkStyle(style: TextStyle): Setting {
  const {
    font = "sans-serif",
    size = 14,
    weight = 400,
    italic = false,
    align = "left",
    direction = "auto",
    lang = "",
    maxWidth = Infinity,
    maxLines = Infinity,
    lineHeight,
  } = checkObject("style", style);
  if (checkString("font", font).length > LONGEST_FONT)
    throw new RangeError(`font must be at most ${LONGEST_FONT} characters long, not ${font.length}`);
  if (Number.isNaN(checkNumber("maxWidth", maxWidth))) throw new RangeError("maxWidth must be a length, not NaN");
  return {
    font,
    size: checkRange("size", size, 1, 512),
    weight: checkWeight(weight),
    italic: checkBoolean("italic", italic),
    align: checkChoice("align", align, ALIGNMENTS),
    direction: checkChoice("direction", direction, DIRECTIONS),
    lang: checkLang(lang),
    width: 100,
    features: 0,
    maxWidth: Math.max(0, maxWidth),
    maxLines: Math.floor(checkRange("maxLines", maxLines, 1, Infinity)),
    lineHeight: lineHeight === undefined ? undefined : checkRange("lineHeight", lineHeight, 1, 10_000),
  };
}

export function checkLang(lang: string): string {
  if (checkString("lang", lang) === "") return lang;
  if (lang.length > LONGEST_LANG)
    throw new RangeError(`lang must be at most ${LONGEST_LANG} characters long, not ${lang.length}`);
  try {
    if (lang !== lastLang.given) lastLang = { given: lang, canonical: new Intl.Locale(lang).baseName };
  } catch {
    throw new RangeError(`lang must be a language tag such as "ja" or "zh-Hant", not ${JSON.stringify(lang)}`);
  }
  return lastLang.canonical;
}

export function checkWeight(weight: unknown): number {
  if (typeof weight === "string") return checkChoice("weight", weight, NAMED_WEIGHTS) === "bold" ? 700 : 400;
  // Each weight opens faces of its own, so there must be few.
  return Math.round(checkRange("weight", weight, 100, 900) / 50) * 50;
}
