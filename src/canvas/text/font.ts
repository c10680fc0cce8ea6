// The CSS `font` shorthand, as a canvas reads and writes it.
import { lengthOf, ROOT_SIZE, toPixels } from "./length";
import { asWritten, keywordOf, type Token, tokenize } from "./tokens";

/** In percent of the normal width, as fontconfig counts it. */
export const WIDTHS: Readonly<Record<FontStretch, number>> = {
  "ultra-condensed": 50,
  "extra-condensed": 63,
  condensed: 75,
  "semi-condensed": 87,
  normal: 100,
  "semi-expanded": 113,
  expanded: 125,
  "extra-expanded": 150,
  "ultra-expanded": 200,
};

export type FontStretch = "normal" | `${"" | "semi-" | "extra-" | "ultra-"}${"condensed" | "expanded"}`;

export interface Font {
  /** What the `font` attribute gives back. */
  readonly css: string;
  readonly italic: boolean;
  readonly smallCaps: boolean;
  /** From 1 to 1000. */
  readonly weight: number;
  readonly stretch: FontStretch;
  /** In CSS pixels. */
  readonly size: number;
  /** As the system knows them. */
  readonly families: readonly string[];
}

interface Family {
  css: string;
  name: string;
}

const table = <Value>(entries: Record<string, Value>): ReadonlyMap<string, Value> => new Map(Object.entries(entries));

/** Relative sizes and weights start from the default font's. */
const PARENT_SIZE = 10;
const WEIGHTS = table({ bold: 700, bolder: 700, lighter: 100 });
const SIZES = table({
  "xx-small": 9,
  "x-small": 10,
  small: 13,
  medium: ROOT_SIZE,
  large: 18,
  "x-large": 24,
  "xx-large": 32,
  "xxx-large": 48,
  larger: PARENT_SIZE * 1.2,
  smaller: PARENT_SIZE / 1.2,
});
const DEGREES = table({ deg: 1, grad: 0.9, rad: 180 / Math.PI, turn: 360 });
const GENERIC =
  /^(?:serif|sans-serif|monospace|cursive|fantasy|system-ui|math|emoji|fangsong|ui-(?:serif|sans-serif|monospace|rounded))$/;
const RESERVED = /^(?:inherit|initial|unset|revert|revert-layer|default)$/;
const SYSTEM = /^(?:caption|icon|menu|message-box|small-caption|status-bar)$/;
const SYSTEM_FONT = "16px system-ui";
const PLAIN_NAME = /^-?[a-zA-Z_\x80-\uffff][-\w\x80-\uffff]*$/;
const MOST_REMEMBERED = 512;
const LONGEST_REMEMBERED = 1000;

const parsed = new Map<string, Font | null>();

/** Undefined if it is not a valid font. */
export function parseFont(css: string): Font | undefined {
  const known = parsed.get(css);
  if (known !== undefined) return known ?? undefined;
  const font = readFont(tokenize(css));
  if (parsed.size === MOST_REMEMBERED) parsed.clear();
  if (css.length <= LONGEST_REMEMBERED) parsed.set(css, font ?? null);
  return font;
}

function readFont(tokens: Token[]): Font | undefined {
  if (tokens.length === 1 && SYSTEM.test(keywordOf(tokens[0]))) return parseFont(SYSTEM_FONT);
  let style: string | undefined;
  let weight: number | undefined;
  let stretch: FontStretch | undefined;
  let smallCaps = false;
  // Up to four of these come before the size, in any order.
  for (let count = 0; count < 4; count++) {
    const word = keywordOf(tokens[0]);
    if (!style && (word === "italic" || word === "oblique"))
      style = word + (word === "oblique" ? takeAngle(tokens) : "");
    else if (!smallCaps && word === "small-caps") smallCaps = true;
    else if (!weight && weightOf(tokens[0])) weight = weightOf(tokens[0]);
    else if (!stretch && word !== "normal" && Object.hasOwn(WIDTHS, word)) stretch = word as FontStretch;
    else if (word !== "normal") break;
    tokens.shift();
  }
  const size = sizeOf(tokens.shift());
  if (isSign(tokens[0], "/") && !isLineHeight(tokens.splice(0, 2)[1])) return undefined;
  const families = readFamilies(tokens);
  if (size === undefined || !families) return undefined;
  weight ??= 400;
  const boldness = weight === 700 ? "bold" : weight !== 400 && weight;
  const parts = [style, smallCaps && "small-caps", boldness, stretch, `${size}px`];
  return {
    css: `${parts.filter(Boolean).join(" ")} ${families.map(({ css }) => css).join(", ")}`,
    italic: style !== undefined && !style.startsWith("oblique 0deg"),
    smallCaps,
    weight,
    stretch: stretch ?? "normal",
    size,
    families: families.map(({ name }) => name),
  };
}

function isSign(token: Token | undefined, sign: string): boolean {
  return token?.kind === "sign" && token.text === sign;
}

/** Removes the angle that may follow the first token, and gives it as it is written. */
function takeAngle(tokens: Token[]): string {
  const angle = tokens[1];
  const degrees = angle?.kind === "number" ? angle.value * (DEGREES.get(angle.text) ?? Number.NaN) : Number.NaN;
  if (!(Math.abs(degrees) <= 90)) return "";
  tokens.splice(1, 1);
  return ` ${asWritten(degrees)}deg`;
}

function weightOf(token: Token | undefined): number | undefined {
  if (token?.kind !== "number") return WEIGHTS.get(keywordOf(token));
  return token.text === "" && token.value >= 1 && token.value <= 1000 ? token.value : undefined;
}

function sizeOf(token: Token | undefined): number | undefined {
  let size = SIZES.get(keywordOf(token));
  if (token?.kind === "number" && token.value >= 0) {
    const length = lengthOf(token);
    size = token.text === "%" ? (token.value * PARENT_SIZE) / 100 : length && toPixels(length, PARENT_SIZE);
  }
  return size && asWritten(size);
}

function isLineHeight(token: Token | undefined): boolean {
  if (token?.kind !== "number") return keywordOf(token) === "normal";
  return token.value >= 0 && (token.text === "" || token.text === "%" || lengthOf(token) !== undefined);
}

function readFamilies(tokens: Token[]): Family[] | undefined {
  const families: Family[] = [];
  for (let start = 0, end = 0; end <= tokens.length; end++) {
    if (end < tokens.length && !isSign(tokens[end], ",")) continue;
    const family = readFamily(tokens.slice(start, end));
    if (!family) return undefined;
    families.push(family);
    start = end + 1;
  }
  return families;
}

function readFamily(tokens: Token[]): Family | undefined {
  const [first] = tokens;
  const word = keywordOf(first);
  const isAlone = tokens.length === 1;
  if (GENERIC.test(word)) return isAlone ? { css: word, name: word.replace(/^ui-/, "") } : undefined;
  if (!first || (isAlone && RESERVED.test(word))) return undefined;
  if (!(isAlone && first.kind === "string") && tokens.some(({ kind }) => kind !== "name")) return undefined;
  const name = tokens.map(({ text }) => text).join(" ");
  const isKeyword = GENERIC.test(name.toLowerCase()) || RESERVED.test(name.toLowerCase());
  return { css: PLAIN_NAME.test(name) && !isKeyword ? name : quote(name), name };
}

function quote(name: string): string {
  const escaped = name.replace(/["\\]/g, "\\$&").replace(/[^ -~\x80-\uffff]/g, (control) => {
    return `\\${control.charCodeAt(0).toString(16)} `;
  });
  return `"${escaped}"`;
}
