import { EventKind } from "../../../ffi/layouts";
import { transferPatience } from "../../transferLimits";
import { type Atom, type Connection, EventMask, type XEvent } from "../Connection";
import { borrowEvents } from "./native";

/** Fits in a request to a server without BIG-REQUESTS. */
const CHUNK_BYTES = 255 * 1024;

interface Transfer {
  window: number;
  property: number;
  type: Atom;
  rest: Uint8Array;
  timer: ReturnType<typeof setTimeout>;
}

/** Puts data on other programs' windows: at once if it is small, else a chunk at a time (INCR). */
export class Sender {
  readonly #connection: Connection;
  readonly #transfers = new Set<Transfer>();
  readonly #unwatch = new Map<number, () => void>();
  #onIdle: (() => void) | undefined;

  constructor(connection: Connection) {
    this.#connection = connection;
  }

  send(window: number, property: number, type: Atom, bytes: Uint8Array): void {
    const abandoned = this.#find(window, property);
    if (abandoned) this.#end(abandoned);
    if (bytes.length <= CHUNK_BYTES) {
      this.#connection.setBytes(window, property, type, bytes);
      return;
    }
    if (!this.#unwatch.has(window))
      this.#unwatch.set(window, borrowEvents(this.#connection, window, EventMask.property | EventMask.structure));
    // Longer than a read waits: this timer also runs while our own program is busy.
    const timer = setTimeout(() => this.#end(transfer), 6 * transferPatience.milliseconds).unref();
    const transfer = { window, property, type, rest: bytes, timer };
    this.#transfers.add(transfer);
    this.#connection.setWords(window, property, "INCR", [bytes.length]);
  }

  handleEvent({ kind, window, detail, state }: XEvent): void {
    if (kind === EventKind.destroy)
      for (const transfer of this.#transfers) if (transfer.window === window) this.#end(transfer);
    const transfer = kind === EventKind.property && state === 1 && this.#find(window, detail);
    if (!transfer) return;
    const chunk = transfer.rest.subarray(0, CHUNK_BYTES);
    transfer.rest = transfer.rest.subarray(chunk.length);
    transfer.timer.refresh();
    this.#connection.setBytes(window, detail, transfer.type, chunk);
    if (chunk.length === 0) this.#end(transfer);
  }

  /** Resolves when no transfer is under way. */
  idle(): Promise<void> {
    return new Promise((resolve) => {
      if (this.#transfers.size === 0) resolve();
      else this.#onIdle = resolve;
    });
  }

  close(): void {
    for (const transfer of this.#transfers) this.#end(transfer);
  }

  #find(window: number, property: number): Transfer | undefined {
    return this.#transfers.values().find((each) => each.window === window && each.property === property);
  }

  #end(transfer: Transfer): void {
    const { window, timer } = transfer;
    clearTimeout(timer);
    this.#transfers.delete(transfer);
    if (this.#transfers.values().some((each) => each.window === window)) return;
    this.#unwatch.get(window)?.();
    this.#unwatch.delete(window);
    if (this.#transfers.size === 0) this.#onIdle?.();
  }
}
