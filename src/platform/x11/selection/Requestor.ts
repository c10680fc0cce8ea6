import { EventKind } from "../../../ffi/layouts";
import { check, native } from "../../../ffi/native";
import { NotchaError } from "../../../support/errors";
import { refuseIfLarge, transferPatience } from "../../transferLimits";
import { TEXT_TARGETS, toUtf8 } from "../../transferText";
import { type Atom, type Connection, tolerate, type XEvent } from "../Connection";
import { selections } from "./native";

const PROPERTY = "NOTCHA_SELECTION";
const CLOCK = "NOTCHA_CLOCK";
/** After a program has been busy its timers run first, though the answer may be waiting. */
const GRACE_MS = 100;

interface Converted {
  type: number;
  bytes: Uint8Array;
}

interface Wait {
  matches(event: XEvent): boolean;
  settle(outcome: XEvent | NotchaError): void;
}

/** One conversation with a selection's owner. It has its own window, so a late answer cannot reach another. */
export class Requestor {
  readonly #connection: Connection;
  readonly #window: number;
  /** One batch of events can hold several steps of the conversation. */
  readonly #unread: XEvent[] = [];
  #wait: Wait | null = null;
  #ended: NotchaError | null = null;

  constructor(connection: Connection) {
    this.#connection = connection;
    this.#window = check(native.x11_createHiddenWindow(connection.handle));
    connection.listeners.add(this.#hear);
  }

  /** What is still being waited for rejects with `reason`. */
  close(reason = new NotchaError("STOPPED", "The app stopped before the clipboard's data had arrived.")): void {
    if (this.#ended) return;
    this.#ended = reason;
    this.#connection.listeners.delete(this.#hear);
    tolerate(selections.selection_destroyWindow(this.#connection.handle, this.#window));
    this.#wait?.settle(reason);
  }

  /** The server's time, which it tells only in events. */
  async now(): Promise<number> {
    if (this.#ended) throw this.#ended;
    const clock = this.#connection.atom(CLOCK);
    this.#connection.setBytes(this.#window, clock, "STRING", new Uint8Array(0));
    return (await this.#next(({ kind, detail }) => kind === EventKind.property && detail === clock)).time;
  }

  /** Gives the property that holds the answer, or 0 for a refusal. `atoms` are the target's parameters. */
  async ask(selection: Atom, target: Atom, time: number, atoms?: number[]): Promise<number> {
    if (this.#ended) throw this.#ended;
    const connection = this.#connection;
    const request = [connection.atom(selection), connection.atom(target), connection.atom(PROPERTY), time] as const;
    if (atoms) connection.setWords(this.#window, PROPERTY, "ATOM", atoms);
    tolerate(selections.selection_convert(connection.handle, this.#window, ...request));
    return (await this.#next(({ kind }) => kind === EventKind.selection_notify)).data[2] ?? 0;
  }

  /** Null if the owner refuses. */
  async fetch(selection: Atom, target: Atom, time: number): Promise<Converted | null> {
    const property = await this.ask(selection, target, time);
    if (property === 0) return null;
    const first = this.#take(property, 0);
    if (first.type !== this.#connection.atom("INCR")) return first.type === 0 ? null : first;

    refuseIfLarge(wordsOf(first.bytes)[0] ?? 0);
    const chunks: Uint8Array[] = [];
    for (let size = 0, type = 0; ; ) {
      await this.#next(({ kind, detail, state }) => kind === EventKind.property && detail === property && state === 0);
      const chunk = this.#take(property, size);
      if (chunk.type === 0) continue;
      type ||= chunk.type;
      if (chunk.bytes.length === 0) return { type, bytes: Buffer.concat(chunks) };
      chunks.push(chunk.bytes);
      size += chunk.bytes.length;
    }
  }

  /** Null if the owner will not say. */
  async targets(selection: Atom, time: number): Promise<Uint32Array | null> {
    const answer = await this.fetch(selection, "TARGETS", time);
    return answer && wordsOf(answer.bytes);
  }

  /** As UTF-8, from the best target that works. */
  async fetchText(selection: Atom, offered: Uint32Array | null, time: number): Promise<Uint8Array | null> {
    const connection = this.#connection;
    for (const target of TEXT_TARGETS) {
      if (offered && !offered.includes(connection.atom(target))) continue;
      const answer = await this.fetch(selection, target, time);
      if (!answer) continue;
      const is = (name: string): boolean => answer.type === connection.atom(name);
      const utf8 = is("UTF8_STRING") || is("text/plain;charset=utf-8");
      return toUtf8(answer.bytes, utf8 ? "utf-8" : is("STRING") ? "latin1" : "unstated");
    }
    return null;
  }

  /** Deleting the property tells the owner to go on. */
  #take(property: number, sizeSoFar: number): Converted {
    if (this.#ended) throw this.#ended;
    const { handle } = this.#connection;
    const size = tolerate(selections.selection_propertySize(handle, this.#window, property));
    refuseIfLarge(sizeSoFar + size);
    const converted = this.#connection.getProperty(this.#window, property, size + 4);
    if (converted.type !== 0) tolerate(selections.selection_deleteProperty(handle, this.#window, property));
    return converted;
  }

  /** Skips the events before the one that matches. */
  #next(matches: Wait["matches"]): Promise<XEvent> {
    return new Promise((resolve, reject) => {
      if (this.#ended) return reject(this.#ended);
      const { milliseconds } = transferPatience;
      const giveUp = (): void =>
        this.close(
          new NotchaError(
            "TIMED_OUT",
            `The program that holds the clipboard sent nothing for ${milliseconds / 1000} seconds.`,
          ),
        );
      let timer = setTimeout(() => {
        timer = setTimeout(giveUp, GRACE_MS);
      }, milliseconds);
      const settle: Wait["settle"] = (outcome) => {
        clearTimeout(timer);
        this.#wait = null;
        if (outcome instanceof NotchaError) reject(outcome);
        else resolve(outcome);
      };
      this.#wait = { matches, settle };
      this.#catchUp();
    });
  }

  #catchUp(): void {
    while (this.#wait) {
      const event = this.#unread.shift();
      if (!event) return;
      if (this.#wait.matches(event)) this.#wait.settle(event);
    }
  }

  readonly #hear = (event: XEvent): void => {
    if (event.kind === EventKind.disconnect)
      this.close(new NotchaError("DISCONNECTED", "The connection to the X server was lost."));
    else if (event.window === this.#window) {
      this.#unread.push(event);
      this.#catchUp();
    }
  };
}

function wordsOf(bytes: Uint8Array): Uint32Array {
  return new Uint32Array(Uint8Array.from(bytes).buffer, 0, bytes.length >> 2);
}
