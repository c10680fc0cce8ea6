import { checkString, describe, NotchaError, wrongType } from "../support/errors";
import type { Node, ScrollPlace } from "./Node";
import { tabStops } from "./walks";

/** The parts of lists, tables and trees, whose ids are notcha's own. */
const PARTS = ["row", "option", "cell", "columnheader", "treeitem", "separator"];

/** The program's calls of `ui.focus` and `ui.scrollTo`. They wait for layout, and for a widget that is about to appear. */
export class Requests {
  readonly #waiting: { id: string; carryOut(node: Node): void }[] = [];

  focus(id: string): void {
    this.#waiting.push({ id: checkString("id", id), carryOut: focus });
  }

  scrollTo(id: string, place: ScrollPlace | undefined): void {
    const isPlace = typeof place === "number" ? !Number.isNaN(place) : place === "start" || place === "end";
    if (place !== undefined && !isPlace) throw wrongType("place", '"start", "end" or a number', place);
    this.#waiting.push({ id: checkString("id", id), carryOut: (node) => scrollTo(node, place) });
  }

  /** `isLast` says that no pass will follow, so that a widget which is missing now is an error. */
  carryOut(root: Node, isLast: () => boolean): void {
    if (this.#waiting.length === 0) return;
    const nodes = root.walk();
    const missing = this.#waiting.splice(0).filter(({ id, carryOut }) => {
      const node = find(nodes, id);
      if (node) carryOut(node);
      return !node;
    });
    if (!isLast()) this.#waiting.unshift(...missing);
    else if (missing[0])
      throw new NotchaError(
        "NOT_FOUND",
        `No widget has the id or label ${describe(missing[0].id)}. One on a hidden tab must be shown first.`,
      );
  }
}

function find(nodes: readonly Node[], id: string): Node | undefined {
  const labelled = nodes.filter(({ label, parent }) => label === id && parent);
  return (
    nodes.find(({ options, role }) => options.id === id && !PARTS.includes(role)) ??
    labelled.find(({ focusable }) => focusable) ??
    labelled[0]
  );
}

function focus(node: Node): void {
  const [stop] = tabStops(node);
  if (stop && !stop.focused) node.context.focus(stop, true);
}

function scrollTo(node: Node, place: ScrollPlace | undefined): void {
  const { context } = node;
  if (place !== undefined && node.scrollTo) {
    node.scrollTo(place);
    context.invalidate();
    return;
  }
  // A widget is scrolled in by the shortest way, so it lands at the top if it comes from above.
  const scroller = node.lineage.find((ancestor) => ancestor !== node && ancestor.scrollTo);
  if (place === "start" || place === "end") scroller?.scrollTo?.(place === "start" ? "end" : "start");
  scroller?.arrange?.();
  context.scrollTo(node);
}
