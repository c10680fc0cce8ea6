import { buttonBit, MouseButton, MouseEventType, scrollButton } from "../../input/Mouse";
import type { RawPointer } from "../../input/raw";
import type { Point } from "../../support/geometry";
import type { Cursors } from "./Cursors";
import { type Place, type SeatState, type SeatWindow, toDevice } from "./contracts";
import type { WlObject } from "./messages";
import type { PointerLock } from "./PointerLock";
import { listenToFingers, listenToPointer, type PointerSink } from "./pointerDevices";

const load = {
  cursors: (): typeof import("./Cursors") => require("./Cursors"),
  lock: (): typeof import("./PointerLock") => require("./PointerLock"),
};

const DRAG_DISTANCE = 4;
/** A pointer that comes from outside this soon after a pop-up has opened was there already. */
const OPENING_MS = 250;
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
  #leftAt = 0;
  #enterSerial = 0;
  /** On the surface that it is over. */
  #point: Point = { x: 0, y: 0 };
  #last = { x: 0, y: 0, time: 0 };
  /** The buttons whose release is owed, and to whom. */
  readonly #held = new Map<number, SeatWindow>();
  /** Those of them whose window has lost the focus since. */
  readonly #abandoned = new Set<number>();
  #move: { window: SeatWindow; event: RawPointer; posted: unknown } | undefined;
  /** Where the left button went down, until it comes up. */
  #press: { from: Point; onDrag?: () => void } | undefined;
  readonly #turn = { isTouched: false };
  readonly #sink: PointerSink = {
    enter: (surface, point, serial) => this.#enter(surface, point, serial),
    leave: () => this.#leaveByUser(),
    move: (point, time) => (point.x === this.#point.x && point.y === this.#point.y) || this.#moveTo(point, time),
    button: (button, pressed, serial, time) => this.#button(button, pressed, serial, time),
    scroll: (deltaX, deltaY, time) => this.#scroll(deltaX, deltaY, time),
  };

  constructor(seat: SeatState) {
    this.#seat = seat;
  }

  followDevices(seat: WlObject<"wl_seat">, hasPointer: boolean, hasTouch: boolean): void {
    if (hasPointer) this.#object ??= listenToPointer(seat.send("get_pointer"), this.#sink, this.#turn);
    else this.#dropPointer();
    if (hasTouch) this.#touch ??= listenToFingers(seat.send("get_touch"), this.#sink, this.#turn);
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

  /** Calls back once the press in progress has gone some way, and never if it ends as a click. */
  whenDragged(onDrag: () => void): void {
    if (this.#press) this.#press.onDrag = onDrag;
    this.#noticeDrag();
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
    const { window, frame, openedAt } = place;
    this.#place = this.#press = undefined;
    this.#leftAt = performance.now();
    this.#cursors?.stop();
    // A button that opened a menu may still be released over it.
    if (!this.#seat.grab) this.#loseButtons();
    if (frame) window.inOrder(() => frame.hover(null));
    else if (!openedAt) this.#send(window, MouseEventType.Leave);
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

  #enter(surface: number, point: Point, serial = this.#enterSerial): void {
    const place = this.#seat.places.get(surface);
    const isNew = place !== this.#place;
    if (isNew) this.leave(this.#place);
    this.#place = place;
    this.#point = point;
    this.#enterSerial = serial;
    if (!place) return;
    const [before, { x, y }] = [this.#last, toDevice(place, point.x, point.y)];
    if (!place.frame) this.#last = { x, y, time: before.time };
    if (isNew && !place.frame && !place.openedAt) this.#send(place.window, MouseEventType.Enter);
    // No motion comes with an entry. But a menu that opens or closes under a pointer at rest is no move.
    const { openedAt = 0, window } = place;
    const wasThere = openedAt > this.#leftAt && performance.now() - openedAt < OPENING_MS;
    // At a fractional scale, the two surfaces may differ by a pixel about one place.
    const isAtRest =
      Math.max(Math.abs(x - before.x), Math.abs(y - before.y)) <= Math.ceil(window.surface.scale % 1) * 2;
    if (!wasThere && !isAtRest) this.#moveTo(point, before.time);
    this.showCursor();
  }

  #leaveByUser(): void {
    const place = this.#place;
    this.leave(place);
    if (!place?.openedAt || this.#held.size > 0) return;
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
    this.#noticeDrag();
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

  #noticeDrag(): void {
    const press = this.#press;
    if (!press?.onDrag || Math.hypot(this.#point.x - press.from.x, this.#point.y - press.from.y) <= DRAG_DISTANCE)
      return;
    this.#press = undefined;
    press.onDrag();
  }

  #button(button: number, pressed: boolean, serial: number, time: number): void {
    const [seat, place, owner] = [this.#seat, this.#place, this.#held.get(button)];
    seat.serial = serial;
    if (pressed) {
      seat.pressSerial = serial;
      seat.textInput?.buttonPressed();
    }
    this.#last.time = time;
    if (button === MouseButton.Left) this.#press = pressed ? { from: this.#point } : undefined;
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

  #scroll(deltaX: number, deltaY: number, time: number): void {
    const place = this.#place;
    if (!place || place.frame || this.#isOutsideGrab(place)) return;
    this.#send(place.window, MouseEventType.Scroll, { button: scrollButton(deltaX, deltaY), deltaX, deltaY, time });
  }

  #loseButtons(): void {
    for (const [button, window] of this.#held) {
      this.#send(window, MouseEventType.Release, { button, lost: true });
      this.#setHeld(button, undefined);
    }
  }

  #setHeld(button: number, window: SeatWindow | undefined): void {
    const bit = buttonBit(button);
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
