import { NotchaError } from "../../support/errors";
import type { ClipboardBackend, Selection } from "../Backend";
import { transferPatience } from "../transferLimits";
import { TEXT_TARGETS, toLatin1 } from "../transferText";
import type { Identified } from "./messages";
import { fetchText, fetchType } from "./offerText";
import { send } from "./pipes";
import type { Seat } from "./Seat";

type Kind = "text" | "png";

const TYPES = { text: TEXT_TARGETS, png: ["image/png"] } as const;
/** A window that has just opened gets this long to be given the keyboard. */
const FOCUS_PATIENCE_MS = 1000;
const FOCUS_POLL_MS = 5;

interface Copy {
  readonly source: Identified & { destroy(): void };
  /** A type that only this copy has, by which we know it when the compositor offers it back. */
  readonly mark: string;
  readonly kind: Kind;
  bytes: Uint8Array;
}

/** The clipboard and the primary selection. Wayland lets only the program that has the keyboard use them. */
export class WaylandClipboard implements ClipboardBackend {
  readonly #seat: Seat;
  readonly #hasWindows: () => boolean;
  readonly #copies = new Map<Selection, Copy>();
  readonly #sends = new Set<Promise<void>>();
  readonly #stopReads = new AbortController();
  readonly #stopSends = new AbortController();
  /** Settles once the calls that are waiting for the focus have had their turn. */
  #backlog: Promise<unknown> | undefined;

  constructor(seat: Seat, hasWindows: () => boolean) {
    this.#seat = seat;
    this.#hasWindows = hasWindows;
  }

  read(selection: Selection, kind: Kind): Promise<Uint8Array | null> {
    return this.#withFocus(() => {
      const [offer, own] = [this.#seat.offers?.selections[selection], this.#copies.get(selection)];
      // A copy that is replaced is cancelled, so one that is left is still the selection.
      if (own) return own.kind === kind ? own.bytes : null;
      this.#refuseWithoutFocus();
      if (!offer) return null;
      const { signal } = this.#stopReads;
      if (kind === "text") return fetchText(offer.object, offer.types, signal);
      return offer.types.includes("image/png") ? fetchType(offer.object, "image/png", signal) : null;
    });
  }

  write(selection: Selection, kind: Kind, bytes: Uint8Array): Promise<void> {
    return this.#withFocus(() => {
      this.#refuseWithoutFocus();
      const old = this.#copies.get(selection);
      const copy = this.#offer(selection, kind, bytes);
      if (!copy) return;
      this.#seat.connection.roundTrip();
      if (this.#seat.offers?.selections[selection]?.types.includes(copy.mark)) {
        old?.source.destroy();
        this.#copies.set(selection, copy);
        return;
      }
      copy.source.destroy();
      this.#stopReads.signal.throwIfAborted();
      // Some compositors take one copy for each input event. The last one is then still ours to fill.
      if (old && old === this.#copies.get(selection) && old.kind === kind) old.bytes = bytes;
      else
        throw new NotchaError(
          "NOT_FOCUSED",
          "The compositor refused the copy. It takes one only after a key or a click in the app.",
        );
    });
  }

  /** Ends the reads, and gives a clipboard manager and pastes under way a limited time to take what was copied. */
  async close(): Promise<void> {
    const { connection } = this.#seat;
    const isLost = connection.isLost;
    this.#stopReads.abort(
      isLost
        ? new NotchaError("DISCONNECTED", "The Wayland compositor has gone.")
        : new NotchaError("STOPPED", "The app stopped before the clipboard could be used."),
    );
    if (this.#copies.size > 0) connection.roundTrip();
    const timer = setTimeout(() => this.#stopSends.abort(), transferPatience.milliseconds);
    while (this.#sends.size > 0 && !this.#stopSends.signal.aborted) await Promise.all(this.#sends);
    clearTimeout(timer);
  }

  /** With the focus and no backlog `call` runs at once, so that text written just before `app.stop()` is not lost. */
  async #withFocus<Result>(call: () => Result | Promise<Result>): Promise<Result> {
    const seat = this.#seat;
    const { signal } = this.#stopReads;
    signal.throwIfAborted();
    seat.start();
    seat.connection.roundTrip();
    if (!seat.keyboardPlace || this.#backlog) {
      const deadline = performance.now() + FOCUS_PATIENCE_MS;
      const turn = Promise.resolve(this.#backlog).then(async () => {
        while (!seat.keyboardPlace && this.#hasWindows() && performance.now() < deadline)
          await Bun.sleep(FOCUS_POLL_MS);
        seat.connection.roundTrip();
      });
      this.#backlog = turn;
      await turn;
      if (this.#backlog === turn) this.#backlog = undefined;
      signal.throwIfAborted();
    }
    return call();
  }

  #refuseWithoutFocus(): void {
    if (this.#seat.keyboardPlace) return;
    throw new NotchaError(
      "NOT_FOCUSED",
      "On Wayland, the clipboard can be used only while one of the app's windows has the keyboard.",
    );
  }

  /** Gives nothing if the compositor lacks this selection. */
  #offer(selection: Selection, kind: Kind, bytes: Uint8Array): Copy | undefined {
    const { connection, offers, serial } = this.#seat;
    const isPrimary = selection === "primary";
    const device = isPrimary ? offers?.primary : offers?.clipboard;
    if (!device) return undefined;
    const source: Source = isPrimary
      ? connection.need("zwp_primary_selection_device_manager_v1").send("create_source")
      : connection.need("wl_data_device_manager").send("create_data_source");
    const copy = { source, kind, bytes, mark: `application/x-notcha-${crypto.randomUUID()}` };
    source.on({
      send: (type, descriptor) => {
        const content = type === copy.mark ? new Uint8Array(0) : type === "STRING" ? toLatin1(copy.bytes) : copy.bytes;
        const sending = send(descriptor, content, this.#stopSends.signal).then(() => void this.#sends.delete(sending));
        this.#sends.add(sending);
      },
      cancelled: () => {
        source.destroy();
        if (this.#copies.get(selection) === copy) this.#copies.delete(selection);
      },
    });
    connection.wire.batched(() => {
      for (const type of [...TYPES[kind], copy.mark]) source.send("offer", type);
      (device as Device).send("set_selection", source, serial);
    });
    return copy;
  }
}

/** The parts that the objects of both selections share. */
interface Source extends Identified {
  send(request: "offer", type: string): unknown;
  on(handlers: { send(type: string, descriptor: number): void; cancelled(): void }): unknown;
  destroy(): void;
}

interface Device {
  send(request: "set_selection", source: Identified, serial: number): unknown;
}
