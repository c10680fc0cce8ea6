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
