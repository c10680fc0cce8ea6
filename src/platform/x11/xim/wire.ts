// The packets of the X Input Method Protocol, version 1.0. We ask for little-endian ones, which the server must then use.

/** A reply has the number after its request's. */
export const Opcode = {
  connect: 1,
  disconnect: 3,
  error: 20,
  open: 30,
  close: 32,
  registerTriggerKeys: 34,
  triggerNotify: 35,
  setEventMask: 37,
  encodingNegotiation: 38,
  getImValues: 44,
  createIc: 50,
  destroyIc: 52,
  setIcValues: 54,
  getIcValues: 56,
  setIcFocus: 58,
  unsetIcFocus: 59,
  forwardEvent: 60,
  sync: 61,
  syncReply: 62,
  commit: 63,
  resetIc: 64,
  preeditStart: 73,
  preeditStartReply: 74,
  preeditDraw: 75,
  preeditCaret: 76,
  preeditCaretReply: 77,
  preeditDone: 78,
} as const;

/** In the flags of a forwarded event or a commit: the other side waits for a `syncReply`. */
export const SYNCHRONOUS = 1;

export type Bytes = readonly number[];

export const card16 = (...values: number[]): Bytes => values.flatMap((value) => [value & 255, (value >> 8) & 255]);
export const card32 = (...values: number[]): Bytes => values.flatMap((value) => card16(value, value >>> 16));

const padding = (length: number): number => -length & 3;
const padded = (bytes: Bytes): Bytes => [...bytes, ...new Array<number>(padding(bytes.length)).fill(0)];

/** A name with its length before it, in one byte. */
export function shortString(text: string): Bytes {
  const bytes = Buffer.from(text, "latin1").subarray(0, 255);
  return [bytes.length, ...bytes];
}

/** A list with its length in bytes before it. It must start two bytes past a multiple of four. */
export const counted = (bytes: Bytes): Bytes => [...card16(bytes.length), ...padded(bytes)];

export const attribute = (id: number, value: Bytes): Bytes => [...card16(id), ...counted(value)];

export function packet(opcode: number, body: Bytes): Uint8Array {
  const whole = padded(body);
  return Uint8Array.of(opcode, 0, ...card16(whole.length / 4), ...whole);
}

/** Reads a packet's body. Past its end everything is zero or empty, so that a damaged packet is merely useless. */
export class Reader {
  readonly #bytes: Uint8Array;
  #at = 0;

  constructor(bytes: Uint8Array) {
    this.#bytes = bytes;
  }

  get isAtEnd(): boolean {
    return this.#at >= this.#bytes.length;
  }

  /** The next byte, which stays unread. */
  peek(): number {
    return this.#bytes[this.#at] ?? 0;
  }

  card8(): number {
    return this.#bytes[this.#at++] ?? 0;
  }

  card16(): number {
    return this.card8() | (this.card8() << 8);
  }

  int32(): number {
    return this.card16() | (this.card16() << 16);
  }

  bytes(length: number): Uint8Array {
    this.#at += length;
    return this.#bytes.subarray(this.#at - length, this.#at);
  }

  /** Bytes with their length before them, and padding after them. */
  counted(): Uint8Array {
    const bytes = this.bytes(this.card16());
    this.#at += padding(this.#at);
    return bytes;
  }
}
