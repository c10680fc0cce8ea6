import { EventKind } from "../../ffi/layouts";
import type { Step } from "../../input/InputStream";
import { buttonBit, MouseButton, MouseEventType, scrollButton } from "../../input/Mouse";
import type { RawPointer } from "../../input/raw";
import type { InputListener } from "../Backend";
import { CURSOR_SHAPES } from "../cursorShapes";
import { type Connection, tolerate, type XEvent } from "./Connection";
import { input } from "./inputNative";

/** What the pointer needs of its window. */
export interface PointerWindow {
  readonly window: number;
  readonly focused: boolean;
  readonly routing: InputListener | null;
  inOrder(step: Step): void;
}

const NOTIFY_GRAB = 1;
const LOCK_RETRY_MS = 30;
/** A manager's click-to-focus grab takes the pointer for an instant. After this long, the pointer has really left. */
const BRIEF_GRAB_MS = 100;
const WHEEL: Readonly<Record<number, { deltaX: number; deltaY: number }>> = {
  [MouseButton.ScrollUp]: { deltaX: 0, deltaY: -1 },
  [MouseButton.ScrollDown]: { deltaX: 0, deltaY: 1 },
  [MouseButton.ScrollLeft]: { deltaX: -1, deltaY: 0 },
  [MouseButton.ScrollRight]: { deltaX: 1, deltaY: 0 },
};

/** One window's pointer: its events, its cursor and its lock. */
export class X11Pointer {
  readonly #connection: Connection;
  readonly #owner: PointerWindow;
  /** The buttons whose release the window is owed. */
  readonly #held = new Set<number>();
  #last = { x: 0, y: 0, state: 0, time: 0 };
  #leaving: Timer | undefined;
  #wantsLock = false;
  #hasLock = false;
  #isLent = false;
  #lockRetry: Timer | undefined;

  constructor(connection: Connection, owner: PointerWindow) {
    this.#connection = connection;
    this.#owner = owner;
  }

  setCursor(name: string): void {
    const shape = CURSOR_SHAPES[name];
    if (shape) tolerate(input.input_setCursor(this.#connection.handle, this.#owner.window, name, ...shape));
  }

  setLock(locked: boolean): void {
    this.#wantsLock = locked;
    this.followFocus();
  }

  lend(lent: boolean): void {
    this.#isLent = lent;
    this.followFocus();
  }

  /** The lock holds only while the window has focus. */
  followFocus(): void {
    clearTimeout(this.#lockRetry);
    const wanted = this.#wantsLock && this.#owner.focused && !this.#isLent;
    if (wanted === this.#hasLock) return;
    const { handle } = this.#connection;
    if (!wanted) tolerate(input.input_unlockPointer(handle));
    this.#hasLock = wanted && tolerate(input.input_lockPointer(handle, this.#owner.window)) === 1;
    // The manager still has the pointer during the click that gives focus.
    if (wanted && !this.#hasLock) this.#lockRetry = setTimeout(() => this.followFocus(), LOCK_RETRY_MS);
  }

  close(): void {
    clearTimeout(this.#leaving);
    this.setLock(false);
  }

  /** Whether it is the press of any button but the wheel's. */
  isClick({ kind, detail }: XEvent): boolean {
    return kind === EventKind.button_press && !WHEEL[detail];
  }

  /** Ends the presses whose release went to someone else. */
  loseButtons(isLost: (button: number) => boolean = () => true): void {
    for (const button of [...this.#held].filter(isLost)) {
      this.#held.delete(button);
      this.#send(MouseEventType.Release, { button, lost: true });
    }
  }

  handleEvent(event: XEvent): void {
    const { kind, detail, x, y, state, time } = event;
    const isUp = (button: number): boolean => buttonBit(button) !== 0 && !(state & buttonBit(button));
    // A press has the state from before it, and so shows a release that was missed as well as a move does.
    if (kind === EventKind.motion || kind === EventKind.enter || this.isClick(event)) this.loseButtons(isUp);
    this.#last = { x, y, state, time };
    switch (kind) {
      case EventKind.button_press:
      case EventKind.button_release:
        this.#button(detail, kind === EventKind.button_press);
        break;
      case EventKind.motion:
        this.#send(MouseEventType.Move);
        break;
      case EventKind.relative_motion:
        this.#send(MouseEventType.Move, { movement: { x: event.width | 0, y: event.height | 0 } });
        break;
      case EventKind.scroll:
        this.#scroll(event);
        break;
      case EventKind.enter:
      case EventKind.leave:
        this.#cross(kind === EventKind.enter, detail);
        break;
    }
  }

  #button(button: number, pressed: boolean): void {
    const wheel = WHEEL[button];
    if (wheel) {
      if (pressed) this.#send(MouseEventType.Scroll, { button, ...wheel });
      return;
    }
    if (pressed) this.#held.add(button);
    else this.#held.delete(button);
    this.#send(pressed ? MouseEventType.Press : MouseEventType.Release, { button });
  }

  #scroll({ data }: XEvent): void {
    const [deltaX = 0, deltaY = 0] = new Float32Array(data.buffer, data.byteOffset, 2);
    this.#send(MouseEventType.Scroll, { button: scrollButton(deltaX, deltaY), deltaX, deltaY });
  }

  /** When another program grabs the pointer, this leave is the last that we hear, wherever the pointer then goes. */
  #cross(entered: boolean, mode: number): void {
    clearTimeout(this.#leaving);
    this.#leaving = undefined;
    // A menu's grab reports an entry though the pointer is elsewhere.
    if (entered && mode === NOTIFY_GRAB && this.#isLent) return;
    if (entered || mode !== NOTIFY_GRAB) {
      this.#send(entered ? MouseEventType.Enter : MouseEventType.Leave);
      return;
    }
    const leave = (): void => {
      if (this.#leaving !== timer) return;
      this.loseButtons();
      this.#send(MouseEventType.Leave);
    };
    const timer = setTimeout(() => this.#owner.inOrder(leave), BRIEF_GRAB_MS);
    this.#leaving = timer;
  }

  #send(type: MouseEventType, details?: Partial<RawPointer>): void {
    this.#owner.routing?.pointer({ type, button: MouseButton.None, ...this.#last, ...details });
  }
}
