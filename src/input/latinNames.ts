// Shortcuts are written in Latin letters and digits, which many layouts lack or keep behind Shift.
import { nameOfCharacter } from "./keysyms";

/** What each physical key types without and with Shift, by its W3C name. Only ASCII matters. */
export type Layout = ReadonlyMap<string, readonly [plain: string, shifted: string]>;

/** Where a US keyboard has its punctuation. */
export const PUNCTUATION_CODES: Readonly<Record<string, string>> = {
  "-": "Minus",
  "=": "Equal",
  "[": "BracketLeft",
  "]": "BracketRight",
  ";": "Semicolon",
  "'": "Quote",
  "`": "Backquote",
  "\\": "Backslash",
  ",": "Comma",
  ".": "Period",
  "/": "Slash",
};

const ALPHABET = "abcdefghijklmnopqrstuvwxyz";
const US: Layout = new Map([
  ...Array.from(ALPHABET, (letter) => [`Key${letter.toUpperCase()}`, [letter, ""]] as const),
  ...Array.from("0123456789", (digit) => [`Digit${digit}`, [digit, ""]] as const),
  ...Object.entries(PUNCTUATION_CODES).map(([character, code]) => [code, [character, ""]] as const),
]);

const isLetter = (character: string): boolean => /^[a-z]$/.test(character);
const isDigit = (character: string): boolean => /^\d$/.test(character);

function lettersOf(layout: Layout): Set<string> {
  return new Set(Array.from(layout.values(), ([plain]) => plain).filter(isLetter));
}

/**
 * The names that keys answer to in shortcuts, best first, for those keys where that is not just their own name.
 * A letter that the layout lacks is found where the user's Latin layout has it, or else where a US keyboard does.
 */
export function latinNames(layout: Layout, others: IteratorObject<Layout>): Map<string, string[]> {
  const letters = lettersOf(layout);
  const isLatin = letters.size > ALPHABET.length / 2;
  const isWhole = (other: Layout): boolean => lettersOf(other).size === ALPHABET.length;
  const reference = isWhole(layout) ? layout : (others.find(isWhole) ?? US);
  const names = new Map<string, string[]>();
  for (const [code, [plain, shifted]] of layout) {
    if (isLetter(plain)) continue;
    const [borrowed = ""] = reference.get(code) ?? [];
    const digit = code.startsWith("Digit") ? (isDigit(shifted) ? shifted : code.slice(-1)) : "";
    let characters: string[];
    if (isLetter(borrowed) && !letters.has(borrowed)) characters = [borrowed];
    else if (isDigit(plain)) continue;
    else characters = [isLatin || isLetter(borrowed) ? "" : borrowed, plain, digit];
    const known = [...new Set(characters)].filter((character) => character !== "").map(nameOfCharacter);
    if (known.length > 0) names.set(code, known);
  }
  return names;
}
