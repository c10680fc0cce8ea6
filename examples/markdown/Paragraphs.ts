import { childrenOf, type Element, runsOf } from "./inline";
import type { Block } from "./parse";
import { type FindPicture, resolve, type Shown } from "./spans";

/** Blocks that are further apart than this have an empty line between them when they are copied. */
const TIGHT_GAP = 4;

export function runsOfCell(cell: Element, findPicture: FindPicture): Shown[] {
  return resolve(runsOf(childrenOf(cell), { bold: cell.type === "th" }), findPicture);
}

/** The text of a block, or of one cell of a row. */
export function runsOfBlock(block: Block, cell: number, findPicture: FindPicture): Shown[] {
  if (block.kind === "text") return resolve(runsOf(block.nodes, { bold: block.level > 0 }), findPicture);
  if (block.kind === "code") return [{ text: block.text, look: {} }];
  const element = block.kind === "row" && block.cells[cell];
  return element ? runsOfCell(element, findPicture) : [];
}

/** The texts of a whole document, for the selection that its labels share. Each is worked out when it is copied. */
export class Paragraphs {
  readonly #blocks: Block[];
  readonly #findPicture: FindPicture;
  /** The block of each paragraph, and the first paragraph of each block. A row has one for each cell. */
  readonly #blockOf: number[] = [];
  readonly #firstOf: number[] = [];

  constructor(blocks: Block[], findPicture: FindPicture) {
    this.#blocks = blocks;
    this.#findPicture = findPicture;
    for (const [index, block] of blocks.entries()) {
      this.#firstOf.push(this.#blockOf.length);
      for (let cell = block.kind === "row" ? block.cells.length : 1; cell > 0; cell--) this.#blockOf.push(index);
    }
  }

  get length(): number {
    return this.#blockOf.length;
  }

  indexOf(block: number, cell: number): number {
    return (this.#firstOf[block] ?? 0) + cell;
  }

  at(paragraph: number): string {
    const index = this.#blockOf[paragraph] ?? 0;
    const [block, next] = [this.#blocks[index], this.#blocks[index + 1]];
    const runs = block ? runsOfBlock(block, paragraph - this.indexOf(index, 0), this.#findPicture) : [];
    const text = runs.map((run) => run.text).join("");
    if (this.#blockOf[paragraph + 1] === index) return `${text}\t`;
    if (!next || (next.kind === "text" && next.gap === 0 && text.endsWith(" "))) return text;
    return text + (next.gap > TIGHT_GAP && text !== "" ? "\n\n" : "\n");
  }
}
