import { EventKind } from "../../ffi/layouts";
import { bind } from "../../ffi/native";
import { signatures } from "../../ffi/signatures/input";
import type { Rect } from "../../support/geometry";
import type { WindowInput } from "../Backend";
import { type Connection, EventMask, tolerate } from "./Connection";
import { CURSOR_SHAPES } from "./cursorShapes";

const native = bind(signatures);
const LOCK_RETRY_MS = 30;
const watchingForMethod = new WeakSet<Connection>();

/** One window's cursor, pointer lock and input method. */
export class InputControl implements WindowInput {
  readonly #connection: Connection;
  readonly #window: number;
  readonly #focus: { readonly focused: boolean };
  #wantsLock = false;
  #hasLock = false;
  #retry: ReturnType<typeof setTimeout> | undefined;

  constructor(connection: Connection, window: number, focus: { readonly focused: boolean }) {
    this.#connection = connection;
    this.#window = window;
    this.#focus = focus;
  }

  setCursor(name: string): void {
    const shape = CURSOR_SHAPES[name];
    if (shape) tolerate(native.input_setCursor(this.#connection.handle, this.#window, name, ...shape));
  }

  setPointerLock(locked: boolean): void {
    this.#wantsLock = locked;
    this.#updateLock();
  }

  setTextInputRect({ x, y, height }: Rect): void {
    tolerate(native.input_setSpot(this.#connection.handle, this.#window, x, y + height));
  }

  focusChanged(): void {
    this.#updateLock();
    if (this.#focus.focused) connectMethod(this.#connection);
  }

  close(): void {
    this.setPointerLock(false);
  }

  #updateLock(): void {
    clearTimeout(this.#retry);
    const wanted = this.#wantsLock && this.#focus.focused;
    if (wanted === this.#hasLock) return;
    const { handle } = this.#connection;
    if (!wanted) tolerate(native.input_unlockPointer(handle));
    this.#hasLock = wanted && tolerate(native.input_lockPointer(handle, this.#window)) === 1;
    // The manager still has the pointer during the click that gives focus.
    if (wanted && !this.#hasLock) this.#retry = setTimeout(() => this.#updateLock(), LOCK_RETRY_MS);
  }
}

/** An input method that starts later announces itself on the root window. */
function connectMethod(connection: Connection): void {
  const modifiers = /@im=(?!none\b|local\b)[^@\0]+/.exec(process.env.XMODIFIERS ?? "")?.[0];
  if (!modifiers) return;
  const connect = (): number => tolerate(native.input_connectMethod(connection.handle, modifiers));
  if (!watchingForMethod.has(connection)) {
    watchingForMethod.add(connection);
    const servers = connection.atom("XIM_SERVERS");
    connection.watch(connection.root, EventMask.property);
    connection.listeners.add(({ kind, detail }) => {
      if (kind === EventKind.property && detail === servers) connect();
    });
  }
  connect();
}
