import { type Token, tokenize } from "./tokens";

/** A CSS length, which may depend on the size of a font. */
export interface Length {
  readonly css: string;
  readonly pixels: number;
  readonly ems: number;
}

export const ROOT_SIZE = 16;
const PIXELS = new Map(
  Object.entries({ px: 1, pt: 4 / 3, pc: 16, in: 96, cm: 96 / 2.54, mm: 96 / 25.4, q: 96 / 101.6 }),
);
/** Typical shares of the em, in place of each font's own. */
const EMS = new Map(Object.entries({ em: 1, ex: 0.5, ch: 0.5, ic: 1, cap: 0.7, lh: 1.2 }));
/** There is no viewport or container, so these come to nothing. */
const OF_VIEWPORT = /^(?:[sld]?v|cq)(?:w|h|i|b|min|max)$/;

export function lengthOf(token: Token | undefined): Length | undefined {
  if (token?.kind !== "number") return undefined;
  const { value } = token;
  const unit = token.text === "" && value === 0 ? "px" : token.text;
  const ofRoot = unit.startsWith("r") ? EMS.get(unit.slice(1)) : undefined;
  const pixels = ofRoot ? ofRoot * ROOT_SIZE : PIXELS.get(unit);
  const ems = EMS.get(unit);
  if (!pixels && !ems && !OF_VIEWPORT.test(unit)) return undefined;
  return { css: `${value}${unit}`, pixels: value * (pixels ?? 0), ems: value * (ems ?? 0) };
}

export function parseLength(css: string): Length | undefined {
  const tokens = tokenize(css);
  return tokens.length === 1 ? lengthOf(tokens[0]) : undefined;
}

export function toPixels({ pixels, ems }: Length, fontSize: number): number {
  return pixels + ems * fontSize;
}
