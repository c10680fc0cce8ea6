// Numbers as people write them, in any country.

export interface WrittenNumber {
  value: number;
  /** The decimal sign, if the text has one. */
  sign: "." | "," | undefined;
}

/** Longer than any number that a double can hold. */
const LONGEST = 400;
const TWINS: readonly [RegExp, string][] = [
  // Invisible marks, such as those of direction that formatters put around a number or its minus sign.
  [/\p{Cf}/gu, ""],
  // What a field makes of the tabs around a pasted cell.
  [/^;+|(?<!;);+$/g, ""],
  [/[−–‒－]/g, "-"],
  [/＋/g, "+"],
  [/[．٫]/g, "."],
  [/[，،]/g, ","],
  [/[’ʼ٬]/g, "'"],
  [/\s/g, " "],
];
const NUMBER = /^([-+]?)([\d.,' ]*)(e[-+]?\d+)?$/i;
/** The lengths of the groups: in threes, in twos before the last as in India, or in fours as in China. */
const GROUPINGS = /^(?:[1-3]3+|[12]2+3|[1-4]4+)$/;

/** Unicode keeps the digits of each script in runs of ten that start at zero. */
function digitValue(digit: string): string {
  const codePoint = digit.codePointAt(0) ?? 0;
  let before = 0;
  while (/\p{Nd}/u.test(String.fromCodePoint(codePoint - before - 1))) before++;
  return `${before % 10}`;
}

/** The digits of a whole number, if one separator parts them into believable groups, or none does. */
function ungroup(text: string): string | undefined {
  const separator = /\D/.exec(text)?.[0];
  if (separator === undefined) return text;
  const groups = text.split(separator);
  const lengths = groups.map(({ length }) => Math.min(length, 9)).join("");
  const digits = groups.join("");
  return /^[1-9]\d*$/.test(digits) && GROUPINGS.test(lengths) ? digits : undefined;
}

/** Undefined for a text that is no number. The last point or comma is the decimal sign, unless it occurs twice. */
export function readNumber(given: string): WrittenNumber | undefined {
  if (given.length > LONGEST) return undefined;
  const plain = TWINS.reduce((text, [pattern, twin]) => text.replace(pattern, twin), given);
  const [, minus = "", body = "", exponent = ""] = NUMBER.exec(plain.replace(/\p{Nd}/gu, digitValue).trim()) ?? [];
  const last = /([.,])[^.,]*$/.exec(body)?.[1] as WrittenNumber["sign"];
  const sign = last && body.indexOf(last) === body.lastIndexOf(last) ? last : undefined;
  const [before = "", after = ""] = sign ? body.split(sign) : [body];
  const whole = ungroup(before);
  // Scientists part the decimals with spaces too.
  const decimals = /^(?:\d*|(?:\d{3} )+\d{1,3})$/.test(after) ? after.replaceAll(" ", "") : undefined;
  if (whole === undefined || decimals === undefined || whole + decimals === "") return undefined;
  const value = Number(`${minus}${whole}.${decimals}${exponent}`);
  return Number.isFinite(value) ? { value, sign } : undefined;
}

/** Whether a text is exactly a number, with no unit or grouping that an edit could turn into something else. */
export function isBare(text: string, value: number): boolean {
  return /^-?\d+([.,]\d+)?$/.test(text) && readNumber(text)?.value === value;
}

/** Whether typing on could make a number of a text, as of `-` or `1,234,`. */
export function mayBecomeNumber(text: string): boolean {
  return ["", "1", "11", "111"].some((more) => readNumber(text + more) !== undefined);
}

/** How a field's `format` writes numbers. */
export interface Notation {
  /** The texts before and after the digits, such as a currency. */
  affixes: string[];
  /** The sign that parts the thousands, if it could pass for a decimal sign. */
  group: "." | "," | undefined;
}

/** Learns it from a sample. A format that scales its number, as a percentage does, has none that can be read back. */
export function notationOf(format: (value: number) => string): Notation | undefined {
  let sample: unknown;
  try {
    sample = format(12_345);
  } catch {
    // It need only work for the field's own values.
  }
  const [, before, group, after] = /^(\D*)12(\D?)345(?:[.,]0+)?(\D*)$/.exec(`${sample}`) ?? [];
  if (before === undefined || after === undefined) return undefined;
  return {
    affixes: [before.trim(), after.trim()].filter(Boolean),
    group: group === "." || group === "," ? group : undefined,
  };
}

/** Takes the unit and the thousands' signs of a notation out of a text, so that what the field shows can be typed. */
export function withoutNotation(given: string, notation: Notation | undefined): string {
  if (!notation) return given;
  const { affixes, group } = notation;
  const text = affixes.reduce((rest, affix) => rest.replace(affix, ""), given).replace(/^(\s*[-+−])\s+/, "$1");
  const isGrouped = group && new RegExp(`^\\s*[-+−]?[1-9]\\d{0,2}\\${group}\\d{3}\\s*$`).test(text);
  return isGrouped ? text.replace(group, "") : text;
}
