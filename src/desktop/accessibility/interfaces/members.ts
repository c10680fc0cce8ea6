import type { Method, Property } from "../../bus";

/** A method that gives one value. */
export function giving<Args extends unknown[]>(takes: string, gives: string, run: (...args: Args) => unknown): Method {
  return { takes, gives, run: (args: Args) => [run(...args)] };
}

export function givingAll<Args extends unknown[]>(
  takes: string,
  gives: string,
  run: (...args: Args) => readonly unknown[],
): Method {
  return { takes, gives, run: (args: Args) => run(...args) };
}

/** A method for what cannot be done here, which says so. */
export function declining(takes: string): Method {
  return giving(takes, "b", () => false);
}

export function reading(type: string, get: () => unknown): Property {
  return { type, get };
}
