const ASCII = Array.from({ length: 128 }, (_, code) => code);
const LETTERS = [..."abcdefghijklmnopqrstuvwxyz"];
/** Ranks from here on take three bytes, so that a column in one or two alphabets takes one byte for each letter. */
const FIRST_LONG_RANK = 224;

/** The bytes that stand for each character in a key. They sort as the collator sorts the characters on their own. */
export class Alphabet {
  /** By code point: one byte, or three with the first highest; 0 if it is ignored, and -1 if it is in `expansions`. */
  readonly weights: Int32Array;
  /** The weights of the characters that count as two letters, such as "ß". */
  readonly expansions = new Map<number, number[]>();

  /** It holds ASCII, and the code points of `others`. */
  constructor(collator: Intl.Collator, others: readonly number[]) {
    const characters = [...ASCII, ...others].map((code) => String.fromCodePoint(code)).sort(collator.compare);
    this.weights = new Int32Array(others.reduce((most, code) => Math.max(most, code), 127) + 1);
    const pairs = new Map<number, string>();
    let [rank, previous, letter] = [0, "", ""];
    for (const character of characters) {
      const code = character.codePointAt(0) as number;
      if (collator.compare(previous, character) !== 0) {
        const second = letter && LETTERS.find((other) => collator.compare(letter + other, character) === 0);
        if (second) {
          pairs.set(code, letter + second);
          continue;
        }
        rank++;
        previous = character;
        if (letter && collator.compare(character, "zz") > 0) letter = "";
      }
      if (LETTERS.includes(character)) letter = character;
      this.weights[code] = rank < FIRST_LONG_RANK ? rank : (FIRST_LONG_RANK << 16) + rank;
    }
    for (const [code, pair] of pairs) {
      this.weights[code] = -1;
      this.expansions.set(
        code,
        [...pair].map((part) => this.weights[part.charCodeAt(0)] as number),
      );
    }
  }
}
