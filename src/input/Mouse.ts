import type { Point } from "../support/geometry";
import { Handlers, type Unsubscribe } from "../support/handlers";
import { internal } from "../support/internal";
import type { Modifiers } from "./Keyboard";

/** X11's button numbers. A move has `None`. */
export enum MouseButton {
  None = 0,
  Left = 1,
  Middle = 2,
  Right = 3,
  ScrollUp = 4,
  ScrollDown = 5,
  ScrollLeft = 6,
  ScrollRight = 7,
  Back = 8,
  Forward = 9,
}

/** What a {@link MouseEvent} is about. */
export enum MouseEventType {
  Press = 0,
  Release = 1,
  Move = 2,
  Scroll = 3,
  Enter = 4,
  Leave = 5,
}

/** Something that the pointer did in a window. */
export interface MouseEvent extends Modifiers {
  readonly eventType: MouseEventType;
  readonly button: MouseButton;
  /** Whole logical pixels from the window's left; outside it during a drag. */
  readonly x: number;
  readonly y: number;
  /** The window's `getNativeHandle()`. */
  readonly windowHandle: number;
  /** Wheel notches, positive to the right. */
  readonly deltaX: number;
  /** Wheel notches, positive downward. */
  readonly deltaY: number;
  /** Logical pixels since the last event; 0 except on a move. */
  readonly movementX: number;
  readonly movementY: number;
  /** On a press or release: 1 for a click, 2 for a double click, and so on. */
  readonly clicks: number;
}

/** A handler for `onMousePress`. */
export type MousePressCallback = (event: MouseEvent) => void;
/** A handler for `onMouseRelease`. */
export type MouseReleaseCallback = (event: MouseEvent) => void;
/** A handler for `onMouseMove`. */
export type MouseMoveCallback = (event: MouseEvent) => void;
/** A handler for `onScroll`. */
export type MouseScrollCallback = (event: MouseEvent) => void;

/** The mouse in one window, or in all an app's windows. Each `on…` returns a function that removes the handler. */
export class Mouse {
  readonly [internal] = {
    handlers: {
      [MouseEventType.Press]: new Handlers<[MouseEvent]>(),
      [MouseEventType.Release]: new Handlers<[MouseEvent]>(),
      [MouseEventType.Move]: new Handlers<[MouseEvent]>(),
      [MouseEventType.Scroll]: new Handlers<[MouseEvent]>(),
      [MouseEventType.Enter]: new Handlers<[MouseEvent]>(),
      [MouseEventType.Leave]: new Handlers<[MouseEvent]>(),
    },
    position: { x: 0, y: 0 } as Point,
  };

  /** Where the pointer was last seen, in the window that it was in; 0, 0 until then. */
  getPosition(): Point {
    return { ...this[internal].position };
  }

  /** Removes all of this object's handlers. */
  clear(): void {
    for (const handlers of Object.values(this[internal].handlers)) handlers.clear();
  }

  /** Any button but the wheel's. */
  onMousePress(handler: MousePressCallback): Unsubscribe {
    return this[internal].handlers[MouseEventType.Press].add(handler);
  }

  /** Also fires when a button that was pressed inside is released outside. */
  onMouseRelease(handler: MouseReleaseCallback): Unsubscribe {
    return this[internal].handlers[MouseEventType.Release].add(handler);
  }

  /** Moves that follow one another while the program is busy arrive as one. */
  onMouseMove(handler: MouseMoveCallback): Unsubscribe {
    return this[internal].handlers[MouseEventType.Move].add(handler);
  }

  /** A wheel notch is one event here, and no press. A touchpad gives fractions of a notch. */
  onScroll(handler: MouseScrollCallback): Unsubscribe {
    return this[internal].handlers[MouseEventType.Scroll].add(handler);
  }

  /** The pointer has come into the window. */
  onEnter(handler: (event: MouseEvent) => void): Unsubscribe {
    return this[internal].handlers[MouseEventType.Enter].add(handler);
  }

  /** The pointer has left the window. */
  onLeave(handler: (event: MouseEvent) => void): Unsubscribe {
    return this[internal].handlers[MouseEventType.Leave].add(handler);
  }
}

/** Where the desktop does not say. */
export const DOUBLE_CLICK_MS = 400;

/** The bit that a held button has in X11's state. Only the left, the middle and the right one have one. */
export function buttonBit(button: number): number {
  return button <= MouseButton.Right ? 1 << (7 + button) : 0;
}

/** The wheel's button for the longer part of a scroll. */
export function scrollButton(deltaX: number, deltaY: number): number {
  if (Math.abs(deltaX) > Math.abs(deltaY)) return deltaX < 0 ? MouseButton.ScrollLeft : MouseButton.ScrollRight;
  return deltaY < 0 ? MouseButton.ScrollUp : MouseButton.ScrollDown;
}
