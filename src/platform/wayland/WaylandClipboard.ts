import { NotchaError } from "../../support/errors";
import type { ClipboardBackend, Selection } from "../Backend";
import { transferPatience } from "../transferLimits";
import { Copy, type Kind } from "./Copy";
import { fetchText, fetchType } from "./offerText";
import { patiently, send } from "./pipes";
import type { Seat } from "./Seat";

/** A window that has just opened, or whose menu has just closed, gets this long to be given the keyboard. */
const FOCUS_PATIENCE_MS = 1000;
/** Nothing says whether there is a clipboard manager. One gets this long to ask for a copy, or for its next type. */
const MANAGER_PATIENCE_MS = 250;

const NO_KEYBOARD = "On Wayland, the clipboard can be used only while one of the app's windows has the keyboard.";
const REFUSED = "The compositor refused the copy. It takes one only after a key or a click in the app.";

/** The clipboard and the primary selection. Wayland lets only the program that has the keyboard use them. */
export class WaylandClipboard implements ClipboardBackend {
  readonly #seat: Seat;
  readonly #hasWindows: () => boolean;
  readonly #copies: Partial<Record<Selection, Copy>> = {};
  readonly #lastOffered: Partial<Record<Selection, { copy: Copy; serial: number }>> = {};
  /** Those that the compositor has yet to take or refuse. */
  readonly #writes = new Set<Promise<void>>();
  readonly #sends = new Set<Promise<void>>();
  readonly #stopCalls = new AbortController();
  readonly #stopSends = new AbortController();
  /** Settles once the calls that are waiting for the keyboard have had their turn. */
  #backlog: Promise<void> | undefined;
  #managerDeadline = 0;

  constructor(seat: Seat, hasWindows: () => boolean) {
    this.#seat = seat;
    this.#hasWindows = hasWindows;
  }

  read(selection: Selection, kind: Kind): Promise<Uint8Array | null> {
    const { signal } = this.#stopCalls;
    const read = (): Uint8Array | null | Promise<Uint8Array | null> => {
      const [offer, own] = [this.#seat.offers?.selections[selection], this.#own(selection)];
      if (own) return own.kind === kind ? own.bytes : null;
      if (!offer) return null;
      if (kind === "text") return fetchText(offer.object, offer.types, signal);
      return offer.types.includes("image/png") ? fetchType(offer.object, "image/png", signal) : null;
    };
    // An offer is void once a later write has been sent, so it is asked for at once if it can be.
    return this.#withKeyboard(() => (this.#writes.size > 0 ? this.#afterRequests(read, signal) : read()));
  }

  write(selection: Selection, kind: Kind, bytes: Uint8Array): Promise<void> {
    return this.#withKeyboard(() => {
      const copy = new Copy(kind, bytes);
      // Where the compositor lacks this selection, it still works within the app.
      if (!this.#seat.offers?.[selection]) return this.#keep(selection, copy);
      const writing = this.#seat.connection.wire.batched(() => {
        this.#makeWay(selection, copy);
        copy.offer(this.#seat, selection, this.#give);
        return this.#afterRequests(() => this.#confirm(selection, copy, bytes), this.#stopSends.signal);
      });
      this.#writes.add(writing);
      return writing.finally(() => this.#writes.delete(writing));
    });
  }

  /** Ends the reads, and gives a clipboard manager and pastes under way a limited time to take what was copied. */
  async close(): Promise<void> {
    const { isLost } = this.#seat.connection;
    const reason = isLost
      ? new NotchaError("DISCONNECTED", "The Wayland compositor has gone.")
      : new NotchaError("STOPPED", "The app stopped before the clipboard could be used.");
    const stopSends = (): void => this.#stopSends.abort(reason);
    this.#stopCalls.abort(reason);
    if (isLost) stopSends();
    const timer = setTimeout(stopSends, transferPatience.milliseconds);
    while (!this.#stopSends.signal.aborted) {
      const leftMs = this.#own("clipboard") ? this.#managerDeadline - performance.now() : 0;
      if (this.#writes.size + this.#sends.size > 0) await Promise.allSettled([...this.#writes, ...this.#sends]);
      else if (leftMs > 0) await Bun.sleep(leftMs);
      else break;
    }
    clearTimeout(timer);
  }

  #own(selection: Selection): Copy | undefined {
    const copy = this.#copies[selection];
    return copy?.isCancelled ? undefined : copy;
  }

  /** mutter, known by its `gtk_shell1`, takes a second copy for one input event only once the first has gone. */
  #makeWay(selection: Selection, copy: Copy): void {
    const { connection, serial } = this.#seat;
    const last = this.#lastOffered[selection];
    this.#lastOffered[selection] = { copy, serial };
    if (last?.serial !== serial || !connection.offers("gtk_shell1")) return;
    last.copy.withdraw();
    connection.afterRequests(() => last.copy.cancel());
  }

  #keep(selection: Selection, copy: Copy): void {
    this.#copies[selection]?.cancel();
    this.#copies[selection] = copy;
    if (selection === "clipboard") this.#managerDeadline = performance.now() + MANAGER_PATIENCE_MS;
  }

  #confirm(selection: Selection, copy: Copy, bytes: Uint8Array): void {
    if (this.#seat.offers?.selections[selection]?.types.includes(copy.mark)) {
      this.#keep(selection, copy);
      return;
    }
    const old = this.#own(selection);
    copy.cancel();
    // weston takes one copy for each input event. The last one is then still ours to fill.
    if (old?.kind !== copy.kind) throw new NotchaError("NOT_FOCUSED", REFUSED);
    old.bytes = bytes;
  }

  readonly #give = (descriptor: number, bytes: Uint8Array): void => {
    const sending = send(descriptor, bytes, this.#stopSends.signal).then(() => {
      this.#sends.delete(sending);
      this.#managerDeadline = performance.now() + MANAGER_PATIENCE_MS;
    });
    this.#sends.add(sending);
  };

  /** `call` runs among the handlers of events, and so sees what the requests so far have done and no more. */
  #afterRequests<Result>(call: () => Result | Promise<Result>, signal: AbortSignal): Promise<Result> {
    const answer = new Promise<[Promise<Result>]>((resolve) =>
      this.#seat.connection.afterRequests(() => !signal.aborted && resolve([(async () => call())()])),
    );
    return patiently(answer, signal).then(([result]) => result);
  }

  /** With the keyboard and no backlog `call` runs at once, so that text written just before `app.stop()` is not lost. */
  async #withKeyboard<Result>(call: () => Result | Promise<Result>): Promise<Result> {
    const seat = this.#seat;
    seat.connection.collect();
    if (this.#backlog || (!seat.keyboardPlace && this.#hasWindows())) {
      this.#backlog ??= this.#waitForKeyboard();
      await this.#backlog;
      this.#backlog = undefined;
    }
    this.#stopCalls.signal.throwIfAborted();
    if (!seat.keyboardPlace) throw new NotchaError("NOT_FOCUSED", NO_KEYBOARD);
    return call();
  }

  async #waitForKeyboard(): Promise<void> {
    const seat = this.#seat;
    const { signal } = this.#stopCalls;
    const { promise, resolve } = Promise.withResolvers<void>();
    const timer = setTimeout(resolve, FOCUS_PATIENCE_MS);
    seat.onKeyboard = resolve;
    try {
      await patiently(promise, signal);
      // The selections are told of along with the keyboard, before it or after it.
      await this.#afterRequests(() => {}, signal);
    } catch {
      // Each of the calls finds out for itself why it cannot go on.
    }
    seat.onKeyboard = undefined;
    clearTimeout(timer);
  }
}
