/** What lasts of a widget from pass to pass. Its identity is its parent's, its role and its label or id. */
export class Slot<Node> {
  /** As of the last pass that ran to its end. */
  node: Node | undefined;
  /** The widget's own state. */
  data: unknown;
  /** The user's change, until the next pass hands it to the program. */
  pending: { value: unknown } | undefined;
  /** The last pass that had it. */
  pass = 0;
  /** Whether children that a pass leaves out keep their state, as on a tab that is not showing. */
  keepsChildren = false;
  #children: Map<string, Slot<Node>> | undefined;
  /** How many siblings with its key this pass has had after it. */
  #twins = 0;

  /** Siblings with the same key are told apart by their order. */
  child(key: string, pass: number): Slot<Node> {
    this.#children ??= new Map();
    let slot = this.#children.get(key);
    if (slot?.pass === pass) return this.child(`${++slot.#twins}\0${key}`, pass);
    if (!slot) {
      slot = new Slot();
      this.#children.set(key, slot);
    }
    slot.pass = pass;
    slot.#twins = 0;
    return slot;
  }

  /** Forgets the widgets that a pass no longer had. */
  prune(pass: number): void {
    for (const [key, slot] of this.#children ?? []) {
      if (slot.pass === pass) slot.prune(pass);
      else if (!this.keepsChildren) this.#children?.delete(key);
    }
  }
}
