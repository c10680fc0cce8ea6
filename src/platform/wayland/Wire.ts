import { check, replyBytes } from "../../ffi/native";
import type { Identified, InterfaceName, WlObject } from "./messages";
import { wayland } from "./native";
import { PROTOCOLS } from "./protocols";

type Value = number | string | Identified | Uint32Array | null;
type Handlers = Record<string, ((...args: Value[]) => void) | undefined>;

interface Message {
  readonly name: string;
  readonly opcode: number;
  readonly since: number;
  readonly signature: string;
  readonly letters: string;
  readonly makes: InterfaceName | undefined;
  readonly ends: boolean;
}

interface Definition {
  /** The native side's name for it. */
  readonly number: number;
  readonly requests: Map<string, Message>;
  readonly events: Message[];
}

const NONE = 0xffffffff;
const DISPLAY = 1;
/** A longer message than 4,096 bytes ends the connection. */
const MOST_STRING_BYTES = 2000;
const FIXED_ONE = 256;

const words = new Uint32Array(20);
const strings = new Uint8Array(2 * (MOST_STRING_BYTES + 1));
const encoder = new TextEncoder();
const decoder = new TextDecoder("utf-8", { ignoreBOM: true });

function parse([name, text]: [string, string], opcode: number): Message {
  const ends = text.endsWith("!");
  const [signature = "", makes] = (ends ? text.slice(0, -1) : text).split(":");
  const [since, letters] = [Number.parseInt(signature, 10) || 1, signature.replace(/[\d?]/g, "")];
  return { name, opcode, since, signature, letters, makes: makes as InterfaceName | undefined, ends };
}

/** A string that is too long is cut between two characters. */
function pack(letters: string, args: readonly Value[]): void {
  let [next, offset] = [0, 0];
  for (let index = 0; index < letters.length; index++) {
    const value = letters[index] === "n" ? 0 : (args[next++] ?? NONE);
    if (typeof value === "number") words[index] = letters[index] === "f" ? Math.round(value * FIXED_ONE) : value;
    else if (typeof value !== "string") words[index] = (value as Identified).id;
    else {
      words[index] = offset;
      offset += encoder.encodeInto(value, strings.subarray(offset, offset + MOST_STRING_BYTES)).written;
      strings[offset++] = 0;
    }
  }
}

class Instance {
  handlers: Handlers | undefined;

  constructor(
    readonly wire: Wire,
    readonly id: number,
    readonly definition: Definition,
    readonly version: number,
  ) {}

  send(request: string, ...args: Value[]): Instance | undefined {
    return this.wire.request(this, this.definition.requests.get(request), args);
  }

  on(handlers: Handlers): this {
    this.handlers = handlers;
    return this;
  }

  destroy(): void {
    this.wire.destroy(this);
  }
}

/** Turns requests into native calls, and the native side's records into calls of each object's handlers. */
export class Wire {
  readonly handle: number;
  readonly display: WlObject<"wl_display">;
  readonly #definitions = new Map<InterfaceName, Definition>();
  readonly #objects = new Map<number, Instance>();
  #batches = 0;
  #isClosed = false;

  constructor(path: string) {
    this.handle = check(wayland.wayland_connect(path));
    this.display = this.#add(DISPLAY, "wl_display", 1) as unknown as WlObject<"wl_display">;
  }

  bind<Name extends InterfaceName>(registry: WlObject<"wl_registry">, global: number, name: Name, offered: number) {
    const from = registry as unknown as Instance;
    const version = Math.min(offered, PROTOCOLS[name].version);
    const message = from.definition.requests.get("bind");
    return this.request(from, message, [global, name, version], name, version) as unknown as WlObject<Name>;
  }

  /** Sends the requests of `make` in one piece, which spares the compositor a wake-up for each. */
  batched<Result>(make: () => Result): Result {
    this.#batches++;
    try {
      return make();
    } finally {
      if (--this.#batches === 0) this.flush();
    }
  }

  flush(): void {
    if (!this.#isClosed) check(wayland.wayland_flush(this.handle));
  }

  /** Runs the handlers of the events that have come, after waiting this long at most for any. */
  collect(patienceMs: number, onError: (error: unknown) => void): void {
    const length = check(wayland.wayland_collect(this.handle, patienceMs));
    if (length === 0) return;
    const records = new Uint32Array(replyBytes(length).buffer);
    let at = 0;
    const next = (): number => records[at++] ?? 0;
    while (at < records.length) {
      const object = this.#objects.get(next());
      const opcode = next();
      const message = object?.definition.events[opcode];
      const handler = message && object.handlers?.[message.name];
      const args: Value[] = [];
      for (let count = next(); count > 0; count--) {
        const [letter, word] = [String.fromCharCode(next()), next()];
        if (letter === "s" || letter === "a") {
          const bytes = new Uint8Array(records.buffer, 4 * at, word);
          args.push(letter === "s" ? decoder.decode(bytes) : records.subarray(at, at + (word >> 2)));
          at += (word + 3) >> 2;
        } else if (letter === "n" && message?.makes) args.push(this.#add(word, message.makes, object?.version ?? 1));
        else if (letter === "h" && !handler) wayland.wayland_close(word);
        else args.push(letter === "i" ? word | 0 : letter === "f" ? (word | 0) / FIXED_ONE : word);
      }
      if (message?.ends) object?.destroy();
      try {
        handler?.(...args);
      } catch (error) {
        onError(error);
      }
    }
  }

  close(): void {
    this.#isClosed = true;
    this.#objects.clear();
    wayland.wayland_disconnect(this.handle);
  }

  request(
    object: Instance,
    message: Message | undefined,
    args: readonly Value[],
    makes = message?.makes,
    version = object.version,
  ): Instance | undefined {
    if (!message || message.since > object.version) return undefined;
    if (this.#isClosed) return makes && new Instance(this, 0, this.#define(makes), version);
    const made = makes ? this.#define(makes).number : NONE;
    const { opcode, letters } = message;
    pack(letters, args);
    const id = check(
      wayland.wayland_send(
        this.handle,
        object.id,
        opcode,
        words,
        words,
        letters.length,
        strings,
        strings,
        made,
        version,
      ),
    );
    if (message.ends) this.#forget(object);
    if (this.#batches === 0) this.flush();
    return makes && this.#add(id, makes, version);
  }

  destroy(object: Instance): void {
    if (!this.#objects.has(object.id)) return;
    const { requests } = object.definition;
    this.request(object, requests.get("destroy") ?? requests.get("release"), []);
    this.#forget(object);
  }

  #forget({ id }: Instance): void {
    if (this.#objects.delete(id)) check(wayland.wayland_forget(this.handle, id));
  }

  #add(id: number, name: InterfaceName, version: number): Instance {
    const object = new Instance(this, id, this.#define(name), version);
    this.#objects.set(id, object);
    return object;
  }

  #define(name: InterfaceName): Definition {
    const known = this.#definitions.get(name);
    if (known) return known;
    const protocol = PROTOCOLS[name];
    const requests = Object.entries<string>(protocol.requests).map(parse);
    const events = Object.entries<string>(protocol.events).map(parse);
    const made = Uint32Array.from(events, ({ makes }) => (makes ? this.#define(makes).number : NONE));
    const list = [...requests, ...events].map((message) => `${message.name}\0${message.signature}\0`);
    const text = encoder.encode(`${name}\0${list.join("")}`);
    const number = this.#isClosed
      ? NONE
      : check(wayland.wayland_define(this.handle, protocol.version, text, text, made, made));
    const definition = { number, requests: new Map(requests.map((message) => [message.name, message])), events };
    this.#definitions.set(name, definition);
    return definition;
  }
}
