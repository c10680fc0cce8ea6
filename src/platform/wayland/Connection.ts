import { listenToBell } from "../../ffi/native";
import { NotchaError } from "../../support/errors";
import type { BackendOptions } from "../Backend";
import type { InterfaceName, WlObject } from "./messages";
import { wayland } from "./native";
import { Wire } from "./Wire";

/** How long a call of the program's waits for an answer of the compositor's. */
const PATIENCE_MS = 5000;

/** Protocols to do without, so that tests can stand in for a compositor that lacks them. */
export const ignoredProtocols = new Set<string>();

/** Hears of each global of one interface. It gives what to do when that global goes. */
type Watcher<Name extends InterfaceName> = (bind: () => WlObject<Name>) => () => void;

interface Global {
  readonly name: string;
  readonly version: number;
  onRemove?: () => void;
}

function socketPath(display: string): string {
  if (display.startsWith("/")) return display;
  const folder = process.env.XDG_RUNTIME_DIR;
  if (folder) return `${folder}/${display}`;
  throw new NotchaError(
    "NO_DISPLAY",
    `XDG_RUNTIME_DIR is not set, so the Wayland display "${display}" cannot be found. Set it, or set NOTCHA_HEADLESS=1.`,
  );
}

/** A compositor: what it offers, waiting for it, and telling windows of its events in the event loop's own time. */
export class Connection {
  readonly wire: Wire;
  isLost = false;
  readonly #options: Pick<BackendOptions, "onError" | "onDisconnect">;
  readonly #registry: WlObject<"wl_registry">;
  readonly #globals = new Map<number, Global>();
  readonly #bound = new Map<InterfaceName, unknown>();
  readonly #watchers = new Map<string, (number: number, global: Global) => void>();
  readonly #stopListening: () => void;
  readonly #posted: (() => void)[] = [];
  #delivered = 0;
  #deliveries = 0;
  #immediate: ReturnType<typeof setImmediate> | undefined;

  constructor(display: string, options: Pick<BackendOptions, "onError" | "onDisconnect">) {
    this.wire = new Wire(socketPath(display));
    this.#options = options;
    this.#stopListening = listenToBell(wayland.wayland_bell(this.wire.handle), () => this.deliver());
    this.#registry = this.wire.display.send("get_registry").on({
      global: (number, name, version) => {
        if (ignoredProtocols.has(name)) return;
        const global = { name, version };
        this.#globals.set(number, global);
        this.#watchers.get(name)?.(number, global);
      },
      global_remove: (number) => {
        this.#globals.get(number)?.onRemove?.();
        this.#globals.delete(number);
      },
    });
  }

  /** What was posted last, if it has yet to run. */
  get lastPosted(): (() => void) | undefined {
    return this.#delivered < this.#posted.length ? this.#posted.at(-1) : undefined;
  }

  offers(name: InterfaceName | "gtk_shell1"): boolean {
    return [...this.#globals.values()].some((global) => global.name === name);
  }

  /** The compositor's one object of this interface, if it has one. */
  get<Name extends InterfaceName>(name: Name): WlObject<Name> | undefined {
    if (!this.#bound.has(name)) {
      const [number, global] = [...this.#globals].find(([, global]) => global.name === name) ?? [];
      this.#bound.set(name, global && this.wire.bind(this.#registry, number ?? 0, name, global.version));
    }
    return this.#bound.get(name) as WlObject<Name> | undefined;
  }

  need<Name extends InterfaceName>(name: Name): WlObject<Name> {
    const object = this.get(name);
    if (object) return object;
    throw new NotchaError("UNSUPPORTED_DISPLAY", `The Wayland compositor has no ${name}, which windows need.`);
  }

  /** For globals that come and go. */
  watch<Name extends InterfaceName>(name: Name, watcher: Watcher<Name>): void {
    const added = (number: number, global: Global): void => {
      global.onRemove = watcher(() => this.wire.bind(this.#registry, number, name, global.version));
    };
    this.#watchers.set(name, added);
    for (const [number, global] of this.#globals) if (global.name === name) added(number, global);
  }

  /** Runs the handlers of the events so far. What they post runs later. */
  collect(patienceMs = 0): void {
    if (this.isLost) return;
    try {
      this.wire.collect(patienceMs, this.#report);
    } catch (error) {
      this.isLost = true;
      if (!(error instanceof NotchaError && error.code === "DISCONNECTED")) this.#report(error);
      this.post(() => this.#options.onDisconnect());
    }
  }

  /** Blocks until the condition holds, and returns whether it does. */
  waitUntil(condition: () => boolean, patienceMs = PATIENCE_MS): boolean {
    const deadline = performance.now() + patienceMs;
    this.wire.flush();
    for (let left = patienceMs; !condition() && left > 0 && !this.isLost; left = deadline - performance.now())
      this.collect(Math.ceil(left));
    return condition();
  }

  /** Calls back, as a handler of an event, once the compositor has dealt with every request so far. */
  afterRequests(done: () => void): void {
    this.wire.display.send("sync").on({ done });
  }

  roundTrip(): boolean {
    let isDone = false;
    this.afterRequests(() => {
      isDone = true;
    });
    return this.waitUntil(() => isDone);
  }

  /** Runs an action in its turn, and never inside a call of the program's. */
  post(action: () => void): void {
    this.#posted.push(action);
    if (this.#deliveries === 0) this.#immediate ??= setImmediate(() => this.deliver());
  }

  /** An action may call it again, and the rest then runs from there. */
  deliver(): void {
    clearImmediate(this.#immediate);
    this.#immediate = undefined;
    this.#deliveries++;
    this.collect();
    // What these actions post waits for the next turn, so that a program which keeps drawing cannot starve its timers.
    const due = this.#posted.length;
    while (this.#delivered < Math.min(due, this.#posted.length)) {
      try {
        this.#posted[this.#delivered++]?.();
      } catch (error) {
        this.#options.onError(error);
      }
    }
    if (--this.#deliveries > 0) return;
    this.#posted.splice(0, this.#delivered);
    this.#delivered = 0;
    if (this.#posted.length > 0) this.#immediate = setImmediate(() => this.deliver());
  }

  close(): void {
    this.isLost = true;
    this.#posted.length = 0;
    clearImmediate(this.#immediate);
    this.#stopListening();
    this.wire.close();
  }

  readonly #report = (error: unknown): void => this.post(() => this.#options.onError(error));
}
