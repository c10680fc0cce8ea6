/** What a tree's `children` gives: the nodes, or nothing for a leaf. */
export type Children<Value> = readonly Value[] | null | undefined;

/** How a tree tells its nodes apart. */
export interface Identity<Value> {
  key?: ((node: Value) => unknown) | undefined;
  text: (node: Value) => string;
}

/** An array that is longer than this is trusted to be as it was while it keeps its length and the part in view. */
const MOST_COMPARED = 10_000;
const NONE: never[] = [];

let branchesMade = 0;

/** Pairs each value that has no branch yet with an unclaimed one of the same name, in order. */
function claim<Value>(
  found: (Branch<Value> | undefined)[],
  values: readonly Value[],
  spare: Branch<Value>[],
  nameOf: (value: Value) => unknown,
): Branch<Value>[] {
  if (spare.length === 0 || !found.includes(undefined)) return spare;
  const byName = Map.groupBy(spare.toReversed(), ({ value }) => nameOf(value));
  for (const [place, value] of values.entries()) found[place] ??= byName.get(nameOf(value))?.pop();
  return [...byName.values()].flatMap((rest) => rest.reverse());
}

/** What a tree knows of one of the program's nodes. */
export class Branch<Value> {
  readonly id = ++branchesMade;
  readonly parent: Branch<Value> | undefined;
  /** From 1 for a root. */
  readonly level: number;
  value: Value;
  /** Among its siblings. */
  place = 0;
  /** Among the rows, if it is among them. */
  position = -1;
  isOpen = false;
  /** Whether the program's `expanded` had it when that was last looked at. */
  isListed = false;
  /** The children that the program last gave. They get branches only once they are needed. */
  values: readonly Value[] = NONE;
  /** The pass in which the program was last asked for them; 0 if it has to be asked. */
  askedIn = 0;
  /** How they came. Only those that came at once are asked for again unbidden. */
  arrival: "at once" | "pending" | "late" | "failed" = "at once";
  /** The promise whose answer counts, or why there was none. */
  request: unknown;
  failure = "";
  #branches: Branch<Value>[] = NONE;
  /** The array that the branches were made from. */
  #source: readonly Value[] | undefined;

  constructor(parent: Branch<Value> | undefined, value: Value) {
    this.parent = parent;
    this.level = parent ? parent.level + 1 : 0;
    this.value = value;
  }

  get branches(): readonly Branch<Value>[] {
    return this.#branches;
  }

  /** This one's parent, and its parent, up to a root. */
  *ancestors(): Generator<Branch<Value>> {
    for (let above = this.parent; above?.parent; above = above.parent) yield above;
  }

  /** Has the next `match` compare every child. */
  distrust(): void {
    this.#source = undefined;
  }

  /** Gives each of `values` a branch, which is its old one if it had one. Returns whether any came, went or moved. */
  match({ key, text }: Identity<Value>): boolean {
    const { values } = this;
    const old = this.#branches;
    const isTrusted = values === this.#source && values.length > MOST_COMPARED;
    this.#source = values;
    if (values.length === old.length && (isTrusted || old.every(({ value }, place) => Object.is(value, values[place]))))
      return false;
    const found = new Array<Branch<Value> | undefined>(values.length);
    const spare = claim(found, values, old, key ?? ((value) => value));
    // A program that makes its nodes anew for each call has only their texts to tell them by.
    if (!key) claim(found, values, spare, text);
    this.#branches = Array.from(values, (value, place) => {
      const branch = found[place] ?? new Branch(this, value);
      branch.value = value;
      branch.place = place;
      return branch;
    });
    return old.length !== values.length || this.#branches.some((branch, place) => branch !== old[place]);
  }
}
