import { replyText } from "../../../ffi/native";
import { type Connection, tolerate } from "../Connection";
import { input } from "../inputNative";
import { Transport } from "./Transport";
import { type Bytes, card16, counted, Opcode, packet, Reader, SYNCHRONOUS, shortString } from "./wire";

/** A method that says nothing for this long is taken to be frozen. */
export const PATIENCE_MS = 1200;
/** After a program has been busy its timers run first, though the answer may be waiting. */
const GRACE_MS = 100;
const LITTLE_ENDIAN = 0x6c;

const Style = { callbacks: 0x2, position: 0x4, nothing: 0x8 } as const;
/** XIMStatusNothing and XIMStatusNone: the method shows its own state, or none. */
const STATUS_STYLES = [0x400, 0x800];

/** A key that wakes a method which does not want to see the others. */
export interface TriggerKey {
  keysym: number;
  modifiers: number;
  mask: number;
}

/** One connection to an input method. It ends for good when the method goes, or is silent for too long. */
export class Session {
  /** Whether the method could be opened. */
  readonly opened: Promise<boolean>;
  /** Each hears the packets about one input context, from after their two ids. */
  readonly contexts = new Map<number, (opcode: number, body: Reader) => void>();
  isOver = false;
  style = 0;
  onKeys: TriggerKey[] = [];
  offKeys: TriggerKey[] = [];
  readonly #connection: Connection;
  readonly #transport: Transport;
  readonly #onEnd: (why: "gone" | "silent") => void;
  readonly #attributes = new Map<string, number>();
  /** The events that each context wants. Context 0 gives the default. */
  readonly #eventMasks = new Map<number, number>();
  readonly #awaited: { opcode: number; settle(reply: Reader | null): void }[] = [];
  #id = 0;
  #watchdog: Timer | undefined;

  constructor(connection: Connection, owner: number, locale: string, onEnd: (why: "gone" | "silent") => void) {
    this.#connection = connection;
    this.#onEnd = onEnd;
    this.opened = this.#await(0).then((connected) => connected !== null && this.#open(locale));
    this.#transport = new Transport(connection, owner, {
      connected: () => this.#settle(0, new Reader(new Uint8Array(0))),
      packet: (opcode, body) => this.#hear(opcode, body),
      lost: () => this.#end("gone"),
    });
  }

  /** The number that this server has for an attribute of input contexts. */
  attribute(name: string): number {
    return this.#attributes.get(name) ?? 0;
  }

  eventMask(context: number): number {
    return this.#eventMasks.get(context) ?? this.#eventMasks.get(0) ?? 0;
  }

  /** Sends a packet, with the method's id before the body. */
  tell(opcode: number, body: Bytes): void {
    this.#transport.send(packet(opcode, [...card16(this.#id), ...body]));
  }

  /** Gives the reply from after the method's id, or null if there is an error or the session is over. */
  async ask(opcode: number, body: Bytes): Promise<Reader | null> {
    this.tell(opcode, body);
    const reply = await this.#await(opcode + 1);
    reply?.card16();
    return reply;
  }

  decode(compoundText: Uint8Array): string {
    if (compoundText.length === 0) return "";
    const { handle } = this.#connection;
    const encoding = this.#connection.atom("COMPOUND_TEXT");
    return replyText(tolerate(input.input_decodeCompoundText(handle, encoding, compoundText, compoundText)));
  }

  /** Says goodbye without waiting for an answer. A frozen method reads that when it wakes. */
  close(): void {
    if (this.isOver) return;
    this.isOver = true;
    clearTimeout(this.#watchdog);
    if (this.#id !== 0) this.tell(Opcode.close, card16(0));
    this.#transport.send(packet(Opcode.disconnect, []));
    this.#transport.close();
    for (const { settle } of this.#awaited.splice(0)) settle(null);
  }

  async #open(locale: string): Promise<boolean> {
    const askFirst = (opcode: number, body: Bytes): Promise<Reader | null> => {
      this.#transport.send(packet(opcode, body));
      return this.#await(opcode + 1);
    };
    if (!(await askFirst(Opcode.connect, [LITTLE_ENDIAN, 0, ...card16(1, 0, 0)]))) return false;
    const reply = await askFirst(Opcode.open, shortString(locale));
    if (!reply) return false;
    this.#id = reply.card16();
    const ofMethod = readAttributeIds(reply.bytes(reply.card16()));
    const length = reply.card16();
    reply.card16();
    for (const [name, id] of readAttributeIds(reply.bytes(length))) this.#attributes.set(name, id);
    // Methods always send compound text. uim learns from the other name which characters we can take, and crashes without it.
    const encodings = ["UTF-8", "COMPOUND_TEXT"].flatMap(shortString);
    await this.ask(Opcode.encodingNegotiation, [...counted(encodings), ...card16(0, 0)]);
    const values = await this.ask(Opcode.getImValues, counted(card16(ofMethod.get("queryInputStyle") ?? 0)));
    this.style = values ? chooseStyle(values) : 0;
    return this.style !== 0;
  }

  #await(opcode: number): Promise<Reader | null> {
    if (this.isOver) return Promise.resolve(null);
    return new Promise((settle) => {
      if (this.#awaited.push({ opcode, settle }) === 1) this.#watch();
    });
  }

  #settle(opcode: number, reply: Reader): boolean {
    const index = this.#awaited.findIndex((awaited) => opcode === Opcode.error || awaited.opcode === opcode);
    if (index < 0) return false;
    this.#awaited.splice(index, 1)[0]?.settle(opcode === Opcode.error ? null : reply);
    this.#watch();
    return true;
  }

  #watch(): void {
    clearTimeout(this.#watchdog);
    if (this.#awaited.length === 0) return;
    this.#watchdog = setTimeout(() => {
      this.#watchdog = setTimeout(() => this.#end("silent"), GRACE_MS);
    }, PATIENCE_MS);
  }

  #end(why: "gone" | "silent"): void {
    this.close();
    this.#onEnd(why);
  }

  #hear(opcode: number, body: Reader): void {
    if (this.isOver || this.#settle(opcode, body)) return;
    body.card16();
    const context = body.card16();
    if (opcode === Opcode.setEventMask) this.#eventMasks.set(context, body.int32());
    else if (opcode === Opcode.registerTriggerKeys) [this.onKeys, this.offKeys] = [readKeys(body), readKeys(body)];
    else if (opcode === Opcode.preeditStart) this.tell(Opcode.preeditStartReply, card16(context, -1, -1));
    else {
      // The method holds back our keys until it has this, even for a context that we have let go.
      const hasFlags = opcode === Opcode.forwardEvent || opcode === Opcode.commit;
      if (opcode === Opcode.sync || (hasFlags && body.peek() & SYNCHRONOUS))
        this.tell(Opcode.syncReply, card16(context));
      this.contexts.get(context)?.(opcode, body);
    }
  }
}

function readAttributeIds(bytes: Uint8Array): Map<string, number> {
  const ids = new Map<string, number>();
  for (const list = new Reader(bytes); !list.isAtEnd; ) {
    const [id] = [list.card16(), list.card16()];
    ids.set(Buffer.from(list.counted()).toString("latin1"), id);
  }
  return ids;
}

function readKeys(body: Reader): TriggerKey[] {
  const keys: TriggerKey[] = [];
  for (const list = new Reader(body.bytes(body.int32() >>> 0)); !list.isAtEnd; )
    keys.push({ keysym: list.int32(), modifiers: list.int32(), mask: list.int32() });
  return keys;
}

/** We would rather show the composition ourselves. Failing that, the method should show it at the caret. */
function chooseStyle(values: Reader): number {
  const attributes = new Reader(values.counted());
  attributes.card16();
  const list = new Reader(attributes.counted());
  const [count] = [list.card16(), list.card16()];
  const offered = Array.from({ length: count }, () => list.int32());
  const wanted = Object.values(Style).flatMap((style) => STATUS_STYLES.map((status) => style | status));
  return wanted.find((style) => offered.includes(style)) ?? 0;
}
