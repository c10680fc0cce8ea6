interface Piece {
  readonly text: string;
  /** The offset after each newline. */
  readonly breaks: readonly number[];
}

/** Text between newlines. It leaves out the LF or CR LF that ends it. */
export interface Paragraph {
  readonly index: number;
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

const PIECE_LENGTH = 2 ** 14;

/** The last index whose number is at most `wanted`, or -1. */
function lastUpTo(sorted: readonly number[], wanted: number): number {
  let [low, high] = [-1, sorted.length - 1];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if ((sorted[middle] ?? 0) <= wanted) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** Text in pieces. It never changes: an edit gives a new buffer, which shares the pieces that it did not touch. */
export class TextBuffer {
  readonly length: number;
  readonly paragraphCount: number;
  /** Without it, newlines are characters like any other. */
  readonly multiline: boolean;
  readonly #pieces: readonly Piece[];
  readonly #pieceLength: number;
  /** The code units and the newlines before each piece. */
  readonly #starts: number[] = [];
  readonly #breaksBefore: number[] = [];

  static empty(multiline: boolean, pieceLength = PIECE_LENGTH): TextBuffer {
    return new TextBuffer([], multiline, pieceLength);
  }

  private constructor(pieces: readonly Piece[], multiline: boolean, pieceLength: number) {
    this.#pieces = pieces;
    this.multiline = multiline;
    this.#pieceLength = pieceLength;
    let length = 0;
    let breaks = 0;
    for (const piece of pieces) {
      this.#starts.push(length);
      this.#breaksBefore.push(breaks);
      length += piece.text.length;
      breaks += piece.breaks.length;
    }
    this.length = length;
    this.paragraphCount = breaks + 1;
  }

  /** The engine joins strings lazily, so this copies no text until someone reads the result. */
  toString(): string {
    let text = "";
    for (const piece of this.#pieces) text += piece.text;
    return text;
  }

  slice(start: number, end: number): string {
    let text = "";
    for (let index = this.#pieceAt(start); (this.#starts[index] ?? end) < end; index++) {
      const base = this.#starts[index] ?? 0;
      text += this.#pieces[index]?.text.slice(Math.max(0, start - base), end - base);
    }
    return text;
  }

  replace(start: number, end: number, inserted: string): TextBuffer {
    const [first, last] = [this.#pieceAt(start), this.#pieceAt(end)];
    const text =
      this.slice(this.#starts[first] ?? 0, start) + inserted + this.slice(end, this.#starts[last + 1] ?? this.length);
    const size = Math.ceil(text.length / Math.ceil(text.length / this.#pieceLength));
    const fresh: Piece[] = [];
    for (let at = 0; at < text.length; at += size) fresh.push(this.#piece(text.slice(at, at + size)));
    const pieces = this.#pieces.slice(0, first).concat(fresh, this.#pieces.slice(last + 1));
    return new TextBuffer(pieces, this.multiline, this.#pieceLength);
  }

  paragraph(index: number): Paragraph {
    const start = this.#startOf(index);
    const isLast = index + 1 >= this.paragraphCount;
    let text = this.slice(start, isLast ? this.length : this.#startOf(index + 1) - 1);
    if (!isLast && text.endsWith("\r")) text = text.slice(0, -1);
    return { index, start, end: start + text.length, text };
  }

  paragraphAt(offset: number): Paragraph {
    const index = this.#pieceAt(offset);
    const inside = lastUpTo(this.#pieces[index]?.breaks ?? [], offset - (this.#starts[index] ?? 0)) + 1;
    return this.paragraph((this.#breaksBefore[index] ?? 0) + inside);
  }

  /** Where the next paragraph starts, or the end of the text. */
  after({ index }: Paragraph): number {
    return index + 1 < this.paragraphCount ? this.#startOf(index + 1) : this.length;
  }

  #startOf(paragraph: number): number {
    if (paragraph === 0) return 0;
    const index = lastUpTo(this.#breaksBefore, paragraph - 1);
    const nth = paragraph - 1 - (this.#breaksBefore[index] ?? 0);
    return (this.#starts[index] ?? 0) + (this.#pieces[index]?.breaks[nth] ?? 0);
  }

  #pieceAt(offset: number): number {
    return Math.max(0, lastUpTo(this.#starts, offset));
  }

  #piece(text: string): Piece {
    const breaks: number[] = [];
    if (this.multiline) for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) breaks.push(at + 1);
    return { text, breaks };
  }
}
