import { EventKind } from "../../../ffi/layouts";
import { type Connection, EventMask, MESSAGE_BYTES, tolerate, type XEvent } from "../Connection";
import { selections } from "../selection/native";
import { Reader } from "./wire";

export interface TransportListener {
  connected(): void;
  packet(opcode: number, body: Reader): void;
  /** The server has gone. */
  lost(): void;
}

/** Servers expect one packet in a property, so each name rests for a while after it has been used. */
const PROPERTIES = Array.from({ length: 32 }, (_, index) => `_client${index}`);

/**
 * Carries packets to and from an input method through the X server: short ones in client messages, and long ones
 * in properties. Nothing here waits for the method.
 */
export class Transport {
  readonly #connection: Connection;
  readonly #listener: TransportListener;
  readonly #window: number;
  readonly #owner: number;
  /** The window that the server has made for this client. */
  #peer = 0;
  #takesProperties = true;
  #sent = 0;
  #pieces: Uint8Array[] = [];
  /** What was read from each property beyond the packet that had been announced. */
  readonly #readAhead = new Map<number, Uint8Array>();

  /** `owner` is the owner of the method's selection. */
  constructor(connection: Connection, owner: number, listener: TransportListener) {
    this.#connection = connection;
    this.#listener = listener;
    this.#owner = owner;
    this.#window = connection.createHiddenWindow();
    connection.intern(["_XIM_XCONNECT", "_XIM_PROTOCOL", "_XIM_MOREDATA", "COMPOUND_TEXT", ...PROPERTIES]);
    connection.watch(owner, EventMask.structure);
    connection.listeners.add(this.#hear);
    connection.sendMessage(owner, owner, "_XIM_XCONNECT", [this.#window, 0, 0]);
  }

  send(packet: Uint8Array): void {
    const connection = this.#connection;
    const peer = this.#peer;
    if (peer === 0) return;
    if (packet.length > MESSAGE_BYTES && this.#takesProperties) {
      const property = connection.atom(PROPERTIES[this.#sent++ % PROPERTIES.length] ?? 0);
      connection.batched(() => {
        connection.setBytes(peer, property, "STRING", packet);
        connection.sendMessage(peer, peer, "_XIM_PROTOCOL", [packet.length, property]);
      });
      return;
    }
    connection.sendBytes(peer, peer, packet, ({ isLast }) => (isLast ? "_XIM_PROTOCOL" : "_XIM_MOREDATA"));
  }

  close(): void {
    this.#peer = 0;
    this.#connection.listeners.delete(this.#hear);
    tolerate(selections.selection_destroyWindow(this.#connection.handle, this.#window));
  }

  readonly #hear = ({ kind, window, detail: type, state: format, data }: XEvent): void => {
    const connection = this.#connection;
    if (kind === EventKind.destroy && window === this.#owner) this.#listener.lost();
    if (kind !== EventKind.client_message || window !== this.#window) return;
    const [first = 0, second = 0, third = 0] = data;
    if (type === connection.atom("_XIM_XCONNECT")) {
      // Version 0.1 is the one that has no properties. No server in use has a major version other than 0.
      [this.#peer, this.#takesProperties] = [first, !(second === 0 && third === 1)];
      this.#listener.connected();
    } else if (format === 32) this.#unpack(this.#readProperty(second, first));
    else {
      this.#pieces.push(new Uint8Array(data.buffer));
      if (type !== connection.atom("_XIM_MOREDATA")) this.#unpack(Buffer.concat(this.#pieces.splice(0)));
    }
  };

  /** While the program is busy, the server may add further packets to a property. */
  #readProperty(property: number, length: number): Uint8Array {
    let bytes = this.#readAhead.get(property) ?? new Uint8Array(0);
    if (bytes.length < length)
      bytes = Buffer.concat([bytes, this.#connection.getProperty(this.#window, property, undefined, true).bytes]);
    if (bytes.length > length) this.#readAhead.set(property, bytes.subarray(length));
    else this.#readAhead.delete(property);
    return bytes.subarray(0, length);
  }

  #unpack(bytes: Uint8Array): void {
    const packets = new Reader(bytes);
    // Opcode 0 is the padding of a client message.
    for (let opcode = packets.card8(); opcode !== 0; opcode = packets.card8()) {
      packets.card8();
      this.#listener.packet(opcode, new Reader(packets.bytes(4 * packets.card16())));
    }
  }
}
