// Reading SQL far enough to colour it, and to tell where a statement ends.

export interface Token {
  kind: "comment" | "string" | "name" | "number" | "word" | "space" | "sign";
  text: string;
}

const PATTERNS = {
  comment: /--.*|\/\*[\s\S]*?(?:\*\/|$)/,
  string: /[xX]?'[^']*(?:'|$)/,
  name: /"[^"]*(?:"|$)|`[^`]*(?:`|$)|\[[^\]]*(?:\]|$)/,
  number: /0[xX][\da-fA-F]+|(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?/,
  word: /[\w$\u0080-\uffff]+/,
  space: /\s+/,
  sign: /[\s\S]/,
};
const KINDS = Object.keys(PATTERNS) as Token["kind"][];
const TOKEN = new RegExp(KINDS.map((kind) => `(${PATTERNS[kind].source})`).join("|"), "g");

export function tokenize(sql: string): Token[] {
  return Array.from(sql.matchAll(TOKEN), ([text, ...groups]) => ({
    kind: KINDS[groups.indexOf(text)] ?? "sign",
    text,
  }));
}

/** Without their semicolons. Those inside a trigger end nothing, until its END. */
export function splitStatements(sql: string): string[] {
  const statements: string[] = [];
  let text = "";
  let words: string[] = [];
  for (const token of tokenize(sql)) {
    const isInTrigger = (): boolean =>
      /^CREATE (TEMP |TEMPORARY )?TRIGGER\b/.test(words.slice(0, 3).join(" ")) && words.slice(-2).join(" ") !== "; END";
    if (token.text === ";" && !isInTrigger()) {
      if (words.length > 0) statements.push(text);
      [text, words] = ["", []];
      continue;
    }
    text += token.text;
    if (token.kind !== "space" && token.kind !== "comment") words.push(token.text.toUpperCase());
  }
  return words.length > 0 ? [...statements, text] : statements;
}
