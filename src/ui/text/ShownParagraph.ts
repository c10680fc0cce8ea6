import { layoutOf } from "../../graphics/text/cache";
import type { Caret, TextLayout } from "../../graphics/text/layout";
import type { TextSpan } from "../../graphics/text/spans";
import type { TextStyle } from "../../graphics/text/style";
import type { Composition } from "../../input/Keyboard";
import type { Rect } from "../../support/geometry";
import { type Direction, graphemeStops } from "./boundaries";
import type { Paragraph } from "./TextBuffer";

/** A place for the caret. */
export interface Place {
  offset: number;
  upstream: boolean;
}

export interface Appearance {
  style: TextStyle;
  /** The room for a line. */
  width: number;
  wrap: boolean;
  masked: boolean;
  multiline: boolean;
}

/** A paragraph is laid out whole, so there is a limit to what is shown of one. */
const MOST_SHOWN = 2 ** 18;
const RIGHT_TO_LEFT = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u;

export function mask(text: string): string {
  return "•".repeat(graphemeStops(text).length - 1);
}

/** The added text takes the style of the first span that reaches its place. */
function insertInto(spans: readonly TextSpan[], at: number, added: string): TextSpan[] {
  let left = at;
  return spans.map((given) => {
    const span = typeof given === "string" ? { text: given } : given;
    const { text } = span;
    const inside = left;
    left = inside > text.length ? inside - text.length : Infinity;
    return inside > text.length ? span : { ...span, text: text.slice(0, inside) + added + text.slice(inside) };
  });
}

/** A paragraph as it looks, with its mask and composition. Offsets are the buffer's; pixels count from its top left. */
export class ShownParagraph {
  readonly paragraph: Paragraph;
  readonly text: string;
  /** The text with its highlighting, if it has any. */
  readonly spans: readonly TextSpan[] | undefined;
  readonly style: TextStyle;
  readonly layout: TextLayout;
  readonly rightToLeft: boolean;
  /** Where the layout is drawn. */
  readonly left: number;
  /** Of a masked text: the offset that each bullet stands for. */
  readonly #stops: number[] | undefined;
  /** In the shown text. */
  readonly #composed: { at: number; length: number; cursor: number } | undefined;

  constructor(
    paragraph: Paragraph,
    look: Appearance,
    composition?: Composition & { at: number },
    spans?: readonly TextSpan[],
  ) {
    this.paragraph = paragraph;
    this.spans = spans?.length && paragraph.text.length <= MOST_SHOWN ? spans : undefined;
    let text = paragraph.text.slice(0, MOST_SHOWN);
    if (look.masked) [this.#stops, text] = [graphemeStops(text), mask(text)];
    if (composition) {
      const at = this.#toShown(composition.at);
      const added = look.masked ? mask(composition.text) : composition.text;
      this.#composed = { at, length: added.length, cursor: Math.min(added.length, composition.cursor) };
      text = text.slice(0, at) + added + text.slice(at);
      this.spans &&= insertInto(this.spans, at, added);
    }
    this.text = look.multiline ? text : text.replace(/[\n-\r\x85\u2028\u2029]/g, " ");
    this.rightToLeft = RIGHT_TO_LEFT.test(/\p{L}/u.exec(text)?.[0] ?? "");
    this.style = look.wrap
      ? { ...look.style, maxWidth: look.width, align: this.rightToLeft ? "right" : "left" }
      : look.style;
    this.layout = layoutOf(this.spans ?? this.text, this.style);
    this.left = this.rightToLeft && !look.wrap ? Math.max(0, Math.floor(look.width - this.layout.width)) : 0;
  }

  caretAt({ offset, upstream }: Place): Caret {
    const caret = this.layout.caretAt(this.#toShown(offset) + (this.#composed?.cursor ?? 0), upstream);
    return { ...caret, x: caret.x + this.left };
  }

  placeAt(x: number, y: number): Place {
    const { layout } = this;
    const shown = layout.offsetAt(x - this.left, y);
    const miss = (upstream: boolean): number => {
      const caret = layout.caretAt(shown, upstream);
      return Math.abs(caret.y + caret.height / 2 - y - 0.25) * 1e7 + Math.abs(caret.x + this.left - x);
    };
    return { offset: this.#fromShown(shown), upstream: miss(true) < miss(false) };
  }

  /** The start or end of the wrapped line that has a place. */
  lineEdge(place: Place, direction: Direction): Place {
    const { start = 0, end = 0 } = this.layout.lines[this.caretAt(place).line] ?? {};
    return { offset: this.#fromShown(direction < 0 ? start : end), upstream: direction > 0 };
  }

  /** Whether the order on the screen may differ from that of the text. */
  get isReordered(): boolean {
    return RIGHT_TO_LEFT.test(this.text);
  }

  /** The nearest place to the left or right on the same line, if there is one. */
  beside(place: Place, side: Direction): Place | undefined {
    const from = this.caretAt(place);
    const { start = 0, end = 0 } = this.layout.lines[from.line] ?? {};
    let best: { place: Place; cost: number } | undefined;
    for (const stop of graphemeStops(this.text.slice(start, end))) {
      const offset = this.#fromShown(start + stop);
      for (const upstream of [false, true]) {
        const { x, line } = this.layout.caretAt(start + stop, upstream);
        const distance = (x + this.left - from.x) * side;
        // Of two offsets in one spot, the nearer in the text.
        const cost = distance + Math.abs(offset - place.offset) * 1e-6;
        if (line === from.line && distance > 0.01 && cost < (best?.cost ?? Infinity))
          best = { place: { offset, upstream }, cost };
      }
    }
    return best?.place;
  }

  selectionRects(start: number, end: number): Rect[] {
    const { layout, paragraph } = this;
    if (start === end || end <= paragraph.start || start > paragraph.end || this.#composed) return [];
    const rects = layout.selectionRects(this.#toShown(start), this.#toShown(end));
    if (end > paragraph.end) {
      const { x, y, height } = layout.caretAt(this.text.length);
      const width = Math.round(height / 4);
      rects.push({ x: this.rightToLeft ? x - width : x, y, width, height });
    }
    return rects;
  }

  compositionRects(): Rect[] {
    const { at = 0, length = 0 } = this.#composed ?? {};
    return length > 0 ? this.layout.selectionRects(at, at + length) : [];
  }

  #toShown(offset: number): number {
    const inside = Math.max(0, offset - this.paragraph.start);
    return this.#stops?.findLastIndex((stop) => stop <= inside) ?? inside;
  }

  #fromShown(shown: number): number {
    const { at = 0, length = 0 } = this.#composed ?? {};
    const plain = shown <= at ? shown : Math.max(at, shown - length);
    return this.paragraph.start + (this.#stops?.[plain] ?? plain);
  }
}
