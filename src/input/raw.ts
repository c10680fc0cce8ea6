// Input as a back end reports it, before any routing.
import type { Point } from "../support/geometry";
import type { MouseEventType } from "./Mouse";

export interface RawKey {
  pressed: boolean;
  keycode: number;
  keysym: number;
  state: number;
  key: string;
  code: string;
  /** What a press types, with dead keys and Compose applied. Alt does not empty it. */
  text: string;
  /** In milliseconds, from any origin. */
  time: number;
  /** Where the layout needs them: the names that it answers to in shortcuts, best first. */
  latinNames?: readonly string[] | undefined;
  /** Whether it is part of a Compose sequence, and so is no command. */
  composing?: boolean;
}

/** What is being typed. Only `"text"` goes through an input method. */
export type TextPurpose = "text" | "number" | "password";

export interface RawPointer {
  type: MouseEventType;
  button: number;
  /** In device pixels. */
  x: number;
  y: number;
  state: number;
  /** In milliseconds, from any origin. */
  time: number;
  deltaX?: number;
  deltaY?: number;
  /** How far a locked pointer went, in device pixels. */
  movement?: Point;
  /** Marks a release that stands in for one that went elsewhere. It ends a drag, and clicks nothing. */
  lost?: boolean;
}
