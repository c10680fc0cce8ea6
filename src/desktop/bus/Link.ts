import type { Socket } from "bun";
import { connectNow, sendNow } from "../../ffi/socket";

const FIXED_HEADER_BYTES = 16;
const MOST_MESSAGE_BYTES = 2 ** 27;
const MOST_GREETING_BYTES = 512;
const LITTLE_ENDIAN = 0x6c;

/** The names of the Unix sockets in an address, in the order to try them. Other transports are left out. */
function socketsOf(address: string): Buffer[] {
  return address.split(";").flatMap((entry) => {
    const [, kind, escaped] = /^unix:(?:.*,)?(path|abstract)=([^,]+)/.exec(entry) ?? [];
    if (!escaped) return [];
    const bytes = Buffer.from(escaped)
      .toString("latin1")
      .replace(/%([\da-f]{2})/gi, (_, hex: string) => String.fromCharCode(Number.parseInt(hex, 16)));
    return Buffer.from(kind === "abstract" ? `\0${bytes}` : bytes, "latin1");
  });
}

export interface LinkListener {
  /** Returns whether promises should run before the next message. */
  received(message: Buffer): boolean;
  lost(): void;
}

/** The socket to a bus: it signs in, and carries whole messages. It keeps the process alive only when told to. */
export class Link {
  readonly #listener: LinkListener;
  #descriptor: number | null = null;
  #socket: Socket | undefined;
  readonly #unsent: Uint8Array[] = [];
  #unread: Buffer = Buffer.alloc(0);
  #isAccepted = false;
  #isPaused = false;
  #isClosed = false;
  #keepsAlive = false;

  constructor(address: string, listener: LinkListener) {
    this.#listener = listener;
    for (const name of socketsOf(address)) this.#descriptor ??= connectNow(name);
    if (this.#descriptor === null) return;
    const lose = (): void => this.#lose();
    // Messages follow without waiting for the answer, which saves a round trip.
    const user = Buffer.from(`${process.geteuid?.()}`).toString("hex");
    this.send(Buffer.from(`\0AUTH EXTERNAL ${user}\r\nBEGIN\r\n`));
    const socket: Bun.SocketHandler<undefined> = {
      open: (opened) => this.#opened(opened),
      data: (_, bytes) => this.#take(bytes),
      drain: () => this.#flush(),
      // What came before the end is still delivered.
      close: () => void setImmediate(lose),
      error: lose,
    };
    // Bun's types leave out this form of the call.
    const options: Bun.FdSocketOptions = { fd: this.#descriptor, socket };
    Bun.connect(options as unknown as Bun.UnixSocketOptions).catch(lose);
  }

  get isConnected(): boolean {
    return this.#descriptor !== null && !this.#isClosed;
  }

  set keepsAlive(keepsAlive: boolean) {
    this.#keepsAlive = keepsAlive;
    if (keepsAlive) this.#socket?.ref();
    else this.#socket?.unref();
  }

  send(bytes: Uint8Array): void {
    if (this.isConnected && this.#unsent.push(bytes) === 1) this.#flush();
  }

  close(): void {
    this.#isClosed = true;
    this.#unsent.length = 0;
    this.#socket?.close();
  }

  #opened(socket: Socket): void {
    this.#socket = socket;
    this.keepsAlive = this.#keepsAlive;
    if (this.#isClosed) socket.close();
    else this.#flush();
  }

  #flush(): void {
    if (this.#descriptor === null) return;
    for (let bytes = this.#unsent[0]; bytes; bytes = this.#unsent[0]) {
      const sent = this.#socket ? Math.max(0, this.#socket.write(bytes)) : sendNow(this.#descriptor, bytes);
      if (sent < bytes.length) {
        this.#unsent[0] = bytes.subarray(sent);
        return;
      }
      this.#unsent.shift();
    }
  }

  #take(bytes: Buffer): void {
    this.#unread = Buffer.concat([this.#unread, bytes]);
    if (!this.#isAccepted) this.#readGreeting();
    if (this.#isAccepted) this.#deliver();
  }

  #readGreeting(): void {
    const end = this.#unread.indexOf("\r\n");
    if (end < 0 && this.#unread.length < MOST_GREETING_BYTES) return;
    this.#isAccepted = end > 0 && this.#unread.toString("latin1", 0, 3) === "OK ";
    this.#unread = this.#unread.subarray(end + 2);
    if (!this.#isAccepted) this.#lose();
  }

  #deliver(): void {
    while (!this.#isClosed && !this.#isPaused && this.#unread.length >= FIXED_HEADER_BYTES) {
      const unread = this.#unread;
      const word = (at: number): number =>
        unread[0] === LITTLE_ENDIAN ? unread.readUInt32LE(at) : unread.readUInt32BE(at);
      const length = FIXED_HEADER_BYTES + Math.ceil(word(12) / 8) * 8 + word(4);
      if (length > MOST_MESSAGE_BYTES) this.#lose();
      if (length > unread.length) return;
      this.#unread = unread.subarray(length);
      if (this.#listener.received(unread.subarray(0, length)) && this.#unread.length > 0) this.#pause();
    }
  }

  #pause(): void {
    this.#isPaused = true;
    setImmediate(() => {
      this.#isPaused = false;
      this.#deliver();
    });
  }

  #lose(): void {
    if (this.#isClosed) return;
    this.close();
    this.#listener.lost();
  }
}
