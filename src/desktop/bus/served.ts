// How an object that we serve is described.
import type { Origin } from "./wire";

/** The values of a reply. A method that gives none need not return anything. */
// biome-ignore lint/suspicious/noConfusingVoidType: it admits a function with no return statement.
export type Values = readonly unknown[] | void;

export interface Method {
  /** Signatures; the default is none. A call with other arguments is refused before `run`. */
  takes?: string;
  gives?: string;
  /** Declare the tuple that `takes` stands for. A promise makes the reply come later. */
  run(args: never, origin: Origin): Values | Promise<Values>;
}

export interface Property {
  type: string;
  get(): unknown;
  set?(value: never): void;
}

export interface Interface {
  methods?: Readonly<Record<string, Method>>;
  properties?: Readonly<Record<string, Property>>;
  /** Their signatures, for introspection only. */
  signals?: Readonly<Record<string, string>>;
}

/** An object's interfaces, by name. */
export type Interfaces = Readonly<Record<string, Interface>>;
