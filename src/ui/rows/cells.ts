// What a column's cells mean, and which of two comes first. Everything else in sorting only does this faster.

export type Cells = (index: number) => unknown;

/** How a column's strings are read: as text, or as numbers with a decimal point or a decimal comma. */
export type Notation = "text" | "point" | "comma";

export const [NUMBER, TEXT, BLANK] = [0, 1, 2];

export interface Cell {
  kind: number;
  value: number;
  /** For a number it is empty, unless the value does not say all: "10a", or an id too long for a double. */
  text: string;
}

const MOST_SAMPLES = 512;
/** Text after a number that is at most this long and has no digit is a unit, such as " kg" or "%". */
const UNIT = /^\D{0,5}$/;

function numberPattern(decimal: string, groups: string): RegExp {
  const sign = "[-+\u2212\u2013]?";
  // Indian grouping has pairs before the last three digits.
  const whole = `[1-9]\\d{0,2}(?:[${groups}' \u00a0\u202f]\\d{2,3})*[${groups}' \u00a0\u202f]\\d{3}(?!\\d)|\\d+`;
  const digits = `(?:${whole})(?:[${decimal}]\\d*)?|[${decimal}]\\d+`;
  return new RegExp(`^(\\(?${sign}(?:\\p{Sc} ?${sign})?)(?:(${digits})(e[-+]?\\d+)?|inf(?:inity)?$)`, "iu");
}

const PATTERNS = { point: numberPattern(".", ","), comma: numberPattern(",", ".") };
const PLAIN_NUMBER = /^-?\d{1,15}(\.\d+)?$/;
const LONGEST_NUMBER = 400;

/** A version or an IP address, unless its parts can be groups of digits. */
const DOTTED = /^\d+(\.\d+){2,}$/;
/** With this share of such cells, "3.10" in the same column is a version too. */
const LEAST_DOTTED = 1 / 16;
const LETTERED_CURRENCY = /^(?:[A-Z]{1,3}(?=\$)|(?:kr|Rs|Rp|Fr)\.? |([A-Z]{3}) )/;

let currencyCodes: ReadonlySet<string> | undefined;

/** Takes off the letters of "R$ 5", "kr 5" or "EUR 5", but not those of "ABC 5". */
function withoutCurrency(text: string): string {
  const [letters = "", code] = LETTERED_CURRENCY.exec(text) ?? [];
  if (code === undefined) return text.slice(letters.length);
  currencyCodes ??= new Set(Intl.supportedValuesOf("currency"));
  return currencyCodes.has(code) ? text.slice(letters.length) : text;
}

/** The number that a text starts with, and the rest of the text. */
function readNumber(given: string, notation: "point" | "comma"): [number, string] | null {
  const text = withoutCurrency(given);
  const match = PATTERNS[notation].exec(text.slice(0, LONGEST_NUMBER));
  if (!match) return null;
  const [all, lead = "", digits, exponent = ""] = match;
  const rest = text.slice(all.length);
  // Accountants write a negative amount in brackets.
  if (lead.startsWith("(") && rest !== ")") return null;
  const plain =
    notation === "point" ? digits?.replace(/[^\d.]/g, "") : digits?.replace(/[^\d,]/g, "").replace(",", ".");
  const size = plain === undefined ? Infinity : Number(plain + exponent);
  return [/[-\u2212\u2013(]/.test(lead) ? -size : size, lead.startsWith("(") ? "" : rest];
}

export const newCell = (): Cell => ({ kind: BLANK, value: Number.NaN, text: "" });

function fill(cell: Cell, kind: number, value: number, text: string): Cell {
  cell.kind = kind;
  cell.value = value;
  cell.text = text;
  return cell;
}

/** Filling one cell again and again saves hundreds of megabytes of garbage in a large table. */
export function readCell(content: unknown, notation: Notation, into: Cell): Cell {
  if (typeof content === "number")
    return Number.isNaN(content) ? fill(into, BLANK, 0, "") : fill(into, NUMBER, content, "");
  const text = typeof content === "string" ? content : `${content ?? ""}`;
  return notation === "text" ? fill(into, TEXT, 0, text) : readAmount(text.trim(), notation, into);
}

function readAmount(text: string, notation: "point" | "comma", into: Cell): Cell {
  if (text === "") return fill(into, BLANK, 0, "");
  if (notation === "point" && PLAIN_NUMBER.test(text)) return fill(into, NUMBER, Number(text), "");
  const number = readNumber(text, notation);
  if (!number) return fill(into, TEXT, 0, text);
  const [value, rest] = number;
  return fill(into, NUMBER, value, rest || (value > Number.MAX_SAFE_INTEGER && value < Infinity ? text : ""));
}

/**
 * A column holds numbers unless it has more different texts than numbers, so any amount of "n/a" does not make it
 * text, and a film called "300" does not make it numbers. The samples stay the same while a few rows are added.
 */
export function notationOf(count: number, cells: Cells): Notation {
  const stride = 2 ** Math.max(0, Math.ceil(Math.log2(count / MOST_SAMPLES)));
  const texts = new Set<string>();
  let [numbers, dotted, leadOfCommas] = [0, 0, 0];
  for (let sample = 0; sample * stride < count; sample++) {
    // An even stride would see only one kind of row in a table that alternates.
    const content = cells(Math.min(count - 1, sample * stride + (sample % stride)));
    const text = `${content ?? ""}`.trim();
    const [point, comma] = (["point", "comma"] as const).map(
      (notation) => typeof content === "number" || UNIT.test(readNumber(text, notation)?.[1] ?? "0"),
    );
    if (point || comma) numbers++;
    else if (text !== "") texts.add(text);
    if (!point && !comma && DOTTED.test(text)) dotted++;
    leadOfCommas += Number(comma) - Number(point);
  }
  if (texts.size > numbers || dotted > numbers * LEAST_DOTTED) return "text";
  return leadOfCommas > 0 ? "comma" : "point";
}

/** Numbers come first, then text, then blanks, in either direction. */
export function compareCells(a: Cell, b: Cell, descending: boolean, collator: Intl.Collator): number {
  if (a.kind !== b.kind) return a.kind - b.kind;
  const order = a.value === b.value ? (a.text === b.text ? 0 : collator.compare(a.text, b.text)) : a.value - b.value;
  return descending ? -order : order;
}
