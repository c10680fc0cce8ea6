import type { Composition } from "../../../input/Keyboard";
import type { Point } from "../../../support/geometry";
import type { Stroke } from "../../keyboard/Keymap";
import type { Connection } from "../Connection";
import { type Answer, Context, type Output } from "./Context";
import { MethodFinder } from "./MethodFinder";
import { PATIENCE_MS, Session } from "./Session";

/** A window that takes text. */
export interface Client {
  readonly window: number;
  /** Where the candidates belong, in device pixels. */
  readonly spot: Point | null;
}

const UNFILTERED: Answer = { outputs: [], passed: true };

/**
 * The desktop's input method, as it comes, goes and freezes. We speak its protocol ourselves, because Xlib waits for
 * each answer without a time limit, and lets clicks overtake the keys that are with the method.
 */
export class InputMethod<Owner extends Client> {
  readonly #connection: Connection;
  readonly #finder: MethodFinder;
  readonly #onUnasked: (client: Owner, outputs: Output[]) => void;
  /** A client has null while its context is being made, or if the method refused it. */
  readonly #contexts = new Map<Owner, Context | null>();
  #session: Session | undefined;
  #focused: Owner | undefined;
  /** While the method is being found or a context made, keys wait for this. */
  #preparing: (PromiseWithResolvers<void> & { timer: Timer }) | undefined;
  /** False from when the method has let keys wait in vain until it works again, so that they do so only once. */
  #isTrusted = true;

  constructor(connection: Connection, name: string, onUnasked: (client: Owner, outputs: Output[]) => void) {
    this.#connection = connection;
    this.#onUnasked = onUnasked;
    this.#finder = new MethodFinder(connection, name, (found) => this.#found(found));
  }

  compositionOf(client: Owner): Composition | undefined {
    return this.#contexts.get(client)?.composition;
  }

  /** The client takes text now, or its caret has moved. */
  focus(client: Owner): void {
    const context = this.#contexts.get(client);
    if (client !== this.#focused) {
      if (this.#focused) this.blur(this.#focused);
      this.#focused = client;
      context?.setFocus(true);
      if (!this.#contexts.has(client)) this.#prepare();
    }
    if (client.spot) void context?.setSpot(client.spot);
  }

  blur(client: Owner): void {
    if (client !== this.#focused) return;
    this.#focused = undefined;
    this.#contexts.get(client)?.setFocus(false);
  }

  /** Undefined if there is no method to show the key to. */
  filter(client: Owner, stroke: Stroke): Promise<Answer> | undefined {
    this.focus(client);
    const context = this.#contexts.get(client);
    if (context) return context.filter(stroke);
    return this.#preparing?.promise.then(() => this.#contexts.get(client)?.filter(stroke) ?? UNFILTERED);
  }

  /** Has the method commit what it holds. Undefined if it holds nothing. */
  finish(): Promise<{ client: Owner; outputs: Output[] }> | undefined {
    const client = this.#focused;
    const context = client && this.#contexts.get(client);
    return client && context?.isComposing ? context.finish().then((outputs) => ({ client, outputs })) : undefined;
  }

  reset(client: Owner): string {
    return this.#contexts.get(client)?.reset() ?? "";
  }

  remove(client: Owner): void {
    this.blur(client);
    this.#contexts.get(client)?.destroy();
    this.#contexts.delete(client);
  }

  close(): void {
    this.#finder.close();
    this.#session?.close();
    this.#stopPreparing();
  }

  #prepare(): void {
    if (this.#isTrusted && !this.#preparing) {
      const giveUp = (): void => {
        this.#isTrusted = false;
        this.#stopPreparing();
      };
      this.#preparing = { ...Promise.withResolvers<void>(), timer: setTimeout(giveUp, PATIENCE_MS) };
    }
    if (this.#session) void this.#attach(this.#session);
    else this.#finder.ask();
  }

  #stopPreparing(): void {
    clearTimeout(this.#preparing?.timer);
    this.#preparing?.resolve();
    this.#preparing = undefined;
  }

  #found(found: { owner: number; locale: string } | null): void {
    if (this.#session) return;
    if (!found) {
      this.#stopPreparing();
      return;
    }
    this.#session = new Session(this.#connection, found.owner, found.locale, (why) => this.#ended(why));
    this.#prepare();
  }

  /** Gives the focused client a context. */
  async #attach(session: Session): Promise<void> {
    const client = this.#focused;
    if (client && this.#contexts.has(client)) return;
    if (client) this.#contexts.set(client, null);
    const window = { id: client?.window ?? 0, root: this.#connection.root };
    const context =
      (await session.opened) && client
        ? await Context.create(session, window, (outputs) => this.#onUnasked(client, outputs))
        : null;
    if (session.isOver) return;
    if (client && context && this.#contexts.has(client)) {
      this.#contexts.set(client, context);
      this.#isTrusted = true;
      if (client === this.#focused) context.setFocus(true);
      if (client.spot) void context.setSpot(client.spot);
    } else context?.destroy();
    if (client === this.#focused || !this.#focused) this.#stopPreparing();
  }

  /** What was being composed is kept as text. */
  #ended(why: "gone" | "silent"): void {
    const contexts = [...this.#contexts.values()];
    this.#contexts.clear();
    this.#session = undefined;
    this.#isTrusted = why === "gone";
    this.#stopPreparing();
    for (const context of contexts) context?.rescue();
    this.#finder.ask();
  }
}
