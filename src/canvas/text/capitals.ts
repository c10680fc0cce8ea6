// The variants of capitals: by a font's own features if it has them, and otherwise by smaller capitals.
import type { FontSpan } from "../../graphics/text/shaping";
import { Feature } from "../../graphics/text/stretches";
import type { FontSetting } from "../../graphics/text/style";
import type { Typography } from "./TextState";

export interface Capitals {
  readonly features: number;
  /** Finds what is to be set in smaller capitals, where the font has none of its own. */
  readonly shrunk: RegExp | undefined;
}

/** The size of made-up small capitals, as in Chrome. */
const SHRUNK_SHARE = 0.7;
const LOWER_CASE = /(?:\p{Changes_When_Uppercased}\p{M}*)+/gu;
const UPPER_CASE = /(?:\p{Changes_When_Lowercased}\p{M}*)+/gu;
const EVERYTHING = /.+/gs;
const ALL_SMALL = Feature.smallCaps | Feature.capitalsToSmallCaps;

/** The sets of features that give each variant, best first, and what to shrink without them. */
const VARIANTS: Record<Typography["fontVariantCaps"], [choices: number[], shrunk?: RegExp]> = {
  normal: [[]],
  "small-caps": [[Feature.smallCaps], LOWER_CASE],
  "all-small-caps": [[ALL_SMALL], EVERYTHING],
  "petite-caps": [[Feature.petiteCaps, Feature.smallCaps], LOWER_CASE],
  "all-petite-caps": [[Feature.petiteCaps | Feature.capitalsToPetiteCaps, ALL_SMALL], EVERYTHING],
  unicase: [[Feature.unicase, Feature.capitalsToSmallCaps], UPPER_CASE],
  "titling-caps": [[Feature.titling]],
};

/** `offered` is the features that the font has. */
export function chooseCapitals(variant: Typography["fontVariantCaps"], offered: number): Capitals {
  const [choices, shrunk] = VARIANTS[variant];
  const features = choices.find((choice) => (choice & offered) === choice);
  return { features: features ?? 0, shrunk: features ? undefined : shrunk };
}

/** Turns what `shrunk` finds into capitals of a smaller size. The text may grow, as ß becomes SS. */
export function shrinkCapitals(given: string, shrunk: RegExp, font: FontSetting): { text: string; spans: FontSpan[] } {
  const small = { ...font, size: font.size * SHRUNK_SHARE };
  const spans: FontSpan[] = [];
  let growth = 0;
  const text = given.replace(shrunk, (letters: string, offset: number) => {
    const capitals = font.lang ? letters.toLocaleUpperCase(font.lang) : letters.toUpperCase();
    spans.push({ end: offset + growth, font }, { end: offset + growth + capitals.length, font: small });
    growth += capitals.length - letters.length;
    return capitals;
  });
  spans.push({ end: text.length, font });
  return { text, spans };
}
