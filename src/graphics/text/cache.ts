import { checkObject, checkString } from "../../support/errors";
import { layOutText, type TextLayout } from "./layout";
import type { TextStyle } from "./style";

/** A layout, with its style as it was given, so that a hit needs no checks. */
type Entry = {
  [Key in Exclude<keyof TextStyle, "color" | "baseline" | "underline" | "strike">]: TextStyle[Key] | undefined;
} & {
  layout: TextLayout;
  /** The same text in another style. */
  next: Entry | undefined;
};

/** The budget of one generation, in code units. */
const MOST_COST = 2 ** 17;
const ENTRY_COST = 24;
const MOST_STYLES = 16;

// What is not used during a whole generation is dropped.
let young = new Map<string, Entry>();
let old = new Map<string, Entry>();
let cost = 0;

export function cachedLayout(text: string, style: TextStyle): TextLayout {
  checkObject("style", style);
  return find(young.get(text), style) ?? remember(checkString("text", text), style);
}

export function forgetLayouts(): void {
  young.clear();
  old.clear();
  cost = 0;
}

function find(first: Entry | undefined, style: TextStyle): TextLayout | undefined {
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
      entry.lineHeight === style.lineHeight
    )
      return entry.layout;
  }
  return undefined;
}

function remember(text: string, style: TextStyle): TextLayout {
  const { font, size, weight, italic, align, direction, lang, maxWidth, maxLines, lineHeight } = style;
  const layout = find(old.get(text), style) ?? layOutText(text, style);
  if (cost > MOST_COST) {
    old = young;
    young = new Map();
    cost = 0;
  }
  // Capped, so that a huge text and a few labels, drawn every frame, do not push each other out.
  cost += Math.min(text.length, MOST_COST / 2) + ENTRY_COST;
  const next = young.get(text);
  young.set(text, { font, size, weight, italic, align, direction, lang, maxWidth, maxLines, lineHeight, layout, next });
  return layout;
}
