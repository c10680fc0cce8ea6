// Between SQLite's values and the texts of cells.

export type Value = string | number | bigint | Uint8Array | null;
/** A value as a cell knows it, which of a BLOB is only its length. */
export type Shown = Value | { length: number };

const INTEGER = /^[-+]?\d+$/;
const REAL = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i;

export function counted(count: number, noun: string): string {
  return `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
}

export function isNumber(value: Shown): value is number | bigint {
  return typeof value === "number" || typeof value === "bigint";
}

export function isBlob(value: Shown): value is { length: number } {
  return typeof value === "object" && value !== null;
}

/** What a cell shows, copies and sorts by. */
export function toCell(value: Shown): string | number {
  if (typeof value === "bigint") return Number.isSafeInteger(Number(value)) ? Number(value) : `${value}`;
  return isBlob(value) ? `BLOB, ${counted(value.length, "byte")}` : (value ?? "");
}

/** What an edit starts from. A BLOB has no text. */
export function toText(value: Shown): string | null {
  if (isBlob(value)) return null;
  return typeof value === "number" && INTEGER.test(`${value}`) ? `${value}.0` : `${value ?? ""}`;
}

/** SQLite converts a text to suit its column. Where the column has no type, a number stays a number. */
export function fromText(text: string, before: Shown, type: string): Value {
  if (!isNumber(before) || !/^$|BLOB|^ANY$/i.test(type)) return text;
  if (INTEGER.test(text)) return BigInt.asIntN(64, BigInt(text)) === BigInt(text) ? BigInt(text) : text;
  return REAL.test(text) ? Number(text) : text;
}
