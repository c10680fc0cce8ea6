import { EventKind } from "../../ffi/layouts";
import type { InputStream, Step } from "../../input/InputStream";
import type { TextPurpose } from "../../input/raw";
import type { Point, Rect } from "../../support/geometry";
import type { InputListener, ToplevelListener, WindowInput } from "../Backend";
import type { Connection, XEvent } from "./Connection";
import type { Typist, X11Keyboard } from "./X11Keyboard";
import type { X11Pointer } from "./X11Pointer";

/** What the windows of one connection share for input. */
export interface Seat {
  readonly stream: InputStream;
  /** It is made when first asked for. */
  readonly keyboard: X11Keyboard;
  readonly loadedKeyboard: X11Keyboard | undefined;
}

const load = { pointer: (): typeof import("./X11Pointer") => require("./X11Pointer") };

const Mode = { grab: 1, ungrab: 2 } as const;
const FocusDetail = { inferior: 2, pointer: 5 } as const;
/** The keyboard is made ready this long after focus comes: after the first frame, and before anyone can type. */
const PREPARE_AFTER_MS = 40;

/** One window's focus and text input. It puts the window's input into the app's stream. */
export class X11Input implements WindowInput, Typist {
  readonly window: number;
  focused = false;
  purpose: TextPurpose | null = null;
  spot: Point | null = null;
  readonly #connection: Connection;
  readonly #seat: Seat;
  readonly #listener: ToplevelListener;
  readonly #onUnfocusedClick: () => void;
  #loadedPointer: X11Pointer | undefined;
  #preparing: Timer | undefined;
  #borrowsKeys = false;
  #closed = false;

  constructor(
    connection: Connection,
    seat: Seat,
    window: number,
    listener: ToplevelListener,
    onUnfocusedClick: () => void,
  ) {
    this.#connection = connection;
    this.#seat = seat;
    this.window = window;
    this.#listener = listener;
    this.#onUnfocusedClick = onUnfocusedClick;
  }

  get routing(): InputListener | null {
    return this.#closed ? null : this.#listener.routing;
  }

  get getsKeys(): boolean {
    return this.focused || this.#borrowsKeys;
  }

  get #pointer(): X11Pointer {
    this.#loadedPointer ??= new (load.pointer().X11Pointer)(this.#connection, this);
    return this.#loadedPointer;
  }

  setCursor(name: string): void {
    this.#pointer.setCursor(name);
  }

  setPointerLock(locked: boolean): void {
    this.#pointer.setLock(locked);
  }

  /** While it is lent to a menu's grab, the pointer is not locked. */
  lendPointer(lent: boolean): void {
    this.#pointer.lend(lent);
  }

  setTextPurpose(purpose: TextPurpose | null): void {
    this.purpose = purpose;
    this.#followText();
    this.#prepareSoon();
  }

  setTextInputRect({ x, y, height }: Rect): void {
    const short = (length: number): number => Math.max(-0x8000, Math.min(0x7fff, length));
    this.spot = { x: short(x), y: short(y + height) };
    this.#followText();
  }

  resetText(): string {
    return this.#seat.loadedKeyboard?.reset(this) ?? "";
  }

  close(): void {
    this.#closed = true;
    clearTimeout(this.#preparing);
    this.#seat.loadedKeyboard?.remove(this);
    this.#loadedPointer?.close();
  }

  /** Runs the step after the input so far, unless the window has closed by then. */
  inOrder(step: Step): void {
    this.#seat.stream.add(() => this.#closed || step());
  }

  /** For what could read or leave a field: it also comes after the text that is half typed. */
  afterTyping(step: Step): void {
    this.inOrder(() => this.#endTyping(step));
  }

  #endTyping(step: Step): void {
    const keyboard = this.#seat.loadedKeyboard;
    if (keyboard) keyboard.afterTyping(() => this.#closed || step());
    else step();
  }

  /** Once a window is off the screen, the server no longer sends it the release of a button. */
  leftScreen(): void {
    this.inOrder(() => this.#loadedPointer?.loseButtons());
  }

  handleEvent(event: XEvent): void {
    const { kind } = event;
    if (kind === EventKind.focus_in || kind === EventKind.focus_out) {
      if (event.detail === FocusDetail.inferior || event.detail >= FocusDetail.pointer) return;
      this.inOrder(() => {
        // What is being typed into a modal child goes on when the focus moves there.
        const endsTyping = kind === EventKind.focus_out && this.#listener.routing.keyTaker() === this;
        if (endsTyping) this.#endTyping(() => this.#focus(event));
        else this.#focus(event);
      });
    } else if (kind === EventKind.key_press || kind === EventKind.key_release) this.inOrder(() => this.#key(event));
    else if (kind === EventKind.enter && !this.#loadedPointer) {
      // A window often opens under the pointer, and its first frame should not wait for that code to load.
      const enter = (): void => void (this.#closed || this.#pointer.handleEvent(event));
      this.inOrder(() => this.#seat.stream.waitFor(new Promise((resolve) => setImmediate(resolve, [enter]))));
    } else if (this.#pointer.isClick(event)) {
      this.afterTyping(() => {
        if (!this.focused) this.#onUnfocusedClick();
        this.#pointer.handleEvent(event);
      });
    } else this.inOrder(() => this.#pointer.handleEvent(event));
  }

  #key(event: XEvent): void {
    const taker = this.#listener.routing.keyTaker();
    const typist = taker instanceof X11Input ? taker : this;
    typist.#borrowsKeys ||= typist !== this;
    this.#seat.keyboard.key(typist, event);
  }

  /** A grab, such as the manager's Alt+Tab, borrows the keyboard without moving the focus. */
  #focus({ kind, state: mode }: XEvent): void {
    if (mode === Mode.grab) this.#listener.routing.keyboardLost();
    if (mode === Mode.grab || mode === Mode.ungrab) return;
    this.focused = kind === EventKind.focus_in;
    this.#borrowsKeys = false;
    this.#loadedPointer?.followFocus();
    this.#followText();
    this.#prepareSoon();
    this.#listener.focusChanged(this.focused);
  }

  #followText(): void {
    const seat = this.#seat;
    (this.getsKeys && this.purpose === "text" ? seat.keyboard : seat.loadedKeyboard)?.follow(this);
  }

  #prepareSoon(): void {
    clearTimeout(this.#preparing);
    if (!this.focused) return;
    const prepare = (): void => {
      // It takes some megabytes, which a window that only shows something is spared.
      if (this.purpose !== null || this.#listener.readsKeys) this.#seat.keyboard.prepare(this);
    };
    this.#preparing = setTimeout(prepare, PREPARE_AFTER_MS).unref();
  }
}
