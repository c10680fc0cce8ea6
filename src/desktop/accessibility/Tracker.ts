import type { Accessible, Facts, State, TextFacts } from "./model";
import { editBetween, type TextEdit } from "./textEdit";

export type Change = { object: Accessible } & (
  | { kind: "state"; state: State; on: boolean }
  | { kind: "name" | "description"; text: string }
  | { kind: "role" | "value" | "selection" | "textSelection" | "rows" | "gone" }
  | { kind: "window"; what: "Create" | "Destroy" | "Activate" | "Deactivate"; title: string }
  | { kind: "add" | "remove"; child: Accessible; index: number }
  | { kind: "current"; child: Accessible }
  | { kind: "text"; edit: TextEdit; content: string }
  | { kind: "caret"; text: TextFacts }
);

interface Seen {
  parent: Accessible | undefined;
  facts: Facts;
  children: readonly Accessible[];
  round: number;
  /** Whether it may come back as the same object, as a row does that has left the view. */
  isOnDemand: boolean;
}

const NONE: readonly Accessible[] = [];

/** A screen reader must hear of the window before the focus, and of the focus before what the focus has changed. */
function urgencyOf(change: Change): number {
  if (change.kind === "add" || change.kind === "remove") return 0;
  if (change.kind === "window") return { Create: 0, Deactivate: 1, Activate: 2, Destroy: 6 }[change.what];
  if (change.kind === "state" && change.state === "active") return change.on ? 2 : 1;
  if (change.kind === "state" && change.state === "focused") return change.on ? 4 : 3;
  if (change.kind === "current") return 4;
  return change.kind === "gone" ? 7 : 5;
}

/** Compares a tree of objects with how it was the last time. */
export class Tracker {
  readonly #root: Accessible;
  readonly #seen = new Map<Accessible, Seen>();
  #round = 0;
  #visited = 0;
  readonly #changes: Change[] = [];

  constructor(root: Accessible) {
    this.#root = root;
    this.#seen.set(root, { parent: undefined, facts: root.facts(), children: NONE, round: 0, isOnDemand: false });
  }

  has(object: Accessible): boolean {
    if (this.#seen.has(object)) return true;
    const { maker } = object;
    return maker !== undefined && this.#seen.has(maker);
  }

  parentOf(object: Accessible): Accessible | undefined {
    return this.#seen.get(object)?.parent ?? object.maker;
  }

  /** As of the last update, so that they agree with what has been announced. */
  childrenOf(object: Accessible): readonly Accessible[] {
    return this.#seen.get(object)?.children ?? NONE;
  }

  update(): Change[] {
    this.#round++;
    this.#visited = 0;
    this.#visit(this.#root, undefined, false);
    if (this.#visited < this.#seen.size) this.#forgetMissing();
    return this.#changes.splice(0).sort((a, b) => urgencyOf(a) - urgencyOf(b));
  }

  #visit(object: Accessible, parent: Accessible | undefined, isOnDemand: boolean): void {
    const seen = this.#seen.get(object);
    if (seen?.round === this.#round) return;
    const facts = object.facts();
    const children = object.children();
    const makesChildren = object.onDemand !== undefined;
    const announced = seen?.facts.states.focused && seen.facts.current;
    this.#visited++;
    if (seen) {
      this.#compare(object, seen.facts, facts);
      if (!makesChildren) this.#compareChildren(object, seen.children, children);
      seen.parent = parent;
      seen.facts = facts;
      seen.children = children;
      seen.round = this.#round;
    } else {
      this.#seen.set(object, { parent, facts, children, round: this.#round, isOnDemand });
      this.#greet(object, facts);
    }
    for (const child of children) this.#visit(child, object, makesChildren);
    const { current, states } = facts;
    if (current && states.focused && current !== announced)
      this.#changes.push({ object, kind: "current", child: current });
  }

  #greet(object: Accessible, { role, name, states }: Facts): void {
    const changes = this.#changes;
    if (object.stage) changes.push({ object, kind: "window", what: "Create", title: name });
    if (states.active) this.#stateChanged(object, name, "active", true);
    if (states.focused) this.#stateChanged(object, name, "focused", true);
    if (role === "notification") this.#stateChanged(object, name, "showing", true);
  }

  #stateChanged(object: Accessible, title: string, state: State, on: boolean): void {
    if (state === "active" && object.stage)
      this.#changes.push({ object, kind: "window", what: on ? "Activate" : "Deactivate", title });
    this.#changes.push({ object, kind: "state", state, on });
  }

  #compare(object: Accessible, old: Facts, now: Facts): void {
    const changes = this.#changes;
    let state: State;
    for (state in now.states)
      if (now.states[state] && !old.states[state]) this.#stateChanged(object, now.name, state, true);
    for (state in old.states)
      if (old.states[state] && !now.states[state]) this.#stateChanged(object, now.name, state, false);
    if (old.role !== now.role) changes.push({ object, kind: "role" });
    if (old.name !== now.name) changes.push({ object, kind: "name", text: now.name });
    if (old.description !== now.description) changes.push({ object, kind: "description", text: now.description });
    if (old.text && now.text) this.#compareText(object, old.text, now.text);
    if (now.value && !Object.is(old.value?.now, now.value.now)) changes.push({ object, kind: "value" });
    if (old.rowCount !== now.rowCount) changes.push({ object, kind: "rows" });
    if (old.selection !== now.selection) changes.push({ object, kind: "selection" });
  }

  #compareText(object: Accessible, old: TextFacts, now: TextFacts): void {
    const changes = this.#changes;
    if (old.content !== now.content)
      changes.push({ object, kind: "text", edit: editBetween(old, now), content: now.content });
    if (old.caret !== now.caret) changes.push({ object, kind: "caret", text: now });
    const hasSelection = old.anchor !== old.caret || now.anchor !== now.caret;
    if (hasSelection && (old.anchor !== now.anchor || old.caret !== now.caret))
      changes.push({ object, kind: "textSelection" });
  }

  /** A client that makes these changes in order to its own list ends up with ours. */
  #compareChildren(object: Accessible, old: readonly Accessible[], now: readonly Accessible[]): void {
    if (old.length === now.length && old.every((child, index) => child === now[index])) return;
    const places = new Map(now.map((child, index) => [child, index]));
    const kept = new Set<Accessible>();
    let last = -1;
    for (const child of old) {
      const place = places.get(child) ?? -1;
      if (place < 0 || place < last) this.#changes.push({ object, kind: "remove", child, index: kept.size });
      else {
        kept.add(child);
        last = place;
      }
    }
    for (const [index, child] of now.entries())
      if (!kept.has(child)) this.#changes.push({ object, kind: "add", child, index });
  }

  #forgetMissing(): void {
    for (const [object, { round, facts, isOnDemand }] of this.#seen) {
      if (round === this.#round) continue;
      this.#seen.delete(object);
      if (facts.states.active) this.#stateChanged(object, facts.name, "active", false);
      if (object.stage) this.#changes.push({ object, kind: "window", what: "Destroy", title: facts.name });
      if (!isOnDemand) this.#changes.push({ object, kind: "gone" });
    }
  }
}
