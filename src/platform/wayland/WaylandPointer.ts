import { MouseButton, MouseEventType } from "../../input/Mouse";
import type { RawPointer } from "../../input/raw";
import type { Point } from "../../support/geometry";
import type { Cursors } from "./Cursors";
import { type Place, type SeatState, type SeatWindow, toDevice } from "./contracts";
import type { WlObject } from "./messages";
import type { PointerLock } from "./PointerLock";

const load = {
  cursors: (): typeof import("./Cursors") => require("./Cursors"),
  lock: (): typeof import("./PointerLock") => require("./PointerLock"),
};

/** The kernel's BTN_LEFT. The right, the middle and the side buttons follow. */
const FIRST_BUTTON = 0x110;
const MAIN_BUTTONS = [MouseButton.Left, MouseButton.Right, MouseButton.Middle];
/** X11 gives the numbers between to the wheel. */
const FIRST_SIDE_BUTTON = 8;
const LEFT_BUTTON_BIT = 1 << 8;
const VERTICAL = 0;
/** What a touchpad has to travel for one notch of a wheel, as in XWayland. */
const NOTCH_LENGTH = 10;
/** Where a menu is told that the pointer is, once it is over none of our surfaces. */
const NOWHERE = { x: -10_000, y: -10_000 };

/** The pointer and the first finger, taken to the windows in X11's terms. */
export class WaylandPointer {
  readonly #seat: SeatState;
  #object: WlObject<"wl_pointer"> | undefined;
  #touch: WlObject<"wl_touch"> | undefined;
  #cursors: Cursors | undefined;
  #lock: PointerLock | undefined;
  #place: Place | undefined;
  #enterSerial = 0;
  /** On the surface that it is over. */
  #point: Point = { x: 0, y: 0 };
  #last = { x: 0, y: 0, time: 0 };
  /** The buttons whose release is owed, and to whom. */
  readonly #held = new Map<number, SeatWindow>();
  /** Those of them whose window has lost the focus since. */
  readonly #abandoned = new Set<number>();
  #move: { window: SeatWindow; event: RawPointer; posted: unknown } | undefined;

  constructor(seat: SeatState) {
    this.#seat = seat;
  }

  followDevices(seat: WlObject<"wl_seat">, hasPointer: boolean, hasTouch: boolean): void {
    if (hasPointer) this.#object ??= this.#listen(seat.send("get_pointer"));
    else this.#dropPointer();
    if (hasTouch) this.#touch ??= this.#listenToFingers(seat.send("get_touch"));
    else {
      this.#touch?.destroy();
      this.#touch = undefined;
    }
    this.followLock();
  }

  showCursor(): void {
    const [place, object] = [this.#place, this.#object];
    if (!place || !object || this.#enterSerial === 0) return;
    const name = this.#lock?.isHeld ? "none" : (place.frame?.cursorAt(this.#inWindow(place)) ?? place.window.cursor);
    this.#cursors ??= new (load.cursors().Cursors)(this.#seat.connection, object);
    this.#cursors.show(name, place.window.surface.scale, this.#enterSerial);
  }

  /** The lock holds only while its window has focus and no menu. */
  followLock(): void {
    const { connection, places, grab } = this.#seat;
    const wants = ({ window }: Place): boolean => window.wantsLock && window.focused;
    const window = this.#object && !grab ? [...places.values()].find(wants)?.window : undefined;
    if (window === this.#lock?.window) return;
    this.#lock?.close();
    this.#lock = undefined;
    if (window && this.#object)
      this.#lock = new (load.lock().PointerLock)(connection, this.#object, window, {
        change: () => this.showCursor(),
        move: (movement, time) => this.#send(window, MouseEventType.Move, { movement, time }),
      });
    this.showCursor();
  }

  /** sway sends a release even to a window on a workspace that the user has left, where it must click nothing. */
  focusLost(window: SeatWindow): void {
    for (const [button, owner] of this.#held) if (owner === window) this.#abandoned.add(button);
  }

  grabChanged(): void {
    if (!this.#seat.grab && !this.#place) this.#loseButtons();
    this.followLock();
  }

  leave(place: Place | undefined): void {
    if (!place || place !== this.#place) return;
    const { window, frame, isPopup } = place;
    this.#place = undefined;
    this.#cursors?.stop();
    // A button that opened a menu may still be released over it.
    if (!this.#seat.grab) this.#loseButtons();
    if (frame) window.inOrder(() => frame.hover(null));
    else if (!isPopup) this.#send(window, MouseEventType.Leave);
  }

  close(): void {
    this.#dropPointer();
    this.#touch?.destroy();
  }

  #dropPointer(): void {
    if (!this.#object) return;
    this.leave(this.#place);
    this.#lock?.close();
    this.#cursors?.close();
    this.#object.destroy();
    this.#object = this.#cursors = this.#lock = undefined;
  }

  #listen(object: WlObject<"wl_pointer">): WlObject<"wl_pointer"> {
    let lengths = { x: 0, y: 0 };
    let notches: Partial<Point> = {};
    const side = (axis: number): keyof Point => (axis === VERTICAL ? "y" : "x");
    const addNotches = (axis: number, count: number): void => {
      notches[side(axis)] = (notches[side(axis)] ?? 0) + count;
    };
    const frame = (): void => {
      const { x = lengths.x / NOTCH_LENGTH, y = lengths.y / NOTCH_LENGTH } = notches;
      [lengths, notches] = [{ x: 0, y: 0 }, {}];
      if (x !== 0 || y !== 0) this.#scroll(x, y);
    };
    return object.on({
      enter: (serial, surface, x, y) => this.#enter(surface, { x, y }, serial),
      leave: () => this.#leaveByUser(),
      motion: (time, x, y) => this.#moveTo({ x, y }, time),
      button: (serial, time, code, state) => {
        const index = code - FIRST_BUTTON;
        if (index >= 0) this.#button(MAIN_BUTTONS[index] ?? index - 3 + FIRST_SIDE_BUTTON, state !== 0, serial, time);
      },
      axis: (time, axis, length) => {
        this.#last.time = time;
        lengths[side(axis)] += length;
        if (object.version < 5) frame();
      },
      axis_discrete: addNotches,
      axis_value120: (axis, value) => addNotches(axis, value / 120),
      frame,
    });
  }

  /** An X server does the same for programs that know only the pointer. */
  #listenToFingers(object: WlObject<"wl_touch">): WlObject<"wl_touch"> {
    let finger: number | undefined;
    const lift = (): void => {
      if (finger !== undefined) this.leave(this.#place);
      finger = undefined;
    };
    return object.on({
      down: (serial, time, surface, id, x, y) => {
        if (finger !== undefined) return;
        finger = id;
        this.#enter(surface, { x, y }, 0);
        this.#button(MouseButton.Left, true, serial, time);
      },
      motion: (time, id, x, y) => id === finger && this.#moveTo({ x, y }, time),
      up: (serial, time, id) => {
        if (id !== finger) return;
        this.#button(MouseButton.Left, false, serial, time);
        finger = undefined;
      },
      cancel: lift,
    });
  }

  #enter(surface: number, point: Point, serial: number): void {
    const place = this.#seat.places.get(surface);
    const isNew = place !== this.#place;
    if (isNew) this.leave(this.#place);
    this.#place = place;
    this.#point = point;
    if (serial !== 0) this.#enterSerial = serial;
    if (!place) return;
    const [before, { x, y }] = [this.#last, toDevice(place, point.x, point.y)];
    if (!place.frame) this.#last = { x, y, time: before.time };
    if (isNew && !place.frame && !place.isPopup) this.#send(place.window, MouseEventType.Enter);
    // No motion comes with an entry. But a menu that opens or closes under a pointer at rest is no move.
    if (x !== before.x || y !== before.y) this.#moveTo(point, before.time);
    this.showCursor();
  }

  #leaveByUser(): void {
    const place = this.#place;
    this.leave(place);
    if (!place?.isPopup || this.#held.size > 0) return;
    const event = { ...this.#event(MouseEventType.Move), ...NOWHERE };
    place.window.inOrder(() => !this.#place && this.#seat.grab && place.window.routing?.pointer(event));
  }

  #inWindow({ offset }: Place): Point {
    return { x: offset.x + this.#point.x, y: offset.y + this.#point.y };
  }

  /** While a menu is open, our other windows get nothing, as if they were another program's. */
  #isOutsideGrab(place: Place): boolean {
    const { grab } = this.#seat;
    return grab !== undefined && (place.window !== grab.window || place.frame !== undefined);
  }

  #moveTo(point: Point, time: number): void {
    const place = this.#place;
    this.#point = point;
    if (!place || this.#isOutsideGrab(place)) return;
    const { window, frame } = place;
    if (frame) {
      const at = this.#inWindow(place);
      this.showCursor();
      window.inOrder(() => frame.hover(at));
      return;
    }
    this.#last = { ...toDevice(place, point.x, point.y), time };
    const { connection } = this.#seat;
    const event = this.#event(MouseEventType.Move);
    if (this.#move?.window === window && this.#move.posted === connection.lastPosted)
      Object.assign(this.#move.event, event);
    else {
      window.inOrder(() => window.routing?.pointer(event));
      this.#move = { window, event, posted: connection.lastPosted };
    }
  }

  #button(button: number, pressed: boolean, serial: number, time: number): void {
    const [seat, place, owner] = [this.#seat, this.#place, this.#held.get(button)];
    seat.serial = serial;
    if (pressed) {
      seat.pressSerial = serial;
      seat.textInput?.buttonPressed();
    }
    this.#last.time = time;
    if (owner) {
      const isLost = pressed || this.#abandoned.has(button);
      this.#send(owner, MouseEventType.Release, isLost ? { button, lost: true } : { button });
      this.#setHeld(button, undefined);
    }
    if (!place) return;
    const { window, frame } = place;
    if (this.#isOutsideGrab(place)) {
      if (pressed) seat.grab?.dismiss();
    } else if (frame) {
      const at = this.#inWindow(place);
      window.inOrder(() => frame.button(button, pressed, at, time));
    } else if (pressed) {
      window.inOrder(() => seat.endTyping());
      this.#send(window, MouseEventType.Press, { button });
      this.#setHeld(button, window);
    }
  }

  #scroll(deltaX: number, deltaY: number): void {
    const place = this.#place;
    if (!place || place.frame || this.#isOutsideGrab(place)) return;
    const vertical = deltaY < 0 ? MouseButton.ScrollUp : MouseButton.ScrollDown;
    const sideways = deltaX < 0 ? MouseButton.ScrollLeft : MouseButton.ScrollRight;
    const button = Math.abs(deltaX) > Math.abs(deltaY) ? sideways : vertical;
    this.#send(place.window, MouseEventType.Scroll, { button, deltaX, deltaY });
  }

  #loseButtons(): void {
    for (const [button, window] of this.#held) {
      this.#send(window, MouseEventType.Release, { button, lost: true });
      this.#setHeld(button, undefined);
    }
  }

  #setHeld(button: number, window: SeatWindow | undefined): void {
    const bit = button <= MouseButton.Right ? LEFT_BUTTON_BIT << (button - 1) : 0;
    this.#abandoned.delete(button);
    if (window) this.#held.set(button, window);
    else this.#held.delete(button);
    this.#seat.buttons = window ? this.#seat.buttons | bit : this.#seat.buttons & ~bit;
  }

  #event(type: MouseEventType, details?: Partial<RawPointer>): RawPointer {
    const state = this.#seat.modifiers | this.#seat.buttons;
    return { type, button: MouseButton.None, ...this.#last, state, ...details };
  }

  #send(window: SeatWindow, type: MouseEventType, details?: Partial<RawPointer>): void {
    const event = this.#event(type, details);
    window.inOrder(() => window.routing?.pointer(event));
  }
}
