import { EventKind } from "../../../ffi/layouts";
import { check, native } from "../../../ffi/native";
import { TEXT_TARGETS, toLatin1 } from "../../transferText";
import { type Connection, tolerate, type XEvent } from "../Connection";
import { selections } from "./native";
import { Sender } from "./Sender";

export interface Offer {
  kind: "text" | "png";
  bytes: Uint8Array;
  /** The server's time when the selection was taken. */
  since: number;
}

const TARGETS_OF = { text: TEXT_TARGETS, png: ["image/png"] } as const;
const PROTOCOL_TARGETS = ["TARGETS", "MULTIPLE", "TIMESTAMP", "SAVE_TARGETS"];
const MOST_PAIRS = 256;

/** Holds selections and answers the requests for them, as section 2 of the ICCCM asks. */
export class Owner {
  readonly sender: Sender;
  readonly #connection: Connection;
  readonly #window: number;
  readonly #offers = new Map<number, Offer>();

  constructor(connection: Connection) {
    this.#connection = connection;
    this.#window = check(native.x11_createHiddenWindow(connection.handle));
    this.sender = new Sender(connection);
    connection.intern([...PROTOCOL_TARGETS, ...TEXT_TARGETS, "image/png", "INCR", "CLIPBOARD", "PRIMARY"]);
    connection.listeners.add(this.#hear);
  }

  take(selection: number, offer: Offer): void {
    this.#offers.set(selection, offer);
    tolerate(selections.selection_setOwner(this.#connection.handle, this.#window, selection, offer.since));
    // Someone may have copied since; asking also makes sure that the server knows before the caller goes on.
    this.offerOf(selection);
  }

  /** Undefined unless the selection is still ours. */
  offerOf(selection: number): Offer | undefined {
    if (this.#offers.has(selection) && this.#connection.selectionOwner(selection) !== this.#window)
      this.#offers.delete(selection);
    return this.#offers.get(selection);
  }

  dataTargets({ kind }: Offer): number[] {
    return TARGETS_OF[kind].map((name) => this.#connection.atom(name));
  }

  close(): void {
    this.#connection.listeners.delete(this.#hear);
    this.#offers.clear();
    this.sender.close();
    tolerate(selections.selection_destroyWindow(this.#connection.handle, this.#window));
  }

  readonly #hear = (event: XEvent): void => {
    if (event.window !== this.#window) this.sender.handleEvent(event);
    else if (event.kind === EventKind.selection_clear) this.offerOf(event.detail);
    else if (event.kind === EventKind.selection_request) this.#answer(event);
  };

  #answer({ detail: selection, time, data }: XEvent): void {
    const [requestor = 0, target = 0, named = 0] = data;
    // Clients older than the ICCCM name no property.
    const property = named || target;
    const offer = this.#offers.get(selection);
    // The server's clock wraps around at 32 bits; 0 means now.
    const converted =
      offer &&
      (time === 0 || ((time - offer.since) | 0) >= 0) &&
      (target === this.#connection.atom("MULTIPLE")
        ? named !== 0 && this.#convertEach(offer, requestor, property)
        : this.#convert(offer, requestor, target, property));
    const { handle } = this.#connection;
    tolerate(selections.selection_notify(handle, requestor, selection, target, converted ? property : 0, time));
  }

  #convertEach(offer: Offer, requestor: number, list: number): boolean {
    const pairs = this.#connection.getWords(requestor, list);
    if (pairs.length === 0 || pairs.length % 2 !== 0 || pairs.length > 2 * MOST_PAIRS) return false;
    for (let at = 0; at < pairs.length; at += 2) {
      const [target = 0, property = 0] = pairs.subarray(at);
      if (property === 0 || !this.#convert(offer, requestor, target, property)) pairs[at + 1] = 0;
    }
    this.#connection.setWords(requestor, list, "ATOM_PAIR", pairs);
    return true;
  }

  #convert(offer: Offer, requestor: number, target: number, property: number): boolean {
    const connection = this.#connection;
    const is = (name: string): boolean => target === connection.atom(name);
    if (is("TARGETS")) {
      const targets = [...PROTOCOL_TARGETS.map((name) => connection.atom(name)), ...this.dataTargets(offer)];
      connection.setWords(requestor, property, "ATOM", targets);
    } else if (is("TIMESTAMP")) connection.setWords(requestor, property, "INTEGER", [offer.since]);
    // Only a sign to clipboard managers that we will call on them, so they need not copy at once.
    else if (is("SAVE_TARGETS")) connection.setWords(requestor, property, "NULL", []);
    else if (!this.dataTargets(offer).includes(target)) return false;
    else if (is("STRING")) this.sender.send(requestor, property, target, toLatin1(offer.bytes));
    else this.sender.send(requestor, property, is("TEXT") ? "UTF8_STRING" : target, offer.bytes);
    return true;
  }
}
