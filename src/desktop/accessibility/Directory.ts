import type { Accessible } from "./model";

/** The unique name of a connection, and a path on it. */
export type Reference = readonly [name: string, path: string];

export const OBJECTS_PATH = "/org/a11y/atspi/accessible";
export const ROOT_PATH = `${OBJECTS_PATH}/root`;
const NULL_PATH = "/org/a11y/atspi/null";
const FEWEST_SWEPT = 4096;

/** Gives a path to each object that a client hears of. No path is used twice. */
export class Directory {
  readonly #name: () => string;
  readonly #isThere: (object: Accessible) => boolean;
  readonly #paths = new Map<Accessible, string>();
  readonly #objects = new Map<string, Accessible>();
  #count = 0;
  #sweepAt = FEWEST_SWEPT;

  constructor(root: Accessible, name: () => string, isThere: (object: Accessible) => boolean) {
    this.#name = name;
    this.#isThere = isThere;
    this.#paths.set(root, ROOT_PATH);
    this.#objects.set(ROOT_PATH, root);
  }

  at(path: string): Accessible | undefined {
    return this.#objects.get(path);
  }

  knows(object: Accessible): boolean {
    return this.#paths.has(object);
  }

  referenceTo(object: Accessible | undefined): Reference {
    return [this.#name(), object ? this.pathOf(object) : NULL_PATH];
  }

  pathOf(object: Accessible): string {
    const known = this.#paths.get(object);
    if (known) return known;
    const path = `${OBJECTS_PATH}/${++this.#count}`;
    this.#paths.set(object, path);
    this.#objects.set(path, object);
    return path;
  }

  forget(object: Accessible): void {
    this.#objects.delete(this.#paths.get(object) ?? "");
    this.#paths.delete(object);
  }

  /** Nothing tells when an object that was made on demand has gone, so they are looked through now and then. */
  sweep(): void {
    if (this.#paths.size < this.#sweepAt) return;
    for (const object of this.#paths.keys()) if (!this.#isThere(object)) this.forget(object);
    this.#sweepAt = Math.max(FEWEST_SWEPT, 2 * this.#paths.size);
  }
}
