import { isChord, type KeyPress } from "../../input/KeyPress";
import type { Node } from "../Node";
import type { Branch } from "./Branch";
import { Outline, type Source } from "./Outline";
import { Rows } from "./Rows";

/** Each round asks for the rows that the one before brought into view. What is left waits for the next pass. */
const MOST_ROUNDS = 20;

/** What lasts of a tree. It keeps the selection and the scrolling, which count rows, with their nodes. */
export class TreeView<Value> {
  readonly rows = new Rows();
  readonly outline: Outline<Value>;
  onExpand: ((node: Value, isOpen: boolean) => void) | undefined;
  /** Nodes that the program has selected, and that may be among the children that are still loading. */
  #unfound: readonly Value[] = [];
  #values: readonly Value[] = [];

  constructor(node: Node, source: Source<Value>) {
    this.outline = new Outline(node.context, source);
  }

  /** The selected nodes. The array is the same one for as long as they are. */
  get selected(): readonly Value[] {
    const { indices } = this.rows.selection;
    const values = this.#values;
    const valueAt = (position: number): Value => (this.outline.rows[position] as Branch<Value>).value;
    if (
      values.length !== indices.length ||
      indices.some((position, place) => !Object.is(valueAt(position), values[place]))
    )
      this.#values = indices.map(valueAt);
    return this.#unfound.length > 0 ? [...this.#values, ...this.#unfound] : this.#values;
  }

  /** Brings the rows up to date with the program's nodes. `wanted` is its selection, unless the user has just made one. */
  update(owner: Node, wanted: readonly Value[] | undefined): void {
    const { outline, rows } = this;
    const isNew = wanted !== undefined && (this.#unfound.length > 0 || !this.#isSelected(wanted));
    const look = (): boolean => {
      const { first, end } = rows.inView(outline.rows.length);
      return outline.look(first, end);
    };
    let round = 0;
    do this.#flatten();
    while (look() && ++round < MOST_ROUNDS);
    this.#flatten();
    this.#unfound = [];
    if (isNew) this.#adopt(wanted);
    if (round === MOST_ROUNDS) owner.context.invalidate();
  }

  toggle(owner: Node, branch: Branch<Value>): void {
    if (!this.outline.canOpen(branch)) return;
    const { rows } = this;
    const { selection } = rows;
    const isOpen = !branch.isOpen;
    const isInside = (position: number): boolean =>
      this.outline.rows[position]?.ancestors().some((above) => above === branch) ?? false;
    if (!isOpen && isInside(selection.cursor)) rows.choose(owner, branch.position);
    // The program must not select the hidden nodes again, which would open this one.
    else if (!isOpen && selection.indices.some(isInside)) owner.commit(true);
    this.outline.setOpen(branch, isOpen);
    owner.context.invalidate();
    if (this.onExpand) owner.context.host.runner.run(this.onExpand, branch.value, isOpen);
  }

  /** Right opens a node or goes into it, and Left closes it or goes to its parent. */
  key(owner: Node, press: KeyPress): boolean {
    const { outline, rows } = this;
    if (isChord(press) || (press.key !== "Left" && press.key !== "Right")) return false;
    const branch = outline.rows[rows.selection.cursor];
    const opens = press.key === "Right";
    if (!branch) rows.step(owner, 0);
    else if (outline.canOpen(branch) && branch.isOpen !== opens) this.toggle(owner, branch);
    else {
      const position = (opens ? branch.branches[0] : branch.parent)?.position ?? -1;
      if (position >= 0) rows.choose(owner, position);
    }
    return true;
  }

  #isSelected(wanted: readonly Value[]): boolean {
    const values = this.#values;
    const keyOf = (value: Value): unknown => this.outline.keyOf(value);
    if (wanted === values) return true;
    return wanted.length === values.length && new Set(wanted.map(keyOf)).isSupersetOf(new Set(values.map(keyOf)));
  }

  /** Selects the program's nodes, and opens those that they are in. */
  #adopt(wanted: readonly Value[]): void {
    const { outline, rows } = this;
    const missing = new Map(wanted.map((value) => [outline.keyOf(value), value]));
    const found: Branch<Value>[] = [];
    for (const branch of outline.known()) {
      if (missing.size === 0) break;
      if (missing.delete(outline.keyOf(branch.value))) found.push(branch);
      // The children of a closed node get branches only now.
      if (missing.size > 0 && !branch.isOpen) outline.grow(branch);
    }
    for (const branch of found) for (const above of branch.ancestors()) if (!above.isOpen) outline.setOpen(above, true);
    this.#flatten();
    if (
      rows.selection.adopt(
        found.map(({ position }) => position),
        outline.rows.length,
      )
    )
      rows.showSoon(rows.selection.cursor);
    if (outline.awaited > 0) this.#unfound = [...missing.values()];
  }

  #flatten(): void {
    const { outline, rows } = this;
    const { selection, view } = rows;
    const old = outline.rows;
    const { first } = rows.inView(old.length);
    if (!outline.flatten()) return;
    const moved = (position: number): number => old[position]?.position ?? -1;
    const { cursor } = selection;
    selection.indices = selection.indices
      .map(moved)
      .filter((position) => position >= 0)
      .sort((a, b) => a - b);
    // The keyboard goes on from where a node was that is gone.
    selection.cursor = moved(cursor) < 0 ? Math.min(cursor, outline.rows.length - 1) : moved(cursor);
    selection.anchor = moved(selection.anchor);
    // Rows that come or go above the view do not move what is in it.
    const { offset } = view.y;
    view.y.fit(outline.rows.length * rows.height, view.viewport.height);
    if (offset > 0 && moved(first) >= 0) view.y.scrollTo(offset + (moved(first) - first) * rows.height);
  }
}
