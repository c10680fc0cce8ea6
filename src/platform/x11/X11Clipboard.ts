import { NotchaError } from "../../support/errors";
import type { ClipboardBackend, Selection } from "../Backend";
import { transferPatience } from "../transferLimits";
import type { Connection } from "./Connection";
import { type Offer, Owner } from "./selection/Owner";
import { Requestor } from "./selection/Requestor";

const ATOMS = { clipboard: "CLIPBOARD", primary: "PRIMARY" } as const;

/** CLIPBOARD and PRIMARY. */
export class X11Clipboard implements ClipboardBackend {
  readonly #connection: Connection;
  readonly #owner: Owner;
  readonly #readers = new Set<Requestor>();
  /** Simple owners, such as xclip, ignore a request that comes during a transfer, so reads take turns. */
  readonly #lastRead = new Map<Selection, { owner: number; result: Promise<unknown> }>();
  #writes: Promise<unknown> = Promise.resolve();
  #closing = false;

  constructor(connection: Connection) {
    this.#connection = connection;
    this.#owner = new Owner(connection);
  }

  async read(selection: Selection, kind: Offer["kind"]): Promise<Uint8Array | null> {
    await this.#writes;
    this.#refuseIfClosing();
    const atom = this.#connection.atom(ATOMS[selection]);
    const own = this.#owner.offerOf(atom);
    if (own) return own.kind === kind ? own.bytes : null;
    const owner = this.#connection.selectionOwner(atom);
    if (owner === 0) return null;

    const before = this.#lastRead.get(selection);
    const turn = before?.owner === owner ? before.result : Promise.resolve();
    const result = turn
      .catch((error: NotchaError) => {
        // Those in line behind a silent owner have waited long enough.
        if (error.code === "TIMED_OUT" || error.code === "DISCONNECTED") throw error;
      })
      .then(() => this.#fetch(atom, kind));
    this.#lastRead.set(selection, { owner, result });
    return result.finally(() => {
      if (this.#lastRead.get(selection)?.result === result) this.#lastRead.delete(selection);
    });
  }

  async write(selection: Selection, kind: Offer["kind"], bytes: Uint8Array): Promise<void> {
    this.#refuseIfClosing();
    const written = this.#writes.then(async () => {
      const clock = new Requestor(this.#connection);
      const since = await clock.now().finally(() => clock.close());
      this.#owner.take(this.#connection.atom(ATOMS[selection]), { kind, bytes, since });
    });
    this.#writes = written.catch(() => {});
    await written;
  }

  /** Ends the reads, and gives a clipboard manager and pastes under way a limited time to take what was copied. */
  async close(): Promise<void> {
    this.#closing = true;
    for (const reader of this.#readers) reader.close();
    await this.#writes;
    const deadline = Promise.withResolvers<void>();
    const timer = setTimeout(deadline.resolve, transferPatience.milliseconds);
    let requestor: Requestor | undefined;
    try {
      const offer = this.#owner.offerOf(this.#connection.atom("CLIPBOARD"));
      if (offer && this.#connection.selectionOwner("CLIPBOARD_MANAGER") !== 0) {
        requestor = new Requestor(this.#connection);
        await Promise.race([this.#handOver(requestor, offer), deadline.promise]);
      }
      await Promise.race([this.#owner.sender.idle(), deadline.promise]);
    } catch {
      // The manager or the server has gone, and nobody is left to tell.
    } finally {
      clearTimeout(timer);
      requestor?.close();
      this.#owner.close();
    }
  }

  async #handOver(requestor: Requestor, offer: Offer): Promise<void> {
    await requestor.ask("CLIPBOARD_MANAGER", "SAVE_TARGETS", await requestor.now(), this.#owner.dataTargets(offer));
  }

  async #fetch(selection: number, kind: Offer["kind"]): Promise<Uint8Array | null> {
    this.#refuseIfClosing();
    const reader = new Requestor(this.#connection);
    this.#readers.add(reader);
    try {
      const time = await reader.now();
      // Asking blindly will not do: some owners give what they have, whatever the target.
      const offered = await reader.targets(selection, time);
      if (kind === "text") return await reader.fetchText(selection, offered, time);
      if (offered && !offered.includes(this.#connection.atom("image/png"))) return null;
      return (await reader.fetch(selection, "image/png", time))?.bytes ?? null;
    } finally {
      this.#readers.delete(reader);
      reader.close();
    }
  }

  #refuseIfClosing(): void {
    if (this.#closing) throw new NotchaError("STOPPED", "The app stopped before the clipboard could be used.");
  }
}
