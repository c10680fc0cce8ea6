import { EventKind } from "../../ffi/layouts";
import { MouseButton, MouseEventType } from "../../input/Mouse";
import type { Rect } from "../../support/geometry";
import type { WindowInput, WindowListener } from "../Backend";
import type { Connection, XEvent } from "./Connection";
import type { InputControl } from "./InputControl";

const Mode = { grab: 1, ungrab: 2 } as const;
const FocusDetail = { inferior: 2, pointer: 5 } as const;
const WHEEL: Readonly<Record<number, { deltaX: number; deltaY: number }>> = {
  [MouseButton.ScrollUp]: { deltaX: 0, deltaY: -1 },
  [MouseButton.ScrollDown]: { deltaX: 0, deltaY: 1 },
  [MouseButton.ScrollLeft]: { deltaX: -1, deltaY: 0 },
  [MouseButton.ScrollRight]: { deltaX: 1, deltaY: 0 },
};

let names: typeof import("./keyNames") | undefined;

/** Turns one window's focus, key and pointer events into the back end's neutral ones. */
export class X11Input implements WindowInput {
  focused = false;
  readonly #listener: WindowListener;
  readonly #onUnfocusedClick: () => void;
  readonly #connection: Connection;
  readonly #window: number;
  #loadedControl: InputControl | undefined;
  #text = "";
  #preedit: string[] = [];

  constructor(connection: Connection, window: number, listener: WindowListener, onUnfocusedClick: () => void) {
    this.#connection = connection;
    this.#window = window;
    this.#listener = listener;
    this.#onUnfocusedClick = onUnfocusedClick;
  }

  get #control(): InputControl {
    this.#loadedControl ??= new (require("./InputControl") as typeof import("./InputControl")).InputControl(
      this.#connection,
      this.#window,
      this,
    );
    return this.#loadedControl;
  }

  setCursor(name: string): void {
    this.#control.setCursor(name);
  }

  setPointerLock(locked: boolean): void {
    this.#control.setPointerLock(locked);
  }

  setTextInputRect(rect: Rect): void {
    this.#control.setTextInputRect(rect);
  }

  close(): void {
    this.#loadedControl?.close();
  }

  handleEvent(event: XEvent): void {
    switch (event.kind) {
      case EventKind.focus_in:
      case EventKind.focus_out:
        this.#focus(event);
        break;
      case EventKind.key_press:
      case EventKind.key_release:
        this.#key(event);
        break;
      case EventKind.text:
        this.#character(event);
        break;
      case EventKind.preedit:
        this.#preedit.push(String.fromCodePoint(event.detail));
        break;
      case EventKind.composition:
        this.#composition(event);
        break;
      case EventKind.scroll:
        this.#scroll(event);
        break;
      case EventKind.relative_motion:
        this.#lockedMove(event);
        break;
      case EventKind.button_press:
      case EventKind.button_release:
        this.#button(event);
        break;
      case EventKind.motion:
        this.#pointer(MouseEventType.Move, event);
        break;
      case EventKind.enter:
        this.#pointer(MouseEventType.Enter, event);
        break;
      case EventKind.leave:
        // A manager's click-to-focus grab takes the pointer for an instant; it has not left.
        if (event.detail !== Mode.grab) this.#pointer(MouseEventType.Leave, event);
        break;
    }
  }

  /** A grab, such as the manager's Alt+Tab, borrows the keyboard without moving the focus. */
  #focus({ kind, detail, state: mode }: XEvent): void {
    if (detail === FocusDetail.inferior || detail >= FocusDetail.pointer) return;
    if (mode === Mode.grab) this.#listener.routing.keyboardLost();
    if (mode === Mode.grab || mode === Mode.ungrab) return;
    this.focused = kind === EventKind.focus_in;
    (process.env.XMODIFIERS ? this.#control : this.#loadedControl)?.focusChanged();
    this.#listener.focusChanged(this.focused);
  }

  #key(event: XEvent): void {
    names ??= require("./keyNames") as typeof import("./keyNames");
    this.#listener.routing.key({
      pressed: event.kind === EventKind.key_press,
      keycode: event.detail,
      keysym: event.keysym,
      state: event.state,
      key: names.keyName(event.plain_keysym),
      code: names.physicalCode(event.key_name),
    });
  }

  #character({ detail: codePoint, state: isLast }: XEvent): void {
    const text = this.#text + String.fromCodePoint(codePoint);
    this.#text = isLast ? "" : text;
    if (isLast) this.#listener.routing.text(text);
  }

  #composition({ detail: caret }: XEvent): void {
    const characters = this.#preedit.splice(0);
    this.#listener.routing.composition({
      text: characters.join(""),
      cursor: characters.slice(0, caret).join("").length,
    });
  }

  #scroll({ x, y, state, time, data }: XEvent): void {
    const [deltaX = 0, deltaY = 0] = new Float32Array(data.buffer, data.byteOffset, 2);
    const vertical = deltaY < 0 ? MouseButton.ScrollUp : MouseButton.ScrollDown;
    const sideways = deltaX < 0 ? MouseButton.ScrollLeft : MouseButton.ScrollRight;
    const button = Math.abs(deltaX) > Math.abs(deltaY) ? sideways : vertical;
    this.#listener.routing.pointer({ type: MouseEventType.Scroll, button, x, y, state, time, deltaX, deltaY });
  }

  #lockedMove({ x, y, state, time, width, height }: XEvent): void {
    const movement = { x: width | 0, y: height | 0 };
    this.#listener.routing.pointer({
      type: MouseEventType.Move,
      button: MouseButton.None,
      x,
      y,
      state,
      time,
      movement,
    });
  }

  #button(event: XEvent): void {
    const pressed = event.kind === EventKind.button_press;
    const { detail: button, x, y, state, time } = event;
    const wheel = WHEEL[button];
    if (wheel) {
      if (pressed) this.#listener.routing.pointer({ type: MouseEventType.Scroll, button, x, y, state, time, ...wheel });
      return;
    }
    if (pressed && !this.focused) this.#onUnfocusedClick();
    this.#pointer(pressed ? MouseEventType.Press : MouseEventType.Release, event, button);
  }

  #pointer(type: MouseEventType, { x, y, state, time }: XEvent, button = MouseButton.None): void {
    this.#listener.routing.pointer({ type, button, x, y, state, time });
  }
}
