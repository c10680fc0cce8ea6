import { checkChoice, checkFunction } from "./errors";

/** Removes the handler whose adding returned it. */
export type Unsubscribe = () => void;

export type Handler<Args extends unknown[]> = (...args: Args) => unknown;

/** A list of the program's handlers. One may add or remove others while it runs. */
export class Handlers<Args extends unknown[]> {
  #entries: readonly { handler: Handler<Args> | null }[] = [];

  get isEmpty(): boolean {
    return this.#entries.length === 0;
  }

  add(handler: Handler<Args>): Unsubscribe {
    const entry: { handler: Handler<Args> | null } = { handler: checkFunction("handler", handler) };
    this.#entries = [...this.#entries, entry];
    return () => {
      entry.handler = null;
      this.#entries = this.#entries.filter((other) => other !== entry);
    };
  }

  clear(): void {
    for (const entry of this.#entries) entry.handler = null;
    this.#entries = [];
  }

  emit(runner: Runner, ...args: Args): void {
    for (const { handler } of this.#entries) if (handler) runner.run(handler, ...args);
  }
}

/** The lists behind an `on(name, handler)` method. */
export class Events<Signatures extends { [Name in keyof Signatures]: unknown[] }> {
  readonly #names: readonly (keyof Signatures & string)[];
  readonly #lists: { [Name in keyof Signatures]?: Handlers<Signatures[Name]> } = {};

  constructor(names: readonly (keyof Signatures & string)[]) {
    this.#names = names;
  }

  list<Name extends keyof Signatures>(name: Name): Handlers<Signatures[Name]> {
    checkChoice("name", name, this.#names);
    this.#lists[name] ??= new Handlers();
    return this.#lists[name];
  }
}

/** Runs the program's code so that an exception in it never interrupts the library. */
export class Runner {
  readonly #errorHandlers: Handlers<[unknown]> | undefined;

  constructor(errorHandlers?: Handlers<[unknown]>) {
    this.#errorHandlers = errorHandlers;
  }

  run<Args extends unknown[]>(handler: Handler<Args>, ...args: Args): void {
    try {
      const result = handler(...args);
      if (result instanceof Promise && this.#errorHandlers?.isEmpty === false)
        result.catch((error) => this.report(error));
    } catch (error) {
      this.report(error);
    }
  }

  report(error: unknown): void {
    if (this.#errorHandlers?.isEmpty === false) this.#errorHandlers.emit(new Runner(), error);
    else
      queueMicrotask(() => {
        throw error;
      });
  }
}
