type Value = number | string;

const TOKENS = /[A-Z]\d+(?::[A-Z]\d+)?|[A-Z]+\(|\d*\.?\d+|\S/g;
const sum = (numbers: number[]): number => numbers.reduce((total, each) => total + each, 0);
const FUNCTIONS: Readonly<Record<string, (numbers: number[]) => number>> = {
  "SUM(": sum,
  "AVERAGE(": (numbers) => sum(numbers) / numbers.length,
  "MIN(": (numbers) => Math.min(...numbers),
  "MAX(": (numbers) => Math.max(...numbers),
};

/** The texts of cells such as `B7`, and their values. A change has only the cells that depend on it worked out again. */
export class Sheet {
  readonly #texts = new Map<string, string>();
  readonly #values = new Map<string, Value>();
  /** For each cell, those whose value was made from it. */
  readonly #readers = new Map<string, Set<string>>();

  text(cell: string): string {
    return this.#texts.get(cell) ?? "";
  }

  set(cell: string, text: string): void {
    this.#texts.set(cell, text);
    const stale = new Set([cell]);
    for (const each of stale) {
      this.#values.delete(each);
      for (const reader of this.#readers.get(each) ?? []) stale.add(reader);
      this.#readers.delete(each);
    }
  }

  value(cell: string): Value {
    const text = this.text(cell);
    if (!text.startsWith("=")) return text.trim() !== "" && Number.isFinite(Number(text)) ? Number(text) : text;
    if (!this.#values.has(cell)) {
      // A formula that comes back to this cell finds this.
      this.#values.set(cell, "#CYCLE");
      try {
        this.#values.set(
          cell,
          evaluate(text.slice(1), (other) => this.#read(other, cell)),
        );
      } catch (error) {
        this.#values.set(cell, (error as Error).message);
      }
    }
    return this.#values.get(cell) ?? "";
  }

  #read(cell: string, reader: string): Value {
    this.#readers.set(cell, (this.#readers.get(cell) ?? new Set<string>()).add(reader));
    const value = this.value(cell);
    return typeof value === "string" && this.text(cell).startsWith("=") ? fail(value) : value;
  }
}

function fail(message: string): never {
  throw new Error(message);
}

function cellsIn(range: string): string[] {
  const corners = range.split(":");
  const [left = 0, right = left] = corners.map((cell) => cell.charCodeAt(0)).sort((a, b) => a - b);
  const [top = 0, bottom = top] = corners.map((cell) => Number(cell.slice(1))).sort((a, b) => a - b);
  if (bottom > 99) fail("#REF");
  const rows = Array.from({ length: bottom - top + 1 }, (_, step) => top + step);
  return rows.flatMap((row) =>
    Array.from({ length: right - left + 1 }, (_, step) => String.fromCharCode(left + step) + row),
  );
}

function evaluate(formula: string, read: (cell: string) => Value): number {
  const tokens: string[] = formula.toUpperCase().match(TOKENS) ?? [];
  const takes = (token: string): boolean => tokens[0] === token && Boolean(tokens.shift());
  const closed = (value: number): number => (takes(")") ? value : fail("#SYNTAX"));

  function list(): number[] {
    const isRange = /.:./.test(tokens[0] ?? "");
    const values = isRange ? cellsIn(tokens.shift() ?? "").map(read) : [terms()];
    return [...values.filter((value) => typeof value === "number"), ...(takes(",") ? list() : [])];
  }
  function factor(): number {
    const token = tokens.shift() ?? "";
    const apply = FUNCTIONS[token];
    if (apply || token === "(") return closed(apply ? apply(list()) : terms());
    if (token === "-") return -factor();
    if (!/^[A-Z]\d+$/.test(token)) return /^[\d.]*\d$/.test(token) ? Number(token) : fail("#SYNTAX");
    const value = read(cellsIn(token)[0] ?? "");
    return typeof value === "number" || value === "" ? Number(value) : fail("#VALUE");
  }
  function factors(): number {
    let value = factor();
    while (tokens[0] === "*" || tokens[0] === "/") value = tokens.shift() === "*" ? value * factor() : value / factor();
    return value;
  }
  function terms(): number {
    let value = factors();
    while (tokens[0] === "+" || tokens[0] === "-") value += tokens.shift() === "+" ? factors() : -factors();
    return value;
  }

  const value = terms();
  if (tokens.length > 0) fail("#SYNTAX");
  return Number.isFinite(value) ? Number(value.toPrecision(12)) : fail("#NUM");
}
