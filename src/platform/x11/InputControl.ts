import { bind } from "../../ffi/native";
import { signatures } from "../../ffi/signatures/input";
import type { Rect } from "../../support/geometry";
import type { WindowInput } from "../Backend";
import { type Connection, tolerate } from "./Connection";
import { CURSOR_SHAPES } from "./cursorShapes";
import { MethodFinder } from "./MethodFinder";

const native = bind(signatures);
const LOCK_RETRY_MS = 30;

/** One window's cursor, pointer lock and input method. */
export class InputControl implements WindowInput {
  readonly #connection: Connection;
  readonly #window: number;
  readonly #focus: { readonly focused: boolean };
  readonly #method: MethodFinder | undefined;
  #wantsLock = false;
  #hasLock = false;
  #retry: ReturnType<typeof setTimeout> | undefined;

  constructor(connection: Connection, window: number, focus: { readonly focused: boolean }) {
    this.#connection = connection;
    this.#window = window;
    this.#focus = focus;
    const name = /@im=(?!none\b|local\b)([^@\0]+)/.exec(process.env.XMODIFIERS ?? "")?.[1];
    if (name) this.#method = new MethodFinder(connection, window, name);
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
    if (this.#focus.focused) this.#method?.ask();
  }

  close(): void {
    this.#method?.close();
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
