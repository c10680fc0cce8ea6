import { replyBytes } from "../../ffi/native";
import { typeset } from "../../graphics/text/shaping";
import { encodeFont, Feature } from "../../graphics/text/stretches";
import { checkLang, checkWeight, type FontSetting } from "../../graphics/text/style";
import { TextCache } from "../../graphics/text/TextCache";
import { clamp } from "../../support/geometry";
import { chooseCapitals } from "./capitals";
import { WIDTHS } from "./font";
import { toPixels } from "./length";
import type { TextBaseline, TextState } from "./TextState";

/** Each further family slows the search for a font. */
const MOST_FAMILIES = 64;
/** The share of the ascent at which letters hang, if the font does not say. */
const HANGING_SHARE = 0.8;
/** Below this ascent, in pixels, rounding would make baselines meet. */
const LEAST_ROUNDED = 3;
/** What one weighs in the cache, in code units. */
const COST = 200;

const cache = new TextCache<Lettering>();

function languageOf(lang: string): string {
  try {
    return lang === "inherit" ? "" : checkLang(lang);
  } catch {
    return "";
  }
}

/** A state's font and typography, resolved against the fonts that there are. Lengths are in CSS pixels. */
export class Lettering {
  readonly font: FontSetting;
  /** See `Capitals`. */
  readonly shrunk: RegExp | undefined;
  readonly letterSpacing: number;
  readonly wordSpacing: number;
  readonly ascent: number;
  readonly descent: number;
  /** How far each is above the alphabetic one. */
  readonly baselines: Readonly<Record<TextBaseline, number>>;

  static of(state: TextState): Lettering {
    const key = `${state.font}\n${state.typographyKey}`;
    const known = cache.get(key);
    if (known) return known;
    const lettering = new Lettering(state);
    cache.add(key, key.length + COST, () => lettering);
    return lettering;
  }

  private constructor({ parsedFont, typography }: TextState) {
    const { size, families, italic, weight, stretch, smallCaps } = parsedFont;
    const { fontStretch, fontVariantCaps, fontKerning, textRendering } = typography;
    this.letterSpacing = toPixels(typography.letterSpacing, size);
    this.wordSpacing = toPixels(typography.wordSpacing, size);
    const names = families.slice(0, MOST_FAMILIES).map((name) => name.replaceAll(",", " "));
    const font: FontSetting = {
      font: names.join(),
      size,
      weight: checkWeight(clamp(weight, 100, 900)),
      italic,
      lang: languageOf(typography.lang),
      width: WIDTHS[fontStretch === "normal" ? stretch : fontStretch],
      features: 0,
    };
    const { ascent, descent, emAscent, hanging, ideographic, offered } = describe(font);
    const capitals = chooseCapitals(
      fontVariantCaps === "normal" && smallCaps ? "small-caps" : fontVariantCaps,
      offered,
    );
    font.features = capitals.features;
    if (fontKerning === "none") font.features |= Feature.noKerning;
    if (this.letterSpacing !== 0 || textRendering === "optimizeSpeed") font.features |= Feature.noOptionalLigatures;
    this.font = font;
    this.shrunk = capitals.shrunk;

    // Browsers round these two, and programs place their text by them.
    const round = ascent < LEAST_ROUNDED ? Number : Math.round;
    this.ascent = round(ascent);
    this.descent = round(descent);
    this.baselines = {
      top: emAscent,
      hanging: Number.isNaN(hanging) ? this.ascent * HANGING_SHARE : hanging,
      middle: emAscent - size / 2,
      alphabetic: 0,
      ideographic: Number.isNaN(ideographic) ? 0 - this.descent : ideographic,
      bottom: emAscent - size,
    };
  }
}

/** Reads a `Description` of native/text/measures.zig. */
function describe(font: FontSetting) {
  const { names, records } = encodeFont(font, 0);
  const { buffer } = replyBytes(typeset.typeset_describeFont(names, names, records, records));
  const lengths = Array.from(new Float32Array(buffer, 0, 5), (share) => share * font.size);
  const [ascent = 0, descent = 0, emAscent = 0, hanging = 0, ideographic = 0] = lengths;
  return { ascent, descent, emAscent, hanging, ideographic, offered: new Uint32Array(buffer)[5] ?? 0 };
}
