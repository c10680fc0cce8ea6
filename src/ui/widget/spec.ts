// What `ui.widget` takes and gives.
import type { Drawable } from "../../graphics/Drawable";
import type { Modifiers } from "../../input/Keyboard";
import {
  checkBoolean,
  checkChoice,
  checkFunction,
  checkObject,
  checkRange,
  checkString,
  wrongType,
} from "../../support/errors";
import type { Point, Rect, Size } from "../../support/geometry";
import type { Theme } from "../../theme/themes";
import { CURSOR_NAMES, type CursorName } from "../../window/InputSettings";
import type { WidgetState } from "../Node";

/** Describes a widget of the program's own. */
export interface WidgetSpec<Memory = undefined> {
  /** What it is, for tests and screen readers: one of ARIA's roles. Default "button". */
  role?: string;
  /** The size that it would like. A function is told how wide it may be. */
  size: Size | ((room: { width: number }, widget: Response<Memory>) => Size);
  /** Draws it, from its own top left. It runs whenever notcha needs the picture, and must change nothing. */
  paint(surface: Drawable, widget: Response<Memory>): void;
  /** The program's values that `paint` reads. If given, it is painted again only when one of them or its response changes. */
  look?: readonly unknown[];
  /** Its value in `tree()`. */
  value?: unknown;
  /** Its state in `tree()`. */
  state?: WidgetState;
  /** Makes what it remembers from pass to pass, when it first appears. */
  memory?: () => Memory;
  /** Whether a click or Tab gives it focus. Default true. */
  focusable?: boolean;
  /** Whether a click, Space and Enter make it `clicked`. Default true. */
  clickable?: boolean;
  /** The keys that it keeps from scrolling, accelerators and Tab's usual work, unless Ctrl, Alt or Meta is held. */
  takesKeys?: readonly string[];
  /** Keeps the wheel from scrolling what it lies in, and gives it `wheel`. */
  takesWheel?: boolean;
  cursor?: CursorName;
  /** Has notcha show its label, as for a field. */
  caption?: "left" | "above";
  /** Whether it takes the whole width of a column. Default false. */
  stretches?: boolean;
  /** With false, notcha draws no ring around it, and `paint` should heed `showsFocus`. */
  focusRing?: boolean;
  /** How far `paint` may draw outside its bounds. Default 0. */
  overhang?: number;
}

/** A drag with the left button, from its press to its release. Places are from the widget's top left. */
export interface Drag extends Point {
  readonly startX: number;
  readonly startY: number;
  /** How far the pointer has moved since the last pass. */
  readonly dx: number;
  readonly dy: number;
  /** True in one pass each: the first and the last. */
  readonly started: boolean;
  readonly ended: boolean;
}

/** A key press on a widget. A keypad key has the name of its twin among the main keys. */
export interface WidgetKey extends Modifiers {
  readonly key: string;
  /** What it types, if anything. */
  readonly text: string;
  readonly repeat: boolean;
}

/** A widget's condition, and what the user has done to it since the last pass. Each event is given once. */
export interface Response<Memory = undefined> {
  readonly clicked: boolean;
  readonly hovered: boolean;
  /** Whether a button that was pressed on it is still down. */
  readonly pressed: boolean;
  readonly focused: boolean;
  /** Whether it has focus, and the keyboard was used last. */
  readonly showsFocus: boolean;
  readonly enabled: boolean;
  readonly drag: Drag | null;
  /** Where the pointer is over it, from its top left. */
  readonly pointer: Point | null;
  /** Wheel notches, positive to the right and downward. */
  readonly wheel: Point;
  /** The presses while it had focus. */
  readonly keys: readonly WidgetKey[];
  /** In the window, as last laid out. It is empty in the widget's first pass. */
  readonly bounds: Readonly<Rect>;
  readonly theme: Readonly<Theme>;
  readonly memory: Memory;
}

const LARGEST = 1e7;

export function checkSize(size: Size): Size {
  checkRange("size.width", checkObject("size", size).width, 0, LARGEST);
  checkRange("size.height", size.height, 0, LARGEST);
  return size;
}

export function checkSpec<Memory>(spec: WidgetSpec<Memory>): WidgetSpec<Memory> {
  const { role, size, paint, state, memory, cursor, caption, overhang } = checkObject("spec", spec);
  if (role !== undefined) checkString("role", role);
  if (typeof size !== "function") checkSize(size);
  checkFunction("paint", paint);
  if (state !== undefined) checkObject("state", state);
  if (memory !== undefined) checkFunction("memory", memory);
  if (cursor !== undefined) checkChoice("cursor", cursor, CURSOR_NAMES);
  if (caption !== undefined) checkChoice("caption", caption, ["left", "above"]);
  if (overhang !== undefined) checkRange("overhang", overhang, 0, 1000);
  for (const name of ["look", "takesKeys"] as const)
    if (spec[name] !== undefined && !Array.isArray(spec[name])) throw wrongType(name, "an array", spec[name]);
  for (const name of ["focusable", "clickable", "takesWheel", "stretches", "focusRing"] as const)
    if (spec[name] !== undefined) checkBoolean(name, spec[name]);
  return spec;
}
