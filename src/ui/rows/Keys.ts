import { clamp } from "../../support/geometry";
import { Alphabet } from "./Alphabet";
import { type Cell, NUMBER } from "./cells";

const LONGEST_KEY = 1024;
/** The windows of all keys together, unless that would make them narrower than the narrowest. */
const MOST_BYTES = 96 * 2 ** 20;
const NARROWEST_WINDOW = 32;
/** ICU cuts a longer run of digits into several numbers. */
const LONGEST_DIGITS = 254;
/** What one step may write past a key's limit. */
const OVERRUN = LONGEST_DIGITS + 16;
const NOT_ASCII = /[\u0080-\uffff]/;
/** Thai and Lao write some vowels before the consonant that they follow in speech, and in a dictionary. */
const LEADING_VOWEL = /([\u0e40-\u0e44\u0ec0-\u0ec4])([\u0e01-\u0e2e\u0e81-\u0eae])/g;

const isDigit = (code: number): boolean => code >= 48 && code <= 57;

/**
 * Each cell of a column as bytes that sort as it does, or nearly so. Only a window of each key is held, so that long
 * texts take no more memory than short ones. `slide` moves it on for the rows that it does not tell apart.
 */
export class Keys {
  readonly window: number;
  readonly bytes: Uint8Array<ArrayBuffer>;
  readonly starts: Uint32Array;
  readonly lengths: Uint16Array;
  /** 1 for a key that may be in the wrong place: it was cut short, or its letters may affect one another. */
  readonly doubtful: Uint8Array;
  readonly #read: (index: number) => Cell;
  readonly #descending: boolean;
  /** The room past the last window, where a key is written from its start before a later window is taken from it. */
  readonly #scratch: number;
  readonly #float = new DataView(new ArrayBuffer(8));
  #alphabet: Alphabet;
  #hasLeadingVowels = false;

  /** `readFirst` is called once for each row, and `read` whenever a row is needed again. */
  constructor(
    count: number,
    readFirst: (index: number) => Cell,
    read: (index: number) => Cell,
    descending: boolean,
    collator: Intl.Collator,
  ) {
    this.window = clamp(Math.floor(MOST_BYTES / count), NARROWEST_WINDOW, LONGEST_KEY / 4);
    this.#read = read;
    this.#descending = descending;
    this.#scratch = count * this.window;
    // Windows lie end to end, and the pages that short keys leave untouched take no memory.
    this.bytes = new Uint8Array(this.#scratch + LONGEST_KEY + this.window + OVERRUN);
    this.starts = new Uint32Array(count);
    this.lengths = new Uint16Array(count);
    // Other languages join plain letters too, as Czech does with "ch".
    this.doubtful = new Uint8Array(count).fill(Number(!/^en\b/.test(collator.resolvedOptions().locale)));
    this.#alphabet = new Alphabet(collator, []);

    const others = new Set<number>();
    for (let index = 0; index < count; index++) {
      const cell = readFirst(index);
      if (cell.text !== "" && NOT_ASCII.test(cell.text)) {
        this.doubtful[index] = 1;
        collectCodePoints(cell.text, others);
      } else if (others.size === 0) this.#append(index, cell);
    }
    if (others.size === 0) return;
    this.#alphabet = new Alphabet(collator, [...others]);
    this.#hasLeadingVowels = [...others].some((code) => code >= 0xe40 && code <= 0xec4);
    for (let index = 0; index < count; index++) this.#append(index, read(index));
  }

  /** Makes a full window show the key from `offset` on. Past the longest key it is empty. */
  slide(index: number, offset: number): void {
    const from = this.#scratch + offset;
    const isPast = offset >= LONGEST_KEY;
    if (isPast) this.doubtful[index] = 1;
    const end = isPast ? from : this.#write(this.#scratch, from + this.window, this.#read(index), index);
    const length = clamp(end - from, 0, this.window);
    this.bytes.copyWithin(this.starts[index] as number, from, from + length);
    this.lengths[index] = length;
  }

  #append(index: number, cell: Cell): void {
    const start = index === 0 ? 0 : (this.starts[index - 1] as number) + (this.lengths[index - 1] as number);
    this.starts[index] = start;
    this.lengths[index] = Math.min(this.window, this.#write(start, start + this.window, cell, index) - start);
  }

  /** Writes a key until it has passed `limit`, and gives its end. */
  #write(start: number, limit: number, { kind, value, text }: Cell, index: number): number {
    // The kinds keep their order when the rest is reversed.
    this.bytes[start] = this.#descending ? 255 - kind : kind;
    const end = kind === NUMBER ? this.#writeNumber(start + 1, value) : start + 1;
    if (text === "") return end;
    return this.#writeText(end, limit, this.#hasLeadingVowels ? text.replace(LEADING_VOWEL, "$2$1") : text, index);
  }

  /** Big-endian floats sort as bytes once positive ones have their sign flipped, and negative ones every bit. */
  #writeNumber(start: number, value: number): number {
    const { bytes } = this;
    const flip = value < 0 ? 255 : 0;
    this.#float.setFloat64(0, -Math.abs(value));
    for (let at = 0; at < 8; at++) bytes[start + at] = this.#float.getUint8(at) ^ flip;
    return start + 8;
  }

  /** A run of digits is led by its length, so that "9" comes before "10". */
  #writeText(start: number, limit: number, text: string, index: number): number {
    const { bytes } = this;
    const { weights, expansions } = this.#alphabet;
    let end = start;
    for (let at = 0; at < text.length && end < limit; ) {
      let code = text.charCodeAt(at);
      if (isDigit(code)) {
        while (at < text.length && text.charCodeAt(at) === 48) at++;
        const lead = this.#writeWeight(end, weights[48] as number);
        const last = Math.min(text.length, at + LONGEST_DIGITS);
        for (end = lead + 1; at < last && isDigit(text.charCodeAt(at)); ) bytes[end++] = text.charCodeAt(at++);
        bytes[lead] = end - lead - 1;
        if (bytes[lead] === LONGEST_DIGITS) this.doubtful[index] = 1;
        continue;
      }
      if (code >= 0xd800) code = text.codePointAt(at) as number;
      at += code > 0xffff ? 2 : 1;
      const weight = code < weights.length ? (weights[code] as number) : 0;
      if (weight > 0) end = this.#writeWeight(end, weight);
      else if (weight < 0) for (const part of expansions.get(code) ?? []) end = this.#writeWeight(end, part);
    }
    return end;
  }

  #writeWeight(at: number, weight: number): number {
    const { bytes } = this;
    if (weight < 256) {
      bytes[at] = weight;
      return at + 1;
    }
    bytes[at] = weight >> 16;
    bytes[at + 1] = weight >> 8;
    bytes[at + 2] = weight;
    return at + 3;
  }
}

function collectCodePoints(text: string, found: Set<number>): void {
  for (let at = 0; at < Math.min(text.length, LONGEST_KEY); at++) {
    const code = text.codePointAt(at) as number;
    if (code > 127) found.add(code);
    if (code > 0xffff) at++;
  }
}
