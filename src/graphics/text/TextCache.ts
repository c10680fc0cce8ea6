/** The budget of one generation, in code units. */
const MOST_COST = 2 ** 17;
const ENTRY_COST = 24;

const caches: TextCache<unknown>[] = [];
let version = 0;

/** Whoever keeps a measure of text keeps this with it. The measure is stale once it has changed. */
export function fontsVersion(): number {
  return version;
}

/** Empties every cache, since a new font may change any text. */
export function forgetLayouts(): void {
  version++;
  for (const cache of caches) cache.clear();
}

/** What was made of texts lately. Whatever is not added again during a whole generation is dropped. */
export class TextCache<Entry> {
  #young = new Map<string, Entry>();
  #old = new Map<string, Entry>();
  #cost = 0;

  constructor() {
    caches.push(this);
  }

  get(text: string): Entry | undefined {
    return this.#young.get(text);
  }

  /** From the last generation. Add it again to keep it. */
  getOld(text: string): Entry | undefined {
    return this.#old.get(text);
  }

  /** `make` gets the entry that its own replaces, to link to. `size` is in code units. */
  add(text: string, size: number, make: (replaced: Entry | undefined) => Entry): void {
    if (this.#cost > MOST_COST) {
      this.#old = this.#young;
      this.#young = new Map();
      this.#cost = 0;
    }
    // Capped, so that a huge text and a few labels, drawn every frame, do not push each other out.
    this.#cost += Math.min(size, MOST_COST / 2) + ENTRY_COST;
    this.#young.set(text, make(this.#young.get(text)));
  }

  clear(): void {
    this.#young.clear();
    this.#old.clear();
    this.#cost = 0;
  }
}
