import { type Composition, modifiersOf } from "../../../input/Keyboard";
import { isChord } from "../../../input/KeyPress";
import { characterOf, isModifier, startsSequence } from "../../../input/keysyms";
import type { Point } from "../../../support/geometry";
import type { Stroke } from "../../keyboard/Keymap";
import { Preedit } from "./Preedit";
import type { Session } from "./Session";
import { attribute, type Bytes, card16, card32, counted, Opcode, type Reader, SYNCHRONOUS } from "./wire";

/** Committed text, or the press of a key. */
export type Output = string | { readonly keycode: number; readonly state: number };

/** What a method made of a key. */
export interface Answer {
  readonly outputs: readonly Output[];
  /** Whether it did not want the key, which then comes after the outputs. */
  readonly passed: boolean;
}

/** All that the method says about one request. */
interface Exchange {
  readonly outputs: Output[];
  /** The press that it is about, if any. */
  readonly keycode: number;
  passed: boolean;
  /** Whether anything has come of the request. */
  answered: boolean;
  /** Whether the method has said that it is done, which ibus never does. */
  confirmed: boolean;
  /** Called when `answered` turns true. */
  wake?: () => void;
}

/** X11's event types, and the bits that select them. */
const KEY = { press: { type: 2, mask: 1 }, release: { type: 3, mask: 2 } } as const;
const CommitFlag = { text: 2, keysym: 4 } as const;
const NO_STRING = 1;
/** How long a key that seems to have had no effect is given to show one. */
const SILENCE_MS = 25;

/** One window's conversation with an input method. Its requests take turns, so the answers keep their order. */
export class Context {
  readonly #session: Session;
  readonly #id: number;
  readonly #window: { readonly id: number; readonly root: number };
  /** Gets what the method says outside an exchange. */
  readonly #onUnasked: (outputs: Output[]) => void;
  readonly #preedit = new Preedit();
  #exchange: Exchange | undefined;
  #turn: Promise<unknown> = Promise.resolve();
  #packets = 0;
  /** Whether the method has kept a key since it was last reset. Not every method shows us what it holds. */
  #holdsKeys = false;
  /** Whether the composition is only the picture of a dead key or the like, and no text. */
  #isSequence = false;
  /** What we have committed in the method's stead, and must not take again from the method. */
  #echo = "";
  #spot = { wanted: "", sent: "", place: card16(0, 0), sending: false };

  /** Null if the method refuses. */
  static async create(
    session: Session,
    window: { id: number; root: number },
    onUnasked: (outputs: Output[]) => void,
  ): Promise<Context | null> {
    const values = { inputStyle: session.style, clientWindow: window.id, focusWindow: window.id };
    const attributes = Object.entries(values).flatMap(([name, value]) =>
      attribute(session.attribute(name), card32(value)),
    );
    const reply = await session.ask(Opcode.createIc, counted(attributes));
    if (!reply) return null;
    const context = new Context(session, reply.card16(), window, onUnasked);
    // Only after its reply does the method say which keys it wants.
    await context.#awaitQuiet({ confirmed: false });
    return context;
  }

  private constructor(
    session: Session,
    id: number,
    window: { id: number; root: number },
    onUnasked: (outputs: Output[]) => void,
  ) {
    this.#session = session;
    this.#id = id;
    this.#window = window;
    this.#onUnasked = onUnasked;
    session.contexts.set(id, (opcode, body) => this.#hear(opcode, body));
  }

  get composition(): Composition {
    return this.#preedit.composition;
  }

  /** Whether the method may hold text that has not been committed. */
  get isComposing(): boolean {
    return this.#holdsKeys || this.#preedit.text !== "";
  }

  /** In turn, since some methods throw a composition away when focus leaves. */
  setFocus(focused: boolean): void {
    void this.#inTurn(() => this.#session.tell(focused ? Opcode.setIcFocus : Opcode.unsetIcFocus, card16(this.#id)));
  }

  /** Where the candidates belong. While the method is busy with one place, only the newest other one waits. */
  async setSpot({ x, y }: Point): Promise<void> {
    const session = this.#session;
    const spot = Object.assign(this.#spot, { wanted: `${x} ${y}`, place: card16(x, y) });
    if (spot.sending) return;
    spot.sending = true;
    while (spot.sent !== spot.wanted && session.contexts.has(this.#id)) {
      spot.sent = spot.wanted;
      const list = attribute(
        session.attribute("preeditAttributes"),
        attribute(session.attribute("spotLocation"), spot.place),
      );
      await session.ask(Opcode.setIcValues, [...card16(this.#id, list.length, 0), ...list]);
    }
    spot.sending = false;
  }

  filter(stroke: Stroke): Promise<Answer> {
    return this.#inTurn(async () => {
      if (await this.#trigger(stroke)) return { outputs: [], passed: false };
      if (!(this.#session.eventMask(this.#id) & KEY[stroke.pressed ? "press" : "release"].mask))
        return { outputs: [], passed: true };
      const counts = stroke.pressed && !isModifier(stroke.keysym);
      if (counts && this.#preedit.text === "")
        this.#isSequence = startsSequence(stroke.keysym) || isChord(modifiersOf(stroke.state));
      this.#session.tell(Opcode.forwardEvent, [...card16(this.#id, SYNCHRONOUS, 0), ...this.#wireEvent(stroke)]);
      const { outputs, passed, answered } = await this.#collect(stroke.pressed ? stroke.keycode : 0, stroke.pressed);
      if (counts) this.#echo = "";
      if (this.#session.isOver) return { outputs: [...outputs, ...this.#takeText()], passed: passed || !answered };
      if (counts && !passed) this.#holdsKeys = true;
      // A key that the method passes on may be Tab or a shortcut, which must find the text in its field.
      if (counts && passed && this.#preedit.text !== "") outputs.push(...(await this.#reset()));
      return { outputs, passed };
    });
  }

  /** Ends the composition, and gives its text. */
  finish(): Promise<Output[]> {
    return this.#inTurn(() => this.#reset());
  }

  /** Ends the composition without waiting, and gives what was showing. Whatever else the method holds comes later. */
  reset(): string {
    if (!this.isComposing) return "";
    const [text = ""] = this.#takeText();
    if (!this.#session.isOver) void this.finish().then(this.#onUnasked);
    return text;
  }

  /** The method has gone. In turn, so that an exchange that is under way can put the text before its key. */
  rescue(): void {
    void this.#inTurn(() => this.#onUnasked(this.#takeText()));
  }

  destroy(): void {
    this.#session.contexts.delete(this.#id);
    void this.#inTurn(() => this.#session.ask(Opcode.destroyIc, card16(this.#id)));
  }

  #inTurn<Result>(work: () => Result | Promise<Result>): Promise<Result> {
    const result = this.#turn.then(work);
    this.#turn = result.catch(() => {});
    return result;
  }

  /** On a reset, some methods commit their text, some put it in the reply, and some drop it. */
  async #reset(): Promise<Output[]> {
    const shown = this.#isSequence ? "" : this.#preedit.text;
    const replying = this.#session.ask(Opcode.resetIc, card16(this.#id));
    const { outputs } = await this.#collect(0, shown !== "");
    const reply = await replying;
    reply?.card16();
    const given = reply && !this.#isSequence ? this.#session.decode(reply.counted()) : "";
    this.#preedit.clear();
    this.#holdsKeys = false;
    if (outputs.some((output) => typeof output === "string")) return outputs;
    const text = given === this.#echo ? shown : given || shown;
    if (text === "") return outputs;
    this.#echo = text;
    return [...outputs, text];
  }

  #takeText(): string[] {
    const text = this.#isSequence ? "" : this.#preedit.text;
    this.#preedit.clear();
    this.#holdsKeys = false;
    if (text === "") return [];
    this.#echo = text;
    return [text];
  }

  /**
   * Gathers what comes of the request that has just been sent. ibus does not say when that is all, and it may answer
   * a later request first. So we ask it something trivial until a reply comes with nothing else before it.
   */
  async #collect(keycode: number, expectsAnswer: boolean): Promise<Exchange> {
    const exchange: Exchange = { outputs: [], keycode, passed: false, answered: false, confirmed: false };
    this.#exchange = exchange;
    await this.#awaitQuiet(exchange);
    if (expectsAnswer && !exchange.answered && !exchange.confirmed && !this.#session.isOver) {
      await new Promise<void>((wake) => {
        exchange.wake = wake;
        setTimeout(wake, SILENCE_MS);
      });
      await this.#awaitQuiet(exchange);
    }
    this.#exchange = undefined;
    return exchange;
  }

  async #awaitQuiet(exchange: Pick<Exchange, "confirmed">): Promise<void> {
    const question = [...card16(this.#id), ...counted(card16(this.#session.attribute("filterEvents")))];
    let before: number;
    do {
      before = this.#packets;
      await this.#session.ask(Opcode.getIcValues, question);
    } while (this.#packets !== before && !exchange.confirmed);
  }

  /** Returns whether the key is one that turns the method on or off, for methods that see no keys while off. */
  async #trigger({ pressed, keysym, state }: Stroke): Promise<boolean> {
    const session = this.#session;
    const isOn = session.eventMask(this.#id) !== 0;
    const index = (isOn ? session.offKeys : session.onKeys).findIndex(
      (key) => pressed && key.keysym === keysym && (state & key.mask) === key.modifiers,
    );
    if (index < 0) return false;
    const selected = KEY.press.mask | KEY.release.mask;
    await session.ask(Opcode.triggerNotify, [...card16(this.#id), ...card32(isOn ? 1 : 0, index, selected)]);
    await this.#awaitQuiet({ confirmed: false });
    return true;
  }

  /** A key event as the core protocol has it, at the window's corner. */
  #wireEvent({ pressed, keycode, time, state }: Stroke): Bytes {
    const { id, root } = this.#window;
    const { type } = KEY[pressed ? "press" : "release"];
    return [type, keycode, ...card16(0), ...card32(time, root, id, 0), ...card16(0, 0, 0, 0, state), 1, 0];
  }

  #hear(opcode: number, body: Reader): void {
    const exchange = this.#exchange;
    this.#packets++;
    if (opcode === Opcode.syncReply && exchange) exchange.confirmed = true;
    const outputs = this.#read(opcode, body);
    if (!outputs) return;
    if (!exchange) {
      this.#onUnasked(outputs);
      return;
    }
    for (const output of outputs) {
      if (typeof output !== "string" && output.keycode === exchange.keycode && !exchange.passed) exchange.passed = true;
      else exchange.outputs.push(output);
    }
    exchange.answered = true;
    exchange.wake?.();
  }

  /** Null for a packet that changes nothing. */
  #read(opcode: number, body: Reader): Output[] | null {
    const preedit = this.#preedit;
    switch (opcode) {
      case Opcode.forwardEvent: {
        const event = body.bytes(36).subarray(4);
        const [type = 0, keycode = 0] = event;
        const state = (event[28] ?? 0) | ((event[29] ?? 0) << 8);
        return (type & 127) === KEY.press.type && keycode !== 0 ? [{ keycode, state }] : null;
      }
      case Opcode.commit: {
        const flags = body.card16();
        const [, keysym] = flags & CommitFlag.keysym ? [body.card16(), body.int32()] : [0, 0];
        const text = flags & CommitFlag.text ? this.#session.decode(body.counted()) : (characterOf(keysym) ?? "");
        if (text !== this.#echo) return [text];
        this.#echo = "";
        return null;
      }
      case Opcode.preeditDraw: {
        const [caret, first, length, status] = [body.int32(), body.int32(), body.int32(), body.int32()];
        preedit.replace(first, length, status & NO_STRING ? "" : this.#session.decode(body.counted()), caret);
        return [];
      }
      case Opcode.preeditCaret: {
        const [position, direction] = [body.int32(), body.int32()];
        preedit.move(direction, position);
        this.#session.tell(Opcode.preeditCaretReply, [...card16(this.#id), ...card32(preedit.caret)]);
        return [];
      }
      case Opcode.preeditDone:
        preedit.clear();
        return [];
      default:
        return null;
    }
  }
}
