/** What `Bun.markdown.react` gives: plain objects, which need no React. */
export type Node = string | Element;

export interface Element {
  type: string;
  props: {
    children?: Node[];
    id?: string;
    href?: string;
    src?: string;
    alt?: string;
    start?: number;
    checked?: boolean;
    align?: "left" | "center" | "right";
  };
}

export interface Look {
  bold?: boolean;
  italic?: boolean;
  code?: boolean;
  struck?: boolean;
  href?: string;
}

/** Text of one look, or a picture and its description. The text `\n` is a line break. */
export interface Run {
  text: string;
  look: Look;
  picture?: { src: string; width?: number };
}

const LOOKS = new Map<string, Look>();
for (const [names, look] of [
  ["strong b summary th h1 h2 h3 h4 h5 h6", { bold: true }],
  ["em i", { italic: true }],
  ["code kbd tt", { code: true }],
  ["del s", { struck: true }],
  [
    "a p div span sub sup u ins mark small center details picture source font table thead tbody tr td ul ol li hr pre",
    {},
  ],
] as const)
  for (const name of names.split(" ")) LOOKS.set(name, look);

export const childrenOf = (node: Node): Node[] => (typeof node === "string" ? [] : (node.props.children ?? []));
export const textOf = (nodes: Node[]): string =>
  nodes.map((node) => (typeof node === "string" ? node : textOf(childrenOf(node)))).join("");

/** The parser leaves entities as they are in addresses and in HTML. */
export const withoutEntities = (text: string): string =>
  text.replace(/&#?\w+;/g, (entity) => Bun.markdown.render(entity, {}));
const address = (text = ""): string => withoutEntities(text.replace(/\\([!-/:-@[-`{-~])/g, "$1"));

export function attribute(tag: string, name: string): string | undefined {
  const match = new RegExp(`\\s${name}\\s*=\\s*(?:"([^"]*)"|'([^']*)'|([^\\s>]+))`, "i").exec(tag);
  return match ? withoutEntities(match[1] ?? match[2] ?? match[3] ?? "") : undefined;
}

/** An address that stood bare in the text comes without its scheme. */
function hrefOf(link: Element): string {
  const href = address(link.props.href);
  if (href !== textOf(childrenOf(link))) return href;
  if (href.startsWith("www.")) return `https://${href}`;
  return /^[^:/@]+@[^:/@]+$/.test(href) ? `mailto:${href}` : href;
}

/** Adds what an HTML tag stands for, and returns the look of what follows. An unknown tag, as in `List<T>`, is text. */
function applyTag(tag: string, look: Look, outer: Look, runs: Run[]): Look | undefined {
  if (tag.startsWith("<!--")) return look;
  const [, closing, written = ""] = /^<(\/?)(\w+)(?:\s[^>]*|\/)?>$/.exec(tag) ?? [];
  const name = written.toLowerCase();
  const own = name === "a" ? { href: attribute(tag, "href") } : LOOKS.get(name);
  if (name === "br") runs.push({ text: "\n", look });
  else if (name === "img") {
    const picture = { src: attribute(tag, "src") ?? "", width: Number(attribute(tag, "width")) || undefined };
    runs.push({ text: attribute(tag, "alt") ?? "", look, picture });
  } else if (!own) return undefined;
  if (!closing || !own) return { ...look, ...own };
  if (/^(p|div|li|tr|summary|h\d)$/.test(name) && runs.at(-1)?.text !== "\n") runs.push({ text: "\n", look });
  return { ...look, ...Object.fromEntries(Object.keys(own).map((key) => [key, outer[key as keyof Look]])) };
}

export function runsOf(nodes: Node[], outer: Look = {}, runs: Run[] = [], depth = 0): Run[] {
  let look = outer;
  for (const node of nodes) {
    if (typeof node === "string") {
      const next = node.startsWith("<") && !outer.code ? applyTag(node, look, outer, runs) : undefined;
      const [last, text] = [runs.at(-1), node.replace(/[ \t\n]+/g, " ")];
      if (next) look = next;
      else if (last?.look === look && !last.picture && last.text !== "\n") last.text += text;
      else runs.push({ text, look });
    } else if (node.type === "br") runs.push({ text: "\n", look });
    else if (node.type === "img")
      runs.push({ text: node.props.alt ?? "", look, picture: { src: address(node.props.src) } });
    else if (depth < 100) {
      const own = node.type === "a" ? { href: hrefOf(node) } : LOOKS.get(node.type);
      runsOf(childrenOf(node), { ...look, ...own }, runs, depth + 1);
    }
  }
  return runs;
}
