// What the seat's devices and the windows know of one another.
import type { InputStream, Step } from "../../input/InputStream";
import type { Point, Rect } from "../../support/geometry";
import type { TypedInto } from "../keyboard/Composer";
import type { Connection } from "./Connection";
import type { WlObject } from "./messages";
import type { WaylandSurface } from "./WaylandSurface";

/** A window, as the devices see it. */
export interface SeatWindow extends TypedInto {
  readonly surface: WaylandSurface;
  readonly focused: boolean;
  readonly readsKeys: boolean;
  readonly cursor: string;
  readonly wantsLock: boolean;
  /** In device pixels. */
  readonly caret: Rect | null;
  /** Itself, or a modal child that has yet to get focus. */
  keyTaker(): SeatWindow;
  setHasKeyboard(hasKeyboard: boolean): void;
  /** Runs the step after the input so far, unless the window has closed by then. */
  inOrder(step: Step): void;
}

/** The title bar and the borders, where they are our own. Points are in the window's logical pixels. */
export interface FrameInput {
  cursorAt(point: Point): string;
  /** Null says that the pointer has left. */
  hover(point: Point | null): void;
  button(button: number, pressed: boolean, point: Point, time: number): void;
}

/** One of a window's surfaces: its own, a pop-up, or a part of its frame. */
export interface Place {
  readonly window: SeatWindow;
  /** Of the surface's corner from the window's, in logical pixels. */
  readonly offset: Point;
  /** Only for a pop-up, on the scale of `performance.now()`. */
  readonly openedAt?: number;
  readonly frame?: FrameInput;
}

export interface Grab {
  readonly window: SeatWindow;
  dismiss(): void;
}

/** What the devices share. */
export interface SeatState {
  readonly connection: Connection;
  readonly stream: InputStream;
  /** By the id of their surfaces. */
  readonly places: Map<number, Place>;
  /** The pop-ups that have the pointer. */
  readonly grab: Grab | undefined;
  /** The keyboard's modifiers and group and the pointer's buttons, as in the state of X11's events. */
  modifiers: number;
  buttons: number;
  /** Compositors grant some requests only as the answer to an event, which its serial names. */
  serial: number;
  pressSerial: number;
  keyboardPlace: Place | undefined;
  /** Runs as a handler of the event that gives one of our surfaces the keyboard. */
  readonly onKeyboard: (() => void) | undefined;
  readonly object: WlObject<"wl_seat"> | undefined;
  readonly keyboard: { stopRepeating(): void } | undefined;
  readonly textInput: { commitShown(): void; buttonPressed(): void } | undefined;
  /** Hands a window the text that is half typed. Call it from a step of the stream. */
  endTyping(): void;
}

/** A point on one of a window's surfaces, in the window's device pixels. */
export function toDevice({ window, offset }: Place, x: number, y: number): Point {
  const { scale } = window.surface;
  // The protocol has 256ths, and a compositor may round a pixel's very edge down.
  const device = (length: number): number => Math.floor((length + 1 / 256) * scale);
  return { x: device(offset.x + x), y: device(offset.y + y) };
}
