// Tells native code which font each part of a text is in; see native/text/stretch.zig.
import type { FontSetting } from "./style";

/** The bits of native/text/features.zig. */
export const Feature = {
  noKerning: 1,
  noOptionalLigatures: 2 | 4 | 8,
  smallCaps: 16,
  capitalsToSmallCaps: 32,
  petiteCaps: 64,
  capitalsToPetiteCaps: 128,
  unicase: 256,
  titling: 512,
} as const;

/** Whole graphemes that are shaped together. */
export interface Stretch {
  readonly start: number;
  end: number;
  readonly font: FontSetting;
  /** Its place among the records, once it is encoded. */
  record: number;
}

export interface EncodedStretches {
  readonly names: Uint8Array;
  readonly records: Uint32Array;
}

/** The words of each code unit, then of each glyph and then of each stretch in the shaper's reply; see native/abi/typeset.zig. */
export const WORDS = 3;
const RECORD_WORDS = 9;
const encoder = new TextEncoder();
const spareRecord = new Uint32Array(RECORD_WORDS);
let last = { font: "", lang: "", split: 0, names: new Uint8Array(0), records: spareRecord };

export function isSameFont(a: FontSetting, b: FontSetting): boolean {
  return (
    a.size === b.size &&
    a.font === b.font &&
    a.weight === b.weight &&
    a.italic === b.italic &&
    a.lang === b.lang &&
    a.width === b.width &&
    a.features === b.features
  );
}

/** A whole text in one font. The result is valid until the next call. */
export function encodeFont(setting: FontSetting, length: number): EncodedStretches {
  const font = setting.font || "sans-serif";
  const { lang } = setting;
  if (font !== last.font || lang !== last.lang) {
    const names = encoder.encode(font + lang);
    last = { font, lang, split: names.length - lang.length, names, records: spareRecord };
  }
  spareRecord[1] = length;
  spareRecord[2] = setting.weight;
  spareRecord[3] = Number(setting.italic);
  spareRecord[4] = setting.width;
  spareRecord[5] = setting.features;
  spareRecord[7] = last.split;
  spareRecord[8] = last.names.length;
  return last;
}

/** Those of one font come together, since matching a font is slow and only so many matches are kept. */
export function encodeStretches(stretches: readonly Stretch[]): EncodedStretches {
  const groups = Map.groupBy(stretches, ({ font: { font, weight, italic, lang, width, features } }) => {
    return `${weight} ${italic} ${width} ${features} ${lang} ${font}`;
  });
  const records = new Uint32Array(stretches.length * RECORD_WORDS);
  const allNames: Uint8Array[] = [];
  let [count, namesStart] = [0, 0];
  for (const group of groups.values()) {
    const { names, records: shared } = encodeFont((group[0] as Stretch).font, 0);
    for (const stretch of group) {
      stretch.record = count++;
      const at = stretch.record * RECORD_WORDS;
      records.set(shared, at);
      records[at] = stretch.start;
      records[at + 1] = stretch.end;
      for (let word = 6; word < RECORD_WORDS; word++) records[at + word] = namesStart + (shared[word] ?? 0);
    }
    allNames.push(names);
    namesStart += names.length;
  }
  return { names: Buffer.concat(allNames), records };
}
