import { attribute, childrenOf, type Element, type Node, textOf, withoutEntities } from "./inline";

/** Long paragraphs and code are cut into blocks of about this many characters, so that no frame lays out much. */
const PIECE = 8000;
const MOST_NESTING = 40;
const BULLETS = ["•", "◦", "▪"];

export type Container = "quote" | "item";

type Content =
  | { kind: "text"; nodes: Node[]; level: number; centered?: boolean }
  | { kind: "code"; text: string; first: boolean; last: boolean }
  | { kind: "row"; cells: Element[]; table: Element[][]; index: number }
  | { kind: "rule" };

/** The document is flat: each paragraph, table row and piece of code can be laid out alone. */
export type Block = Content & {
  inside: Container[];
  /** The space above it. */
  gap: number;
  /** Of its text, for guessing its height. */
  length: number;
  /** A bullet, a number, or whether a task is done. */
  marker?: string | boolean;
};

export interface Document {
  blocks: Block[];
  /** The index of the block that each `#anchor` names. */
  anchors: Map<string, number>;
}

const isBlock = (node: Node): node is Element =>
  typeof node !== "string" && /^(p|h[1-6r]|ul|ol|pre|table|blockquote|html)$/.test(node.type);

function lengthOf(node: Node): number {
  return typeof node === "string" ? node.length : 10 * childrenOf(node).length;
}

/** Cuts after a separator where there is one. */
function cut(text: string, separator: string): string[] {
  const pieces: string[] = [];
  let start = 0;
  while (text.length - start > PIECE) {
    const length = text.slice(start, start + PIECE).lastIndexOf(separator) + 1 || PIECE;
    pieces.push(text.slice(start, start + length));
    start += length;
  }
  return [...pieces, text.slice(start)];
}

class Flattener implements Document {
  readonly blocks: Block[] = [];
  readonly anchors = new Map<string, number>();
  readonly #slugs = new Map<string, number>();
  #marker: Block["marker"];

  /** The items of a tight list hold text with no paragraph around it. */
  addAll(nodes: Node[], inside: Container[]): void {
    let loose: Node[] = [];
    for (const node of nodes) {
      if (!isBlock(node)) loose.push(node);
      else {
        if (loose.length > 0 || (this.#marker !== undefined && /^[uo]l$/.test(node.type)))
          this.#addText(loose, inside, 4);
        loose = [];
        this.#addElement(node, inside);
      }
    }
    if (loose.length > 0 || this.#marker !== undefined) this.#addText(loose, inside, 4);
  }

  #add(content: Content, inside: Container[], gap: number, length = 0): void {
    this.blocks.push(Object.assign(content, { inside, gap, length, marker: this.#marker }));
    this.#marker = undefined;
  }

  #addText(all: Node[], inside: Container[], gap: number, level = 0, centered = false): void {
    let nodes: Node[] = [];
    let length = 0;
    for (const whole of all)
      for (const node of typeof whole === "string" && whole.length > PIECE ? cut(whole, " ") : [whole]) {
        if (length > PIECE && (node === "\n" || length > 2 * PIECE)) {
          this.#add({ kind: "text", nodes, level, centered }, inside, gap, length);
          [nodes, length, gap] = [[], 0, 0];
        }
        if (typeof node === "string" && /^<\w+\s/.test(node)) this.#name(attribute(node, "(?:id|name)"));
        nodes.push(node);
        length += lengthOf(node);
      }
    this.#add({ kind: "text", nodes, level, centered }, inside, gap, length);
  }

  #name(id: string | undefined): void {
    if (id && !this.anchors.has(id.toLowerCase())) this.anchors.set(id.toLowerCase(), this.blocks.length);
  }

  #addElement(element: Element, inside: Container[]): void {
    const { type, props } = element;
    const children = childrenOf(element);
    if (type === "p") this.#addText(children, inside, 14);
    else if (type === "hr") this.#add({ kind: "rule" }, inside, 20);
    else if (type === "html") this.#addHtml(textOf(children), inside);
    else if (type === "pre") {
      const pieces = cut(textOf(children), "\n");
      pieces.forEach((text, index) => {
        const [first, last] = [index === 0, index === pieces.length - 1];
        this.#add(
          { kind: "code", text: text.replace(/\n$/, ""), first, last },
          inside,
          first ? 14 : 0,
          2 * text.length,
        );
      });
    } else if (type === "table") {
      const table = children.flatMap(childrenOf).map((row) => childrenOf(row) as Element[]);
      for (const [index, cells] of table.entries())
        this.#add({ kind: "row", cells, table, index }, inside, index ? 0 : 14, 60);
    } else if (type.startsWith("h")) {
      // As on GitHub, letters of every script stay in an anchor; the parser's own ids keep only ASCII.
      const slug = textOf(children)
        .replace(/<[^<>]+>|[^\p{L}\p{M}\p{N}_ -]/gu, "")
        .trim()
        .replaceAll(" ", "-")
        .toLowerCase();
      const repeats = this.#slugs.get(slug) ?? 0;
      this.#slugs.set(slug, repeats + 1);
      this.#name(repeats ? `${slug}-${repeats}` : slug);
      this.#addText(children, inside, 26, Number(type[1]));
    } else if (inside.length >= MOST_NESTING) this.#addText(["…"], inside, 4);
    else if (type === "blockquote") this.addAll(children, [...inside, "quote"]);
    else {
      const first = this.blocks.length;
      const depth = inside.filter((container) => container === "item").length;
      const within: Container[] = [...inside, "item"];
      (children as Element[]).forEach((item, index) => {
        const label = type === "ol" ? `${(props.start ?? 1) + index}.` : BULLETS[depth % BULLETS.length];
        this.#marker = item.props.checked ?? label;
        this.addAll(childrenOf(item), within);
      });
      const block = this.blocks[first];
      if (block && depth === 0) block.gap = 14;
    }
  }

  #addHtml(html: string, inside: Container[]): void {
    const shown = html.replace(/<!--[\s\S]*?(?:-->|$)|<(script|style)\b[\s\S]*?(?:<\/\1>|$)/gi, "");
    const centered = /align=["']?center|<center/i.test(shown);
    for (const section of shown.split(/(?=<h[1-6])|(?<=<\/h[1-6]>)/i)) {
      const nodes = section.split(/(<[^<>]+>)/).map((part, index) => (index % 2 ? part : withoutEntities(part)));
      if (section.trim()) this.#addText(nodes, inside, 14, Number(/^<h([1-6])/i.exec(section)?.[1] ?? 0), centered);
    }
  }
}

export function parse(text: string): Document {
  // Front matter would read as a rule and a heading, so it is shown as code.
  const markdown = text.replace(/^--- *\n(\w[\w-]*:[\s\S]{0,8000}?)\n--- *(?=\n|$)/, "~~~~~~\n$1\n~~~~~~");
  const root = Bun.markdown.react(markdown, undefined, { autolinks: true }) as unknown as Element;
  const document = new Flattener();
  document.addAll(childrenOf(root), []);
  return document;
}
