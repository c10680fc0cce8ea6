// The part of CSS's syntax that fonts and lengths are written in.

export type Token =
  | { readonly kind: "name" | "string" | "sign"; readonly text: string }
  /** `text` is the unit in lower case, which may be empty. */
  | { readonly kind: "number"; readonly text: string; readonly value: number };

const ESCAPE = String.raw`\\(?:[0-9a-fA-F]{1,6}[ \t\n]?|[^\n])`;
const NAME = String.raw`(?:--|-?(?:[a-zA-Z_\x80-\uffff]|${ESCAPE}))(?:[-\w\x80-\uffff]|${ESCAPE})*`;
const GAP = String.raw`[ \t\n]+|/\*[^]*?(?:\*/|$)`;
const NUMBER = String.raw`([-+]?(?:\d*\.\d+|\d+)(?:[eE][-+]?\d+)?)(%|${NAME})?`;
/** The end of the input closes a string, and a newline spoils it. */
const STRING = String.raw`(["'])((?:(?!\4)[^\\\n]|\\[^])*)(?:\4|$)`;
const TOKEN = new RegExp(`${GAP}|${NUMBER}|(${NAME})|${STRING}|([^])`, "g");
const ESCAPES = /\\(?:([0-9a-fA-F]{1,6})[ \t\n]?|\n|([\s\S]))/g;
/** Browsers keep numbers as single floats. */
const LARGEST = 3.4e38;

function resolveEscapes(text: string): string {
  return text.replace(ESCAPES, (_, digits: string | undefined, character = "") => {
    if (!digits) return character;
    const code = Number.parseInt(digits, 16);
    return code > 0 && code <= 0x10ffff ? String.fromCodePoint(code).toWellFormed() : "\ufffd";
  });
}

/** Leaves out white space and comments. Anything that it does not know becomes a sign. */
export function tokenize(css: string): Token[] {
  const tokens: Token[] = [];
  const source = css.replace(/\r\n?|\f/g, "\n").replaceAll("\0", "\ufffd");
  for (const [, number, unit = "", name, , string, sign] of source.matchAll(TOKEN)) {
    if (number)
      tokens.push({ kind: "number", text: lowerCase(resolveEscapes(unit)), value: asWritten(Number(number)) });
    else if (name) tokens.push({ kind: "name", text: resolveEscapes(name) });
    else if (string !== undefined) tokens.push({ kind: "string", text: resolveEscapes(string) });
    else if (sign) tokens.push({ kind: "sign", text: sign });
  }
  return tokens;
}

function lowerCase(text: string): string {
  return text.replace(/[A-Z]+/g, (letters) => letters.toLowerCase());
}

/** A name in lower case. Empty for any other token. */
export function keywordOf(token: Token | undefined): string {
  return token?.kind === "name" ? lowerCase(token.text) : "";
}

/** Finite, and cut to the six digits that browsers write. */
export function asWritten(value: number): number {
  return Number(Math.max(-LARGEST, Math.min(LARGEST, value)).toPrecision(6));
}
