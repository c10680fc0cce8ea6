import type { Window } from "notcha";
import type { LabelOptions, Ui } from "notcha/ui";
import type { Element } from "./inline";
import { BODY, describeMargin, indentOf } from "./margin";
import { Paragraphs, runsOfBlock, runsOfCell } from "./Paragraphs";
import type { Pictures } from "./Pictures";
import type { Block } from "./parse";
import { type Marker, space } from "./Scroller";
import { type Links, type Span, spansOf, TINT } from "./spans";

/** Of body text, then of each level of heading. */
const SIZES = [BODY.size, 30, 22, 18, 16, 15, 14] as const;
const CODE = { font: "monospace", size: 13, lineHeight: 20 };
const CELL = { size: 14, lineHeight: 22 };
const CELL_PADDING = 8;
const MARGIN = 28;
const WIDEST_COLUMN = 800;
/** Columns are sized by this many rows, so that a huge table opens at once. */
const SAMPLED_ROWS = 60;
const KEPT_TEXTS = 2000;
const STARTS_RIGHT_TO_LEFT = /^\P{L}{0,100}[\u0590-\u08ff]/u;

type Of<Kind> = Extract<Block, { kind: Kind }>;

/** Turns the blocks of one document into widgets, whose labels share one selection. */
export class Article {
  /** Whether the text takes the focus when it appears, so that Ctrl+A needs no click. */
  takesFocus = true;
  readonly #paragraphs: Paragraphs;
  /** Both hold for one width, one theme and the pictures that had come by then. */
  readonly #spans = new Map<number, Span[]>();
  readonly #columns = new Map<Element[][], number[]>();
  #madeFor: unknown[] = [];

  constructor(
    readonly window: Window,
    readonly blocks: Block[],
    readonly pictures: Pictures,
    readonly links: Links,
  ) {
    this.#paragraphs = new Paragraphs(blocks, (src) => pictures.peek(src));
  }

  /** It does not depend on the scrollbar, whose coming would otherwise wrap the text anew. */
  get #width(): number {
    return Math.max(100, Math.min(WIDEST_COLUMN, this.window.getWidth() - 2 * MARGIN));
  }

  guessHeights(): number[] {
    const width = this.#width;
    return this.blocks.map(({ gap, length }) => gap + BODY.lineHeight * Math.max(1, Math.ceil((length * 7.5) / width)));
  }

  describe(ui: Ui, index: number): Marker {
    const now = [this.#width, ui.theme, this.pictures.version];
    if (this.#spans.size > KEPT_TEXTS || now.some((value, at) => value !== this.#madeFor[at])) {
      this.#spans.clear();
      this.#columns.clear();
      this.#madeFor = now;
    }
    const block = this.blocks[index] as Block;
    const left = Math.max(MARGIN / 2, Math.round((this.window.getWidth() - this.#width) / 2) - 4);
    const indent = indentOf(block, this.#width);
    const room = this.#width - indent;
    const width = block.kind === "row" ? this.#widthsOf(block, room).reduce((sum, each) => sum + each + 1, 1) : room;
    let margin: Marker | undefined;
    const parts = (): void => {
      margin = describeMargin(ui, block, this.blocks[index - 1], left, this.#width);
      ui.column(() => this.#content(ui, block, index, room), { width, gap: 0 });
    };
    ui.row(parts, { id: `${index}`, width: left + indent + width + 2, gap: 0, align: "stretch" });
    return margin as Marker;
  }

  #content(ui: Ui, block: Block, index: number, room: number): void {
    if (block.kind === "text" && this.#spansOf(index, 0, SIZES[block.level] ?? BODY.size).length === 0) return;
    space(ui, { height: block.gap });
    if (block.kind === "text") this.#text(ui, block, index);
    else if (block.kind === "code") this.#code(ui, block, index);
    else if (block.kind === "row") this.#row(ui, block, index, room);
    else {
      line(ui, { height: 2 });
      space(ui, { height: 6 });
    }
  }

  #spansOf(index: number, cell: number, size: number): Span[] {
    const key = this.#paragraphs.indexOf(index, cell);
    const findPicture = (src: string) => this.pictures.get(src);
    const spans =
      this.#spans.get(key) ??
      spansOf(runsOfBlock(this.blocks[index] as Block, cell, findPicture), size, this.window.theme, this.links);
    this.#spans.set(key, spans);
    return spans;
  }

  #selectable(index: number, cell = 0): LabelOptions {
    const selectable = { paragraphs: this.#paragraphs, index: this.#paragraphs.indexOf(index, cell) };
    return { id: "text", selectable, autofocus: this.takesFocus };
  }

  #text(ui: Ui, { level, centered, inside }: Of<"text">, index: number): void {
    const size = SIZES[level] ?? BODY.size;
    const spans = this.#spansOf(index, 0, size);
    (level > 0 ? ui.heading : ui.label)(spans, {
      ...this.#selectable(index),
      size,
      lineHeight: Math.round(size * (size > 20 ? 1.35 : 1.6)),
      muted: inside.includes("quote") || level === 6,
      align: centered ? "center" : sideOf(spans),
    });
    if (level !== 1 && level !== 2) return;
    space(ui, { height: 5 });
    line(ui, { height: 1 });
  }

  /** The pieces of a long listing have no room between them. */
  #code(ui: Ui, { text, first, last }: Of<"code">, index: number): void {
    const listing = (): void => {
      space(ui, { width: 14 });
      ui.label(text, { ...this.#selectable(index), ...CODE, grow: true });
      space(ui, { width: 14 });
    };
    const box = (): void => {
      if (first) space(ui, { height: 12 });
      ui.row(listing, { gap: 0 });
      if (last) space(ui, { height: 12 });
    };
    ui.column(box, { gap: 0, background: TINT, radius: first && last ? 6 : 0 });
  }

  #row(ui: Ui, block: Of<"row">, index: number, room: number): void {
    const isHeader = block.index === 0;
    const cells = (): void => {
      for (const [cell, width] of this.#widthsOf(block, room).entries()) {
        const element = block.cells[cell];
        const text = (): void => {
          if (!element) return;
          const spans = this.#spansOf(index, cell, CELL.size);
          const align = element.props.align ?? sideOf(spans);
          ui.label(spans, { ...this.#selectable(index, cell), ...CELL, align, grow: true });
        };
        line(ui, { width: 1 });
        ui.column(text, { width, padding: CELL_PADDING });
      }
      line(ui, { width: 1 });
    };
    if (isHeader) line(ui, { height: 1 });
    ui.row(cells, { gap: 0, align: "stretch", background: isHeader ? TINT : undefined });
    line(ui, { height: 1 });
  }

  /** Narrow columns get what they need, and the others share the rest. Many columns overflow to the right. */
  #widthsOf({ table }: Of<"row">, room: number): number[] {
    const known = this.#columns.get(table);
    if (known) return known;
    const needs: number[] = [];
    for (const row of [...table.slice(0, SAMPLED_ROWS), ...table.slice(SAMPLED_ROWS).slice(-1)])
      for (const [column, cell] of row.entries()) needs[column] = Math.max(needs[column] ?? 0, this.#needOf(cell));
    let left = room - needs.length - 1;
    let cap = room;
    for (const [index, need] of needs.toSorted((a, b) => a - b).entries()) {
      cap = Math.floor(left / (needs.length - index));
      if (need > cap) break;
      left -= need;
    }
    const widths = needs.map((need) => Math.min(need, Math.max(cap, 110)));
    this.#columns.set(table, widths);
    return widths;
  }

  #needOf(cell: Element): number {
    const { theme } = this.window;
    const runs = runsOfCell(cell, (src) => this.pictures.get(src));
    const spans = spansOf(runs, CELL.size, theme, this.links);
    const words = spans.filter(({ image }) => !image);
    const { width } = this.window.measureText(words, { ...CELL, font: theme.font });
    return spans.reduce((sum, span) => sum + (span.width ?? 0), Math.ceil(width) + 2 * CELL_PADDING + 2);
  }
}

function line(ui: Ui, size: { width: number } | { height: number }): void {
  ui.column(() => {}, { ...size, background: ui.theme.border });
}

function sideOf(spans: Span[]): "right" | undefined {
  return STARTS_RIGHT_TO_LEFT.test(spans[0]?.text ?? "") ? "right" : undefined;
}
