// What windows, menus and widgets show to assistive technology. Nothing here knows of a bus.
import type { Point, Rect } from "../../support/geometry";
import type { RELATIONS, ROLES, STATES } from "./numbers";

export type Role = keyof typeof ROLES;
export type State = keyof typeof STATES;
export type States = { [Name in State]?: boolean | undefined };
export type Relations = { [Name in keyof typeof RELATIONS]?: readonly Accessible[] | undefined };
/** In UTF-16 units, as are all offsets of the model. */
export type Range = readonly [start: number, end: number];

/** All about an object whose change is announced. */
export interface Facts {
  role: Role;
  name: string;
  description: string;
  states: States;
  value?: { now: number; min: number; max: number; step: number } | undefined;
  text?: TextFacts | undefined;
  /** Any value that is another one once other children are selected. */
  selection?: unknown;
  /** The child that the keyboard is on, in an object that keeps the focus itself. */
  current?: Accessible | undefined;
  /** Of a table, list or tree. */
  rowCount?: number | undefined;
}

export interface TextFacts {
  content: string;
  anchor: number;
  caret: number;
}

export interface Action {
  name: string;
  /** As GTK gives it: the mnemonic, the keys that lead here, and the accelerator, between semicolons. */
  keys?: string;
  run(): void;
}

export interface TextLayout {
  /** With its line end. */
  lineAt(offset: number): Range;
  /** Undefined while it is out of view. */
  boundsOf(range: Range): Rect | undefined;
  offsetAt(point: Point): number;
}

export interface TextEditing {
  select(anchor: number, caret: number): void;
  replace(range: Range, text: string): void;
  clipboard(command: "cut" | "copy" | "paste", range: Range): void;
}

/** It counts in children. */
export interface Selecting {
  readonly count: number;
  /** The place among the children of the selected one of that rank. */
  at(rank: number): number | undefined;
  has(child: number): boolean;
  /** These give what would do it, or nothing if it cannot be done. */
  toSet(child: number, selected: boolean): (() => void) | undefined;
  toSetAll?(selected: boolean): (() => void) | undefined;
}

/** Children that are too many to list. Each is made when it is asked for. */
export interface OnDemand {
  readonly count: number;
  at(index: number): Accessible | undefined;
  indexOf(child: Accessible): number;
}

/** Its children are its headers, if it has any, and then its cells, row by row. */
export interface Table {
  readonly rows: number;
  readonly columns: number;
  readonly hasHeaders: boolean;
  selectedRows(): readonly number[];
}

/** What a window adds, for all that is in it. */
export interface Stage {
  /** Device pixels to a logical one. */
  readonly scale: number;
  /** On the screen, in device pixels. */
  origin(): Point;
  /** Runs an action in order with the user's input. It gives false while a modal window is in the way. */
  perform(action: () => void): boolean;
}

/** An object is the same one for as long as what it stands for lasts, and that gives it its id. */
export interface Accessible {
  facts(): Facts;
  /** In its window's logical pixels. */
  bounds(): Rect;
  /** With `onDemand`, only those that are worth watching, such as the rows in view. */
  children(): readonly Accessible[];
  readonly onDemand?: OnDemand | undefined;
  /** Of an object that was made on demand: what made it, or undefined once it has gone. */
  readonly maker?: Accessible | undefined;
  relations?(): Relations;
  attributes?(): Record<string, string>;
  actions?(): readonly Action[];
  focus?(): void;
  reveal?(): void;
  /** As it is shown, if that is not just the number. */
  valueText?(): string;
  readonly setValue?: ((value: number) => void) | undefined;
  readonly layout?: TextLayout | undefined;
  readonly editing?: TextEditing | undefined;
  readonly selecting?: Selecting | undefined;
  readonly table?: Table | undefined;
  readonly stage?: Stage;
}
