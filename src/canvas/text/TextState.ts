import { type Font, type FontStretch, parseFont, WIDTHS } from "./font";
import { type Length, parseLength } from "./length";

const ALIGNMENTS = ["start", "end", "left", "right", "center"] as const;
const BASELINES = ["alphabetic", "middle", "top", "bottom", "hanging", "ideographic"] as const;
const CHOICES: { readonly [Name in keyof Choices]: readonly Choices[Name][] } = {
  direction: ["inherit", "ltr", "rtl"],
  fontKerning: ["auto", "normal", "none"],
  fontStretch: Object.keys(WIDTHS) as FontStretch[],
  fontVariantCaps: [
    "normal",
    "small-caps",
    "all-small-caps",
    "petite-caps",
    "all-petite-caps",
    "unicase",
    "titling-caps",
  ],
  textRendering: ["auto", "optimizeSpeed", "optimizeLegibility", "geometricPrecision"],
};

interface Choices {
  readonly direction: "inherit" | "ltr" | "rtl";
  readonly fontKerning: "auto" | "normal" | "none";
  readonly fontStretch: FontStretch;
  readonly fontVariantCaps: "normal" | "unicase" | "titling-caps" | `${"" | "all-"}${"small" | "petite"}-caps`;
  readonly textRendering: "auto" | "optimizeSpeed" | "optimizeLegibility" | "geometricPrecision";
}

export type TextAlign = (typeof ALIGNMENTS)[number];
export type TextBaseline = (typeof BASELINES)[number];

/** What decides a line's glyphs and their places, besides the font. It seldom changes. */
export type Typography = Choices & {
  readonly letterSpacing: Length;
  readonly wordSpacing: Length;
  readonly lang: string;
};

export type TextAttribute = "font" | "textAlign" | "textBaseline" | keyof Typography;

const NO_SPACING: Length = { css: "0px", pixels: 0, ems: 0 };

function isOneOf<Choice extends string>(choices: readonly Choice[], value: string): value is Choice {
  return choices.includes(value as Choice);
}

/** The text attributes of a context. It never changes, so `save()` need only keep it. */
export class TextState {
  /** The standard's defaults. */
  static readonly initial = new TextState(parseFont("10px sans-serif") as Font, "start", "alphabetic", "", {
    direction: "inherit",
    fontKerning: "auto",
    fontStretch: "normal",
    fontVariantCaps: "normal",
    textRendering: "auto",
    letterSpacing: NO_SPACING,
    wordSpacing: NO_SPACING,
    lang: "inherit",
  });

  private constructor(
    readonly parsedFont: Font,
    readonly textAlign: TextAlign,
    readonly textBaseline: TextBaseline,
    /** States with equal keys have equal typography. */
    readonly typographyKey: string,
    readonly typography: Typography,
  ) {}

  get font(): string {
    return this.parsedFont.css;
  }

  get direction(): Typography["direction"] {
    return this.typography.direction;
  }

  get letterSpacing(): string {
    return this.typography.letterSpacing.css;
  }

  get wordSpacing(): string {
    return this.typography.wordSpacing.css;
  }

  get fontKerning(): Typography["fontKerning"] {
    return this.typography.fontKerning;
  }

  get fontStretch(): FontStretch {
    return this.typography.fontStretch;
  }

  get fontVariantCaps(): Typography["fontVariantCaps"] {
    return this.typography.fontVariantCaps;
  }

  get textRendering(): Typography["textRendering"] {
    return this.typography.textRendering;
  }

  get lang(): string {
    return this.typography.lang;
  }

  /** The state after an attribute is set; this one if the value is invalid or the same. The value is made a string. */
  with(name: TextAttribute, given: unknown): TextState {
    const value = typeof given === "string" ? given : `${given}`;
    let { parsedFont, textAlign, textBaseline } = this;
    if (name === "font") {
      parsedFont = parseFont(value) ?? parsedFont;
      if (parsedFont.css === this.font) return this;
    } else if (name === "textAlign") {
      if (value === textAlign || !isOneOf(ALIGNMENTS, value)) return this;
      textAlign = value;
    } else if (name === "textBaseline") {
      if (value === textBaseline || !isOneOf(BASELINES, value)) return this;
      textBaseline = value;
    } else return value === this[name] ? this : this.#withTypography(name, value);
    return new TextState(parsedFont, textAlign, textBaseline, this.typographyKey, this.typography);
  }

  #withTypography(name: keyof Typography, value: string): TextState {
    let read: Length | string | undefined = value;
    if (name === "letterSpacing" || name === "wordSpacing") {
      read = parseLength(value);
      if (!read || read.css === this[name]) return this;
    } else if (name !== "lang" && !isOneOf(CHOICES[name], value)) return this;
    const typography = { ...this.typography, [name]: read };
    const key = Object.values(typography).map((field) => (typeof field === "string" ? field : field.css));
    return new TextState(this.parsedFont, this.textAlign, this.textBaseline, key.join(), typography);
  }
}
