import { type Color, toPixel } from "../../../graphics/color";
import type { Drawable } from "../../../graphics/Drawable";
import { layoutOf } from "../../../graphics/text/cache";
import type { TextLayout } from "../../../graphics/text/layout";
import type { TextSpan } from "../../../graphics/text/spans";
import type { TextStyle } from "../../../graphics/text/style";
import { fontsVersion } from "../../../graphics/text/TextCache";
import type { Rect, Size } from "../../../support/geometry";
import { fillBox } from "../../../theme/parts";
import type { Theme } from "../../../theme/themes";
import type { Node } from "../../Node";
import { laidOut } from "../laidOut";
import { imageSize, type LabelSpan, looksAlike, type Part, toParts, toTextSpans } from "./spans";

export interface LabelStyle
  extends Pick<TextStyle, "font" | "size" | "weight" | "italic" | "align" | "maxLines" | "lineHeight"> {
  color?: Color;
  /** Shows it as less important. */
  muted?: boolean;
}

/** What makes a label answer the user: its links, and its selection. */
export interface Interaction {
  look(): readonly unknown[];
  /** Between the backgrounds and the text. */
  paint(target: Drawable): void;
}

/** The text as it is set for one width. */
interface Fit extends Size {
  readonly room: number;
  readonly content: string | readonly TextSpan[];
  readonly style: TextStyle;
  /** Of the same text in less room, by that room. Layout tries a few in each pass. */
  sizes?: Map<number, Size>;
  /** It is large, so it is kept only once something has needed more than the size. */
  layout?: TextLayout;
}

/** A stretch of text on one line, in the window. */
export interface Piece extends Rect {
  baseline: number;
}

const MOST_SIZES = 8;
const UNSET: Fit = { width: 0, height: 0, room: Infinity, content: "", style: {} };

/** The lasting part of a label. It measures its text again only when something about it has changed. */
export class Label {
  interaction: Interaction | undefined;
  #latest: Node;
  #parts: readonly Part[] | undefined;
  #text = "";
  #color: Color | undefined;
  #theme: Theme | undefined;
  #enabled = true;
  #fonts = 0;
  #whole = UNSET;
  #narrow: Fit | undefined;

  constructor(node: Node) {
    this.#latest = node;
  }

  get node(): Node {
    return laidOut(this.#latest);
  }

  attach(node: Node, spans: readonly LabelSpan[] | undefined, options: LabelStyle): void {
    const { theme } = node.context;
    const isHeading = node.role === "heading";
    const {
      font = theme.font,
      size = isHeading ? Math.round(theme.fontSize * 1.35) : theme.fontSize,
      weight = isHeading ? "bold" : undefined,
      italic,
      align,
      maxLines,
      lineHeight,
      color = options.muted ? theme.mutedText : theme.text,
    } = options;
    const old = this.#whole.style;
    const isSame =
      node.label === this.#text &&
      theme === this.#theme &&
      node.enabled === this.#enabled &&
      fontsVersion() === this.#fonts &&
      color === this.#color &&
      font === old.font &&
      size === old.size &&
      weight === old.weight &&
      italic === old.italic &&
      align === old.align &&
      maxLines === old.maxLines &&
      lineHeight === old.lineHeight &&
      (spans && this.#parts ? looksAlike(spans, this.#parts) : !spans && !this.#parts);
    if (!isSame) {
      toPixel(color);
      const parts = spans && toParts(spans);
      const shown = node.enabled ? color : theme.disabledText;
      const style = { font, size, weight, italic, align, maxLines, lineHeight, color: shown };
      this.#whole = fit(node, parts, style, Infinity);
      [this.#parts, this.#narrow, this.#text, this.#color] = [parts, undefined, node.label, color];
      [this.#theme, this.#enabled, this.#fonts] = [theme, node.enabled, fontsVersion()];
    }
    this.#latest = node;
    node.stretches = true;
    node.measure = this.#measure;
    // The program may have drawn on a picture, and nothing tells.
    if (!this.#parts?.some(({ image }) => image)) node.look = this.#look;
    node.paint = this.#paint;
  }

  /** It counts from the top left of the bounds. */
  get layout(): TextLayout {
    const shown = this.#shown;
    shown.layout ??= layoutOf(shown.content, shown.style);
    return shown.layout;
  }

  /** Where a range of the text shows, without the spaces that hang outside its lines. */
  piecesOf(start: number, end: number): Piece[] {
    const { layout } = this;
    const { x, y } = this.node.bounds;
    return layout.selectionRects(start, end).flatMap((rect) => {
      const line = layout.lines[layout.firstLineBelow(rect.y)];
      if (!line) return [];
      const left = Math.round(Math.max(rect.x, line.left));
      const width = Math.round(Math.min(rect.x + rect.width, line.left + line.width)) - left;
      const top = y + rect.y;
      return width > 0 ? { x: x + left, y: top, width, height: rect.height, baseline: top + line.ascent } : [];
    });
  }

  get #shown(): Fit {
    const { width } = this.node.bounds;
    return this.#whole.width <= width && !this.#whole.style.align ? this.#whole : this.#within(width);
  }

  #within(room: number): Fit {
    if (this.#narrow?.room !== room) this.#narrow = fit(this.#latest, this.#parts, this.#whole.style, room);
    return this.#narrow;
  }

  readonly #measure = (room: number): Size => {
    const whole = this.#whole;
    if (whole.width <= room) return whole;
    whole.sizes ??= new Map();
    if (whole.sizes.size > MOST_SIZES) whole.sizes.clear();
    const known = whole.sizes.get(room);
    if (known) return known;
    const { width, height } = this.#within(room);
    whole.sizes.set(room, { width, height });
    return { width, height };
  };

  readonly #look = (): readonly unknown[] =>
    this.interaction ? [this.#whole, ...this.interaction.look()] : [this.#whole];

  readonly #paint = (target: Drawable): void => {
    const { bounds } = this.node;
    const { content, style } = this.#shown;
    for (const part of this.#parts ?? []) this.#paintBackground(target, part);
    this.interaction?.paint(target);
    target.drawText(bounds.x, bounds.y, content, style);
    for (const part of this.#parts ?? []) this.#paintImage(target, part);
  };

  #paintBackground(target: Drawable, { start, end, background, size = this.#whole.style.size ?? 0 }: Part): void {
    if (background === undefined) return;
    const [above, below] = [Math.round(1.05 * size), Math.round(0.4 * size)];
    for (const { x, width, baseline } of this.piecesOf(start, end))
      fillBox(target, { x: x - 2, y: baseline - above, width: width + 4, height: above + below }, background, 3);
  }

  #paintImage(target: Drawable, { start, end, image, width }: Part): void {
    if (!image) return;
    const size = imageSize(image, width, this.node.bounds.width);
    for (const { x, baseline } of this.piecesOf(start, end))
      target.drawImage(x, baseline - size.height, image, { ...size, opacity: this.node.enabled ? 1 : 0.4 });
  }
}

function fit(node: Node, parts: readonly Part[] | undefined, whole: TextStyle, room: number): Fit {
  const content = parts ? toTextSpans(parts, node, room) : node.label;
  const style = room === Infinity ? whole : { ...whole, maxWidth: Math.max(1, room) };
  const { width, height } = layoutOf(content, style);
  return { width, height, room, content, style };
}
