// Widgets in which one child is chosen: drop-downs, radio groups and bars of tabs.
import type { Accessible, Action, Facts, OnDemand, Selecting } from "../../desktop/accessibility/model";
import type { Rect } from "../../support/geometry";
import { type Choice, indexOfChoice, labelOf } from "../widgets/choice";
import { command, type Holder } from "./commands";
import { plainStates } from "./facts";

export function oneOf(count: number, chosen: number, choose: (index: number) => void): Selecting {
  return {
    count: chosen < 0 ? 0 : 1,
    at: (rank) => (rank === 0 && chosen >= 0 ? chosen : undefined),
    has: (child) => child === chosen,
    toSet: (child, selected) => (selected && child >= 0 && child < count ? () => choose(child) : undefined),
  };
}

/** The choices of a drop-down. Those of its open menu are the menu's own. */
export class Choices implements OnDemand {
  readonly owner: Accessible & Holder;
  readonly #made = new Map<number, AccessibleChoice>();

  constructor(owner: Accessible & Holder) {
    this.owner = owner;
  }

  get all(): readonly Choice<unknown>[] {
    return this.owner.node.details as readonly Choice<unknown>[];
  }

  get count(): number {
    return this.all.length;
  }

  get chosen(): number {
    return indexOfChoice(this.all, this.owner.node.value);
  }

  get selecting(): Selecting {
    return oneOf(this.count, this.chosen, (index) => this.choose(index));
  }

  choose(index: number): void {
    command(this.owner, (node) => node.commit(index));
  }

  at(index: number): Accessible | undefined {
    if (index < 0 || index >= this.count) return undefined;
    const choice = this.#made.get(index) ?? new AccessibleChoice(this, index);
    this.#made.set(index, choice);
    return choice;
  }

  indexOf(child: Accessible): number {
    return child instanceof AccessibleChoice ? child.index : -1;
  }
}

class AccessibleChoice implements Accessible {
  readonly index: number;
  readonly #choices: Choices;

  constructor(choices: Choices, index: number) {
    this.#choices = choices;
    this.index = index;
  }

  get maker(): Accessible | undefined {
    return this.index < this.#choices.count ? this.#choices.owner : undefined;
  }

  facts(): Facts {
    const { all, chosen, owner } = this.#choices;
    const selected = this.index === chosen;
    const states = { ...plainStates(owner.node, selected), transient: true, selectable: true, selected };
    return { role: "menu item", name: labelOf(all[this.index] ?? ""), description: "", states };
  }

  bounds(): Rect {
    return this.#choices.owner.bounds();
  }

  children(): readonly Accessible[] {
    return [];
  }

  actions(): Action[] {
    return [{ name: "click", run: () => this.#choices.choose(this.index) }];
  }
}
