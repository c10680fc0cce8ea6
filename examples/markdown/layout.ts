import { flow, type Laid, type Mark, type Studio, TINT } from "./flow";
import { childrenOf, type Element, runsOf } from "./inline";
import type { Block } from "./parse";

/** Of body text, then of each level of heading. */
const SIZES = [15, 30, 22, 18, 16, 15, 14] as const;
const INDENTS = { quote: 18, item: 28 };
const LINE = 24;
const CELL = { x: 12, y: 6 };
/** Columns are sized by this many rows, so that a huge table opens at once. */
const SAMPLED_ROWS = 60;

type Of<Kind> = Extract<Block, { kind: Kind }>;

const moved = (marks: Mark[], x: number, y: number): Mark[] =>
  marks.map((mark) => ({ ...mark, x: mark.x + x, y: mark.y + y }));

/** Turns blocks into marks, for one width and one theme. */
export class Layout {
  readonly #columns = new WeakMap<Element[][], number[]>();

  constructor(
    readonly width: number,
    readonly studio: Studio,
  ) {}

  guessHeight(block: Block): number {
    return block.gap + LINE * Math.max(1, Math.ceil((block.length * 7.5) / this.width));
  }

  layOut(block: Block, previous: Block | undefined): Laid {
    const { theme } = this.studio;
    const { gap, marker, inside } = block;
    const bars: { x: number; y: number }[] = [];
    let left = 0;
    inside.forEach((container, depth) => {
      // Two quotes in a row are equally deep, but do not share their list of containers.
      const continues =
        previous?.inside[depth] === "quote" &&
        (previous.inside === inside || previous.inside.length !== inside.length || depth < inside.length - 1);
      if (container === "quote") bars.push({ x: left, y: continues ? 0 : gap });
      left = Math.min(left + INDENTS[container], Math.round(this.width * 0.6));
    });
    const content = this.#content(block, this.width - left);
    const least = marker === undefined ? 0 : LINE;
    const height = content.height + least === 0 ? 0 : gap + Math.max(content.height, least);
    const marks = moved(content.marks, left, gap);
    for (const { x, y } of bars) marks.push({ kind: "box", x, y, width: 4, height: height - y, color: theme.border });
    if (typeof marker === "boolean")
      marks.push({ kind: "task", x: left - 23, y: gap + 5, width: 15, height: 15, done: marker });
    else if (marker) {
      const style = { font: theme.font, size: SIZES[0], color: theme.text, lineHeight: LINE, align: "right" } as const;
      marks.push({ kind: "text", x: left - 8, y: gap, width: 0, height: LINE, text: marker, style });
    }
    return { marks, width: left + content.width, height };
  }

  #content(block: Block, room: number): Laid {
    if (block.kind === "text") return this.#text(block, room);
    if (block.kind === "code") return this.#code(block, room);
    if (block.kind === "row") return this.#row(block, room);
    return { marks: [this.#line(0, 0, room, 2)], width: room, height: 8 };
  }

  #line(x: number, y: number, width: number, height: number): Mark {
    return { kind: "box", x, y, width, height, color: this.studio.theme.border };
  }

  #text({ nodes, level, centered, inside }: Of<"text">, room: number): Laid {
    const { theme } = this.studio;
    const color = inside.includes("quote") || level === 6 ? theme.mutedText : theme.text;
    const style = { size: SIZES[level] ?? SIZES[0], color, align: centered ? "center" : "left" } as const;
    const laid = flow(runsOf(nodes, { bold: level > 0 }), room, style, this.studio);
    if (level !== 1 && level !== 2) return { ...laid, width: room };
    return { marks: [...laid.marks, this.#line(0, laid.height + 5, room, 1)], width: room, height: laid.height + 6 };
  }

  #code({ text, first, last }: Of<"code">, room: number): Laid {
    const style = { font: "monospace", size: 13, lineHeight: 20, color: this.studio.theme.text, maxWidth: room - 28 };
    const size = this.studio.measure(text, style);
    const top = first ? 12 : 0;
    const height = top + size.height + (last ? 12 : 0);
    const marks: Mark[] = [
      { kind: "box", x: 0, y: 0, width: room, height, color: TINT, radius: first && last ? 6 : 0 },
      { kind: "text", x: 14, y: top, width: size.width, height: size.height, text, style },
    ];
    return { marks, width: room, height };
  }

  #cell(cell: Element, room: number): Laid {
    const style = { size: 14, color: this.studio.theme.text, align: cell.props.align };
    return flow(runsOf(childrenOf(cell), { bold: cell.type === "th" }), room, style, this.studio);
  }

  /** Narrow columns get what they need, and the others share the rest. Many columns overflow to the right. */
  #columnWidths(table: Element[][], room: number): number[] {
    const needs: number[] = [];
    for (const row of [...table.slice(0, SAMPLED_ROWS), ...table.slice(SAMPLED_ROWS).slice(-1)])
      row.forEach((cell, column) => {
        needs[column] = Math.max(needs[column] ?? 0, Math.ceil(this.#cell(cell, room).width) + 2 * CELL.x + 2);
      });
    let [left, cap] = [room - 1, room];
    for (const [index, need] of needs.toSorted((a, b) => a - b).entries()) {
      cap = Math.floor(left / (needs.length - index));
      if (need > cap) break;
      left -= need;
    }
    return needs.map((need) => Math.min(need, Math.max(cap, 110)));
  }

  #row({ cells, table, index }: Of<"row">, room: number): Laid {
    const widths = this.#columns.get(table) ?? this.#columnWidths(table, room);
    this.#columns.set(table, widths);
    const contents = cells.map((cell, column) => this.#cell(cell, (widths[column] ?? room) - 2 * CELL.x));
    const height = contents.reduce((most, cell) => Math.max(most, cell.height), 22) + 2 * CELL.y + 1;
    const width = widths.reduce((sum, each) => sum + each, 1);
    const marks: Mark[] = [this.#line(0, height - 1, width, 1), this.#line(width - 1, 0, 1, height)];
    if (index === 0) marks.unshift({ kind: "box", x: 0, y: 0, width, height, color: TINT }, this.#line(0, 0, width, 1));
    let x = 0;
    contents.forEach((content, column) => {
      marks.push(this.#line(x, 0, 1, height), ...moved(content.marks, x + CELL.x, CELL.y));
      x += widths[column] ?? 0;
    });
    return { marks, width, height };
  }
}
