// Reads the events of a pointer and of a touchscreen as those of one pointer.
import { MouseButton } from "../../input/Mouse";
import type { Point } from "../../support/geometry";
import type { WlObject } from "./messages";

/** The kernel's BTN_LEFT. The right, the middle and the side buttons follow. */
const FIRST_BUTTON = 0x110;
const MAIN_BUTTONS = [MouseButton.Left, MouseButton.Right, MouseButton.Middle];
/** X11 gives the numbers between to the wheel. */
const FIRST_SIDE_BUTTON = 8;
const VERTICAL = 0;
/** What a touchpad has to travel for one notch of a wheel, as in XWayland. */
const NOTCH_LENGTH = 10;

export interface PointerSink {
  /** The surface may be the one that it was on. Only a pointer's own entry has a serial. */
  enter(surface: number, point: Point, serial?: number): void;
  leave(): void;
  move(point: Point, time: number): void;
  button(button: number, pressed: boolean, serial: number, time: number): void;
  /** In notches. */
  scroll(deltaX: number, deltaY: number, time: number): void;
}

/** `isTouched` says whether a finger has been the last to act, and so has taken the sink somewhere else. */
export interface Turn {
  isTouched: boolean;
}

export function listenToPointer(object: WlObject<"wl_pointer">, sink: PointerSink, turn: Turn): WlObject<"wl_pointer"> {
  let place = { surface: 0, point: { x: 0, y: 0 } };
  let [lengths, lastTime] = [{ x: 0, y: 0 }, 0];
  let notches: Partial<Point> = {};
  const takeTurn = (): PointerSink => {
    if (turn.isTouched) sink.enter(place.surface, place.point);
    turn.isTouched = false;
    return sink;
  };
  const side = (axis: number): keyof Point => (axis === VERTICAL ? "y" : "x");
  const addNotches = (axis: number, count: number): void => {
    notches[side(axis)] = (notches[side(axis)] ?? 0) + count;
  };
  const frame = (): void => {
    const { x = lengths.x / NOTCH_LENGTH, y = lengths.y / NOTCH_LENGTH } = notches;
    [lengths, notches] = [{ x: 0, y: 0 }, {}];
    if (x !== 0 || y !== 0) takeTurn().scroll(x, y, lastTime);
  };
  return object.on({
    enter: (serial, surface, x, y) => {
      place = { surface, point: { x, y } };
      turn.isTouched = false;
      sink.enter(surface, place.point, serial);
    },
    leave: () => turn.isTouched || sink.leave(),
    motion: (time, x, y) => {
      takeTurn().move({ x, y }, time);
      place.point = { x, y };
    },
    button: (serial, time, code, state) => {
      const index = code - FIRST_BUTTON;
      const button = MAIN_BUTTONS[index] ?? index - MAIN_BUTTONS.length + FIRST_SIDE_BUTTON;
      if (index >= 0) takeTurn().button(button, state !== 0, serial, time);
    },
    axis: (time, axis, length) => {
      lastTime = time;
      lengths[side(axis)] += length;
      if (object.version < 5) frame();
    },
    axis_discrete: addNotches,
    axis_value120: (axis, value) => addNotches(axis, value / 120),
    frame,
  });
}

/** The first finger is the left button, as an X server has it for programs that know only the pointer. */
export function listenToFingers(object: WlObject<"wl_touch">, sink: PointerSink, turn: Turn): WlObject<"wl_touch"> {
  let finger: number | undefined;
  return object.on({
    down: (serial, time, surface, id, x, y) => {
      if (finger !== undefined) return;
      finger = id;
      turn.isTouched = true;
      sink.enter(surface, { x, y });
      sink.button(MouseButton.Left, true, serial, time);
    },
    motion: (time, id, x, y) => id === finger && sink.move({ x, y }, time),
    up: (serial, time, id) => {
      if (id !== finger) return;
      finger = undefined;
      sink.button(MouseButton.Left, false, serial, time);
    },
    cancel: () => {
      if (finger !== undefined) sink.leave();
      finger = undefined;
    },
  });
}
