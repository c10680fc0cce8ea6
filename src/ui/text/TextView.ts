import { cachedLayout } from "../../graphics/text/cache";
import type { TextStyle } from "../../graphics/text/style";
import { fontsVersion } from "../../graphics/text/TextCache";
import type { Composition } from "../../input/Keyboard";
import { distanceToShow } from "../../scroll/Scrollbar";
import { SCROLLBAR_THICKNESS, ScrollView } from "../../scroll/ScrollView";
import { clamp, type Point, type Rect } from "../../support/geometry";
import type { ScrollPlace } from "../Node";
import type { Editor } from "./Editor";
import type { Highlight, Highlights } from "./Highlights";
import { type Appearance, type Place, ShownParagraph } from "./ShownParagraph";

export interface ViewSettings {
  style: TextStyle;
  wrap?: boolean;
  lineNumbers?: boolean;
  sticksToEnd?: boolean;
  highlight?: Highlight | undefined;
}

/** On each side of a line's number. */
export const NUMBER_MARGIN = 7;
/** Between the frame and the text. */
const MARGIN = { x: 8, y: 5 };
/** A text up to this long is measured whole, so that its scrollbars are exact. */
const SHORT_TEXT = 8000;
const MOST_MEASURED = 1000;
const MOST_DROPPED = 1000;

/**
 * What is in view of an editor's text. The scroll position is a paragraph and a distance into it, so that only the
 * paragraphs near it are laid out; for the scrollbar, those never seen count as one line.
 */
export class TextView {
  readonly scroll = new ScrollView();
  composition: Composition | undefined;
  lineHeight = 1;
  /** The paragraphs in view, each with its top in the window. */
  visible: { shown: ShownParagraph; y: number }[] = [];
  /** The strip of the line numbers. It has no width without them. */
  gutter: Rect = { x: 0, y: 0, width: 0, height: 0 };
  readonly #editor: Editor;
  readonly #highlights: Highlights;
  #frame: Rect = { x: 0, y: 0, width: 0, height: 0 };
  #look: Appearance = { style: {}, width: 0, wrap: false, masked: false, multiline: false };
  #top = 0;
  #into = 0;
  /** The scrollbar's offset when it last agreed with the position. */
  #agreed = 0;
  /** What each measured paragraph has beyond one line. */
  readonly #extra = new Map<number, number>();
  #widest = 0;
  #measuredFor = "";

  constructor(editor: Editor, highlights: Highlights) {
    this.#editor = editor;
    this.#highlights = highlights;
  }

  /** What its painting depends on, beyond the editor and the frame. */
  get look(): readonly unknown[] {
    const { style, wrap, multiline } = this.#look;
    const { scroll, composition, gutter } = this;
    const place = [scroll.x.offset, this.#top, this.#into, multiline && scroll.look];
    return [...place, style.font, wrap, gutter.width, composition, this.#highlights.version];
  }

  /** The part of the frame that the scrollbars leave. */
  get area(): Rect {
    return this.#look.multiline
      ? this.scroll.viewport
      : { ...this.#frame, x: this.#frame.x + MARGIN.x - 1, width: this.#look.width + 3 };
  }

  /** The window's x of the text's left edge. */
  get left(): number {
    return this.#frame.x + MARGIN.x - this.scroll.x.offset;
  }

  get caret(): Place {
    return { offset: this.#editor.head, upstream: this.#editor.upstream };
  }

  configure(whole: Rect, { style, wrap = false, lineNumbers, sticksToEnd = false, highlight }: ViewSettings): void {
    const { multiline, paragraphCount } = this.#editor.buffer;
    const digits = lineNumbers && "0".repeat(Math.max(2, `${paragraphCount}`.length));
    const strip = digits ? Math.min(whole.width, Math.ceil(cachedLayout(digits, style).width) + 2 * NUMBER_MARGIN) : 0;
    const frame = { ...whole, x: whole.x + strip, width: whole.width - strip };
    // There is always room for the bar, or its coming would wrap the text anew.
    const width = Math.max(1, frame.width - MARGIN.x - (multiline ? SCROLLBAR_THICKNESS + 4 : MARGIN.x));
    this.lineHeight = cachedLayout("", style).lineHeight;
    this.#frame = frame;
    this.gutter = { ...whole, width: strip };
    // Whatever their spans, lines stay as high as those that have not been in view.
    const even = highlight ? { ...style, lineHeight: this.lineHeight } : style;
    this.#look = { style: even, width, wrap, masked: this.#editor.rules.secret, multiline };
    this.scroll.y.sticksToEnd = sticksToEnd;
    this.#highlights.startPass(highlight);
  }

  shownAt(offset: number): ShownParagraph {
    return this.#show(this.#editor.buffer.paragraphAt(offset).index);
  }

  /** Follows the scrollbars and the text, and finds what is in view. */
  settle(): void {
    const { sticksToEnd, offset, range } = this.scroll.y;
    if (sticksToEnd && offset >= range) this.#goToEnd();
    else this.#followScrollbar();
    if (sticksToEnd && offset < range) this.#holdPlace();
    this.#layOut();
  }

  /** A log that drops its oldest lines must not slide away under its reader. */
  #holdPlace(): void {
    const { buffer } = this.#editor;
    const seen = this.visible[0]?.shown.paragraph;
    if (!seen) return;
    const texts = this.visible.slice(0, 3).map(({ shown }) => shown.paragraph.text);
    const isAt = (index: number): boolean =>
      texts.every((text, step) => index + step < buffer.paragraphCount && buffer.paragraph(index + step).text === text);
    let dropped = 0;
    while (dropped <= Math.min(seen.index, MOST_DROPPED) && !isAt(seen.index - dropped)) dropped++;
    if (dropped <= Math.min(seen.index, MOST_DROPPED)) this.#top = Math.max(0, this.#top - dropped);
  }

  /** A number is the paragraph to have at the top. */
  scrollTo(place: ScrollPlace): void {
    if (place === "end") this.#goToEnd();
    else [this.#top, this.#into] = [place === "start" ? 0 : Math.max(0, Math.floor(place)), 0];
    this.#layOut();
  }

  #goToEnd(): void {
    const last = this.#editor.buffer.paragraphCount - 1;
    [this.#top, this.#into] = [last, this.#show(last, true).layout.height];
  }

  #layOut(): void {
    const { buffer } = this.#editor;
    const { scroll } = this;
    if (!buffer.multiline) {
      const shown = this.#show(0);
      this.visible = [{ shown, y: this.#frame.y + Math.round((this.#frame.height - this.lineHeight) / 2) }];
      scroll.x.fit(shown.layout.width, this.#look.width);
      return;
    }
    this.#forgetStaleMeasures();
    this.#top = Math.min(this.#top, buffer.paragraphCount - 1);
    // The second round is for a horizontal bar that the first has brought or removed.
    for (let round = 0, height = -1; round < 2 && height !== this.#room; round++) {
      height = this.#room;
      const gap = this.#fill();
      if (gap > 0 && (this.#top > 0 || this.#into > 0)) {
        this.#into -= gap;
        this.#fill();
      }
      scroll.fit(this.#frame, {
        width: this.#look.wrap ? 0 : this.#widest + 2 * MARGIN.x,
        height: this.#topOf(buffer.paragraphCount) + 2 * MARGIN.y,
      });
    }
    scroll.y.scrollBy(this.#topOf(this.#top) + this.#into - scroll.y.offset);
    this.#agreed = scroll.y.offset;
  }

  scrollBy(distance: number): void {
    this.#into += distance;
    this.#layOut();
  }

  /** Scrolls by the least that shows the caret. */
  revealCaret(): void {
    this.settle();
    // Its line is about to be in view.
    const { index } = this.#editor.buffer.paragraphAt(this.#editor.head);
    const { x, y, height } = this.#show(index, true).caretAt(this.caret);
    if (this.#look.multiline) {
      const seen = this.caretRect();
      const above = seen ? seen.y < this.#frame.y + MARGIN.y : index < this.#top;
      if (above || !seen || seen.y + height > this.#frame.y + MARGIN.y + this.#room) {
        [this.#top, this.#into] = [index, above ? y : y + Math.min(0, height - this.#room)];
        this.#layOut();
      }
    }
    this.#revealColumn(x);
  }

  /** For a text of one line. It starts on the right if it runs from right to left. */
  revealStart(): void {
    this.settle();
    const shown = this.#show(0);
    this.#revealColumn(shown.rightToLeft ? shown.layout.width : 0);
  }

  #revealColumn(x: number): void {
    const bar = this.scroll.x;
    const left = Math.floor(x);
    bar.scrollBy(distanceToShow(left - bar.offset, Math.ceil(x) - left, this.#look.width));
  }

  /** In the window, if its paragraph is in view. */
  caretRect(place = this.caret): Rect | undefined {
    const { offset } = place;
    const row = this.visible.find(({ shown: { paragraph } }) => paragraph.start <= offset && offset <= paragraph.end);
    if (!row) return undefined;
    const { x, y, height } = row.shown.caretAt(place);
    return { x: this.left + Math.round(x), y: row.y + y, width: 1, height };
  }

  /** In the window, for the paragraphs in view. */
  selectionRects([start, end] = this.#editor.selection): Rect[] {
    return this.visible.flatMap(({ shown, y }) =>
      shown.selectionRects(start, end).map((rect) => ({ ...rect, x: this.left + shown.left + rect.x, y: y + rect.y })),
    );
  }

  placeAt({ x, y }: Point): Place {
    const first = this.visible[0];
    return this.#placeFrom(first?.shown.paragraph.index ?? 0, x - this.left, y - (first?.y ?? 0));
  }

  /** The place at `x`, so far below the caret. Beyond the first or last line it is that end of the text. */
  placeBelow(distance: number, x: number): Place {
    const shown = this.shownAt(this.#editor.head);
    return this.#placeFrom(
      shown.paragraph.index,
      x,
      shown.caretAt(this.caret).y + this.lineHeight / 2 + distance,
      true,
    );
  }

  #placeFrom(from: number, x: number, below: number, toEnds = false): Place {
    const { buffer } = this.#editor;
    const [shown, y] = this.#walk(from, below);
    const { height } = shown.layout;
    if (toEnds && (y < 0 || y >= height)) return { offset: y < 0 ? 0 : buffer.length, upstream: false };
    return shown.placeAt(x, clamp(y, 0, height - 1));
  }

  /** The paragraph that lies so far below the top of another, and the distance that is left. */
  #walk(from: number, distance: number): [ShownParagraph, number] {
    const last = this.#editor.buffer.paragraphCount - 1;
    let index = Math.min(from, last);
    let shown = this.#show(index);
    let y = distance;
    while (y < 0 && index > 0) {
      shown = this.#show(--index);
      y += shown.layout.height;
    }
    while (y >= shown.layout.height && index < last) {
      y -= shown.layout.height;
      shown = this.#show(++index);
    }
    return [shown, y];
  }

  /** The height for text. */
  get #room(): number {
    return Math.max(1, this.#frame.height - (this.scroll.x.range > 0 ? SCROLLBAR_THICKNESS : 0) - 2 * MARGIN.y);
  }

  /** Lays out what is in view, and gives the room left below it. */
  #fill(): number {
    const [first, into] = this.#walk(this.#top, this.#into);
    [this.#top, this.#into] = [first.paragraph.index, Math.max(0, into)];
    const top = this.#frame.y + MARGIN.y;
    let y = top - this.#into;
    this.visible = [];
    if (this.#top > 0 && this.#into < MARGIN.y) {
      const shown = this.#show(this.#top - 1, true);
      this.visible.push({ shown, y: y - shown.layout.height });
    }
    const count = this.#editor.buffer.paragraphCount;
    for (let index = this.#top; index < count && y < top + this.#room + MARGIN.y; index++) {
      const shown = this.#show(index, true);
      this.visible.push({ shown, y });
      y += shown.layout.height;
    }
    return top + this.#room - y;
  }

  #followScrollbar(): void {
    const { offset, range, dragging } = this.scroll.y;
    const moved = offset - this.#agreed;
    const count = this.#editor.buffer.paragraphCount;
    if (moved === 0) return;
    if (offset === 0) [this.#top, this.#into] = [0, 0];
    else if (offset === range && dragging) this.#goToEnd();
    else if (!dragging && Math.abs(moved) < 4 * this.#frame.height) this.#into += moved;
    else {
      let [low, high] = [0, count - 1];
      while (low < high) {
        const middle = (low + high + 1) >> 1;
        if (this.#topOf(middle) <= offset) low = middle;
        else high = middle - 1;
      }
      [this.#top, this.#into] = [low, offset - this.#topOf(low)];
    }
  }

  #forgetStaleMeasures(): void {
    const { paragraphCount, length } = this.#editor.buffer;
    const { style, width, wrap } = this.#look;
    const key = `${paragraphCount} ${length <= SHORT_TEXT} ${width} ${wrap} ${style.font} ${style.size} ${fontsVersion()}`;
    if (key === this.#measuredFor && this.#extra.size <= MOST_MEASURED) return;
    this.#measuredFor = key;
    this.#extra.clear();
    this.#widest = 0;
    if (length <= SHORT_TEXT)
      for (let index = 0; index < Math.min(paragraphCount, MOST_MEASURED); index++) this.#show(index);
  }

  #topOf(paragraph: number): number {
    let top = paragraph * this.lineHeight;
    for (const [index, extra] of this.#extra) if (index < paragraph) top += extra;
    return top;
  }

  #show(index: number, isInView = false): ShownParagraph {
    const { buffer, head } = this.#editor;
    const paragraph = buffer.paragraph(index);
    const composing = paragraph.start <= head && head <= paragraph.end ? this.composition : undefined;
    if (isInView) this.#highlights.ask(paragraph);
    const spans = this.#highlights.known(paragraph);
    const shown = new ShownParagraph(paragraph, this.#look, composing && { ...composing, at: head }, spans);
    const { width, height } = shown.layout;
    if (height > this.lineHeight) this.#extra.set(index, height - this.lineHeight);
    else this.#extra.delete(index);
    this.#widest = Math.max(this.#widest, width);
    return shown;
  }
}
