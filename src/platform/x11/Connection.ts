import { Event } from "../../ffi/layouts";
import { check, lastFailure, native, replyBytes, replyText } from "../../ffi/native";
import type { Rect } from "../../support/geometry";

/** Those that every window needs are asked for together, in one round trip. */
const COMMON_ATOMS =
  `UTF8_STRING STRING ATOM CARDINAL WINDOW WM_NAME WM_CLASS WM_HINTS WM_NORMAL_HINTS WM_SIZE_HINTS WM_PROTOCOLS
  WM_DELETE_WINDOW WM_CLIENT_MACHINE WM_CLIENT_LEADER WM_STATE RESOURCE_MANAGER _NET_WM_NAME _NET_WM_PID _NET_WM_PING
  _NET_WM_STATE _NET_FRAME_EXTENTS _NET_WM_WINDOW_TYPE _NET_WM_WINDOW_TYPE_NORMAL _NET_WM_USER_TIME _NET_WORKAREA
  _NET_CURRENT_DESKTOP _NET_WM_SYNC_REQUEST _NET_WM_SYNC_REQUEST_COUNTER XdndAware`.split(/\s+/);

/** What one client message holds. */
export const MESSAGE_BYTES = 20;

/** By name or by number. */
export type Atom = string | number;

export const EventMask = { structure: 1 << 17, property: 1 << 22 } as const;

/** One native event. `x` and `y` are signed, the rest unsigned. */
export type XEvent = Record<Exclude<keyof typeof Event, "words" | "data">, number> & { data: Uint32Array };

/** SubstructureNotify and SubstructureRedirect, which is how a window manager listens to the root. */
const TO_WINDOW_MANAGER = (1 << 19) | (1 << 20);
const EVENTS_PER_BATCH = 256;
const MOST_PROPERTY_BYTES = 1 << 20;

/** A native result, or 0 if the server has gone: the `disconnect` event that follows deals with that. */
export function tolerate(result: number): number {
  if (result >= 0) return result;
  const failure = lastFailure();
  if (failure.code !== "DISCONNECTED") throw failure;
  return 0;
}

const awaitingClose: number[] = [];

function finishClosing(): void {
  for (const handle of awaitingClose.splice(0)) native.x11_disconnect(handle);
}

/** The X protocol's general requests, on one native connection. */
export class Connection {
  readonly handle: number;
  readonly root: number;
  /** The number of the X screen, which the names of some selections end in. */
  readonly screenNumber: string;
  /** The server's time at the last event that had one. */
  time = 0;
  /** They hear of every event, whichever window it is about. */
  readonly listeners = new Set<(event: XEvent) => void>();
  readonly #atoms = new Map<string, number>();
  readonly #records = new Uint32Array(EVENTS_PER_BATCH * Event.words);

  constructor(display: string) {
    this.handle = check(native.x11_connect(display, process.env.NOTCHA_SHM !== "0"));
    // Only now, so that this connection does not get the old one's window ids while the manager still knows them.
    finishClosing();
    this.root = native.x11_root(this.handle);
    this.screenNumber = /:\d+\.(\d+)$/.exec(display)?.[1] ?? "0";
    this.intern(COMMON_ATOMS);
  }

  /** Learns several atoms in one round trip. */
  intern(wanted: readonly string[]): void {
    const names = wanted.filter((name) => !this.#atoms.has(name));
    if (names.length === 0) return;
    const text = new TextEncoder().encode(names.map((name) => `${name}\0`).join(""));
    const ids = new Uint32Array(names.length);
    tolerate(native.x11_internAtoms(this.handle, text, text, ids, ids));
    for (const [index, name] of names.entries()) this.#atoms.set(name, ids[index] ?? 0);
  }

  atom(atom: Atom): number {
    if (typeof atom === "number") return atom;
    if (!this.#atoms.has(atom)) this.intern([atom]);
    return this.#atoms.get(atom) ?? 0;
  }

  /** Sends the requests of `make` in one piece, which spares the server a wake-up for each. */
  batched(make: () => void): void {
    try {
      tolerate(native.x11_batch(this.handle, true));
      make();
    } finally {
      tolerate(native.x11_batch(this.handle, false));
    }
  }

  /** Adds to the events that arrive about any window. */
  watch(window: number, eventMask: number): void {
    tolerate(native.x11_watch(this.handle, window, eventMask));
  }

  /** A window that never shows, and that reports changes to its properties. */
  createHiddenWindow(): number {
    return tolerate(native.x11_createHiddenWindow(this.handle));
  }

  /** 0 if there is none. */
  selectionOwner(selection: Atom): number {
    return tolerate(native.x11_selectionOwner(this.handle, this.atom(selection)));
  }

  close(): void {
    native.x11_stopWatching(this.handle);
    // Closing waits for the server, which a process that is about to end need not do.
    awaitingClose.push(this.handle);
    setTimeout(finishClosing, 20).unref();
  }

  /** Takes the next batch of events. The bell rings again if more are waiting. */
  drain(): XEvent[] {
    const count = check(native.x11_drain(this.handle, this.#records, this.#records));
    return Array.from({ length: count }, (_, index) => readEvent(this.#records, index * Event.words));
  }

  resources(): string {
    return replyText(tolerate(native.x11_resources(this.handle)));
  }

  /** Where any window is on the screen. */
  geometry(window: number): Rect {
    const out = new Int32Array(4);
    tolerate(native.x11_geometry(this.handle, window, out, out));
    const [x = 0, y = 0, width = 0, height = 0] = out;
    return { x, y, width, height };
  }

  hasWindowManager(): boolean {
    return tolerate(native.x11_hasWindowManager(this.handle)) === 1;
  }

  setBytes(window: number, property: Atom, type: Atom, bytes: Uint8Array): void {
    tolerate(native.x11_setBytes(this.handle, window, this.atom(property), this.atom(type), bytes, bytes));
  }

  setWords(window: number, property: Atom, type: Atom, items: Uint32Array | number[]): void {
    const words = items instanceof Uint32Array ? items : Uint32Array.from(items);
    tolerate(native.x11_setWords(this.handle, window, this.atom(property), this.atom(type), words, words));
  }

  /** A property that the window lacks has type 0 and no bytes. */
  getProperty(
    window: number,
    property: Atom,
    mostBytes = MOST_PROPERTY_BYTES,
    andDelete = false,
  ): { type: number; bytes: Uint8Array<ArrayBuffer> } {
    const reply = replyBytes(
      tolerate(native.x11_getProperty(this.handle, window, this.atom(property), mostBytes, andDelete)),
    );
    return { type: reply.length < 4 ? 0 : new DataView(reply.buffer).getUint32(0, true), bytes: reply.subarray(4) };
  }

  getWords(window: number, property: Atom): Uint32Array {
    const { bytes } = this.getProperty(window, property);
    return new Uint32Array(bytes.buffer, bytes.byteOffset, bytes.length >> 2);
  }

  /** A client message of up to five items. */
  sendMessage(destination: number, about: number, type: Atom, items: Iterable<number>, eventMask = 0): void {
    const words = Uint32Array.of(about, this.atom(type), ...items);
    tolerate(native.x11_sendMessage(this.handle, destination, eventMask, words, words));
  }

  /** Sends bytes in as many client messages as they need. `typeOf` names the message for each piece. */
  sendBytes(
    destination: number,
    about: number,
    bytes: Uint8Array,
    typeOf: (place: { isFirst: boolean; isLast: boolean }) => Atom,
    eventMask = 0,
  ): void {
    for (let start = 0; start < bytes.length; start += MESSAGE_BYTES) {
      const piece = bytes.subarray(start, start + MESSAGE_BYTES);
      const type = this.atom(typeOf({ isFirst: start === 0, isLast: start + MESSAGE_BYTES >= bytes.length }));
      tolerate(native.x11_sendBytes(this.handle, destination, eventMask, about, type, piece, piece));
    }
  }

  tellWindowManager(about: number, type: Atom, items: Iterable<number>): void {
    this.sendMessage(this.root, about, type, items, TO_WINDOW_MANAGER);
  }
}

function readEvent(records: Uint32Array, start: number): XEvent {
  const field = (offset: number): number => records[start + offset] ?? 0;
  return {
    kind: field(Event.kind),
    window: field(Event.window),
    time: field(Event.time),
    x: field(Event.x) | 0,
    y: field(Event.y) | 0,
    width: field(Event.width),
    height: field(Event.height),
    detail: field(Event.detail),
    state: field(Event.state),
    keysym: field(Event.keysym),
    plain_keysym: field(Event.plain_keysym),
    key_name: field(Event.key_name),
    data: records.slice(start + Event.data, start + Event.words),
  };
}
