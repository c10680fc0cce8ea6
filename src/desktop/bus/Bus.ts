import { type LibDbus, libdbus } from "../../ffi/dbus";
import type { Unsubscribe } from "../../support/handlers";
import { BusError, ErrorName } from "./BusError";
import { Link } from "./Link";
import type { Objects } from "./Objects";
import type { Interfaces } from "./served";
import { decode, encode, Flag, type Member, type Message, MessageType, type Origin } from "./wire";

const load = {
  objects: (): typeof import("./Objects") => require("./Objects"),
};

export interface CallOptions {
  /** Default 5,000. */
  timeoutMs?: number;
  /** The signature that the reply must have. Any other is an `invalidArgs` error. */
  gives?: string;
  /** False keeps the bus from starting a service that is not running. */
  autoStart?: boolean;
}

/** What is left out matches anything. */
export interface SignalFilter {
  /** A unique or a well-known name. */
  sender?: string;
  path?: string;
  interface?: string;
  member?: string;
  /** The first argument, if it is a string. */
  arg0?: string;
  /** A signal with any other signature is ignored. */
  signature?: string;
}

const DAEMON_NAME = "org.freedesktop.DBus";
const DAEMON = { destination: DAEMON_NAME, path: "/org/freedesktop/DBus", interface: DAEMON_NAME };
const DO_NOT_QUEUE = 4;
const OWNER_REPLIES = [1, 4];
const MOST_SERIAL = 0xffffffff;

/** A connection to a message bus. Nothing in it blocks, and only `hold` keeps the process alive. */
export class Bus {
  /** Resolves to the unique name, or to null if the connection ends first. On a silent bus it stays pending. */
  readonly ready: Promise<string | null>;
  readonly #link: Link;
  /** It is loaded only once there is a bus to talk to. */
  readonly #library: LibDbus | null;
  readonly #report: (error: unknown) => void;
  /** Each returns whether it has settled a promise. */
  readonly #pending = new Map<number, (reply: Message | BusError) => boolean>();
  readonly #signalHandlers = new Set<(signal: Message) => void>();
  readonly #closeHandlers = new Set<() => void>();
  #objects: Objects | undefined;
  #uniqueName: string | null = null;
  #serial = 0;
  #holds = 0;
  #state: "open" | "closing" | "closed" = "open";

  /** With no session bus, it gives a connection that is closed from the start. */
  static session(report: (error: unknown) => void): Bus {
    const { DBUS_SESSION_BUS_ADDRESS: address, XDG_RUNTIME_DIR: folder } = process.env;
    return new Bus(address || (folder ? `unix:path=${encodeURIComponent(folder)}/bus` : ""), report);
  }

  /** `report` gets what handlers throw, and what served methods throw other than a BusError. */
  constructor(address: string, report: (error: unknown) => void) {
    this.#report = report;
    this.#link = new Link(address, { received: (bytes) => this.#received(bytes), lost: () => this.#end() });
    this.#library = this.#link.isConnected ? libdbus() : null;
    this.ready = new Promise((resolve) =>
      this.#askDaemon("Hello", [], (name) => {
        this.#uniqueName = name;
        resolve(name);
      }),
    );
    if (!this.#library) this.#end();
  }

  /** It is known before any reply, signal or call arrives. */
  get uniqueName(): string | null {
    return this.#uniqueName;
  }

  get isClosed(): boolean {
    return this.#state === "closed";
  }

  /** Resolves to the reply's values. It rejects with a BusError, or with a TypeError for what cannot be sent. */
  call<Reply extends unknown[] = unknown[]>(
    method: Member & { destination: string },
    signature = "",
    body: readonly unknown[] = [],
    { timeoutMs = 5000, gives, autoStart = true }: CallOptions = {},
  ): Promise<Reply> {
    return new Promise((resolve, reject) => {
      if (this.isClosed) throw disconnected();
      const flags = autoStart ? 0 : Flag.noAutoStart;
      const serial = this.#send({ ...method, type: MessageType.call, flags, signature, body });
      const timer = setTimeout(() => {
        this.#pending.delete(serial);
        reject(new BusError(ErrorName.noReply, `${method.destination} gave no answer in ${timeoutMs} ms`));
      }, timeoutMs).unref();
      this.#pending.set(serial, (reply) => {
        clearTimeout(timer);
        if (reply instanceof BusError) reject(reply);
        else if (gives === undefined || gives === reply.signature) resolve(reply.body as Reply);
        else reject(new BusError(ErrorName.invalidArgs, `${method.member} gave "${reply.signature}", not "${gives}"`));
        return true;
      });
    });
  }

  /** Calls a method, and asks for no reply. */
  tell(method: Member & { destination: string }, signature = "", body: readonly unknown[] = []): void {
    this.#send({ ...method, type: MessageType.call, flags: Flag.noReply, signature, body });
  }

  /** Reads a property of another program's object. */
  async get(property: Member & { destination: string }, options?: CallOptions): Promise<unknown> {
    const method = { ...property, interface: "org.freedesktop.DBus.Properties", member: "Get" };
    return (await this.call(method, "ss", [property.interface, property.member], options))[0];
  }

  /** Sends a signal. It throws a TypeError for what cannot be sent. */
  emit(signal: Member, signature = "", body: readonly unknown[] = []): void {
    this.#send({ ...signal, type: MessageType.signal, flags: Flag.noReply, signature, body });
  }

  /** It is in force for whatever a later call causes. */
  onSignal<Body extends unknown[] = unknown[]>(
    filter: SignalFilter,
    handler: (body: Body, origin: Origin) => void,
  ): Unsubscribe {
    const { signature, ...keys } = filter;
    // Signals bear their sender's unique name.
    let sender: string | null | undefined = filter.sender;
    const isWellKnown = sender && sender !== DAEMON_NAME && !sender.startsWith(":");
    const setSender = (owner: string | null): void => {
      sender = owner;
    };
    const stopWatching = sender && isWellKnown ? this.watchOwner(sender, setSender) : undefined;
    const receive = (signal: Message): void => {
      const matches =
        (["path", "interface", "member", "signature"] as const).every(
          (key) => filter[key] === undefined || filter[key] === signal[key],
        ) &&
        (sender === undefined || sender === signal.sender) &&
        (filter.arg0 === undefined || filter.arg0 === signal.body[0]);
      if (matches) handler(signal.body as Body, signal as Origin);
    };
    const rule = Object.entries({ type: "signal", ...keys })
      .flatMap(([key, value]) => (value === undefined ? [] : `${key}='${value.replaceAll("'", "'\\''")}'`))
      .join();
    this.#signalHandlers.add(receive);
    this.tell({ ...DAEMON, member: "AddMatch" }, "s", [rule]);
    return () => {
      if (!this.#signalHandlers.delete(receive)) return;
      stopWatching?.();
      this.tell({ ...DAEMON, member: "RemoveMatch" }, "s", [rule]);
    };
  }

  /** Calls back with the name's present owner, or null, and then with each change. It starts no service. */
  watchOwner(name: string, handler: (owner: string | null) => void): Unsubscribe {
    let known: string | null | undefined;
    let isWatching = true;
    const learn = (owner: string | null): void => {
      if (!isWatching || this.isClosed || owner === known) return;
      known = owner;
      handler(owner);
    };
    const unsubscribe = this.onSignal<[string, string, string]>(
      { sender: DAEMON_NAME, member: "NameOwnerChanged", arg0: name },
      ([, , owner]) => learn(owner || null),
    );
    this.#askDaemon("GetNameOwner", [name], learn);
    return () => {
      isWatching = false;
      unsubscribe();
    };
  }

  /** Resolves to whether the name is now ours. It does not queue for one that is taken. */
  async requestName(name: string): Promise<boolean> {
    const [answer] = await this.call<[number]>({ ...DAEMON, member: "RequestName" }, "su", [name, DO_NOT_QUEUE]);
    return OWNER_REPLIES.includes(answer);
  }

  /** Serves one object. Properties, Introspectable and Peer come with it. */
  serve(path: string, interfaces: Interfaces): Unsubscribe {
    return this.serveTree(path, (asked) => (asked === path ? interfaces : undefined));
  }

  /** Serves a path and all below it. `find` is asked for each call, and gives undefined where there is no object. */
  serveTree(root: string, find: (path: string) => Interfaces | undefined): Unsubscribe {
    return this.#served.add(root, find);
  }

  /** Runs once, when the connection is lost or closed. Calls that were pending have been rejected by then. */
  onClose(handler: () => void): Unsubscribe {
    this.#closeHandlers.add(handler);
    if (this.isClosed) queueMicrotask(() => this.#announceEnd());
    return () => void this.#closeHandlers.delete(handler);
  }

  /** Keeps the process alive, and puts `close` off, until the result is called or the connection is lost. */
  hold(): () => void {
    let isHeld = true;
    this.#holds++;
    this.#link.keepsAlive = true;
    return () => {
      if (!isHeld) return;
      isHeld = false;
      if (--this.#holds > 0) return;
      this.#link.keepsAlive = false;
      if (this.#state === "closing") this.#end();
    };
  }

  close(): void {
    if (this.#holds === 0) this.#end();
    else if (!this.isClosed) this.#state = "closing";
  }

  get #served(): Objects {
    this.#objects ??= new (load.objects().Objects)((reply) => this.#send(reply), this.#report);
    return this.#objects;
  }

  #send(message: Omit<Message, "serial">): number {
    this.#serial = (this.#serial % MOST_SERIAL) + 1;
    if (this.#library) this.#link.send(encode(this.#library, { ...message, serial: this.#serial }));
    return this.#serial;
  }

  /** For an answer that must be known before the next message is looked at. A failure gives null. */
  #askDaemon(member: string, body: string[], onAnswer: (name: string | null) => void): void {
    const signature = "s".repeat(body.length);
    this.#pending.set(this.#send({ ...DAEMON, member, type: MessageType.call, flags: 0, signature, body }), (reply) => {
      onAnswer(reply instanceof BusError ? null : `${reply.body[0]}`);
      return false;
    });
  }

  #received(bytes: Buffer): boolean {
    const message = this.#library && decode(this.#library, bytes);
    if (!message) return false;
    const { type, replySerial = 0, errorName = ErrorName.failed, body } = message;
    if (type === MessageType.call) this.#guarded(() => this.#served.answer(message));
    if (type === MessageType.signal)
      for (const receive of [...this.#signalHandlers])
        if (this.#signalHandlers.has(receive)) this.#guarded(() => receive(message));
    if (type !== MessageType.reply && type !== MessageType.error) return false;
    const settle = this.#pending.get(replySerial);
    this.#pending.delete(replySerial);
    const text = typeof body[0] === "string" ? body[0] : errorName;
    return this.#guarded(() => settle?.(type === MessageType.error ? new BusError(errorName, text) : message)) === true;
  }

  #guarded(action: () => unknown): unknown {
    try {
      return action();
    } catch (error) {
      return this.#report(error);
    }
  }

  #end(): void {
    if (this.isClosed) return;
    this.#state = "closed";
    this.#link.close();
    for (const settle of this.#pending.values()) settle(disconnected());
    this.#pending.clear();
    this.#signalHandlers.clear();
    this.#announceEnd();
  }

  #announceEnd(): void {
    for (const handler of this.#closeHandlers) {
      this.#closeHandlers.delete(handler);
      this.#guarded(handler);
    }
  }
}

function disconnected(): BusError {
  return new BusError(ErrorName.disconnected, "There is no connection to the bus");
}
