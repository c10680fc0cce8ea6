import { EventKind } from "../../ffi/layouts";
import { MouseButton, MouseEventType } from "../../input/Mouse";
import type { WindowListener } from "../Backend";
import type { Connection, XEvent } from "./Connection";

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
export class X11Input {
  focused = false;
  readonly #listener: WindowListener;
  readonly #onUnfocusedClick: () => void;
  #text = "";

  constructor(_connection: Connection, _window: number, listener: WindowListener, onUnfocusedClick: () => void) {
    this.#listener = listener;
    this.#onUnfocusedClick = onUnfocusedClick;
  }

  close(): void {}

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
    if (mode === Mode.grab) this.#listener.keyboardLost();
    if (mode === Mode.grab || mode === Mode.ungrab) return;
    this.focused = kind === EventKind.focus_in;
    this.#listener.focusChanged(this.focused);
  }

  #key(event: XEvent): void {
    names ??= require("./keyNames") as typeof import("./keyNames");
    this.#listener.key({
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
    if (isLast) this.#listener.text(text);
  }

  #button(event: XEvent): void {
    const pressed = event.kind === EventKind.button_press;
    const { detail: button, x, y, state, time } = event;
    const wheel = WHEEL[button];
    if (wheel) {
      if (pressed) this.#listener.pointer({ type: MouseEventType.Scroll, button, x, y, state, time, ...wheel });
      return;
    }
    if (pressed && !this.focused) this.#onUnfocusedClick();
    this.#pointer(pressed ? MouseEventType.Press : MouseEventType.Release, event, button);
  }

  #pointer(type: MouseEventType, { x, y, state, time }: XEvent, button = MouseButton.None): void {
    this.#listener.pointer({ type, button, x, y, state, time });
  }
}
