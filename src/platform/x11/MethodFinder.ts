import { EventKind } from "../../ffi/layouts";
import { bind } from "../../ffi/native";
import { signatures } from "../../ffi/signatures/input";
import { type Connection, EventMask, tolerate, type XEvent } from "./Connection";

const native = bind(signatures);
const TRIES = 5;
const RETRY_MS = 250;

/**
 * Connects to an input method once it has answered a question. One that is still starting drops
 * questions, and Xlib would wait for ever on its own.
 */
export class MethodFinder {
  readonly #connection: Connection;
  readonly #window: number;
  readonly #name: string;
  readonly #selection: number;
  #retry: ReturnType<typeof setTimeout> | undefined;

  constructor(connection: Connection, window: number, name: string) {
    this.#connection = connection;
    this.#window = window;
    this.#name = name;
    this.#selection = connection.atom(`@server=${name}`);
    // A method that starts later announces itself on the root window.
    connection.watch(connection.root, EventMask.property);
    connection.listeners.add(this.#handleEvent);
  }

  ask(tries = TRIES): void {
    clearTimeout(this.#retry);
    const connection = this.#connection;
    tolerate(native.input_askMethod(connection.handle, this.#window, this.#selection, connection.atom("LOCALES")));
    if (tries > 1) this.#retry = setTimeout(() => this.ask(tries - 1), RETRY_MS).unref();
  }

  close(): void {
    clearTimeout(this.#retry);
    this.#connection.listeners.delete(this.#handleEvent);
  }

  readonly #handleEvent = ({ kind, window, detail, data }: XEvent): void => {
    if (kind === EventKind.property && detail === this.#connection.atom("XIM_SERVERS")) this.ask();
    const answered = kind === EventKind.selection_notify && window === this.#window && detail === this.#selection;
    if (!answered || data[2] === 0) return;
    clearTimeout(this.#retry);
    tolerate(native.input_connectMethod(this.#connection.handle, `@im=${this.#name}`));
  };
}
