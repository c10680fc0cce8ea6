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
}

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
}
