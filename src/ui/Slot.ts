/** For how many passes a widget that has taken another's place may count as that one, relabelled. */
const RELABELLING_PASSES = 2;

/** Tells apart widgets that can have one role, but keep different state. */
export type Kind = "built-in" | "multiline" | "own";

/** What lasts of a widget from pass to pass. Its identity is its parent's, its role, its kind and its label or id. */
export class Slot<Node> {
  /** As of the last pass that was laid out. */
  node: Node | undefined;
  /** The node that the running pass may fill, while `node` stays whole. */
  spare: Node | undefined;
  /** The widget's own state. */
  data: unknown;
  /** What layout keeps of it. */
  layout: unknown;
  /** The user's change, until the next pass hands it to the program. */
  pending: { value: unknown } | undefined;
  /** The last pass that had it. */
  pass = 0;
  /** Whether children that a pass leaves out keep their state, as on a tab that is not showing. */
  keepsChildren = false;
  /** The widget of its kind that had its place when it was new. If that one has gone, this may be it, relabelled. */
  predecessor: Slot<Node> | undefined;
  #role = "";
  #kind: Kind = "built-in";
  #name = "";
  #isId = false;
  /** The first sibling with its role and name, and how many such come before this one. */
  #eldest: Slot<Node> = this;
  #rank = 0;
  /** On the eldest: the rank of the last of them in this pass. */
  #lastRank = 0;
  #children: Map<string, Slot<Node>> | undefined;
  /** The children in the order of this pass up to `#count`, and from there in that of the last. */
  #order: Slot<Node>[] | undefined;
  #count = 0;

  /** The child that came next in the last pass. */
  get expected(): Slot<Node> | undefined {
    return this.#order?.[this.#count];
  }

  /** Takes that child for this pass too, unless its twins have changed. */
  takeExpected(pass: number): boolean {
    const slot = this.expected;
    if (!slot || slot.pass === pass || !slot.#hasItsTurn(pass)) return false;
    this.#append(slot, pass);
    return true;
  }

  /** Siblings with the same role and name are told apart by their order. */
  child(role: string, kind: Kind, name: string, isId: boolean, pass: number): Slot<Node> {
    // Most passes are like the last, and then need no key and no look-up.
    const { expected } = this;
    const isExpected = expected ? expected.#is(role, kind, name, isId) : false;
    if (expected && isExpected && this.takeExpected(pass)) return expected;
    const slot = this.#find(role, kind, name, isId, pass);
    this.#append(slot, pass);
    return slot;
  }

  enter(pass: number): void {
    this.pass = pass;
    this.#count = 0;
    if (this.predecessor && pass - this.predecessor.pass > RELABELLING_PASSES) this.predecessor = undefined;
  }

  /** Forgets the children that the last pass did not have. */
  prune(): void {
    const children = this.#children;
    if (!children || !this.#order) return;
    if (this.#order.length > this.#count) this.#order.length = this.#count;
    if (children.size === this.#count || this.keepsChildren) return;
    for (const [key, slot] of children) if (slot.pass !== this.pass) children.delete(key);
  }

  #append(slot: Slot<Node>, pass: number): void {
    this.#order ??= [];
    this.#order[this.#count++] = slot;
    slot.enter(pass);
    slot.#eldest.#lastRank = slot.#rank;
  }

  #is(role: string, kind: Kind, name: string, isId: boolean): boolean {
    return this.#name === name && this.#role === role && this.#kind === kind && this.#isId === isId;
  }

  #hasItsTurn(pass: number): boolean {
    return this.#rank === 0 || (this.#eldest.pass === pass && this.#eldest.#lastRank === this.#rank - 1);
  }

  #find(role: string, kind: Kind, name: string, isId: boolean, pass: number): Slot<Node> {
    const { expected } = this;
    this.#children ??= new Map();
    const key = `${kind} ${role}${isId ? "#" : " "}${name}`;
    const eldest = this.#children.get(key);
    const rank = eldest?.pass === pass ? eldest.#lastRank + 1 : 0;
    const ownKey = rank === 0 ? key : `${rank}\0${key}`;
    const known = this.#children.get(ownKey);
    if (known) return known;

    const slot = new Slot<Node>();
    [slot.#role, slot.#kind, slot.#name, slot.#isId, slot.#rank] = [role, kind, name, isId, rank];
    if (eldest && rank > 0) slot.#eldest = eldest;
    if (expected && expected.#role === role && !isId && !expected.#isId && expected.pass !== pass)
      slot.#follow(expected);
    this.#children.set(ownKey, slot);
    return slot;
  }

  #follow(other: Slot<Node>): void {
    const { predecessor } = other;
    this.predecessor = other.node ? other : predecessor;
    other.predecessor = undefined;
    // A widget whose label changes in every pass would otherwise lose each click.
    if (predecessor && predecessor.pass < other.pass) [this.pending, other.pending] = [other.pending, undefined];
  }
}
