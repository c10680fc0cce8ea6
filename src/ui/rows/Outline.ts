import { wrongType } from "../../support/errors";
import type { Surroundings } from "../Node";
import { Branch, type Children, type Identity } from "./Branch";

export interface Source<Value> extends Identity<Value> {
  children: (node: Value) => Children<Value> | PromiseLike<Children<Value>>;
  hasChildren?: ((node: Value) => boolean) | undefined;
  expanded?: readonly Value[] | undefined;
  revision?: unknown;
}

function checkChildren<Value>(given: Children<Value>): readonly Value[] {
  if (given === null || given === undefined) return [];
  if (Array.isArray(given)) return given;
  throw wrongType("the result of children", "an array, a promise of one, or nothing", given);
}

function isPromise<Result>(given: Result | PromiseLike<Result>): given is PromiseLike<Result> {
  return typeof (given as PromiseLike<Result> | undefined)?.then === "function";
}

/** The part of a program's tree that has been asked for, and the rows that its open nodes make. */
export class Outline<Value> {
  rows: Branch<Value>[] = [];
  /** The level of the deepest row. */
  depth = 0;
  /** How many promises of children have yet to settle. */
  awaited = 0;
  readonly #context: Surroundings;
  /** Its children are the roots. It has no node of its own. */
  readonly #trunk = new Branch<Value>(undefined, undefined as Value);
  #source: Source<Value>;
  #listed: ReadonlySet<unknown> = new Set();
  #pass = 0;
  #isStale = true;

  constructor(context: Surroundings, source: Source<Value>) {
    this.#context = context;
    this.#source = source;
  }

  keyOf(value: Value): unknown {
    return this.#source.key ? this.#source.key(value) : value;
  }

  /** Starts a pass. */
  begin(roots: readonly Value[], source: Source<Value>): void {
    const isRevised = !Object.is(source.revision, this.#source.revision);
    this.#source = source;
    this.#pass++;
    if (isRevised) for (const branch of [this.#trunk, ...this.known()]) this.#forget(branch);
    const listed = new Set(source.expanded?.map((value) => this.keyOf(value)));
    const isRelisted = listed.size !== this.#listed.size || !listed.isSubsetOf(this.#listed);
    this.#listed = listed;
    this.#trunk.values = roots;
    this.#isStale = this.#trunk.match(source) || isRevised || isRelisted || this.#isStale;
  }

  /** Every branch there is, also inside closed ones. */
  *known(): Generator<Branch<Value>> {
    const waiting = this.#trunk.branches.toReversed();
    for (let branch = waiting.pop(); branch; branch = waiting.pop()) {
      yield branch;
      for (let place = branch.branches.length - 1; place >= 0; place--)
        waiting.push(branch.branches[place] as Branch<Value>);
    }
  }

  /** Asks for the children of some rows, and of the nodes that they are in. Returns whether `rows` is now out of date. */
  look(first: number, end: number): boolean {
    for (const row of this.rows.slice(first, end)) {
      for (const branch of [...row.ancestors()].reverse().concat(row)) {
        const { parent, place, value } = branch;
        if (parent && !Object.is(parent.values[place], value)) {
          parent.distrust();
          this.#isStale = parent.match(this.#source) || this.#isStale;
        }
        // The rows above may have shown that this node is gone.
        if (this.#isStale && parent?.branches[branch.place] !== branch) break;
        if (branch.isOpen || !this.#source.hasChildren) this.#ask(branch);
      }
    }
    return this.#isStale;
  }

  /** Makes `rows` anew, if anything has changed. Returns whether it did. */
  flatten(): boolean {
    if (!this.#isStale) return false;
    for (const row of this.rows) row.position = -1;
    const rows: Branch<Value>[] = [];
    const waiting = this.#trunk.branches.toReversed();
    this.depth = 0;
    for (let branch = waiting.pop(); branch; branch = waiting.pop()) {
      branch.position = rows.push(branch) - 1;
      this.depth = Math.max(this.depth, branch.level);
      this.#followList(branch);
      if (!branch.isOpen) continue;
      if (branch.askedIn === 0) this.#ask(branch);
      branch.match(this.#source);
      for (let place = branch.branches.length - 1; place >= 0; place--)
        waiting.push(branch.branches[place] as Branch<Value>);
    }
    this.rows = rows;
    this.#isStale = false;
    return true;
  }

  /** Gives a closed node's children branches, so that `known` has them. */
  grow(branch: Branch<Value>): void {
    branch.match(this.#source);
  }

  canOpen(branch: Branch<Value>): boolean {
    const { hasChildren } = this.#source;
    if (hasChildren) return Boolean(hasChildren(branch.value));
    return branch.values.length > 0 || branch.arrival === "pending" || branch.arrival === "failed";
  }

  setOpen(branch: Branch<Value>, isOpen: boolean): void {
    if (isOpen && branch.arrival === "failed") this.#forget(branch);
    branch.isOpen = isOpen;
    this.#isStale = true;
  }

  #followList(branch: Branch<Value>): void {
    const key = this.#listed.size > 0 ? this.keyOf(branch.value) : undefined;
    // A node that is inside itself would open for ever.
    const isListed =
      this.#listed.size > 0 &&
      this.#listed.has(key) &&
      !branch.ancestors().some(({ value }) => this.keyOf(value) === key);
    if (isListed !== branch.isListed) branch.isOpen = branch.isListed = isListed;
  }

  /** The old children stay until the new ones are there. */
  #forget(branch: Branch<Value>): void {
    branch.askedIn = 0;
    branch.arrival = "at once";
    branch.request = undefined;
    branch.distrust();
  }

  #ask(branch: Branch<Value>): void {
    if (branch.askedIn === this.#pass || branch.arrival !== "at once") return;
    branch.askedIn = this.#pass;
    let answer: ReturnType<Source<Value>["children"]>;
    try {
      answer = this.#source.children(branch.value);
    } catch (error) {
      // One folder that cannot be read must not stop the whole interface.
      answer = Promise.reject(error);
    }
    if (isPromise(answer)) this.#await(branch, Promise.resolve(answer).then(checkChildren));
    else {
      branch.values = checkChildren(answer);
      if (branch.isOpen && branch.match(this.#source)) this.#isStale = true;
    }
  }

  #await(branch: Branch<Value>, request: Promise<readonly Value[]>): void {
    const settle = (arrival: "late" | "failed", values: readonly Value[]): void => {
      this.awaited--;
      if (branch.request === request) Object.assign(branch, { arrival, values, request: undefined });
      this.#isStale ||= branch.isOpen;
      this.#context.invalidate();
    };
    Object.assign(branch, { arrival: "pending", request });
    this.awaited++;
    request.then(
      (values) => settle("late", values),
      (error) => {
        if (branch.request === request) {
          branch.failure =
            (error instanceof Error ? error.message : typeof error === "string" && error) || "Could not load";
          // The app's error handlers hear of it. Without any it ends nothing, since the row shows it.
          this.#context.host.runner.run(() => request);
        }
        settle("failed", []);
      },
    );
  }
}
